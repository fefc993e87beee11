// The runs that a page shows, and their graphs as the diagrams need them.
import { requestJson } from "../lib/api.js";
import { named } from "../player/frames.js";

/** @import { NamedFigure } from "../stage/projection.js" */
/** @import { Mark, PlayerData } from "../lib/types.js" */

/** Far more than an example needs; the search ends as soon as every arc is decided. */
const EXACT_SECONDS = 5;

/** @type {Map<string, Promise<PlayerData>>} */
const runs = new Map();

/**
 * @param {string} example
 * @param {boolean} [rings] Whether every vertex becomes a ring, as in the paper.
 */
export function runOf(example, rings = false) {
  const path = rings ? `/ui/lessons/rings/${example}` : `/ui/examples/${example}?exact_seconds=${EXACT_SECONDS}`;
  const run = runs.get(path) ?? requestJson(path);
  runs.set(path, run);
  return run;
}

/** @param {PlayerData} data */
export const givenFigure = (data) => named(data.geometry.given, data.input);

/** @type {(data: PlayerData) => Mark[]} */
export function verdictMarks({ input: { edges } }) {
  return ["useful", "useless"].map((style) => ({
    kind: "line",
    style,
    items: edges.flatMap(({ verdict }, arc) => (verdict === style ? [arc] : [])),
  }));
}

/** Such as "a→b→c". @type {(figure: NamedFigure, arcs: number[]) => string} */
export function routeName({ names = [], ends }, arcs) {
  return [ends[arcs[0]][0], ...arcs.map((arc) => ends[arc][1])].map((vertex) => names[vertex]).join("→");
}
