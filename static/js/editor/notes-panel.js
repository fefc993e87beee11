// What reading the file assumed, with the choice of its encoding and of the attribute that is the capacity.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { notice, toast } from "../lib/widgets.js";
import { checkedField } from "./fields.js";

/** @import { Note } from "../lib/types.js" */
/** @import { Draft } from "./editor.js" */
/** @import { Page } from "../pages/editor.js" */

/** @type {(text: string, work: () => Promise<unknown>) => HTMLElement} */
function button(text, work) {
  const onclick = () => work().catch((error) => toast("error", messageOf(error)));
  return h("button", { type: "button", class: "small", onclick }, text);
}

/** @param {Page} page */
export function install({ editor, loader }) {
  const input = find("#attribute", HTMLInputElement);
  const showAttribute = checkedField(input, find("#attribute-complaint", HTMLElement), (name) => loader.capacities(name));
  const list = find("#notes", HTMLElement);

  /** @param {Note} note */
  const noticeOf = ({ code, text, attributes = [] }) => {
    if (!editor.draft.file || code !== "weights_unused" || !attributes.length) return notice("warning", text);
    // The server's sentence points to the command's option. Here a button does that job.
    const offers = attributes.map((name) => button(`Use ${name} as the capacity`, () => loader.capacities(name)));
    const names = attributes.map((name) => `“${name}”`).join(" and ");
    return notice("warning", `The arcs have ${names}. That is not taken as a capacity, so every capacity is 1.`, ...offers);
  };

  /** It stays after a choice, so that a wrong choice can be corrected. @param {Draft} draft */
  const encodingNotice = ({ file, notes }) => {
    const guess = notes.find(({ code }) => code === "encoding_guessed");
    if (!file?.encodings) return guess ? [noticeOf(guess)] : [];
    const text = file.encoding ? `The file was read as ${file.encoding}.` : "The file is not UTF-8, so its encoding was guessed. Do the names look right?";
    return [notice("warning", text, button("Choose the encoding", () => loader.chooseEncoding()))];
  };

  /** @param {Draft} [before] */
  const refresh = (before) => {
    const { file, notes, attribute } = editor.draft;
    find("#attribute-field", HTMLElement).hidden = !file;
    showAttribute(attribute);
    if (before?.file === file && JSON.stringify(before.notes) === JSON.stringify(notes)) return;
    const attributes = notes.flatMap((note) => note.attributes ?? []);
    find("#attributes", HTMLElement).replaceChildren(...attributes.map((value) => h("option", { value })));
    list.replaceChildren(...encodingNotice(editor.draft), ...notes.filter(({ code }) => code !== "encoding_guessed").map(noticeOf));
    list.hidden = !list.firstChild;
  };
  editor.on("change", refresh);
  refresh();
}
