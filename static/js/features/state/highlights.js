// Transient marks on the prepared network, which the drawing and the unrolled view both show.
import { Emitter } from "../../lib/emitter.js";
import { once } from "../../player/trace-index.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Mark } from "../../lib/types.js" */

/** @typedef {{change: string}} Events */

/** @extends {Emitter<Events>} */
class Highlights extends Emitter {
  /** @type {Map<string, Mark[]>} */
  marks = new Map();
  /** @type {number[]} The arcs that bear the letters of a question. */
  lettered = [];
  #player;

  /** @param {Player} player */
  constructor(player) {
    super();
    this.#player = player;
  }

  /** @type {(name: string, marks: Mark[]) => void} */
  set(name, marks) {
    this.marks.set(name, marks);
    this.#player.stage.overlay(name, marks);
    this.emit("change", name);
  }
}

export const highlightsOf = once((/** @type {Player} */ player) => new Highlights(player));
