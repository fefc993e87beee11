// What the camera sees: an immutable map between the figure's plane (y up) and the screen (y down).
import { SIZES } from "./sizes.js";

/** @import { Box, Point } from "../lib/types.js" */

const LEAST_SCALE = 0.01;
const GREATEST_SCALE = 1e5;

export class View {
  /**
   * @param {number} x The point in the middle of the screen.
   * @param {number} y
   * @param {number} scale Pixels per unit.
   * @param {number} width
   * @param {number} height
   */
  constructor(x, y, scale, width, height) {
    this.x = x;
    this.y = y;
    this.scale = Math.max(LEAST_SCALE, Math.min(GREATEST_SCALE, scale));
    this.width = width;
    this.height = height;
  }

  /**
   * @param {Box} box
   * @param {number} width
   * @param {number} height
   */
  static fitting([left, bottom, right, top], width, height) {
    const margin = 2 * Math.min(SIZES.margin, width / 14, height / 10);
    const scale = Math.min((width - margin) / (right - left), (height - margin) / (top - bottom));
    const [x, y] = [(left + right) / 2, (bottom + top) / 2];
    return new View(x, y, Number.isFinite(scale) ? scale : 1, width, height);
  }

  /**
   * @param {Point} point
   * @returns {Point}
   */
  toScreen(point) {
    return [this.width / 2 + (point[0] - this.x) * this.scale, this.height / 2 - (point[1] - this.y) * this.scale];
  }

  /**
   * @param {Point} point
   * @returns {Point}
   */
  toWorld([x, y]) {
    return [this.x + (x - this.width / 2) / this.scale, this.y - (y - this.height / 2) / this.scale];
  }

  /**
   * The picture moved by so many pixels.
   * @param {number} dx
   * @param {number} dy
   */
  panned(dx, dy) {
    const { x, y, scale, width, height } = this;
    return new View(x - dx / scale, y + dy / scale, scale, width, height);
  }

  /**
   * @param {number} factor
   * @param {Point} [about] The screen point that stays put.
   */
  zoomed(factor, about = [this.width / 2, this.height / 2]) {
    const view = new View(this.x, this.y, this.scale * factor, this.width, this.height);
    const [x, y] = view.toScreen(this.toWorld(about));
    return view.panned(about[0] - x, about[1] - y);
  }

  /**
   * @param {View} goal
   * @param {number} share
   */
  towards(goal, share) {
    /** @type {(from: number, to: number) => number} */
    const mix = (from, to) => from + (to - from) * share;
    const scale = 1 / mix(1 / this.scale, 1 / goal.scale);
    return new View(mix(this.x, goal.x), mix(this.y, goal.y), scale, goal.width, goal.height);
  }

  /** @param {View} other */
  equals(other) {
    const { x, y, scale, width, height } = other;
    const sameSize = this.width === width && this.height === height;
    return sameSize && this.x === x && this.y === y && this.scale === scale;
  }
}
