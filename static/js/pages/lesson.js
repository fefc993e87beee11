// A lesson's page: its diagrams, its terms and its question.
import { find, h } from "../lib/dom.js";
import { decorateNarration, termButtons, withTerms } from "../features/glossary/glossary.js";
import { drawDiagrams } from "../lessons/diagrams.js";

/** @import { Stage } from "../stage/stage.js" */

/** Each term is a button where the prose first uses it, and where it is defined. */
function offerTerms() {
  const button = termButtons(true);
  const seen = new Set();
  for (const paragraph of document.querySelectorAll(".lesson section > :is(p, ul, ol)")) {
    const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(/** @type {Text} */ (walker.currentNode));
    for (const text of texts) {
      if (text.parentElement?.closest("a, .route")) continue;
      const definition = text.parentElement?.closest("dfn");
      const [id, used] = [definition?.dataset.term, definition ? new Set() : seen];
      text.replaceWith(...(id ? [button(id, text.data)] : withTerms(text.data, button, used)));
      for (const term of used) seen.add(term);
    }
  }
}

/** @param {Element} question */
function ask(question) {
  const reply = find(".reply", HTMLElement, question);
  const answers = [...question.querySelectorAll("button")];
  for (const answer of answers) {
    answer.addEventListener("click", () => {
      const right = "right" in answer.dataset;
      for (const other of answers) other.ariaPressed = String(other === answer);
      const mark = h("b", { class: `tinted s-${right ? "useful" : "useless"}` }, right ? "Right." : "Not quite.");
      reply.replaceChildren(mark, ` ${answer.dataset.why}`);
    });
  }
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
offerTerms();
document.querySelectorAll(".question").forEach(ask);
const diagrams = await drawDiagrams();
for (const mention of document.querySelectorAll("span.route")) {
  const example = mention.closest("[data-example]")?.getAttribute("data-example");
  const stages = diagrams.filter((it) => it.example === example).map((it) => it.stage);
  if (mention instanceof HTMLElement) link(mention, stages);
}
