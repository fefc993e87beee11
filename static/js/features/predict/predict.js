// Predict mode: before a reveal, the learner says what comes next, and gets the reason and a score.
import { h } from "../../lib/dom.js";
import { boxOf, lengthOf } from "../../stage/curves.js";
import { keyName } from "../../stage/gestures.js";
import { highlightsOf } from "../state/highlights.js";
import { toast } from "../../lib/widgets.js";
import { card } from "./card.js";
import { LETTERS, Letters } from "./letters.js";
import { Quiz } from "./quiz.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */
/** @import { Mark, Thing } from "../../lib/types.js" */
/** @import { Round } from "./quiz.js" */

/** An option that is fewer pixels long cannot be clicked, so the camera comes nearer. */
const SHORTEST_OPTION = 16;

/** @param {Round | null} round */
const arcsOf = (round) => round?.question.options.flatMap(({ arc }) => arc ?? []) ?? [];

/** @type {(round: Round | null) => Mark[]} */
function marksOf(round) {
  if (!round) return [];
  const { question, chosen, outcome } = round;
  const arcs = arcsOf(round);
  /** @type {(kind: Mark["kind"], style: string, keep: (right: boolean, picked: boolean) => boolean) => Mark} */
  const mark = (kind, style, keep) => ({ kind, style, items: arcs.filter((_, i) => keep(question.options[i].right, chosen.has(i))) });
  if (!outcome) return [...question.marks, mark("band", "offered", () => true), mark("band", "chosen", (_, picked) => picked)];
  if (question.kind !== "useless") return [mark("band", "right", (right) => right), mark("band", "wrong", (right, picked) => picked && !right)];
  // The line tells an arc's verdict, and the band tells whether the learner got it right.
  return [
    mark("line", "useless-bold", (useless) => useless),
    mark("line", "useful-bold", (useless) => !useless),
    mark("band", "right", (useless, picked) => useless && picked),
    mark("band", "wrong", (useless, picked) => outcome === "wrong" && useless !== picked),
  ];
}

/** Moves the camera only if some option is out of sight or too small. @type {(player: Player, arcs: number[]) => void} */
function bringIntoView({ stage }, arcs) {
  const { view } = stage;
  const curves = arcs.map((arc) => stage.figure.curves[arc]);
  const [left, bottom, right, top] = boxOf(curves);
  const [[x0, y0], [x1, y1]] = [view.toScreen([left, top]), view.toScreen([right, bottom])];
  const inSight = x0 >= 0 && y0 >= 0 && x1 <= view.width && y1 <= view.height;
  if (inSight && curves.every((curve) => lengthOf(curve) * view.scale >= SHORTEST_OPTION)) return;
  const around = Math.max(right - left, top - bottom) / 3;
  stage.fit([left - around, bottom - around, right + around, top + around]);
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const quiz = new Quiz(player);
  const { element, live } = card(player, quiz);
  const letters = new Letters(player.stage, (index) => player.intercept?.(player.thingAt({ kind: "arc", index })));
  const score = h("span", { class: "score", hidden: true });
  slots.prompt.append(element);
  slots.status.append(score, live);
  const asking = () => quiz.round?.outcome === null;

  /** While a question is open a click selects nothing, since a selected arc tells its verdict.
   * @param {Thing | null} thing */
  const intercept = (thing) => {
    if (thing?.kind === "arc") quiz.choose(arcsOf(quiz.round).indexOf(thing.index));
    return true;
  };
  /** @type {Round | null} */
  let shown = null;
  quiz.on("change", () => {
    const { round } = quiz;
    const { right, answered, skipped } = quiz.score;
    score.textContent = answered || skipped ? `${right} of ${answered} right` : "0 right";
    if (skipped) score.append(h("span", { class: "skips" }, `, ${skipped} skipped`));
    if (round && round !== shown) {
      if (!round.outcome) player.select(null);
      // The answer too, since showing it sends the camera back to the step's own view.
      if (arcsOf(round).length) bringIntoView(player, arcsOf(round));
    }
    shown = round;
    player.intercept = asking() ? intercept : null;
    highlightsOf(player).lettered = arcsOf(round);
    highlightsOf(player).set("predict", marksOf(round));
    letters.show(arcsOf(round));
  });

  // The letters answer an open question, whatever else they stand for.
  /** @param {KeyboardEvent} event */
  const answer = (event) => {
    const { target } = event;
    if (!quiz.round || !(target instanceof Element) || target.closest("dialog, textarea, select, input:not([type=range])")) return;
    const key = keyName(event);
    const option = key.length === 1 ? LETTERS.indexOf(key.toUpperCase()) : -1;
    if (option >= 0) quiz.choose(option);
    else if (key !== "Enter" || target !== element) return;
    else if (!asking()) player.advance(1);
    else if (quiz.round.question.kind === "useless") quiz.close(true);
    event.preventDefault();
  };
  document.addEventListener("keydown", answer, { capture: true });

  /** @type {HTMLElement | undefined} */
  let introduction;
  const run = () => {
    const on = document.documentElement.classList.toggle("predicting");
    button.ariaPressed = String(on);
    score.hidden = !on;
    player.hold = on ? (next, grain) => quiz.hold(next, grain) : null;
    quiz.reset();
    // Whatever would give an answer away looks at `hold` on each step.
    player.go(player.step, player.move);
    if (!on) introduction?.remove();
    introduction ??= toast("info", "Step forward. Before each choice, the player asks what you expect.");
  };
  const button = slots.tool({ icon: "question", label: "Predict", key: "p", run });
  button.ariaPressed = "false";
}
