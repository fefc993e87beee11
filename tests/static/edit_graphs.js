// Works the editor with no browser. Each line of input is [command, ...arguments], and is answered with the editor's state.
import { createInterface } from "node:readline";

import { withLayout, withoutDrawing } from "../../static/js/editor/auto-layout.js";
import { bendPoints, shapeOf } from "../../static/js/editor/bends.js";
import { crossingsOf } from "../../static/js/editor/crossings.js";
import { blankDraft, Editor } from "../../static/js/editor/editor.js";
import { figureOf } from "../../static/js/editor/figure.js";
import { fromNodeLink, toNodeLink } from "../../static/js/editor/graph.js";
import { parseList } from "../../static/js/editor/list-syntax.js";
import { graphOfList } from "../../static/js/editor/list-to-graph.js";
import { shapeOfStroke } from "../../static/js/editor/stroke.js";
import { touchesOf } from "../../static/js/editor/touches.js";
import { boxOf } from "../../static/js/stage/curves.js";
import { frameShapes } from "../../static/js/stage/draw.js";
import { View } from "../../static/js/stage/view.js";

const SCREENS = { wide: [940, 480], phone: [360, 340] };

let editor = new Editor({ past: [], draft: blankDraft(), future: [] });
const commands = {
  open(json) {
    editor = new Editor({ past: [], draft: json ? { ...blankDraft(), graph: fromNodeLink(json) } : blankDraft(), future: [] });
  },
  type: (text) => editor.edit(graphOfList(parseList(text), editor.graph, new Map(), [500, 500]), ""),
  layOut: (json) => editor.edit(withLayout(editor.graph, json), ""),
  /** At one pixel to the unit. */
  stroke(tail, head, points) {
    const { positions } = figureOf(editor.graph);
    const others = positions.filter((_, vertex) => vertex !== tail && vertex !== head);
    editor.addArc(tail, head, shapeOfStroke(points, [positions[tail], positions[head]], others, 1));
  },
  selectArc: (index) => editor.select({ kind: "arc", index }),
};

/** The circles that the stage draws for vertices, and the vertices that are flagged. */
function picture(figure, [width, height]) {
  const view = View.fitting(boxOf([...figure.curves, ...figure.positions]), width, height);
  const shapes = frameShapes(figure, [], view, 1).filter(({ classes }) => /^(dot|disc|terminal)/.test(classes));
  const circles = shapes.flatMap(({ d }) => [...d.matchAll(/M(\S+) (\S+?)a(\S+)/g)].map(([, x, y, r]) => [+x + +r, +y, +r]));
  const discs = circles.map(([x, y, radius]) => [...view.toWorld([x, y]), radius / view.scale]);
  return { discs, scale: view.scale, touches: touchesOf(figure, view).map(({ vertex }) => vertex) };
}

for await (const line of createInterface({ input: process.stdin })) {
  const [command, ...values] = JSON.parse(line);
  if (command in commands) commands[command](...values);
  else editor[command](...values);
  const { graph, bend } = editor;
  const figure = figureOf(graph);
  const state = {
    graph: toNodeLink(graph),
    layoutRequest: graph.autoLayout ? withoutDrawing(graph) : null,
    positions: figure.positions,
    curves: figure.curves,
    bends: graph.arcs.map((_, arc) => bendPoints(shapeOf(graph, figure, arc))),
    bend,
    crossings: crossingsOf(figure),
    pictures: Object.values(SCREENS).map((size) => picture(figure, size)),
  };
  console.log(JSON.stringify(state));
}
