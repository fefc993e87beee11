// Arcs as the options of a question.
import { along } from "../../stage/curves.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Option } from "./questions.js" */

/** @type {(player: Player, arc: number) => {x: number, y: number}} */
export const middleOf = (player, arc) => along(player.frames.figures.prepared.curves[arc], 0.5);

/** The forks of a tree have no names. @type {(player: Player, arc: number) => string} */
export function arcName(player, arc) {
  const [, head] = player.frames.figures.prepared.ends[arc];
  return player.data.prepared?.nodes[head] ? player.nameOf({ graph: "prepared", kind: "arc", index: arc }) : "the arc to the next fork";
}

/**
 * In the order of the screen, from left to right, which says nothing of the answer.
 * @param {Player} player
 * @param {number[]} arcs
 * @param {(arc: number) => Pick<Option, "right" | "why">} judge
 * @returns {Option[]}
 */
export function arcOptions(player, arcs, judge) {
  return arcs
    .map((arc) => ({ arc, ...middleOf(player, arc) }))
    .sort((a, b) => a.x - b.x || b.y - a.y)
    .map(({ arc }) => ({ arc, text: arcName(player, arc), ...judge(arc) }));
}
