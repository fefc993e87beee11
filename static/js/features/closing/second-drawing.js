// The paper's answer, drawn beside the true one. The two share their camera and what is pointed at.
import { h } from "../../lib/dom.js";
import { GraphPanel, viewFor } from "../why/graph-panel.js";
import { graphsOf } from "../why/graphs.js";
import { explainedArcOf } from "../why/explained-arc.js";
import { treeArcs } from "../why/picture-builder.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Stage } from "../../stage/stage.js" */
/** @import { Graphs } from "../why/graphs.js" */
/** @import { LegendMark } from "../why/picture-builder.js" */

/** @type {(graphs: Graphs, differences: boolean) => LegendMark[]} */
function verdictMarks(graphs, differences) {
  /** @type {(test: (arc: Graphs["arcs"][number]) => boolean) => number[]} */
  const where = (test) => [...graphs.arcs.keys()].filter((index) => test(graphs.arcs[index]));
  /** @type {LegendMark[]} */
  const marks = ["useful", "useless"].map((style) => ({ kind: "line", style, items: where((arc) => arc.verdict === style), legend: style }));
  marks.push({ kind: "line", style: "hidden", items: treeArcs(graphs.prepared) });
  if (!differences) return marks;
  /** @param {number | null} edge */
  const differs = (edge) => edge !== null && graphs.differences.has(edge);
  return marks.concat([
    { kind: "band", style: "reversed", items: where((arc) => arc.reversed), legend: "reversed" },
    { kind: "band", style: "now", items: where((arc) => differs(arc.origin) && !arc.reversed), legend: "the answers differ" },
  ]);
}

/** The ends are labelled as they are on the other side. @type {(player: Player) => LegendMark[]} */
function terminalMarks({ frame, frames }) {
  const { source, sink } = frames.figures.prepared;
  const labels = frame.marks.filter(({ style }) => style === "terminal");
  return labels.map((mark) => ({ ...mark, items: [Number(mark.text === "source" ? source : sink)] }));
}

/** @param {Player} player */
export function secondDrawing(player) {
  const explained = explainedArcOf(player);
  const panel = new GraphPanel(player);
  const { stage } = panel;
  const element = h("div", { class: "viewer second-viewer", hidden: true });
  const overlay = explained.overlay.panel.stage;
  const front = () => (explained.overlay.isOpen ? overlay : player.stage);

  let passing = false;
  /** @type {(from: Stage, to: Stage, view?: Stage["view"]) => void} */
  const pass = (from, to, view = from.view) => {
    if (passing || element.hidden || to.view.equals(viewFor(view, to))) return;
    passing = true;
    to.steer(viewFor(view, to));
    passing = false;
  };
  for (const leader of [player.stage, overlay]) {
    for (const event of /** @type {const} */ (["draw", "steer"])) {
      leader.on(event, (view) => leader === front() && pass(leader, stage, view));
    }
  }
  stage.on("steer", () => pass(stage, front()));

  /** @type {unknown[]} What the picture was made from. */
  let drawn = [];
  const refresh = () => {
    const { kind } = player.steps[player.step];
    explained.paired = player.data.prepared !== null && (kind === "answer" || kind === "differences");
    const state = explained.paired ? [player.data, kind, explained.current] : [];
    if (state.length === drawn.length && state.every((it, i) => it === drawn[i])) return;
    drawn = state;
    if (element.hidden === explained.paired) {
      element.hidden = !explained.paired;
      element.replaceChildren(...(explained.paired ? [panel.caption, h("div", { class: "scene" }, panel.scene), panel.legend] : []));
      panel.reset();
    }
    if (!explained.paired) return;
    const { prepared } = explained.pictures;
    panel.show(prepared ?? {
      side: "prepared",
      marks: [...verdictMarks(graphsOf(player.data), kind === "differences"), ...terminalMarks(player)],
      path: null,
    }, null);
    panel.mark("selected", prepared ? null : player.selection);
    pass(front(), stage);
  };
  player.on("step", refresh);
  player.on("select", (thing) => panel.mark("selected", explained.pictures.prepared ? null : thing));
  explained.on("change", refresh);
  refresh();
  return element;
}
