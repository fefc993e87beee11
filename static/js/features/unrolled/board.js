// The unrolled view's own stage, which follows a player: its marks, its pointer and its selection.
import { h, svg } from "../../lib/dom.js";
import { Letters } from "../predict/letters.js";
import { ZOOM_STEP } from "../../stage/gestures.js";
import { ShapeGroup } from "../../stage/shape-group.js";
import { Stage } from "../../stage/stage.js";
import { traceIndexOf, settled } from "../../player/trace-index.js";
import { spotlightOf } from "../state/spotlight.js";
import { iconButton } from "../../lib/widgets.js";
import { bandOf } from "./band.js";
import { Flat } from "./flat.js";
import { leanOf, leanSentence } from "./lean.js";
import { measures, rulers } from "./ruler.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Hit } from "../../stage/stage.js" */
/** @import { View } from "../../stage/view.js" */
/** @import { ComponentTrace } from "../../player/trace-index.js" */
/** @import { Thing, TimedMark } from "../../lib/types.js" */
/** @import { Lean } from "./lean.js" */

const PRESENTING_WEIGHT = 1.3;
const ENTER_MS = { step: 700, move: 260, journey: 1800 };
const CRUSHED = "This case is nested too deeply to lay flat, so its innermost arcs overlap here.";

export class Board {
  #player;
  #letters;
  #drawing = svg("svg", { role: "img" });
  #note = h("p", { class: "note" });
  #rulers = new ShapeGroup();
  /** @type {ComponentTrace | null} */
  #work = null;
  /** @type {Flat | null} */
  #flat = null;
  #sizes = measures(0, 1, false);
  /** The size and weight that the figure was made for. */
  #fitted = "";
  /** The moment on the stage. */
  #shown = { tick: Infinity, step: 0 };
  #following = true;
  /** @type {Lean} */
  #lean = {};

  /**
   * @param {Player} player
   * @param {{inProse?: boolean}} [options]
   */
  constructor(player, options) {
    this.#player = player;
    const stage = (this.stage = new Stage(this.#drawing, options));
    this.#drawing.prepend(svg("g", { class: "rulers", "aria-hidden": true }, this.#rulers.element));
    this.#letters = new Letters(stage, (index) => player.intercept?.(this.#thingAt({ kind: "arc", index })));
    const follow = () => {
      this.#following = true;
      this.#present();
    };
    const camera = h(
      "div",
      { class: "camera", role: "group", "aria-label": "Camera of the unrolled view" },
      iconButton("plus", "Zoom into the unrolled view", () => stage.zoom(ZOOM_STEP)),
      iconButton("minus", "Zoom out of the unrolled view", () => stage.zoom(1 / ZOOM_STEP)),
      iconButton("fit", "Fit the unrolled view", follow),
    );
    const caption = h("p", { class: "caption prepared" }, "Cut along F* and laid flat");
    const scene = h("div", { class: "scene" }, this.#drawing);
    this.element = h("div", { class: "board unrolled", hidden: true }, caption, camera, scene, this.#note);

    stage.on("steer", () => (this.#following = false));
    stage.on("draw", (view) => this.#annotate(view));
    stage.on("pick", ({ hit }) => player.pick(this.#thingAt(hit)));
    stage.on("hover", (hit) => {
      this.#drawing.classList.toggle("pointing", hit?.kind === "arc");
      player.hover(this.#thingAt(hit));
    });
    player.on("hover", () => this.#point());
    player.on("select", () => this.#point());
    spotlightOf(player).on("change", () => this.#point());
    // Presenter mode changes the size too.
    new ResizeObserver(() => this.#present()).observe(scene);
  }

  /** Shows the player's moment in an inside case, or hides the view. @param {ComponentTrace | null} work */
  show(work) {
    if (work !== this.#work) [this.#flat, this.#following] = [null, true];
    this.#work = work;
    if (this.element.hidden !== !work) {
      this.element.hidden = !work;
      this.#shown.tick = Infinity;
    }
    this.#present();
  }

  /** @type {(hit: Hit | null) => Thing | null} */
  #thingAt(hit) {
    const cut = this.#flat?.band.cut;
    if (!hit || !cut) return null;
    return { graph: "prepared", kind: hit.kind, index: (hit.kind === "arc" ? cut.arcs : cut.vertices)[hit.index] };
  }

  /** The figure for the present size. @param {ComponentTrace} work */
  #fit(work) {
    const { clientWidth: width, clientHeight: height } = this.#drawing;
    const weight = this.element.closest(".presenting") ? PRESENTING_WEIGHT : 1;
    const fitted = [width, height, weight].join();
    if (this.#flat && fitted === this.#fitted) return this.#flat;
    const { data, frames } = this.#player;
    this.#fitted = fitted;
    this.#sizes = measures(height, weight, work.humps.length > 0);
    const band = bandOf(work, traceIndexOf(data));
    this.#flat = new Flat(band, frames.figures.prepared.names ?? [], { width, height, ...this.#sizes });
    this.#drawing.ariaLabel =
      `Component ${work.number + 1}, cut along F* and laid flat: ` +
      `positions 0 to ${band.cut.length} run along the bottom, and again along the top`;
    this.stage.clearOverlays();
    this.#letters.show([]);
    this.stage.setWeight(weight);
    return this.#flat;
  }

  #present() {
    const work = this.#work;
    if (!work || !this.element.clientWidth) return;
    const { frame, step, move, settings } = this.#player;
    const flat = this.#fit(work);
    const refitted = flat.figure !== this.stage.figure;
    // The rulers tell the positions and the exits.
    const exits = flat.band.exits.map((position) => flat.band.cut.vertices[position]);
    /** @param {TimedMark} mark */
    const told = ({ style, kind, items }) =>
      kind === "vertex_label" && (style === "position" || (style === "port" && exits.includes(items[0])));
    const marks = flat.carry(frame.marks.filter((mark) => !told(mark)));
    if (step === work.begin) {
      // The tree is not there yet, but the floor starts with it.
      const items = work.tree?.arcs.map((it) => it.arc) ?? [];
      marks.push(...flat.carry([{ kind: "line", style: "faint", items, start: 0, end: 0 }]));
    }

    const { tick: since, step: before } = this.#shown;
    const onward = since < frame.tick && step <= before + 1;
    const grown = before === step && move === null;
    const latest = marks.filter(({ kind }) => kind === "badge" || kind === "band").findLast(({ start }) => start === frame.tick);
    const at = latest && (latest.kind === "badge" ? latest.items[0] : flat.figure.ends[latest.items[0]][0]);
    this.#shown = { tick: frame.tick, step };
    this.stage.show(flat.figure, marks, {
      box: this.#following ? flat.boxAround(flat.figure.positions[at ?? 0][0]) : null,
      duration: refitted ? 0 : ENTER_MS[move === null ? "step" : "move"] / settings.speed,
      entering: onward ? marks.filter((mark) => mark.start > since && !(grown && mark.kind === "line")) : [],
    });
    if (refitted) this.stage.settle();
    this.#point(onward ? ENTER_MS.journey / settings.speed : 0);
  }

  /** @param {number} [duration] How long a journey takes to draw. */
  #point(duration = 0) {
    const [player, work, flat] = [this.#player, this.#work, this.#flat];
    if (!work || !flat) return;
    const { journey } = (this.#lean = leanOf(player, work));
    const selected = flat.carry(player.marksFor(player.selection, "singled"));
    // The journey and the selection take the place of the step's highlight.
    this.element.classList.toggle("singled", Boolean(journey) || selected.length > 0);
    this.stage.overlay("journey", journey ? flat.trace(journey) : [], duration);
    this.stage.overlay("selected", selected);
    const note = flat.band.plane ? leanSentence(this.#lean, player.steps[player.step].kind) : [CRUSHED];
    this.#note.replaceChildren(h("span", {}, note));
    this.stage.overlay("hovered", flat.carry(player.marksFor(player.hovered, "hovered")));
    const { marks, lettered } = spotlightOf(player);
    for (const [name, own] of marks) this.stage.overlay(name, flat.carry(own));
    this.#letters.show(lettered.map((arc) => flat.band.cut.arcs.indexOf(arc)));
    this.#annotate();
  }

  /** @param {View} [view] */
  #annotate(view = this.stage.view) {
    const [player, work, flat] = [this.#player, this.#work, this.#flat];
    if (!work || !flat) return;
    const numbered = settled(player) >= (work.floor?.step ?? 0);
    const humps = work.humps.filter((hump) => hump.step <= settled(player));
    this.#rulers.show(rulers(flat, view, this.#sizes, { numbered, humps, lean: this.#lean }));
  }
}
