// A picture is all that a file needs: a drawing's shapes, a legend laid out below them, and a theme's colours.
import { appearanceOf, isSeen } from "../../stage/appearance.js";
import { frameShapes } from "../../stage/draw.js";
import { legendEntries, SWATCH, swatchShapes, swatchWidth } from "../../stage/legend.js";
import { text } from "../../stage/shapes.js";
import { COLOURS } from "../../stage/styles.js";
import { View } from "../../stage/view.js";

/** @import { Mark, PlayerData, Point } from "../../lib/types.js" */
/** @import { Frame } from "../../player/frames.js" */
/** @import { Shape } from "../../stage/shapes.js" */
/** @import { Colour, Theme } from "../../stage/styles.js" */

/**
 * @typedef {object} Picture
 * @property {string} title
 * @property {number} width
 * @property {number} height With the legend.
 * @property {number} stageHeight
 * @property {(name: Colour) => string} colourOf Gives "#rrggbb".
 * @property {Shape[]} shapes
 * @property {{at: Point, shapes: Shape[]}[]} legend
 */
/** @typedef {{caption: string, entries: Map<string, Mark>}} Legend */

/** In pixels, but for a letter's width, which is in type sizes. */
const LEGEND = { type: 13, row: 22, gap: 18, margin: 12, letter: 0.5 };

/** @type {(meaning: string, mark?: Mark) => {shapes: Shape[], width: number}} Without a mark, it is the caption. */
function entryOf(meaning, mark) {
  const indent = mark ? swatchWidth(mark) + 5 : 0;
  const words = text("", "", [indent, SWATCH.height / 2], LEGEND.type, meaning, { fill: "muted", weight: mark ? 400 : 700, anchor: "start" });
  const length = meaning.length * LEGEND.type * LEGEND.letter * (mark ? 1 : 1.1);
  return { shapes: [...(mark ? swatchShapes(mark) : []), words], width: indent + length + LEGEND.gap };
}

/**
 * The caption and the legend's entries, in centred rows from `top` down.
 * @type {(legend: Legend, width: number, top: number) => Pick<Picture, "legend" | "height">}
 */
function layOutLegend({ caption, entries }, width, top) {
  /** @type {{entries: ReturnType<typeof entryOf>[], width: number}[]} */
  const rows = [];
  for (const next of [entryOf(caption), ...[...entries].map((entry) => entryOf(...entry))]) {
    let row = rows.at(-1);
    if (!row || row.width + next.width > width - LEGEND.margin) rows.push((row = { entries: [], width: 0 }));
    row.entries.push(next);
    row.width += next.width;
  }
  const legend = rows.flatMap((row, i) => {
    let right = (width - row.width + LEGEND.gap) / 2;
    return row.entries.map(({ shapes, width }) => {
      right += width;
      return { shapes, at: /** @type {Point} */ ([Math.round(right - width), top + LEGEND.margin / 2 + i * LEGEND.row]) };
    });
  });
  return { legend, height: top + rows.length * LEGEND.row + LEGEND.margin };
}

/**
 * @param {Shape[]} shapes
 * @param {{width: number, height: number}} size Of the drawing.
 * @param {{title: string, theme?: Theme, legend?: Legend}} options
 * @returns {Picture}
 */
export function pictureOf(shapes, { width, height }, { title, theme = "light", legend }) {
  /** @param {Colour} name */
  const colourOf = (name) => COLOURS[name][theme === "light" ? 0 : 1];
  const below = legend ? layOutLegend(legend, width, height) : { legend: [], height };
  return { title, width, stageHeight: height, colourOf, shapes, ...below };
}

/**
 * A frame as a stage of this size would show it, with its legend.
 * @type {(frame: Pick<Frame, "named" | "marks" | "box" | "caption">, width: number, height: number,
 *   options: {title: string, theme?: Theme, weight?: number}) => Picture}
 */
export function framePicture({ named: figure, marks, box, caption }, width, height, options) {
  const view = View.fitting(box, width, height);
  const appearance = appearanceOf(figure, marks);
  const entries = legendEntries(marks, (mark) => isSeen(figure, view, mark, appearance));
  return pictureOf(frameShapes(figure, marks, view, options.weight), view, { ...options, legend: { caption, entries } });
}

/** @type {(data: PlayerData, step: number) => string} */
export const stepTitle = (data, step) => `Step ${step}: ${data.trace.steps[step].text}`;

/** Control characters, and what XML cannot hold, as characters that can be seen. @param {string} text */
export function visible(text) {
  return text.replace(/[\t\n\r]/g, " ").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
