// Where the page's player data comes from: the page itself, a route, or the graph that the editor left.
import { messageOf, parseExactly, requestJson, url } from "../lib/api.js";
import { embedded } from "../lib/dom.js";
import { addressedRun } from "../lib/private-address.js";
import { formOf, runInputOf } from "../lib/run-input.js";

/** @import { RunInput } from "../lib/run-input.js" */
/** @import { Boot, Opening, PlayerData } from "../lib/types.js" */

/** @type {Boot} */
export const boot = embedded("boot") ?? { data_url: null, embed: false, place: null, first: null, last: null };

const route = boot.data_url?.slice(url("").length);

/** Gives an opening a step for each outline, so that the controls see the run at its full length. @type {(data: PlayerData | Opening) => PlayerData} */
function withLaterSteps(data) {
  if (!("later_steps" in data)) return data;
  const untold = { key: "", component: null, start: 0, end: 0, text: "…", why: "", lemma: null, proof: null };
  const outlines = data.later_steps.outlines.map((outline) => ({ ...untold, ...outline }));
  const steps = data.trace.steps.concat(data.later_steps.order.map((index) => outlines[index]));
  return { ...data, trace: { ...data.trace, steps } };
}

/** @returns {Promise<{data: PlayerData, runInput: RunInput, online: boolean}>} */
async function fetchData() {
  const offline = parseExactly(document.getElementById("player-data")?.textContent ?? "null");
  if (offline) return { data: offline, runInput: runInputOf(offline), online: false };
  if (route) {
    const data = await requestJson(boot.opening ? `${route}?opening=true` : route);
    return { data: withLaterSteps(data), runInput: runInputOf(data), online: true };
  }
  const runInput = await addressedRun();
  const data = await requestJson("/ui/show", { form: formOf(runInput, { opening: true }) });
  return { data: withLaterSteps(data), runInput, online: true };
}

/**
 * The run that an opening is the start of. The request stands alone, so any server process can answer it.
 * @type {(runInput: RunInput, signal: AbortSignal) => Promise<PlayerData>}
 */
export function fetchWholeRun(runInput, signal) {
  return route ? requestJson(route, { signal }) : requestJson("/ui/show", { form: formOf(runInput), signal });
}

/** The page loads this module first, so that the server works while the other modules load. */
export const arrival = fetchData().catch((error) => ({ problem: messageOf(error) }));
