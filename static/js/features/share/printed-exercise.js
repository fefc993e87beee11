// An exercise's drawing in black and white. app/exports/homework.py calls this with no browser around it.
import { appearanceOf } from "../../stage/appearance.js";
import { boxOf } from "../../stage/curves.js";
import { framePicture } from "./picture.js";
import { toSvg } from "./svg.js";

/** @import { Mark } from "../../lib/types.js" */
/** @import { NamedFigure } from "../../stage/projection.js" */
/** @import { Colour } from "../../stage/styles.js" */

const [WIDTH, HEIGHT, WEIGHT] = [760, 500, 1.15];
/** Room for the labels of the outermost arcs, as a share of the drawing's width. */
const ROOM = 0.025;

/** @type {Partial<Record<Colour, string>>} Every other colour is black. Styles still differ in width, dashes and shade. */
const GREYS = { surface: "#ffffff", "floor-wash": "#e4e4e4", arc: "#5c5c5c", hump: "#808080", now: "#a8a8a8", muted: "#333333" };

/**
 * The text is in an object, since the engine cannot hand Python a long string made with +.
 * @param {string} json A figure and its marks.
 */
export function draw(json) {
  const [figure, marks] = /** @type {[NamedFigure, Mark[]]} */ (JSON.parse(json));
  const { arcs } = appearanceOf(figure, marks);
  const [left, bottom, right, top] = boxOf(figure.curves.filter((_, arc) => arcs[arc]));
  const room = ROOM * (right - left);
  /** @type {Parameters<typeof framePicture>[0]} */
  const frame = { named: figure, marks: /** @type {any} */ (marks), box: [left - room, bottom - room, right + room, top + room], caption: "" };
  const picture = framePicture(frame, WIDTH, HEIGHT, { title: "The graph", weight: WEIGHT, transparent: true });
  return { svg: toSvg({ ...picture, colourOf: (name) => GREYS[name] ?? "#000000" }) };
}
