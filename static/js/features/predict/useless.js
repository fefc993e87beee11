// The question before a verdict: which of a few undecided arcs are useless?
import { arcName, middleOf } from "./options.js";

/** @import { Player } from "../../player/player.js" */
/** @import { TraceIndex } from "../../player/trace-index.js" */
/** @import { Question } from "./questions.js" */

/** A to E, as a class's own clickers have them. */
const MOST_OPTIONS = 5;
const OPEN_STRIP = ["ceiling_arc", "forward_flipped", "hump_exit", "backward_flipped"];

/** @typedef {{arc: number, added: number, distance: number}} Candidate */
/** @type {(one: Candidate, other: Candidate) => number} */
const byNearness = (one, other) => one.added - other.added || one.distance - other.distance;

/**
 * What is said before a step, and the arcs to choose from. The open strip's verdicts count as one.
 * @type {(player: Player, traceIndex: TraceIndex, step: number) => [text: string, arcs: number[]] | null}
 */
function setting({ steps, data }, traceIndex, step) {
  const component = traceIndex.componentAt(step);
  /** @type {(arcs: Iterable<number>, reasons: string[]) => number[]} */
  const having = (arcs, reasons) => [...arcs].filter((arc) => reasons.includes(traceIndex.verdicts[arc].reason));
  if (steps[step].kind === "trim") {
    const arcs = having(data.prepared?.edges.keys() ?? [], ["unreachable", "dead_end", "between_components"]);
    return ["A useful arc needs a way from the source and a way to the sink.", arcs];
  }
  if (!component) return null;
  if (steps[step].kind === "q1") {
    // The rings of degree reduction come by the hundred, and are too small to click.
    const cycle = component.boundary?.cycle ?? [];
    return cycle.some((arc) => data.prepared?.edges[arc].origin !== null) ? ["A path can use only a part of the boundary cycle Q.", cycle] : null;
  }
  if (steps[step].kind === "strip") {
    // The components of the open strip get their own turn.
    const own = component.arcs.filter((arc) => traceIndex.componentAt(traceIndex.verdicts[arc].step) === component);
    return ["A path can leave the floor, but it must come out further on.", having(own, ["inside_strip", "forward_path", "up_cross_path"])];
  }
  if (step - 1 !== component.labels.at(-1)?.step) return null;
  return ["The labels first and last now decide the open strip.", having(component.openStrip?.arcs ?? [], OPEN_STRIP)];
}

/** @type {(player: Player, traceIndex: TraceIndex, step: number) => Question[]} */
export function uselessQuestion(player, traceIndex, step) {
  const [text, arcs] = setting(player, traceIndex, step) ?? ["", []];
  const undecided = arcs.filter((arc) => traceIndex.verdicts[arc].step >= step);
  const [useless, useful] = ["useless", "useful"].map((verdict) =>
    undecided.filter((arc) => traceIndex.verdicts[arc].verdict === verdict),
  );
  if (!useless.length || !useful.length) return [];

  // Of many arcs, some of each verdict that lie together, and as many reasons as there are.
  /** The arcs of rings are small, so they come last. @param {number} arc */
  const added = (arc) => Number(player.data.prepared?.edges[arc]?.origin === null);
  const centre = middleOf(player, useless.find((arc) => !added(arc)) ?? useless[0]);
  /** The nearest arc of each reason, and then the other nearest ones. @param {number[]} some */
  const nearest = (some) => {
    /** @type {Map<string, Candidate[]>} The nearest few of each reason, in order. */
    const best = new Map();
    for (const arc of some) {
      const { reason } = traceIndex.verdicts[arc];
      const own = best.get(reason) ?? [];
      const worst = own[MOST_OPTIONS - 1];
      if (worst && added(arc) > worst.added) continue;
      const { x, y } = middleOf(player, arc);
      const candidate = { arc, added: added(arc), distance: Math.hypot(x - centre.x, y - centre.y) };
      if (!worst || byNearness(candidate, worst) < 0) best.set(reason, [...own, candidate].sort(byNearness).slice(0, MOST_OPTIONS));
    }
    const samples = [...best.values()].map(([first]) => first).sort(byNearness);
    return [...new Set([...samples, ...[...best.values()].flat().sort(byNearness)].map(({ arc }) => arc))];
  };
  const some = nearest(useless).slice(0, Math.max(2 + (useless[0] % 2), MOST_OPTIONS - useful.length));
  const chosen = [...some, ...nearest(useful).slice(0, MOST_OPTIONS - some.length)];
  const options = chosen.map((arc) => {
    const { verdict, reason } = traceIndex.verdicts[arc];
    return { arc, text: arcName(player, arc), right: verdict === "useless", why: player.data.reasons[reason] ?? "" };
  });
  const at = { step: step - 1, move: null };
  const question = `${text} Which of these arcs are useless?`;
  return [{ id: `useless ${step}`, kind: "useless", at, reveal: at, text: question, options, answer: "", why: "", marks: [] }];
}
