// What app/exports/figures.py calls: a player with no screen, and the page's own exports of it.
import "./document.js";
import { svg } from "../../../lib/dom.js";
import { legend } from "../../../player/legend.js";
import { Player } from "../../../player/player.js";
import { pictureOf } from "../picture.js";
import { toSvg } from "../svg.js";
import { toTikz } from "../tikz.js";

/** @import { PlayerData } from "../../../lib/types.js" */

/** @type {PlayerData} */
let data;

/** @param {string} json */
export function load(json) {
  data = JSON.parse(json);
}

/**
 * The text is in an object, since the engine cannot hand Python a long string made with +.
 * @type {(kind: "svg" | "tex", step: number, width: number, height: number) => {file: string}}
 */
export function draw(kind, step, clientWidth, clientHeight) {
  const player = new Player(data, Object.assign(svg("svg"), { clientWidth, clientHeight }), { step });
  return { file: (kind === "svg" ? toSvg : toTikz)(pictureOf(player, legend(player))) };
}
