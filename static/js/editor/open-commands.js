// The ways in: a file, pasted text, a random network, a blank page, or a copy from the player.
import { ApiError, messageOf } from "../lib/api.js";
import { store, stored } from "../lib/browser-store.js";
import { find, h } from "../lib/dom.js";
import { field, iconButton, notice, toast } from "../lib/widgets.js";
import { formDialog } from "./fields.js";
import { acceptGraphs, pasted } from "./drop-and-paste.js";
import { offerPlanarEdits } from "./untangling.js";

/** @import { GraphFile } from "./drop-and-paste.js" */
/** @import { Page } from "../pages/editor.js" */

/** Each feature's name, and the fewest vertices that core/generate makes it with. */
const FEATURES = /** @type {const} */ ([
  ["outside", "An outside case", 10],
  ["inside", "An inside case", 10],
  ["nested", "Nested inside cases", 20],
]);

/**
 * @param {Page} page
 * @param {string | null} arrival The id under which another page stored a file, or a copy of a run.
 */
export async function install(page, arrival) {
  const { editor, loader, documents } = page;
  const refusal = find("#refusal", HTMLElement);
  /** @type {(message: string, action?: HTMLElement | false) => void} */
  const refuse = (message, action) =>
    refusal.replaceChildren(notice("error", message, action, iconButton("close", "Dismiss", () => refusal.replaceChildren())));
  editor.on("change", () => refusal.replaceChildren());

  /** A wrong guess at the encoding may be the cause, so another can be tried. @type {(file: GraphFile, error: unknown) => void} */
  const refuseFile = (file, error) => {
    const encodings = error instanceof ApiError && error.body?.encoding?.choices;
    const onclick = () => loader.chooseEncoding({ ...file, encodings }).catch((again) => toast("error", messageOf(again)));
    const action = encodings && h("button", { type: "button", class: "small", onclick }, "Choose the encoding");
    refuse(`${file.name} was not opened. ${messageOf(error)}`, action);
  };

  const text = h("textarea", { rows: 10, required: true, spellcheck: "false", wrap: "off", placeholder: "s -> a\na -> t" });
  const paste = (failure = "") => {
    const fields = [field("An edge list, a matrix, lists of neighbours, a Python dict, Mermaid, or the text of any graph file", text)];
    formDialog("Paste a graph", "Open", fields, () => loader.file(pasted(text.value)), failure);
  };

  /** @param {GraphFile} file */
  const open = async (file) => {
    try {
      await loader.file(file);
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    } catch (error) {
      if (typeof file.content !== "string") return refuseFile(file, error);
      text.value = file.content;
      paste(messageOf(error));
    }
  };

  const size = h("input", { type: "number", value: 24, required: true });
  const feature = h("select", {}, FEATURES.map(([value, name]) => h("option", { value, selected: value === "inside" }, name)));
  const bound = () => (size.min = String(FEATURES[feature.selectedIndex][2]));
  feature.onchange = bound;
  bound();
  const seed = h("input", { type: "number", min: 0, max: 10 ** 15 - 1, placeholder: "Any" });
  const random = () => {
    const fields = [field("Feature", feature), field("Vertices", size), field("Seed (optional): the same seed gives the same network", seed)];
    const chosenSeed = () => (seed.value ? seed.valueAsNumber : Math.floor(Math.random() * 1e6));
    formDialog("A random planar network", "Make one", fields, () => loader.random(size.valueAsNumber, feature.value, chosenSeed()));
  };

  const blank = async () => {
    await editor.pendingEdit;
    const { title, graph } = editor.draft;
    loader.blank();
    if (graph.vertices.length && !documents.failure) toast("info", `“${title}” is kept in My graphs.`);
  };
  const choose = () => find("#file", HTMLInputElement).click();
  for (const [name, run] of Object.entries({ choose, paste, random, blank })) {
    for (const button of document.querySelectorAll(`[data-does=${name}]`)) button.addEventListener("click", () => run());
  }
  acceptGraphs(open);

  if (!arrival) return;
  const { file, runInput, makePlanar } = (await stored(`arrival/${arrival}`).catch(() => null)) ?? {};
  if (!file && !runInput) return;
  await store(`arrival/${arrival}`, undefined).catch(() => {});
  if (file) await open(file);
  else await loader.runInput(runInput).catch((error) => refuse(messageOf(error)));
  if (makePlanar && editor.graph.arcs.length) offerPlanarEdits(page);
}
