// The closing chapter, "Back to your graph": both answers side by side, their summary, and the table of arcs.
import { h } from "../../lib/dom.js";
import { counted } from "../../lib/numbers.js";
import { secondDrawing } from "./second-drawing.js";
import { amount, summary } from "./summary.js";
import { Table } from "./table.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/** @param {Player} player */
export const isClosing = ({ data, steps, step }) => ["back", "max_flow"].includes(data.trace.chapters[steps[step].chapter].kind);

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const { panel } = slots;
  slots.pane.append(secondDrawing(player));
  summary(player, slots);
  new Table(player, panel);

  // The panel may be closed or on another tab, so the chapter points to its own two.
  const headline = h("span");
  const buttons = [["answer", "Summary and downloads"], ["arcs", "Table of arcs"]].map(([tab, title]) => {
    const onclick = () => {
      if (panel.current === tab) return panel.close();
      panel.open(tab);
      document.getElementById(`tab-${tab}`)?.scrollIntoView({ block: "nearest" });
    };
    const button = h("button", { type: "button", class: "small", "aria-pressed": false, onclick }, title);
    panel.on("change", (name) => (button.ariaPressed = String(name === tab)));
    return button;
  });
  const bar = h("div", { class: "closing-bar", hidden: true }, headline, buttons);
  slots.notices.append(bar);
  const refresh = () => {
    if (bar.hidden === isClosing(player)) bar.hidden = !bar.hidden;
    if (bar.hidden) return;
    const { comparison, input, prepared, max_flow: flow } = player.data;
    const sofar = input.edges.some((edge) => edge.verdict === "undecided") ? " so far" : "";
    const differences = prepared ? `Preparation changes ${counted(comparison.differences.length, "verdict")}${sofar} · ` : "";
    headline.textContent = `${differences}Maximum flow ${amount(flow)} with the useless arcs, ${amount(comparison.simplified_flow)} without`;
  };
  player.on("step", refresh);
  refresh();
}
