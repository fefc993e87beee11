// A picture as an image file, in the browser.
import { h } from "../../lib/dom.js";
import { toSvg } from "./svg.js";

/** @import { Picture } from "./picture.js" */

/** The longer side of a PNG, in pixels: sharp on a slide, whatever the screen. */
const PNG_SIDE = 2400;

/** @param {Picture} picture */
export const svgFile = (picture) => new Blob([toSvg(picture)], { type: "image/svg+xml" });

/** @type {(picture: Picture) => Promise<Blob>} */
export async function pngFile(picture) {
  const image = h("img", { src: URL.createObjectURL(svgFile(picture)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = PNG_SIDE / Math.max(picture.width, picture.height);
  const canvas = new OffscreenCanvas(Math.round(picture.width * scale), Math.round(picture.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
