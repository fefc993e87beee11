// The sortable table of arcs. Only the rows in sight exist, so it is as quick with 50,000 as with ten.
import { h } from "../../lib/dom.js";
import { realName, shownName } from "../../lib/names.js";
import { counted } from "../../lib/numbers.js";
import { icon } from "../../lib/widgets.js";
import { graphsOf } from "../why/graphs.js";
import { save } from "./downloads.js";
import { ordered, rowsAsCsv, rowsOf } from "./rows.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Panel } from "../../player/panel.js" */
/** @import { Thing } from "../../lib/types.js" */
/** @import { Answer, Column } from "./rows.js" */

/** @type {[Column, string][]} */
const COLUMNS = [["tail", "From"], ["head", "To"], ["capacity", "Cap."], ["flow", "Flow"], ["input", "Your graph"], ["prepared", "Prepared"]];
/** The height of each row, and of the heading, in closing.css. */
const ROW_REM = 2.5;
const SPARE_ROWS = 4;
/** @type {Record<string, string>} */
const SHORT_REASONS = { between_components: "on no cycle", cut_off_component: "cut off", exhaustive_search: "full search", q2: "Q2" };

/** @type {(answer: Answer, sentences: Record<string, string>) => HTMLElement} */
function answerCell({ verdict, reason }, sentences) {
  const words = SHORT_REASONS[reason] ?? reason.replaceAll("_", " ");
  return h("td", { title: sentences[reason] }, h("b", { class: `s-${verdict}` }, verdict), h("small", {}, words));
}

export class Table {
  /** @type {Column | null} */
  #column = null;
  #descending = false;
  /** @type {number[]} The edges, from the top down. */
  #order = [];
  /** The place that the keyboard is on. */
  #active = 0;
  /** @type {Map<number, HTMLElement>} The rows that exist, by place. */
  #shown = new Map();
  #count = h("span", { class: "muted" });
  #heads = COLUMNS.map(([column, title]) =>
    h("th", { scope: "col" }, h("button", { type: "button", title: `Sort by ${column === "capacity" ? column : `“${title}”`}`, onclick: () => this.#sortBy(column) }, title)),
  );
  #rows = h("tbody");
  #grid = h("table", { role: "grid", "aria-label": "Arcs", tabindex: 0 }, h("thead", {}, h("tr", { "aria-rowindex": 1 }, this.#heads)), this.#rows);
  #scroller = h("div", { class: "arc-rows" }, this.#grid);
  #player;
  #panel;

  /**
   * @param {Player} player
   * @param {Panel} panel
   */
  constructor(player, panel) {
    this.#player = player;
    this.#panel = panel;
    const onclick = async () => save(new Blob([await rowsAsCsv(rowsOf(player.data), this.#order)], { type: "text/csv" }), "arcs.csv");
    const download = h("button", { type: "button", class: "small", onclick }, icon("download"), "Download as CSV");
    panel.add("arcs", "Arcs").append(h("div", { class: "row" }, this.#count, download), this.#scroller);
    panel.on("change", () => this.#refill());
    player.on("load", () => this.#refill());
    player.on("select", (thing) => this.#point(thing, true));
    player.on("hover", (thing) => this.#point(thing, !this.#scroller.matches(":hover")));
    new ResizeObserver(() => this.#draw()).observe(this.#scroller);
    this.#scroller.addEventListener("scroll", () => this.#draw());
    this.#rows.addEventListener("pointerleave", () => player.hover(null));
    this.#grid.addEventListener("keydown", (event) => event.target === this.#grid && this.#press(event));
  }

  get #rowHeight() {
    return ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);
  }

  /** Ascending, descending, and then the file's order again. @param {Column} column */
  #sortBy(column) {
    const again = column === this.#column;
    this.#column = again && this.#descending ? null : column;
    this.#descending = again && !this.#descending;
    this.#scroller.scrollTop = this.#active = 0;
    this.#refill();
  }

  #refill() {
    if (this.#panel.current !== "arcs") return;
    this.#order = ordered(rowsOf(this.#player.data), this.#column, this.#descending);
    this.#count.textContent = counted(this.#order.length, "arc");
    this.#grid.ariaRowCount = String(this.#order.length + 1);
    const sense = this.#descending ? "descending" : "ascending";
    this.#heads.forEach((head, i) => (head.ariaSort = COLUMNS[i][0] === this.#column ? sense : null));
    this.#rows.style.height = `${this.#order.length * ROW_REM}rem`;
    this.#rows.replaceChildren();
    this.#shown.clear();
    this.#point(this.#player.selection, true);
  }

  /** @param {Thing | null} thing */
  #edgeOf(thing) {
    return thing?.kind === "arc" ? graphsOf(this.#player.data).arcIn(thing, "input") : null;
  }

  /** @type {(thing: Thing | null, reveal: boolean) => void} */
  #point(thing, reveal) {
    if (this.#panel.current !== "arcs") return;
    const place = this.#order.indexOf(this.#edgeOf(thing) ?? -1);
    if (reveal && place >= 0) {
      const [scroller, height] = [this.#scroller, this.#rowHeight];
      this.#active = place;
      scroller.scrollTop = Math.min(place * height, Math.max(scroller.scrollTop, (place + 2) * height - scroller.clientHeight));
    }
    this.#draw();
  }

  #draw() {
    if (this.#panel.current !== "arcs") return;
    const [{ scrollTop, clientHeight }, height] = [this.#scroller, this.#rowHeight];
    const first = Math.max(0, Math.floor(scrollTop / height) - SPARE_ROWS);
    const end = Math.min(this.#order.length, Math.ceil((scrollTop + clientHeight) / height) + SPARE_ROWS);
    const [selected, hovered] = [this.#player.selection, this.#player.hovered].map((thing) => this.#edgeOf(thing));
    for (const [place, row] of this.#shown) if ((place < first || place >= end) && this.#shown.delete(place)) row.remove();
    for (let place = first, next = this.#rows.firstChild; place < end; place++) {
      const row = this.#shown.get(place) ?? this.#rows.insertBefore(this.#row(place), next);
      this.#shown.set(place, row);
      next = row.nextSibling;
      row.ariaSelected = String(this.#order[place] === selected);
      row.classList.toggle("hovered", this.#order[place] === hovered);
      row.classList.toggle("active", place === this.#active);
    }
    const active = this.#shown.get(this.#active);
    if (active) this.#grid.setAttribute("aria-activedescendant", active.id);
    else this.#grid.removeAttribute("aria-activedescendant");
  }

  /** @type {(place: number) => Thing} */
  #thing(place) {
    return { graph: "input", kind: "arc", index: this.#order[place] };
  }

  /** @param {number} place */
  #row(place) {
    const player = this.#player;
    const { data } = player;
    const edge = this.#order[place];
    const { ends, capacity, flow, input, prepared } = rowsOf(data)[edge];
    const there = answerCell(prepared, data.reasons);
    const arc = graphsOf(data).arcIn(this.#thing(place), "prepared");
    /** @param {MouseEvent} event */
    const onclick = ({ target }) => {
      const asPrepared = arc !== null && target instanceof Node && there.contains(target);
      player.select(asPrepared ? { graph: "prepared", kind: "arc", index: arc } : this.#thing(place));
    };
    const amount = capacity === Infinity ? "∞" : String(capacity);
    const names = ends.map((node) => h("td", { title: node.short_name ? realName(node) : node.label }, shownName(node)));
    const texts = [...names, ...[amount, String(flow ?? "")].map((text) => h("td", { title: text }, text))];
    const attributes = { id: `arc-row-${edge}`, "aria-rowindex": place + 2, onclick, onpointermove: () => player.hover(this.#thing(place)) };
    const row = h("tr", attributes, texts, answerCell(input, data.reasons), there);
    row.style.top = `${place * ROW_REM}rem`;
    there.classList.toggle("differs", graphsOf(data).differences.has(edge));
    return row;
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const [count, page] = [this.#order.length, Math.max(1, Math.floor(this.#scroller.clientHeight / this.#rowHeight) - 2)];
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: count, Home: -count, Enter: 0 }[event.key];
    if (move === undefined || !count) return;
    event.preventDefault();
    const thing = this.#thing(Math.max(0, Math.min(count - 1, this.#active + move)));
    this.#point(thing, true);
    if (move) this.#player.hover(thing);
    else this.#player.select(thing);
  }
}
