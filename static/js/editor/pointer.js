// Editing by mouse, pen and touch. What is not claimed here pans and zooms.
import { addBend, moveBend, withShape } from "./bends.js";
import { moveVertex } from "./edits.js";
import { fromStage } from "./graph.js";
import { distance } from "./spline.js";
import { shapeOfStroke } from "./stroke.js";

/** @import { Hit } from "../stage/stage.js" */
/** @import { Point } from "../lib/types.js" */
/** @import { Page } from "../pages/editor.js" */

/**
 * What a press does if it is let go at once, while it is dragged, and when it is dropped.
 * @typedef {Record<"click" | "move" | "drop", (event: PointerEvent) => void>} Gesture
 */
/** @typedef {{gesture: Gesture, from: Point, id: number, moved: boolean}} Drag */

/** In pixels: how near a vertex a press must be when only a vertex is wanted, and how far a click may slip. */
const REACH = { mouse: 18, touch: 26 };
const HANDLE_REACH = { mouse: 11, touch: 22 };
const SLOP = { mouse: 5, touch: 10 };

/** @param {MouseEvent} event */
const kindOf = (event) => ("pointerType" in event && event.pointerType === "touch" ? "touch" : "mouse");

/** @param {Page} page */
export function install({ editor, canvas, inspector }) {
  const { stage } = canvas;
  /** @type {Drag | null} */
  let drag = null;
  /** Clicks in a row on one bend. A double click that only began by selecting its arc must not remove a bend. */
  let bendClicks = 0;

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

  /** The bend of the selected arc that is within reach, unless a vertex is nearer. @param {MouseEvent} event */
  const bendAt = (event) => {
    const spot = spotOf(event);
    const distances = canvas.handles.map((handle) => distance(handle, spot));
    const least = Math.min(...distances);
    if (least * stage.view.scale > HANDLE_REACH[kindOf(event)]) return null;
    return stage.figure.positions.some((position) => distance(position, spot) < least) ? null : distances.indexOf(least);
  };

  /** Where a dragged point is, which keeps its offset from the pointer. @type {(home: Point, press: PointerEvent) => (event: PointerEvent) => Point} */
  const carrying = (home, press) => {
    const from = spotOf(press);
    return (event) => {
      const [x, y] = spotOf(event);
      return [home[0] + x - from[0], home[1] + y - from[1]];
    };
  };

  const drop = () => {
    drag = null;
    canvas.preview(null);
    canvas.thread(null, []);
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

  /** @type {(vertex: number, press: PointerEvent) => Gesture} */
  const movingVertex = (vertex, press) => {
    const carried = carrying(stage.figure.positions[vertex], press);
    return {
      click: (event) => click({ kind: "vertex", index: vertex }, event),
      move: (event) => canvas.preview(moveVertex(editor.graph, vertex, fromStage(editor.graph, carried(event)))),
      drop: (event) => editor.moveVertex(vertex, carried(event)),
    };
  };

  /** @type {(tail: number, press: PointerEvent) => Gesture} */
  const drawingArc = (tail, press) => {
    const stroke = [spotOf(press)];
    return {
      click: (event) => click({ kind: "vertex", index: tail }, event),
      move(event) {
        // A busy page gets one event for several moves, which would cut the corners of a quick stroke.
        stroke.push(...(event.getCoalescedEvents?.() ?? []).slice(0, -1).map(spotOf), spotOf(event));
        canvas.thread(tail, stroke.slice(1));
        canvas.hover(vertexAt(event));
      },
      drop(event) {
        const { figure: { positions }, view } = stage;
        const [head, [x, y], spot] = [vertexAt(event)?.index, stage.pointer(event), spotOf(event)];
        const others = positions.filter((_, vertex) => vertex !== tail && vertex !== head);
        const shape = shapeOfStroke([...stroke, spot], [positions[tail], positions[head ?? -1] ?? spot], others, view.scale);
        const onStage = x >= 0 && y >= 0 && x <= view.width && y <= view.height;
        if (head === undefined && onStage) editor.addVertex(spot, tail, shape);
        else if (head !== undefined && head !== tail) editor.addArc(tail, head, shape);
      },
    };
  };

  /** A drag on the selected arc moves the bend that is there, or else makes one. @type {(hit: Hit | null, press: PointerEvent) => Gesture | null} */
  const bending = (hit, press) => {
    const { shape: before, selection } = editor;
    const held = bendAt(press);
    if (!before || !selection || (held === null && (hit?.kind !== "arc" || hit.index !== selection.index))) return null;
    const { shape, bend } = held === null ? addBend(before, spotOf(press)) : { shape: before, bend: held };
    const carried = held === null ? spotOf : carrying(canvas.handles[held], press);
    return {
      click() {
        bendClicks = held === editor.bend ? bendClicks + 1 : 1;
        if (held === null) editor.select(selection);
        else editor.selectBend(held);
      },
      move: (event) => canvas.preview(withShape(editor.graph, selection.index, moveBend(shape, bend, carried(event))), bend),
      drop: (event) => editor.reshape(moveBend(shape, bend, carried(event)), `${held === null ? "Added" : "Moved"} bend ${bend + 1}.`, { bend }),
    };
  };

  // A field that is being typed in must finish before the press is read. Touch would tell it too late.
  const quietly = { preventScroll: true, focusVisible: false };
  stage.svg.addEventListener("pointerdown", () => stage.svg.focus(quietly), { capture: true });

  stage.claim = (event, hit) => {
    if (drag) drop();
    // While a terminal is asked for, no slip of the hand may move a crossroads on a map.
    if (!event.isPrimary || editor.asking) return false;
    const onVertex = editor.mode === "draw" || event.shiftKey ? drawingArc : movingVertex;
    const gesture = bending(hit, event) ?? (hit?.kind === "vertex" ? onVertex(hit.index, event) : null);
    if (!gesture) return false;
    drag = { gesture, from: spotOf(event), id: event.pointerId, moved: false };
    stage.svg.setPointerCapture(event.pointerId);
    return true;
  };
  stage.on("pick", ({ event }) => click(targetOf(event), event));

  stage.svg.addEventListener("pointermove", (event) => {
    if (drag?.id !== event.pointerId) {
      canvas.thread(editor.tail, [spotOf(event)]);
      if (!event.buttons) canvas.hover(bendAt(event) === null ? targetOf(event) : editor.selection);
      return;
    }
    drag.moved ||= distance(spotOf(event), drag.from) * stage.view.scale >= SLOP[kindOf(event)];
    if (drag.moved) drag.gesture.move(event);
  });

  stage.svg.addEventListener("pointerup", (event) => {
    if (drag?.id !== event.pointerId) return;
    const { gesture, moved } = drag;
    drop();
    gesture[moved ? "drop" : "click"](event);
  });
  stage.svg.addEventListener("pointercancel", drop);
  stage.svg.addEventListener("pointerleave", () => canvas.hover(null));
  stage.svg.addEventListener("keydown", ({ key }) => key === "Escape" && drop());
  // A key that changes the graph or the selection ends the drag.
  editor.on("focus", () => drag && drop());

  stage.svg.addEventListener("dblclick", (event) => {
    if (editor.bend !== null && bendClicks > 1) editor.removeBend();
    else if (editor.mode !== "move") return;
    else if (stage.hit(event)) inspector.focus();
    else editor.addVertex(spotOf(event));
  });
}
