// Keeps the draft, and as much of its history as is cheap, in the browser.
import { store, stored } from "../lib/browser-store.js";
import { lookUpCodes } from "../lib/notes.js";
import { storedRunInput } from "../lib/run-input.js";
import { toast } from "../lib/widgets.js";
import { blankDraft } from "./editor.js";

/** @import { GraphFile } from "./drop-and-paste.js" */
/** @import { Draft, Editor, History } from "./editor.js" */

/** The key is numbered for the shape of what it holds. */
const KEY = "draft-2";
/** Vertices and arcs, over all the steps that are kept in one direction. */
const MOST_KEPT = 60_000;

/** @returns {Promise<History>} */
export async function loadHistory() {
  const saved = await stored(KEY).then((found) => found ?? fromVersion1(), () => null);
  return saved ?? { past: [], draft: blankDraft(), future: [] };
}

/** Version 1 differs only in its notes, which are bare sentences. @returns {Promise<History | null>} */
async function fromVersion1() {
  const old = await stored("draft-1").catch(() => null);
  if (!old) return null;
  const withCode = await lookUpCodes([old.draft, ...old.past, ...old.future].flatMap(({ notes }) => notes));
  const upgraded = (/** @type {any} */ draft) => ({ ...draft, notes: draft.notes.map(withCode) });
  return { past: old.past.map(upgraded), draft: upgraded(old.draft), future: old.future.map(upgraded) };
}

/** The last drafts of a list, and at least one. @param {Draft[]} drafts */
function latest(drafts) {
  let [from, size] = [drafts.length, 0];
  while (from > 0 && size < MOST_KEPT) {
    const { vertices, arcs } = drafts[--from].graph;
    size += vertices.length + arcs.length;
  }
  return drafts.slice(from);
}

/**
 * Saves after each change. `<main data-saved>` says that nothing is waiting.
 * @param {Editor} editor
 * @param {HTMLElement} main
 */
export function keepSaved(editor, main) {
  let warned = false;
  editor.on("change", async () => {
    const { past, draft, future } = editor;
    main.removeAttribute("data-saved");
    try {
      await store(KEY, { past: latest(past), draft, future: latest(future) });
      main.toggleAttribute("data-saved", draft === editor.draft);
    } catch {
      if (!warned) toast("warning", "The browser does not let this draft be saved. Download it before you leave.", 10);
      warned = true;
    }
  });
}

/** What another page stored for the editor: a file, or a copy from the player. Each opens only once. */
export async function takeStored() {
  /** @type {GraphFile | undefined} */
  const file = await stored("arrival").catch(() => undefined);
  const runInput = await storedRunInput("editor").catch(() => undefined);
  if (file) await store("arrival", undefined);
  if (runInput) await store("editor", undefined);
  return { file, runInput };
}
