// Writes each option's letter beside its arc, where it hides the least.
import { along, distanceTo, lengthOf } from "../../stage/curves.js";
import { packedCurves } from "../../stage/packed-curves.js";
import { box, path, text } from "../../stage/shapes.js";
import { SIZES } from "../../stage/sizes.js";

/** @import { Shape } from "../../stage/shapes.js" */
/** @import { Stage } from "../../stage/stage.js" */
/** @import { View } from "../../stage/view.js" */
/** @import { Box, Point } from "../../lib/types.js" */

export const LETTERS = "ABCDE";
const ALONG_ARC = [0.5, 0.62, 0.38, 0.74, 0.26];

export class Letters {
  #stage;
  /** @type {number[]} */
  #arcs = [];
  /** @type {{arc: number, centre: Point, radius: number}[]} */
  #boxes = [];

  /**
   * @param {Stage} stage
   * @param {(arc: number) => unknown} choose Gets the option that a click near it was meant for.
   */
  constructor(stage, choose) {
    this.#stage = stage;
    stage.on("draw", (view) => this.#arcs.length && this.#draw(view));
    stage.on("pick", ({ hit, event }) => {
      if (hit?.kind === "arc" && this.#arcs.includes(hit.index)) return;
      const arc = this.#near(stage.pointer(event));
      if (arc !== undefined) choose(arc);
    });
  }

  /** A short arc lies wholly within the reach of its vertices, so they must not take its clicks. @param {Point} point */
  #near(point) {
    const { view, figure } = this.#stage;
    const reached = this.#boxes.flatMap(({ arc, centre, radius }) => {
      const toLetter = Math.hypot(centre[0] - point[0], centre[1] - point[1]);
      const distance = Math.min(toLetter, distanceTo(figure.curves[arc], view.toWorld(point)) * view.scale);
      return distance <= radius + 2 ? [{ arc, distance }] : [];
    });
    const [nearest, next] = reached.sort((a, b) => a.distance - b.distance);
    // A click on the fork itself says nothing.
    return next && next.distance - nearest.distance < 3 ? undefined : nearest?.arc;
  }

  /** @param {number[]} arcs */
  show(arcs) {
    this.#arcs = arcs;
    if (!arcs.length || !this.#stage.isDue) this.#draw(this.#stage.view);
  }

  /** @param {View} view */
  #draw(view) {
    const { figure, appearance } = this.#stage;
    this.#boxes = [];
    if (!this.#arcs.length) return this.#stage.annotate([]);
    const page = document.documentElement;
    const size = Math.max(0.84 * parseFloat(getComputedStyle(page).fontSize), page.classList.contains("presenting") ? SIZES.smallestPresented : 0);
    const [radius, packed] = [size / 1.2, packedCurves(figure)];
    /** @type {Point[]} */
    const taken = this.#stage.shapes.flatMap((it) => ("at" in it && it.classes !== "letter" ? [[it.at[0], it.at[1] - radius / 2]] : []));
    /** @type {Shape[]} */
    const shapes = [];
    this.#arcs.forEach((arc, i) => {
      if (!figure.curves[arc]) return;
      const middle = along(figure.curves[arc], 0.5);
      const reach = lengthOf(figure.curves[arc]) / 4 + (4 * radius) / view.scale;
      /** @type {Box} */
      const near = [middle.x - reach, middle.y - reach, middle.x + reach, middle.y + reach];
      const others = figure.curves.filter(
        (curve, other) => other !== arc && appearance.arcs[other] && packed.meets(other, near) && distanceTo(curve, [middle.x, middle.y]) < reach,
      );
      const spots = ALONG_ARC.flatMap((share) => {
        const { x, y, ux, uy } = along(figure.curves[arc], share);
        return [1.5, -1.5, 0].map((side) => {
          const far = (side * radius) / view.scale;
          /** @type {Point} */
          const point = [x - uy * far, y + ux * far];
          const [left, top] = view.toScreen(point);
          const rooms = [
            2 * radius - Math.abs(share - 0.5) - (side ? 0 : radius / 2),
            2 * Math.min(left, top, view.width - left, view.height - top),
            ...taken.map(([a, b]) => Math.hypot(a - left, b - top) - 0.7 * radius),
            ...others.map((curve) => 0.8 * distanceTo(curve, point) * view.scale),
          ];
          return { left, top, room: rooms.reduce((a, b) => Math.min(a, b)) };
        });
      });
      const { left, top } = spots.reduce((best, spot) => (spot.room > best.room ? spot : best));
      taken.push([left, top]);
      this.#boxes.push({ arc, centre: [left, top], radius });
      shapes.push(path(`box ${i}`, "letter", box([left, top], 1.8 * radius, 1.8 * radius), { fill: "accent", stroke: "surface", width: 1.5 }));
      shapes.push(text(`letter ${i}`, "letter", [left, top], size, LETTERS[i], { fill: "on-accent", weight: 700 }));
    });
    return this.#stage.annotate(shapes);
  }
}
