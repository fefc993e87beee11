// A frame is a pure function of the player data, a step and a move.
import { shownName } from "../lib/names.js";
import { once } from "./trace-index.js";

/** @import { Figure, Shot, PlayerData, TimedMark } from "../lib/types.js" */
/** @import { NamedFigure } from "../stage/projection.js" */

/** @typedef {Shot & {marks: TimedMark[], named: NamedFigure}} Frame */

/**
 * A figure with its graph's names and terminals.
 * @param {Figure} figure
 * @param {PlayerData["input"]} graph
 * @returns {NamedFigure}
 */
export function named(figure, { nodes, graph }) {
  /** @param {string | number} id */
  const index = (id) => nodes.findIndex((node) => node.id === id);
  const names = nodes.map(shownName);
  return { ...figure, names, source: index(graph.source), sink: index(graph.sink) };
}

/**
 * A mark with only the items that are alive. Those that begin now stand apart, to enter alone.
 * @param {TimedMark} mark
 * @param {number} tick
 * @returns {TimedMark[]}
 */
function living(mark, tick) {
  const { lives, items } = mark;
  if (!lives) return [mark];
  const old = { ...mark, enter: undefined, items: items.filter((_, i) => lives[i][0] < tick && tick < lives[i][1]) };
  const fresh = { ...mark, start: tick, items: items.filter((_, i) => lives[i][0] === tick && tick < lives[i][1]) };
  return [old, fresh].filter((part) => part.items.length);
}

export class Frames {
  /** @type {Record<Shot["figure"], NamedFigure>} */
  figures;
  /** Whether frames have the flow chapter's two trees. */
  showsTrees = false;
  #data;
  /** The given vertex behind each prepared one. */
  #homes;

  /** @param {PlayerData} data */
  constructor(data) {
    this.#data = data;
    this.#homes = data.prepared?.nodes.map((node) => node.home) ?? [];
    const { geometry, input, prepared } = data;
    const given = named(geometry.given, input);
    /** @type {[number, number][]} */
    const ends = (geometry.prepared?.ends ?? [])
      .slice(0, geometry.turned.length)
      .map(([tail, head]) => [this.#homes[tail], this.#homes[head]]);
    this.figures = {
      given,
      turned: { ...given, ends, curves: geometry.turned },
      prepared: prepared && geometry.prepared ? named(geometry.prepared, prepared) : given,
    };
  }

  /**
   * @param {number} step
   * @param {number | null} move
   * @returns {Frame}
   */
  at(step, move) {
    const { shots, marks, pool } = this.#data.scene;
    const shot = shots[step];
    const tick = move === null ? shot.tick : shot.tick - shot.moves + move;
    const alive = marks
      .filter((mark) => mark.start <= tick && tick < mark.end && (this.showsTrees || !mark.on_request))
      .flatMap((mark) => (mark.span ? { ...mark, items: pool.slice(...mark.span) } : living(mark, tick)));
    const folded = shot.figure === "prepared" && shot.folded.length;
    const figure = folded ? this.#foldedAt(shot) : this.figures[shot.figure];
    return { ...shot, tick, marks: alive, named: figure };
  }

  /** @type {(shot: Shot) => NamedFigure} */
  #foldedAt = once(({ folded }) => this.unfolding(folded)(1));

  /**
   * The prepared figure with some vertices still at their homes, and others on their way out.
   * @param {number[]} folded
   * @param {number[]} [before] Those that were folded a step earlier.
   * @returns {(share: number) => NamedFigure}
   */
  unfolding(folded, before = []) {
    const { given, prepared } = this.figures;
    return (share) => {
      const open = new Float64Array(prepared.positions.length).fill(1);
      for (const vertex of before) open[vertex] = share;
      for (const vertex of folded) open[vertex] = 0;
      /** @type {(value: number, vertex: number, axis: number) => number} */
      const pull = (value, vertex, axis) => {
        if (open[vertex] === 1) return value;
        const home = given.positions[this.#homes[vertex]][axis];
        return home + (value - home) * open[vertex];
      };
      const { length: firstAdded } = this.#data.geometry.turned;
      const curves = prepared.curves.map((curve, arc) => {
        const tail = prepared.ends[arc][0];
        const head = prepared.ends[arc][1];
        if (open[tail] === 1 && open[head] === 1) return curve;
        const pulled = curve.slice();
        for (let i = 0; i < curve.length; i++) {
          if (i >= curve.length - 2) pulled[i] = pull(curve[i], head, i % 2);
          else if (arc >= firstAdded || i < 2) pulled[i] = pull(curve[i], tail, i % 2);
        }
        return pulled;
      });
      /** The first vertex of a folded ring takes its home's name and room.
       * @type {<T>(own: T[], home: T[], none: T) => T[]} */
      const either = (own, home, none) =>
        own.map((it, v) => (open[v] ? it : this.#homes[v - 1] === this.#homes[v] ? none : home[this.#homes[v]]));
      return {
        ...prepared,
        curves,
        positions: prepared.positions.map((at, v) => (open[v] === 1 ? at : open[v] ? [pull(at[0], v, 0), pull(at[1], v, 1)] : given.positions[this.#homes[v]])),
        room: either(prepared.room.map((room, v) => room * open[v]), given.room, 0),
        names: either(prepared.names ?? [], given.names ?? [], ""),
      };
    };
  }
}
