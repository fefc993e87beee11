// The picture of one stop of the guided tour.
import { arcsOf, marksOf } from "../features/glossary/notation.js";
import { pathBuilder } from "./path-builder.js";
import { givenFigure, runOf, verdictMarks } from "./runs.js";
import { shortestWays } from "./shortest-ways.js";
import { staticDiagram } from "./static-diagram.js";

/** @import { Mark, PlayerData } from "../lib/types.js" */

/**
 * Marks are written as in features/glossary/notation.js. The `entering` ones are animated.
 * `verdicts` is "all", or the routes whose arcs show the verdict that the run gave them.
 * @typedef {{kind: "still", example: string, marks?: string[], entering?: string[], verdicts?: string}} Still
 * @typedef {Still | {kind: "walk", example: string, arc: string, marks: string[]}
 *   | {kind: "probe", example: string, arc: string}} TourPicture
 */

const ENTER_MS = 1100;
/** A picture at least this wide has room for heavier lines, larger type and a wider margin. */
const [WIDE, HEAVY, MARGIN] = [560, 1.25, 0.02];

/** @type {(host: HTMLElement, data: PlayerData, picture: Still) => import("../stage/stage.js").Stage} */
function still(host, data, { marks = [], entering = [], verdicts }) {
  const figure = givenFigure(data);
  const decided = verdicts === "all" ? [...figure.ends.keys()] : (verdicts?.split(" ").flatMap((route) => arcsOf(figure, route)) ?? []);
  /** @type {Mark[]} */
  const lines = verdictMarks(data).map((mark) => ({ ...mark, items: decided.filter((arc) => mark.items.includes(arc)), enter: "grow" }));
  /** @type {Mark[]} */
  const added = marksOf(figure, entering).map((mark) => ({ ...mark, enter: mark.kind === "line" || mark.kind === "band" ? "grow" : "fade" }));
  const stage = staticDiagram(host, "A small graph, which the text describes");
  // A stage never animates its first picture.
  stage.show(figure);
  // One thing moves at each stop: the verdicts only when nothing else does.
  stage.show(figure, [...lines, ...marksOf(figure, marks), ...added], { duration: ENTER_MS, entering: added.length ? added : lines });
  return stage;
}

/**
 * @param {HTMLElement} host
 * @param {HTMLElement} controls Gets the picture's buttons and replies, so that every drawing has the same size.
 * @param {TourPicture} picture
 */
export async function drawTourPicture(host, controls, picture) {
  const data = await runOf(picture.example);
  let stage;
  if (picture.kind === "walk") stage = pathBuilder(host, data, picture.arc, picture.marks);
  else if (picture.kind === "probe") stage = shortestWays(host, data, picture.arc);
  else stage = still(host, data, picture);
  controls.replaceChildren(...host.querySelectorAll(".diagram-controls"));
  if (host.clientWidth < WIDE) return;
  stage.setWeight(HEAVY);
  const [left, bottom, right, top] = stage.wholeBox();
  const margin = MARGIN * (right - left);
  stage.fit([left - margin, bottom - margin, right + margin, top + margin], 0);
}
