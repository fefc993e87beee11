// Editing by mouse, pen and touch. What is not claimed here pans and zooms.
import { moveVertex } from "./edits.js";
import { fromStage } from "./graph.js";

/** @import { Hit } from "../stage/stage.js" */
/** @import { Point } from "../lib/types.js" */
/** @import { Page } from "../pages/editor.js" */

/** @typedef {{vertex: number, from: Point, home: Point, id: number, drawing: boolean, moved: boolean}} Drag */

/** In pixels: how near a vertex a press must be when only a vertex is wanted, and how far a click may slip. */
const REACH = { mouse: 18, touch: 26 };
const SLOP = { mouse: 5, touch: 10 };

/** @param {PointerEvent} event */
const kindOf = (event) => (event.pointerType === "touch" ? "touch" : "mouse");

/** @param {Page} page */
export function install({ editor, canvas, inspector }) {
  const { stage } = canvas;
  /** @type {Drag | null} */
  let drag = null;

  /** @param {MouseEvent} event */
  const spotOf = (event) => stage.view.toWorld(stage.pointer(event));

  /** The nearest vertex within reach, whatever arcs are nearer. @type {(event: PointerEvent) => Hit | null} */
  const vertexAt = (event) => {
    const [x, y] = spotOf(event);
    let [index, least] = [-1, (REACH[kindOf(event)] * (editor.asking ? 1.5 : 1)) / stage.view.scale];
    stage.figure.positions.forEach((position, vertex) => {
      const distance = Math.hypot(position[0] - x, position[1] - y);
      if (distance < least) [index, least] = [vertex, distance];
    });
    return index < 0 ? null : { kind: "vertex", index };
  };

  /** @param {PointerEvent} event */
  const targetOf = (event) => {
    const wantsVertex = editor.asking || editor.tail !== null || drag;
    return (wantsVertex && vertexAt(event)) || stage.hit(event);
  };

  /** Where the dragged vertex is, which keeps its offset from the pointer. @type {(drag: Drag, event: PointerEvent) => Point} */
  const carried = ({ home, from }, event) => {
    const [x, y] = spotOf(event);
    return [home[0] + x - from[0], home[1] + y - from[1]];
  };

  const drop = () => {
    drag = null;
    canvas.preview(null);
    canvas.thread(null, [0, 0]);
  };

  /** @type {(hit: Hit | null, event: PointerEvent) => void} */
  const click = (hit, event) => {
    if (hit?.kind === "vertex") {
      // A second click on a vertex is far more often a change of mind than a wish for a loop.
      if (hit.index === editor.tail && !event.shiftKey) editor.beginArc(null);
      else editor.choose(hit.index);
    } else if (editor.asking) return;
    else if (!hit && editor.mode === "draw") editor.addVertex(spotOf(event));
    else {
      editor.tail = null;
      editor.select(hit);
    }
  };

  // A field that is being typed in must finish before the press is read. Touch would tell it too late.
  const quietly = { preventScroll: true, focusVisible: false };
  stage.svg.addEventListener("pointerdown", () => stage.svg.focus(quietly), { capture: true });

  stage.claim = (event, hit) => {
    if (drag) drop();
    // While a terminal is asked for, no slip of the hand may move a crossroads on a map.
    if (!event.isPrimary || hit?.kind !== "vertex" || editor.asking) return false;
    const drawing = editor.mode === "draw" || event.shiftKey;
    const home = stage.figure.positions[hit.index];
    drag = { vertex: hit.index, from: spotOf(event), home, id: event.pointerId, drawing, moved: false };
    stage.svg.setPointerCapture(event.pointerId);
    return true;
  };
  stage.on("pick", ({ event }) => click(targetOf(event), event));

  stage.svg.addEventListener("pointermove", (event) => {
    if (drag?.id !== event.pointerId) {
      canvas.thread(editor.tail, spotOf(event));
      if (!event.buttons) canvas.hover(targetOf(event));
      return;
    }
    const [x, y] = spotOf(event);
    drag.moved ||= Math.hypot(x - drag.from[0], y - drag.from[1]) * stage.view.scale >= SLOP[kindOf(event)];
    if (!drag.moved) return;
    if (drag.drawing) {
      canvas.thread(drag.vertex, [x, y]);
      canvas.hover(vertexAt(event));
    } else canvas.preview(moveVertex(editor.graph, drag.vertex, fromStage(editor.graph, carried(drag, event))));
  });

  stage.svg.addEventListener("pointerup", (event) => {
    if (drag?.id !== event.pointerId) return;
    const ended = drag;
    const { vertex, drawing, moved } = ended;
    drop();
    if (!moved) return click({ kind: "vertex", index: vertex }, event);
    if (!drawing) return editor.moveVertex(vertex, carried(ended, event));
    const [head, [x, y]] = [vertexAt(event)?.index, stage.pointer(event)];
    const onStage = x >= 0 && y >= 0 && x <= stage.view.width && y <= stage.view.height;
    if (head === undefined && onStage) editor.addVertex(spotOf(event), vertex);
    else if (head !== undefined && head !== vertex) editor.addArc(vertex, head);
  });
  stage.svg.addEventListener("pointercancel", drop);
  stage.svg.addEventListener("pointerleave", () => canvas.hover(null));
  stage.svg.addEventListener("keydown", ({ key }) => key === "Escape" && drop());
  editor.on("change", () => drag && drop());

  stage.svg.addEventListener("dblclick", (event) => {
    if (editor.mode !== "move") return;
    if (stage.hit(event)) inspector.focus();
    else editor.addVertex(spotOf(event));
  });
}
