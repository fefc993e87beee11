// The Export dialog. Frames, slides and the trace are made in the page, so they work in the offline file too.
import { request, stringifyExactly } from "../../lib/api.js";
import { save } from "../closing/downloads.js";
import { find, h } from "../../lib/dom.js";
import { stringifyInSlices } from "../../lib/sliced-json.js";
import { legendEntries } from "../../stage/legend.js";
import { cuttable, unrolledOf } from "../unrolled/picture.js";
import { figureFetcher } from "../unrolled/unrolled.js";
import { measured } from "./crop.js";
import { checkbox, deckForm } from "./deck-form.js";
import { formAsDrawn, WorkDialog } from "./dialog.js";
import { pngFile, svgFile } from "./images.js";
import { panelOf, pictureOf, stepTitle, unrolledPanel } from "./picture.js";
import { tikzFile } from "./tikz.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */
/** @import { PlayerData } from "../../lib/types.js" */
/** @import { Picture } from "./picture.js" */

/** In pixels, the unrolled view beside a frame. */
const UNROLLED = { width: 720, height: 480, weight: 1 };

/**
 * What the stage shows, with the user's camera, selection and theme.
 * @type {(player: Player, options: {legend?: boolean, unrolled?: boolean}) => Promise<Picture>}
 */
export async function stagePicture(player, options) {
  const { stage, frame, data, step, selection } = player;
  stage.settle();
  const theme = getComputedStyle(document.documentElement).colorScheme === "dark" ? "dark" : "light";
  const legend = options.legend ? { caption: frame.caption, entries: legendEntries(frame.marks, (mark) => stage.shows(mark)) } : undefined;
  const flat = options.unrolled && unrolledPanel(data, player, UNROLLED, selection?.kind === "arc" ? player.locate(selection)[0] : undefined);
  const panels = await Promise.all([panelOf(stage.shapes, stage.view), ...(flat ? [flat] : [])].map(measured));
  return pictureOf(panels, { title: stepTitle(data, step), theme, legend, crop: true });
}

/** @param {PlayerData} data */
function traceFile(data) {
  return stringifyInSlices({ ...data, geometry: undefined, scene: undefined, pseudocode: undefined, unrolled: undefined }, stringifyExactly);
}

/** @type {(player: Player, slots: Slots) => void} */
export function openExport(player, slots) {
  player.set({ playing: false });
  const dialog = new WorkDialog("Export");
  const { data } = player;
  const [legend, unrolled] = [checkbox("With its legend", true), checkbox("With the unrolled view")];
  /** @param {number[]} steps */
  const fetchUnrolled = async (steps) => {
    const cases = steps.flatMap((step) => cuttable(data, { step, move: null }) ?? []);
    if (cases.some((it) => !unrolledOf(data, it))) data.unrolled = await figureFetcher(slots)();
  };
  const picture = async () => {
    if (unrolled.input.checked) await fetchUnrolled([player.step]);
    return stagePicture(player, { legend: legend.input.checked, unrolled: unrolled.input.checked });
  };
  const frame = `step-${player.step}${player.move === null ? "" : `-move-${player.move}`}`;

  /** @type {(kind: string) => (signal: AbortSignal) => Promise<Blob>} */
  const fromServer = (kind) => async (signal) => {
    const form = formAsDrawn(player, slots, { kind, title: find("h1", HTMLElement).innerText.slice(0, 200) });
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
    choice("SVG", "For the web, sharp at any size.", `${frame}.svg`, () => picture().then(svgFile)),
    choice("PNG", "For any program.", `${frame}.png`, () => picture().then(pngFile)),
    choice("TikZ", "For a paper. Compile it, or \\input it.", `${frame}.tex`, () => picture().then(tikzFile)),
  ];
  const served = [
    choice("Offline player", "One HTML file that needs no network.", "player.html", fromServer("html")),
    choice("Handout", "A page to print, with the key steps.", "handout.html", fromServer("handout")),
  ];
  const events = choice("Trace", "The result and every event, as JSON.", "trace.json", () => traceFile(player.data));
  dialog.body.append(
    h("div", { class: "row heading" }, h("h3", {}, "This frame, as you see it"), h("div", { class: "row options" }, legend.label, cuttable(data, player) && unrolled.label)),
    h("div", { class: "choices" }, frames.flat()),
    h("h3", {}, "Slides"),
    deckForm(player, dialog, fetchUnrolled),
    h("h3", {}, "The whole run"),
    h("div", { class: "choices" }, slots.online && served.flat(), events),
  );
  frames[0][0].focus();
}
