// One seeded exercise after another, in the place that templates/practice/parts.html has made.
import { isStatic, messageOf, requestJson } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { notice } from "../lib/widgets.js";
import { showExercise } from "./exercise-view.js";
import { nextSeed, record, showProgress, STOCK } from "./progress.js";

/**
 * @param {HTMLElement} host Its `data-exercise` is the exercise's name.
 * @param {{seed?: number, onSeed?: (seed: number) => void}} [options] Without a seed, the series
 *   starts at the first one that the student has not done.
 */
export async function startSeries(host, { seed, onSeed } = {}) {
  const name = host.dataset.exercise ?? "";

  /** @type {(seed: number, focus: boolean) => Promise<void>} */
  async function open(seed, focus) {
    if (isStatic && !(Number.isInteger(seed) && seed >= 1 && seed <= STOCK)) {
      const other = h("button", { type: "button", onclick: async () => open(await nextSeed(name), true) }, "Open one of them");
      host.ariaBusy = "false";
      return host.replaceChildren(notice("error", `This site has only the graphs with the seeds 1 to ${STOCK}.`, other));
    }
    host.ariaBusy = "true";
    try {
      const exercise = await requestJson(`/ui/practice/${name}?seed=${seed}`);
      const view = showExercise(host, exercise, {
        onFinish: (outcome) => record(name, seed, outcome).then(showProgress),
        onAnother: async () => host.ariaBusy === "true" || open(await nextSeed(name, seed), true),
      });
      if (focus) view.focus();
      onSeed?.(seed);
    } catch (error) {
      host.replaceChildren(notice("error", messageOf(error), h("button", { type: "button", onclick: () => open(seed, true) }, "Try again")));
    } finally {
      host.ariaBusy = "false";
    }
  }
  await open(seed ?? (await nextSeed(name)), false);
}
