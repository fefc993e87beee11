// Where the page's player data comes from: the page itself, a route, or the graph that the editor left.
import { messageOf, parseExactly, requestJson, url } from "../lib/api.js";
import { embedded } from "../lib/dom.js";
import { addressedRun } from "../lib/private-address.js";
import { formOf, runInputOf } from "../lib/run-input.js";

/** @import { RunInput } from "../lib/run-input.js" */
/** @import { Boot, PlayerData } from "../lib/types.js" */

/** @type {Boot} */
export const boot = embedded("boot") ?? { data_url: null, embed: false, place: null, first: null, last: null };

/** @returns {Promise<{data: PlayerData, runInput: RunInput, online: boolean}>} */
async function fetchData() {
  const offline = parseExactly(document.getElementById("player-data")?.textContent ?? "null");
  if (offline) return { data: offline, runInput: runInputOf(offline), online: false };
  if (boot.data_url) {
    const data = await requestJson(boot.data_url.slice(url("").length));
    return { data, runInput: runInputOf(data), online: true };
  }
  const runInput = await addressedRun();
  return { data: await requestJson("/ui/show", { form: formOf(runInput) }), runInput, online: true };
}

/** The page loads this module first, so that the server works while the other modules load. */
export const arrival = fetchData().catch((error) => ({ problem: messageOf(error) }));
