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
  // One meaning for each hue, in drawings and in prose. Greys and ink have no meaning of their own,
  // and the accent is for what the user does. Each is legible as text on the surface.
  arc: ["#667085", "#8d97ab"],
  undecided: ["#667085", "#a6aebe"],
  hump: ["#69707d", "#9aa3b5"],
  useful: ["#12794f", "#4fd19a"],
  useless: ["#ab5a00", "#f5a742"],
  floor: ["#d01f3c", "#ff6b7d"],
  "floor-wash": ["#fdeaeb", "#3d2029"],
  ceiling: ["#1f5fd6", "#6ea8ff"],
  // A path so far: a search, the way to an arc, and the label `first`, where that way leaves F*.
  search: ["#6d35d6", "#b39aff"],
  // The way on from an arc, and the label `last`, where that way lands.
  onward: ["#b8168f", "#f783d8"],
  // What the algorithm has added to the graph or reversed.
  changed: ["#676f00", "#bfd048"],
  flow: ["#00749e", "#3cc8f5"],
  // Yellow is where the work is. It is for fills, and too faint for text.
  now: ["#ffd84a", "#9d9460"],
  strip: ["#f2c230", "#f0c64e"],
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
 * @property {boolean} [hatched] Its band is a row of short strokes on the right of each arc.
 * @property {number} [regionOpacity]
 * @property {string} [partsFrom] The style that a region fades from, when it enters by parting.
 * @property {boolean} [glow] Its badge is a wide, faint ring.
 * @property {"tick" | "cross"} [sign] Stands on each of its arcs and vertices, so that colour is not all that tells.
 * @property {"boxed" | "tag" | "ink"} [label] Boxed unless told. A tag points at its vertex. "ink" is for colours too faint for text.
 * @property {Colour} [wash] Fills a tag.
 * @property {string[]} [cells] A label such as "@3 | @5" is a box of cells, in these styles.
 * @property {boolean} [labelsFirst] The labels on the arcs of such a band choose their spots before the others.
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
  now: { colour: "now", leastPen: 0.75, bandOpacity: 0.6, regionOpacity: 0.35, labelsFirst: true },
  terminal: { colour: "ink", replacesName: true },
  capacity: { colour: "muted" },
  cut: { colour: "ink", width: 3.6, leastPen: 0.75 },
  obstruction: { colour: "ink", width: 4.4, leastPen: 0.75, glow: true },
  // Preparation
  outer: { colour: "hump", regionOpacity: 0.1 },
  enclosed: { colour: "hump", regionOpacity: 0.24 },
  distance: { colour: "muted" },
  reversed: { colour: "changed", width: 4.6, leastPen: 0.75 },
  added: { colour: "changed", width: 2.2 },
  // A component and its strips
  component: { colour: "muted", bandOpacity: 0.22 },
  boundary: { colour: "ink", width: 3.6, leastPen: 0.75 },
  port: { colour: "ink" },
  search: { colour: "search", width: 4.4, leastPen: 0.75 },
  scanned: { colour: "search", width: 2.2, dashes: [0.1, 4.5] },
  floor: { colour: "floor", width: 4, leastPen: 0.75 },
  ceiling: { colour: "ceiling", width: 4.6, leastPen: 0.75, double: true, bandWidth: 10, bandOpacity: 0.35 },
  strip: { colour: "strip", regionOpacity: 0.32, label: "ink" },
  "up-strip": { colour: "strip", regionOpacity: 0.1, label: "ink", partsFrom: "strip" },
  minimal: { colour: "hump", regionOpacity: 0.08 },
  hump: { colour: "hump", regionOpacity: 0.28 },
  position: { colour: "floor", label: "tag", wash: "floor-wash" },
  "right-side": { colour: "floor", bandWidth: 1.3, bandOpacity: 0.6, leastPen: 0.75, hatched: true },
  "open-strip": { colour: "strip", regionOpacity: 0.2, label: "ink" },
  landing: { colour: "onward", bandWidth: 14, bandOpacity: 0.3, leastPen: 0.75 },
  imagined: { colour: "ink", width: 1.8, dashes: [9, 6] },
  // Thin and unbroken, like every arc without a verdict. Dots or dashes would look like a rejection.
  first: { colour: "search", width: 1.8, leastPen: 0.75, cells: ["first", "undecided"] },
  last: { colour: "onward", width: 1.8, leastPen: 0.75, cells: ["first", "last"] },
  // The maximum flow
  flow: { colour: "flow", bandWidth: 22, bandOpacity: 0.35 },
  full: { colour: "flow", width: 3.6, leastPen: 0.75 },
  primal: { colour: "ink", width: 3.4, leastPen: 0.6 },
  dual: { colour: "changed", width: 2, dashes: [4, 4.5] },
  "dual-loop": { colour: "changed", width: 3.4, dashes: [6, 7], leastPen: 0.75 },
  "source-side": { colour: "flow", regionOpacity: 0.11 },
  "sink-side": { colour: "hump", regionOpacity: 0.2 },
  // What the user points at or chooses
  selected: { colour: "accent", width: 4.4, leastPen: 0.75, bandOpacity: 0.45, regionOpacity: 0.25 },
  hovered: { colour: "accent", width: 3.4, leastPen: 0.75, bandOpacity: 0.22 },
  offered: { colour: "accent", bandWidth: 15 },
  chosen: { colour: "accent", width: 4.4, leastPen: 0.75, bandWidth: 15, bandOpacity: 0.45, regionOpacity: 0.25 },
  right: { colour: "accent", width: 4.4, leastPen: 0.75, bandWidth: 15, bandOpacity: 0.3, regionOpacity: 0.25, sign: "tick" },
  wrong: { colour: "ink", width: 4.4, leastPen: 0.75, bandWidth: 15, bandOpacity: 0.22, regionOpacity: 0.2, sign: "cross" },
  // The explanation of one arc
  asked: { colour: "now", leastPen: 0.95, bandWidth: 19, bandOpacity: 0.85 },
  "useful-bold": { colour: "useful", width: 4, leastPen: 0.85 },
  "useless-bold": { colour: "useless", width: 4, dashes: [4, 6.5], leastPen: 0.85 },
  "undecided-bold": { colour: "undecided", width: 4, dashes: [0.1, 7], leastPen: 0.85 },
  "way-there": { colour: "search", leastPen: 0.75, bandWidth: 14, bandOpacity: 0.38 },
  "way-in": { colour: "search", width: 3, leastPen: 0.7, bandWidth: 10, bandOpacity: 0.28 },
  "way-on": { colour: "onward", width: 3, leastPen: 0.7 },
  clash: { colour: "ink", leastPen: 0.9, bandWidth: 15, bandOpacity: 0.2, glow: true },
  "cut-off": { colour: "useless", bandOpacity: 0.2 },
  ringed: { colour: "changed", glow: true },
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
