// The unrolled view's own stage, which follows a player's step, pointer and selection.
import { messageOf } from "../../lib/api.js";
import { h, svg } from "../../lib/dom.js";
import { pause } from "../../lib/slices.js";
import { iconButton } from "../../lib/widgets.js";
import { ZOOM_STEP } from "../../stage/gestures.js";
import { Stage } from "../../stage/stage.js";
import { Letters } from "../predict/letters.js";
import { highlightsOf } from "../state/highlights.js";
import { convertMarks } from "./figure.js";
import { marksAt, unrolledOf, unrolledPicture } from "./picture.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Hit } from "../../stage/stage.js" */
/** @import { ComponentTrace } from "../../player/trace-index.js" */
/** @import { Thing, Unrolled } from "../../lib/types.js" */

const PRESENTING_WEIGHT = 1.3;
const ENTER_MS = { step: 700, move: 260, route: 1800 };
const WAITING = "The server is laying this component flat. You can keep stepping meanwhile.";

export class UnrolledView {
  #player;
  #letters;
  #fetchFigures;
  #drawing = svg("svg", { role: "img" });
  #note = h("p", { class: "note" });
  /** Stands in for the drawing while its figure is missing. */
  #status = h("p", { class: "status", role: "status", hidden: true });
  /** @type {ComponentTrace | null} */
  #component = null;
  /** The moment on the stage, and how many marks it has there. */
  #shown = { tick: Infinity, step: 0, marks: 0 };
  #following = true;
  /** The step at which the view opened, where its note says what it is. */
  #openedAt = -1;
  /** @type {"idle" | "waiting" | "failed"} */
  #request = "idle";

  /**
   * @param {Player} player
   * @param {() => Promise<Unrolled[]>} fetchFigures Gets the figures that did not come with the run.
   * @param {{inProse?: boolean}} [options]
   */
  constructor(player, fetchFigures, options) {
    this.#player = player;
    this.#fetchFigures = fetchFigures;
    const stage = (this.stage = new Stage(this.#drawing, options));
    this.#letters = new Letters(stage, (index) => player.intercept?.(this.#thingAt({ kind: "arc", index })));
    const follow = () => {
      this.#following = true;
      this.#draw();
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
    this.element = h("div", { class: "viewer unrolled", hidden: true }, caption, camera, scene, this.#status, this.#note);

    stage.on("steer", () => (this.#following = false));
    stage.on("pick", ({ hit }) => player.pick(this.#thingAt(hit)));
    stage.on("hover", (hit) => {
      this.#drawing.classList.toggle("pointing", hit?.kind === "arc");
      player.hover(this.#thingAt(hit));
    });
    const point = () => this.#draw({ onlyPointer: true });
    player.on("hover", point);
    player.on("select", point);
    highlightsOf(player).on("change", point);
    // Presenter mode changes the size too.
    new ResizeObserver(() => this.#draw()).observe(scene);
  }

  /** Shows the player's moment in an inside case, or hides the view. @param {ComponentTrace | null} component */
  show(component) {
    if (component?.number !== this.#component?.number) [this.#following, this.#shown.tick] = [true, Infinity];
    if (this.element.hidden) this.#openedAt = this.#player.step;
    else if (this.#openedAt !== this.#player.step) this.#openedAt = -1;
    this.#component = component;
    this.element.hidden = !component;
    this.#status.hidden = !component || Boolean(unrolledOf(this.#player.data, component));
    if (this.#status.hidden) this.#draw();
    else if (this.#request === "idle") this.#fetch();
  }

  /** @returns {Promise<void>} */
  async #fetch() {
    const { data } = this.#player;
    this.#request = "waiting";
    this.#status.replaceChildren(WAITING);
    try {
      const figures = await this.#fetchFigures();
      // Together with the first picture, finding a large figure's marks would freeze the page.
      const wanted = figures.find((it) => it.component === this.#component?.number);
      if (wanted && data === this.#player.data) marksAt(data, this.#player, wanted);
      await pause();
      data.unrolled = figures;
      const component = data === this.#player.data && this.#component;
      if (component && !unrolledOf(data, component)) throw new Error("The server's answer does not match this run. Reload the page.");
    } catch (error) {
      this.#request = "failed";
      const retry = h("button", { type: "button", onclick: () => this.#fetch() }, "Try again");
      return this.#status.replaceChildren(`This component could not be laid flat. ${messageOf(error)}`, retry);
    }
    this.#request = "idle";
    this.show(this.#component);
  }

  /** @type {(hit: Hit | null) => Thing | null} */
  #thingAt(hit) {
    const unrolled = this.#component && unrolledOf(this.#player.data, this.#component);
    if (!hit || !unrolled) return null;
    return { graph: "prepared", kind: hit.kind, index: (hit.kind === "arc" ? unrolled.arcs : unrolled.vertices)[hit.index] };
  }

  #draw({ onlyPointer = false } = {}) {
    const [player, stage, component] = [this.#player, this.stage, this.#component];
    if (!component || !this.#drawing.clientWidth) return;
    const { frame, step, move, settings } = player;
    const { clientWidth: width, clientHeight: height } = this.#drawing;
    const weight = this.element.closest(".presenting") ? PRESENTING_WEIGHT : 1;
    const [hovered, selected] = [player.hovered, player.selection].map((it) => (it?.kind === "arc" ? player.locate(it)[0] : undefined));
    const picture = unrolledPicture(player.data, player, { width, height, weight }, { hovered, selected, introducing: step === this.#openedAt });
    if (!picture) return;
    const { fitted, figure, marks } = picture;
    const refitted = figure !== stage.figure;
    // The player tells of a new step after it has told of other changes, and the step redraws it all.
    if (onlyPointer && (refitted || frame.tick !== this.#shown.tick)) return;

    const before = this.#shown;
    const onward = before.tick < frame.tick && step <= before.step + 1;
    this.#shown = { tick: frame.tick, step, marks: marks.length };
    const change = () => {
      if (refitted) stage.setWeight(weight);
      // A path that has just grown move by move does not grow again.
      const grown = before.step === step && move === null;
      stage.show(figure, marks, {
        box: this.#following ? picture.box : null,
        duration: refitted ? 0 : ENTER_MS[move === null ? "step" : "move"] / settings.speed,
        entering: onward ? marks.filter((mark) => mark.start > before.tick && !(grown && mark.kind === "line")) : [],
      });
      overlay();
    };
    const { marks: highlights, lettered } = highlightsOf(player);
    const overlay = () => {
      stage.overlay("rulers", picture.rulers);
      stage.overlay("route", picture.route, onward ? ENTER_MS.route / settings.speed : 0);
      stage.overlay("selected", convertMarks(fitted.unrolled, player.marksFor(player.selection, "route")));
      stage.overlay("hovered", convertMarks(fitted.unrolled, player.marksFor(player.hovered, "hovered")));
      for (const [name, own] of highlights) stage.overlay(name, convertMarks(fitted.unrolled, own));
    };
    if (onlyPointer && marks.length === before.marks) overlay();
    else stage.drawAfter(change, refitted);
    this.#letters.show(lettered.map(fitted.places.arcs));

    const words = picture.note.map((it) => (typeof it === "string" ? it : h("b", { class: `s-${it.style}` }, it.text)));
    this.#note.replaceChildren(h("span", {}, words));
    this.#drawing.ariaLabel =
      `Component ${component.number + 1}, cut along F* and laid flat: ` +
      `positions 0 to ${fitted.unrolled.length} run along the bottom, and again along the top`;
  }
}
