// Choosing the rectangle to keep, by a drag or with the keys. It lies over the stage, and takes its input.
import { find, h } from "../lib/dom.js";
import { written } from "../lib/numbers.js";
import { toast } from "../lib/widgets.js";
import { boxOf } from "../stage/curves.js";
import { clamp } from "../stage/projection.js";
import { arcsInside, cropped } from "./crop.js";
import { ROLES } from "./graph.js";
import { notesAfterEdit } from "./notes.js";

/** @import { Box, Point } from "../lib/types.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Page } from "../pages/editor.js" */

/** In pixels: how far a key moves a side, and the least width or height. A shorter drag is a slip. */
const STEP = 20;
/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const NOTE = {
  code: "part_kept",
  text: "This is a different graph: only the part inside a rectangle was kept, so the paths that left it are gone.",
};

/** @type {(editor: Editor, box: Box) => void} */
function keep(editor, box) {
  const { graph: before, notes } = editor.draft;
  const graph = cropped(before, box);
  const chosen = ROLES.flatMap((role) => {
    const vertex = graph.vertices[graph[role] ?? -1];
    return vertex && vertex !== before.vertices[before[role] ?? -1] ? [` The ${role} is now ${vertex.label}.`] : [];
  });
  const said = `This is a different graph, with ${written(graph.arcs.length)} of the ${written(before.arcs.length)} arcs.${chosen.join("")} Undo brings back the whole.`;
  const others = notesAfterEdit(notes, before, graph).filter(({ code }) => code !== NOTE.code);
  editor.commit({ graph, notes: [NOTE, ...others] }, said, { select: null });
  toast("info", said, 7);
}

/** @param {Page} page */
export function startCropping({ editor, canvas: { stage } }) {
  if (document.querySelector("#crop")) return;
  const { width, height } = stage.view;
  /** @type {Box} On the screen: left, top, right, bottom. */
  let box = [width / 4, height / 4, (3 * width) / 4, (3 * height) / 4];
  /** @type {{from: Point, before: Box} | null} */
  let drag = null;

  const onStage = () => boxOf([stage.view.toWorld([box[0], box[1]]), stage.view.toWorld([box[2], box[3]])]);
  const show = () => {
    if (!tool.isConnected) return;
    const [left, top, right, bottom] = box;
    Object.assign(frame.style, { left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px` });
    count.textContent = `It holds ${written(arcsInside(editor.graph, onStage()).length)} of ${written(editor.graph.arcs.length)} arcs.`;
  };
  const close = () => {
    if (!tool.isConnected) return;
    tool.remove();
    bar.remove();
    for (const stop of subscriptions) stop();
    stage.svg.focus({ preventScroll: true });
  };
  const finish = () => {
    const { length } = arcsInside(editor.graph, onStage());
    if (!length) toast("info", "No arc has both ends inside the rectangle. Choose a larger one.");
    else if (length === editor.graph.arcs.length) toast("info", "Every arc is inside the rectangle. Choose a smaller one.");
    else keep(editor, onStage());
  };

  /** @param {KeyboardEvent} event */
  const onkeydown = (event) => {
    const arrow = ARROWS[event.key];
    if (event.key === "Escape") close();
    else if (event.key === "Enter" && event.target === tool) finish();
    else if (arrow) {
      const [left, top, right, bottom] = box;
      const [dx, dy] = arrow.map((sign) => sign * STEP);
      const [x, y] = [clamp(dx, -left, stage.view.width - right), clamp(dy, -top, stage.view.height - bottom)];
      if (event.shiftKey) box = [left, top, Math.max(right + x, left + STEP), Math.max(bottom + y, top + STEP)];
      else box = [left + x, top + y, right + x, bottom + y];
      show();
    } else return;
    event.preventDefault();
  };
  /** @param {PointerEvent} event */
  const onpointerdown = (event) => {
    if (!event.isPrimary || event.button) return;
    drag = { from: stage.pointer(event), before: box };
    tool.setPointerCapture(event.pointerId);
  };
  /** @param {PointerEvent} event */
  const onpointermove = (event) => {
    if (!drag || !event.isPrimary) return;
    box = boxOf([drag.from, stage.pointer(event)]);
    show();
  };
  /** @param {PointerEvent} event */
  const endDrag = (event) => {
    if (!drag || !event.isPrimary) return;
    const { from, before } = drag;
    [drag, box] = [null, boxOf([from, stage.pointer(event)])];
    if (event.type === "pointerup" && Math.min(box[2] - box[0], box[3] - box[1]) >= STEP) finish();
    else box = before;
    show();
  };

  const frame = h("div");
  const count = h("span", { role: "status" });
  const label = "The rectangle to keep. The arrow keys move it, and with Shift they resize it. Enter keeps what is inside.";
  const handlers = { onkeydown, onpointerdown, onpointermove, onpointerup: endDrag, onpointercancel: endDrag };
  const tool = h("div", { id: "crop", tabindex: 0, role: "application", "aria-label": label, ...handlers }, frame);
  const keys = h("span", { class: "for-keyboards" }, " Arrows move it, Shift and arrows resize it.");
  const bar = h(
    "div",
    { id: "crop-bar", onkeydown },
    h("div", {}, h("p", { class: "sentence" }, "Drag a rectangle around the part to keep."), h("p", { class: "hint" }, count, " That makes a different graph.", keys)),
    h("button", { type: "button", onclick: close }, "Cancel"),
    h("button", { type: "button", class: "primary", onclick: finish }, "Keep this part"),
  );
  const subscriptions = [editor.on("change", close), stage.on("draw", show)];
  find(".workspace .scene", HTMLElement).append(tool);
  find(".workspace .bar", HTMLElement).append(bar);
  show();
  tool.focus({ preventScroll: true });
}
