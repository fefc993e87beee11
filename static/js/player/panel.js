// The side panel and its tabs. The keys 1, 2, ... open them in the order in which they were added.
import { find, h } from "../lib/dom.js";
import { Emitter } from "../lib/emitter.js";

/** @import { Player } from "./player.js" */

/** @typedef {{change: string | null}} Events */

/** @extends {Emitter<Events>} */
export class Panel extends Emitter {
  /** @type {string | null} The tab that is on screen. Others need not keep up with the steps. */
  current = null;
  #element = find("#panel", HTMLElement);
  #list = find("[role=tablist]", HTMLElement, this.#element);
  /** @type {Map<string, {tab: HTMLButtonElement, body: HTMLElement}>} */
  #tabs = new Map();
  #latest = "";
  #player;

  /** @param {Player} player */
  constructor(player) {
    super();
    this.#player = player;
    this.#list.addEventListener("keydown", (event) => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      // After a click on a tab, the arrows still step through the show.
      if (!direction || this.#list.dataset.clicked) return;
      event.preventDefault();
      const names = [...this.#tabs].flatMap(([name, { tab }]) => (tab.disabled ? [] : name));
      const name = names[(names.indexOf(this.#latest) + direction + names.length) % names.length];
      this.open(name);
      this.#tabs.get(name)?.tab.focus();
    });
    this.#list.addEventListener("focusout", () => delete this.#list.dataset.clicked);
  }

  /**
   * Adds a tab, and returns its body.
   * @param {string} name
   * @param {string} title
   * @param {{inOpening?: boolean}} [options] Unless it works `inOpening`, it is disabled until the whole run has arrived.
   */
  add(name, title, { inOpening } = {}) {
    const key = String(this.#tabs.size + 1);
    const tab = h("button", { type: "button", role: "tab", id: `tab-${name}` }, title);
    const body = h("div", { role: "tabpanel", id: `panel-${name}`, tabindex: 0, hidden: true });
    tab.title = `${title} (${key})`;
    tab.ariaSelected = "false";
    tab.tabIndex = -1;
    tab.setAttribute("aria-controls", body.id);
    body.setAttribute("aria-labelledby", tab.id);
    tab.addEventListener("click", (event) => {
      if (event.detail) this.#list.dataset.clicked = "yes";
      this.open(name);
    });
    if (!inOpening) enableWhenComplete(tab, this.#player);
    this.#list.append(tab);
    this.#element.append(body);
    this.#tabs.set(name, { tab, body });
    this.#latest ||= name;
    this.#player.keys.add({ keys: [key], label: title, group: "Panel", run: () => tab.disabled || this.open(name) });
    return body;
  }

  open(name = this.#latest) {
    this.#latest = name;
    for (const [other, { tab, body }] of this.#tabs) {
      tab.ariaSelected = String(other === name);
      tab.tabIndex = other === name ? 0 : -1;
      body.hidden = other !== name;
    }
    this.#show(name);
  }

  close() {
    this.#show(null);
  }

  /** @param {string | null} name */
  #show(name) {
    this.current = name;
    this.#element.hidden = name === null;
    this.emit("change", name);
  }
}

/** @type {(button: HTMLButtonElement, player: Player) => void} */
export function enableWhenComplete(button, player) {
  button.disabled = !player.complete;
  player.on("load", () => (button.disabled = false));
}

/**
 * Scrolls a tab's body, and nothing around it, until an element is in sight.
 * @param {HTMLElement} body
 * @param {Element} element
 */
export function reveal(body, element) {
  // Measuring now would lay out the page twice, since the step is only half shown.
  requestAnimationFrame(() => {
    const [outer, inner] = [body.getBoundingClientRect(), element.getBoundingClientRect()];
    if (!element.isConnected || (inner.top >= outer.top + parseFloat(getComputedStyle(element).scrollMarginTop) && inner.bottom <= outer.bottom)) return;
    body.scrollTop += inner.top - outer.top - outer.height / 3;
  });
}
