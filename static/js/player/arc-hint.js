// Tells the reader that arcs can be clicked, until they have clicked one.
import { h } from "../lib/dom.js";

/** @import { Player } from "./player.js" */

/** @param {Player} player */
export function arcHint(player) {
  const verb = matchMedia("(hover: none)").matches ? "Tap" : "Click";
  const hint = h("p", { class: "arc-hint" }, `${verb} any arc to see why it is useful or useless.`);
  player.on("select", (thing) => thing && hint.remove());
  return hint;
}
