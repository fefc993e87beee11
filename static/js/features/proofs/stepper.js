// Turns the lists of steps in a proof into pictures that one steps through.
import { h, svg } from "../../lib/dom.js";
import { icon } from "../../lib/widgets.js";
import { Stage } from "../../stage/stage.js";
import { arcsOf, marksOf } from "../glossary/notation.js";

/** @import { NamedFigure } from "../../stage/projection.js" */

/** The styles in which the way to an arc and the way on from it are drawn. */
const WAYS = { there: "search", onward: "selected" };

/** @param {HTMLElement} step */
function pictureOf(step) {
  /** @type {{figure: NamedFigure, marks: string[]}} */
  const { figure, marks } = JSON.parse(step.dataset.picture ?? "");
  const styled = marks.map((mark) => mark.replace(/^(\w+) (there|onward) /, (_, kind, /** @type {keyof WAYS} */ way) => `${kind} ${WAYS[way]} `));
  return { figure, marks: marksOf(figure, styled), title: step.querySelector("h3")?.textContent };
}

/** @param {Element} list */
function stepper(list) {
  const steps = [...list.children].filter((step) => step instanceof HTMLElement);
  const pictures = steps.map(pictureOf);
  let current = 0;

  const drawing = svg("svg", { role: "img" });
  const back = h("button", { type: "button", onclick: () => move(-1) }, icon("previous"), "Back");
  const next = h("button", { type: "button", class: "primary", onclick: () => move(1) }, "Next", icon("next"));
  const counter = h("span", { class: "muted" });
  const announcement = h("span", { class: "visually-hidden", role: "status" });
  const controls = steps.length > 1 && h("div", { class: "stepper-controls" }, back, counter, next, announcement);
  const frame = h("div", { class: "stepper-frame" }, h("div", { class: "stepper-picture" }, drawing), controls);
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
    counter.textContent = `Step ${index + 1} of ${steps.length}`;
    back.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === steps.length - 1);
    stage.clearOverlays();
    stage.show(figure, marks);
    stage.fit(undefined, 0);
  }

  /** @param {number} by */
  function move(by) {
    if (!steps[current + by]) return;
    show(current + by);
    announcement.textContent = steps[current].textContent;
    // Beside the picture, the step may be off the screen. Below it, the picture matters more.
    if (getComputedStyle(frame).position === "sticky") steps[current].scrollIntoView({ block: "nearest" });
  }

  steps.forEach((step, index) => {
    step.addEventListener("click", () => show(index));
    step.addEventListener("focusin", () => show(index));
    for (const mention of step.querySelectorAll("span.route")) {
      mention.addEventListener("pointerenter", () => {
        if (index !== current) return;
        const items = arcsOf(stage.figure, mention.getAttribute("data-route") ?? "");
        stage.overlay("mention", [{ kind: "band", style: "hovered", items }]);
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
export function startSteppers(proof) {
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
