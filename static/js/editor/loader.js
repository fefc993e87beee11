// Everything that has the server make a new draft. A refusal leaves the present one as it is.
import { requestJson } from "../lib/api.js";
import { find } from "../lib/dom.js";
import { formOf } from "../lib/run-input.js";
import { toast } from "../lib/widgets.js";
import { formFor } from "./analysis.js";
import { askToChoose, choicesIn } from "./choice-dialog.js";
import { blankDraft } from "./editor.js";
import { prepareFigure } from "./figure.js";
import { fromNodeLink, ROLES, toNodeLink } from "./graph.js";
import { draftNotes, isAboutDrawing, isAboutSetup } from "./notes.js";

/** @import { RunInput } from "../lib/run-input.js" */
/** @import { Analysis, ReadResponse } from "./analysis.js" */
/** @import { Choice } from "./choice-dialog.js" */
/** @import { Documents } from "./documents.js" */
/** @import { Draft, Editor } from "./editor.js" */
/** @import { Graph } from "./graph.js" */
/** @import { GraphFile } from "./drop-and-paste.js" */

/** @type {(file: GraphFile, capacity?: string) => FormData} */
export function formOfFile({ name, content, format, encoding }, capacity) {
  const form = new FormData();
  form.set("file", new Blob([content]), name);
  for (const [field, value] of Object.entries({ format, encoding, capacity })) if (value) form.set(field, value);
  return form;
}

/** @type {(file: GraphFile, choices: Choice[]) => Promise<GraphFile | null>} The file with the user's choice, if one is made. */
async function withChoice(file, choices) {
  const chosen = (/** @type {Choice} */ { field, value }) => ({ ...file, [field]: value });
  const choice = await askToChoose(choices, (it, signal) => requestJson("/ui/read", { form: formOfFile(chosen(it)), signal }));
  if (choice?.field === "encoding") return { ...chosen(choice), encodings: choices };
  return choice && chosen(choice);
}

/** @type {(graph: Graph) => string} The ends of all arcs, by their ids, for comparing two graphs. */
const arcEnds = ({ vertices, arcs }) => JSON.stringify(arcs.map(({ tail, head }) => `${vertices[tail].id}\n${vertices[head].id}`));

/** @type {(graph: Graph, model: Graph) => Graph} The graph with the terminals that have the same ids in the model. */
function withTerminalsOf(graph, model) {
  const [source, sink] = ROLES.map((role) => {
    const found = graph.vertices.findIndex(({ id }) => id === model.vertices[model[role] ?? -1]?.id);
    return found < 0 ? null : found;
  });
  return { ...graph, source, sink };
}

export class Loader {
  #editor;
  #analysis;
  #documents;
  #controller = new AbortController();
  #busy = find("#busy", HTMLElement);

  /**
   * @param {Editor} editor
   * @param {Analysis} analysis
   * @param {Documents} documents
   */
  constructor(editor, analysis, documents) {
    this.#documents = documents;
    this.#editor = editor;
    this.#analysis = analysis;
    find("button", HTMLElement, this.#busy).onclick = () => this.#controller.abort();
    // What arrives after an edit would undo that edit.
    editor.on("change", () => this.#controller.abort());
  }

  /**
   * Opens a file as a new document. If it can be read in several ways, the user is asked which is meant.
   * @param {GraphFile} file
   * @returns {Promise<void>}
   */
  async file(file) {
    try {
      const response = await this.#ask(`Reading ${file.name}…`, "/ui/read", formOfFile(file));
      // Reading the document's own file in another encoding is an edit of that document.
      const { draft } = this.#editor;
      const again = Boolean(file.encoding) && file.content === draft.file?.content;
      if (response) await this.#open(response, { title: again ? draft.title : file.name, file: { encodings: response.encoding?.choices, ...file } }, again);
    } catch (error) {
      if (!choicesIn(error).length) throw error;
      const settled = await withChoice(file, choicesIn(error));
      if (!settled) throw new Error("It can be read in more than one way, and none was chosen.", { cause: error });
      await this.file(settled);
    }
  }

  /** Offers the likely encodings, and reads the file again in the one that is chosen. @param {GraphFile | null} [file] */
  async chooseEncoding(file = this.#editor.draft.file) {
    const settled = file?.encodings && (await withChoice(file, file.encodings));
    if (settled) await this.file(settled);
  }

  /** A copy of what the player shows. @param {RunInput} runInput */
  async runInput(runInput) {
    const { graph, options, title = "Your graph", notes = [] } = runInput;
    // If the document that was run has not changed since, it opens itself, with its history.
    const original = runInput.document ? await this.#documents.get(runInput.document).catch(() => null) : null;
    const unchanged = original && !options.redraw && JSON.stringify(graph) === JSON.stringify(toNodeLink(original.history.draft.graph));
    if (unchanged) return this.#documents.open(original.id);
    const response = await this.#ask("Opening a copy…", "/ui/read", formOf(runInput));
    const more = { title: original ? `${title} (copy)` : title, reduction: String(options.reduction ?? "lean") };
    return response ? this.#open(response, { ...more, notes: draftNotes(notes, response.notes) }) : undefined;
  }

  /** @type {(size: number, feature: string, seed: number) => Promise<void>} */
  async random(size, feature, seed) {
    const response = await this.#ask("Making a network…", `/ui/random?size=${size}&feature=${feature}&seed=${seed}`);
    if (response) await this.#open(response, { title: `Random network, ${feature} case, seed ${seed}` });
  }

  blank() {
    this.#documents.create(blankDraft());
  }

  /** Sends the present graph. The answer is null if it was cancelled. @type {(text: string, path: string) => Promise<ReadResponse | null>} */
  send(text, path) {
    return this.#ask(text, path, formFor(this.#editor.graph));
  }

  async redraw() {
    const { graph, notes } = this.#editor.draft;
    const response = await this.#ask("Drawing…", "/ui/read", formFor(graph, { redraw: true }));
    if (!response) return;
    const { asking } = this.#editor;
    const redrawn = withTerminalsOf(fromNodeLink(response.graph, response.drawing.computed), graph);
    this.#editor.commit({ graph: redrawn, notes: notes.filter((note) => !isAboutDrawing(note)) }, "Redrawn.");
    this.#analysis.adoptDrawing(response.drawing);
    if (!asking) this.#editor.setMode("move");
  }

  /** Reads the file again, with this attribute as the capacity. @param {string} attribute */
  async capacities(attribute) {
    const { graph, file, notes } = this.#editor.draft;
    const response = file && (await this.#ask("Reading the capacities…", "/ui/read", formOfFile(file, attribute)));
    if (!response) return;
    const read = fromNodeLink(response.graph);
    if (arcEnds(read) === arcEnds(graph)) {
      const arcs = graph.arcs.map((arc, i) => ({ ...arc, capacity: read.arcs[i].capacity }));
      const renewed = draftNotes(response.notes.filter((note) => !isAboutSetup(note)), notes.filter(isAboutSetup));
      this.#editor.commit({ graph: { ...graph, arcs }, attribute, notes: renewed }, "The capacities were read.");
    } else {
      const said = "The arcs had been edited, so the file was read afresh. Undo brings your edits back.";
      this.#editor.commit({ graph: withTerminalsOf(read, graph), attribute, notes: draftNotes(response.notes) }, said);
      toast("warning", said, 8);
    }
  }

  /** @type {(text: string, path: string, form?: FormData) => Promise<ReadResponse | null>} Null if cancelled. */
  async #ask(text, path, form) {
    this.#controller.abort();
    const { signal } = (this.#controller = new AbortController());
    find("span", HTMLElement, this.#busy).textContent = text;
    this.#busy.hidden = false;
    try {
      const response = await requestJson(path, { form, signal });
      return signal.aborted ? null : response;
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      if (signal === this.#controller.signal) this.#busy.hidden = true;
    }
  }

  /** @type {(response: ReadResponse, more: Partial<Draft>, asEdit?: boolean) => Promise<void>} */
  async #open({ graph, notes, drawing, tangled }, more, asEdit = false) {
    const { reduction } = this.#editor.draft;
    const draft = { ...blankDraft(), graph: fromNodeLink(graph, drawing.computed), notes: draftNotes(notes), reduction, ...more };
    // A drawing with crossings opens as it is. It is replaced only when the user agrees.
    if (tangled) Object.assign(draft, { graph: fromNodeLink(tangled), notes: draft.notes.filter(({ code }) => code !== "layout_computed") });
    const { signal } = this.#controller;
    await prepareFigure(draft.graph);
    if (signal.aborted) return;
    if (asEdit) this.#editor.commit(draft, "The file was read again.");
    else this.#documents.create(draft);
    if (!tangled) this.#analysis.adoptDrawing(drawing);
    // The obstruction is the news then, and is to be edited away.
    if (drawing.obstruction) this.#editor.setMode("move");
  }
}
