// Passes a graph between the editor and the player. The address names what is stored, so each tab keeps its own.
import { url } from "./api.js";
import { keysUnder, newId, resultOf, store, stored, transact } from "./browser-store.js";
import { lookUpCodes } from "./notes.js";

/** @import { RunInput } from "./run-input.js" */

/** For each document. A run is only a copy of one version of it, so old runs can go. */
const MOST_RUNS = 20;

export const NOT_IN_THIS_BROWSER =
  "This address is private: it opens a graph only in the browser that made it, and this browser does not have that graph. " +
  "To pass a graph on, run it in that browser and press Share, which makes a link that anyone can open.";

/** @param {string} name */
export const addressField = (name) => new URLSearchParams(location.search).get(name);

/** @param {string} id A document's. */
export const editorAddress = (id) => url(`/editor?${new URLSearchParams({ graph: id })}`);

/** The keys of a document's runs. @param {string} id */
export const runsOf = (id) => keysUnder(`run/${id}/`);

/**
 * Stores a copy of the graph, which later edits do not change, and goes to the player.
 * @param {RunInput & {document: string}} runInput
 */
export async function openInPlayer(runInput) {
  // With the time first, the keys sort from old to new.
  const run = Date.now().toString(36) + newId().slice(0, 4);
  await transact("readwrite", async (values) => {
    /** @type {string[]} */
    const earlier = await resultOf(values.getAllKeys(runsOf(runInput.document)));
    for (const key of earlier.slice(0, 1 - MOST_RUNS)) values.delete(key);
    values.put(runInput, `run/${runInput.document}/${run}`);
  });
  location.assign(url(`/play?${new URLSearchParams({ graph: runInput.document, run })}`));
}

/** Earlier releases kept one graph for all tabs, with its notes as bare `warnings`. @returns {Promise<RunInput>} */
async function unaddressedRun() {
  const found = await stored("play");
  if (!found) throw new Error("There is no graph to play yet.");
  const { warnings, ...runInput } = found;
  return warnings ? { ...runInput, notes: warnings.map(await lookUpCodes(warnings)) } : runInput;
}

/** What the player's address names. @returns {Promise<RunInput>} */
export async function addressedRun() {
  const id = addressField("graph");
  const runInput = await (id ? stored(`run/${id}/${addressField("run")}`) : unaddressedRun());
  if (runInput) return addressField("redraw") ? { ...runInput, options: { ...runInput.options, redraw: true } } : runInput;
  const outdated = await stored(`summary/${id}`);
  throw new Error(outdated ? "This run is no longer kept. Its graph is still in My graphs, where you can run it again." : NOT_IN_THIS_BROWSER);
}

/** Makes a reload of this tab, and of no other, show the graph redrawn. */
export function addressAsRedrawn() {
  const address = new URL(location.href);
  address.searchParams.set("redraw", "1");
  history.replaceState(null, "", address);
}

/**
 * Goes to the editor, which opens a file or a copy of a run as a new document.
 * @param {{file: unknown} | {runInput: RunInput, makePlanar?: boolean}} arrival
 */
export async function openInEditor(arrival) {
  const id = newId();
  await store(`arrival/${id}`, arrival);
  location.assign(url(`/editor?open=${id}`));
}
