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

/** @type {WeakMap<Projection, {appearance: Appearance, cells: Uint8Array}>} Most steps leave the drawing's own cells as they were. */
const latest = new WeakMap();

/** @type {(one: Uint8Array, other: Uint8Array) => boolean} */
function same(one, other) {
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}

export class Occupancy {
  #columns;
  #rows;
  #cells;

  /**
   * Starts with what the drawing itself takes.
   * @param {Projection} projection
   * @param {Appearance} appearance
   */
  constructor(projection, appearance) {
    this.#columns = Math.ceil(projection.view.width / CELL);
    this.#rows = Math.ceil(projection.view.height / CELL);
    const last = latest.get(projection);
    if (last && same(last.appearance.arcs, appearance.arcs) && same(last.appearance.vertices, appearance.vertices)) {
      this.#cells = last.cells.slice();
      return;
    }
    this.#cells = new Uint8Array(this.#columns * this.#rows);
    const { arcs, vertices } = appearance;
    for (let arc = 0; arc < arcs.length; arc++) if (arcs[arc] === LIT && projection.seesArc(arc)) this.#addArc(projection, arc);
    for (let vertex = 0; vertex < vertices.length; vertex++) {
      if (!vertices[vertex] || !projection.seesVertex(vertex)) continue;
      const named = projection.nameSize(vertex) > 0 || projection.isTerminal(vertex);
      const half = 0.75 * projection.radius(vertex);
      if (vertices[vertex] === LIT || named) this.#fill(projection.xs[vertex], projection.ys[vertex], half, half, named ? TEXT : SYMBOL);
    }
    latest.set(projection, { appearance, cells: this.#cells.slice() });
  }

  /** @type {(projection: Projection, arc: number) => void} */
  #addArc(projection, arc) {
    const head = projection.headPlace(arc);
    if (head) this.#fill(head.x, head.y, head.length * 0.35, head.length * 0.35, SYMBOL);
    const length = projection.project(arc);
    const curve = projection.projected;
    for (let i = 2; i < length; i += 2) {
      const dx = curve[i] - curve[i - 2];
      const dy = curve[i + 1] - curve[i - 1];
      const count = Math.min(MOST_SAMPLES, Math.max(Math.abs(dx), Math.abs(dy)) / (2 * CELL));
      for (let k = 0; k < count; k++) {
        this.#fill(curve[i - 2] + (dx * k) / count, curve[i - 1] + (dy * k) / count, 0, 0, LINE);
      }
    }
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
