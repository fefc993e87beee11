// What the editor must know of the server's warnings, which are plain sentences.

/** @import { Graph, Role } from "./graph.js" */

/** The server says this anew for as long as it is so, and the editor shows it on the drawing. @param {string} note */
export const isAboutPlanarity = (note) => note.startsWith("The graph is not planar");

/** @param {string} note */
export const isAboutDrawing = (note) => /so a layout .*was computed|drawn straight, since bends/.test(note);

/** @param {string} note */
export const isAboutWeights = (note) => note.includes("is not taken as a capacity");

/** The attributes that a warning offers as capacities. @param {string} note */
export function weightsIn(note) {
  const offers = isAboutWeights(note) || note.startsWith("Columns not used");
  return offers ? [...note.matchAll(/'([^']+)'/g)].map((match) => match[1]) : [];
}

/** Here a button follows the note, and does what its last sentence says. @param {string} note */
export const withoutAdvice = (note) => note.replace(" The capacity option can choose it.", "");

/** @type {(notes: string[], before: Graph, after: Graph) => string[]} What is still true after an edit. */
export function notesAfterEdit(notes, before, after) {
  /** @param {Role} role */
  const stays = (role) => before.vertices[before[role] ?? -1]?.id === after.vertices[after[role] ?? -1]?.id;
  return notes.flatMap((note) => {
    if (isAboutWeights(note)) return after.arcs.every(({ capacity }) => capacity === 1) ? [note] : [];
    if (isAboutDrawing(note)) return [stays("sink") && after.embedding ? note : note.replace(", with the sink outside", "")];
    const role = /** @type {Role | undefined} */ (note.match(/ is taken as the (source|sink),/)?.[1]);
    return !role || stays(role) ? [note] : [];
  });
}
