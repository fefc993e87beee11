// Writes a list of shapes into an SVG group on the page, and touches only what differs from the last list.
import { svg } from "../lib/dom.js";
import { attributesOf } from "./shapes.js";

/** @import { Shape } from "./shapes.js" */

/** As variables of theme.css, colours follow the theme and the printer with no redrawing. @param {string} name */
const variable = (name) => `var(--${name})`;

export class ShapeGroup {
  element = svg("g");
  /** @type {Shape[]} */
  shapes = [];
  /** @type {Map<string, {element: SVGElement, attributes: ReturnType<typeof attributesOf>, text?: string}>} */
  #drawn = new Map();

  /** @param {Shape[]} shapes */
  show(shapes) {
    const before = this.#drawn;
    const keys = new Set(shapes.map((shape) => shape.key));
    for (const [key, { element }] of before) if (!keys.has(key)) element.remove();
    [this.shapes, this.#drawn] = [shapes, new Map()];
    let next = this.element.firstChild;
    for (const shape of shapes) {
      const old = before.get(shape.key);
      const text = "text" in shape ? shape.text : undefined;
      const element = old?.element ?? (text === undefined ? svg("path") : svg("text", { "paint-order": "stroke" }));
      const attributes = attributesOf(shape, variable);
      attributes.class = shape.classes;
      for (const name in attributes) {
        if (old?.attributes[name] === attributes[name]) continue;
        if (attributes[name] === undefined) element.removeAttribute(name);
        else element.setAttribute(name, String(attributes[name]));
      }
      if (old?.text !== text) element.textContent = text ?? "";
      if (element === next) next = element.nextSibling;
      else this.element.insertBefore(element, next);
      this.#drawn.set(shape.key, { element, attributes, text });
    }
    return this;
  }
}
