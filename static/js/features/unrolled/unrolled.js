// The unrolled view: an inside case cut along F* and laid flat, in step with the drawing.
//
// In a lesson, link static/css/unrolled.css and write
//
//     const player = compactPlayer(container, data, range);
//     unrollBeside(player, container);
//
// The view then stands beside the drawing, or under it on a phone, at each step of an inside case that has its F*.
import { requestJson } from "../../lib/api.js";
import { find, h } from "../../lib/dom.js";
import { settled, traceIndexOf } from "../../player/trace-index.js";
import { toast } from "../../lib/widgets.js";
import { cuttable } from "./picture.js";
import { leavesRoom } from "./room.js";
import { UnrolledView } from "./view.js";

/** @import { RunInput } from "../../lib/run-input.js" */
/** @import { Unrolled } from "../../lib/types.js" */
/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */
/** @import { ComponentTrace } from "../../player/trace-index.js" */

/** The view opens by itself only for a component small enough to be read in it. */
const MOST_ARCS_UNASKED = 600;
/** A small projector, or a phone that is held sideways. */
const SMALL_AND_WIDE = "(max-width: 70rem) and (orientation: landscape)";

/**
 * @param {Player} player
 * @param {HTMLElement} container What `compactPlayer` has filled.
 */
export function unrollBeside(player, container) {
  const drawing = find(".viewer", HTMLElement, container);
  const pair = h("div", { class: "unrolled-pair" });
  const tooLarge = () => Promise.reject(new Error("It is too large for a lesson."));
  const view = new UnrolledView(player, tooLarge, { inProse: true });
  drawing.replaceWith(pair);
  pair.append(drawing, view.element);
  const refresh = () => view.show(cuttable(player.data, player));
  player.on("step", refresh);
  refresh();
}

/**
 * Asks the server for the figures of all inside cases. They outlast the exact search, which loads new player data.
 * @type {(slots: Slots) => () => Promise<Unrolled[]>}
 */
export function figureFetcher(slots) {
  /** @type {WeakMap<RunInput, Unrolled[]>} */
  const fetched = new WeakMap();
  return async () => {
    const { runInput, cachedRoute: route } = slots;
    // The server caches the figures of an example or a link, so a whole class costs one layout.
    const ask = () => (route ? requestJson(`${route}/unrolled`) : requestJson("/ui/unrolled", { form: slots.form({ exact_seconds: 0 }) }));
    const figures = fetched.get(runInput) ?? (await ask());
    fetched.set(runInput, figures);
    return figures;
  };
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const view = new UnrolledView(player, figureFetcher(slots), { inProse: slots.boot.inProse });
  /** @type {boolean | null} What the user has asked for, if anything. */
  let wanted = null;
  slots.pane.append(view.element);
  const offer = h("button", { type: "button", class: "unroll-offer", hidden: true, onclick: () => run() });
  player.stage.svg.closest(".viewer")?.append(offer);

  const refresh = () => {
    const component = cuttable(player.data, player);
    const allowed = component !== null && !spoilsQuiz(component);
    const opening = allowed && wanted === null ? openStripOf(component) : -1;
    // The open strip is what the cut is for. Where the drawing would suffer, the view is only offered.
    const due = allowed && opening >= 0 && player.step >= opening;
    const fits = due && component.arcs.length <= MOST_ARCS_UNASKED && leavesRoom(player, slots.pane, opening);
    const open = allowed && (wanted ?? fits);
    button.hidden = !firstCase(0);
    button.ariaPressed = String(open);
    // A quiz and the explanation of an arc both need the drawing.
    const spared = !player.hold && !player.selection && matchMedia(SMALL_AND_WIDE).matches;
    const alone = open && spared && !leavesRoom(player, slots.pane, Math.max(openStripOf(component), component.begin));
    slots.pane.parentElement?.classList.toggle("unrolled-alone", alone);
    offer.hidden = !alone && (!due || open);
    offer.textContent = alone ? "Back to the drawing" : "See this cut open along F* and laid flat";
    view.show(open ? component : null);
  };
  /** The step that brings in a component's open strip, or -1. @param {ComponentTrace} component */
  const openStripOf = ({ number }) => player.steps.findIndex(({ kind, component }) => kind === "open_strip" && component === number);
  /** The figure has F* and U* built in, and predict mode asks for both. U* is the step after F*.
   * @param {ComponentTrace} component */
  const spoilsQuiz = (component) => player.hold !== null && settled(player) <= (component.floor?.step ?? 0);
  /** The first inside case that is not over by a step. @param {number} step */
  const firstCase = (step) =>
    traceIndexOf(player.data).components.find(
      ({ tree, begin, end }) => tree && begin <= player.last && end >= Math.max(step, player.first),
    );
  const run = () => {
    wanted = Boolean(view.element.hidden);
    // Without an F* there is nothing to cut along, so the button leads to one, unless a quiz is about to ask for it.
    const component = firstCase(player.step) ?? firstCase(0);
    if (component?.floor && !cuttable(player.data, player) && !(spoilsQuiz(component) && player.step >= component.begin)) player.go(component.floor.step);
    else refresh();
    if (component && spoilsQuiz(component)) toast("info", "In predict mode the unrolled view opens once F* and U* are found.");
  };
  const button = slots.tool({ icon: "split", label: "Unroll", key: "u", run });
  player.on("step", refresh);
  player.on("select", refresh);
  // A frame later, since opening the view resizes what other observers watch.
  new ResizeObserver(() => requestAnimationFrame(refresh)).observe(slots.pane.parentElement ?? slots.pane);
  refresh();
}
