// The course of predict mode: which question is open, what is chosen, and the score.
import { Emitter } from "../../lib/emitter.js";
import { questionsOf } from "./questions.js";

/** @import { Moment, Player } from "../../player/player.js" */
/** @import { Question } from "./questions.js" */

/** @typedef {"right" | "wrong" | "skipped"} Outcome */
/** @typedef {{question: Question, chosen: Set<number>, outcome: Outcome | null}} Round */
/** @typedef {{change: null}} Events */

/** @extends {Emitter<Events>} */
export class Quiz extends Emitter {
  /** @type {Round | null} */
  round = null;
  /** @type {Map<string, Outcome>} Only a first try counts. */
  #outcomes = new Map();
  /** The question whose answer has just been shown, which a step forward may pass. */
  #passed = "";
  #player;

  /** @param {Player} player */
  constructor(player) {
    super();
    this.#player = player;
    player.on("step", () => {
      this.#passed = "";
      if (this.round) this.#open(null);
    });
  }

  get score() {
    const outcomes = [...this.#outcomes.values()];
    const [right, wrong, skipped] = ["right", "wrong", "skipped"].map((it) => outcomes.filter((o) => o === it).length);
    return { right, answered: right + wrong, skipped };
  }

  reset() {
    this.#outcomes.clear();
    this.#passed = "";
    this.#open(null);
  }

  /**
   * Stops a step forward at the first question on its way. At an open question, forward means
   * "show me", so that a clicker's one button both asks and reveals.
   * @param {Moment} next
   * @param {import("../../player/grains.js").Grain} grain
   */
  hold(next, grain) {
    const player = this.#player;
    if (this.round && !this.round.outcome) {
      this.close(this.round.chosen.size > 0);
      return true;
    }
    // A jump to the next chapter asks nothing.
    if (grain === "chapter" && next.step > player.step + 1) return false;
    /** @param {Moment} moment */
    const tick = ({ step, move }) => {
      const shot = player.data.scene.shots[step];
      return move === null ? shot.tick : shot.tick - shot.moves + move;
    };
    const question = questionsOf(player, next.step).find(
      ({ id, at }) => id !== this.#passed && tick(player) <= tick(at) && tick(at) < tick(next),
    );
    if (!question) return false;
    player.go(question.at.step, question.at.move);
    this.#open({ question, chosen: new Set(), outcome: null });
    return true;
  }

  /** Answers with an option or, where several may be right, marks or unmarks it. @param {number} option */
  choose(option) {
    const { round } = this;
    if (!round || round.outcome || !round.question.options[option]) return;
    if (!round.chosen.delete(option)) round.chosen.add(option);
    if (round.question.kind === "useless") this.emit("change", null);
    else this.close(true);
  }

  /** Shows the answer. @param {boolean} answered False skips the question. */
  close(answered) {
    if (!this.round || this.round.outcome) return;
    const { question, chosen } = this.round;
    const right = question.options.every((option, i) => option.right === chosen.has(i));
    const outcome = !answered ? "skipped" : right ? "right" : "wrong";
    if (!this.#outcomes.has(question.id)) this.#outcomes.set(question.id, outcome);
    this.#player.go(question.reveal.step, question.reveal.move);
    this.#passed = question.id;
    this.#open({ question, chosen: answered ? chosen : new Set(), outcome });
  }

  /** @param {Round | null} round */
  #open(round) {
    this.round = round;
    this.emit("change", null);
  }
}
