// Questions within a search: which way it turns at a fork, and what kind of link it has found.
import { once } from "../../player/trace-index.js";
import { arcName, vertexName } from "./options.js";

/** @import { Player } from "../../player/player.js" */
/** @import { TraceIndex, ComponentTrace } from "../../player/trace-index.js" */
/** @import { Question } from "./questions.js" */

/** A long search asks no more than this of each kind, and then for the link that ends it. */
const MOST = { turn: 3, link: 2 };
const SEARCHES = {
  floor: "The search for the floor F*",
  ceiling: "The search for the ceiling U*",
  slice: "The search for a slicing path",
};
/** For each kind of link: its option, where it ends, and what follows from that. */
const LINKS = {
  forward: ["Forward", "further along the floor", "So it is a useful detour, and it cuts the strip in two."],
  up_cross: ["Up-cross", "on the ceiling", "So it is a useful way across the strip, and it cuts the strip in two."],
  backward: ["Backward", "on the floor, but behind where it started", "That leads nowhere new, so the search backs up."],
};
const ON_A_FLOOR = ["floor", "forward_path", "up_cross_path"];

const rotationOf = once((/** @type {ComponentTrace} */ component, /** @type {TraceIndex} */ traceIndex) => traceIndex.rotation(component));

/** @type {(player: Player, traceIndex: TraceIndex, step: number) => Question[]} */
export function searchQuestions(player, traceIndex, step) {
  const { start, kind } = player.steps[step];
  const { moves } = player.data.scene.shots[step];
  const component = traceIndex.componentAt(step);
  if (!component) return [];
  const rotation = rotationOf(component, traceIndex);
  /** @param {number} vertex */
  const name = (vertex) => vertexName(player, vertex);
  /** @param {number} arc */
  const isFloor = (arc) => traceIndex.verdicts[arc].step < step && ON_A_FLOOR.includes(traceIndex.verdicts[arc].reason);
  /** @type {Question[]} */
  const questions = [];
  const left = { ...MOST };
  /** @type {number[]} */
  const path = [];

  for (let move = 0; move < moves; move++) {
    const [event, next] = player.data.trace.events.slice(start + move, start + move + 2);
    if (event.type === "retreat") path.pop();
    if (event.type !== "advance") continue;
    path.push(event.arc);
    const [, vertex] = traceIndex.ends(event.arc);
    const around = rotation(vertex);
    const last = move + 1 === moves;
    const moments = { at: { step, move }, reveal: { step, move: last ? null : move + 1 } };

    if (next.type === "advance" && around.length === 3) {
      // Counterclockwise from the arc into a fork, its right arc comes first.
      const [right, other] = [1, 2].map((turn) => around[(around.indexOf(event.arc) + turn) % 3]);
      const [side, wanted] = event.search === "ceiling" ? ["left", other] : ["right", right];
      /** @param {number} arc */
      const open = (arc) =>
        traceIndex.ends(arc)[0] === vertex && (traceIndex.verdicts[arc].step >= step || (side === "left" && isFloor(arc)));
      if (next.arc !== wanted || !open(right) || !open(other) || left.turn-- <= 0) continue;
      questions.push({
        id: `turn ${step} ${move}`,
        kind: "turn",
        ...moments,
        text: `${SEARCHES[event.search]} has reached ${name(vertex)}. Which arc does it take next?`,
        options: [right, other].map((arc) => ({ arc, text: arcName(player, arc), right: arc === wanted })),
        answer: `The search takes ${arcName(player, wanted)}.`,
        why: `This search always tries the ${side} turn first. Face the way it came in, and that arc is on your ${side}.`,
        marks: [{ kind: "named", style: "plain", items: [vertex, ...[right, other].map((arc) => traceIndex.ends(arc)[1])] }],
      });
    }

    const bounces = next.type === "retreat" && around.some(isFloor);
    if (event.search !== "slice" || !(last || (bounces && left.link-- > 0))) continue;
    const link = bounces ? "backward" : kind === "forward" ? "forward" : "up_cross";
    const [from] = traceIndex.ends(path[0]);
    questions.push({
      id: `link ${step} ${move}`,
      kind: "link",
      ...moments,
      text: `The search has found a path from ${name(from)} to ${name(vertex)}. What kind of path is it?`,
      options: Object.entries(LINKS).map(([key, [text]]) => ({ text, right: key === link })),
      answer: `It is ${link === "up_cross" ? "an" : "a"} ${LINKS[link][0].toLowerCase()} ${bounces ? "link" : "path"}.`,
      why: `It ends at ${name(vertex)}, which is ${LINKS[link][1]}. ${LINKS[link][2]}`,
      marks: [{ kind: "badge", style: "search", items: [from] }],
    });
  }
  return questions;
}
