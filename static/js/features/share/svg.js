// A picture as SVG with plain attributes only, which slide and drawing programs read too.
import { attributesOf } from "../../stage/shapes.js";
import { FONTS } from "../../stage/styles.js";
import { visible } from "./picture.js";

/** @import { Shape } from "../../stage/shapes.js" */
/** @import { Picture } from "./picture.js" */

/** @param {string} text */
export const escaped = (text) => visible(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @type {(name: string, attributes: Record<string, string | number | undefined>, markup?: string) => string} */
function tag(name, attributes, markup) {
  const given = Object.entries(attributes).filter(([, value]) => value || value === 0);
  const opening = [name, ...given.map(([key, value]) => `${key}="${escaped(String(value))}"`)].join(" ");
  return markup === undefined ? `<${opening}/>` : `<${opening}>${markup}</${name}>`;
}

/** @type {(shape: Shape, colourOf: Picture["colourOf"]) => string} */
function element(shape, colourOf) {
  if ("d" in shape) return tag("path", attributesOf(shape, colourOf));
  // Not every program knows paint-order, so a halo is a text of its own.
  const layers = [...(shape.paint.stroke ? [{ fill: undefined }] : []), { stroke: undefined }];
  return layers.map((it) => tag("text", attributesOf({ ...shape, paint: { ...shape.paint, ...it } }, colourOf), escaped(shape.text))).join("");
}

/** @param {string[]} lines */
const block = (lines) => `\n${lines.join("\n")}\n`;

/**
 * @param {Picture} picture
 * @param {{width: number, height: number}} [size] It is shown at this size, or else at its own.
 */
export function toSvg({ title, note, width, height, colourOf, transparent, panels, legend, words }, size) {
  /** @param {Shape[]} list */
  const elements = (list) => list.map((shape) => element(shape, colourOf));
  const entries = legend.map(({ at, shapes }) => tag("g", { transform: `translate(${at.join(" ")})` }, elements(shapes).join("")));
  const frame = { xmlns: "http://www.w3.org/2000/svg", width, height, ...size, viewBox: `0 0 ${width} ${height}` };
  const drawings = panels.map(({ at: [x, y], origin, width, height, shapes }) =>
    tag("svg", { class: "drawing", x, y, width, height, viewBox: [...origin, width, height].join(" ") }, block(elements(shapes))),
  );
  const parts = [
    tag("title", {}, escaped(title)),
    note ? tag("desc", {}, escaped(note)) : "",
    transparent ? "" : tag("rect", { width, height, fill: colourOf("surface") }),
    ...drawings,
    tag("g", { class: "legend" }, block(entries)),
    words.length ? tag("g", { class: "words" }, block(elements(words))) : "",
  ].filter(Boolean);
  return `${tag("svg", { ...frame, role: "img", "font-family": FONTS.sans }, block(parts))}\n`;
}
