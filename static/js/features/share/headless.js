// What app/exports/figures.py calls, in a JavaScript engine with no browser around it.
// Text is returned in an object, since the engine cannot hand Python a long string made with +.
import { Frames } from "../../player/frames.js";
import { cuttable } from "../unrolled/picture.js";
import { DOCUMENTS, slideName } from "./deck-files.js";
import { DeckError, deckSteps } from "./deck-steps.js";
import { framePicture, stepTitle, unrolledPanel } from "./picture.js";
import { slidesOf } from "./slides.js";
import { toSvg } from "./svg.js";
import { toTikz } from "./tikz.js";

/** @import { PlayerData } from "../../lib/types.js" */
/** @import { Selection } from "./deck-steps.js" */
/** @import { SlideOptions } from "./slides.js" */

/** @type {PlayerData} */
let data;
/** @type {Frames} */
let frames;

/** @param {PlayerData} given */
function load(given) {
  data = given;
  frames = new Frames(data);
}

/** @param {number[]} steps */
function requireUnrolled(steps) {
  if (steps.some((step) => cuttable(data, { step, move: null }))) return;
  const first = data.trace.steps.findIndex((_, step) => cuttable(data, { step, move: null }));
  if (first < 0) throw new DeckError("This run has no inside case, so it has no unrolled view.");
  throw new DeckError(`${steps.length > 1 ? "These steps have" : `Step ${steps[0]} has`} no unrolled view. The first step with one is ${first}.`);
}

/** @type {(kind: "svg" | "tex", step: number, size: [number, number], options: SlideOptions & {crop: boolean}) => string} */
function draw(kind, step, [width, height], { unrolled, transparent, crop }) {
  if (unrolled) requireUnrolled([step]);
  const beside = unrolled ? unrolledPanel(data, { step, move: null }, { width: Math.max(width, height), height, weight: 1 }) : null;
  const picture = framePicture(frames.at(step, null), width, height, { title: stepTitle(data, step), beside, transparent, crop });
  return (kind === "svg" ? toSvg : toTikz)(picture);
}

/** One document, or the files of a zip by name. @type {(kind: "zip" | "tex" | "html", selection: Selection, options: SlideOptions, title: string) => string | Record<string, string>} */
function deck(kind, selection, options, title) {
  const steps = deckSteps(data, selection);
  if (options.unrolled) requireUnrolled(steps);
  const slide = slidesOf(data, steps, options);
  if (kind === "zip") return Object.fromEntries(steps.map((step, i) => [slideName(step, steps, "svg"), toSvg(slide(i))]));
  const { write, join } = DOCUMENTS[kind];
  return join(steps.map((_, i) => write(slide(i))), title);
}

/** @type {Record<string, Function>} */
const FUNCTIONS = { load, draw, deck };

/** @type {(name: string, json: string) => {result?: unknown, refusal?: string}} */
export function call(name, json) {
  try {
    return { result: FUNCTIONS[name](...JSON.parse(json)) };
  } catch (error) {
    if (error instanceof DeckError) return { refusal: error.message };
    throw error;
  }
}
