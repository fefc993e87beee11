// Lays steps out as slides. Within a deck, the heading, the drawing, the legend and the narration keep their places.
import { Frames } from "../../player/frames.js";
import { boxOf } from "../../stage/curves.js";
import { frameShapes } from "../../stage/draw.js";
import { SWATCH } from "../../stage/legend.js";
import { path, text } from "../../stage/shapes.js";
import { SIZES } from "../../stage/sizes.js";
import { COLOURS } from "../../stage/styles.js";
import { View } from "../../stage/view.js";
import { cuttable } from "../unrolled/picture.js";
import { layOutLegend } from "./legend-layout.js";
import { legendOf, panelOf, stepTitle, unrolledPanel } from "./picture.js";
import { textWidth, wrap } from "./text-layout.js";

/** @import { Box, PlayerData } from "../../lib/types.js" */
/** @import { Shape } from "../../stage/shapes.js" */
/** @import { Picture } from "./picture.js" */

/** @typedef {{narration: boolean, unrolled: boolean, transparent: boolean}} SlideOptions */

/** At this size the smallest type, that of presenter mode, is 18 points on a slide 7.5 inches high. */
const [WIDTH, HEIGHT] = [848, 477];
const [WEIGHT, SMALL] = [1.3, SIZES.smallestPresented];
const LEGEND_TYPE = { size: SMALL, swatch: SMALL / SWATCH.type };
const HEADING = { size: 20, weight: 700, height: 38 };
const NARRATION = { size: 18, line: 23, mostLines: 5, below: 10 };
const MARGIN = 22;
/** The drawing's width beside the unrolled view, and the gap between the two. */
const [HALF, GUTTER] = [418, 12];
/** The camera keeps still as long as each step is drawn at this share of its own scale, or larger. */
const LEAST_SHARE = 0.7;

/**
 * A view for each box. Neighbours share one view wherever it shows them all large enough.
 * @type {(shots: {box: Box, width: number}[], height: number) => View[]}
 */
export function steadyViews(shots, height) {
  /** @type {{box: Box, width: number, closest: number, count: number}[]} */
  const groups = [];
  for (const { box, width } of shots) {
    const [last, own] = [groups.at(-1), View.fitting(box, width, height).scale];
    const joined = last?.width === width && { box: boxOf([last.box, box]), closest: Math.max(last.closest, own), count: last.count + 1 };
    if (joined && View.fitting(joined.box, width, height).scale >= LEAST_SHARE * joined.closest) Object.assign(last, joined);
    else groups.push({ box, width, closest: own, count: 1 });
  }
  return groups.flatMap(({ box, width, count }) => new Array(count).fill(View.fitting(box, width, height)));
}

/** @type {(title: string, step: number) => Shape[]} */
function heading(title, step) {
  const [number, middle] = [`Step ${step}`, 0.53 * HEADING.height];
  const [fitted] = wrap(title, WIDTH - 3 * MARGIN - textWidth(number, SMALL), HEADING, 1);
  return [
    text("", "", [MARGIN, middle], HEADING.size, fitted, { fill: "ink", weight: HEADING.weight, anchor: "start" }),
    text("", "", [WIDTH - MARGIN, middle], SMALL, number, { fill: "muted", anchor: "end" }),
  ];
}

/** @type {(lines: string[], top: number) => Shape[]} */
function narrated(lines, top) {
  const { size, line } = NARRATION;
  return [
    path("", "", `M${MARGIN} ${top - 4}H${WIDTH - MARGIN}`, { stroke: "rule" }),
    ...lines.map((words, i) => text("", "", [MARGIN, top + (i + 0.55) * line], size, words, { fill: "ink", anchor: "start" })),
  ];
}

/**
 * Plans a deck, and gives a function that draws the slide at an index. For `unrolled`, the data must hold the figures.
 * @type {(data: PlayerData, steps: number[], options: SlideOptions) => (index: number) => Picture}
 */
export function slidesOf(data, steps, { narration, unrolled, transparent }) {
  const all = new Frames(data);
  const frames = steps.map((step) => all.at(step, null));
  const shots = steps.map((step, i) => ({ box: frames[i].box, width: unrolled && cuttable(data, { step, move: null }) ? HALF : WIDTH }));
  const lines = steps.map((step) => (narration ? wrap(data.trace.steps[step].text, WIDTH - 2 * MARGIN, NARRATION, NARRATION.mostLines) : []));
  const top = narration ? HEADING.height : 0;
  const bottom = HEIGHT - (narration ? Math.max(...lines.map((it) => it.length)) * NARRATION.line + NARRATION.below : 0);

  /** A legend lists what is in view, and the view gets the room that the longest legend leaves. @param {number} reserved */
  const plan = (reserved) => {
    const height = bottom - top - reserved;
    const views = steadyViews(shots, height);
    const legends = frames.map((frame, i) => layOutLegend(legendOf(frame, views[i]), WIDTH, top + height, LEGEND_TYPE));
    return { height, views, legends, reserved, needed: Math.max(...legends.map((it) => it.height)) };
  };
  let layout = plan(0);
  while (layout.needed > layout.reserved) layout = plan(layout.needed);
  const { height, views, legends } = layout;

  return (index) => {
    const [step, frame, view] = [steps[index], frames[index], views[index]];
    const { chapter, why, lemma } = data.trace.steps[step];
    /** @type {Picture["panels"]} */
    const panels = [{ ...panelOf(frameShapes(frame.named, frame.marks, view, WEIGHT), view), at: [0, top] }];
    const flat = view.width < WIDTH && unrolledPanel(data, { step, move: null }, { width: HALF, height, weight: WEIGHT });
    if (flat) panels.push({ ...flat, at: [HALF + GUTTER, top] });
    return {
      title: stepTitle(data, step),
      note: lemma ? `${why} (${lemma} of the paper)` : why,
      width: WIDTH,
      height: HEIGHT,
      colourOf: (name) => (name === "surface" ? "#ffffff" : COLOURS[name][0]),
      transparent,
      panels,
      legend: legends[index].entries,
      words: narration ? [...heading(data.trace.chapters[chapter].title, step), ...narrated(lines[index], bottom)] : [],
    };
  };
}
