// A dot that runs along a path and leaves a trail. It has a layer of its own, so it moves on a graph of any size.
import { reducedMotion, svg } from "../../lib/dom.js";

/** @import { Stage } from "../../stage/stage.js" */
/** @import { View } from "../../stage/view.js" */

const LEAST_MS = 900;
const MOST_MS = 4000;
const MS_PER_ARC = 110;

export class PathAnimation {
  #trail = svg("path", { class: "trail", pathLength: 1 });
  #dot = svg("path", { class: "path-dot", pathLength: 1 });
  element = svg("svg", { class: "path-animation", "aria-hidden": true }, this.#trail, this.#dot);
  /** @type {number[]} */
  #path = [];
  /** @type {Animation[]} Asking the page for them would make it compute its styles. */
  #running = [];
  #stage;

  /** @param {Stage} stage */
  constructor(stage) {
    this.#stage = stage;
    stage.on("draw", (view) => this.#draw(view));
    stage.on("steer", (view) => this.#draw(view));
  }

  /** @param {number[] | null} path Arcs of the stage's figure. */
  follow(path) {
    this.#path = path ?? [];
    this.#draw(this.#stage.view);
    this.run();
  }

  run() {
    for (const animation of this.#running.splice(0)) animation.cancel();
    if (!this.#path.length || reducedMotion()) return;
    const timing = { duration: Math.min(MOST_MS, LEAST_MS + MS_PER_ARC * this.#path.length), easing: "ease-in-out" };
    this.#running = [this.#trail.animate({ strokeDashoffset: [1, 0] }, timing), this.#dot.animate({ strokeDashoffset: [0, -1], opacity: [1, 1] }, timing)];
  }

  /** @param {View} view */
  #draw(view) {
    const points = [];
    for (const arc of this.#path) {
      const curve = this.#stage.figure.curves[arc];
      for (let i = 0; i < curve.length; i += 2) points.push(view.toScreen([curve[i], curve[i + 1]]).map((it) => it.toFixed(1)));
    }
    for (const line of [this.#trail, this.#dot]) line.setAttribute("d", points.length ? `M${points.join(" ")}` : "");
  }
}
