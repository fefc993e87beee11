// The graph as given, to look at while the server is still running the algorithm on it.
import { svg } from "../lib/dom.js";
import { Stage } from "../stage/stage.js";
import { named } from "./frames.js";

/** @import { Figure, PlayerData } from "../lib/types.js" */

/**
 * @param {HTMLElement} waiting What covers the player until its data has arrived.
 * @param {{graph: PlayerData["input"], figure: Figure}} drawing
 */
export function showPreview(waiting, { graph, figure }) {
  const element = svg("svg", { role: "img", "aria-label": "The graph" });
  waiting.prepend(element);
  new Stage(/** @type {SVGSVGElement} */ (element)).show(named(figure, graph));
}
