// Where the page's player data comes from: the page itself, a route, or the graph that the editor left.
import { messageOf, parseExactly, requestJson, url } from "../lib/api.js";
import { embedded } from "../lib/dom.js";
import { addressedRun } from "../lib/private-address.js";
import { formOf, runInputOf } from "../lib/run-input.js";

/** @import { RunInput } from "../lib/run-input.js" */
/** @import { Boot, Figure, PlayerData } from "../lib/types.js" */

/** With so many arcs a run takes seconds, and the drawing alone comes much sooner. */
const FEWEST_ARCS_PREVIEWED = 5000;

/** @type {Boot} */
export const boot = embedded("boot") ?? { data_url: null, embed: false, place: null, first: null, last: null };

/** @type {(drawing: {graph: PlayerData["input"], figure: Figure}) => void} */
let deliverPreview;
/** The drawing of a large graph, if it arrives before the run. Otherwise it never settles. */
export const preview = /** @type {Promise<Parameters<typeof deliverPreview>[0]>} */ (new Promise((resolve) => (deliverPreview = resolve)));

/** @param {RunInput} runInput */
async function fetchRun(runInput) {
  const form = formOf(runInput);
  const previewing = new AbortController();
  const { edges = [] } = /** @type {{edges?: unknown[]}} */ (runInput.graph);
  if (edges.length >= FEWEST_ARCS_PREVIEWED) {
    // Whatever is wrong with the graph, the run reports it too.
    requestJson("/ui/read", { form, signal: previewing.signal }).then(deliverPreview, () => {});
  }
  try {
    return await requestJson("/ui/show", { form });
  } finally {
    previewing.abort();
  }
}

/** @returns {Promise<{data: PlayerData, runInput: RunInput, online: boolean}>} */
async function fetchData() {
  const offline = parseExactly(document.getElementById("player-data")?.textContent ?? "null");
  if (offline) return { data: offline, runInput: runInputOf(offline), online: false };
  if (boot.data_url) {
    const data = await requestJson(boot.data_url.slice(url("").length));
    return { data, runInput: runInputOf(data), online: true };
  }
  const runInput = await addressedRun();
  return { data: await fetchRun(runInput), runInput, online: true };
}

/** The page loads this module first, so that the server works while the other modules load. */
export const arrival = fetchData().catch((error) => ({ problem: messageOf(error) }));
