// One list of the state panel. However long it is, only a page of it is in the document.
import { h } from "../../lib/dom.js";
import { settled } from "../../player/trace-index.js";
import { highlightsOf } from "./highlights.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Mark } from "../../lib/types.js" */
/** @import { Listing } from "./rows.js" */

const DEEPEST_INDENT = 9;

export class Section {
  #player;
  #size;
  #total = h("span", { class: "total" });
  #list = h("ol");
  #earlier = this.#pager(-1);
  #later = this.#pager(1);
  /** @type {Listing | null} */
  #listing = null;
  /** @type {number[]} The rows that are listed at this step. */
  #listed = [];
  #from = 0;
  /** @type {Map<number, HTMLElement>} The page, by row. A row keeps its element, and so the focus. */
  #items = new Map();
  /** @type {HTMLElement | null} */
  #lighting = null;

  /**
   * @param {Player} player
   * @param {string} title
   * @param {number} size The rows on a page.
   */
  constructor(player, title, size) {
    this.#player = player;
    this.#size = size;
    const heading = h("h2", { class: "eyebrow" }, title, this.#total);
    this.element = h("section", { "aria-label": title, hidden: true }, heading, this.#earlier, this.#list, this.#later);
  }

  /** Lists the rows as they stand, on the page of the one in progress. @param {Listing | null} listing */
  show(listing) {
    const step = settled(this.#player);
    if (listing !== this.#listing) this.#items = new Map();
    this.#listing = listing;
    this.#listed = [];
    listing?.rows.forEach(({ since }, row) => since <= step && this.#listed.push(row));
    this.element.hidden = !this.#listed.length;
    this.#total.textContent = String(this.#listed.length);
    this.#turnTo(listing?.active(step) ?? 0);
  }

  /** Picks out the rows that an arc belongs to, and returns the first. @param {number | undefined} arc */
  pointAt(arc) {
    const own = (arc === undefined ? null : this.#listing?.rowsOf(arc)) ?? [];
    const rows = own.flatMap((row) => {
      const listed = this.#listed.findLast((it) => it <= row);
      return listed === row || (listed !== undefined && this.#listing?.nested) ? [listed] : [];
    });
    if (rows.length && !this.#items.has(rows[0])) this.#turnTo(rows[0]);
    for (const [row, item] of this.#items) item.classList.toggle("pointed", rows.includes(row));
    return this.#items.get(rows[0]);
  }

  /** @param {number} direction */
  #pager(direction) {
    const onclick = () => {
      this.#render(this.#from + direction * this.#size);
      if (button.hidden) this.#list.querySelector("button")?.focus();
    };
    const button = h("button", { type: "button", class: "pager", onclick });
    return button;
  }

  /** @param {number} row */
  #turnTo(row) {
    const place = Math.max(0, this.#listed.findLastIndex((it) => it <= row));
    const stride = this.#size / 2;
    this.#render(stride * Math.floor(place / stride - 0.5));
  }

  /** @param {number} from */
  #render(from) {
    const [player, listed, rows] = [this.#player, this.#listed, this.#listing?.rows ?? []];
    this.#from = Math.max(0, Math.min(from, listed.length - this.#size));
    const page = listed.slice(this.#from, this.#from + this.#size);
    const shallowest = Math.min(...page.map((row) => rows[row].depth));
    this.#items = new Map(page.map((row) => [row, this.#items.get(row) ?? this.#item(rows[row])]));
    const kept = new Set(this.#items.values());
    for (const child of [...this.#list.children]) if (child instanceof HTMLElement && !kept.has(child)) child.remove();
    if (this.#lighting && !kept.has(this.#lighting)) this.#light(null, []);
    [...this.#items].forEach(([row, item], i) => {
      const { style, title, detail, active } = rows[row].at(settled(player));
      const [button] = item.children;
      item.style.setProperty("--depth", String(Math.min(DEEPEST_INDENT, rows[row].depth - shallowest)));
      button.className = `s-${style}`;
      button.ariaCurrent = active ? "step" : null;
      [title, ` ${detail}`].forEach((text, k) => {
        if (button.children[k].textContent !== text) button.children[k].textContent = text;
      });
      if (this.#list.children[i] !== item) this.#list.insertBefore(item, this.#list.children[i] ?? null);
    });
    const after = listed.length - this.#from - page.length;
    Object.assign(this.#earlier, { hidden: !this.#from, textContent: `${this.#from} above` });
    Object.assign(this.#later, { hidden: !after, textContent: `${after} below` });
  }

  /** @param {Listing["rows"][number]} row */
  #item(row) {
    const on = () => this.#light(item, row.marks());
    const off = () => this.#lighting === item && this.#light(null, []);
    const listeners = { onpointerenter: on, onfocus: on, onpointerleave: off, onblur: off };
    const onclick = () => this.#player.go(row.step);
    /** @type {HTMLElement} */
    const item = h("li", {}, h("button", { type: "button", onclick, ...listeners }, h("b"), h("span")));
    return item;
  }

  /** @type {(item: HTMLElement | null, marks: Mark[]) => void} */
  #light(item, marks) {
    const player = this.#player;
    this.#lighting = item;
    if (player.frame.figure !== "prepared") {
      // The closing chapter is back on the given graph, where only the components are listed.
      const edges = player.data.prepared?.edges ?? [];
      marks = marks.map((mark) => ({ ...mark, items: mark.items.flatMap((arc) => edges[arc].origin ?? []) }));
    }
    highlightsOf(player).set("state", marks);
  }
}
