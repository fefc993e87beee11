// The question and its answer, in the narration's place.
import { h } from "../../lib/dom.js";
import { icon } from "../../lib/widgets.js";
import { LETTERS } from "./letters.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Quiz, Round } from "./quiz.js" */

const OPENINGS = { right: "Right.", wrong: "Not quite.", skipped: "" };

/** The answer in a sentence, and the reasons for it. @param {Round} round */
function explain({ question: { kind, options, answer, why }, chosen }) {
  if (kind !== "useless") return [answer, why];
  const lettered = options.map((option, i) => ({ ...option, letter: LETTERS[i], mistaken: option.right !== chosen.has(i) }));
  const useless = lettered.filter((option) => option.right);
  const letters = new Intl.ListFormat("en-GB").format(useless.map(({ letter }) => letter));
  // One reason is as much as anyone reads here: that of the first mistake, if there is one.
  const told = lettered.find((option) => option.mistaken) ?? useless[0];
  const reason = (told.why ?? "").replace(/^./, (initial) => initial.toLowerCase());
  return [
    useless.length > 1 ? `The useless arcs are ${letters}.` : `The only useless arc is ${letters}.`,
    `Arc ${told.letter} is ${told.right ? "useless" : "useful"}: ${reason}`,
  ];
}

/** @type {(player: Player, quiz: Quiz) => {element: HTMLElement, live: HTMLElement}} */
export function card(player, quiz) {
  const sentence = h("p", { class: "sentence" });
  const grounds = h("p", { class: "grounds" });
  const choices = h("div", { class: "choices" });
  const element = h("div", { class: "predict", role: "group", "aria-label": "Prediction", tabindex: -1, hidden: true });
  element.append(sentence, grounds, choices);
  // A region that has only just appeared is not announced, so this one is always there.
  const live = h("p", { class: "visually-hidden", role: "status" });
  /** @type {Round | null} */
  let shown = null;

  /** @type {(text: string, classes: string, onclick: () => unknown) => HTMLElement} */
  const action = (text, classes, onclick) => h("button", { type: "button", class: `action ${classes}`, onclick }, text);

  /** @param {Round} round */
  const build = ({ question, chosen, outcome }) => {
    const options = question.options.map(({ text, arc, right }, i) => {
      /** @param {boolean} on */
      const point = (on) => () => player.hover(on && arc !== undefined ? player.thingAt({ kind: "arc", index: arc }) : null);
      const pointing = { onpointerenter: point(true), onpointerleave: point(false) };
      const content = [h("kbd", {}, LETTERS[i]), h("span", {}, text)];
      if (!outcome) return h("button", { type: "button", class: "option", onclick: () => quiz.choose(i), ...pointing }, content);
      // Where several are marked, each is judged by itself.
      const several = question.kind === "useless";
      const good = several ? right === chosen.has(i) : right;
      const judged = several ? outcome !== "skipped" : right || chosen.has(i);
      const classes = ["option", judged && (good ? "right" : "wrong"), several && right && "useless"];
      const sign = judged && icon(good ? "check" : "close");
      return h("span", { class: classes.filter(Boolean).join(" "), ...pointing }, content, sign);
    });
    const actions = outcome
      ? [action("Go on", "primary", () => player.advance(1))]
      : [question.kind === "useless" && action("Check", "primary", () => quiz.close(true)), action("Skip", "quiet", () => quiz.close(false))];
    choices.replaceChildren(...options, h("span", { class: "row" }, actions));
  };

  quiz.on("change", () => {
    const { round } = quiz;
    element.hidden = !round;
    if (round && round !== shown) {
      const [text, why] = round.outcome ? explain(round) : [round.question.text, ""];
      const opening = round.outcome ? OPENINGS[round.outcome] : "";
      sentence.replaceChildren(h("b", { class: round.outcome }, opening), ` ${text}`);
      grounds.textContent = why;
      build(round);
      const options = round.outcome ? [] : round.question.options.map((it, i) => `${LETTERS[i]}: ${it.text}.`);
      live.textContent = [opening, text, why, ...options].join(" ").trim();
      // Enter and Space must not reach a button that was clicked earlier.
      element.focus({ preventScroll: true });
    }
    shown = round;
    if (round?.question.kind !== "useless") return;
    choices.querySelectorAll("button.option").forEach((button, i) => (button.ariaPressed = String(round.chosen.has(i))));
  });
  return { element, live };
}
