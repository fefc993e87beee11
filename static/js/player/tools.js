// The toolbar's plain tools: edit a copy, leave an embed, and show the side panel.
import { h } from "../lib/dom.js";
import { icon } from "../lib/widgets.js";
import { editCopy } from "./drawing-notes.js";

/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/** On a narrower screen the drawing needs all the width, so the panel starts closed. */
const ROOM_FOR_PANEL = "(min-width: 70rem)";

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const { panel, boot, online } = slots;
  if (boot.embed) {
    const link = h("a", { class: "button quiet", target: "_blank" }, icon("open"), h("span", {}, "Open"));
    const point = () => (link.href = `${location.pathname.replace(/\/embed\/(?=[^/]*$)/, "/s/")}#step=${player.step}`);
    player.on("step", point);
    point();
    slots.toolbar.append(link);
  } else if (online) {
    slots.tool({ icon: "edit", label: "Edit", key: "e", inOpening: true, run: () => editCopy(slots) });
  }
  const theme = document.getElementById("theme");
  if (theme) player.keys.add({ keys: ["l"], label: "Light or dark", group: "Tools", run: () => theme.click() });
  const run = () => (panel.current ? panel.close() : panel.open());
  const toggle = slots.tool({ icon: "panel", label: "Side panel", key: "i", inOpening: true, run });
  toggle.classList.add("minor", "last");
  toggle.ariaExpanded = "false";
  panel.on("change", (name) => (toggle.ariaExpanded = String(name !== null)));
  if (!panel.current && !boot.embed && matchMedia(ROOM_FOR_PANEL).matches) panel.open();
}
