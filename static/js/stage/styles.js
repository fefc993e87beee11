// Every colour, font and style of mark. After changing this file, run `make theme` to write theme.css anew.

/** Each colour in the light theme and in the dark one. CSS knows it as `var(--name)`. */
export const COLOURS = {
  page: ["#f6f4ef", "#12151b"],
  surface: ["#fffefb", "#1a1e26"],
  sunken: ["#eeebe3", "#252a35"],
  rule: ["#dfdbd0", "#323947"],
  edge: ["#8b8a85", "#717b8e"],
  ink: ["#1d2330", "#e9ebf0"],
  "dim-ink": ["#bbbcbe", "#585c63"],
  muted: ["#575e6c", "#a6aebe"],
  accent: ["#0c6470", "#6fd0dc"],
  "on-accent": ["#ffffff", "#0c1a1e"],
  "accent-wash": ["#e0f0f0", "#1b353c"],
  warning: ["#7a4d00", "#f0c36a"],
  "warning-wash": ["#fdf2d6", "#352c17"],
  danger: ["#ad2130", "#ff9a9f"],
  "danger-wash": ["#fce9e8", "#3b1f25"],
  // One colour for each idea, in drawings and in prose. Each is legible as text on the surface.
  arc: ["#667085", "#8d97ab"],
  useful: ["#12794f", "#4fd19a"],
  useless: ["#ab5a00", "#f5a742"],
  undecided: ["#667085", "#a6aebe"],
  floor: ["#d01f3c", "#ff6b7d"],
  ceiling: ["#1f5fd6", "#6ea8ff"],
  hump: ["#69707d", "#9aa3b5"],
  search: ["#7a35d6", "#bd96ff"],
  reversed: ["#b81f86", "#f581cd"],
  added: ["#08758c", "#52cbe4"],
  first: ["#08758c", "#52cbe4"],
  last: ["#9a27b8", "#dd8ef5"],
  // These are for fills, and too faint for text.
  now: ["#ffd84a", "#9d9460"],
  strip: ["#f2c230", "#f0c64e"],
  "up-strip": ["#9a6cf0", "#a585f5"],
  component: ["#4aa3c7", "#4aa3c7"],
};

export const FONTS = {
  sans: '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Noto Sans", "Helvetica Neue", Helvetica, Arial, system-ui, sans-serif',
  serif: '"Iowan Old Style", "Palatino Linotype", Palatino, P052, Georgia, serif',
  mono: 'ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace',
};

/** @typedef {keyof typeof COLOURS} Colour */
/** @typedef {"light" | "dark"} Theme */

/**
 * Widths and dashes are multiplied by the projection's pen, which is thinner in a crowded picture.
 * @typedef {object} Style
 * @property {Colour} colour
 * @property {number} [width] Of a line.
 * @property {[number, number]} [dashes] The length of a dash, and of the gap after it.
 * @property {number} [leastPen] Keeps what matters bold, however crowded the picture is.
 * @property {boolean} [double] The line is double, so that colour is not all that sets it apart.
 * @property {boolean} [hidden] Its arcs are left out. Its badge only makes a vertex show its name.
 * @property {number} [bandWidth]
 * @property {number} [bandOpacity]
 * @property {number} [regionOpacity]
 * @property {string} [partsFrom] The style that a region fades from, when it enters by parting.
 * @property {boolean} [glow] Its badge is a wide, faint ring.
 * @property {"boxed" | "bare" | "ink"} [label] Boxed unless told. "ink" is for colours too faint for text.
 * @property {boolean} [replacesName] A terminal with such a label can do without its name.
 */

/** @type {Record<string, Style>} The class `s-<name>` gives any HTML element the style's colour as `--c`. */
export const STYLES = {
  plain: { colour: "arc", width: 1.8, leastPen: 0.5 },
  hidden: { colour: "arc", hidden: true },
  faint: { colour: "edge", width: 1.1, dashes: [5, 5.5] },
  useful: { colour: "useful", width: 2.8 },
  useless: { colour: "useless", width: 2.4, dashes: [5, 5.5], leastPen: 0.95 },
  undecided: { colour: "undecided", width: 2.4, dashes: [0.1, 5] },
  now: { colour: "now", leastPen: 0.75, bandOpacity: 0.6, regionOpacity: 0.35 },
  terminal: { colour: "ink", replacesName: true },
  capacity: { colour: "muted" },
  cut: { colour: "ink", width: 3.6, leastPen: 0.75 },
  obstruction: { colour: "danger", width: 4.4, leastPen: 0.75 },
  // Preparation
  outer: { colour: "component" },
  enclosed: { colour: "reversed", regionOpacity: 0.1 },
  distance: { colour: "added" },
  reversed: { colour: "reversed", width: 3.4, leastPen: 0.75 },
  added: { colour: "added", width: 2.4 },
  // A component and its strips
  component: { colour: "added", bandOpacity: 0.22 },
  boundary: { colour: "ink", width: 3.6, leastPen: 0.75 },
  port: { colour: "ink" },
  search: { colour: "search", width: 4.4, leastPen: 0.75 },
  scanned: { colour: "search", width: 2.2, dashes: [0.1, 4.5] },
  floor: { colour: "floor", width: 4, leastPen: 0.75 },
  ceiling: { colour: "ceiling", width: 4.6, leastPen: 0.75, double: true, bandWidth: 10, bandOpacity: 0.35 },
  strip: { colour: "strip", regionOpacity: 0.26, label: "ink" },
  "up-strip": { colour: "up-strip", regionOpacity: 0.13, label: "ink", partsFrom: "strip" },
  minimal: { colour: "useful", regionOpacity: 0.09 },
  hump: { colour: "hump", regionOpacity: 0.28 },
  position: { colour: "floor", label: "bare" },
  first: { colour: "first", width: 3 },
  last: { colour: "last", width: 3 },
  // What the user points at or chooses
  selected: { colour: "accent", width: 4.4, leastPen: 0.75, bandOpacity: 0.45, regionOpacity: 0.25 },
  hovered: { colour: "accent", width: 3.4, leastPen: 0.75, bandOpacity: 0.22 },
  offered: { colour: "accent", bandWidth: 15 },
  marked: { colour: "useless", bandWidth: 15, bandOpacity: 0.5 },
  // The explanation of one arc
  asked: { colour: "now", leastPen: 0.95, bandWidth: 19, bandOpacity: 0.85 },
  "useful-bold": { colour: "useful", width: 4, leastPen: 0.85 },
  "useless-bold": { colour: "useless", width: 4, dashes: [4, 6.5], leastPen: 0.85 },
  "undecided-bold": { colour: "undecided", width: 4, dashes: [0.1, 7], leastPen: 0.85 },
  "way-there": { colour: "search", leastPen: 0.75, bandWidth: 14, bandOpacity: 0.38 },
  "way-in": { colour: "first", width: 3, leastPen: 0.7, bandWidth: 10, bandOpacity: 0.28 },
  "way-on": { colour: "last", width: 3, leastPen: 0.7 },
  clash: { colour: "danger", leastPen: 0.9, bandWidth: 15, bandOpacity: 0.2 },
  "cut-off": { colour: "useless", bandOpacity: 0.2 },
  ringed: { colour: "added", glow: true },
  // The unrolled view
  route: { colour: "now", leastPen: 0.7, bandWidth: 17, bandOpacity: 0.7 },
};

/** The style of an arc without a line mark. */
export const PLAIN = "plain";

/** @param {string} name */
export function styleOf(name) {
  if (!STYLES[name]) throw new Error(`There is no style "${name}" in stage/styles.js.`);
  return STYLES[name];
}
