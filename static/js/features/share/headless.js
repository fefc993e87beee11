// What app/exports/figures.py calls, in a JavaScript engine with no browser around it.
import { Frames } from "../../player/frames.js";
import { framePicture, stepTitle } from "./picture.js";
import { toSvg } from "./svg.js";
import { toTikz } from "./tikz.js";

/** @import { PlayerData } from "../../lib/types.js" */

/** @type {PlayerData} */
let data;
/** @type {Frames} */
let frames;

/** @param {string} json */
export function load(json) {
  data = JSON.parse(json);
  frames = new Frames(data);
}

/**
 * The text is in an object, since the engine cannot hand Python a long string made with +.
 * @type {(kind: "svg" | "tex", step: number, width: number, height: number) => {file: string}}
 */
export function draw(kind, step, width, height) {
  const picture = framePicture(frames.at(step, null), width, height, { title: stepTitle(data, step) });
  return { file: (kind === "svg" ? toSvg : toTikz)(picture) };
}
