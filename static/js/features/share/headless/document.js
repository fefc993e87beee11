// As much of a browser as the stage and the legend use, for app/exports/figures.py.

export class Node {
  /** @type {Element | null} */
  parentNode = null;
  /** @type {Node[]} */
  childNodes = [];
  data = "";

  /** @returns {string} */
  get textContent() {
    return this.data + this.childNodes.map((child) => child.textContent).join("");
  }

  set textContent(text) {
    [this.data, this.childNodes] = [text, []];
  }

  get firstChild() {
    return this.childNodes[0] ?? null;
  }

  /** @returns {Node | null} */
  get nextSibling() {
    const siblings = this.parentNode?.childNodes ?? [];
    return siblings[siblings.indexOf(this) + 1] ?? null;
  }

  remove() {
    this.parentNode?.childNodes.splice(this.parentNode.childNodes.indexOf(this), 1);
    this.parentNode = null;
  }
}

/** @param {Node | string} child */
const nodeOf = (child) => (child instanceof Node ? child : Object.assign(new Node(), { data: child }));

const ignore = () => {};

class Element extends Node {
  /** @type {Record<string, string>} */
  attributes = {};
  /** @type {Record<string, string>} */
  ownStyle = {};
  dataset = {};
  addEventListener = ignore;
  style = {
    /** @type {(name: string, value: string) => unknown} */
    setProperty: (name, value) => (this.ownStyle[name] = value),
  };
  classList = {
    /** @param {string} name */
    add: (name) => this.classList.toggle(name, true),
    /** @type {(name: string, on: boolean) => void} */
    toggle: (name, on) => {
      const others = (this.attributes.class?.split(" ") ?? []).filter((it) => it !== name);
      this.attributes.class = (on ? [...others, name] : others).join(" ");
    },
  };

  /** @param {string} localName */
  constructor(localName) {
    super();
    this.localName = localName;
  }

  get children() {
    return this.childNodes.filter((child) => child instanceof Element);
  }

  /** @param {string} name */
  getAttribute(name) {
    return this.attributes[name] ?? null;
  }

  /** @type {(name: string, value: string) => void} */
  setAttribute(name, value) {
    this.attributes[name] = value;
  }

  /** @param {string} name */
  removeAttribute(name) {
    delete this.attributes[name];
  }

  /** @type {(name: string, on: boolean) => void} */
  toggleAttribute(name, on) {
    if (on) this.setAttribute(name, "");
    else this.removeAttribute(name);
  }

  /** @type {(child: Node, next: Node | null) => void} */
  insertBefore(child, next) {
    child.remove();
    child.parentNode = this;
    this.childNodes.splice(next ? this.childNodes.indexOf(next) : this.childNodes.length, 0, child);
  }

  /** @param {(Node | string)[]} children */
  append(...children) {
    for (const child of children) this.insertBefore(nodeOf(child), null);
  }

  /** @param {(Node | string)[]} children */
  prepend(...children) {
    const first = this.firstChild;
    for (const child of children) this.insertBefore(nodeOf(child), first);
  }

  /** @param {(Node | string)[]} children */
  replaceChildren(...children) {
    for (const child of [...this.childNodes]) child.remove();
    this.append(...children);
  }
}

/** What app/exports/cascade.py needs to match selectors. @type {(element: Element | null) => unknown[]} */
function lineage(element) {
  if (!element) return [];
  const own = [element.localName, { class: element.attributes.class ?? "" }, element.ownStyle];
  return [...lineage(element.parentNode), own];
}

/** @param {Element} element */
function getComputedStyle(element) {
  const key = JSON.stringify(lineage(element));
  return { getPropertyValue: (/** @type {string} */ name) => Reflect.get(globalThis, "styleOf")(key, name) };
}

Object.assign(globalThis, {
  Node,
  getComputedStyle,
  document: {
    createElement: (/** @type {string} */ tag) => new Element(tag),
    createElementNS: (/** @type {string} */ _, /** @type {string} */ tag) => new Element(tag),
  },
  // The one query that the stage makes is for reduced motion.
  matchMedia: () => ({ matches: true }),
  ResizeObserver: class {
    observe = ignore;
  },
  requestAnimationFrame: ignore,
  cancelAnimationFrame: ignore,
  setTimeout: ignore,
  clearTimeout: ignore,
});
