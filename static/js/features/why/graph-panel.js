// A stage of its own for one of the two graphs, with a caption and a legend, that points with the player.
import { h, svg } from "../../lib/dom.js";
import { swatch } from "../../player/legend.js";
import { legendEntries } from "../../stage/legend.js";
import { Stage } from "../../stage/stage.js";
import { View } from "../../stage/view.js";
import { graphsOf } from "./graphs.js";
import { PathAnimation } from "./path-animation.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Hit } from "../../stage/stage.js" */
/** @import { Box, Thing } from "../../lib/types.js" */
/** @import { Side } from "./graphs.js" */
/** @import { Picture } from "./picture-builder.js" */

const CAPTIONS = { input: "Your graph", prepared: "The prepared network" };
const CAMERA_MS = 350;
const PRESENTING_WEIGHT = 1.5;

/** The same middle and scale, on a stage of another size. @type {(view: View, stage: Stage) => View} */
export const viewFor = ({ x, y, scale }, { view }) => new View(x, y, scale, view.width, view.height);

export class GraphPanel {
  caption = h("p", { class: "caption" });
  legend = h("ul", { class: "legend", tabindex: 0 });
  stage = new Stage(svg("svg", { role: "img" }));
  pathAnimation = new PathAnimation(this.stage);
  scene = h("div", { class: "graph-panel" }, this.pathAnimation.element, this.stage.svg);
  /** @type {Side} */
  #side = "input";
  #player;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.stage.on("pick", ({ hit }) => player.pick(this.#thingAt(hit)));
    this.stage.on("hover", (hit) => {
      this.stage.svg.classList.toggle("pointing", hit?.kind === "arc");
      player.hover(this.#thingAt(hit));
    });
    player.on("hover", (thing) => this.mark("hovered", thing));
    // Presenter mode is a class on the root.
    const root = document.documentElement;
    const weigh = () => this.stage.setWeight(root.classList.contains("presenting") ? PRESENTING_WEIGHT : 1);
    new MutationObserver(weigh).observe(root, { attributeFilter: ["class"] });
  }

  /**
   * @param {Omit<Picture, "box">} picture
   * @param {Box | null} box Without one, the camera stays.
   */
  show({ side, marks, path }, box) {
    const { stage, caption, legend } = this;
    this.#side = side;
    caption.textContent = CAPTIONS[side];
    caption.classList.toggle("prepared", side === "prepared");
    this.#clearHighlights();
    stage.show(graphsOf(this.#player.data)[side].figure, marks, { box, duration: CAMERA_MS });
    this.pathAnimation.follow(path);

    const entries = legendEntries(marks, ({ kind, style, items }) => items.some((it) => kind !== "line" || stage.appearance.styles[it] === style));
    legend.replaceChildren(...[...entries].map(([meaning, mark]) => h("li", {}, swatch(mark), meaning)));
    legend.ariaLabel = `Legend: ${CAPTIONS[side]}`;
    stage.svg.ariaLabel = `${CAPTIONS[side]}: ${[...entries.keys()].join("; ")}`;
  }

  /** Empties it, and takes its size from the page. */
  reset() {
    this.#clearHighlights();
    this.stage.show({ positions: [], room: [], ends: [], curves: [] });
    this.stage.settle();
  }

  /** Highlights an arc of either graph, if this one has it. @type {(style: string, thing: Thing | null) => void} */
  mark(style, thing) {
    if (!this.scene.isConnected || !this.stage.view.width) return;
    const arc = thing?.kind === "arc" ? graphsOf(this.#player.data).arcIn(thing, this.#side) : null;
    this.stage.overlay(style, arc !== null && this.stage.appearance.arcs[arc] ? [{ kind: "band", style, items: [arc] }] : []);
  }

  /** Whatever names the arcs of one figure means nothing on the next. */
  #clearHighlights() {
    this.stage.clearOverlays();
    this.pathAnimation.follow(null);
  }

  /** @type {(hit: Hit | null) => Thing | null} */
  #thingAt(hit) {
    if (!hit) return null;
    const { input, prepared } = this.#player.data;
    const list = hit.kind === "arc" ? "edges" : "nodes";
    if (this.#side === "prepared" || hit.index < input[list].length) return { graph: this.#side, ...hit };
    // A tree that is drawn on the given graph belongs to the prepared network.
    return { graph: "prepared", kind: hit.kind, index: hit.index - input[list].length + (prepared?.[list].length ?? 0) };
  }
}
