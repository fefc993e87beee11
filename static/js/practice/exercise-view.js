// Shows one exercise, and takes the student's moves from the drawing, the buttons and the keyboard.
import { h, svg } from "../lib/dom.js";
import { swatch } from "../player/legend.js";
import { distanceTo } from "../stage/curves.js";
import { legendEntries } from "../stage/legend.js";
import { Stage } from "../stage/stage.js";
import { Attempt, optionMarks } from "./attempt.js";

/** @import { Exercise, Move, Option, Outcome } from "./attempt.js" */

/** The newest are kept, since the task names what is shown throughout. */
const MOST_LEGEND_ENTRIES = 6;
/** A press near a vertex means an arc only if that arc is so much nearer than any other. */
const CLEAR_PIXELS = 6;
const HOW = {
  one: "Click on the drawing, or use a button.",
  many: "Click on the drawing or on a button to mark or unmark. Then check your answer.",
  number: "Type the number, or click on the drawing.",
};

/**
 * @param {HTMLElement} host Is emptied, and gets the exercise.
 * @param {Exercise} exercise
 * @param {{onFinish?: (outcome: Outcome) => void, onAnother?: () => void, afterTrying?: HTMLElement}} [options]
 *   With `afterTrying`, that control and the model answer are offered only once a move has been graded.
 * @returns {{focus: () => void}}
 */
export function showExercise(host, exercise, { onFinish, onAnother, afterTrying } = {}) {
  let attempt = new Attempt(exercise);
  /** @type {Map<Option, HTMLButtonElement>} */
  const buttons = new Map();
  /** @type {Move | null | undefined} The move that the controls were made for. */
  let asked;
  let tried = false;

  const { names = [], ends } = exercise.figure;
  const hidden = exercise.marks.flatMap(({ style, items }) => (style === "hidden" ? items : []));
  const arcs = ends.filter((_, arc) => !hidden.includes(arc)).map(([tail, head]) => `${names[tail]} to ${names[head]}`);
  const drawing = svg("svg", { role: "img", "aria-label": `A drawing with these arcs: ${arcs.join(", ")}` });
  const legend = h("ul", { class: "key", "aria-label": "Legend" });
  const prompt = h("p", { class: "exercise-prompt", tabindex: -1 });
  const controls = h("div", { class: "exercise-controls" });
  const feedback = h("div", { class: "exercise-feedback", role: "status" });
  const reveal = h("button", { type: "button", class: "quiet", onclick: () => act(() => attempt.showAnswer()) }, "Show the model answer");
  const restart = h("button", { type: "button", class: "quiet", onclick: () => act(() => (attempt = new Attempt(exercise))) }, "Start again");
  const another = onAnother && h("button", { type: "button", onclick: onAnother }, "Another graph");
  const actions = h("div", { class: "row exercise-actions" }, another, reveal, restart);
  host.replaceChildren(
    h("div", { class: "exercise" },
      h("p", { class: "exercise-task" }, exercise.task),
      h("div", { class: "exercise-drawing" }, drawing, legend),
      h("div", { class: "exercise-panel" }, prompt, controls, feedback, actions),
    ),
  );
  const stage = new Stage(drawing, { movable: false });

  /** @param {() => unknown} change */
  function act(change) {
    const [finished, focused] = [attempt.outcome, document.activeElement];
    change();
    refresh();
    // A control that had the focus may be gone now, and a keyboard user must not lose their place.
    const gone = focused instanceof HTMLElement && (!focused.isConnected || focused.hidden);
    if (gone) (controls.querySelector("input") ?? prompt).focus({ preventScroll: true });
    if (attempt.outcome && !finished) onFinish?.(attempt.outcome);
  }

  /** @param {Option | undefined} option */
  const pointAt = (option) => stage.overlay("pointed", optionMarks(option ? [option] : [], "hovered"));

  /** @param {Move} move */
  function controlsFor(move) {
    if (move.kind === "number") {
      const input = h("input", { type: "text", inputmode: "numeric", autocomplete: "off", size: 5, "aria-label": move.prompt });
      /** @param {Event} event */
      const onsubmit = (event) => {
        event.preventDefault();
        input.select();
        act(() => attempt.enter(input.value));
      };
      return [h("form", { class: "row", onsubmit }, input, h("button", { class: "primary" }, "Check"))];
    }
    for (const option of move.options) {
      const [enter, leave] = [() => pointAt(option), () => pointAt(undefined)];
      const listeners = { onpointerenter: enter, onfocus: enter, onpointerleave: leave, onblur: leave };
      buttons.set(option, h("button", { type: "button", ...listeners, onclick: () => act(() => attempt.choose(option)) }, option.text));
    }
    const options = h("div", { class: "exercise-options", role: "group", "aria-label": move.prompt }, [...buttons.values()]);
    if (move.kind === "one") return [options];
    return [options, h("button", { type: "button", class: "primary", onclick: () => act(() => attempt.check()) }, "Check")];
  }

  function refresh() {
    const { move, marks, outcome, mistakes } = attempt;
    stage.show(exercise.figure, marks);
    pointAt(undefined);
    const entries = legendEntries(marks, ({ items, spots }) => Boolean(items.length || spots));
    legend.replaceChildren(...[...entries].slice(-MOST_LEGEND_ENTRIES).map(([meaning, mark]) => h("li", {}, swatch(mark), meaning)));

    if (move !== asked) {
      asked = move;
      buttons.clear();
      controls.replaceChildren(...(move ? controlsFor(move) : []));
    }
    if (move?.kind === "many") for (const [option, button] of buttons) button.ariaPressed = String(attempt.marked.has(option));
    const solved = mistakes ? `Solved, after ${mistakes === 1 ? "one mistake" : `${mistakes} mistakes`}.` : "Solved, without a mistake.";
    prompt.textContent = move?.prompt ?? (outcome === "shown" ? "The model answer" : solved);
    tried ||= mistakes > 0 || attempt.index > 0;
    if (tried && afterTrying && !afterTrying.isConnected) actions.prepend(afterTrying);
    reveal.hidden = !move || (Boolean(afterTrying) && !tried);
    restart.hidden = Boolean(move) && !attempt.index;
    another?.classList.toggle("primary", !move);

    const said = move ? attempt.feedback : null;
    feedback.dataset.tone = said?.tone ?? (move ? "hint" : "answer");
    if (!move) feedback.replaceChildren(h("p", {}, exercise.answer.text), ...(outcome === "shown" ? workedMoves(exercise) : []));
    else feedback.replaceChildren(h("p", {}, said?.heading && h("b", {}, `${said.heading} `), said?.text ?? HOW[move.kind]));
  }

  /** The option that the pointer is on. @param {MouseEvent} event */
  function optionAt(event) {
    const [hit, options] = [stage.hit(event), attempt.move?.options ?? []];
    if (!hit) return undefined;
    if (hit.kind === "arc") return options.find(({ arcs }) => arcs.includes(hit.index));
    const own = options.find(({ vertices }) => vertices.includes(hit.index));
    if (own) return own;
    // On a phone, a short arc lies almost wholly within the reach of its vertices.
    const { view, figure } = stage;
    const point = view.toWorld(stage.pointer(event));
    const [nearest, next] = [...ends.keys()]
      .filter((arc) => stage.appearance.arcs[arc])
      .map((arc) => ({ arc, pixels: distanceTo(figure.curves[arc], point) * view.scale }))
      .sort((a, b) => a.pixels - b.pixels);
    const clear = !next || next.pixels - nearest.pixels >= CLEAR_PIXELS;
    return clear ? options.find(({ arcs }) => arcs.includes(nearest.arc)) : undefined;
  }
  drawing.addEventListener("click", (event) => {
    const [option, hit] = [optionAt(event), stage.hit(event)];
    if (option) act(() => attempt.choose(option));
    else if (hit && attempt.move) act(() => attempt.hint(`That ${hit.kind} is not one of the choices for this question.`));
  });
  drawing.addEventListener("pointermove", (event) => {
    const option = optionAt(event);
    drawing.classList.toggle("pointing", Boolean(option));
    pointAt(option);
  });
  drawing.addEventListener("pointerleave", () => pointAt(undefined));
  refresh();
  return { focus: () => prompt.focus({ preventScroll: true }) };
}

/** Each expected move with its reason, where there is more than one. @param {Exercise} exercise */
function workedMoves({ moves }) {
  if (moves.every(({ kind }) => kind === "many")) return [];
  const steps = moves.map(({ prompt, why }) => h("li", {}, `${prompt} `, h("b", {}, why)));
  return [h("details", {}, h("summary", {}, "Move by move"), h("ol", {}, steps))];
}
