// The state panel: the tree of slices, the humps, the labels and the components, as they stand.
import { h } from "../../lib/dom.js";
import { reveal } from "../../player/panel.js";
import { traceIndexOf } from "../../player/trace-index.js";
import { componentRows, humpRows, labelRows } from "./rows.js";
import { Section } from "./section.js";
import { stripRows } from "./strips.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, { panel }) {
  const body = panel.add("state", "State");
  const components = new Section(player, "Components", 8);
  const humps = new Section(player, "Humps", 8);
  const strips = new Section(player, "Tree of slices", 16);
  const labels = new Section(player, "Labels", 12);
  const sections = [components, humps, strips, labels];
  const empty = h("p", { class: "muted" }, "Components, slices, humps and labels are listed here as they are found.");
  body.classList.add("state");
  body.append(empty, ...sections.map((section) => section.element));

  const point = () => {
    if (panel.current !== "state") return;
    const thing = [player.hovered, player.selection].find((it) => it?.kind === "arc");
    const edges = player.data.prepared?.edges ?? [];
    const arc = thing?.graph === "input" ? edges.findIndex(({ origin }) => origin === thing.index) : thing?.index;
    const item = sections.map((section) => section.pointAt(arc)).findLast(Boolean);
    if (item) reveal(body, item);
  };
  const refresh = () => {
    if (panel.current !== "state") return;
    const traceIndex = traceIndexOf(player.data);
    const [component, inside] = [traceIndex.componentAt(player.step), traceIndex.insideCase(player.step)];
    components.show(componentRows(traceIndex));
    humps.show(inside && humpRows(inside, traceIndex));
    strips.show(component && stripRows(component, traceIndex));
    labels.show(inside && labelRows(inside, traceIndex));
    empty.hidden = !components.element.hidden;
    const active = [...body.querySelectorAll("[aria-current]")].at(-1);
    if (active && !body.matches(":hover")) reveal(body, active);
    point();
  };
  player.on("step", refresh);
  player.on("hover", point);
  player.on("select", point);
  panel.on("change", refresh);
}
