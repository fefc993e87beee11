// The tree of slices of one component: each strip, and then its down-strip and its up-strip.
import { once } from "../../player/trace-index.js";
import { count, lit, walk } from "./rows.js";

/** @import { Dated, TraceIndex, ComponentTrace } from "../../player/trace-index.js" */
/** @import { Listing, Row } from "./rows.js" */

/**
 * @typedef {object} Strip
 * @property {string} role
 * @property {number[]} ends Its first and last vertex.
 * @property {number} depth
 * @property {number} since
 */
/** @typedef {Strip & {begun: number, fate: Dated<"slice" | "finish">}} Worked */

/**
 * Slicing ends with one strip before it takes up the next, so its events list the tree in preorder.
 * @type {(work: ComponentTrace, traceIndex: TraceIndex) => Worked[]}
 */
function stripsOf({ slicing, floor }, traceIndex) {
  /** @param {number[]} path */
  const endsOf = (path) => [traceIndex.ends(path[0])[0], traceIndex.ends(path[path.length - 1])[1]];
  /** @type {Map<number, Strip>} */
  const made = new Map();
  return slicing.flatMap((event, i) => {
    const { step: since } = event;
    const strip = made.get(event.strip);
    if (event.type === "strip" || !strip) {
      made.set(event.strip, { role: "whole", ends: endsOf(floor?.arcs ?? []), depth: 0, since });
      return [];
    }
    if (event.type === "slice") {
      const [[start, end], [from, to], depth] = [strip.ends, endsOf(event.path), strip.depth + 1];
      const forward = event.link === "forward";
      made.set(event.down, { role: "down", ends: [from, forward ? to : end], depth, since });
      made.set(event.up, { role: "up", ends: [start, forward ? end : to], depth, since });
    }
    const before = slicing[i - 1];
    return [{ ...strip, begun: before.step + Number(before.type === "finish"), fate: event }];
  });
}

/** @type {(work: ComponentTrace, traceIndex: TraceIndex) => Listing} */
export const stripRows = once((work, traceIndex) => {
  const strips = stripsOf(work, traceIndex);
  // Q2 closes the topmost strip of an outside case. That of an inside case has no area.
  const q2 = work.boundary?.cycle.filter((arc) => traceIndex.verdicts[arc].reason === "q2" && !work.tree) ?? [];
  /** The minimal strips that a strip comes to. @param {number} row */
  const darts = (row) => {
    const next = strips.findIndex(({ depth }, i) => i > row && depth <= strips[row].depth);
    return strips.slice(row, next < 0 ? undefined : next).flatMap(({ fate }) => {
      if (fate.type !== "finish" || !(fate.ceiling.length || q2.length)) return [];
      return fate.ceiling.length ? walk(fate.floor, fate.ceiling) : walk([...fate.floor, ...q2], []);
    });
  };
  /** @type {Listing["byArc"]} */
  const byArc = new Map();
  strips.forEach(({ fate }, row) => {
    if (fate.type !== "finish") return;
    for (const arc of [...fate.floor, ...fate.ceiling, ...fate.inner]) byArc.set(arc, [...(byArc.get(arc) ?? []), row]);
  });

  /** @type {Row[]} */
  const rows = strips.map(({ role, ends, depth, since, begun, fate }, row) => ({
    since,
    step: fate.step,
    depth,
    marks: () => [lit("region", darts(row)), lit("badge", ends)],
    at: (step) => {
      const title = `${role} ${ends.map((vertex) => traceIndex.name(vertex)).join("–")}`;
      if (step < begun) return { style: "up-strip", title, detail: "waiting", active: false };
      if (step < fate.step) return { style: "strip", title, detail: "at work", active: true };
      if (fate.type === "slice") {
        const [tail] = traceIndex.ends(fate.path[0]);
        return { style: "sliced", title, detail: `${fate.link.replace("_", "-")} from ${traceIndex.name(tail)}`, active: false };
      }
      const detail = fate.inner.length ? `minimal, ${count(fate.inner.length, "useless arc")}` : "minimal";
      return { style: "minimal", title, detail, active: step === fate.step };
    },
  }));
  return { rows, byArc, nested: true, active: (step) => strips.findLastIndex(({ begun }) => begun <= step) };
});
