// Which parts of the screen are taken, so that labels can keep clear of them.
import { LIT } from "./appearance.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Appearance } from "./appearance.js" */

/** What takes up a cell. A label avoids all from some level up. */
export const [LINE, SYMBOL, TEXT] = [1, 2, 4];
export const CELL = 3;
/** A long line is sampled at no more points than this, most of which are off the screen. */
const MOST_SAMPLES = 400;

export class Occupancy {
  #columns;
  #rows;
  #cells;

  /**
   * Starts with what the drawing itself takes.
   * @param {Projection} projection
   * @param {Appearance} appearance
   */
  constructor(projection, { arcs, vertices }) {
    this.#columns = Math.ceil(projection.view.width / CELL);
    this.#rows = Math.ceil(projection.view.height / CELL);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
    arcs.forEach((level, arc) => {
      if (level !== LIT || !projection.seesArc(arc)) return;
      const head = projection.headPlace(arc);
      if (head) this.#fill(head.x, head.y, head.length * 0.35, head.length * 0.35, SYMBOL);
      const curve = projection.curve(arc);
      for (let i = 2; i < curve.length; i += 2) {
        const dx = curve[i] - curve[i - 2];
        const dy = curve[i + 1] - curve[i - 1];
        const count = Math.min(MOST_SAMPLES, Math.max(Math.abs(dx), Math.abs(dy)) / (2 * CELL));
        for (let k = 0; k < count; k++) {
          this.#fill(curve[i - 2] + (dx * k) / count, curve[i - 1] + (dy * k) / count, 0, 0, LINE);
        }
      }
    });
    vertices.forEach((level, vertex) => {
      if (!level || !projection.seesVertex(vertex)) return;
      const named = projection.nameSize(vertex) || projection.isTerminal(vertex);
      const [point, half] = [projection.points[vertex], 0.75 * projection.radius(vertex)];
      if (level === LIT || named) this.#fill(point[0], point[1], half, half, named ? TEXT : SYMBOL);
    });
  }

  /**
   * Takes the first spot that is free of all from a level up, trying the levels in turn.
   * @type {(spots: Point[], width: number, height: number, levels: number[]) => Point | undefined}
   */
  take(spots, width, height, levels) {
    for (const level of levels) {
      const spot = spots.find((it) => this.#isFree(it[0], it[1], width / 2 - 1, height / 2 - 1, level));
      if (!spot) continue;
      this.#fill(spot[0], spot[1], width / 2, height / 2, TEXT);
      return spot;
    }
    return undefined;
  }

  /** @type {(x: number, y: number, across: number, down: number, level: number) => void} */
  #fill(x, y, across, down, level) {
    const left = Math.max(0, Math.floor((x - across) / CELL));
    const right = Math.min(this.#columns - 1, (x + across) / CELL);
    const bottom = Math.min(this.#rows - 1, (y + down) / CELL);
    for (let row = Math.max(0, Math.floor((y - down) / CELL)); row <= bottom; row++) {
      for (let column = left; column <= right; column++) this.#cells[row * this.#columns + column] |= level;
    }
  }

  /** @type {(x: number, y: number, across: number, down: number, level: number) => boolean} */
  #isFree(x, y, across, down, level) {
    const left = Math.floor((x - across) / CELL);
    const right = (x + across) / CELL;
    const bottom = (y + down) / CELL;
    if (left < 0 || y < down || right >= this.#columns || bottom >= this.#rows) return false;
    for (let row = Math.floor((y - down) / CELL); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        if (this.#cells[row * this.#columns + column] >= level) return false;
      }
    }
    return true;
  }
}
