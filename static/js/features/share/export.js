// The Export dialog. Frames and the trace are made in the page, so they work in the offline file too.
import { request, stringifyExactly } from "../../lib/api.js";
import { save } from "../closing/downloads.js";
import { find, h } from "../../lib/dom.js";
import { legendEntries } from "../../stage/legend.js";
import { pinnedForm, WorkDialog } from "./dialog.js";
import { pictureOf, stepTitle } from "./picture.js";
import { toSvg } from "./svg.js";
import { toTikz } from "./tikz.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */
/** @import { PlayerData } from "../../lib/types.js" */
/** @import { Picture } from "./picture.js" */

/** The longer side of a PNG, in pixels: sharp on a slide, whatever the screen. */
const PNG_SIDE = 2400;

/** What the stage shows, with the user's camera, selection and theme. @type {(player: Player, withLegend: boolean) => Picture} */
export function stagePicture({ stage, frame, data, step }, withLegend) {
  stage.settle();
  const theme = getComputedStyle(document.documentElement).colorScheme === "dark" ? "dark" : "light";
  const legend = { caption: frame.caption, entries: legendEntries(frame.marks, (mark) => stage.shows(mark)) };
  return pictureOf(stage.shapes, stage.view, { title: stepTitle(data, step), theme, legend: withLegend ? legend : undefined });
}

/** @param {Picture} picture */
const svgFile = (picture) => new Blob([toSvg(picture)], { type: "image/svg+xml" });

/** @type {(picture: Picture) => Promise<Blob>} */
async function pngFile(picture) {
  const image = h("img", { src: URL.createObjectURL(svgFile(picture)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = PNG_SIDE / Math.max(picture.width, picture.height);
  const canvas = new OffscreenCanvas(Math.round(picture.width * scale), Math.round(picture.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** @param {PlayerData} data */
function traceFile(data) {
  return new Blob([stringifyExactly({ ...data, geometry: undefined, scene: undefined, pseudocode: undefined, unrolled: undefined })]);
}

/** @type {(player: Player, slots: Slots) => void} */
export function openExport(player, slots) {
  player.set({ playing: false });
  const dialog = new WorkDialog("Export");
  const withLegend = h("input", { type: "checkbox", checked: true });
  const picture = () => stagePicture(player, withLegend.checked);
  const frame = `step-${player.step}${player.move === null ? "" : `-move-${player.move}`}`;

  /** @type {(kind: string) => (signal: AbortSignal) => Promise<Blob>} */
  const fromServer = (kind) => async (signal) => {
    const form = pinnedForm(player, slots, { kind, title: find("h1", HTMLElement).innerText.slice(0, 200) });
    return (await request("/ui/export", { form, signal })).blob();
  };
  /** @type {(label: string, use: string, ending: string, make: (signal: AbortSignal) => Blob | Promise<Blob>) => HTMLElement[]} */
  const choice = (label, use, ending, make) => [
    dialog.button(label, "Making the file…", async (signal) => {
      save(await make(signal), ending);
      return "The file is in your downloads.";
    }),
    h("span", { class: "muted" }, use),
  ];

  const frames = [
    choice("SVG", "For slides and the web, sharp at any size.", `${frame}.svg`, () => svgFile(picture())),
    choice("PNG", "For any program.", `${frame}.png`, () => pngFile(picture())),
    choice("TikZ", "For a paper. Compile it, or \\input it.", `${frame}.tex`, () => new Blob([toTikz(picture())])),
  ];
  const served = [
    choice("Offline player", "One HTML file that needs no network.", "player.html", fromServer("html")),
    choice("Handout", "A page to print, with the key steps.", "handout.html", fromServer("handout")),
  ];
  const events = choice("Trace", "The result and every event, as JSON.", "trace.json", () => traceFile(player.data));
  dialog.body.append(
    h("div", { class: "row heading" }, h("h3", {}, "This frame, as you see it"), h("label", { class: "row" }, withLegend, "With its legend")),
    h("div", { class: "choices" }, frames.flat()),
    h("h3", {}, "The whole run"),
    h("div", { class: "choices" }, slots.online && served.flat(), events),
  );
  frames[0][0].focus();
}
