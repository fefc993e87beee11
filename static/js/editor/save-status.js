// Tells the user when their work is not safe, or was changed elsewhere. `<main data-saved>` says that nothing is waiting.
import { find, h } from "../lib/dom.js";
import { iconButton, notice } from "../lib/widgets.js";
import { downloadWithoutServer } from "./download.js";

/** @import { Documents } from "./documents.js" */
/** @import { Editor } from "./editor.js" */

/** @type {(editor: Editor, documents: Documents) => void} */
export function install(editor, documents) {
  const [warning, news] = ["#not-saved", "#document-news"].map((selector) => find(selector, HTMLElement));
  const download = h("button", { type: "button", class: "small", onclick: () => downloadWithoutServer(editor.draft) }, "Download this graph");

  const warningText = () => {
    const { failure, unsaved, current } = documents;
    if (!failure) return "";
    const advice = failure.includes("full") ? "Download it before you leave, or delete some of My graphs to make room." : "Download it before you leave.";
    if (unsaved.has(current)) return `This graph is not saved. ${failure} ${advice}`;
    return unsaved.size ? `Some of your graphs are not saved. ${failure} Download them from My graphs before you leave.` : `${failure} Graphs cannot be saved.`;
  };
  let [shownText, shownDocument] = ["", documents.current];
  documents.on("status", () => {
    const { unsaved, current } = documents;
    find("main", HTMLElement).toggleAttribute("data-saved", !unsaved.size);
    document.title = `${editor.draft.title} · arcsieve`;
    if (current !== shownDocument) news.replaceChildren();
    const text = warningText();
    if (text !== shownText) warning.replaceChildren(...(text ? [notice("error", text, unsaved.has(current) && download)] : []));
    [shownText, shownDocument] = [text, current];
  });
  documents.on("tell", (text) => news.replaceChildren(notice("warning", text, iconButton("close", "Dismiss", () => news.replaceChildren()))));

  addEventListener("beforeunload", (event) => {
    // A field applies what was typed into it when it loses the focus.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (documents.unsaved.size || editor.pendingEdit) event.preventDefault();
  });
}
