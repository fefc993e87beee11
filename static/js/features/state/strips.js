// The tree of slices of one component: each strip, and then its down-strip and its up-strip.
import { spoken } from "../../lib/names.js";
import { counted } from "../../lib/numbers.js";
import { once } from "../../player/trace-index.js";
import { byArcOf, highlight, lazily, walk } from "./rows.js";

/** @import { StepEvent, TraceIndex, ComponentTrace } from "../../player/trace-index.js" */
/** @import { Listing, Row } from "./rows.js" */

/**
 * @typedef {object} Strip
 * @property {string} role
 * @property {number[]} ends Its first and last vertex.
 * @property {number} depth
 * @property {number} since
 */
/** @typedef {Strip & {begun: number, outcome: StepEvent<"slice" | "finish">}} FinishedStrip */

/**
 * Slicing ends with one strip before it takes up the next, so its events list the tree in preorder.
 * @type {(component: ComponentTrace, traceIndex: TraceIndex) => FinishedStrip[]}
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
    return [Object.assign({ begun: before.step + Number(before.type === "finish"), outcome: event }, strip)];
  });
}

/** @type {(component: ComponentTrace, traceIndex: TraceIndex) => Listing} */
export const stripRows = once((component, traceIndex) => {
  const strips = stripsOf(component, traceIndex);
  // Q2 closes the topmost strip of an outside case. That of an inside case has no area.
  const q2 = component.boundary?.cycle.filter((arc) => traceIndex.verdicts[arc].reason === "q2" && !component.tree) ?? [];
  /** The minimal strips that a strip comes to. @param {number} row */
  const darts = (row) => {
    const next = strips.findIndex(({ depth }, i) => i > row && depth <= strips[row].depth);
    return strips.slice(row, next < 0 ? undefined : next).flatMap(({ outcome }) => {
      if (outcome.type !== "finish" || !(outcome.ceiling.length || q2.length)) return [];
      return outcome.ceiling.length ? walk(outcome.floor, outcome.ceiling) : walk([...outcome.floor, ...q2], []);
    });
  };
  const rowsOf = lazily(() => byArcOf(strips.map(({ outcome }) => (outcome.type === "finish" ? [...outcome.floor, ...outcome.ceiling, ...outcome.inner] : []))));

  /** @type {Row[]} */
  const rows = strips.map(({ role, ends, depth, since, begun, outcome }, row) => ({
    since,
    step: outcome.step,
    depth,
    marks: () => [highlight("region", darts(row)), highlight("badge", ends)],
    at: (step) => {
      const title = `${role}: ${ends.map((vertex) => spoken(traceIndex.name(vertex))).join(" to ")}`;
      if (step < begun) return { style: "up-strip", title, detail: "waiting", active: false };
      if (step < outcome.step) return { style: "strip", title, detail: "at work", active: true };
      if (outcome.type === "slice") {
        const [tail] = traceIndex.ends(outcome.path[0]);
        return { style: "sliced", title, detail: `${outcome.link.replace("_", "-")} from ${spoken(traceIndex.name(tail))}`, active: false };
      }
      const detail = outcome.inner.length ? `minimal, ${counted(outcome.inner.length, "useless arc")}` : "minimal";
      return { style: "minimal", title, detail, active: step === outcome.step };
    },
  }));
  return { rows, rowsOf, nested: true, active: (step) => strips.findLastIndex(({ begun }) => begun <= step) };
});
