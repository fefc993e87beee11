// The question before a push of the flow chapter: which arc of the path limits it?

/** @import { Player } from "../../player/player.js" */
/** @import { Question } from "./questions.js" */

const MOST_OPTIONS = 5;

/** @type {(player: Player, step: number) => Question[]} */
export function pushQuestion(player, step) {
  const push = player.data.trace.events[player.steps[step].end - 1];
  if (push.type !== "augment") return [];
  // One limiting arc, and its neighbours on the path that have more room.
  const [limit] = push.full;
  const place = push.darts.indexOf(limit);
  const others = push.darts.filter((dart) => !push.full.includes(dart));
  if (!others.length) return [];
  others.sort((a, b) => Math.abs(push.darts.indexOf(a) - place) - Math.abs(push.darts.indexOf(b) - place));
  const offered = [limit, ...others.slice(0, MOST_OPTIONS - 1)];
  /** @param {number} dart */
  const nameOf = (dart) => player.nameOf({ graph: "input", kind: "arc", index: dart >> 1 });
  const options = offered.map((dart) => ({ arc: dart >> 1, text: nameOf(dart), right: dart === limit }));

  const { moves } = player.data.scene.shots[step];
  const at = moves ? { step, move: moves - 1 } : { step: step - 1, move: null };
  const text = "Flow is about to be pushed along this path. Which of these arcs limits how much?";
  const answer = `The limit is ${nameOf(limit)}.`;
  const why =
    limit % 2
      ? `The path goes against it, and can take back only what it carried: ${push.amount}.`
      : `It had room for only ${push.amount} more, the least on the path. Now it is full.`;
  return [{ id: `push ${step}`, kind: "push", at, reveal: { step, move: null }, text, options, answer, why, marks: [] }];
}
