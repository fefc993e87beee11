// Which labels `first` and `last` the unrolled picture points out, and what it says about them.
import { settled, traceIndexOf } from "../../player/trace-index.js";
import { graphsOf } from "../why/graphs.js";
import { ceilingOf, flippedPath } from "../why/witness.js";

/** @import { Moment } from "../../player/player.js" */
/** @import { ComponentTrace } from "../../player/trace-index.js" */
/** @import { PlayerData } from "../../lib/types.js" */

/**
 * The best path through an arc of the open strip. It goes along U*, across the open strip, and on along
 * the copy of F*, until it finds an exit or a vertex that it has used.
 * @typedef {object} Route
 * @property {number[]} arcs From the tree's root to the landing.
 * @property {boolean[]} used By position, whether those arcs pass it before they leave U*.
 * @property {number} landing
 * @property {number} stop The position where it ends.
 * @property {boolean} escapes Whether that is an exit.
 */
/** @typedef {{first?: number, last?: number, route?: Route}} Labels A route gives the verdict away, so it waits for it. */

const FLIPPED = ["forward_flipped", "hump_exit", "backward_flipped"];
/** @type {Record<string, string>} By the kind of step. */
const NOTES = {
  ceiling: "U* keeps as far left as it can, which here is upwards.",
  humps: "Each arch is a hump. A path that goes over it leaves the floor under it unused.",
  ceiling_arcs: "A ceiling arc never gets across. It falls back behind the place where it left.",
};
export const WHAT_IT_IS = "This is the same drawing, cut open along F* and laid flat. F* appears twice: a path leaves it below, and lands on it above.";

/**
 * The labels of the first of some arcs that has any, or else those that the step is about.
 * @type {(data: PlayerData, moment: Moment, component: ComponentTrace, arcs: (number | undefined)[]) => Labels}
 */
export function labelsToShow(data, moment, component, arcs) {
  const { labels, verdicts } = traceIndexOf(data);
  /** @type {(arc: number) => Labels} */
  const known = (arc) => {
    const [first, last] = [labels.first[arc], labels.last[arc]].map((event) =>
      event?.component === component.number && event.step <= settled(moment) ? event.position : undefined,
    );
    const decided = last !== undefined && FLIPPED.includes(verdicts[arc].reason) && verdicts[arc].step <= settled(moment);
    return { first, last, route: decided ? routeOf(data, component, arc) : undefined };
  };
  for (const arc of arcs) {
    const own = arc === undefined ? {} : known(arc);
    if (own.first !== undefined) return own;
  }
  const event = data.trace.events[data.trace.steps[moment.step].start];
  if (event?.type === "label") return { [event.label]: event.position };
  if (event?.type !== "verdict" || !FLIPPED.includes(event.reason)) return {};
  return known(event.arcs[0] ?? event.tree_arcs[0]);
}

/** @type {(data: PlayerData, component: ComponentTrace, arc: number) => Route} */
export function routeOf(data, component, arc) {
  const [{ prepared: graph }, { labels }] = [graphsOf(data), traceIndexOf(data)];
  const { before, after } = flippedPath(graph, labels, arc, () => true);
  const [flipped, ceiling] = [[...before, arc, ...after], ceilingOf(component)];
  const approach = ceiling.slice(0, ceiling.findIndex((it) => graph.head(it) === graph.tail(flipped[0])) + 1);
  const [passed, exits] = [new Set(graph.vertices(approach)), new Set(component.boundary?.exits.map(graph.tail))];
  const floor = graph.vertices(component.floor?.arcs ?? []);
  const used = floor.map((vertex) => passed.has(vertex));
  const landing = labels.last[arc].position;
  const stop = floor.findIndex((vertex, position) => position >= landing && (used[position] || exits.has(vertex)));
  return { arcs: [...approach, ...flipped], used, landing, stop, escapes: !used[stop] };
}

/** @type {(route: Route, forward: boolean) => string} */
function outcome({ landing, stop, escapes }, forward) {
  if (forward) return `It walks on to the exit at position ${stop}.`;
  if (escapes) return `But it lands under a hump, and F* is free up to the exit at position ${stop}.`;
  if (stop === landing) return `It lands at position ${stop}, which it has already used.`;
  return `Before any exit, it runs into position ${stop}, which it has already used.`;
}

/**
 * What the rulers show, in words, of which some have a style's colour.
 * @type {(labels: Labels, kindOfStep: string) => (string | {style: string, text: string})[]}
 */
export function noteOn({ first, last, route }, kind) {
  const [below, above] = [{ style: "first", text: `first = ${first}` }, { style: "last", text: `last = ${last}` }];
  if (first === undefined) {
    return last === undefined ? [NOTES[kind] ?? WHAT_IT_IS] : [above, " is the latest position at which a path can land on the upper F*."];
  }
  if (last === undefined) return [below, " is the earliest position at which a path to this arc can leave the lower F*."];
  const comparison = [below, " and ", above, `, so the path leans ${first < last ? "forward" : "back"}.`];
  return route ? [...comparison, ` ${outcome(route, first < last)}`] : comparison;
}
