// What is on the stage now, with every style worked out, so that a file needs no stylesheet.

/** @import { Player } from "../../player/player.js" */
/** @import { Point } from "../../lib/types.js" */

/** @typedef {{colour: string, opacity: number}} Ink The colour is six hex digits. */
/** @typedef {Ink & {width: number, dashes: number[], cap: string, join: string}} Stroke */
/** @typedef {{fill: Ink | null, stroke: Stroke | null}} Paint */
/** @typedef {Paint & {d: string}} Outline */
/**
 * @typedef {Paint & {text: string, at: Point, size: number, weight: number, anchor: string}} Text
 *   A text's stroke is a halo behind it.
 */
/** @typedef {Outline | Text} Item */
/**
 * @typedef {object} Picture
 * @property {string} title
 * @property {number} width
 * @property {number} height With the legend.
 * @property {number} stageHeight
 * @property {string} background
 * @property {string} font
 * @property {Item[]} items
 * @property {{at: Point, items: Item[]}[]} legend
 */

/** In pixels, but for a letter's width, which is in type sizes. */
const LEGEND = { type: 13, row: 22, swatch: 28, gap: 18, margin: 12, letter: 0.5 };

/** @param {string} text */
const numbers = (text) => (text.match(/[\d.]+(e-?\d+)?/g) ?? []).map(Number);

/** Browsers give `rgb(0, 128, 255)` or `color(srgb 0 0.5 1)`. @type {(value: string, opacity: number) => Ink | null} */
function inkOf(value, opacity) {
  const [red, green, blue, alpha = 1] = numbers(value);
  if (blue === undefined || !(alpha * opacity)) return null;
  const bytes = [red, green, blue].map((it) => Math.round(value.startsWith("rgb") ? it : it * 255));
  return { colour: bytes.map((it) => it.toString(16).padStart(2, "0")).join(""), opacity: alpha * opacity };
}

/** @param {Element} element */
function styleOf(element) {
  const style = getComputedStyle(element);
  return (/** @type {string} */ name) => style.getPropertyValue(name);
}

/** @type {(style: (name: string) => string, opacity: number) => Paint} */
function paintOf(style, opacity) {
  const fill = inkOf(style("fill"), opacity * Number(style("fill-opacity")));
  const ink = inkOf(style("stroke"), opacity * Number(style("stroke-opacity")));
  const [width] = numbers(style("stroke-width"));
  const line = { dashes: numbers(style("stroke-dasharray")), cap: style("stroke-linecap"), join: style("stroke-linejoin") };
  return { fill, stroke: ink && width ? { ...ink, ...line, width } : null };
}

/** @type {(element: Element, above?: number) => Item[]} */
function itemsOf(element, above = 1) {
  const style = styleOf(element);
  const opacity = above * Number(style("opacity"));
  const d = element.getAttribute("d");
  if (d) return [{ ...paintOf(style, opacity), d }];
  if (element.localName !== "text") return [...element.children].flatMap((child) => itemsOf(child, opacity));
  const [x, y, size] = ["x", "y", "font-size"].map((name) => Number(element.getAttribute(name)));
  const type = { size, weight: Number(style("font-weight")), anchor: style("text-anchor") };
  return [{ ...paintOf(style, opacity), ...type, text: element.textContent ?? "", at: [x, y] }];
}

/**
 * The caption and the legend's entries, in centred rows from `top` down.
 * @type {(caption: string, list: Element, width: number, top: number) => {legend: Picture["legend"], height: number}}
 */
function legendOf(caption, list, width, top) {
  const fill = inkOf(styleOf(list)("color"), 1);
  /** @type {(text: string, swatch: Element | null) => {items: Item[], width: number}} */
  const entry = (text, swatch) => {
    const [indent, size] = [swatch ? LEGEND.swatch + 5 : 0, LEGEND.type];
    /** @type {Text} */
    const words = { text, at: [indent, 12.5], size, weight: swatch ? 400 : 700, anchor: "start", fill, stroke: null };
    const length = text.length * size * LEGEND.letter * (swatch ? 1 : 1.1);
    return { items: [...(swatch ? itemsOf(swatch) : []), words], width: indent + length + LEGEND.gap };
  };
  const meanings = [...list.children].map((item) => {
    const [swatch] = item.children;
    return entry((item.textContent ?? "").slice(swatch.textContent?.length), swatch);
  });
  /** @type {{entries: ReturnType<typeof entry>[], width: number}[]} */
  const rows = [];
  for (const next of [entry(caption, null), ...meanings]) {
    let row = rows.at(-1);
    if (!row || row.width + next.width > width - LEGEND.margin) rows.push((row = { entries: [], width: 0 }));
    row.entries.push(next);
    row.width += next.width;
  }
  const legend = rows.flatMap((row, i) => {
    let right = (width - row.width + LEGEND.gap) / 2;
    return row.entries.map(({ items, width }) => {
      right += width;
      return { items, at: /** @type {Point} */ ([Math.round(right - width), top + LEGEND.margin / 2 + i * LEGEND.row]) };
    });
  });
  return { legend, height: top + rows.length * LEGEND.row + LEGEND.margin };
}

/**
 * @param {Player} player
 * @param {Element | null} list The player's legend, to go below the drawing.
 * @returns {Picture}
 */
export function pictureOf({ stage, frame, steps, step }, list) {
  stage.settle();
  const { width, height } = stage.view;
  const style = styleOf(stage.svg);
  return {
    title: `Step ${step}: ${steps[step].text}`,
    width,
    stageHeight: height,
    background: inkOf(style("background-color"), 1)?.colour ?? "",
    font: style("font-family"),
    items: itemsOf(stage.svg),
    ...(list ? legendOf(frame.caption, list, width, height) : { legend: [], height }),
  };
}

/** Control characters, and what XML cannot hold, as characters that can be seen. @param {string} text */
export function visible(text) {
  return text.replace(/[\t\n\r]/g, " ").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** @param {number} value */
export const short = (value) => Math.round(value * 100) / 100;
