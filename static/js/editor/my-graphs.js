// The list of the graphs that this browser keeps, and of the links that were made in it.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { forgetLink, madeLinks, rememberLink } from "../lib/my-links.js";
import { counted } from "../lib/numbers.js";
import { editorAddress } from "../lib/private-address.js";
import { notice, openDialog } from "../lib/widgets.js";
import { downloadWithoutServer } from "./download.js";
import { drawThumbnail } from "./thumbnail.js";

/** @import { MadeLink } from "../lib/my-links.js" */
/** @import { Page } from "../pages/editor.js" */
/** @import { Documents } from "./documents.js" */
/** @import { Summary } from "./draft-store.js" */

const LONGEST_NAME = 100;
const DATE = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

class GraphList {
  #documents;
  /** @type {{title: string, said: string, restore: () => Promise<void>}[]} They can be brought back until the page is left. */
  #deleted = [];
  #notices = h("div", { class: "stack", role: "status" });
  #list = h("ul", { class: "saved-items", "aria-label": "Graphs", tabindex: -1 });
  #links = h("section", { class: "stack" });
  /** @type {HTMLDialogElement | null} */
  #dialog = null;

  /** @param {Documents} documents */
  constructor(documents) {
    this.#documents = documents;
  }

  async open() {
    await this.#refresh();
    const where = h("p", { class: "muted" }, "These graphs are kept in this browser only. Clearing its site data deletes them.");
    this.#dialog?.close();
    this.#dialog = openDialog("My graphs", h("div", { class: "stack my-graphs" }, where, this.#notices, this.#list, this.#links));
  }

  async #refresh(failure = "") {
    const rows = (await this.#documents.list()).map((summary) => this.#row(summary));
    this.#list.replaceChildren(...(rows.length ? rows : [h("li", {}, "There are none yet. Each graph that you draw or open will be listed here.")]));
    const links = await madeLinks().catch(() => []);
    this.#links.hidden = !links.length;
    this.#links.replaceChildren(h("h3", {}, "My links"), h("ul", { class: "saved-items", "aria-label": "Links" }, links.map((link) => this.#linkRow(link))));
    const undoable = this.#deleted.map((deleted) => {
      const undo = async () => {
        await deleted.restore();
        this.#deleted = this.#deleted.filter((it) => it !== deleted);
      };
      return notice("info", `“${deleted.title}” ${deleted.said}`, this.#button("Undo", `Undo deleting ${deleted.title}`, undo));
    });
    const problem = failure || this.#documents.failure;
    this.#notices.replaceChildren(...(problem ? [notice("error", problem)] : []), ...undoable);
  }

  /** Does some work, and shows the list as it is afterwards. @param {() => Promise<unknown>} work */
  async #act(work) {
    const before = this.#deleted.length;
    await this.#refresh(await work().then(() => "", messageOf));
    const undo = this.#deleted.length > before && this.#notices.lastElementChild?.querySelector("button");
    (undo || this.#list).focus({ preventScroll: !undo });
  }

  /** @type {(text: string, label: string, work: () => Promise<unknown>) => HTMLElement} */
  #button(text, label, work) {
    return h("button", { type: "button", class: "small quiet", "aria-label": label, onclick: () => this.#act(work) }, text);
  }

  /** @param {Summary & {saved: boolean}} summary */
  #row({ id, title, changed, vertices, arcs, thumbnail, saved }) {
    const documents = this.#documents;
    /** With a key held, the browser opens the address in another tab. @param {MouseEvent} event */
    const onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.#act(() => documents.open(id).then(() => this.#dialog?.close()));
    };
    const isOpen = id === documents.current.id;
    const link = h("a", { class: "item-name", href: editorAddress(id), "aria-current": isOpen || null, onclick }, title);
    const size = `${counted(vertices, "vertex", "vertices")}, ${counted(arcs, "arc")}`;
    const facts = h("p", { class: "muted" }, isOpen && "Open now · ", size, " · ", saved ? h("time", {}, DATE.format(changed)) : h("b", {}, "Not saved"));
    const row = h("li", {}, drawThumbnail(thumbnail), h("div", { class: "about" }, link, facts));
    const rename = () => this.#askForName(row, id, title);
    const remove = async () => {
      const deleted = await documents.delete(id);
      this.#deleted.push({ title, said: "was deleted.", restore: () => documents.keep(deleted) });
    };
    const actions = [
      h("button", { type: "button", class: "small quiet", "aria-label": `Rename ${title}`, onclick: rename }, "Rename"),
      this.#button("Copy", `Copy ${title}`, () => documents.copy(id)),
      this.#button("Download", `Download ${title}`, async () => downloadWithoutServer((await documents.get(id)).history.draft)),
      this.#button("Delete", `Delete ${title}`, remove),
    ];
    row.append(h("div", { class: "actions" }, actions));
    return row;
  }

  /** @param {MadeLink} link */
  #linkRow(link) {
    const title = link.title || "A shared graph";
    const remove = async () => {
      await forgetLink(link);
      this.#deleted.push({ title, said: "was removed from this list. The link still works.", restore: () => rememberLink(link) });
    };
    const about = [
      h("a", { class: "item-name", href: link.url }, title),
      link.note && h("p", { class: "excerpt" }, link.note),
      h("p", { class: "muted" }, link.exercise ? "An exercise · " : `Opens at step ${link.step} · `, h("time", {}, DATE.format(link.made))),
      h("p", { class: "muted address" }, link.url),
    ];
    return h("li", {}, h("div", { class: "about" }, about), h("div", { class: "actions" }, this.#button("Remove", `Remove ${title} from this list`, remove)));
  }

  /** @type {(row: HTMLElement, id: string, title: string) => void} */
  #askForName(row, id, title) {
    const input = h("input", { value: title, required: true, pattern: ".*\\S.*", maxlength: LONGEST_NAME, "aria-label": "Name" });
    /** @param {Event} event */
    const onsubmit = (event) => {
      event.preventDefault();
      const name = input.value.trim();
      this.#act(async () => name === title || this.#documents.rename(id, name));
    };
    /** Escape gives up the new name, and leaves the list open. @param {KeyboardEvent} event */
    const onkeydown = (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      this.#act(async () => {});
    };
    const form = h("form", { onsubmit, onkeydown }, input, h("button", { class: "primary" }, "Save"));
    row.replaceChildren(find("svg", SVGElement, row), form);
    input.focus();
    input.select();
  }
}

/** @param {Page} page */
export function install({ documents }) {
  const list = new GraphList(documents);
  for (const button of document.querySelectorAll("[data-does=list]")) button.addEventListener("click", () => list.open());

  // A new tab is blank, so someone who comes back must be shown where their work is.
  const reminder = find("#earlier-graphs", HTMLElement);
  const remind = async () => {
    if (documents.current.history.draft.graph.vertices.length) return;
    const { length } = await documents.list();
    reminder.textContent = `Go back to ${length === 1 ? "your earlier graph" : `one of your ${length} graphs`}`;
    reminder.hidden = !length;
  };
  documents.on("status", remind);
  remind();
}
