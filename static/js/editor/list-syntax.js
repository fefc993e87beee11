// The edge list's text. The page itself reads only the plain form that it writes: `a -> b -> c : 3`, or a vertex alone.
// Any other text goes to the server, so the two cannot read it differently. tests/arrow_cases.json checks both.
import { messageOf } from "../lib/api.js";
import { capacityText, parseCapacity, uniqueNames } from "./graph.js";

/** @import { Capacity, Graph } from "./graph.js" */

/** @typedef {{line: number, tail: string, head: string, capacity: Capacity}} ListedArc Lines count from 0. */
/** @typedef {{arcs: ListedArc[], names: Set<string>}} Listing */
/** @typedef {{line: number | null, message: string}} ListError */

const WORD = String.raw`[\p{L}\p{N}_](?:[-.]?[\p{L}\p{M}\p{N}_])*`;
const QUOTED = String.raw`"(?:[^"\\\0-\x1f]|\\["\\bfnrt]|\\u[\da-fA-F]{4})+"`;
/** Words that may mean more than a name: the end of a linked list, the start of DOT, an edge such as 2-3. */
const SPECIAL = String.raw`(?:none|null|nil|nullptr|digraph)$|\d.*-`;
const BARE = new RegExp(`^(?!${SPECIAL})${WORD}$`, "iu");
const IN_QUOTES = new RegExp(`^${QUOTED}$`, "u");
const TOKEN = new RegExp(String.raw`${QUOTED}|--?>|(?<!\S)(#.*)|(?<=: *)[\w.+-]+|${WORD}|[^ \t]`, "gu");
const ARROW = /^(--?>|→)$/;

/** @param {Graph} graph */
export function printList(graph) {
  // Without any arrow, lines of bare digits could be the rows of a matrix.
  const isBare = (/** @type {string} */ name) => BARE.test(name) && (graph.arcs.length > 0 || !/^\d+$/.test(name));
  const names = uniqueNames(graph).map((name) => (isBare(name) ? name : JSON.stringify(name)));
  const alone = new Set(names.keys());
  const lines = graph.arcs.map(({ tail, head, capacity }) => {
    for (const end of [tail, head]) alone.delete(end);
    return `${names[tail]} -> ${names[head]}${capacity === 1 ? "" : ` : ${capacityText(capacity)}`}`;
  });
  return [...lines, ...[...alone].map((vertex) => names[vertex])].map((line) => `${line}\n`).join("");
}

/** The tokens of each statement on a line. A semicolon ends a statement. @param {string} line */
function statementsOn(line) {
  /** @type {string[][]} */
  const statements = [[]];
  for (const [token, comment] of line.matchAll(TOKEN)) {
    if (token === ";") statements.push([]);
    else if (!comment) statements[statements.length - 1].push(token);
  }
  return statements.filter((tokens) => tokens.length);
}

/**
 * The vertices along a statement and the capacity of its arcs, or null if it is not in the plain form.
 * Throws if it is in that form, but unfinished or with a bad capacity.
 * @param {string[]} tokens
 */
function parseStatement(tokens) {
  const colon = tokens.indexOf(":");
  const [chain, amount] = colon < 0 ? [tokens, null] : [tokens.slice(0, colon), tokens.slice(colon + 1)];
  if (!chain.every((token, i) => (i % 2 ? ARROW.test(token) : BARE.test(token) || IN_QUOTES.test(token)))) return null;
  if (amount && (chain.length < 3 || amount.length > 1 || amount[0]?.endsWith("."))) return null;
  if (chain.length % 2 === 0) throw new Error("The arc has no head yet.");
  if (amount?.length === 0) throw new Error("The capacity is missing.");
  const path = chain.filter((_, i) => i % 2 === 0).map((name) => (name[0] === '"' ? String(JSON.parse(name)) : name));
  return { path, capacity: amount ? parseCapacity(amount[0]) : 1 };
}

/**
 * Unless the text is `plain`, the listing is incomplete and the server must read the text.
 * @type {(text: string) => Listing & {errors: ListError[], plain: boolean}}
 */
export function parseList(text) {
  /** @type {ReturnType<typeof parseList>} */
  const listing = { arcs: [], names: new Set(), errors: [], plain: true };
  /** @type {string[]} Lone names before the first arc, as they are written. */
  const leading = [];
  const hasSemicolon = text.replace(new RegExp(`${QUOTED}|#.*`, "gu"), "").includes(";");
  text.split("\n").forEach((content, line) => {
    for (const tokens of statementsOn(content)) {
      try {
        const { path = [], capacity = 1 } = parseStatement(tokens) ?? {};
        // Lone names with semicolons may be the cells of a table.
        if (!path.length || (path.length === 1 && hasSemicolon)) listing.plain = false;
        if (path.length === 1 && !listing.arcs.length) leading.push(tokens[0]);
        for (const name of path) listing.names.add(name);
        path.slice(1).forEach((head, i) => listing.arcs.push({ line, tail: path[i], head, capacity }));
      } catch (error) {
        listing.errors.push({ line, message: messageOf(error) });
      }
    }
  });
  // A word above the arcs may be a count, or Mermaid's "flowchart". Lines of digits alone may be a matrix.
  if (listing.arcs.length ? leading.length : leading.filter((name) => /^\d+$/.test(name)).length > 1) listing.plain = false;
  return listing;
}

/** @type {(graph: Graph) => Listing} The listing of a graph that the server has read. Its lines are not known. */
export function listingOf(graph) {
  const names = uniqueNames(graph);
  const arcs = graph.arcs.map(({ tail, head, capacity }) => ({ line: -1, tail: names[tail], head: names[head], capacity }));
  return { arcs, names: new Set(names) };
}
