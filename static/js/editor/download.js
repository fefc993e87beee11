// The graph as a file, whole or without its useless arcs.
import { request } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { formFor } from "./analysis.js";
import { reshaped } from "./edits.js";
import { field, formDialog } from "./fields.js";
import { counted } from "./status.js";

/** @import { Page } from "../pages/editor.js" */

const FORMATS = [
  ["json", "Node-link JSON", "json"],
  ["dot", "Graphviz DOT", "dot"],
  ["graphml", "GraphML", "graphml"],
  ["dimacs", "DIMACS max-flow", "max"],
  ["csv", "CSV edge list", "csv"],
];

/** @param {Page} page */
export function install({ editor, analysis }) {
  const button = find("#download", HTMLButtonElement);
  const format = h("select", {}, FORMATS.map(([value, name]) => h("option", { value }, name)));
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
    const stem = title.replace(/\.\w+$/, "").replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || "graph";
    const name = `${stem}${sieved.checked ? "-sieved" : ""}.${FORMATS[format.selectedIndex][2]}`;
    const response = await request("/ui/download", { form: formFor(chosen, { to: format.value }) });
    const href = URL.createObjectURL(await response.blob());
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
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
