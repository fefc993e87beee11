// Editing by keyboard.
import { find } from "../lib/dom.js";
import { showKeys } from "../player/help.js";
import { Keys } from "../player/keys.js";
import { cameraKeys } from "../stage/gestures.js";
import { iconButton } from "../lib/widgets.js";
import { place } from "./placement.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Page } from "../pages/editor.js" */

/** @type {Record<string, Point>} In pixels, upwards. */
const NUDGES = { ArrowLeft: [-12, 0], ArrowRight: [12, 0], ArrowUp: [0, 12], ArrowDown: [0, -12] };
/** For the list of keys. They need Ctrl, so they have a listener of their own. */
const HISTORY_KEYS = [{ keys: ["Ctrl", "z"], label: "Undo", group: "Edit" }, { keys: ["Ctrl", "y"], label: "Redo", group: "Edit" }];

/** @param {Page} page */
export function install({ editor, canvas, inspector }) {
  const { stage } = canvas;
  const keys = new Keys();
  const listKeys = () => showKeys([...keys.bindings, ...HISTORY_KEYS]);
  /** The selected vertex. */
  const vertex = () => (editor.selection?.kind === "vertex" ? editor.selection.index : null);
  /** @type {(run: (vertex: number, key: string) => void) => (key: string) => unknown} */
  const onVertex = (run) => (key) => {
    const index = vertex();
    return index !== null && run(index, key);
  };

  /** @type {(kind: "vertex" | "arc", step: number) => void} */
  const walk = (kind, step) => {
    const { graph, selection } = editor;
    const count = (kind === "arc" ? graph.arcs : graph.vertices).length;
    if (!count) return;
    // From one kind to the other, the walk stays where it is on the drawing.
    let index = step > 0 ? 0 : count - 1;
    if (selection?.kind === kind) index = (selection.index + step + count) % count;
    else if (selection?.kind === "arc") index = graph.arcs[selection.index][step > 0 ? "head" : "tail"];
    else if (selection) index = Math.max(0, graph.arcs.findIndex(({ tail, head }) => [tail, head].includes(selection.index)));
    editor.select({ kind, index });
    if (kind === "vertex") canvas.thread(editor.tail, [stage.figure.positions[index]]);
    canvas.reveal();
    // Enter must reach the drawing, not a button that was pressed earlier.
    stage.svg.focus({ preventScroll: true });
  };
  const add = () => {
    const near = editor.tail ?? vertex();
    const [spot] = place(editor.graph, [near === null ? [] : [near]], [stage.view.x, stage.view.y]);
    editor.addVertex(spot);
    canvas.reveal();
  };
  /** @param {number} step */
  const walkBends = (step) => {
    const { length } = canvas.handles;
    if (!length) return;
    editor.selectBend(((editor.bend ?? (step > 0 ? -1 : 0)) + step + length) % length);
    canvas.reveal();
  };
  const addBend = () => {
    editor.addBend();
    canvas.reveal();
  };
  /** @param {string} key */
  const nudge = (key) => {
    const [index, { bend, selection }] = [vertex(), editor];
    const from = index === null ? canvas.handles[bend ?? -1] : stage.figure.positions[index];
    if (!from) return false;
    const [[dx, dy], { scale }] = [NUDGES[key], stage.view];
    /** @type {Point} */
    const to = [from[0] + dx / scale, from[1] + dy / scale];
    if (index === null) editor.moveBend(to, `nudge bend ${bend} of ${selection?.index}`);
    else editor.moveVertex(index, to, `nudge ${index}`);
    return canvas.reveal();
  };
  const arc = onVertex((index) => (editor.tail === null ? editor.beginArc(index) : editor.choose(index)));
  const enter = () => {
    const index = vertex();
    return index !== null && (editor.asking || editor.tail !== null) ? editor.choose(index) : inspector.focus();
  };
  const escape = () => {
    if (editor.bend !== null) editor.select(editor.selection);
    else if (editor.asking && !editor.selection) editor.setMode("move");
    else editor.beginArc(null);
  };

  /** @type {Record<string, [string[], string, (key: string) => unknown][]>} */
  const groups = {
    Select: [
      [["."], "Next vertex", () => walk("vertex", 1)],
      [[","], "Previous vertex", () => walk("vertex", -1)],
      [["j"], "Next arc", () => walk("arc", 1)],
      [["k"], "Previous arc", () => walk("arc", -1)],
      [["Escape"], "Nothing", escape],
      [["m"], "Pointer: move", () => editor.setMode("move")],
      [["d"], "Pointer: draw", () => editor.setMode("draw")],
    ],
    Edit: [
      [["n"], "New vertex", add],
      [Object.keys(NUDGES), "Move the vertex or bend", nudge],
      [["a"], "Begin an arc here, or end it", arc],
      [["r"], "Reverse the arc", () => editor.reverse()],
      [["Enter", "F2"], "Name, or capacity", enter],
      [["s"], "Make it the source", onVertex((index) => editor.setTerminal("source", index))],
      [["t"], "Make it the sink", onVertex((index) => editor.setTerminal("sink", index))],
      [["Delete", "Backspace"], "Delete the vertex, arc or bend", () => (editor.bend === null ? editor.remove() : editor.removeBend())],
    ],
    "Bend the selected arc": [
      [["b"], "New bend", addBend],
      [["]"], "Next bend", () => walkBends(1)],
      [["["], "Previous bend", () => walkBends(-1)],
      [["l"], "Make it a straight line", () => editor.straighten()],
    ],
    Camera: cameraKeys(stage).map(({ keys, label, run }) => [keys, label, run]),
    Page: [
      [["p"], "Run the algorithm", () => find("#play", HTMLElement).click()],
      [["?"], "Keys", listKeys],
    ],
  };
  for (const [group, bindings] of Object.entries(groups)) {
    for (const [names, label, run] of bindings) keys.add({ keys: names, label, group, run });
  }
  keys.listen(document);

  document.addEventListener("keydown", (event) => {
    const { target, shiftKey, ctrlKey, metaKey, altKey } = event;
    const key = event.key?.toLowerCase();
    // A text field has an undo of its own.
    const typing = target instanceof Element && target.closest("dialog, input, textarea");
    if (!(ctrlKey || metaKey) || altKey || typing || !["y", "z"].includes(key)) return;
    event.preventDefault();
    if (key === "y" || shiftKey) editor.redo();
    else editor.undo();
  });
  const help = iconButton("keyboard", "Keys", listKeys, "?");
  help.classList.add("for-keyboards");
  find("#files", HTMLElement).append(help);
}
