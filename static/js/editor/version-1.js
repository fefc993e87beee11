// Version 1 kept one draft for the editor and one graph for the player. Each becomes a document.
import { resultOf, stored, transact } from "../lib/browser-store.js";
import { lookUpCodes } from "../lib/notes.js";
import { historyOf, isUntouched, newDocument, writeDocument } from "./draft-store.js";
import { blankDraft } from "./editor.js";
import { fromNodeLink, toNodeLink } from "./graph.js";

/** @import { Note } from "../lib/types.js" */
/** @import { GraphDocument } from "./draft-store.js" */

/** @type {(old: any, played: any, withCode: (text: string) => Note) => GraphDocument[]} Notes were bare sentences. */
function documentsOf(old, played, withCode) {
  const upgraded = (/** @type {any} */ draft) => ({ ...draft, notes: draft.notes.map(withCode) });
  const histories = old ? [{ past: old.past.map(upgraded), draft: upgraded(old.draft), future: old.future.map(upgraded) }] : [];
  // If the player's graph is the draft, one document holds both.
  if (played?.warnings && !(old && JSON.stringify(played.graph) === JSON.stringify(toNodeLink(old.draft.graph)))) {
    const { graph, title, options, warnings } = played;
    histories.unshift(historyOf(upgraded({ ...blankDraft(), graph: fromNodeLink(graph), title, reduction: options.reduction, notes: warnings })));
  }
  return histories.filter((history) => !isUntouched(history)).map(newDocument);
}

/** @returns {Promise<GraphDocument[]>} The documents for which there was no room. What they came from then stays as it is. */
export async function migrateVersion1() {
  const [old, played] = await Promise.all(["draft-1", "play"].map(stored));
  if (!old && !played?.warnings) return [];
  const drafts = old ? [old.draft, ...old.past, ...old.future] : [];
  const withCode = await lookUpCodes([...drafts.flatMap(({ notes }) => notes), ...(played?.warnings ?? [])]);
  const moving = transact("readwrite", async (values) => {
    // Read again, since another tab may have done this while the server was asked.
    const [draft, run] = await Promise.all(["draft-1", "play"].map((key) => resultOf(values.get(key))));
    for (const { id, history } of documentsOf(draft, run, withCode)) writeDocument(values, id, history);
    values.delete("draft-1");
    // It stays for tabs that show /play. Without `warnings`, it is not migrated again.
    if (run?.warnings) values.put({ ...run, warnings: undefined, notes: run.warnings.map(withCode) }, "play");
  });
  return moving.then(() => [], () => documentsOf(old, played, withCode));
}
