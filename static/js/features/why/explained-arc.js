// Which arc is being explained. Choosing an arc opens its explanation, and stepping on puts it away.
import { Emitter } from "../../lib/emitter.js";
import { once } from "../../player/trace-index.js";
import { boxOf } from "../../stage/curves.js";
import { ExplanationOverlay } from "./overlay.js";
import { explain } from "./explain.js";
import { graphsOf } from "./graphs.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Thing } from "../../lib/types.js" */
/** @import { Explanation } from "./explain.js" */
/** @import { Side } from "./graphs.js" */
/** @import { Picture } from "./picture-builder.js" */

/** @typedef {{change: null}} Events */

/** @extends {Emitter<Events>} */
class ExplainedArc extends Emitter {
  /** @type {Explanation & {thing: Thing} | null} */
  current = null;
  /** @type {Partial<Record<Side, Picture>>} */
  pictures = {};
  /** With both graphs on the screen, each shows its own explanation, and the overlay is the given graph's. */
  paired = false;
  #player;
  #moment = "";

  /** @param {Player} player */
  constructor(player) {
    super();
    this.#player = player;
    this.overlay = new ExplanationOverlay(player);
    // New player data selects the same arc again, which is no request to see it.
    let loading = false;
    player.on("load", () => {
      loading = true;
      queueMicrotask(() => (loading = false));
    });
    player.on("select", (thing) => (!loading || this.current) && this.#explain(thing, !loading));
    player.on("step", () => this.current && this.#now() !== this.#moment && this.dismiss());
  }

  /** Puts the explanation away, and leaves its arc selected. */
  dismiss() {
    this.#explain(null, false);
  }

  #now() {
    return `${this.#player.step} ${this.#player.move}`;
  }

  /** @type {(thing: Thing | null, aim: boolean) => void} */
  #explain(thing, aim) {
    const { data, settings } = this.#player;
    if (thing?.kind !== "arc" && !this.current) return;
    this.current = thing?.kind === "arc" ? { ...explain(data, thing.graph, thing.index), thing } : null;
    this.pictures = {};
    this.#moment = this.#now();
    if (this.current) {
      const { thing: asked, picture } = this.current;
      if (settings.playing) this.#player.set({ playing: false });
      this.pictures[asked.graph] = picture;
      const side = asked.graph === "input" ? "prepared" : "input";
      const graphs = graphsOf(data);
      const counterpart = graphs.arcIn(asked, side);
      if (this.paired && counterpart !== null) {
        const turned = graphs.arcs[side === "prepared" ? counterpart : asked.index].reversed;
        this.pictures[side] = explain(data, side, counterpart, turned ? "its reverse" : undefined).picture;
      }
    }
    const picture = this.paired ? this.pictures.input : this.current?.picture;
    if (picture) this.overlay.open(picture, aim || !this.overlay.isOpen ? boxOf(Object.values(this.pictures).map(({ box }) => box)) : null);
    else this.overlay.close();
    this.emit("change", null);
  }
}

export const explainedArcOf = once((/** @type {Player} */ player) => new ExplainedArc(player));
