// The flow chapter's primal tree and dual tree, which are drawn only on request.

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  let wanted = false;
  const run = () => {
    player.frames.showsTrees = wanted = !wanted;
    player.go(player.step, player.move);
  };
  const button = slots.tool({ icon: "tree", label: "Trees", key: "t", run });
  const refresh = () => {
    const { kind } = player.steps[player.step];
    button.hidden = !(kind === "augment" || (kind === "dual_loop" && player.move !== null));
    button.ariaPressed = String(wanted);
  };
  player.on("load", () => (player.frames.showsTrees = wanted));
  player.on("step", refresh);
  refresh();
}
