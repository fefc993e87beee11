// Lays an explanation over the player's drawing, which waits beneath it unchanged.
import { find } from "../../lib/dom.js";
import { GraphPanel, viewFor } from "./graph-panel.js";

/** @import { Player } from "../../player/player.js" */
/** @import { View } from "../../stage/view.js" */
/** @import { Box } from "../../lib/types.js" */
/** @import { Picture } from "./picture-builder.js" */

export class ExplanationOverlay {
  /** @type {{view: View, following: boolean} | null} The player's camera, while the overlay is open. */
  #savedCamera = null;
  #viewer = find("#viewer", HTMLElement);
  #player;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.panel = new GraphPanel(player);
    const { stage, caption, legend } = this.panel;
    for (const part of [caption, legend]) part.classList.add("of-overlay");
    // The camera's keys and buttons move the player's stage. It shares this one's view, and passes them on.
    const share = () => this.#savedCamera && (player.stage.view = viewFor(stage.view, player.stage));
    stage.on("draw", share);
    stage.on("steer", share);
    player.stage.on("steer", (view) => this.#savedCamera && stage.steer(viewFor(view, stage)));
  }

  get isOpen() {
    return this.#savedCamera !== null;
  }

  /** @type {(picture: Picture, box: Box | null) => void} */
  open(picture, box) {
    const { stage, scene, caption, legend } = this.panel;
    const beneath = this.#player.stage;
    if (!this.#savedCamera) {
      const { view } = beneath;
      beneath.svg.after(scene);
      this.#viewer.append(caption, legend);
      this.#viewer.classList.add("overlaid");
      this.panel.reset();
      // The camera starts from what was on the screen.
      stage.steer(viewFor(view, stage));
      this.#savedCamera = { view, following: this.#player.settings.following };
    }
    this.panel.show(picture, box);
  }

  close() {
    if (!this.#savedCamera) return;
    const [player, { view, following }, { scene, caption, legend }] = [this.#player, this.#savedCamera, this.panel];
    const focused = scene.contains(document.activeElement);
    this.#savedCamera = null;
    for (const part of [scene, caption, legend]) part.remove();
    this.#viewer.classList.remove("overlaid");
    if (following) player.set({ following });
    else player.stage.steer(viewFor(view, player.stage));
    if (focused) player.stage.svg.focus({ preventScroll: true });
  }
}
