// The toolbar's Share and Export.
import { openExport } from "./export.js";
import { openShare } from "./link.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  if (slots.boot.embed) return;
  if (slots.online) slots.tool({ icon: "share", label: "Share", key: "s", inOpening: true, run: () => openShare(player, slots) });
  slots.tool({ icon: "download", label: "Export", key: "d", run: () => openExport(player, slots) });
}
