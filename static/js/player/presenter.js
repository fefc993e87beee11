// Presenter mode: full screen, large type and heavy lines.

/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

const WEIGHT = 1.5;

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const page = document.documentElement;
  /** @type {string | null} */
  let tab = null;

  /** @param {boolean} on */
  const present = (on) => {
    if (on === page.classList.contains("presenting")) return;
    page.classList.toggle("presenting", on);
    button.ariaPressed = String(on);
    if (on) {
      tab = slots.panel.current;
      slots.panel.close();
      // Where full screen is refused, as on an iPhone, the window itself will do.
      page.requestFullscreen?.().catch(() => {});
    } else {
      if (tab) slots.panel.open(tab);
      if (document.fullscreenElement) document.exitFullscreen();
    }
    player.stage.setWeight(on ? WEIGHT : 1);
  };
  const run = () => present(!page.classList.contains("presenting"));
  const button = slots.tool({ icon: "present", label: "Present", key: "f", inOpening: true, run });
  button.ariaPressed = "false";
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
}
