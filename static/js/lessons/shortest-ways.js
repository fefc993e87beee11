// Pick an arc, and see a way to it and a way on from it. It suits an example in which the two
// shortest ways meet only at a useless arc.
import { Digraph } from "../features/why/digraph.js";
import { h } from "../lib/dom.js";
import { arcsOf } from "../features/glossary/notation.js";
import { swatch } from "../player/legend.js";
import { staticDiagram } from "./static-diagram.js";
import { givenFigure, routeName, verdictMarks } from "./runs.js";

/** @import { Mark, PlayerData } from "../lib/types.js" */

const GROW_MS = 1400;
const LIST = new Intl.ListFormat("en");

/**
 * @param {HTMLElement} host
 * @param {PlayerData} data
 * @param {string} route The arc to start with.
 */
export function shortestWays(host, data, route) {
  const figure = givenFigure(data);
  const { names = [], ends } = figure;
  const graph = new Digraph(figure, ends.length);
  const options = ends.map((_, arc) => h("option", {}, routeName(figure, [arc])));
  const choice = h("select", {}, options);
  const said = h("p", { class: "said", role: "status" });
  /** @type {[Pick<Mark, "kind" | "style">, string][]} */
  const meanings = [
    [{ kind: "band", style: "way-there" }, "way there"],
    [{ kind: "line", style: "way-on" }, "way on"],
    [{ kind: "line", style: "useful" }, "useful"],
    [{ kind: "line", style: "useless" }, "useless"],
  ];
  const key = h("ul", { class: "key" }, meanings.map(([mark, text]) => h("li", {}, swatch(mark), text)));
  const picker = h("label", { class: "row" }, "Click an arc, or pick", choice);
  const stage = staticDiagram(host, "A small graph, with a way to one arc and a way on from it", key, h("div", { class: "diagram-controls" }, said, picker));

  /** @param {number} arc */
  function test(arc) {
    const [tail, head] = ends[arc];
    const there = graph.spread(graph.source, "on").way(tail);
    const on = graph.toSink(head);
    const visited = [tail, ...there.map((it) => ends[it][0])];
    const twice = [head, ...on.map((it) => ends[it][1])].filter((vertex) => visited.includes(vertex));
    const { verdict } = data.input.edges[arc];
    /** @type {Mark[]} */
    const ways = [
      { kind: "band", style: "way-there", items: there, enter: "grow" },
      { kind: "line", style: "way-on", items: on, enter: "grow" },
    ];
    /** @type {Mark[]} */
    const facts = [
      { kind: "band", style: "now", items: [arc] },
      { kind: "badge", style: "obstruction", items: twice },
      { kind: "vertex_label", style: "obstruction", items: twice.slice(0, 1), text: "needed twice" },
      { kind: "arc_label", style: verdict, items: [arc], text: verdict },
    ];
    stage.show(figure, [...verdictMarks(data), ...ways, ...facts], { duration: GROW_MS, entering: ways });
    choice.selectedIndex = arc;
    const why = twice.length
      ? `The way there and the way on to t both need ${LIST.format(twice.map((it) => names[it]))}.`
      : `The way there and the way on never meet, so ${routeName(figure, [...there, arc, ...on])} is a simple path.`;
    said.replaceChildren(h("b", { class: `tinted s-${verdict}` }, `${routeName(figure, [arc])} is ${verdict}.`), ` ${why}`);
  }

  choice.addEventListener("change", () => test(choice.selectedIndex));
  stage.svg.addEventListener("click", (event) => {
    const hit = stage.hit(event);
    if (hit?.kind === "arc") test(hit.index);
  });
  stage.svg.addEventListener("pointermove", (event) => stage.svg.classList.toggle("pointing", stage.hit(event)?.kind === "arc"));
  stage.show(figure);
  test(arcsOf(figure, route)[0]);
  return stage;
}
