// The graph as a file, whole or without its useless arcs.
import { ApiError, request, stringifyExactly } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { FORMATS, saveAs } from "../lib/files.js";
import { counted } from "../lib/numbers.js";
import { field } from "../lib/widgets.js";
import { formFor } from "./analysis.js";
import { reshaped } from "./edits.js";
import { formDialog } from "./fields.js";
import { toNodeLink } from "./graph.js";

/** @import { Page } from "../pages/editor.js" */
/** @import { Graph } from "./graph.js" */

/** @param {string} title */
const stemOf = (title) => title.replace(/\.\w+$/, "").replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || "graph";

/** @param {Graph} graph */
const jsonOf = (graph) => new Blob([stringifyExactly(toNodeLink(graph))], { type: "application/json" });

/** @param {{graph: Graph, title: string}} draft */
export const downloadWithoutServer = ({ graph, title }) => saveAs(jsonOf(graph), `${stemOf(title)}.json`);

/** @param {Page} page */
export function install({ editor, analysis }) {
  const button = find("#download", HTMLButtonElement);
  const format = h("select", {}, FORMATS.map(({ format, fullTitle }) => h("option", { value: format }, fullTitle)));
  const sieved = h("input", { type: "checkbox" });
  const detail = h("p", { class: "muted" });

  const describe = () => {
    const [useless, undecided] = ["useless", "undecided"].map((verdict) => analysis.arcsWith(verdict).length);
    sieved.disabled = !analysis.verdicts;
    sieved.checked &&= !sieved.disabled;
    const kept = undecided ? ` It keeps ${counted(undecided, "undecided arc")}.` : "";
    const unknown = analysis.state === "working" ? "The verdicts are on their way." : "That needs a source, a sink and their verdicts.";
    detail.textContent = analysis.verdicts ? `That leaves out ${counted(useless, "arc")}.${kept}` : unknown;
  };
  const save = async () => {
    const { graph, title } = editor.draft;
    const useless = new Set(sieved.checked ? analysis.arcsWith("useless") : []);
    const chosen = useless.size ? reshaped(graph, { arcs: graph.arcs.filter((_, arc) => !useless.has(arc)) }) : graph;
    const name = `${stemOf(title)}${sieved.checked ? "-sieved" : ""}.${FORMATS[format.selectedIndex].ending}`;
    try {
      const response = await request("/ui/download", { form: formFor(chosen, { to: format.value }) });
      saveAs(await response.blob(), name);
    } catch (error) {
      // A proxy answers with 502 or more for a server that is down.
      if (!(error instanceof ApiError) || (error.status && error.status < 502)) throw error;
      if (format.value !== "json") throw new Error(`${error.message} Node-link JSON can be downloaded without the server.`, { cause: error });
      saveAs(jsonOf(chosen), name);
    }
  };
  button.onclick = () => {
    const choice = h("div", {}, h("label", { class: "row" }, sieved, "Without the useless arcs"), detail);
    formDialog("Download the graph", "Download", [field("Format", format), choice], save);
  };
  const enable = () => (button.disabled = !editor.graph.vertices.length);
  analysis.on("change", describe);
  editor.on("change", enable);
  describe();
  enable();
}
