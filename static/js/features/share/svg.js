// A picture as SVG with plain attributes only, which slide and drawing programs read too.
import { short, visible } from "./picture.js";

/** @import { Item, Paint, Picture } from "./picture.js" */

/** @param {string} text */
const escaped = (text) => visible(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @type {(name: string, attributes: Record<string, string | number | false | undefined>, markup?: string) => string} */
function tag(name, attributes, markup) {
  const given = Object.entries(attributes).filter(([, value]) => value || value === 0);
  const opening = [name, ...given.map(([key, value]) => `${key}="${escaped(String(value))}"`)].join(" ");
  return markup === undefined ? `<${opening}/>` : `<${opening}>${markup}</${name}>`;
}

/** @param {Paint} paint */
function painted({ fill, stroke }) {
  return {
    fill: fill ? `#${fill.colour}` : "none",
    "fill-opacity": fill !== null && fill.opacity < 1 && short(fill.opacity),
    ...(stroke && {
      stroke: `#${stroke.colour}`,
      "stroke-opacity": stroke.opacity < 1 && short(stroke.opacity),
      "stroke-width": short(stroke.width),
      "stroke-dasharray": stroke.dashes.map(short).join(" "),
      "stroke-linecap": stroke.cap,
      "stroke-linejoin": stroke.join,
    }),
  };
}

/** @param {Item} item */
function element(item) {
  if ("d" in item) return tag("path", { ...painted(item), d: item.d });
  const { at, size, weight, anchor, text, fill, stroke } = item;
  const type = { x: at[0], y: at[1], "font-size": size, "font-weight": weight, "text-anchor": anchor };
  // Not every program knows paint-order, so a halo is a text of its own.
  const halo = stroke ? tag("text", { ...type, ...painted({ fill: null, stroke }) }, escaped(text)) : "";
  return halo + tag("text", { ...type, ...painted({ fill, stroke: null }) }, escaped(text));
}

/** @param {string[]} lines */
const block = (lines) => `\n${lines.join("\n")}\n`;

/** @param {Picture} picture */
export function toSvg({ title, width, height, stageHeight, background, font, items, legend }) {
  const entries = legend.map(({ at, items }) => tag("g", { transform: `translate(${at.join(" ")})` }, items.map(element).join("")));
  const frame = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` };
  const parts = [
    tag("title", {}, escaped(title)),
    tag("rect", { width, height, fill: `#${background}` }),
    tag("svg", { class: "drawing", width, height: stageHeight }, block(items.map(element))),
    tag("g", { class: "legend" }, block(entries)),
  ];
  return `${tag("svg", { ...frame, role: "img", "font-family": font }, block(parts))}\n`;
}
