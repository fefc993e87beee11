// The unrolled view: an inside case cut along F* and laid flat, in step with the drawing.
//
// In a lesson, link static/css/unrolled.css and write
//
//     const player = compactPlayer(container, data, range);
//     unrollBeside(player, container);
//
// The view then stands beside the drawing, or under it on a phone, at each step of an inside case.
import { find, h } from "../../lib/dom.js";
import { traceIndexOf, settled } from "../../player/trace-index.js";
import { toast } from "../../lib/widgets.js";
import { Board } from "./board.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */
/** @import { ComponentTrace } from "../../player/trace-index.js" */

/** The view opens by itself on a screen this wide, for a component small enough to be read in it. */
const WIDE = "(min-width: 60rem)";
const MOST_ARCS_UNASKED = 600;

/**
 * @param {Player} player
 * @param {HTMLElement} container What `compactPlayer` has filled.
 */
export function unrollBeside(player, container) {
  const drawing = find(".board", HTMLElement, container);
  const pair = h("div", { class: "unrolled-pair" });
  const board = new Board(player, { inProse: true });
  drawing.replaceWith(pair);
  pair.append(drawing, board.element);
  const refresh = () => board.show(traceIndexOf(player.data).insideCase(player.step));
  player.on("step", refresh);
  refresh();
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const board = new Board(player);
  const wide = matchMedia(WIDE);
  /** @type {boolean | null} What the user has asked for, if anything. */
  let wanted = null;
  slots.pane.append(board.element);

  const refresh = () => {
    const traceIndex = traceIndexOf(player.data);
    const work = traceIndex.insideCase(player.step);
    const open = work !== null && !foretells(work) && (wanted ?? (wide.matches && work.arcs.length <= MOST_ARCS_UNASKED));
    button.hidden = !firstCase(0);
    button.ariaPressed = String(open);
    board.show(open ? work : null);
  };
  /** The band has F* and U* built in, and predict mode asks for both. U* is the step after F*.
   * @param {ComponentTrace} work */
  const foretells = (work) => player.hold !== null && settled(player) <= (work.floor?.step ?? 0);
  /** The first inside case that is not over by a step. @param {number} step */
  const firstCase = (step) =>
    traceIndexOf(player.data).components.find(
      ({ tree, begin, end }) => tree && begin <= player.last && end >= Math.max(step, player.first),
    );
  const run = () => {
    wanted = Boolean(board.element.hidden);
    // Away from an inside case there is nothing to unroll, so the button leads to one.
    const work = firstCase(player.step) ?? firstCase(0);
    if (work && !traceIndexOf(player.data).insideCase(player.step)) player.go(work.begin);
    else refresh();
    if (work && foretells(work)) toast("info", "In predict mode the unrolled view opens once F* and U* are found.");
  };
  const button = slots.tool({ icon: "split", label: "Unroll", key: "u", run });
  player.on("step", refresh);
  wide.addEventListener("change", refresh);
  refresh();
}
