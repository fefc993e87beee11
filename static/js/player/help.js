// The dialog that lists every key.
import { h } from "../lib/dom.js";
import { openDialog } from "../lib/widgets.js";

/** @import { Binding } from "./keys.js" */
/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/** @type {Record<string, string>} */
const NAMES = { " ": "Space", ArrowLeft: "←", ArrowRight: "→", Escape: "Esc", "-": "−" };

/** @param {string[]} keys */
function caps(keys) {
  if (keys[0].startsWith("Shift+Arrow")) return ["Shift", "arrows"];
  if (keys.includes("ArrowUp")) return ["arrows"];
  return keys.map((key) => NAMES[key] ?? (key.length > 1 ? key : key.toUpperCase()));
}

/** @type {(bindings: Omit<Binding, "run">[], firstGroups?: string[]) => void} */
export function showKeys(bindings, firstGroups = []) {
  const groups = [...new Set([...firstGroups, ...bindings.map(({ group }) => group)])].map((name) => {
    const rows = bindings
      .filter(({ group }) => group === name)
      .flatMap(({ keys, label }) => [h("dt", {}, label), h("dd", {}, caps(keys).map((cap) => h("kbd", {}, cap)))]);
    return h("div", {}, h("h3", { class: "eyebrow" }, name), h("dl", {}, rows));
  });
  openDialog("Keys", h("div", { class: "keys", tabindex: 0, role: "group", "aria-label": "Keys" }, groups));
}

/** @type {(player: Player, slots: Slots) => void} */
export function install({ keys }, slots) {
  const run = () => showKeys(keys.bindings, ["Move", "Play"]);
  slots.tool({ icon: "keyboard", label: "Keys", key: "?", inOpening: true, run }).classList.add("minor", "for-keyboards");
}
