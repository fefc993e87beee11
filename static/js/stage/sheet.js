// Keeps an SVG group in step with a list of shapes, touching only what differs.
import { svg } from "../lib/dom.js";

/**
 * @typedef {object} Shape
 * @property {string} key Names the shape from one picture to the next.
 * @property {"path" | "text"} tag
 * @property {Record<string, string | number>} attributes
 * @property {string} [text]
 */

export class Sheet {
  group = svg("g");
  /** @type {Map<string, {element: SVGElement, shape: Shape}>} */
  #drawn = new Map();

  /** @param {Shape[]} shapes */
  show(shapes) {
    const before = this.#drawn;
    const keys = new Set(shapes.map((shape) => shape.key));
    for (const [key, { element }] of before) if (!keys.has(key)) element.remove();
    this.#drawn = new Map();
    let next = this.group.firstChild;
    for (const shape of shapes) {
      const old = before.get(shape.key);
      const element = old?.element ?? svg(shape.tag);
      for (const name in old?.shape.attributes) {
        if (!(name in shape.attributes)) element.removeAttribute(name);
      }
      for (const [name, value] of Object.entries(shape.attributes)) {
        if (old?.shape.attributes[name] !== value) element.setAttribute(name, String(value));
      }
      if (old?.shape.text !== shape.text) element.textContent = shape.text ?? "";
      if (element === next) next = element.nextSibling;
      else this.group.insertBefore(element, next);
      this.#drawn.set(shape.key, { element, shape });
    }
  }
}
