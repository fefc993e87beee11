// Takes a graph that is dropped on the page, pasted into it, or picked in an <input data-opens-graph>.
import { messageOf } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { openInEditor } from "../lib/private-address.js";
import { toast } from "../lib/widgets.js";

/** @import { Choice } from "./choice-dialog.js" */

/**
 * @typedef {object} GraphFile
 * @property {string} name
 * @property {ArrayBuffer | string} content A file's bytes, which only the server decodes, or pasted text.
 * @property {string} [format] The user's choice, if the server had to ask.
 * @property {string} [encoding] Likewise.
 * @property {Choice[]} [encodings] The likely encodings of a file that is not UTF-8.
 */

/** @param {string} text @returns {GraphFile} */
export const pasted = (text) => ({ name: "Pasted graph", content: text });

/** @param {Event} event */
const inField = ({ target }) => target instanceof Element && target.matches("textarea, input:not([type=file])");

/** @param {DragEvent} event */
const hasFiles = (event) => Boolean(event.dataTransfer?.types.includes("Files"));

/**
 * Listens on the whole page.
 * @param {(file: GraphFile) => unknown} [open] By default the graph opens on the editor's page.
 */
export function acceptGraphs(open = (file) => openInEditor({ file })) {
  const cover = h("div", { class: "drop-cover", hidden: true }, h("p", {}, "Drop the file to open it"));
  document.body.append(cover);

  /** @type {(files: File[], text?: string) => Promise<void>} */
  const take = async ([file, ...others], text = "") => {
    try {
      if (others.length) throw new Error(`Those are ${others.length + 1} files. Open one at a time.`);
      const unreadable = () => Promise.reject(new Error(`${file.name} cannot be read. Is it a folder?`));
      if (file) await open({ name: file.name, content: await file.arrayBuffer().catch(unreadable) });
      else if (text.trim()) await open(pasted(text));
    } catch (error) {
      toast("error", messageOf(error));
    }
  };

  // A link or some words dragged within the page are no graph.
  let ours = false;
  let depth = 0;
  /** @param {DragEvent} event */
  const wanted = (event) => !ours && (hasFiles(event) || !inField(event));
  document.addEventListener("dragstart", () => (ours = true));
  document.addEventListener("dragend", () => (ours = false));
  document.addEventListener("dragenter", (event) => {
    depth++;
    cover.hidden = ours || !hasFiles(event);
  });
  document.addEventListener("dragleave", () => {
    depth = Math.max(0, depth - 1);
    if (!depth) cover.hidden = true;
  });
  document.addEventListener("dragover", (event) => wanted(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    [depth, cover.hidden] = [0, true];
    if (!event.dataTransfer || !wanted(event)) return;
    event.preventDefault();
    take([...event.dataTransfer.files], event.dataTransfer.getData("text/plain"));
  });

  document.addEventListener("paste", (event) => {
    if (!event.clipboardData || inField(event)) return;
    event.preventDefault();
    // A spreadsheet puts a picture of the cells beside their text.
    const files = [...event.clipboardData.files].filter(({ type }) => !type.startsWith("image/"));
    take(files, event.clipboardData.getData("text/plain"));
  });

  document.addEventListener("change", async ({ target }) => {
    if (!(target instanceof HTMLInputElement && target.matches("[type=file][data-opens-graph]"))) return;
    await take([...(target.files ?? [])]);
    // So that the same file can be picked again, once it is mended.
    target.value = "";
  });
}
