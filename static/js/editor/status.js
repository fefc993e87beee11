// What stands around the drawing: its tools, what is amiss with it, and the count of its verdicts.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { counted } from "../lib/numbers.js";
import { swatch } from "../player/legend.js";
import { ZOOM_STEP } from "../stage/gestures.js";
import { icon, iconButton, toast } from "../lib/widgets.js";
import { VERDICTS } from "./canvas.js";
import { MOST_CROSSINGS } from "./crossings.js";
import { startCropping } from "./crop-tool.js";
import { capacityText } from "./graph.js";
import { offerPlanarEdits, untangle } from "./untangling.js";

/** @import { Page } from "../pages/editor.js" */

/** @type {Record<string, string | undefined>} */
const TOOLTIPS = {
  Untangle: "Lead the arcs that cross around the rest, and move no vertex",
  "Make it planar…": "Turn the crossings into junctions, or keep only a part",
};
/** In a graph with fewer arcs, deleting them one by one is quick enough. */
const LEAST_TO_CROP = 20;

/** @param {string} id */
const part = (id) => find(`#${id}`, HTMLElement);

/** @type {(element: Element, text: string) => void} A live region would repeat a text that is only written again. */
function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** What is amiss with the drawing, and the name of the button that mends it. @type {(page: Page) => [string, string]} */
function diagnosis({ editor, analysis, canvas }) {
  const { obstruction, drawing } = analysis;
  const { length } = canvas.crossings;
  if (obstruction) return ["Not planar.", "Make it planar…"];
  if (length) return [`${length === MOST_CROSSINGS ? "Many crossings" : counted(length, "crossing")}.`, "Untangle"];
  if (drawing?.computed) return ["Some arcs cross or touch.", "Untangle"];
  const touched = canvas.touches.map(({ vertex }) => canvas.stage.figure.names?.[vertex]);
  if (touched.length) return [`Something touches ${touched.length === 1 ? touched[0] : `${touched.length} vertices`}.`, ""];
  if (drawing?.sink_inside && editor.graph.sink !== null) return ["The sink is inside.", "Redraw with it outside"];
  return ["", ""];
}

/** @param {Page} page */
function tools({ editor, canvas: { stage } }) {
  const undo = iconButton("undo", "Undo", () => editor.undo(), "Ctrl+Z");
  const redo = iconButton("redo", "Redo", () => editor.redo(), "Ctrl+Y");
  part("history").append(undo, redo);
  part("camera").append(
    iconButton("plus", "Zoom in", () => stage.zoom(ZOOM_STEP), "+"),
    iconButton("minus", "Zoom out", () => stage.zoom(1 / ZOOM_STEP), "−"),
    iconButton("fit", "Show the whole graph", () => stage.showAll(), "0"),
  );
  const modes = /** @type {const} */ (["move", "draw"]);
  for (const mode of modes) part(`mode-${mode}`).onclick = () => editor.setMode(mode);
  const refresh = () => {
    const { title, graph } = editor.draft;
    for (const mode of modes) part(`mode-${mode}`).ariaPressed = String(editor.mode === mode);
    undo.ariaDisabled = String(!editor.past.length);
    redo.ariaDisabled = String(!editor.future.length);
    part("welcome").hidden = graph.vertices.length > 0;
    write(part("title"), title);
    write(part("size"), `${counted(graph.vertices.length, "vertex", "vertices")}, ${counted(graph.arcs.length, "arc")}`);
  };
  editor.on("focus", refresh);
  editor.on("refuse", (text) => toast("info", text));
  editor.on("say", (text) => (part("said").textContent = text));
  refresh();
}

/** @param {Page} page */
function shape(page) {
  const redraw = find("#redraw", HTMLButtonElement);
  part("fault").before(icon("warning"));
  const mend = async () => {
    if (page.analysis.obstruction) offerPlanarEdits(page);
    else await (diagnosis(page)[1] === "Untangle" ? untangle(page) : page.loader.redraw());
  };
  redraw.onclick = () => mend().catch((error) => toast("error", messageOf(error)));
  const crop = iconButton("crop", "Keep only the part inside a rectangle", () => startCropping(page));
  crop.id = "keep-part";
  part("shape").after(crop);
  part("close-in").onclick = () => page.canvas.zoomTo(page.analysis.obstruction?.edges ?? []);
  const refresh = () => {
    const [fault, remedy] = diagnosis(page);
    part("close-in").hidden = !page.analysis.obstruction;
    write(part("fault"), fault);
    part("shape").dataset.tone = !fault ? "fine" : remedy.startsWith("Redraw") ? "info" : "danger";
    write(redraw, remedy || "Redraw");
    redraw.title = TOOLTIPS[remedy] ?? "Compute a new drawing without crossings, with the sink outside";
    crop.hidden = page.editor.graph.arcs.length < LEAST_TO_CROP;
    redraw.hidden = !page.editor.graph.arcs.length;
  };
  page.canvas.on("paint", refresh);
  refresh();
}

/** @param {Page} page */
function tally({ editor, analysis }) {
  const again = find("#search", HTMLButtonElement);
  again.onclick = () => analysis.decide(!analysis.failure);
  const refresh = () => {
    const { verdicts, state, failure } = analysis;
    const counts = VERDICTS.map((style) => /** @type {const} */ ([style, analysis.arcsWith(style).length]));
    const entries = counts
      .filter(([style, count]) => verdicts && (count || style !== "undecided"))
      .map(([style, count]) => h("span", {}, swatch({ kind: "line", style }), `${count.toLocaleString("en")} ${style}`));
    if (verdicts) entries.push(h("span", { class: "flow" }, `maximum flow ${capacityText(verdicts.flow)}`));
    const idle = !verdicts && editor.graph.arcs.length ? "Verdicts appear once there is a source and a sink." : "";
    const remark = failure || (state === "working" ? "Deciding…" : idle);
    part("verdicts").replaceChildren(...entries, h("span", { class: failure ? "failure" : "", hidden: !remark }, remark));
    part("verdicts").ariaBusy = String(state === "working");
    again.hidden = !failure && !(state === "brief" && analysis.arcsWith("undecided").length);
    write(again, failure ? "Try again" : "Search longer");
  };
  analysis.on("change", refresh);
  refresh();
}

/** @param {Page} page */
export function install(page) {
  tools(page);
  shape(page);
  tally(page);
}
