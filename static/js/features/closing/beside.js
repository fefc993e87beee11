// The paper's answer, drawn beside the true one. The two share their camera and what is pointed at.
import { h } from "../../lib/dom.js";
import { Exhibit, viewFor } from "../why/exhibit.js";
import { graphsOf } from "../why/graphs.js";
import { inquiryOf } from "../why/inquiry.js";
import { treeArcs } from "../why/sketch.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Stage } from "../../stage/stage.js" */
/** @import { Graphs } from "../why/graphs.js" */
/** @import { KeyedMark } from "../why/sketch.js" */

/** @type {(graphs: Graphs, differences: boolean) => KeyedMark[]} */
function verdictMarks(graphs, differences) {
  /** @type {(test: (arc: Graphs["arcs"][number]) => boolean) => number[]} */
  const where = (test) => graphs.arcs.flatMap((arc, index) => (test(arc) ? index : []));
  /** @type {KeyedMark[]} */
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

/** The ends are labelled as they are on the other side. @type {(player: Player) => KeyedMark[]} */
function terminalMarks({ frame, frames }) {
  const { source, sink } = frames.figures.prepared;
  const labels = frame.marks.filter(({ style }) => style === "terminal");
  return labels.map((mark) => ({ ...mark, items: [Number(mark.text === "source" ? source : sink)] }));
}

/** @param {Player} player */
export function beside(player) {
  const inquiry = inquiryOf(player);
  const exhibit = new Exhibit(player);
  const { stage } = exhibit;
  const element = h("div", { class: "board second-board", hidden: true });
  const cover = inquiry.cover.exhibit.stage;
  const front = () => (inquiry.cover.isOpen ? cover : player.stage);

  let passing = false;
  /** @type {(from: Stage, to: Stage, view?: Stage["view"]) => void} */
  const pass = (from, to, view = from.view) => {
    if (passing || element.hidden || to.view.equals(viewFor(view, to))) return;
    passing = true;
    to.steer(viewFor(view, to));
    passing = false;
  };
  for (const leader of [player.stage, cover]) {
    for (const event of /** @type {const} */ (["draw", "steer"])) {
      leader.on(event, (view) => leader === front() && pass(leader, stage, view));
    }
  }
  stage.on("steer", () => pass(stage, front()));

  /** @type {unknown[]} What the picture was made from. */
  let drawn = [];
  const refresh = () => {
    const { kind } = player.steps[player.step];
    inquiry.paired = player.data.prepared !== null && (kind === "answer" || kind === "differences");
    const state = inquiry.paired ? [player.data, kind, inquiry.current] : [];
    if (state.length === drawn.length && state.every((it, i) => it === drawn[i])) return;
    drawn = state;
    if (element.hidden === inquiry.paired) {
      element.hidden = !inquiry.paired;
      element.replaceChildren(...(inquiry.paired ? [exhibit.caption, h("div", { class: "scene" }, exhibit.scene), exhibit.legend] : []));
      exhibit.reset();
    }
    if (!inquiry.paired) return;
    const { prepared } = inquiry.pictures;
    exhibit.show(prepared ?? {
      side: "prepared",
      marks: [...verdictMarks(graphsOf(player.data), kind === "differences"), ...terminalMarks(player)],
      path: null,
    }, null);
    exhibit.mark("selected", prepared ? null : player.selection);
    pass(front(), stage);
  };
  player.on("step", refresh);
  player.on("select", (thing) => exhibit.mark("selected", inquiry.pictures.prepared ? null : thing));
  inquiry.on("change", refresh);
  refresh();
  return element;
}
