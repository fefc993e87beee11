// Says which graph is on the stage, and what each mark on it means.
import { h, svg } from "../lib/dom.js";
import { legendEntries, SWATCH, swatchShapes, swatchWidth } from "../stage/legend.js";
import { ShapeGroup } from "../stage/shape-group.js";

/** @import { Mark } from "../lib/types.js" */
/** @import { Player } from "./player.js" */

/** A small sample of a mark. @param {Pick<Mark, "kind" | "style" | "text">} mark */
export function swatch(mark) {
  const frame = { class: "swatch", viewBox: `0 0 ${swatchWidth(mark)} ${SWATCH.height}`, "aria-hidden": true };
  return svg("svg", frame, new ShapeGroup().show(swatchShapes(mark)).element);
}

/** @param {Player} player */
export function legend(player) {
  const list = h("ul", { class: "legend", "aria-label": "Legend", tabindex: 0 });
  /** @type {Map<string, HTMLElement>} */
  const entries = new Map();
  const { stage } = player;
  let { view } = stage;
  const refresh = () => {
    view = stage.view;
    const meanings = legendEntries(player.frame.marks, (mark) => stage.shows(mark));
    const wanted = [...meanings].map(([meaning, mark]) => {
      const key = [meaning, mark.kind, mark.style].join();
      const entry = entries.get(key) ?? h("li", {}, swatch(mark), meaning);
      entries.set(key, entry);
      return entry;
    });
    for (const entry of [...list.children]) if (!wanted.some((it) => it === entry)) entry.remove();
    wanted.forEach((entry, i) => list.children[i] === entry || list.insertBefore(entry, list.children[i] ?? null));
  };
  player.on("step", refresh);
  stage.on("draw", () => !stage.view.equals(view) && refresh());
  refresh();
  return list;
}

/** @param {Player} player */
export function caption(player) {
  const element = h("p", { class: "caption" });
  const refresh = () => {
    const { caption, figure, named } = player.frame;
    if (element.textContent === caption) return;
    element.textContent = caption;
    element.classList.toggle("prepared", figure !== "given");
    player.stage.svg.ariaLabel = `${caption}: a drawing of ${named.ends.length} arcs`;
  };
  player.on("step", refresh);
  refresh();
  return element;
}
