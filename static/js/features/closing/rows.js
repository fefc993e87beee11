// The table's content: a row for each given edge, its orders, and its CSV.
import { shownName } from "../../lib/names.js";
import { mapInSlices } from "../../lib/slices.js";
import { once } from "../../player/trace-index.js";
import { graphsOf } from "../why/graphs.js";
import { BYTE_ORDER_MARK, csvLine, defused } from "./csv.js";

/** @import { GraphNode, PlayerData } from "../../lib/types.js" */

/** @typedef {{verdict: string, reason: string}} Answer */
/** @typedef {{ends: GraphNode[], tail: string, head: string, capacity: number | bigint, flow: number | bigint | null, input: Answer, prepared: Answer}} Row */
/** @typedef {Exclude<keyof Row, "ends">} Column */

/** Stands for the verdict of an edge that no prepared arc runs along. */
const ABSENT = "absent";

export const rowsOf = once((/** @type {PlayerData} */ data) => {
  const { kept, turned, arcs } = graphsOf(data);
  const { nodes, edges } = data.input;
  const dropped = new Set(data.trace.events.flatMap((event) => (event.type === "dropped" ? event.edges : [])));
  /** @param {number} edge */
  const absence = (edge) => {
    if (!data.prepared) return "not_planar";
    return edge in turned ? "reversed" : dropped.has(edge) ? "dropped" : "set_aside";
  };
  return edges.map((input, edge) => {
    const ends = data.geometry.given.ends[edge].map((vertex) => nodes[vertex]);
    const [tail, head] = ends.map(shownName);
    const prepared = arcs[kept[edge]] ?? { verdict: ABSENT, reason: absence(edge) };
    const capacity = typeof input.capacity === "string" ? BigInt(input.capacity) : (input.capacity ?? Infinity);
    const flow = typeof input.flow === "string" ? BigInt(input.flow) : (input.flow ?? null);
    return /** @type {Row} */ ({ ends, tail, head, capacity, flow, input, prepared });
  });
});

/**
 * The edges in the order of a column. Equal ones keep the file's order.
 * @type {(rows: Row[], column: Column | null, descending: boolean) => number[]}
 */
export function ordered(rows, column, descending) {
  const edges = [...rows.keys()];
  if (!column) return edges;
  const values = rows.map(({ [column]: it }) => (it && typeof it === "object" ? `${it.verdict} ${it.reason}` : (it ?? 0)));
  // Collating is slow, so each text is ranked once.
  const texts = [...new Set(values)].filter((it) => typeof it === "string").sort(new Intl.Collator("en", { numeric: true }).compare);
  const ranks = new Map(texts.map((text, rank) => [text, rank]));
  const keys = values.map((it) => (typeof it === "string" ? (ranks.get(it) ?? 0) : it));
  return edges.sort((a, b) => (descending ? -1 : 1) * (Number(keys[a] > keys[b]) - Number(keys[a] < keys[b])));
}

/** @type {(rows: Row[], order: number[]) => Promise<string>} */
export async function rowsAsCsv(rows, order) {
  const lines = await mapInSlices(order, (edge) => {
    const { ends, capacity, flow, input, prepared } = rows[edge];
    const amount = capacity === Infinity ? "inf" : String(capacity);
    return csvLine([...ends.map((node) => defused(node.label)), amount, input.verdict, input.reason, prepared.verdict, prepared.reason, String(flow ?? "")]);
  });
  return BYTE_ORDER_MARK + csvLine(["source", "target", "capacity", "verdict", "reason", "prepared_verdict", "prepared_reason", "flow"]) + lines.join("");
}
