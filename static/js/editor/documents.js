// Which document this tab shows. The address names it, and each change is saved to it.
import { messageOf } from "../lib/api.js";
import { Emitter } from "../lib/emitter.js";
import { addressField, editorAddress, NOT_IN_THIS_BROWSER } from "../lib/private-address.js";
import { deleteDocument, historyOf, isUntouched, loadDocument, loadSummaries, newDocument, renamed, saveDocument, summaryOf } from "./draft-store.js";
import { blankDraft } from "./editor.js";
import { migrateVersion1 } from "./version-1.js";

/** @import { GraphDocument } from "./draft-store.js" */
/** @import { Draft, Editor } from "./editor.js" */

/** In the address, in place of an id, until something is drawn. */
const BLANK = "new";

const blankDocument = () => newDocument(historyOf(blankDraft()));

/**
 * Reads or writes what this tab alone remembers. That is only a convenience, so a refusal is ignored.
 * @type {(key: string, value?: string) => string | null}
 */
function tabMemory(key, value) {
  try {
    if (value !== undefined) sessionStorage.setItem(editorAddress(key), value);
    return sessionStorage.getItem(editorAddress(key));
  } catch {
    return null;
  }
}

/**
 * "status" follows any change of `current`, `unsaved` or `failure`. "tell" has news that the user must see.
 * @typedef {{status: null, tell: string}} Events
 */

/** @extends {Emitter<Events>} */
export class Documents extends Emitter {
  current = blankDocument();
  /** @type {Set<GraphDocument>} What storage has not taken yet. The tab can still open these. */
  unsaved = new Set();
  /** Why the last attempt to save failed, or "". */
  failure = "";

  #editor;
  #saving = Promise.resolve();
  #visits = 0;

  /** @param {Editor} editor */
  constructor(editor) {
    super();
    this.#editor = editor;
    editor.on("change", () => {
      const { past, draft, future } = editor;
      if (draft === this.current.history.draft) return;
      const wasBlank = this.#isBlank();
      this.current.history = { past, draft, future };
      if (this.#isBlank()) return;
      if (wasBlank) this.#address("replaceState");
      this.keep(this.current);
    });
    addEventListener("popstate", () => {
      // A second Back may leave the page before the document has loaded.
      const named = addressField("graph");
      if (named) tabMemory("current", named);
      this.#followAddress();
    });
  }

  async start() {
    const homeless = await migrateVersion1().catch((error) => void (this.failure = messageOf(error)));
    for (const document of homeless ?? []) this.keep(document);
    await this.#followAddress();
  }

  /** Shows a draft as a new document. @param {Draft} draft */
  create(draft) {
    this.#show(newDocument(historyOf(draft)), this.#isBlank() ? "replaceState" : "pushState");
    if (!this.#isBlank()) this.keep(this.current);
  }

  /** @param {string} id */
  async open(id) {
    if (id !== this.current.id) this.#show(await this.get(id), this.#isBlank() ? "replaceState" : "pushState");
  }

  /** The document as this tab has it, or else as it is stored. @param {string} id */
  async get(id) {
    const found = await this.#find(id);
    if (!found) throw new Error("That graph has been deleted in another tab.");
    return found;
  }

  /** The summaries, the last changed first. */
  async list() {
    await this.#saving;
    const unsaved = [...this.unsaved].map((document) => ({ ...summaryOf(document), saved: false }));
    const stored = (await loadSummaries().catch(() => [])).filter(({ id }) => !unsaved.some((it) => it.id === id));
    return [...unsaved, ...stored.map((summary) => ({ ...summary, saved: true })).sort((a, b) => b.changed - a.changed)];
  }

  /** @type {(id: string, title: string) => Promise<void>} */
  async rename(id, title) {
    const document = await this.get(id);
    this.#retitle(document, title);
    await this.keep(document);
  }

  /** @param {string} id */
  async copy(id) {
    const { history } = await this.get(id);
    await this.keep(newDocument(renamed(history, `${history.draft.title} (copy)`)));
  }

  /** Gives the document, which `keep` brings back. @param {string} id */
  async delete(id) {
    await this.#saving;
    const document = await this.get(id);
    const wasUnsaved = this.unsaved.has(document);
    // What never reached storage can be deleted even while storage is off.
    const deleted = document.version ? await deleteDocument(id) : undefined;
    this.unsaved.delete(document);
    if (document === this.current) this.#show(blankDocument(), "replaceState");
    // There may be room now for what was refused.
    await this.save();
    return wasUnsaved ? document : (deleted ?? document);
  }

  /** @param {GraphDocument} document */
  keep(document) {
    this.unsaved.add(document);
    this.emit("status", null);
    return this.save();
  }

  /** Settles once all that is unsaved has been tried. Writes take turns, so that a tab never conflicts with itself. */
  save() {
    this.#saving = this.#saving.then(async () => {
      let failure = "";
      if (!this.unsaved.size && !this.failure) return;
      for (const document of [...this.unsaved]) await this.#write(document).catch((error) => (failure = messageOf(error)));
      this.failure = failure;
      this.emit("status", null);
    });
    return this.#saving;
  }

  /** @param {GraphDocument} document */
  async #write(document) {
    const { id, history } = document;
    const written = await saveDocument(document);
    if (document.history === history) this.unsaved.delete(document);
    [document.id, document.version] = [written.id, written.version];
    tabMemory(written.id, written.version);
    if (written.id === id) return;
    const { title } = written.history.draft;
    this.#retitle(document, title);
    if (document === this.current) this.#address("replaceState");
    this.emit("tell", `Another tab has also changed “${history.draft.title}”. Both versions are kept in My graphs, and this one is now called “${title}”.`);
  }

  /** @type {(document: GraphDocument, title: string) => void} */
  #retitle(document, title) {
    document.history = renamed(document.history, title);
    if (document !== this.current) return;
    // A new name is no edit: the selection and the undo history stay as they are.
    Object.assign(this.#editor, document.history);
    this.#editor.emit("focus", null);
  }

  /** @param {string} id */
  async #find(id) {
    return [this.current, ...this.unsaved].find((it) => it.id === id) ?? loadDocument(id);
  }

  #isBlank() {
    return !this.current.version && isUntouched(this.current.history);
  }

  /** A bare /editor, as the site's links have it, leads back to this tab's document. In a new tab it is a blank page. */
  async #followAddress() {
    const visit = ++this.#visits;
    const named = addressField("graph");
    const id = named ?? (addressField("open") ? null : tabMemory("current")) ?? BLANK;
    let complaint = NOT_IN_THIS_BROWSER;
    const found = id === BLANK ? undefined : await this.#find(id).catch((error) => void (complaint = `The graph could not be opened. ${messageOf(error)}`));
    if (visit !== this.#visits || found === this.current) return;
    const missing = !found && named && named !== BLANK;
    const seen = tabMemory(id);
    // The address of a missing graph stays, so that it can be tried again.
    this.#show(found ?? blankDocument(), missing ? null : "replaceState");
    if (missing) this.emit("tell", seen && complaint === NOT_IN_THIS_BROWSER ? "The graph at this address has been deleted." : complaint);
    else if (found && seen && seen !== found.version) this.emit("tell", "This graph was changed in another tab. Undo takes back the edits that were made there.");
  }

  /** @type {(document: GraphDocument, how: "pushState" | "replaceState" | null) => void} */
  #show(document, how) {
    this.#visits++;
    this.current = document;
    if (document.version) tabMemory(document.id, document.version);
    if (how) this.#address(how);
    this.#editor.open(document.history);
    this.emit("status", null);
  }

  /** @param {"pushState" | "replaceState"} how */
  #address(how) {
    const id = this.#isBlank() ? BLANK : this.current.id;
    // After Back the address is right already, and writing it again could disturb a second Back that is under way.
    if (how === "pushState" || addressField("graph") !== id) history[how](null, "", editorAddress(id));
    tabMemory("current", id);
  }
}
