// Says which graph is on the stage, and what each mark on it means.
import { h, svg } from "../lib/dom.js";
import { isBare, pill } from "../stage/lettering.js";
import { strokesOf } from "../stage/shapes.js";

/** @import { Mark } from "../lib/types.js" */
/** @import { Player } from "./player.js" */

/** A label's form, without the numbers of one case. @param {string} text */
function sampleOf(text) {
  return text.includes("→") ? text.replace(/\d+/, "i").replace(/\d+/, "j") : text.replace(/^[\d∞].*/, "1");
}

/** A small sample of a mark. @param {Pick<Mark, "kind" | "style" | "text">} mark */
export function swatch({ kind, style, text = "" }) {
  /** @type {(classes: string, d: string) => SVGElement} */
  const path = (classes, d) => svg("path", { class: `${classes} s-${style}`, d });
  const frame = { class: "swatch", viewBox: "0 0 28 16", "aria-hidden": true };
  if (kind === "line") return svg("svg", frame, strokesOf(style).map((stroke) => path(stroke, "M3 8H25")));
  if (kind === "band") return svg("svg", frame, path("band", "M7 8H21"));
  if (kind === "badge") return svg("svg", frame, path("badge", "M9 8a5 5 0 1 0 10 0a5 5 0 1 0-10 0"));
  if (!kind.endsWith("label")) return svg("svg", frame, path("region", "M2 1H26V15H2z"));
  const sample = sampleOf(text);
  const bare = isBare({ kind, style });
  const letters = svg("text", { class: `label s-${style}`, x: 14, y: 12, "font-size": bare ? 13 : 11 }, sample);
  return svg("svg", frame, !bare && path("pill", pill([14, 8], 26, 14)), letters);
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
    /** @type {Map<string, Mark>} */
    const meanings = new Map();
    for (const mark of player.frame.marks) {
      if (mark.legend && !meanings.has(mark.legend) && stage.shows(mark)) meanings.set(mark.legend, mark);
    }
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
