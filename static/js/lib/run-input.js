// A graph with the options of its run: what one page passes to another, and what the server is sent.
import { url } from "./api.js";
import { store, stored } from "./browser-store.js";
import { lookUpCodes } from "./notes.js";

/** @import { Note, PlayerData } from "./types.js" */

/**
 * @typedef {object} RunInput
 * @property {object} graph Node-link JSON, with its terminals.
 * @property {Record<string, string | number | boolean>} options Form fields: reduction, redraw.
 * @property {string} [title]
 * @property {Note[]} [notes] What reading the file assumed, which `graph` no longer shows.
 */

/**
 * Stores the input under the page's name, and goes to that page.
 * @param {"play" | "editor"} page
 * @param {RunInput} runInput
 */
export async function openInPage(page, runInput) {
  await store(page, runInput);
  location.assign(url(`/${page}`));
}

/**
 * The input that was stored for a page. Earlier releases stored its notes as bare `warnings`.
 * @param {"play" | "editor"} page
 * @returns {Promise<RunInput | undefined>}
 */
export async function storedRunInput(page) {
  const found = await stored(page);
  if (!found?.warnings) return found;
  const { warnings, ...runInput } = found;
  return { ...runInput, notes: warnings.map(await lookUpCodes(warnings)) };
}

/**
 * @param {PlayerData} data
 * @returns {RunInput}
 */
export function runInputOf(data) {
  return { graph: data.input, options: { reduction: data.reduction }, notes: data.notes };
}

/**
 * The form that the solve, show, search, share and export routes take.
 * @param {RunInput} runInput
 * @param {RunInput["options"]} [more]
 */
export function formOf(runInput, more = {}) {
  const form = new FormData();
  form.set("file", new Blob([JSON.stringify(runInput.graph)]), "graph.json");
  for (const [name, value] of Object.entries({ ...runInput.options, ...more })) {
    form.set(name, String(value));
  }
  return form;
}
