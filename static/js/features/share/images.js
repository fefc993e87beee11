// A picture as an image file, in the browser.
import { h } from "../../lib/dom.js";
import { toSvg } from "./svg.js";

/** @import { Picture } from "./picture.js" */

/** The longer side of a PNG, in pixels: sharp on a slide, whatever the screen. */
const PNG_SIDE = 2400;

/** @type {(picture: Picture, size?: {width: number, height: number}) => Blob} */
export const svgFile = (picture, size) => new Blob([toSvg(picture, size)], { type: "image/svg+xml" });

/** @type {(picture: Picture) => Promise<Blob>} */
export async function pngFile(picture) {
  const scale = PNG_SIDE / Math.max(picture.width, picture.height);
  const size = { width: Math.round(picture.width * scale), height: Math.round(picture.height * scale) };
  const image = h("img", { src: URL.createObjectURL(svgFile(picture, size)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  // A bitmap is painted off the main thread, where a large picture cannot freeze the page.
  const bitmap = await createImageBitmap(image).catch(() => image);
  const canvas = new OffscreenCanvas(size.width, size.height);
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  return canvas.convertToBlob({ type: "image/png" });
}
