// The edge list beside the drawing. Typing changes the graph, and any other edit rewrites the list.
import { find, h } from "../lib/dom.js";
import { graphOfList, parseList, printList } from "./list-syntax.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Page } from "../pages/editor.js" */

const PAUSE_MS = 250;
const MOST_ERRORS = 3;

/** @param {Page} page */
export function install({ editor, canvas }) {
  const area = find("#edge-list", HTMLTextAreaElement);
  const sheet = find("#sheet", HTMLElement);
  const numbers = find("#line-numbers", HTMLElement);
  const errors = find("#list-errors", HTMLElement);
  /** @type {Map<string, Point>} */
  const placed = new Map();
  /** The graph when the list was last written, and the one that it stands for now. */
  let [base, listed] = [editor.graph, editor.graph];
  /** @type {number[]} Each arc's line, while the text is known to match the graph. */
  let lines = [];
  let timer = 0;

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

  /** @param {{line: number, message: string}[]} found */
  const complain = (found) => {
    /** @param {number} line */
    const visit = (line) => {
      const before = area.value.split("\n", line + 1);
      const end = before.join("\n").length;
      area.focus();
      area.setSelectionRange(end - before[line].length, end);
      scrollTo(line);
    };
    const rows = found.slice(0, MOST_ERRORS).map(({ line, message }) =>
      h("p", {}, h("button", { type: "button", class: "link", onclick: () => visit(line) }, `Line ${line + 1}`), `: ${message}`),
    );
    const more = found.length - MOST_ERRORS;
    if (more > 0) rows.push(h("p", {}, `And ${more} more. To open a whole file's text, use Paste.`));
    errors.replaceChildren(...rows);
    area.ariaInvalid = String(found.length > 0);
  };

  const write = () => {
    clearTimeout(timer);
    [base, listed, timer] = [editor.graph, editor.graph, 0];
    placed.clear();
    const { scrollTop } = area;
    area.value = printList(base);
    area.scrollTop = scrollTop;
    lines = [...base.arcs.keys()];
    complain([]);
    number();
  };

  const atCaret = () => {
    const index = lines.indexOf(caretLine());
    return index < 0 ? null : /** @type {const} */ ({ kind: "arc", index });
  };

  const read = () => {
    clearTimeout(timer);
    timer = 0;
    const listing = parseList(area.value);
    complain(listing.errors);
    if (listing.errors.length) return;
    const { view } = canvas.stage;
    const graph = graphOfList(listing, base, placed, [view.x, view.y]);
    lines = listing.arcs.map(({ line }) => line);
    if (printList(graph) === printList(editor.graph)) return;
    listed = graph;
    editor.edit(graph, "The drawing follows the list.", { select: atCaret(), run: `line ${caretLine()}` });
    const old = new Set(base.vertices);
    canvas.revealFrom(graph.vertices.filter((vertex) => old.has(vertex)).length);
  };

  area.addEventListener("input", () => {
    clearTimeout(timer);
    [timer, lines] = [setTimeout(read, PAUSE_MS), []];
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
    // A text with a fault is the user's work in progress, so an edit that the list does not show spares it.
    const spared = errors.firstChild && editor.graph.frame === before.frame && printList(before) === printList(editor.graph);
    if (spared) [base, listed] = [editor.graph, editor.graph];
    else write();
  });
  editor.on("focus", () => {
    const line = editor.selection?.kind === "arc" ? lines[editor.selection.index] : undefined;
    sheet.style.setProperty("--line", String(line ?? -9));
    if (line !== undefined && document.activeElement !== area) scrollTo(line);
  });
  write();
}
