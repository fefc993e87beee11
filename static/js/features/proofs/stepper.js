// Turns the lists of steps in a proof into pictures that one steps through.
import { h, svg } from "../../lib/dom.js";
import { icon } from "../../lib/widgets.js";
import { swatch } from "../../player/legend.js";
import { boxOf } from "../../stage/curves.js";
import { Stage } from "../../stage/stage.js";
import { offerTerms } from "../glossary/glossary.js";
import { arcsOf, marksOf } from "../glossary/notation.js";
import { sketch } from "../glossary/sketches.js";
import { changeNote } from "./changes.js";

/** @import { Mark } from "../../lib/types.js" */

/** What the key under a picture calls each style. The text explains the other marks. */
const MEANINGS = {
  floor: "floor",
  ceiling: "ceiling",
  "way-in": "way from s",
  "way-on": "way towards t",
  search: "the path that we follow",
  scanned: "searched in vain",
  asked: "look here",
  added: "new arc",
  reversed: "reversed",
  useful: "useful",
  useless: "useless",
  hump: "hump",
  "open-strip": "open strip",
  "right-side": "floor’s right side",
  imagined: "only imagined",
  flow: "flow",
  dual: "dual tree",
  primal: "primal tree",
};

/** @param {HTMLElement} step */
function pictureOf(step) {
  const { places, routes, marks } = JSON.parse(step.dataset.picture ?? "");
  const figure = sketch(places, routes);
  return { figure, marks: marksOf(figure, marks), title: step.querySelector("h3")?.textContent };
}

/** @param {Mark[]} marks */
function keyOf(marks) {
  return Object.entries(MEANINGS).flatMap(([style, meaning]) => {
    const mark = marks.find((it) => it.style === style && ["line", "band", "region", "curve"].includes(it.kind));
    return mark ? [h("li", {}, swatch(mark), meaning)] : [];
  });
}

/**
 * A route in the text takes the colour that it has in the picture, if that is one colour.
 * @param {Element} mention
 * @param {number[]} arcs
 * @param {Mark[]} marks
 */
function tint(mention, arcs, marks) {
  const lines = marks.filter(({ kind }) => kind === "line").reverse();
  const [style, other] = new Set(arcs.map((arc) => lines.find(({ items }) => items.includes(arc))?.style ?? ""));
  if (style && other === undefined) mention.classList.add(`s-${style}`);
}

/** @param {Element} list */
function stepper(list) {
  const steps = [...list.children].filter((step) => step instanceof HTMLElement);
  const pictures = steps.map(pictureOf);
  let current = 0;

  const drawing = svg("svg", { role: "img" });
  const key = h("ul", { class: "stepper-key", "aria-label": "Key" });
  const back = h("button", { type: "button", onclick: () => move(-1) }, icon("previous"), "Back");
  const next = h("button", { type: "button", class: "primary", onclick: () => move(1) }, "Next", icon("next"));
  const counter = h("span", { class: "muted" });
  const announcement = h("span", { class: "visually-hidden", role: "status" });
  const controls = steps.length > 1 && h("div", { class: "stepper-controls" }, back, counter, next, announcement);
  const frame = h("div", { class: "stepper-frame" }, h("div", { class: "stepper-picture" }, drawing), key, controls);
  const element = h("div", { class: "stepper" }, frame);
  list.replaceWith(element);
  element.append(list);
  const stage = new Stage(drawing, { movable: false });

  /** @param {number} index */
  function show(index) {
    current = index;
    const { figure, marks, title } = pictures[index];
    steps.forEach((step, i) => (step.ariaCurrent = i === index ? "step" : null));
    drawing.setAttribute("aria-label", `A small graph that shows this step: ${title}`);
    key.replaceChildren(...keyOf(marks));
    counter.textContent = `Step ${index + 1} of ${steps.length}`;
    back.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === steps.length - 1);
    stage.clearOverlays();
    stage.show(figure, marks, { box: boxOf(figure.curves) });
  }

  /** @param {number} by */
  function move(by) {
    if (!steps[current + by]) return;
    show(current + by);
    announcement.textContent = steps[current].textContent;
    // Beside the picture, the step may be off the screen. Below it, the picture matters more.
    if (getComputedStyle(frame).position === "sticky") steps[current].scrollIntoView({ block: "nearest" });
  }

  const figures = pictures.map(({ figure }) => figure);
  steps.forEach((step, index) => {
    const note = changeNote(figures, index);
    if (note) step.querySelector("h3")?.after(h("div", { class: "graph-change" }, note));
    step.addEventListener("click", () => show(index));
    step.addEventListener("focusin", () => show(index));
    for (const mention of step.querySelectorAll("span.route")) {
      const items = arcsOf(pictures[index].figure, mention.getAttribute("data-route") ?? "");
      tint(mention, items, pictures[index].marks);
      mention.addEventListener("pointerenter", () => {
        if (index === current) stage.overlay("mention", [{ kind: "band", style: "hovered", items }]);
      });
      mention.addEventListener("pointerleave", () => stage.overlay("mention", []));
    }
  });
  show(0);
  return { element, move };
}

/** How many pixels of an element's height are on the screen. @param {Element} element */
function heightInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.min(bottom, innerHeight) - Math.max(top, 0);
}

/**
 * @param {Element} proof It must be in the page already.
 * @returns {(event: KeyboardEvent) => void} Lets the arrow keys step the pictures that are most in view.
 */
export function startProof(proof) {
  offerTerms(proof.querySelectorAll(".claim p, .proof-steps p"));
  const steppers = [...proof.querySelectorAll("ol.proof-steps")].map(stepper);
  return (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const focused = steppers.find(({ element }) => element.contains(document.activeElement) && heightInView(element) > 0);
    const [mostInView] = [...steppers].sort((a, b) => heightInView(b.element) - heightInView(a.element));
    (focused ?? mostInView)?.move(by);
    event.preventDefault();
  };
}
