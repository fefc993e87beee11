// The page and the embed of a link that was shared as an exercise.
import { messageOf, requestJson } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { notice } from "../lib/widgets.js";
import { showExercise } from "../practice/exercise-view.js";

const host = find("[data-link]", HTMLElement);
const run = new URL(location.href);
run.searchParams.set("run", "1");

async function open() {
  try {
    const exercise = await requestJson(`/ui/shares/${host.dataset.link}/exercise`);
    showExercise(host, exercise, { afterTrying: h("a", { class: "button", href: run.href }, "Watch the algorithm run") });
  } catch (error) {
    host.replaceChildren(notice("error", messageOf(error), h("button", { type: "button", onclick: open }, "Try again")));
  }
  host.ariaBusy = "false";
}

await open();
