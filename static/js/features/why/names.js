// Vertices' names within sentences. Unicode's isolates mark them, so that the page can set them apart.
import { h } from "../../lib/dom.js";

/** @param {string} label */
export const asName = (label) => `\u2068${label.replace(/[\u2066-\u2069]/g, "")}\u2069`;

/** A text with each name as an element of its own. @type {(text: string | Node) => (string | Node)[]} */
export function withNames(text) {
  if (typeof text !== "string") return [text];
  return text.split(/\u2068(.*?)\u2069/s).map((part, i) => (i % 2 ? h("bdi", { class: "vertex-name" }, part) : part));
}
