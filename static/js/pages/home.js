// The home page: one live picture, and a way in for a graph.
import { find } from "../lib/dom.js";
import { acceptGraphs } from "../editor/intake.js";
import { drawDiagrams } from "../lessons/diagrams.js";

acceptGraphs();
find("#pick", HTMLElement).addEventListener("click", () => find("[data-intake]", HTMLElement).click());
drawDiagrams();
