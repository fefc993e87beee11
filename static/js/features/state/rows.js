// What the state panel lists: components, humps and labels. strips.js adds the tree of slices.
import { spoken } from "../../lib/names.js";
import { counted } from "../../lib/numbers.js";
import { once } from "../../player/trace-index.js";

/** @import { Mark } from "../../lib/types.js" */
/** @import { TraceIndex, ComponentTrace } from "../../player/trace-index.js" */

/**
 * A row is made once, and tells how it stands at any step.
 * @typedef {object} Row
 * @property {number} since The step from which it is listed.
 * @property {number} step Where a click leads.
 * @property {number} depth
 * @property {(step: number) => RowState} at
 * @property {() => Mark[]} marks What pointing at it lights up.
 */
/** @typedef {{style: string, title: string, detail: string, active: boolean}} RowState */
/**
 * @typedef {object} Listing
 * @property {Row[]} rows
 * @property {(arc: number) => number[]} rowsOf The rows that an arc belongs to.
 * @property {(step: number) => number} active The row in progress, or the latest before it.
 * @property {boolean} [nested] A row that is not yet listed is part of the listed one before it.
 */

/** @type {(kind: Mark["kind"], items: number[]) => Mark} */
export const highlight = (kind, items) => ({ kind, style: "selected", items });

/** The darts along one path and back along another. @type {(along: number[], back: number[]) => number[]} */
export const walk = (along, back) => [...along.map((arc) => 2 * arc), ...back.map((arc) => 2 * arc + 1).reverse()];

/** @param {number[][]} arcsOfRows */
export function byArcOf(arcsOfRows) {
  /** @type {Map<number, number[]>} */
  const byArc = new Map();
  arcsOfRows.forEach((arcs, row) => {
    const alone = [row];
    for (const arc of arcs) byArc.set(arc, byArc.get(arc)?.concat(row) ?? alone);
  });
  return byArc;
}

/** Looks arcs up in a map that is made only once one is pointed at. @type {(make: () => Map<number, number[]>) => Listing["rowsOf"]} */
export function lazily(make) {
  /** @type {Map<number, number[]> | undefined} */
  let byArc;
  return (arc) => (byArc ??= make()).get(arc) ?? [];
}

/** @type {(traceIndex: TraceIndex) => Listing} */
export const componentRows = once((traceIndex) => {
  const components = traceIndex.components.toSorted((a, b) => a.begin - b.begin);
  return {
    rowsOf: lazily(() => byArcOf(components.map((component) => component.arcs))),
    active: (step) => components.findLastIndex((component) => component.begin <= step),
    rows: components.map(({ number, parent, arcs, found, begin, end, boundary }) => ({
      since: found,
      step: begin,
      depth: parent ? 1 : 0,
      marks: () => [highlight("band", arcs)],
      at: (step) => {
        const known = boundary ? `${boundary.case} case` : "cut off";
        const state = step < begin ? "waiting" : step > end ? `${known}, done` : known;
        const style = step < begin ? "plain" : "component";
        return { style, title: `C${number + 1}`, detail: `${counted(arcs.length, "arc")}, ${state}`, active: begin <= step && step <= end };
      },
    })),
  };
});

/** @type {(component: ComponentTrace, traceIndex: TraceIndex) => Listing} */
export const humpRows = once(({ humps, floor, slicing }, traceIndex) => {
  const floors = humps.map(({ start, end }) => floor?.arcs.slice(start, end) ?? []);
  const rowsOf = lazily(() => {
    const byArc = byArcOf(humps.map(({ ceiling }, i) => [...floors[i], ...ceiling]));
    // What lies within a hump is found by slicing: a strip shares an arc with the hump or an earlier strip.
    for (const event of slicing) {
      if (event.type !== "finish" || !event.ceiling.length) continue;
      const rows = byArc.get(event.floor[0]) ?? [];
      for (const arc of [...event.ceiling, ...event.inner]) byArc.set(arc, rows);
    }
    return byArc;
  });
  return {
    rowsOf,
    active: () => 0,
    rows: humps.map(({ start, end, ceiling, last_exit: exit, step }, i) => ({
      since: step,
      step,
      depth: 0,
      marks: () => [highlight("region", walk(floors[i], ceiling)), highlight("band", ceiling)],
      at: () => {
        const route = `${spoken(traceIndex.name(traceIndex.ends(ceiling[0])[0]))} to ${spoken(traceIndex.name(traceIndex.ends(ceiling[ceiling.length - 1])[1]))}`;
        const detail = `${route}, ${exit === null ? "no exit" : `last exit at position ${exit}`}`;
        return { style: "hump", title: `@${start}–@${end}`, detail, active: false };
      },
    })),
  };
});

/** @type {(component: ComponentTrace, traceIndex: TraceIndex) => Listing} */
export const labelRows = once(({ labels }, traceIndex) => ({
  rowsOf: lazily(() => byArcOf(labels.map((flood) => flood.arcs))),
  active: (step) => labels.findLastIndex((flood) => flood.step <= step),
  rows: labels.map(({ label, position, arcs, step: since }) => ({
    since,
    step: since,
    depth: 0,
    marks: () => [highlight("band", arcs)],
    at: (step) => {
      const [tail, head] = traceIndex.ends(arcs[0]);
      const detail = `${counted(arcs.length, "arc")} ${label === "first" ? `from ${spoken(traceIndex.name(tail))}` : `to ${spoken(traceIndex.name(head))}`}`;
      return { style: label, title: `${label} = ${position}`, detail, active: step === since };
    },
  })),
}));
