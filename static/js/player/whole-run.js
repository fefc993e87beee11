// A large run starts with its opening. This fetches the whole run, and says what is waiting for it.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { pause } from "../lib/slices.js";
import { notice } from "../lib/widgets.js";
import { fetchWholeRun } from "./source.js";
import { traceIndexOf } from "./trace-index.js";

/** @import { PlayerData } from "../lib/types.js" */
/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/** @param {Player} player */
function statusOf({ awaited }) {
  if (awaited.step) return `Loading step ${awaited.step.number}…`;
  return awaited.selection ? "Loading this arc’s explanation…" : "Loading the later steps…";
}

/** Waits for the first frame, which a large stage draws in a later task. A hidden tab paints none. @param {Player} player */
async function painted({ stage }) {
  if (document.hidden) return;
  do await new Promise(requestAnimationFrame);
  while (stage.svg.hasAttribute("data-moving"));
  await new Promise((done) => setTimeout(done));
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  if (player.complete) return;
  const status = h("p", { id: "loading", role: "status" }, statusOf(player));
  const failure = h("div");
  const loading = new AbortController();
  find("#scene", HTMLElement).append(status);
  slots.notices.append(failure);

  const fetchAndLoad = () => {
    if (failure.contains(document.activeElement)) player.stage.svg.focus({ preventScroll: true });
    failure.replaceChildren();
    status.hidden = false;
    fetchWholeRun(slots.runInput, loading.signal).then(load, fail);
  };
  /** @param {PlayerData} data */
  const load = async (data) => {
    // The features would build the index during the load, and together the two would freeze the page.
    traceIndexOf(data);
    await pause();
    if (!player.complete) player.load(data);
  };
  /** @param {unknown} error */
  const fail = (error) => {
    const again = h("button", { type: "button", class: "small", onclick: fetchAndLoad }, "Try again");
    failure.append(notice("error", `Only the first steps of this run could be loaded. ${messageOf(error)}`, again));
    status.hidden = true;
  };
  player.on("wait", () => (status.textContent = statusOf(player)));
  // A redrawn run may arrive first.
  player.on("load", () => {
    loading.abort();
    status.remove();
    failure.remove();
  });
  painted(player).then(fetchAndLoad);
}
