// A graph with the options of its run: what one page passes to another, and what the server is sent.

/** @import { Note, PlayerData } from "./types.js" */

/**
 * @typedef {object} RunInput
 * @property {object} graph Node-link JSON, with its terminals.
 * @property {Record<string, string | number | boolean>} options Form fields: reduction, redraw.
 * @property {string} [title]
 * @property {string} [document] The id of the editor's document that it was copied from.
 * @property {Note[]} [notes] What reading the file assumed, which `graph` no longer shows.
 */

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
