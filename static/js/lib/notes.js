// Notes say what the server assumed or left out. Scripts go by a note's code, never by its text.
import { requestJson } from "./api.js";

/** @import { Note } from "./types.js" */

/** As many as one form may carry. */
export const MOST_NOTES = 100;

/** @type {(...lists: Note[][]) => Note[]} The notes in order, each text once. */
export const mergeNotes = (...lists) => [...new Map(lists.flat().map((note) => [note.text, note])).values()];

/**
 * Asks the server for the codes of bare sentences, which earlier releases stored in the browser.
 * If it cannot answer, the sentences are still shown, under the code "other".
 * @param {string[]} sentences
 * @returns {Promise<(text: string) => Note>}
 */
export async function lookUpCodes(sentences) {
  const distinct = [...new Set(sentences)];
  /** @type {Map<string, Note>} */
  const notes = new Map();
  for (let start = 0; start < distinct.length; start += MOST_NOTES) {
    const form = new FormData();
    for (const text of distinct.slice(start, start + MOST_NOTES)) form.append("warnings", text);
    for (const note of await requestJson("/ui/notes", { form }).catch(() => [])) notes.set(note.text, note);
  }
  return (text) => notes.get(text) ?? { code: "other", text };
}
