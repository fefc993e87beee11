// The bar under the drawing: what to do next, or the selected vertex or arc with what can be done to it.
import { find, h } from "../lib/dom.js";
import { renameVertex, setCapacity } from "./edits.js";
import { checkedField } from "./fields.js";
import { capacityText, missingRole, nameOf, parseCapacity, ROLES } from "./graph.js";

/** @import { Analysis } from "./analysis.js" */
/** @import { Editor } from "./editor.js" */

/** @param {string} id */
const part = (id) => find(`#${id}`, HTMLElement);

/** A sentence on what to do next, and a hint. @type {(editor: Editor, analysis: Analysis) => [string, string]} */
function guidance({ graph, mode, asking, tail }, { obstruction }) {
  const verb = matchMedia("(hover: none)").matches ? "Tap" : "Click";
  const [source, sink] = ROLES.map((role) => graph.vertices[graph[role] ?? -1]?.label);
  if (tail !== null) return [`${verb} the head of the arc from ${graph.vertices[tail].label}.`, "Or select it with , and . and press A. Esc gives up."];
  if (asking === "source") return [`${verb} the source.`, "Paths begin there. Or type its name under Source."];
  if (asking === "sink") return [`Now ${verb.toLowerCase()} the sink.`, "Paths end there. Or type its name under Sink."];
  if (mode === "draw") return [`${verb} an empty spot to add a vertex.`, "Drag from a vertex to draw an arc. It curves as your stroke does."];
  if (obstruction) return ["The marked arcs cannot avoid crossing.", `This pattern is called ${obstruction.kind}. To step through the paper's algorithm, choose “Make it planar”.`];
  const hint = `Drag a vertex to move it. ${verb} anything to change it.`;
  const missing = missingRole(graph);
  return [missing ? `The graph has no ${missing} yet.` : `Ready to run, from ${source} to ${sink}.`, hint];
}

/**
 * @param {Editor} editor
 * @param {Analysis} analysis
 */
export function inspector(editor, analysis) {
  const [name, capacity] = ["name", "capacity"].map((id) => find(`#${id}`, HTMLInputElement));
  const index = () => editor.selection?.index ?? -1;
  const back = () => find("#stage", SVGSVGElement).focus({ preventScroll: true });
  /** @param {string} text */
  const rename = (text) => editor.edit(renameVertex(editor.graph, index(), text), `Renamed to ${text}.`);
  /** @param {string} text */
  const resize = (text) => editor.edit(setCapacity(editor.graph, index(), parseCapacity(text)), `The capacity is ${text}.`);
  const showName = checkedField(name, part("complaint"), rename, back);
  const showCapacity = checkedField(capacity, part("complaint"), resize, back);

  for (const role of ROLES) {
    part(`make-${role}`).onclick = () => editor.setTerminal(role, editor.graph[role] === index() ? null : index());
  }
  /** For a button that goes away once it is pressed. @type {(run: () => void) => () => void} */
  const thenBack = (run) => () => {
    run();
    back();
  };
  part("begin-arc").onclick = thenBack(() => editor.beginArc(index()));
  part("delete-vertex").onclick = part("delete-arc").onclick = thenBack(() => editor.remove());
  part("reverse").onclick = () => editor.reverse();

  /** @type {(text: string, title: string, run: () => void) => HTMLElement} */
  const button = (text, title, run) => h("button", { type: "button", title, onclick: thenBack(run) }, text);
  part("reverse").after(button("Bend", "Add a bend (B). You can also drag the selected arc.", () => editor.addBend()));
  const bendHint = h("p", { class: "hint" });
  const bendTools = h(
    "div",
    { id: "bend-tools", class: "row", role: "group", "aria-label": "The selected bend" },
    button("Add bend", "Add another bend after this one (B)", () => editor.addBend()),
    button("Remove bend", "Remove this bend (Delete)", () => editor.removeBend()),
    button("Straighten", "Remove all bends of this arc (L)", () => editor.straighten()),
    bendHint,
  );
  part("arc-tools").after(bendTools);

  const explain = () => {
    guidance(editor, analysis).forEach((text, i) => {
      const line = part("guide").children[i];
      if (line.textContent !== text) line.textContent = text;
    });
    const { selection } = editor;
    const arc = selection?.kind === "arc" ? analysis.verdicts?.arcs[selection.index] : undefined;
    part("verdict").textContent = arc ? `${arc.verdict}.` : "";
    part("verdict").className = arc ? `s-${arc.verdict}` : "";
    part("reason").textContent = (arc && analysis.verdicts?.reasons[arc.reason]) ?? "";
  };
  const refresh = () => {
    const { graph, selection, bend, tail, asking } = editor;
    const shown = tail !== null || (asking && selection?.kind === "vertex") ? null : selection?.kind;
    part("guide").hidden = Boolean(shown);
    part("vertex-tools").hidden = shown !== "vertex";
    part("arc-tools").hidden = shown !== "arc" || bend !== null;
    bendTools.hidden = bend === null;
    if (selection && bend !== null) bendHint.textContent = `This is bend ${bend + 1} of ${nameOf(graph, selection)}. Drag it, or drag the arc elsewhere to add a bend.`;
    part("guide").classList.toggle("asking", Boolean(asking));
    showName(shown === "vertex" ? graph.vertices[index()].label : "");
    showCapacity(shown === "arc" ? capacityText(graph.arcs[index()].capacity) : "");
    part("arc-name").textContent = selection && nameOf(graph, selection);
    for (const role of ROLES) part(`make-${role}`).ariaPressed = String(graph[role] === index());
    explain();
  };
  editor.on("focus", refresh);
  analysis.on("change", explain);
  refresh();

  return {
    /** Goes to the selection's field, if there is a selection. */
    focus() {
      if (editor.bend !== null) editor.select(editor.selection);
      const input = editor.selection?.kind === "arc" ? capacity : name;
      input.focus();
      input.select();
      return editor.selection !== null;
    },
  };
}
