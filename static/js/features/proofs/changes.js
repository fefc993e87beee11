// What a reader must be told when a step of a proof has another graph than the step before.

/** @import { NamedFigure } from "../../stage/projection.js" */

/** With more arcs added or removed than this, it is simpler to call the graph a new one. */
const MOST_CHANGES = 4;

/** @param {NamedFigure} figure */
const arcsOf = ({ names = [], ends }) => ends.map(([tail, head]) => `${names[tail]}→${names[head]}`);

/** Whether the vertices that two graphs share stand in the same places. @type {(one: NamedFigure, other: NamedFigure) => boolean} */
function agree(one, other) {
  return (one.names ?? []).every((name, vertex) => {
    const twin = other.names?.indexOf(name) ?? -1;
    return twin < 0 || String(one.positions[vertex]) === String(other.positions[twin]);
  });
}

/** The note for one of a sequence of graphs, or "" if it is the same as the one before. @type {(figures: NamedFigure[], index: number) => string} */
export function changeNote(figures, index) {
  const [before, now] = [figures[index - 1], figures[index]];
  /** @param {NamedFigure} figure */
  const same = (figure) => JSON.stringify(figure) === JSON.stringify(now);
  if (!before || same(before)) return "";
  const earlier = figures.findIndex(same);
  if (earlier < index) return `This is the graph of step ${earlier + 1} again.`;
  const [old, fresh] = [arcsOf(before), arcsOf(now)];
  const [added, gone] = [fresh.filter((arc) => !old.includes(arc)), old.filter((arc) => !fresh.includes(arc))];
  const changes = added.length + gone.length;
  if (!changes || changes > MOST_CHANGES || !agree(before, now)) return "This is a different graph from the one before.";
  const list = new Intl.ListFormat("en");
  const parts = [added.length && `gains ${list.format(added)}`, gone.length && `loses ${list.format(gone)}`];
  return `The graph ${parts.filter(Boolean).join(", and ")}.`;
}
