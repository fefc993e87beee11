// One attempt at an exercise: it grades each move, and says what to show. It needs no browser.
// core/practice/exercise.py explains the fields of an exercise.

/** @import { Mark } from "../lib/types.js" */
/** @import { NamedFigure } from "../stage/projection.js" */

/** @typedef {Mark & {legend?: string}} StillMark */
/** @typedef {{text: string, marks: StillMark[]}} Explanation */
/** @typedef {{text: string, right: boolean, arcs: number[], vertices: number[], why: Explanation}} Option */
/**
 * @typedef {{kind: "one" | "many" | "number", prompt: string, marks: StillMark[], options: Option[],
 *   why: string, otherwise?: Explanation}} Move
 */
/** @typedef {{task: string, figure: NamedFigure, marks: StillMark[], moves: Move[], answer: Explanation}} Exercise */
/** @typedef {"clean" | "corrected" | "shown"} Outcome Solved without a mistake, solved after some, or given up. */
/** @typedef {Explanation & {tone: "right" | "wrong" | "hint", heading: string}} Feedback */

/** Draws options in a style. @type {(options: Option[], style: string, legend?: string) => StillMark[]} */
export function optionMarks(options, style, legend) {
  return [
    { kind: "band", style, legend, items: options.flatMap(({ arcs }) => arcs) },
    { kind: "badge", style, legend, items: options.flatMap(({ arcs, vertices }) => (arcs.length ? [] : vertices)) },
  ];
}

export class Attempt {
  /** The number of the move that is asked. */
  index = 0;
  mistakes = 0;
  /** @type {Set<Option>} What is marked so far in a "many" move. */
  marked = new Set();
  /** @type {Feedback | null} */
  feedback = null;
  /** @type {Outcome | null} */
  outcome = null;

  /** @param {Exercise} exercise */
  constructor(exercise) {
    this.exercise = exercise;
  }

  /** @returns {Move | null} */
  get move() {
    return this.outcome ? null : this.exercise.moves[this.index];
  }

  /** The picture as it is now. */
  get marks() {
    const { exercise, move, feedback } = this;
    if (!move) return [...exercise.marks, ...exercise.answer.marks];
    // While a mistake is explained, the other marked options would only hide the explanation.
    const marked = feedback?.tone === "wrong" ? [] : optionMarks([...this.marked], "chosen", "marked by you");
    return [...exercise.marks, ...move.marks, ...marked, ...(feedback?.marks ?? [])];
  }

  /** Answers with an option or, in a "many" move, marks or unmarks it. @param {Option} option */
  choose(option) {
    if (this.move?.kind === "many") {
      if (!this.marked.delete(option)) this.marked.add(option);
      this.feedback = null;
    } else if (option.right) this.#advance();
    else this.#mistake("Not quite.", option, optionMarks([option], "wrong", "your choice"));
  }

  /** Grades what is marked in a "many" move, and explains the first mistake. */
  check() {
    const mistaken = this.move?.options.filter((option) => option.right !== this.marked.has(option)) ?? [];
    if (!mistaken.length) return this.#advance();
    // Wrong marks and missing ones are counted apart, so that no count exceeds what the student did.
    const wrong = mistaken.filter((option) => !option.right);
    const [first, { length }] = [wrong[0] ?? mistaken[0], wrong.length ? wrong : mistaken];
    const more = length > 1 ? " The picture points out only one of them." : "";
    if (first.right) return this.#mistake(length > 1 ? `${length} marks are missing.` : "One mark is missing.", first, optionMarks([first], "asked", "you missed this"), more);
    const heading = this.marked.size === 1 ? "Your mark is wrong." : length > 1 ? `${length} of your marks are wrong.` : "One of your marks is wrong.";
    const missing = mistaken.length - wrong.length;
    const also = missing ? ` Also, ${missing > 1 ? `${missing} marks are` : "one mark is"} missing.` : "";
    this.#mistake(heading, first, optionMarks([first], "wrong", "marked by mistake"), more + also);
  }

  /** Grades what is typed in a "number" move. @param {string} typed */
  enter(typed) {
    // A position may be typed as it is drawn, with its sign.
    const digits = typed.trim().replace(/^@\s*/, "");
    if (!/^-?\d+(\.\d+)?$/.test(digits)) return this.hint("Type a number.");
    const option = this.move?.options.find(({ text }) => Number(text) === Number(digits));
    if (option) return this.choose(option);
    this.mistakes++;
    this.feedback = { tone: "wrong", heading: "Not quite.", text: "", marks: [], ...this.move?.otherwise };
  }

  /** Says something that does not count as a mistake. @param {string} text */
  hint(text) {
    this.feedback = { tone: "hint", heading: "", text, marks: [] };
  }

  showAnswer() {
    this.outcome ??= "shown";
    this.feedback = null;
  }

  #advance() {
    if (!this.move) return;
    this.feedback = { tone: "right", heading: "Right.", text: this.move.why, marks: [] };
    this.marked.clear();
    if (++this.index === this.exercise.moves.length) this.outcome = this.mistakes ? "corrected" : "clean";
  }

  /** @type {(heading: string, option: Option, marks: StillMark[], more?: string) => void} */
  #mistake(heading, { why }, marks, more = "") {
    this.mistakes++;
    this.feedback = { tone: "wrong", heading, text: why.text + more, marks: [...why.marks, ...marks] };
  }
}
