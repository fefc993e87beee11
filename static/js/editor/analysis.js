// What the server says of the graph. An answer is dropped the moment that an edit may have changed it.
import { messageOf, requestJson } from "../lib/api.js";
import { Emitter } from "../lib/emitter.js";
import { formOf } from "../lib/run-input.js";
import { sameEnds } from "./edits.js";
import { missingRole, toNodeLink } from "./graph.js";

/** @import { DrawingFacts, InputEdge, Note, Obstruction } from "../lib/types.js" */
/** @import { Choice } from "./choice-dialog.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Capacity, Graph } from "./graph.js" */

/** @typedef {{graph: any, notes: Note[], drawing: DrawingFacts, tangled?: any, encoding?: {choices: Choice[]} | null}} ReadResponse */
/** @typedef {{arcs: InputEdge[], reasons: Record<string, string>, flow: Capacity}} Verdicts */

const PAUSE_MS = 150;
/** With more arcs the search may take its whole second, so the paper's verdicts are shown first. */
const MOST_AT_ONCE = 150;

/** @type {(graph: Graph, options?: Record<string, string | number | boolean>) => FormData} */
export const formFor = (graph, options = {}) => formOf({ graph: toNodeLink(graph), options });

/** Work that waits for a pause in the edits, and that newer work cancels. */
class DebouncedTask {
  #controller = new AbortController();

  cancel() {
    this.#controller.abort();
  }

  /** @type {(work: (signal: AbortSignal) => Promise<void>, failed: (error: unknown) => void) => void} */
  start(work, failed) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    setTimeout(() => signal.aborted || work(signal).catch((error) => signal.aborted || failed(error)), PAUSE_MS);
  }
}

/** @typedef {{change: null}} Events */

/** @extends {Emitter<Events>} */
export class Analysis extends Emitter {
  /** @type {Verdicts | null} Of the graph as given, never of the prepared network. */
  verdicts = null;
  /** @type {"idle" | "working" | "brief" | "long"} "brief" and "long" say which search has ended. */
  state = "idle";
  failure = "";
  /** @type {Obstruction | null} */
  obstruction = null;
  /** @type {DrawingFacts | null} */
  drawing = null;

  #editor;
  #verdictTask = new DebouncedTask();
  #drawingTask = new DebouncedTask();

  /** @param {Editor} editor */
  constructor(editor) {
    super();
    this.#editor = editor;
    editor.on("change", ({ graph: before }) => this.#update(before, editor.graph));
    this.decide();
  }

  /** Takes the facts that came with a graph that has just been opened. @param {DrawingFacts} drawing */
  adoptDrawing(drawing) {
    this.#drawingTask.cancel();
    this.#setDrawing({ ...drawing, computed: false });
  }

  /** @param {boolean} [long] Search for as long as the server does by default. */
  decide(long = false) {
    const { graph } = this.#editor;
    this.#verdictTask.cancel();
    [this.state, this.failure] = [missingRole(graph) ? "idle" : "working", ""];
    this.emit("change", null);
    if (this.state === "idle") {
      this.#checkDrawing();
      return;
    }
    const brief = graph.arcs.length > MOST_AT_ONCE ? [0, 1] : [1];
    const work = async (/** @type {AbortSignal} */ signal) => {
      /** @type {object} */
      let sent = toNodeLink(graph);
      for (const seconds of long ? [null] : brief) {
        const form = formOf({ graph: sent, options: seconds === null ? {} : { exact_seconds: seconds } });
        const result = await requestJson("/api/v1/solve", { form, signal });
        signal.throwIfAborted();
        // Rerouting a drawing that has crossings is slow, so this answer's drawing serves the next request too.
        sent = result.input;
        if (!this.drawing && this.#editor.graph === graph) [this.drawing, this.obstruction] = [result.drawing, result.drawing.obstruction];
        this.verdicts = { arcs: result.input.edges, reasons: result.reasons, flow: result.max_flow };
        if (seconds !== 0 || !this.arcsWith("undecided").length) this.state = long ? "long" : "brief";
        this.emit("change", null);
        if (this.state !== "working") return;
      }
    };
    this.#verdictTask.start(work, (error) => {
      [this.state, this.failure] = ["idle", messageOf(error)];
      this.#checkDrawing();
      this.emit("change", null);
    });
  }

  /** @param {string} verdict */
  arcsWith(verdict) {
    return this.verdicts?.arcs.flatMap((arc, index) => (arc.verdict === verdict ? [index] : [])) ?? [];
  }

  /** @type {(before: Graph, after: Graph) => void} */
  #update(before, after) {
    if (before === after) return;
    const sameArcs = sameEnds(before.arcs, after.arcs);
    if (!sameArcs) this.obstruction = null;
    this.drawing = null;
    this.#drawingTask.cancel();
    // Where a vertex is, and what it is called, changes no verdict.
    const sameTerminals = before.source === after.source && before.sink === after.sink;
    const same = sameArcs && sameTerminals && before.arcs.every(({ capacity }, i) => capacity === after.arcs[i].capacity);
    if (!same) this.verdicts = null;
    if (!same || this.failure) this.decide();
    else {
      this.#checkDrawing();
      this.emit("change", null);
    }
  }

  /** Asks for the drawing's facts alone, when no verdicts are on their way to bring them. */
  #checkDrawing() {
    const { graph } = this.#editor;
    if (this.drawing || !graph.arcs.length) return;
    const work = async (/** @type {AbortSignal} */ signal) => {
      const { drawing } = await requestJson("/ui/read", { form: formFor(graph), signal });
      signal.throwIfAborted();
      this.#setDrawing(drawing);
    };
    // These facts are only advice, and the request for verdicts reports the same failures.
    this.#drawingTask.start(work, () => {});
  }

  /** @param {DrawingFacts} drawing */
  #setDrawing(drawing) {
    [this.drawing, this.obstruction] = [drawing, drawing.obstruction];
    this.emit("change", null);
  }
}
