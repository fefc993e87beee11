// Terms in a text become buttons, and each opens its entry. Nothing is fetched.
import { isStatic, url } from "../../lib/api.js";
import { h, svg } from "../../lib/dom.js";
import { prose } from "../../player/narration.js";
import { Stage } from "../../stage/stage.js";
import { openDialog } from "../../lib/widgets.js";
import { ENTRIES } from "./entries.js";
import { marksOf } from "./notation.js";
import { SKETCHES } from "./sketches.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

const PATTERNS = Object.entries(ENTRIES).map(([id, { words }]) => ({
  id,
  pattern: new RegExp(`(?<![\\w-])(?:${words})(?![\\w-])`, "gi"),
}));

/** The terms in a text, in order. Of two that overlap, the earlier or else the longer wins. @param {string} text */
export function termsIn(text) {
  const found = PATTERNS.flatMap(({ id, pattern }) =>
    [...text.matchAll(pattern)].map(({ 0: words, index }) => ({ id, words, start: index, end: index + words.length })),
  );
  /** @type {typeof found} */
  const terms = [];
  for (const term of found.sort((a, b) => a.start - b.start || b.end - a.end)) {
    // A small q or q1 is a vertex, not the boundary.
    if (term.start >= (terms.at(-1)?.end ?? 0) && !term.words.startsWith("q")) terms.push(term);
  }
  return terms;
}

/**
 * The text with the first use of each term replaced.
 * @param {string} text
 * @param {(id: string, words: string) => Node} replace
 * @param {Set<string>} [seen] Terms to leave alone. Those that are replaced are added.
 */
export function withTerms(text, replace, seen = new Set()) {
  /** @type {(Node | string)[]} */
  const parts = [];
  let done = 0;
  for (const { id, words, start, end } of termsIn(text)) {
    if (seen.has(id)) continue;
    seen.add(id);
    // A line may break after a button, and must not before the comma that follows it.
    const clinging = text.slice(end).match(/^(?:'s)?[.,:;?]?/)?.[0] ?? "";
    parts.push(text.slice(done, start), h("span", { class: "whole" }, replace(id, words), clinging));
    done = end + clinging.length;
  }
  return [...parts, text.slice(done)];
}

/** An entry's picture. It is drawn once it is in the page. @param {string} id */
export function pictureOf(id) {
  const { title, sketch, marks } = ENTRIES[id];
  const drawing = svg("svg", { role: "img", "aria-label": `A small graph that shows the term: ${title}` });
  new Stage(drawing, { movable: false }).show(SKETCHES[sketch], marksOf(SKETCHES[sketch], marks));
  return h("div", { class: "sketch" }, drawing);
}

/**
 * @param {boolean} online Whether there is a site to link to.
 * @returns {(id: string, words: string) => Node} Makes a term's button.
 */
export function termButtons(online) {
  /** @param {string} id */
  const open = (id) => {
    const { title, meaning, lesson } = ENTRIES[id];
    for (const earlier of document.querySelectorAll("dialog")) if (earlier.matches(".entry")) earlier.close();
    /** @type {(path: string, text: string) => Node} A new tab, so that the player keeps its place. */
    const link = (path, text) => h("a", { href: url(path), target: "_blank" }, text);
    const more = h("p", { class: "row more" }, link(`/lessons/${lesson}`, "Read the lesson"), link("/glossary", "All terms"));
    const text = h("p", {}, withTerms(meaning, button, new Set([id])));
    openDialog(title, pictureOf(id), text, online && more).classList.add("entry");
  };
  /** @type {(id: string, words: string) => Node} */
  const button = (id, words) =>
    h("button", { type: "button", class: "term", "data-term": id, "aria-haspopup": "dialog", onclick: () => open(id) }, words);
  return button;
}

/**
 * Makes each term a button where the prose first uses it, and where it is defined.
 * @param {Iterable<Element>} paragraphs
 */
export function offerTerms(paragraphs) {
  const button = termButtons(true);
  const seen = new Set();
  for (const paragraph of paragraphs) {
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

/** @param {boolean} online */
export function decorateNarration(online) {
  const button = termButtons(online);
  prose.decorate = (text) => withTerms(text, button);
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  decorateNarration(slots.online || isStatic);
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.matches(".term")) player.set({ playing: false });
  });
}
