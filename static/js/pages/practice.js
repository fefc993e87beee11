// The list of exercises, and the page of one exercise, whose address names its seed.
import { offerHomework } from "../practice/homework-form.js";
import { showProgress } from "../practice/progress.js";
import { startSeries } from "../practice/series.js";

showProgress();
const form = document.querySelector("[data-homework]");
if (form instanceof HTMLFormElement) offerHomework(form);
const host = document.querySelector("[data-exercise]");
if (host instanceof HTMLElement) {
  const seed = new URLSearchParams(location.search).getAll("seed").at(-1);
  await startSeries(host, {
    seed: seed ? Number(seed) : undefined,
    onSeed: (shown) => history.replaceState(null, "", `?seed=${shown}`),
  });
}
