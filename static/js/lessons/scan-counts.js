// Quadratic against linear slicing: both are run at the reader's size, and their scans are counted.
import { messageOf, requestJson } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { written } from "../lib/numbers.js";
import { staticDiagram } from "./static-diagram.js";

/** @import { Figure, Mark } from "../lib/types.js" */

/**
 * @typedef {object} Counts
 * @property {Figure} figure
 * @property {number[]} floor
 * @property {number[]} slices
 * @property {number[]} linear How often its searches took each arc.
 * @property {number[]} quadratic
 * @property {number} strips
 * @property {boolean} agree Whether both found the same strips.
 */

const FIRST_SIZE = 3;
/** The picture shows the floor as far as this vertex: three pairs of arches. */
const LAST_SHOWN = 15;

/** @param {string} name @param {string} style */
function gauge(name, style) {
  const [bar, count] = [h("div", { class: "bar" }), h("b")];
  return { bar, count, element: h("div", { class: `gauge s-${style}` }, h("span", {}, name), count, bar) };
}

/** @type {(counts: Counts) => Mark[]} */
function marksFor({ floor, slices, linear, quadratic }) {
  const scanned = [...linear.keys()].filter((arc) => linear[arc]);
  /** @type {(arc: number) => Mark} */
  const label = (arc) => ({ kind: "arc_label", style: quadratic[arc] > 1 ? "useless" : "useful", items: [arc], text: `${quadratic[arc]}×` });
  return [
    { kind: "line", style: "useless", items: scanned },
    { kind: "line", style: "useful", items: slices },
    { kind: "line", style: "floor", items: floor },
    ...scanned.slice(0, LAST_SHOWN).map(label),
  ];
}

/**
 * @param {HTMLElement} host
 * @param {number[]} sizes The numbers of pairs on offer.
 */
export async function scanCounts(host, sizes) {
  const slider = h("input", { type: "range", min: 0, max: sizes.length - 1, value: sizes.indexOf(FIRST_SIZE), oninput: count });
  const size = h("b", { "aria-hidden": true });
  const gauges = { quadratic: gauge("Starting afresh", "useless"), linear: gauge("Remembering", "useful") };
  const said = h("p", { class: "said", role: "status" });
  const controls = h(
    "div",
    { class: "diagram-controls race" },
    h("label", { class: "row" }, "Pairs of arches", slider, size),
    gauges.quadratic.element,
    gauges.linear.element,
    said,
  );
  const stage = staticDiagram(host, "A floor with backward links and forward paths in turn, each marked with how often it is scanned", controls);
  let asking = new AbortController();

  async function count() {
    const pairs = sizes[slider.valueAsNumber];
    size.textContent = slider.ariaValueText = String(pairs);
    asking.abort();
    const { signal } = (asking = new AbortController());
    try {
      present(await requestJson(`/ui/lessons/race?pairs=${pairs}`, { signal }));
    } catch (error) {
      if (!signal.aborted) said.textContent = messageOf(error);
    }
  }

  /** @param {Counts} counts */
  function present(counts) {
    const { figure, strips, agree } = counts;
    const [linear, quadratic] = [counts.linear, counts.quadratic].map((scans) => scans.reduce((sum, it) => sum + it));
    for (const [{ bar, count }, total] of /** @type {const} */ ([[gauges.linear, linear], [gauges.quadratic, quadratic]])) {
      count.textContent = `${written(total)} scans`;
      bar.style.width = `${(100 * total) / quadratic}%`;
    }
    const sink = figure.positions.length - 1;
    const [[left, bottom], [right]] = [figure.positions[0], figure.positions[Math.min(sink, LAST_SHOWN)]];
    const top = Math.max(...figure.curves.flatMap((curve) => curve.filter((_, i) => i % 2)));
    const names = figure.positions.map((_, vertex) => ({ 0: "s", [sink]: "t" })[vertex] ?? "");
    stage.show({ ...figure, names, source: 0, sink }, marksFor(counts), { box: [left, bottom, right, top] });
    const outcome = agree ? `the same ${written(strips)} minimal strips` : "different strips";
    said.textContent = `On ${written(figure.ends.length)} arcs both find ${outcome}, and starting afresh takes ${(quadratic / linear).toFixed(1)} times the scans.`;
  }

  await count();
}
