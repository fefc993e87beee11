// Explains every arc of each run on the standard input, which holds one run on each line.
import { createInterface } from "node:readline";

import { explain } from "../../static/js/features/why/explain.js";
import { graphsOf } from "../../static/js/features/why/graphs.js";
import { inOtherGraph } from "../../static/js/features/why/differences.js";

for await (const line of createInterface({ input: process.stdin })) {
  const { data, stride } = JSON.parse(line);
  const graphs = graphsOf(data);
  const counts = { input: data.input.edges.length, prepared: data.geometry.prepared?.ends.length ?? 0 };
  const told = [];
  for (const [side, count] of Object.entries(counts)) {
    for (let arc = 0; arc < count; arc += stride) {
      const { verdict, text, step, picture } = explain(data, side, arc);
      const { ends, positions } = graphs[side].figure;
      const limits = { region: 2 * ends.length, badge: positions.length, named: positions.length, vertex_label: positions.length };
      const drawable = picture.marks.every(({ kind, items }) => items.every((it) => it >= 0 && it < (limits[kind] ?? ends.length)));
      const named = picture.marks.filter((mark) => !picture.path && (mark.legend || mark.text));
      const marks = Object.fromEntries(named.map((mark) => [mark.text ?? mark.legend, mark.items]));
      const other = inOtherGraph(graphs, side, arc)?.text ?? "";
      told.push({ side, arc, verdict, text, step, path: picture.path, box: picture.box, drawable, marks, other });
    }
  }
  console.log(JSON.stringify(told));
}
