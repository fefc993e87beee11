// Reads JSON from the standard input: texts to parse as the editor's list does, and graphs to print and parse back.
import { json } from "node:stream/consumers";

import { fromNodeLink, uniqueNames } from "../../static/js/editor/graph.js";
import { parseList, printList } from "../../static/js/editor/list-syntax.js";
import { graphOfList } from "../../static/js/editor/list-to-graph.js";

const { texts = [], graphs = [] } = await json(process.stdin);

const parsed = texts.map((text) => {
  const { arcs, names, errors, plain } = parseList(text);
  return { plain, arcs: arcs.map(({ tail, head, capacity }) => [tail, head, capacity]), names: [...names], errors };
});
const printed = graphs.map(fromNodeLink).map((graph) => {
  const text = printList(graph);
  const listing = parseList(text);
  const unchanged = JSON.stringify(graphOfList(listing, graph, new Map(), [0, 0])) === JSON.stringify(graph);
  return { text, names: uniqueNames(graph), survives: listing.plain && unchanged };
});
console.log(JSON.stringify([...parsed, ...printed]));
