// Everything that has the server make a new draft. A refusal leaves the present one as it is.
import { requestJson } from "../lib/api.js";
import { find } from "../lib/dom.js";
import { formOf } from "../lib/run-input.js";
import { toast } from "../lib/widgets.js";
import { formFor } from "./analysis.js";
import { blankDraft } from "./editor.js";
import { sameEnds } from "./edits.js";
import { fromNodeLink, ROLES, toNodeLink } from "./graph.js";
import { isAboutDrawing, isAboutPlanarity, weightsIn } from "./notes.js";

/** @import { RunInput } from "../lib/run-input.js" */
/** @import { Analysis, ReadResponse } from "./analysis.js" */
/** @import { Draft, Editor } from "./editor.js" */
/** @import { Graph } from "./graph.js" */
/** @import { GraphFile } from "./drop-and-paste.js" */

/** @type {(...lists: string[][]) => string[]} */
const notesOf = (...lists) => [...new Set(lists.flat())].filter((note) => !isAboutPlanarity(note));

/** @type {(file: GraphFile, capacity?: string) => FormData} */
function formOfFile({ name, content }, capacity = "") {
  const form = new FormData();
  form.set("file", new Blob([content]), name);
  form.set("capacity", capacity);
  return form;
}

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
  #controller = new AbortController();
  #busy = find("#busy", HTMLElement);

  /**
   * @param {Editor} editor
   * @param {Analysis} analysis
   */
  constructor(editor, analysis) {
    this.#editor = editor;
    this.#analysis = analysis;
    find("button", HTMLElement, this.#busy).onclick = () => this.#controller.abort();
    // What arrives after an edit would undo that edit.
    editor.on("change", () => this.#controller.abort());
  }

  /** @param {GraphFile} file */
  async file(file) {
    const response = await this.#ask(`Reading ${file.name}…`, "/ui/read", formOfFile(file));
    if (response) this.#open(response, { title: file.name, file });
  }

  /** A copy of what the player shows. @param {RunInput} runInput */
  async runInput(runInput) {
    const { graph, options, title = "Your graph", warnings = [] } = runInput;
    // The draft that went to the player is still here, with its history.
    if (!options.redraw && JSON.stringify(graph) === JSON.stringify(toNodeLink(this.#editor.graph))) return;
    const response = await this.#ask("Opening a copy…", "/ui/read", formOf(runInput));
    if (!response) return;
    this.#open(response, { title, reduction: String(options.reduction ?? "lean"), notes: notesOf(warnings, response.warnings) });
  }

  /** @type {(size: number, feature: string) => Promise<void>} */
  async random(size, feature) {
    const seed = Math.floor(Math.random() * 1e6);
    const response = await this.#ask("Making a network…", `/ui/random?size=${size}&feature=${feature}&seed=${seed}`);
    if (response) this.#open(response, { title: `Random network, ${feature} case` });
  }

  blank() {
    this.#replace(blankDraft());
  }

  async redraw() {
    const { graph, notes } = this.#editor.draft;
    const response = await this.#ask("Drawing…", "/ui/read", formFor(graph, { redraw: true }));
    if (!response) return;
    const { asking } = this.#editor;
    const redrawn = withTerminalsOf(fromNodeLink(response.graph), graph);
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
    if (sameEnds(read.arcs, graph.arcs)) {
      const arcs = graph.arcs.map((arc, i) => ({ ...arc, capacity: read.arcs[i].capacity }));
      /** @param {string} note */
      const bears = (note) => weightsIn(note).length > 0 || /capacit/i.test(note);
      const renewed = notesOf(response.warnings.filter(bears), notes.filter((note) => !bears(note)));
      this.#editor.commit({ graph: { ...graph, arcs }, attribute, notes: renewed }, "The capacities were read.");
    } else {
      const said = "The arcs had been edited, so the file was read afresh. Undo brings your edits back.";
      this.#editor.commit({ graph: withTerminalsOf(read, graph), attribute, notes: notesOf(response.warnings) }, said);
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

  /** @type {(response: ReadResponse, more: Partial<Draft>) => void} */
  #open({ graph, warnings, drawing }, more) {
    const { reduction } = this.#editor.draft;
    this.#replace({ ...blankDraft(), graph: fromNodeLink(graph), notes: notesOf(warnings), reduction, ...more });
    this.#analysis.adoptDrawing(drawing);
    // The obstruction is the news then, and is to be edited away.
    if (drawing.obstruction) this.#editor.setMode("move");
  }

  /** @param {Draft} draft */
  #replace(draft) {
    const { title, graph } = this.#editor.draft;
    this.#editor.commit(draft, `Opened ${draft.title}.${graph.vertices.length ? ` Undo brings back ${title}.` : ""}`);
  }
}
