// Keeps the draft, and as much of its history as is cheap, in the browser.
import { store, stored } from "../lib/browser-store.js";
import { toast } from "../lib/widgets.js";
import { blankDraft } from "./editor.js";

/** @import { Draft, Editor, History } from "./editor.js" */

/** The key is named for the shape of what it holds. */
const KEY = "draft-1";
/** Vertices and arcs, over all the steps that are kept in one direction. */
const MOST_KEPT = 60_000;

/** @returns {Promise<History>} */
export async function loadHistory() {
  return (await stored(KEY).catch(() => null)) ?? { past: [], draft: blankDraft(), future: [] };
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

/** What another page left under a key, once only. @param {"arrival" | "editor"} key */
export async function takeStored(key) {
  const left = await stored(key).catch(() => undefined);
  if (left) await store(key, undefined);
  return left;
}
