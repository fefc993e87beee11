// The reader builds a path, and tries to take a given arc on the way to the sink.
import { h } from "../lib/dom.js";
import { arcsOf, marksOf } from "../features/glossary/notation.js";
import { icon } from "../lib/widgets.js";
import { staticDiagram } from "./static-diagram.js";
import { givenFigure, routeName } from "./runs.js";

/** @import { Mark, PlayerData } from "../lib/types.js" */

const GROW_MS = 250;

/**
 * @param {HTMLElement} host
 * @param {PlayerData} data
 * @param {string} route The arc to take.
 * @param {string[]} notes Marks beneath the path.
 */
export function pathBuilder(host, data, route, notes) {
  const figure = givenFigure(data);
  const { names = [], ends, sink } = figure;
  const source = figure.source ?? 0;
  const [goal] = arcsOf(figure, route);
  const goalName = routeName(figure, [goal]);
  /** @type {number[]} */
  const path = [];
  /** @type {number[]} */
  let choices = [];

  const said = h("p", { class: "said", role: "status" });
  const onward = h("div", { class: "row" });
  const back = h("button", { type: "button", onclick: () => shorten(path.length - 1) }, icon("undo"), "Back");
  const restart = h("button", { type: "button", class: "quiet", onclick: () => shorten(0) }, "Start again");
  const controls = h("div", { class: "diagram-controls" }, said, h("div", { class: "row" }, onward, back, restart));
  const stage = staticDiagram(host, `A small graph, with your path and the arc ${goalName} to take`, controls);

  /** @param {number} length */
  function shorten(length) {
    path.length = Math.max(0, length);
    refresh(0);
  }

  /** @param {number} arc */
  function take(arc) {
    const focused = onward.contains(document.activeElement);
    path.push(arc);
    refresh(GROW_MS);
    if (focused) (onward.querySelector("button") ?? back).focus();
  }

  /** @param {number} duration */
  function refresh(duration) {
    const visited = [source, ...path.map((arc) => ends[arc][1])];
    const here = visited[path.length];
    const leaving = here === sink ? [] : ends.flatMap(([tail], arc) => (tail === here ? [arc] : []));
    choices = leaving.filter((arc) => !visited.includes(ends[arc][1]));
    const blocking = choices.length ? [] : leaving.map((arc) => ends[arc][1]);
    /** @type {Mark} */
    const latest = { kind: "line", style: "search", items: path.slice(-1), enter: "grow" };
    /** @type {Mark[]} */
    const marks = [
      ...marksOf(figure, [...notes, `band now ${route}`, `arc_label cut ${route} = take this`]),
      { kind: "line", style: "search", items: path.slice(0, -1) },
      latest,
      { kind: "badge", style: "search", items: [here] },
      { kind: "badge", style: "obstruction", items: blocking },
      { kind: "vertex_label", style: "obstruction", items: blocking, text: "used" },
    ];
    stage.show(figure, marks, { duration, entering: [latest] });

    const trail = path.length ? routeName(figure, path) : names[source];
    const won = here === sink && path.includes(goal);
    let outcome = path.length ? "Where next?" : `Reach the sink through ${goalName}, without visiting a vertex twice.`;
    if (here === sink) outcome = won ? `Done: ${goalName} is useful.` : `You are at the sink, but have not taken ${goalName}.`;
    else if (!choices.length) outcome = `Stuck: you have been at ${blocking.map((it) => names[it]).join(" and ")} already.`;
    said.replaceChildren(...(path.length ? [h("b", { class: `tinted s-${won ? "useful" : "search"}` }, trail), " "] : []), outcome);
    onward.replaceChildren(
      ...choices.map((arc) => h("button", { type: "button", class: "primary", onclick: () => take(arc) }, `Go to ${names[ends[arc][1]]}`)),
    );
    back.ariaDisabled = restart.ariaDisabled = String(!path.length);
  }

  /** The arc that a pointer offers to take, by itself or by its head. @param {MouseEvent} event */
  const offered = (event) => {
    const hit = stage.hit(event);
    return choices.find((arc) => hit?.index === (hit?.kind === "arc" ? arc : ends[arc][1]));
  };
  stage.svg.addEventListener("click", (event) => {
    const arc = offered(event);
    if (arc !== undefined) take(arc);
  });
  stage.svg.addEventListener("pointermove", (event) => stage.svg.classList.toggle("pointing", offered(event) !== undefined));
  refresh(0);
  return stage;
}
