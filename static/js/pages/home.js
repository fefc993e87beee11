// The home page: one live picture, and a way in for a graph.
import { isStatic } from "../lib/api.js";
import { find } from "../lib/dom.js";
import { acceptGraphs } from "../editor/drop-and-paste.js";
import { drawDiagrams } from "../lessons/diagrams.js";

if (!isStatic) {
  acceptGraphs();
  find("#pick", HTMLElement).addEventListener("click", () => find("[data-opens-graph]", HTMLElement).click());
}
drawDiagrams();
