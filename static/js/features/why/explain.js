// Why one arc has its verdict, in words and as a picture. It needs only the player data, and no page.
import { counted } from "../../lib/numbers.js";
import { traceIndexOf } from "../../player/trace-index.js";
import { graphsOf, componentOf } from "./graphs.js";
import { OBSTACLES } from "./obstacles.js";
import { PAPER_OBSTACLES } from "./paper-obstacles.js";
import { PictureBuilder } from "./picture-builder.js";
import { witness } from "./witness.js";
import { causeOf } from "./differences.js";

/** @import { PlayerData, Verdict } from "../../lib/types.js" */
/** @import { Graphs, Side } from "./graphs.js" */
/** @import { Picture } from "./picture-builder.js" */

/**
 * @typedef {object} Explanation
 * @property {Verdict} verdict
 * @property {string} text
 * @property {Picture} picture
 * @property {number} step The step that decided it.
 */

const SET_ASIDE = ["loop", "into_source", "out_of_sink", "disconnected"];
/** Of a longer path, only the ends, the arc itself and the places that explain its verdict are named. */
const MOST_NAMED = 12;

/** `title` is what the legend calls the arc. @type {(data: PlayerData, side: Side, arc: number, title?: string) => Explanation} */
export function explain(data, side, arc, title = "this arc") {
  const graphs = graphsOf(data);
  const { verdict, reason } = graphs.decision(side, arc);
  const builder = new PictureBuilder(graphs, side, arc);
  if (side === "input") drawCause(builder, graphs, arc);
  const path = verdict === "useful" ? witness(graphs, side, arc) : null;
  const text = {
    useful: () => route(builder, graphs, side, arc, path),
    useless: () => obstacle(builder, graphs, side, arc),
    undecided: () => `${data.reasons[reason]} It may be useful or useless, so it is not removed.`,
  }[verdict]();
  return { verdict, text, picture: builder.finish(title, verdict, path), step: decidingStep(graphs, side, arc) };
}

/** What preparation did to make the two answers differ. @type {(builder: PictureBuilder, graphs: Graphs, edge: number) => void} */
function drawCause(builder, graphs, edge) {
  const difference = graphs.differences.get(edge);
  if (!difference) return;
  const legend = `cause: ${causeOf(difference).short}`;
  builder.stroke("band", "reversed", difference.edges, legend);
  builder.frame(difference.edges);
  for (const vertex of difference.vertices) builder.point("ringed", vertex, undefined, legend);
}

/** @type {(builder: PictureBuilder, graphs: Graphs, side: Side, arc: number, path: number[] | null) => string} */
function route(builder, graphs, side, arc, path) {
  if (!path) return "The path that was built through it failed the check, so none is shown. This is a fault in arcsieve.";
  const graph = graphs[side];
  builder.stroke("line", "useful-bold", path, "a simple path through it");
  builder.frame(path);
  const [vertices, place] = [graph.vertices(path), path.indexOf(arc)];
  if (arc >= graph.size) builder.point("added", vertices[0], "new source");

  const { reason } = graphs.decision(side, arc);
  const flipped = reason === "forward_flipped" || reason === "hump_exit";
  const { text: values, places } = flipped ? flip(builder, graphs, side, arc) : { text: "", places: new Set() };
  /** @param {number} i */
  const matters = (i) => vertices.length <= MOST_NAMED || [0, place, place + 1, path.length].includes(i) || places.has(vertices[i]);
  /** Dots never stand for a single vertex. @param {number} i */
  const named = (i) => matters(i) || (matters(i - 1) && matters(i + 1));
  const names = vertices.flatMap((vertex, i) => (named(i) ? graph.name(vertex) : named(i - 1) ? "…" : []));
  const ground = reason === "witness" ? "" : (graphs.data.reasons[reason] ?? "");
  return `${ground}${values} This path of ${counted(path.length, "arc")} uses it and repeats no vertex: ${names.join(" → ")}.`.trim();
}

/**
 * Marks where a useful flipped path lands, and the hump that it needs, if any. The places are vertices worth naming.
 * @type {(builder: PictureBuilder, graphs: Graphs, side: Side, arc: number) => {text: string, places: Set<number>}}
 */
function flip(builder, graphs, side, arc) {
  const own = side === "input" ? graphs.kept[arc] : arc;
  const [{ labels }, component, graph] = [traceIndexOf(graphs.data), componentOf(graphs.data, own), graphs.prepared];
  const [first, last, floor] = [labels.first[own].position, labels.last[own].position, component?.floor?.arcs ?? []];
  const spots = graph.vertices(floor);
  const places = [spots[first], spots[last]];
  let text = ` Its labels are first = ${first} and last = ${last}.`;
  builder.translates = side === "input";
  builder.point("last", spots[last], "lands");
  const hump = first > last && component?.humps.find(({ start, end }) => start < last && last < end);
  if (hump) {
    const exits = new Set(component?.boundary?.exits.map(graph.tail));
    const exit = spots.slice(last).filter((vertex) => exits.has(vertex))[0];
    builder.fill("hump", floor.slice(hump.start, hump.end), hump.ceiling, "the hump with the exit");
    builder.point("port", exit, "exit");
    places.push(spots[hump.start], spots[hump.end], exit);
    // A hump can begin in the tree, whose vertices have no names.
    const from = hump.ceiling[0] < graph.size ? `from ${builder.name(spots[hump.start])} ` : "";
    text += ` Go over the hump ${from}to ${builder.name(spots[hump.end])}, later land under it at ${builder.name(spots[last])}, and take the exit at ${builder.name(exit)}.`;
  }
  return { text, places: new Set(places.map((vertex) => (side === "input" ? graphs.home(vertex) : vertex))) };
}

/** @type {(builder: PictureBuilder, graphs: Graphs, side: Side, arc: number) => string} */
function obstacle(builder, graphs, side, arc) {
  const { data } = graphs;
  const { reason } = graphs.decision(side, arc);
  if (reason in OBSTACLES) return OBSTACLES[reason](builder, graphs[side], arc, side === "input" ? data.input.edges[arc].vertex : undefined);
  // A given edge has such a reason only where preparation did not disturb its component.
  builder.translates = side === "input";
  const own = side === "input" ? graphs.kept[arc] : arc;
  const component = componentOf(data, own);
  if (!component) throw new Error(`The reason ${reason} has no component.`);
  return PAPER_OBSTACLES[reason](builder, { graph: graphs.prepared, traceIndex: traceIndexOf(data), component, arc: own });
}

/** @type {(graphs: Graphs, side: Side, arc: number) => number} */
function decidingStep(graphs, side, arc) {
  const { reason } = graphs.decision(side, arc);
  const event = traceIndexOf(graphs.data).verdicts[side === "input" ? graphs.kept[arc] : arc];
  if (event?.reason === reason) return event.step;
  const kind = SET_ASIDE.includes(reason) && graphs.data.prepared ? "set_aside" : "answer";
  return graphs.data.trace.steps.findIndex((step) => step.kind === kind);
}
