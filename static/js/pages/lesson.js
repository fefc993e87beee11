// A lesson's page: its diagrams, its terms, its question and its exercise.
import { find, h } from "../lib/dom.js";
import { decorateNarration, offerTerms } from "../features/glossary/glossary.js";
import { linkProofs } from "../features/proofs/dialog.js";
import { drawDiagrams } from "../lessons/diagrams.js";
import { showProgress } from "../practice/progress.js";
import { startSeries } from "../practice/series.js";

/** @import { Stage } from "../stage/stage.js" */

/** @param {Element} question */
function ask(question) {
  const reply = find(".reply", HTMLElement, question);
  const answers = [...question.querySelectorAll("button")];
  for (const answer of answers) {
    answer.addEventListener("click", () => {
      const right = "right" in answer.dataset;
      for (const other of answers) other.ariaPressed = String(other === answer);
      const mark = h("b", { class: `tinted s-${right ? "right" : "wrong"}` }, right ? "Right." : "Not quite.");
      reply.replaceChildren(mark, ` ${answer.dataset.why}`);
    });
  }
}

/** An exercise takes the server some work, so it waits until the reader comes near it. @param {Element} host */
function startWhenNear(host) {
  const observer = new IntersectionObserver((entries) => {
    if (!(host instanceof HTMLElement && entries.some((it) => it.isIntersecting))) return;
    observer.disconnect();
    startSeries(host);
  }, { rootMargin: "600px" });
  observer.observe(host);
}

/**
 * Pointing at a route in the prose lights it up in the diagrams of its example.
 * @param {HTMLElement} mention
 * @param {Stage[]} stages
 */
function link(mention, stages) {
  const route = mention.dataset.route ?? "";
  mention.addEventListener("pointerenter", () => {
    for (const stage of stages) {
      const { names = [], ends } = stage.figure;
      const items = [...ends.keys()].filter((arc) => route.includes(`${names[ends[arc][0]]}${names[ends[arc][1]]}`));
      stage.overlay("mention", [{ kind: "band", style: "selected", items: items.filter((arc) => stage.appearance.arcs[arc]) }]);
    }
  });
  mention.addEventListener("pointerleave", () => stages.forEach((stage) => stage.overlay("mention", [])));
}

decorateNarration(true);
linkProofs();
offerTerms(document.querySelectorAll(".lesson :is(section, .solution) > :is(p, ul, ol)"));
document.querySelectorAll(".question").forEach(ask);
showProgress();
document.querySelectorAll("[data-exercise]").forEach(startWhenNear);
const diagrams = await drawDiagrams();
for (const mention of document.querySelectorAll("span.route")) {
  const example = mention.closest("[data-example]")?.getAttribute("data-example");
  const stages = diagrams.filter((it) => it.example === example).map((it) => it.stage);
  if (mention instanceof HTMLElement) link(mention, stages);
}
