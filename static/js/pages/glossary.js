// The glossary's own page: every entry, in alphabetical order, with a filter.
import { url } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { ENTRIES } from "../features/glossary/entries.js";
import { pictureOf, withTerms } from "../features/glossary/glossary.js";

/** @param {string} title */
const sortKey = (title) => title.replace(/^The (label )?/, "");
const filter = find("#filter", HTMLInputElement);

function narrow() {
  const wanted = filter.value.trim().toLowerCase();
  for (const card of cards) card.hidden = !card.textContent?.toLowerCase().includes(wanted);
  const count = cards.filter((card) => !card.hidden).length;
  find("#count", HTMLElement).textContent = count === 1 ? "1 entry" : `${count || "No"} entries`;
}

function showAll() {
  filter.value = "";
  narrow();
}

const cards = Object.entries(ENTRIES)
  .sort(([, a], [, b]) => sortKey(a.title).localeCompare(sortKey(b.title), "en"))
  .map(([id, { title, meaning, lesson }]) => {
    const text = withTerms(meaning, (other, words) => h("a", { class: "term", href: `#${other}`, onclick: showAll }, words), new Set([id]));
    const more = h("a", { href: url(`/lessons/${lesson}`), "aria-label": `Read the lesson: ${title}` }, "Read the lesson");
    return h("li", { id, class: "card entry" }, h("h2", {}, title), pictureOf(id), h("p", {}, text), h("p", { class: "more" }, more));
  });

find("#entries", HTMLElement).append(...cards);
filter.addEventListener("input", narrow);
narrow();
document.getElementById(location.hash.slice(1))?.scrollIntoView();
