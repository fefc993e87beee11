// Mouse, wheel, touch and keys for a stage: pan, zoom, point and pick.

/** @import { Point } from "../lib/types.js" */
/** @import { Stage } from "./stage.js" */

/** A press that moves fewer pixels is a click. */
const SLOP = 5;
export const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
/** @type {Record<string, Point>} */
const PANS = {
  "Shift+ArrowLeft": [PAN_STEP, 0],
  "Shift+ArrowRight": [-PAN_STEP, 0],
  "Shift+ArrowUp": [0, PAN_STEP],
  "Shift+ArrowDown": [0, -PAN_STEP],
};

/** A key's name: a letter in lower case, or such as "Shift+ArrowUp". @param {KeyboardEvent} event */
export function keyName({ key, shiftKey, ctrlKey, metaKey, altKey }) {
  // AltGr, which some keyboards need for [ and ], arrives as Ctrl with Alt.
  if (metaKey || ctrlKey !== altKey) return "";
  return key.length === 1 ? key.toLowerCase() : `${shiftKey ? "Shift+" : ""}${key}`;
}

/**
 * @param {Stage} stage
 * @returns {{keys: string[], label: string, run: (key: string) => void}[]}
 */
export function cameraKeys(stage) {
  return [
    { keys: ["+", "="], label: "Zoom in", run: () => stage.zoom(ZOOM_STEP) },
    { keys: ["-"], label: "Zoom out", run: () => stage.zoom(1 / ZOOM_STEP) },
    { keys: ["0"], label: "Show the whole graph", run: () => stage.showAll() },
    { keys: Object.keys(PANS), label: "Pan", run: (key) => stage.steer(stage.view.panned(...PANS[key])) },
  ];
}

/**
 * @param {Stage} stage
 * @param {boolean} inProse The wheel then scrolls the page, unless Ctrl is held.
 */
export function attachGestures(stage, inProse) {
  const { svg } = stage;
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  let travelled = 0;

  svg.addEventListener("pointerdown", (event) => {
    if (event.button || (!pointers.size && stage.claim?.(event, stage.hit(event)))) return;
    travelled = pointers.size ? Infinity : 0;
    pointers.set(event.pointerId, stage.pointer(event));
    svg.setPointerCapture(event.pointerId);
  });

  svg.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return stage.emit("hover", stage.hit(event));
    const to = stage.pointer(event);
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    travelled = Math.max(travelled, Math.hypot(dx, dy));
    if (travelled < SLOP) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return stage.steer(stage.view.panned(dx, dy));
    /** @param {Point} point */
    const spread = ([x, y]) => Math.hypot(x - other[0], y - other[1]) || 1;
    /** @type {Point} */
    const middle = [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2];
    stage.steer(stage.view.panned(dx / 2, dy / 2).zoomed(spread(to) / spread(from), middle));
  });

  svg.addEventListener("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || travelled >= SLOP) return;
    stage.emit("pick", { hit: stage.hit(event), event });
  });
  svg.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  svg.addEventListener("pointerleave", () => stage.emit("hover", null));

  /** @param {WheelEvent} event */
  const wheel = (event) => {
    if (inProse && !event.ctrlKey) return;
    event.preventDefault();
    // A pinch on a trackpad arrives as small wheel events with Ctrl.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
    const factor = 2 ** (-Math.max(-200, Math.min(200, pixels)) / 400);
    stage.steer(stage.view.zoomed(factor, stage.pointer(event)));
  };
  svg.addEventListener("wheel", wheel, { passive: false });

  svg.addEventListener("keydown", (event) => {
    const key = keyName(event);
    const binding = cameraKeys(stage).find(({ keys }) => keys.includes(key));
    if (!binding || event.defaultPrevented) return;
    event.preventDefault();
    binding.run(key);
  });
}
