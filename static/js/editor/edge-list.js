// The edge list beside the drawing. Typing changes the graph, and any other edit rewrites the list.
import { messageOf, requestJson } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { formOf } from "../lib/run-input.js";
import { toast } from "../lib/widgets.js";
import { layoutKey, withLayout, withoutDrawing } from "./auto-layout.js";
import { choicesIn } from "./choice-dialog.js";
import { setTerminal } from "./edits.js";
import { fromNodeLink, ROLES, uniqueNames } from "./graph.js";
import { listingOf, parseList, printList } from "./list-syntax.js";
import { graphOfList } from "./list-to-graph.js";
import { formOfFile } from "./loader.js";
import { draftNotes, isAboutSetup, notesAfterEdit } from "./notes.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Page } from "../pages/editor.js" */
/** @import { ReadResponse } from "./analysis.js" */
/** @import { GraphFile } from "./drop-and-paste.js" */
/** @import { Draft } from "./editor.js" */
/** @import { Graph } from "./graph.js" */
/** @import { ListError, Listing } from "./list-syntax.js" */

const PAUSE_MS = 250;
const MOST_ERRORS = 3;
/** A browser lays out all of a text box at each change, so a longer list waits until it is asked for. */
const MOST_LISTED_UNASKED = 5000;

/** @type {(text: string, onclick: () => unknown) => HTMLElement} */
const link = (text, onclick) => h("button", { type: "button", class: "link", onclick }, text);

/**
 * The graph with the terminals that the text itself declares, as DIMACS does. Those that the server only guessed are ignored.
 * @type {(graph: Graph, read: Graph, response: ReadResponse) => Graph}
 */
function withDeclaredTerminals(graph, read, { notes }) {
  const [names, namesRead] = [uniqueNames(graph), uniqueNames(read)];
  return ROLES.reduce((result, role) => {
    const name = namesRead[read[role] ?? -1];
    const guessed = notes.some(({ code }) => code === `${role}_guessed`) || ["s", "t"].includes(name);
    return name === undefined || guessed ? result : setTerminal(result, role, names.indexOf(name));
  }, graph);
}

/** @param {Page} page */
export function install({ editor, canvas, loader }) {
  const area = find("#edge-list", HTMLTextAreaElement);
  const sheet = find("#sheet", HTMLElement);
  const numbers = find("#line-numbers", HTMLElement);
  const errors = find("#list-errors", HTMLElement);
  /** @type {Map<string, Point>} */
  const placed = new Map();
  /** The draft when the list was last written, and the graph that the list stands for now. */
  let [base, listed] = [editor.draft, editor.graph];
  /** @type {number[]} Each arc's line, while the text is known to match the graph. */
  let lines = [];
  /** The shape that the present layout was made for. */
  let laidOut = "";
  let layoutRequest = new AbortController();
  let timer = 0;
  let request = new AbortController();
  let asked = false;
  const showLongList = () => {
    asked = true;
    write();
    area.focus();
  };
  const offer = h("p", { class: "muted" }, "A list of this many arcs makes every edit slow, so it is hidden. ", link("Show the list", showLongList));
  sheet.before(offer);

  const lineHeight = () => parseFloat(getComputedStyle(area).lineHeight);
  const caretLine = () => area.value.slice(0, area.selectionStart).split("\n").length - 1;
  const number = () => {
    const first = Math.floor(area.scrollTop / lineHeight());
    const count = Math.min(area.value.split("\n").length - first, Math.ceil(area.clientHeight / lineHeight()) + 1);
    numbers.textContent = Array.from({ length: count }, (_, i) => first + i + 1).join("\n");
    sheet.style.setProperty("--first", String(first));
    sheet.style.setProperty("--scrolled", `${area.scrollTop}px`);
  };

  /** @param {number} line */
  const scrollTo = (line) => {
    const top = line * lineHeight();
    if (top < area.scrollTop || top + 2 * lineHeight() > area.scrollTop + area.clientHeight) {
      area.scrollTop = top - area.clientHeight / 2;
    }
  };

  /** @type {(found: ListError[], ...actions: HTMLElement[]) => void} */
  const complain = (found, ...actions) => {
    /** @param {number} line */
    const visit = (line) => {
      const before = area.value.split("\n", line + 1);
      const end = before.join("\n").length;
      area.focus();
      area.setSelectionRange(end - before[line].length, end);
      scrollTo(line);
    };
    const rows = found.slice(0, MOST_ERRORS).map(({ line, message }) =>
      line === null ? h("p", {}, message) : h("p", {}, link(`Line ${line + 1}`, () => visit(line)), `: ${message}`),
    );
    const more = found.length - MOST_ERRORS;
    if (more > 0) rows.push(h("p", {}, `And ${more} more.`));
    errors.replaceChildren(...rows, ...actions);
    area.ariaInvalid = String(found.length > 0);
  };

  const write = () => {
    clearTimeout(timer);
    request.abort();
    [base, listed, timer] = [editor.draft, editor.graph, 0];
    placed.clear();
    layoutRequest.abort();
    laidOut = listed.autoLayout ? layoutKey(listed) : "";
    const { scrollTop } = area;
    sheet.hidden = listed.arcs.length > MOST_LISTED_UNASKED && !asked;
    offer.hidden = !sheet.hidden;
    area.value = sheet.hidden ? "" : printList(listed);
    area.scrollTop = scrollTop;
    lines = sheet.hidden ? [] : [...listed.arcs.keys()];
    complain([]);
    number();
  };

  const atCaret = () => {
    const index = lines.indexOf(caretLine());
    return index < 0 ? null : /** @type {const} */ ({ kind: "arc", index });
  };

  /** @param {Listing} listing */
  const graphOf = (listing) => graphOfList(listing, base.graph, placed, [canvas.stage.view.x, canvas.stage.view.y]);

  /** Until the layout arrives, or if it never does, new vertices stand near their neighbours. @param {string} run The change that it is undone with. */
  const layOut = async (run) => {
    const graph = listed;
    layoutRequest.abort();
    // A graph in a frame of its own has just come from the server.
    if (!graph.autoLayout || !graph.arcs.length || graph.frame !== base.graph.frame || layoutKey(graph) === laidOut) return;
    const { signal } = (layoutRequest = new AbortController());
    const form = formOf({ graph: withoutDrawing(graph), options: {} });
    // The request for verdicts reports the same failures.
    const response = await requestJson("/ui/read", { form, signal }).catch(() => null);
    if (!response || signal.aborted || editor.graph !== graph) return;
    listed = withLayout(graph, response.graph);
    // Further typing starts from the base again, so it takes the same places. A base that was placed by hand keeps its own.
    if (base.graph.autoLayout || !base.graph.vertices.length) {
      [base, laidOut] = [{ ...base, graph: { ...withLayout(base.graph, response.graph), frame: listed.frame } }, layoutKey(graph)];
      for (const { label, at } of listed.vertices) placed.set(label, at);
    }
    const { selection } = editor;
    editor.commit({ graph: listed }, "The graph has a new layout.", { run });
    if (selection) editor.select(selection);
  };

  /** @param {Pick<Draft, "graph" | "notes" | "file" | "attribute">} changes */
  const apply = async (changes) => {
    const { graph } = changes;
    /** @param {Pick<Draft, "graph" | "notes">} it */
    const shown = ({ graph, notes }) => JSON.stringify([printList(graph), graph.frame, graph.source, graph.sink, notes.map(({ code }) => code)]);
    if (shown(changes) === shown(editor.draft)) return;
    listed = graph;
    const run = `line ${caretLine()}`;
    editor.commit(changes, "The drawing follows the list.", { select: atCaret(), run });
    const old = new Set(base.graph.vertices);
    if (graph.frame === base.graph.frame) canvas.revealFrom(graph.vertices.filter((vertex) => old.has(vertex)).length);
    await layOut(run);
  };

  /** @type {(response: ReadResponse, file: GraphFile) => Promise<void>} */
  const applyResponse = (response, file) => {
    // Coordinates with crossings are taken as they are, as from a file.
    const { tangled } = response;
    const computed = response.drawing.computed && !tangled;
    const read = fromNodeLink(tangled ?? response.graph, computed);
    const notes = response.notes.filter(({ code }) => !tangled || code !== "layout_computed");
    const listing = listingOf(read);
    // A text with its own coordinates, or with none of the present vertices, is a new graph and not an edit.
    const isEdit = computed && uniqueNames(base.graph).some((name) => listing.names.has(name));
    if (!isEdit) return apply({ graph: read, notes: draftNotes(notes), file, attribute: "" });
    const graph = withDeclaredTerminals(graphOf(listing), read, response);
    const kept = notesAfterEdit(base.notes.filter(isAboutSetup), base.graph, graph);
    return apply({ graph, notes: draftNotes(notes.filter((note) => !isAboutSetup(note)), kept), file, attribute: "" });
  };

  /** @param {ListError[]} found What the page itself saw. It is shown only if the server refuses too. */
  const readOnServer = async (found) => {
    const file = { name: "Your graph", content: area.value };
    const { signal } = (request = new AbortController());
    try {
      const response = await requestJson("/ui/read", { form: formOfFile(file), signal });
      if (signal.aborted) return;
      complain([]);
      await applyResponse(response, file);
    } catch (error) {
      if (signal.aborted) return;
      const choose = () => loader.file(file).catch((reason) => toast("info", messageOf(reason)));
      if (choicesIn(error).length) complain([{ line: null, message: "This text can be read in more than one way." }], link("Choose which", choose));
      else complain(found.length ? found : [{ line: null, message: messageOf(error) }]);
    }
  };

  /** @param {Promise<void>} work */
  const holdRunFor = (work) => {
    const pending = work.finally(() => editor.pendingEdit === pending && (editor.pendingEdit = null));
    editor.pendingEdit = pending;
  };

  const read = () => {
    clearTimeout(timer);
    timer = 0;
    const listing = parseList(area.value);
    if (!listing.plain) return holdRunFor(readOnServer(listing.errors));
    complain(listing.errors);
    if (listing.errors.length) return undefined;
    const graph = graphOf(listing);
    lines = listing.arcs.map(({ line }) => line);
    return holdRunFor(apply({ graph, notes: notesAfterEdit(base.notes, base.graph, graph), file: base.file, attribute: base.attribute }));
  };

  area.addEventListener("input", () => {
    clearTimeout(timer);
    request.abort();
    [timer, lines, asked] = [setTimeout(read, PAUSE_MS), [], true];
    number();
  });
  area.addEventListener("blur", () => timer && read());
  area.addEventListener("scroll", number);
  new ResizeObserver(number).observe(area);
  for (const name of ["click", "keyup"]) {
    area.addEventListener(name, () => {
      const arc = atCaret();
      if (arc && (editor.selection?.kind !== "arc" || editor.selection.index !== arc.index)) editor.select(arc);
    });
  }

  editor.on("change", ({ graph: before }) => {
    if (editor.graph === listed) return;
    if (editor.graph.frame !== before.frame) asked = false;
    // A text with an error is work in progress, so it stays after an edit that the list would not show.
    const spared = (errors.firstChild || editor.pendingEdit) && editor.graph.frame === before.frame && printList(before) === printList(editor.graph);
    if (spared) [base, listed] = [editor.draft, editor.graph];
    else write();
  });
  editor.on("focus", () => {
    const line = editor.selection?.kind === "arc" ? lines[editor.selection.index] : undefined;
    sheet.style.setProperty("--line", String(line ?? -9));
    if (line !== undefined && document.activeElement !== area) scrollTo(line);
  });
  write();
}
