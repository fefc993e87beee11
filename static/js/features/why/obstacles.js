// The obstacles that any graph can have. Each function draws one, and returns it in words.

/** @import { Digraph } from "./digraph.js" */
/** @import { Sketch } from "./sketch.js" */

/** @typedef {(sketch: Sketch, graph: Digraph, arc: number, forced?: number) => string} Obstacle */

/** The two halves of a path through the arc. The first is a band too, to show where they overlap. @type {(sketch: Sketch, before: number[], after: number[]) => void} */
export function drawWays(sketch, before, after) {
  sketch.stroke("band", "way-in", before);
  sketch.stroke("line", "way-in", before, "the way to it");
  sketch.stroke("line", "way-on", after, "the way on");
}

/** The shortest way to an arc and the shortest way on, as far as a vertex on both. @type {(sketch: Sketch, graph: Digraph, arc: number, forced?: number) => number} */
function drawClash(sketch, graph, arc, forced) {
  const [before, after] = [graph.fromSource(graph.tail(arc)), graph.toSink(graph.head(arc))];
  const [passed, ahead] = [graph.vertices([...before, arc]).slice(0, -1), [arc, ...after].map(graph.head)];
  const used = new Set(passed);
  const vertex = forced ?? ahead.find((it) => used.has(it)) ?? ahead[0];
  drawWays(sketch, before, after);
  sketch.frame([...before.slice(Math.max(0, passed.indexOf(vertex) - 1)), ...after.slice(0, ahead.indexOf(vertex) + 1)]);
  return vertex;
}

/** An end of the arc that its terminal is cut off from, and all that is cut off with it. @type {(sketch: Sketch, graph: Digraph, end: number, direction: "back" | "on") => string} */
function drawCutOff(sketch, graph, end, direction) {
  const back = direction === "back";
  const [{ arcs }, name] = [graph.spread(end, direction), sketch.name(end)];
  if (back) sketch.stroke("line", "way-in", graph.spread(graph.source, "on").arcs, "all that the source reaches");
  else sketch.stroke("line", "way-on", graph.spread(graph.sink, "back").arcs, "all that reaches the sink");
  sketch.stroke("line", "useless", arcs, back ? "all that leads to it" : "all that it leads to");
  sketch.point("clash", end, back ? "never reached" : "dead end");
  sketch.frame(arcs);
  if (arcs.length) return back ? `All that leads to ${name} is out of reach as well.` : `All that ${name} leads to is a dead end as well.`;
  const barred = (back ? graph.into : graph.out)[end].some((it) => it < graph.size);
  return `No arc ${barred ? "that a path could take " : ""}${back ? "enters" : "leaves"} ${name}.`;
}

/** @type {Obstacle} */
function unreachable(sketch, graph, arc) {
  const cause = drawCutOff(sketch, graph, graph.tail(arc), "back");
  return `No path from the source ${sketch.name(graph.source)} reaches its tail ${sketch.name(graph.tail(arc))}. ${cause}`;
}

/** @type {Record<string, Obstacle>} */
export const OBSTACLES = {
  unreachable,

  disconnected(sketch, graph, arc) {
    return `It lies in a part that is cut off from the source. ${unreachable(sketch, graph, arc)}`;
  },

  dead_end(sketch, graph, arc) {
    const head = graph.head(arc);
    const cause = drawCutOff(sketch, graph, head, "on");
    return `No path leads from its head ${sketch.name(head)} to the sink ${sketch.name(graph.sink)}. ${cause}`;
  },

  loop(sketch, graph, arc) {
    sketch.point("clash", graph.tail(arc), "needed twice");
    return `It is a loop: a path that takes it visits ${sketch.name(graph.tail(arc))} twice.`;
  },

  into_source(sketch, graph) {
    sketch.point("clash", graph.source, "needed twice");
    return `It returns to the source. Every path starts at ${sketch.name(graph.source)}, and may not visit it again.`;
  },

  out_of_sink(sketch, graph) {
    sketch.point("clash", graph.sink, "needed twice");
    return `It leaves the sink. A path that takes it would have to come back to ${sketch.name(graph.sink)} a second time.`;
  },

  forced_vertex(sketch, graph, arc, forced) {
    const vertex = drawClash(sketch, graph, arc, forced);
    const [twice, source, tail, head, sink] = [vertex, graph.source, ...graph.figure.ends[arc], graph.sink].map(sketch.name);
    sketch.point("clash", vertex, "needed twice");
    const [to, on] = [`way from ${source} to ${tail}`, `way from ${head} to ${sink}`];
    const cause =
      vertex === graph.tail(arc)
        ? `Every ${on} comes back through ${twice}`
        : vertex === graph.head(arc)
          ? `Every ${to} has already passed ${twice}`
          : `Every ${to} passes ${twice}, and so does every ${on}`;
    return `${cause}. A path through it would need ${twice} twice.`;
  },

  exhaustive_search(sketch, graph, arc) {
    const vertex = drawClash(sketch, graph, arc);
    sketch.point("clash", vertex, "these two meet");
    return (
      `Only an exhaustive search proves this. The shortest way to it and the shortest way on meet at ${sketch.name(vertex)}, ` +
      "and the search showed that every other pair of ways meets somewhere too."
    );
  },
};
