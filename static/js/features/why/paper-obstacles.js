// The obstacles that the paper finds within a component. Each function draws one, and returns it in words.
import { drawWays } from "./obstacles.js";
import { ceilingOf, flippedPath } from "./witness.js";

/** @import { TraceIndex, ComponentTrace } from "../../player/trace-index.js" */
/** @import { Digraph } from "./digraph.js" */
/** @import { PictureBuilder } from "./picture-builder.js" */

/** @typedef {{graph: Digraph, traceIndex: TraceIndex, component: ComponentTrace, arc: number}} Case All in the prepared network's numbers. */

/** @param {ComponentTrace} component */
function q2Of({ boundary, floor }) {
  const [cycle, q1] = [boundary?.cycle ?? [], floor?.arcs ?? []];
  const start = cycle.indexOf(q1[0]);
  return [...cycle.slice(start), ...cycle.slice(0, start)].slice(q1.length);
}

/** The nearest way between an arc and some vertices. @type {(graph: Digraph, from: number, direction: "on" | "back", goals: number[], allowed: (arc: number) => boolean) => {way: number[], end: number}} */
function wayTo(graph, from, direction, goals, allowed) {
  const { vertices, way } = graph.spread(from, direction, allowed);
  const wanted = new Set(goals);
  const end = vertices.find((vertex) => wanted.has(vertex)) ?? from;
  return { way: way(end), end };
}

/** F*, U* and the best flipped path through an arc of the open strip. @type {(builder: PictureBuilder, it: Case) => {floor: number[], spots: number[], first: number, last: number}} */
function drawOpenStrip(builder, { graph, traceIndex: { labels }, component, arc }) {
  const whole = component.parent ?? component;
  // A tree of one arc only stands for the one entrance, which is plainer to see.
  const port = whole.tree?.arcs[0].port ?? null;
  const [floor, ceiling] = [whole.floor?.arcs ?? [], ceilingOf(whole)].map((path) => (port === null ? path : path.with(0, port)));
  const exits = whole.boundary?.exits ?? [];
  const spots = graph.vertices(floor);
  const [first, last] = [labels.first[arc].position, labels.last[arc]?.position];
  for (const hump of whole.humps) builder.fill("hump", floor.slice(hump.start, hump.end), hump.ceiling, "hump");
  builder.stroke("line", "ceiling", ceiling, "topmost ceiling U*");
  builder.stroke("line", "floor", floor, "lowest floor F*");
  builder.stroke("band", "right-side", floor, "right side of F*");
  builder.stroke("line", "plain", exits);
  builder.note("port", exits.map(graph.tail), "exit");
  if (port === null) builder.note("added", [spots[0]], "new source");

  const { before, after } = flippedPath(graph, labels, arc, () => true);
  const fall = last === undefined && wayTo(graph, graph.head(arc), "on", graph.vertices(ceiling), (it) => Boolean(labels.first[it]));
  drawWays(builder, before, fall ? fall.way : after);
  builder.frame([...before, ...(fall ? fall.way : after), floor[Math.max(0, first - 1)]]);
  builder.point("first", spots[first], `first = ${first}`);
  if (fall) builder.point("clash", fall.end, "falls back");
  else builder.point("last", spots[last], `last = ${last}`);
  return { floor, spots, first, last };
}

/** @type {Record<string, (builder: PictureBuilder, it: Case) => string>} */
export const PAPER_OBSTACLES = {
  q2(builder, { graph, component }) {
    const [q1, q2] = [component.floor?.arcs ?? [], q2Of(component)];
    const [entrance, exit] = [graph.tail(q1[0]), graph.tail(q2[0])];
    const { entrances = [], exits = [] } = component.boundary ?? {};
    builder.fill("outer", [...q1, ...q2], [], "its component");
    builder.stroke("line", "plain", [...component.arcs, ...entrances, ...exits]);
    builder.stroke("line", "floor", q1, "Q1, the floor");
    builder.stroke("line", "useless", q2, "Q2, the way back");
    builder.title("floor", q1, "Q1");
    builder.title("useless", q2, "Q2");
    builder.point("port", entrance, "first entrance");
    builder.point("port", exit, "last exit");
    builder.frame([...q1, ...q2]);
    const useful = component.parent ? " useful" : "";
    return (
      `It only leads back: it lies on the outline of its component, between the last${useful} exit, ${builder.name(exit)}, and the ` +
      `first${useful} entrance, ${builder.name(entrance)}. A path that takes this part, Q2, is walled in by itself and cannot get to an exit.`
    );
  },

  inside_strip(builder, { graph, traceIndex, component, arc }) {
    const { step } = traceIndex.verdicts[arc];
    const strip = component.slicing.find((event) => event.step === step);
    if (strip?.type !== "finish") throw new Error("An arc inside a strip is decided when the strip is finished.");
    const { floor, ceiling, inner } = strip;
    const q2 = ceiling.length ? [] : q2Of(component);
    const [spots, within] = [graph.vertices(floor), new Set(inner)];
    const rim = [...spots, ...[...ceiling, ...q2].map(graph.tail)];
    const from = wayTo(graph, graph.tail(arc), "back", rim, (it) => within.has(it));
    const to = wayTo(graph, graph.head(arc), "on", rim, (it) => within.has(it));
    builder.fill("strip", [...floor, ...q2], ceiling, "minimal strip");
    builder.stroke("line", "useless", [...inner, ...q2], q2.length ? "Q2, and all inside" : "all inside it");
    builder.stroke("line", "floor", floor, "its floor");
    builder.stroke("line", "ceiling", ceiling, "its ceiling");
    drawWays(builder, from.way, to.way);
    builder.frame([...floor, ...ceiling, ...q2]);

    const backward = spots.includes(to.end) && spots.indexOf(to.end) < spots.indexOf(from.end);
    if (backward) {
      builder.point("way-in", from.end, "leaves");
      builder.point("clash", to.end, "comes back behind");
    }
    const [start, end] = [spots[0], spots[floor.length]].map(builder.name);
    const trap = backward
      ? `A path that leaves the floor at ${builder.name(from.end)} comes back behind that point, as at ${builder.name(to.end)}, and is walled in by itself.`
      : "A path that goes in there comes out behind itself, and is walled in.";
    return `It lies inside the strip from ${start} to ${end}, in which no detour leads forward. ${trap}`;
  },

  ceiling_arc(builder, it) {
    const { spots, first } = drawOpenStrip(builder, it);
    return (
      `To reach it, a path leaves the floor F* at ${builder.name(spots[first])} (position ${first}) or later. From there it can only fall back ` +
      "onto the ceiling U*. That is no landing, since it never gets to the right side of F*. It arrives behind the point where it turned off, " +
      "and is walled in by itself. Such an arc is called a ceiling arc."
    );
  },

  backward_flipped(builder, it) {
    const { floor, spots, first, last } = drawOpenStrip(builder, it);
    const hump = it.component.humps.find(({ start, end }) => start < last && last < end);
    // It can go over the humps, but not past the floor between them.
    const skipped = new Set(it.component.humps.flatMap(({ start, end }) => floor.slice(start, end)));
    builder.stroke("band", "clash", floor.slice(hump?.end ?? last, first).filter((arc) => !skipped.has(arc)), "floor that it has used");
    builder.frame(floor.slice(hump?.start ?? last, Math.max(first, hump?.end ?? 0)));
    if (hump) builder.fill("strip", floor.slice(hump.start, hump.end), hump.ceiling, "hump with no exit ahead");
    const twice = spots[hump?.end ?? last];
    builder.point("clash", twice, "needed twice");
    const under = hump ? `That is under the hump from ${builder.name(spots[hump.start])} to ${builder.name(twice)}, which has no exit ahead. ` : "";
    const escape = `${under}So the path needs ${builder.name(twice)} twice: to get to this arc, and after landing to get to an exit.`;
    return (
      `A path through it leaves the floor F* at ${builder.name(spots[first])} or later (first = ${first}), and lands behind that, ` +
      `at ${builder.name(spots[last])} or earlier (last = ${last}). ${escape}`
    );
  },

  cut_off_component(builder, it) {
    const { graph, component } = it;
    const own = new Set(component.arcs);
    const touching = component.arcs.flatMap((arc) => [...graph.into(graph.tail(arc)), ...graph.out(graph.tail(arc))]);
    const ports = touching.filter((arc) => !own.has(arc) && it.traceIndex.labels.first[arc]);
    builder.stroke("line", "useless", [...component.arcs, ...ports], "its component, and the ways in and out");
    builder.stroke("band", "cut-off", component.arcs, "cut-off component");
    builder.frame(component.arcs);
    const { first, last } = drawOpenStrip(builder, it);
    const labels = first >= last ? ` A path through it lands on the floor behind where it left (first = ${first}, last = ${last}).` : "";
    return `It lies in component C${component.number + 1}, which no path can both enter and leave by useful arcs.${labels}`;
  },
};
