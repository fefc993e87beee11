// The options of a question: their names, and their order.
import { shownName, spoken } from "../../lib/names.js";
import { along } from "../../stage/curves.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Option } from "./questions.js" */

/** @type {(player: Player, arc: number) => {x: number, y: number}} */
export const middleOf = (player, arc) => along(player.frames.figures.prepared.curves[arc], 0.5);

/** A vertex as a sentence calls it. The forks of a tree have no names. @type {(player: Player, vertex: number) => string} */
export function vertexName(player, vertex) {
  const node = player.data.prepared?.nodes[vertex];
  return node ? spoken(shownName(node)) : "a fork of the tree";
}

/** @type {(player: Player, arc: number) => string} */
export function arcName(player, arc) {
  const [tail, head] = player.frames.figures.prepared.ends[arc];
  const { nodes = [] } = player.data.prepared ?? {};
  if (nodes[tail] && nodes[head]) return player.nameOf({ graph: "prepared", kind: "arc", index: arc });
  return `the arc to ${nodes[head] ? vertexName(player, head) : "the next fork"}`;
}

/**
 * Options in an order that tells nothing, and is the same whenever this question is asked. Their
 * order on the screen would not do: searches mostly run one way, so A would mostly be the left turn.
 * @type {(player: Player, id: string, options: Option[]) => Option[]}
 */
export function shuffled(player, id, options) {
  const salt = `${player.steps.length} ${player.data.trace.events.length} ${id}`;
  return options
    .map((option) => ({ option, rank: hash(`${salt} ${option.arc} ${option.text}`) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ option }) => option);
}

/** Mixes after each character, so that texts which differ only slightly get unrelated numbers. @param {string} text */
function hash(text) {
  let value = 1;
  for (let i = 0; i < text.length; i++) {
    value = Math.imul(value ^ text.charCodeAt(i), 0x9e3779b1);
    value ^= value >>> 15;
  }
  return value;
}
