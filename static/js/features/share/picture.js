// A picture is all that a file needs: drawings side by side, a legend below them, other words, and a theme's colours.
import { appearanceOf, isSeen } from "../../stage/appearance.js";
import { frameShapes } from "../../stage/draw.js";
import { legendEntries } from "../../stage/legend.js";
import { COLOURS } from "../../stage/styles.js";
import { View } from "../../stage/view.js";
import { unrolledPicture } from "../unrolled/picture.js";
import { cropped } from "./crop.js";
import { layOutLegend } from "./legend-layout.js";

/** @import { Box, PlayerData, Point } from "../../lib/types.js" */
/** @import { Frame } from "../../player/frames.js" */
/** @import { Moment } from "../../player/player.js" */
/** @import { Shape } from "../../stage/shapes.js" */
/** @import { Colour, Theme } from "../../stage/styles.js" */
/** @import { Screen } from "../unrolled/figure.js" */
/** @import { Legend } from "./legend-layout.js" */

/**
 * A drawing, clipped to the rectangle whose top left is `origin`. `reach` has boxes around its shapes, if they are known.
 * @typedef {{shapes: Shape[], origin: Point, width: number, height: number, reach?: Box[]}} Panel
 */
/**
 * @typedef {object} Picture
 * @property {string} title
 * @property {string} [note] For the speaker. It is not drawn.
 * @property {number} width
 * @property {number} height
 * @property {(name: Colour) => string} colourOf Gives "#rrggbb".
 * @property {boolean} transparent
 * @property {(Panel & {at: Point})[]} panels
 * @property {{at: Point, shapes: Shape[]}[]} legend
 * @property {Shape[]} words A slide's heading and narration.
 */
/** @typedef {{title: string, theme?: Theme, crop?: boolean, transparent?: boolean}} Look */

const LEGEND_TYPE = { size: 13, swatch: 1 };
/** In pixels: room for the longest entry of a legend, and between two panels. */
const [NARROWEST_LEGEND, BETWEEN] = [380, 16];

/** @type {(shapes: Shape[], size: {width: number, height: number}) => Panel} */
export const panelOf = (shapes, { width, height }) => ({ shapes, origin: [0, 0], width, height });

/** @type {(frame: Pick<Frame, "named" | "marks" | "caption">, view: View) => Legend} */
export function legendOf({ named: figure, marks, caption }, view) {
  const appearance = appearanceOf(figure, marks);
  return { caption, entries: legendEntries(marks, (mark) => isSeen(figure, view, mark, appearance)) };
}

/**
 * Null at a moment that has no unrolled view.
 * @type {(data: PlayerData, moment: Moment, screen: Screen, selected?: number) => Panel | null}
 */
export function unrolledPanel(data, moment, screen, selected) {
  const flat = unrolledPicture(data, moment, screen, { selected });
  if (!flat) return null;
  const view = View.fitting(flat.box, screen.width, screen.height);
  return panelOf(frameShapes(flat.figure, [...flat.marks, ...flat.route, ...flat.rulers], view, screen.weight), view);
}

/** @type {(drawings: Panel[], options: Look & {legend?: Legend}) => Picture} */
export function pictureOf(drawings, { title, theme = "light", legend, crop = false, transparent = false }) {
  const parts = crop ? drawings.map(cropped) : drawings;
  const across = parts.reduce((sum, part) => sum + BETWEEN + part.width, -BETWEEN);
  const [width, down] = [Math.max(across, crop && legend ? NARROWEST_LEGEND : 0), Math.max(...parts.map((part) => part.height))];
  let right = Math.round((width - across) / 2) - BETWEEN;
  const panels = parts.map((part) => {
    right += BETWEEN + part.width;
    return { ...part, at: /** @type {Point} */ ([right - part.width, Math.round((down - part.height) / 2)]) };
  });
  const below = legend ? layOutLegend(legend, width, down, LEGEND_TYPE) : { entries: [], height: 0 };
  /** @param {Colour} name */
  const colourOf = (name) => COLOURS[name][theme === "light" ? 0 : 1];
  return { title, width, height: down + below.height, colourOf, transparent, panels, legend: below.entries, words: [] };
}

/**
 * A frame as a stage of this size would show it, with its legend.
 * @type {(frame: Pick<Frame, "named" | "marks" | "box" | "caption">, width: number, height: number,
 *   options: Look & {weight?: number, beside?: Panel | null}) => Picture}
 */
export function framePicture(frame, width, height, { weight, beside, ...look }) {
  const view = View.fitting(frame.box, width, height);
  const drawing = panelOf(frameShapes(frame.named, frame.marks, view, weight), view);
  return pictureOf(beside ? [drawing, beside] : [drawing], { ...look, legend: legendOf(frame, view) });
}

/** @type {(data: PlayerData, step: number) => string} */
export const stepTitle = (data, step) => `Step ${step}: ${data.trace.steps[step].text}`;

/** Control characters, and what XML cannot hold, as characters that can be seen. @param {string} text */
export function visible(text) {
  return text.replace(/[\t\n\r]/g, " ").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
