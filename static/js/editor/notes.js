// Which of the server's notes stay true as the graph is edited. docs/notes.md lists the codes.
import { mergeNotes } from "../lib/notes.js";

/** @import { Note } from "../lib/types.js" */
/** @import { Graph, Role } from "./graph.js" */

/** @type {Record<string, Role | undefined>} */
const GUESSED_ROLE = { source_guessed: "source", sink_guessed: "sink" };

/** @type {(...lists: Note[][]) => Note[]} The editor shows on the drawing that a graph is not planar. */
export const draftNotes = (...lists) => mergeNotes(...lists).filter(({ code }) => code !== "not_planar");

/** @param {Note} note */
export const isAboutDrawing = ({ code }) => ["layout_computed", "edges_straightened", "edges_rerouted"].includes(code);

/** Whether a note tells of the drawing or the terminals, and not of how the arcs were read. @param {Note} note */
export const isAboutSetup = (note) => isAboutDrawing(note) || note.code in GUESSED_ROLE;

/** @type {(notes: Note[], before: Graph, after: Graph) => Note[]} */
export function notesAfterEdit(notes, before, after) {
  /** @param {Role} role */
  const stays = (role) => before.vertices[before[role] ?? -1]?.id === after.vertices[after[role] ?? -1]?.id;
  return notes.flatMap((note) => {
    if (note.code === "weights_unused") return after.arcs.every(({ capacity }) => capacity === 1) ? [note] : [];
    if (note.code === "edges_rerouted") return after.vertices === before.vertices ? [note] : [];
    // The server's sentence says that the sink is outside, which the edit may have changed.
    const outdated = note.code === "layout_computed" && before.sink !== null && !(stays("sink") && after.embedding);
    if (outdated) return [{ ...note, text: "This drawing began as a computed layout." }];
    const role = GUESSED_ROLE[note.code];
    return !role || stays(role) ? [note] : [];
  });
}
