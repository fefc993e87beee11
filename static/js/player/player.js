// Where we are in the player data, what is selected, and the stage that follows both.
import { Emitter } from "../lib/emitter.js";
import { Stage } from "../stage/stage.js";
import { Frames } from "./frames.js";
import { stopsOf } from "./grains.js";
import { Keys } from "./keys.js";

/** @import { Hit } from "../stage/stage.js" */
/** @import { Mark, Place, PlayerData, Thing } from "../lib/types.js" */
/** @import { Frame } from "./frames.js" */
/** @import { Grain } from "./grains.js" */

/** @typedef {{step: number, move: number | null}} Moment A null move is the finished step. */
/**
 * @typedef {object} Events
 * @property {Moment} step Also after `load`.
 * @property {PlayerData} load
 * @property {Thing | null} select
 * @property {Thing | null} hover
 * @property {null} wait What is `awaited` has changed.
 * @property {null} settings Playing, grain, speed or following has changed.
 */

const ENTER_MS = { step: 700, move: 260, jump: 300 };

/** @extends {Emitter<Events>} */
export class Player extends Emitter {
  /** @type {number | null} */
  move = null;
  /** @type {Thing | null} */
  selection = null;
  /** @type {Thing | null} */
  hovered = null;
  /** @type {{playing: boolean, grain: Grain, speed: number, following: boolean}} */
  settings = { playing: false, grain: "step", speed: 1, following: true };
  keys = new Keys();
  /** @type {((next: Moment, grain: Grain) => boolean) | null} True holds back a step forward; `go` ignores it. */
  hold = null;
  /** @type {((thing: Thing | null) => boolean) | null} True takes a click, which then selects nothing. */
  intercept = null;
  /**
   * What was asked of an opening that only the whole run can give. `load` then does it.
   * @type {{step?: {number: number, go: () => void}, selection?: Thing}}
   */
  awaited = {};
  #range;
  /** @type {Partial<Record<Grain, number[]>>} */
  #stops = {};

  /**
   * @param {PlayerData} data
   * @param {SVGSVGElement} svg
   * @param {{first?: number | null, last?: number | null, step?: number, inProse?: boolean}} [options]
   */
  constructor(data, svg, { first, last, step = 0, inProse } = {}) {
    super();
    this.data = data;
    this.frames = new Frames(data);
    this.#range = { first: first ?? 0, last: last ?? Infinity };
    this.stage = new Stage(svg, { inProse });
    this.step = this.#has(step) ? this.#within(step) : this.first;
    this.frame = this.frames.at(this.step, null);
    this.#present(null);
    this.stage.on("steer", () => this.set({ following: false }));
    this.stage.on("pick", ({ hit }) => this.pick(this.thingAt(hit)));
    this.stage.on("hover", (hit) => {
      svg.classList.toggle("pointing", hit?.kind === "arc");
      this.hover(this.thingAt(hit));
    });
  }

  get steps() {
    return this.data.trace.steps;
  }

  /** False while the data is only the opening of a large run, whose later steps are mere outlines. */
  get complete() {
    return this.data.scene.shots.length === this.steps.length;
  }

  get last() {
    return Math.min(Math.max(this.#range.last, this.#range.first), this.steps.length - 1);
  }

  get first() {
    return Math.min(this.#range.first, this.last);
  }

  /** Where we are, in the form that a shared link stores. @returns {Place} */
  get place() {
    const { step, move, selection } = this;
    const arc = selection?.kind === "arc" ? { graph: selection.graph, index: selection.index } : null;
    return { step: this.steps[step].key, step_number: step, move, arc };
  }

  /**
   * @param {number} step
   * @param {number | null} [move] Counts the step's advances and retreats from 0.
   */
  go(step, move = null) {
    if (!this.#has(step)) return this.#await({ step: { number: this.#within(step), go: () => this.go(step, move) } });
    if (this.awaited.step) this.#await({ step: undefined });
    const before = { step: this.step, move: this.move, frame: this.frame };
    this.step = this.#within(step);
    this.move = move !== null && move >= 0 && move < this.data.scene.shots[this.step].moves ? move : null;
    this.frame = this.frames.at(this.step, this.move);
    const tell = () => {
      this.#present(before);
      this.emit("step", { step: this.step, move: this.move });
    };
    // Notices and the second viewer come and go with the given graph, which is slow to draw twice.
    this.stage.drawAfter(tell, [before.frame, this.frame].some(({ figure }) => figure === "given"));
  }

  /** Goes to the step with a place's key, or else with its number. @param {Place} place */
  open(place) {
    const { step: key, step_number: number, move, arc } = place;
    const step = this.steps[number]?.key === key ? number : this.steps.findIndex((it) => it.key === key);
    if (step < 0 && !this.complete) this.#await({ step: { number, go: () => this.open({ ...place, arc: null }) } });
    else this.go(step < 0 ? number : step, step < 0 ? null : move);
    if (arc) this.#selectIfPresent({ ...arc, kind: "arc" });
  }

  /** Swaps in another run on the same graph, and keeps the place. @param {PlayerData} data */
  load(data) {
    const { place, awaited } = this;
    this.awaited = {};
    // Only the same prepared network numbers its arcs alike.
    const alike = data.prepared?.edges.length === this.data.prepared?.edges.length;
    if (place.arc?.graph === "prepared" && !alike) place.arc = null;
    this.hover(null);
    if (!place.arc) this.select(null);
    this.data = data;
    this.#stops = {};
    this.frames = new Frames(data);
    this.step = this.#within(this.step);
    this.frame = this.frames.at(this.step, null);
    this.emit("load", data);
    if (awaited.step) awaited.step.go();
    else this.open(place);
    // Later, since a selection during a load counts as the old one, and is not explained.
    const { selection } = awaited;
    if (selection) setTimeout(() => this.#selectIfPresent(selection));
  }

  /** The steps that a grain stops at. @param {Grain} grain */
  stops(grain) {
    return (this.#stops[grain] ??= stopsOf(this.data.trace, grain, this));
  }

  /**
   * The moment one grain away, or null at either end.
   * @param {1 | -1} direction
   * @param {Grain} [grain]
   * @returns {Moment | null}
   */
  neighbour(direction, grain = this.settings.grain) {
    const { step, move } = this;
    const { shots } = this.data.scene;
    const stops = this.stops(grain);
    const goal = direction > 0 ? stops.find((it) => it > step) : stops.findLast((it) => it < step);
    if (grain === "chapter") return goal === undefined && move === null ? null : { step: goal ?? step, move: null };
    const { moves } = shots[step];
    const next = (move ?? moves) + direction;
    if (grain === "move" && next >= 0 && next < moves) return { step, move: next };
    if (direction > 0 && move !== null) return { step, move: null };
    if (goal === undefined) return null;
    return { step: goal, move: grain === "move" && direction > 0 && shots[goal]?.moves ? 0 : null };
  }

  /**
   * Moves by one grain, unless at an end or held back.
   * @param {1 | -1} direction
   * @param {Grain} [grain]
   */
  advance(direction, grain = this.settings.grain) {
    const next = this.neighbour(direction, grain);
    if (!next || (direction > 0 && this.hold?.(next, grain))) return false;
    this.go(next.step, next.move);
    return true;
  }

  /** @param {Partial<Player["settings"]>} settings */
  set(settings) {
    Object.assign(this.settings, settings);
    if (settings.following) this.stage.fit(this.frame.box);
    this.emit("settings", null);
  }

  /** What a click, or Enter, on a thing does. @param {Thing | null} thing */
  pick(thing) {
    if (!this.intercept?.(thing)) this.select(thing?.kind === "arc" ? thing : null);
  }

  /** @param {Thing | null} thing */
  select(thing) {
    if (!this.complete) return this.#await({ selection: thing ?? undefined });
    this.selection = thing;
    this.stage.overlay("selected", this.marksFor(thing, "selected"));
    this.emit("select", thing);
  }

  /** @param {Thing | null} thing */
  hover(thing) {
    if (JSON.stringify(thing) === JSON.stringify(this.hovered)) return;
    this.hovered = thing;
    this.stage.overlay("hovered", this.marksFor(thing, "hovered"));
    this.emit("hover", thing);
  }

  /**
   * A tree's arcs and vertices are prepared ones past the end of `data.prepared`.
   * @param {Hit | null} hit
   * @returns {Thing | null}
   */
  thingAt(hit) {
    return hit && { graph: this.#graphOf(hit.kind), ...hit };
  }

  /**
   * The arcs or vertices that stand for a thing in the figure on the stage.
   * @param {Thing} thing
   */
  locate({ graph, kind, index }) {
    if (graph === this.#graphOf(kind)) return index < this.#countOf(kind) ? [index] : [];
    const { nodes = [], edges = [] } = this.data.prepared ?? {};
    const origins = kind === "arc" ? edges.map((edge) => edge.origin) : nodes.map((node) => node.home);
    if (graph === "input") return origins.flatMap((origin, i) => (origin === index ? [i] : []));
    const origin = origins[index];
    return typeof origin === "number" ? [origin] : [];
  }

  /**
   * @param {Thing | null} thing
   * @param {string} style
   * @returns {Mark[]}
   */
  marksFor(thing, style) {
    if (!thing) return [];
    const items = this.locate(thing);
    if (thing.kind === "vertex") return [{ kind: "badge", style, items }];
    return [{ kind: "band", style, items: items.filter((arc) => this.stage.appearance.arcs[arc]) }];
  }

  /** Such as "a → b". @param {Thing} thing */
  nameOf({ graph, kind, index }) {
    const { names = [], ends } = this.frames.figures[graph === "input" ? "given" : "prepared"];
    const vertices = kind === "arc" ? ends[index] : [index];
    return vertices.map((vertex) => names[vertex] ?? "the tree").join(" → ");
  }

  /** A link may name an arc that this run lacks. @param {Thing} arc */
  #selectIfPresent(arc) {
    if (!this.complete || this.data[arc.graph]?.edges[arc.index]) this.select(arc);
  }

  /** @param {Player["awaited"]} wishes */
  #await(wishes) {
    Object.assign(this.awaited, wishes);
    this.emit("wait", null);
  }

  /** Whether a step has arrived. @param {number} step */
  #has(step) {
    return this.#within(step) < this.data.scene.shots.length;
  }

  /** @param {Thing["kind"]} kind */
  #countOf(kind) {
    return this.frame.named[kind === "arc" ? "ends" : "positions"].length;
  }

  /** The turned figure has prepared arcs between given vertices. @param {Thing["kind"]} kind */
  #graphOf(kind) {
    const { figure } = this.frame;
    return figure === "given" || (figure === "turned" && kind === "vertex") ? "input" : "prepared";
  }

  /** @param {number} step */
  #within(step) {
    return Math.max(this.first, Math.min(this.last, step));
  }

  /** @param {Moment & {frame: Frame} | null} before */
  #present(before) {
    const { frame, stage, settings } = this;
    /** Whether a grain has no stop between the step before and this one. @param {Grain} grain */
    const follows = (grain) => before !== null && this.step <= (this.stops(grain).find((it) => it > before.step) ?? this.last);
    // What skipped steps have added is there at once, so that only what the sentence tells of moves.
    const since = Math.max(before?.frame.tick ?? Infinity, this.data.scene.shots[this.step - 1]?.tick ?? -1);
    const onward = before !== null && since < frame.tick && follows(settings.grain === "key" ? "key" : "step");
    const pace = onward ? ENTER_MS[this.move === null ? "step" : "move"] : ENTER_MS.jump;
    // A path that has just grown move by move does not grow again.
    const grown = before?.step === this.step && this.move === null;
    const entering = onward ? frame.marks.filter((mark) => mark.start > since && !(grown && mark.kind === "line")) : [];
    const opening = onward && follows("step") && frame.figure === "prepared" && before.frame.folded.length;
    // Overlays name the arcs of one figure, and mean nothing on another.
    if (before?.frame.figure !== frame.figure) stage.clearOverlays();
    stage.show(frame.named, frame.marks, {
      box: settings.following ? frame.box : null,
      duration: pace / settings.speed,
      entering,
      morph: opening ? this.frames.unfolding(frame.folded, before.frame.folded) : undefined,
    });
    stage.overlay("selected", this.marksFor(this.selection, "selected"));
    stage.overlay("hovered", this.marksFor(this.hovered, "hovered"));
    stage.svg.dataset.step = String(this.step);
    stage.svg.dataset.move = String(this.move ?? "");
  }
}
