// A stage that keeps still, for the diagrams that are not players.
import { h, svg } from "../lib/dom.js";
import { Stage } from "../stage/stage.js";

/**
 * @param {HTMLElement} host Is emptied, and gets the stage and then the rest.
 * @param {string} description
 * @param {...Node} rest
 */
export function staticDiagram(host, description, ...rest) {
  const drawing = svg("svg", { role: "img", "aria-label": description });
  host.replaceChildren(h("div", { class: "static-diagram" }, drawing), ...rest);
  return new Stage(drawing, { movable: false });
}
