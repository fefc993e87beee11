// Lays an explanation over the player's drawing, which waits beneath it unchanged.
import { find } from "../../lib/dom.js";
import { Exhibit, viewFor } from "./exhibit.js";

/** @import { Player } from "../../player/player.js" */
/** @import { View } from "../../stage/view.js" */
/** @import { Box } from "../../lib/types.js" */
/** @import { Picture } from "./sketch.js" */

export class Cover {
  /** @type {{view: View, following: boolean} | null} The player's camera, while it is covered. */
  #parked = null;
  #board = find("#board", HTMLElement);
  #player;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.exhibit = new Exhibit(player);
    const { stage, caption, legend } = this.exhibit;
    for (const part of [caption, legend]) part.classList.add("of-cover");
    // The camera's keys and buttons move the player's stage. It shares this one's view, and passes them on.
    const share = () => this.#parked && (player.stage.view = viewFor(stage.view, player.stage));
    stage.on("draw", share);
    stage.on("steer", share);
    player.stage.on("steer", (view) => this.#parked && stage.steer(viewFor(view, stage)));
  }

  get isOpen() {
    return this.#parked !== null;
  }

  /** @type {(picture: Picture, box: Box | null) => void} */
  open(picture, box) {
    const { stage, scene, caption, legend } = this.exhibit;
    const beneath = this.#player.stage;
    if (!this.#parked) {
      const { view } = beneath;
      beneath.svg.after(scene);
      this.#board.append(caption, legend);
      this.#board.classList.add("covered");
      this.exhibit.reset();
      // The flight starts from what was on the screen.
      stage.steer(viewFor(view, stage));
      this.#parked = { view, following: this.#player.settings.following };
    }
    this.exhibit.show(picture, box);
  }

  close() {
    if (!this.#parked) return;
    const [player, { view, following }, { scene, caption, legend }] = [this.#player, this.#parked, this.exhibit];
    const focused = scene.contains(document.activeElement);
    this.#parked = null;
    for (const part of [scene, caption, legend]) part.remove();
    this.#board.classList.remove("covered");
    if (following) player.set({ following });
    else player.stage.steer(viewFor(view, player.stage));
    if (focused) player.stage.svg.focus({ preventScroll: true });
  }
}
