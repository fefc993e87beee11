// The part of the Export dialog that makes slides. They are made in the page, so they need no server.
import { find, h } from "../../lib/dom.js";
import { field } from "../../lib/widgets.js";
import { save } from "../closing/downloads.js";
import { cuttable } from "../unrolled/picture.js";
import { DOCUMENTS, slideName } from "./deck-files.js";
import { DeckError, deckSteps, selectedSteps } from "./deck-steps.js";
import { pngFile, svgFile } from "./images.js";
import { slidesOf } from "./slides.js";
import { zip } from "./zip.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Selection } from "./deck-steps.js" */
/** @import { WorkDialog } from "./dialog.js" */
/** @import { Picture } from "./picture.js" */

const FORMATS = { html: "Page to print as PDF", tex: "Beamer", svg: "Zip of SVG files", png: "Zip of PNG files" };

/** @type {(label: string, checked?: boolean) => {input: HTMLInputElement, label: HTMLElement}} */
export function checkbox(label, checked = false) {
  const input = h("input", { type: "checkbox", checked });
  return { input, label: h("label", { class: "row" }, input, label) };
}

/**
 * @param {Player} player
 * @param {WorkDialog} dialog
 * @param {(steps: number[]) => Promise<void>} fetchUnrolled Gets the figures that these steps lack.
 */
export function deckForm({ data, step }, dialog, fetchUnrolled) {
  const { steps: all, chapters } = data.trace;
  const which = h(
    "select",
    {},
    h("option", { value: "key" }, `The ${selectedSteps(data, "key").length} key steps`),
    h("option", { value: "range" }, "A range of steps"),
    h("optgroup", { label: "A chapter" }, chapters.map(({ title }, i) => h("option", { value: i + 1 }, `${i + 1}. ${title}`))),
  );
  const chapterEnd = all.findLastIndex(({ chapter }) => chapter === all[step].chapter);
  const [first, last] = [step, chapterEnd].map((value) => h("input", { type: "number", min: 0, max: all.length - 1, value }));
  const range = h("div", { class: "row range" }, field("From step", first), field("To step", last), h("span", { class: "muted" }, `You are at step ${step}.`));
  const format = h("select", {}, Object.entries(FORMATS).map(([value, label]) => h("option", { value }, label)));
  const [narration, unrolled, transparent] = [checkbox("Narration", true), checkbox("Unrolled view"), checkbox("No background")];

  /** @returns {Selection} */
  function selection() {
    if (which.value === "range") return { first: first.valueAsNumber, last: last.valueAsNumber };
    return which.value === "key" ? "key" : { chapter: Number(which.value) };
  }

  function refresh() {
    range.hidden = which.value !== "range";
    try {
      unrolled.input.disabled = !selectedSteps(data, selection()).some((step) => cuttable(data, { step, move: null }));
    } catch (error) {
      // A range is often wrong while it is typed. Saving says why.
      if (!(error instanceof DeckError)) throw error;
    }
  }

  /** @param {AbortSignal} signal */
  async function saveDeck(signal) {
    const [steps, kind] = [deckSteps(data, selection()), format.value];
    const options = { narration: narration.input.checked, unrolled: unrolled.input.checked, transparent: transparent.input.checked };
    if (options.unrolled) await fetchUnrolled(steps);
    const slide = slidesOf(data, steps, options);
    /** @type {<T>(write: (picture: Picture) => T | Promise<T>) => Promise<T[]>} */
    const each = async (write) => {
      const written = [];
      for (const index of steps.keys()) {
        dialog.say(`Drawing slide ${index + 1} of ${steps.length}…`);
        // Lets the page show that, and close the dialog.
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
        written.push(await write(slide(index)));
      }
      return written;
    };
    if (kind === "tex" || kind === "html") {
      const { write, join } = DOCUMENTS[kind];
      save(new Blob([join(await each(write), find("h1", HTMLElement).innerText)]), `slides.${kind}`);
    } else {
      const images = await each(kind === "png" ? pngFile : svgFile);
      save(await zip(images.map((content, i) => ({ name: slideName(steps[i], steps, kind), content }))), `slides-${kind}.zip`);
    }
    return `${steps.length === 1 ? "The slide is" : `The ${steps.length} slides are`} in your downloads.`;
  }

  refresh();
  return h(
    "div",
    { class: "stack deck", oninput: refresh },
    h("div", { class: "deck-fields" }, field("Steps", which), field("Format", format)),
    range,
    h("div", { class: "row options" }, narration.label, unrolled.label, transparent.label, dialog.button("Save slides", "Drawing the slides…", saveDeck)),
  );
}
