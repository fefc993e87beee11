// The formats that a graph can be downloaded in, and the download itself.
import { h } from "./dom.js";

/** Only the first needs no server. */
export const FORMATS = [
  { format: "json", title: "JSON", fullTitle: "Node-link JSON", ending: "json" },
  { format: "dot", title: "DOT", fullTitle: "Graphviz DOT", ending: "dot" },
  { format: "graphml", title: "GraphML", fullTitle: "GraphML", ending: "graphml" },
  { format: "dimacs", title: "DIMACS", fullTitle: "DIMACS max-flow", ending: "max" },
  { format: "csv", title: "CSV", fullTitle: "CSV edge list", ending: "csv" },
];

/** @type {(content: Blob, name: string) => void} */
export function saveAs(content, name) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
