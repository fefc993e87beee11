// What can be done about crossings: reroute the arcs, redraw the graph, add junctions, or keep a part.
import { messageOf, requestJson } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { openDialog, toast } from "../lib/widgets.js";
import { formFor } from "./analysis.js";
import { startCropping } from "./crop-tool.js";
import { fromNodeLink, missingRole } from "./graph.js";
import { draftNotes } from "./notes.js";

/** @import { Page } from "../pages/editor.js" */

/** @typedef {{name: string, effect: string, run: () => unknown}} Offer */

/** @type {(title: string, reason: string, offers: Offer[]) => void} */
function offer(title, reason, offers) {
  const rows = offers.flatMap(({ name, effect, run }, place) => {
    const onclick = async () => {
      dialog.close();
      try {
        await run();
      } catch (error) {
        toast("error", messageOf(error));
      }
    };
    const id = `offer-${place}`;
    return [h("button", { type: "button", class: place ? "" : "primary", "aria-describedby": id, onclick }, name), h("p", { id }, effect)];
  });
  const dialog = openDialog(title, h("p", {}, reason), h("div", { class: "offers" }, rows));
  rows[0].focus();
}

/** @param {Page} page */
async function addJunctions({ editor, analysis, loader }) {
  const response = await loader.send("Adding junctions…", "/ui/junctions");
  if (!response) return;
  const { graph, notes } = editor.draft;
  const said = response.notes.map(({ text }) => text).join(" ");
  // In the same frame, the camera stays where it is.
  const joined = { ...fromNodeLink(response.graph), frame: graph.frame };
  editor.commit({ graph: joined, notes: draftNotes(response.notes, notes) }, said, { select: null });
  analysis.adoptDrawing(response.drawing);
  editor.setMode(missingRole(joined) ?? "move");
}

/** @type {(page: Page) => Offer} */
const junctions = (page) => ({
  name: "Turn crossings into junctions",
  effect:
    "This makes a different graph, with a new vertex wherever two arcs cross. Arcs keep their direction and capacity, " +
    "but a path can then turn from a bridge into the road below it.",
  run: () => addJunctions(page),
});

/** @param {Page} page */
export function offerPlanarEdits(page) {
  const reason = "The paper's algorithm needs a graph that can be drawn without crossings, and this one cannot. On a map, bridges and tunnels are the usual cause. You can undo either edit.";
  const part = {
    name: "Keep only a part",
    effect: "This makes a different graph, of the arcs inside a rectangle that you choose. A part without bridges is planar.",
    run: () => startCropping(page),
  };
  offer("Make the graph planar", reason, [junctions(page), part]);
}

/** Nothing happens if the dialog is closed. @type {(page: Page, name: string, onward?: () => unknown) => void} */
function askToRedraw(page, name, onward) {
  const reason = "Some arcs cross or touch, and no way was found to lead them around the rest while every vertex stays where it is.";
  const run = async () => {
    const before = page.editor.graph;
    await page.loader.redraw();
    if (page.editor.graph !== before) await onward?.();
  };
  const effect = "The graph stays the same, but every vertex moves, and the algorithm may take other steps. Undo brings your drawing back.";
  offer("Replace your drawing?", reason, [{ name, effect, run }, junctions(page), { name: "Keep my drawing", effect: "You can move vertices or bend arcs to remove the crossings yourself.", run: () => {} }]);
}

/** Reroutes the arcs that cross, or else asks whether to redraw. @param {Page} page */
export async function untangle(page) {
  const { editor, analysis, loader } = page;
  const response = await loader.send("Rerouting…", "/ui/read");
  if (!response) return;
  if (response.drawing.obstruction) return offerPlanarEdits(page);
  if (response.drawing.computed) return askToRedraw(page, "Redraw");
  const { arcs, embedding } = fromNodeLink(response.graph);
  const { graph } = editor;
  const mended = graph.arcs.map((arc, i) => (String(arc.points ?? "") === String(arcs[i].points ?? "") ? arc : arcs[i]));
  // What only looks like touching is no crossing to the server.
  if (mended.every((arc, i) => arc === graph.arcs[i])) return askToRedraw(page, "Redraw");
  const said = response.notes.find(({ code }) => code === "edges_rerouted" || code === "edges_straightened")?.text ?? "Untangled.";
  editor.edit({ ...graph, arcs: mended, embedding }, said);
  analysis.adoptDrawing(response.drawing);
  return void toast("info", said, 6);
}

/**
 * Starts a run at once if the player will keep every vertex in its place, and otherwise asks first.
 * @type {(page: Page, run: () => Promise<void>) => Promise<void>}
 */
export async function runOrAsk(page, run) {
  const { analysis, editor } = page;
  const drawing = analysis.drawing ?? (await requestJson("/ui/read", { form: formFor(editor.graph) })).drawing;
  return drawing.computed ? askToRedraw(page, "Redraw and run", run) : run();
}
