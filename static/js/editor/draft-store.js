// The documents that the browser keeps. Each has a small summary for the list, and its draft with some history.
import { newId, resultOf, storedUnder, transact } from "../lib/browser-store.js";
import { runsOf } from "../lib/private-address.js";
import { thumbnailOf } from "./thumbnail.js";

/** @import { Draft, History } from "./editor.js" */
/** @import { Thumbnail } from "./thumbnail.js" */

/**
 * @typedef {object} GraphDocument
 * @property {string} id
 * @property {string} version New with each write, so that a tab can tell whether another has written. "" before the first.
 * @property {History} history
 */
/** @typedef {{id: string, version: string, title: string, changed: number, vertices: number, arcs: number, thumbnail: Thumbnail}} Summary */

/** Vertices and arcs, over all the steps that are kept in one direction. */
const MOST_KEPT = 60_000;

/** @type {(history: History) => GraphDocument} */
export const newDocument = (history) => ({ id: newId(), version: "", history });

/** @type {(draft: Draft) => History} */
export const historyOf = (draft) => ({ past: [], draft, future: [] });

/** @type {(history: History, title: string) => History} Undo does not bring the old name back. */
export function renamed({ past, draft, future }, title) {
  const rename = (/** @type {Draft} */ it) => (it.title === draft.title ? { ...it, title } : it);
  return { past: past.map(rename), draft: rename(draft), future: future.map(rename) };
}

/** @type {(history: History) => boolean} Whether nothing was ever drawn. */
export const isUntouched = ({ past, draft, future }) => [draft, ...past, ...future].every(({ graph }) => !graph.vertices.length);

/** The last drafts of a list, and at least one. @param {Draft[]} drafts */
function latest(drafts) {
  let [from, size] = [drafts.length, 0];
  while (from > 0 && size < MOST_KEPT) {
    const { vertices, arcs } = drafts[--from].graph;
    size += vertices.length + arcs.length;
  }
  return drafts.slice(from);
}

/** @type {(document: GraphDocument) => Summary} */
export function summaryOf({ id, version, history }) {
  const { title, graph } = history.draft;
  return { id, version, title, changed: Date.now(), vertices: graph.vertices.length, arcs: graph.arcs.length, thumbnail: thumbnailOf(graph) };
}

/** @type {(values: IDBObjectStore, id: string, history: History) => GraphDocument} */
export function writeDocument(values, id, history) {
  const written = { id, version: newId(), history };
  values.put(summaryOf(written), `summary/${id}`);
  values.put({ ...written, history: { past: latest(history.past), draft: history.draft, future: latest(history.future) } }, `document/${id}`);
  return written;
}

/**
 * Saves a document. If another tab has saved it since this one read it, that version stays,
 * and this one is saved under a new id and name.
 * @type {(document: GraphDocument) => Promise<GraphDocument>}
 */
export function saveDocument({ id, version, history }) {
  return transact("readwrite", async (values) => {
    /** @type {Summary | undefined} */
    const present = await resultOf(values.get(`summary/${id}`));
    if (!present || present.version === version) return writeDocument(values, id, history);
    return writeDocument(values, newId(), renamed(history, `${history.draft.title} (other version)`));
  });
}

/** @type {(id: string) => Promise<GraphDocument | undefined>} */
export const loadDocument = (id) => transact("readonly", (values) => resultOf(values.get(`document/${id}`)));

/** @type {(id: string) => Promise<GraphDocument | undefined>} Gives what it deleted, so that this can be undone. */
export function deleteDocument(id) {
  return transact("readwrite", async (values) => {
    const deleted = await resultOf(values.get(`document/${id}`));
    for (const key of [`summary/${id}`, `document/${id}`, runsOf(id)]) values.delete(key);
    return deleted;
  });
}

/** @type {() => Promise<Summary[]>} */
export const loadSummaries = () => storedUnder("summary/");
