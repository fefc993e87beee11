// The obstacles that any graph can have. Each function draws one, and returns it in words.

/** @import { Digraph } from "./digraph.js" */
/** @import { PictureBuilder } from "./picture-builder.js" */

/** @typedef {(builder: PictureBuilder, graph: Digraph, arc: number, forced?: number) => string} Obstacle */

/** The two halves of a path through the arc. The first is a band too, to show where they overlap. @type {(builder: PictureBuilder, before: number[], after: number[]) => void} */
export function drawWays(builder, before, after) {
  builder.stroke("band", "way-in", before);
  builder.stroke("line", "way-in", before, "the way to it");
  builder.stroke("line", "way-on", after, "the way on");
}

/** The shortest way to an arc and the shortest way on, as far as a vertex on both. @type {(builder: PictureBuilder, graph: Digraph, arc: number, forced?: number) => number} */
function drawClash(builder, graph, arc, forced) {
  const [before, after] = [graph.fromSource(graph.tail(arc)), graph.toSink(graph.head(arc))];
  const [passed, ahead] = [graph.vertices([...before, arc]).slice(0, -1), [arc, ...after].map(graph.head)];
  const used = new Set(passed);
  const vertex = forced ?? ahead.find((it) => used.has(it)) ?? ahead[0];
  drawWays(builder, before, after);
  builder.frame([...before.slice(Math.max(0, passed.indexOf(vertex) - 1)), ...after.slice(0, ahead.indexOf(vertex) + 1)]);
  return vertex;
}

/** An end of the arc that its terminal is cut off from, and all that is cut off with it. @type {(builder: PictureBuilder, graph: Digraph, end: number, direction: "back" | "on") => string} */
function drawCutOff(builder, graph, end, direction) {
  const back = direction === "back";
  const [{ arcs }, name] = [graph.spread(end, direction), builder.name(end)];
  if (back) builder.stroke("line", "way-in", graph.spread(graph.source, "on").arcs, "all that the source reaches");
  else builder.stroke("line", "way-on", graph.spread(graph.sink, "back").arcs, "all that reaches the sink");
  builder.stroke("line", "useless", arcs, back ? "all that leads to it" : "all that it leads to");
  builder.point("clash", end, back ? "never reached" : "dead end");
  builder.frame(arcs);
  if (arcs.length) return back ? `All that leads to ${name} is out of reach as well.` : `All that ${name} leads to is a dead end as well.`;
  const barred = (back ? graph.into : graph.out)(end).some((it) => it < graph.size);
  return `No arc ${barred ? "that a path could take " : ""}${back ? "enters" : "leaves"} ${name}.`;
}

/** @type {Obstacle} */
function unreachable(builder, graph, arc) {
  const cause = drawCutOff(builder, graph, graph.tail(arc), "back");
  return `It starts at ${builder.name(graph.tail(arc))}, which no path from the source reaches. ${cause}`;
}

/** @type {Record<string, Obstacle>} */
export const OBSTACLES = {
  unreachable,

  disconnected(builder, graph, arc) {
    return `It lies in a part that is cut off from the source. ${unreachable(builder, graph, arc)}`;
  },

  dead_end(builder, graph, arc) {
    const head = graph.head(arc);
    const cause = drawCutOff(builder, graph, head, "on");
    return `It ends at ${builder.name(head)}, from which no path leads to the sink. ${cause}`;
  },

  loop(builder, graph, arc) {
    builder.point("clash", graph.tail(arc), "needed twice");
    return `It is a loop: a path that takes it visits ${builder.name(graph.tail(arc))} twice.`;
  },

  into_source(builder, graph) {
    builder.point("clash", graph.source, "needed twice");
    return `It returns to the source. Every path starts at ${builder.name(graph.source)}, and may not visit it again.`;
  },

  out_of_sink(builder, graph) {
    builder.point("clash", graph.sink, "needed twice");
    return `It leaves the sink. A path that takes it would have to come back to ${builder.name(graph.sink)} a second time.`;
  },

  forced_vertex(builder, graph, arc, forced) {
    const vertex = drawClash(builder, graph, arc, forced);
    const [twice, source, tail, head, sink] = [vertex, graph.source, ...graph.figure.ends[arc], graph.sink].map(builder.name);
    builder.point("clash", vertex, "needed twice");
    const [to, on] = [`way from ${source} to ${tail}`, `way from ${head} to ${sink}`];
    const cause =
      vertex === graph.tail(arc)
        ? `Every ${on} comes back through ${twice}`
        : vertex === graph.head(arc)
          ? `Every ${to} has already passed ${twice}`
          : `Every ${to} passes ${twice}, and so does every ${on}`;
    return `${cause}. So a path through this arc would visit ${twice} twice.`;
  },

  exhaustive_search(builder, graph, arc) {
    const vertex = drawClash(builder, graph, arc);
    builder.point("clash", vertex, "these two meet");
    return (
      `Only an exhaustive search proves this. The shortest way to it and the shortest way on meet at ${builder.name(vertex)}, ` +
      "and the search showed that every other pair of ways meets somewhere too."
    );
  },
};
