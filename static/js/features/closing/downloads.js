// The simplified network and the table of arcs, as files.
import { request, stringifyExactly } from "../../lib/api.js";
import { saveAs } from "../../lib/files.js";
import { formOf } from "../../lib/run-input.js";

/** @import { PlayerData } from "../../lib/types.js" */

/** Saves a file that is named after the page's graph. @type {(content: Blob, ending: string) => void} */
export function save(content, ending) {
  const words = document.querySelector("h1")?.textContent?.replace(/\.\w+$/, "").match(/[\p{L}\p{N}]+/gu) ?? ["graph"];
  saveAs(content, `${words.join("-").toLowerCase().slice(0, 60)}-${ending}`);
}

/**
 * The graph as given, without its useless edges. The embedding numbers the edges, so the coordinates stand for it.
 * @param {PlayerData} data
 */
function simplified({ input: { graph, nodes, edges } }) {
  return {
    directed: true,
    multigraph: true,
    graph: { ...graph, outer: undefined },
    nodes: nodes.map(({ id, label, x, y }) => ({ id, label, x, y })),
    edges: edges
      .filter((edge) => edge.verdict !== "useless")
      .map(({ source, target, capacity, points, label }) => ({ source, target, capacity, points, label })),
  };
}

/** @type {(data: PlayerData, choice: {format: string, ending: string}) => Promise<void>} */
export async function saveSimplified(data, { format, ending }) {
  const graph = simplified(data);
  const content =
    format === "json"
      ? new Blob([stringifyExactly(graph)], { type: "application/json" })
      : await (await request("/ui/download", { form: formOf({ graph, options: { to: format } }) })).blob();
  save(content, `simplified.${ending}`);
}
