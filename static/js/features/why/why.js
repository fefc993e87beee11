// Click an arc and see why: the words that take the narration's place.
import { h } from "../../lib/dom.js";
import { prose } from "../../player/narration.js";
import { iconButton } from "../../lib/widgets.js";
import { graphsOf, TITLES } from "./graphs.js";
import { explainedArcOf } from "./explained-arc.js";
import { withNames } from "./names.js";
import { inOtherGraph } from "./differences.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const explained = explainedArcOf(player);
  const [heading, reason, aside] = ["why-verdict", "why-reason", "why-aside"].map((name) => h("p", { class: name }));
  const announcer = h("p", { class: "visually-hidden", role: "status" });

  const jump = () => {
    const step = explained.current?.step ?? -1;
    if (link.hidden || step < 0) return false;
    explained.dismiss();
    return player.go(step);
  };
  const replay = () => Boolean(explained.current?.picture.path) && player.select(player.selection);
  const other = () => {
    const thing = explained.current?.thing;
    const arc = thing ? inOtherGraph(graphsOf(player.data), thing.graph, thing.index)?.arc : null;
    return typeof arc === "number" && player.select({ graph: thing?.graph === "input" ? "prepared" : "input", kind: "arc", index: arc });
  };
  const link = h("button", { type: "button", class: "small", title: "Go to that step (W)", onclick: jump });
  const again = h("button", { type: "button", class: "small", title: "Run along the path again (A)", onclick: replay }, "Replay");
  const cross = h("button", { type: "button", class: "link", title: "See it in the other graph (O)", onclick: other }, "See it there");
  const note = h("span");
  aside.append(note, " ", cross);
  const actions = h("div", { class: "why-actions" }, again, link, iconButton("close", "Back to the step", () => player.select(null), "Esc"));
  const card = h("div", { class: "why", role: "group", "aria-label": "Why", hidden: true }, heading, actions, reason, aside);
  slots.prompt.append(card);
  slots.notices.after(announcer);
  player.keys.add({ keys: ["w"], label: "Go to the step that decided it", group: "Arcs", run: jump });
  player.keys.add({ keys: ["a"], label: "Run along its path again", group: "Arcs", run: replay });
  player.keys.add({ keys: ["o"], label: "See it in the other graph", group: "Arcs", run: other });

  explained.on("change", () => {
    const focused = card.contains(document.activeElement);
    card.hidden = !explained.current;
    if (explained.current) {
      const { thing, verdict, text, step, picture } = explained.current;
      const graphs = graphsOf(player.data);
      const second = inOtherGraph(graphs, thing.graph, thing.index);
      const name = withNames(graphs[thing.graph].arcName(thing.index));
      heading.replaceChildren(...name, " is ", h("b", { class: `s-${verdict}` }, verdict), ` in ${TITLES[thing.graph]}.`);
      reason.replaceChildren(...prose.decorate(text).flatMap(withNames));
      note.replaceChildren(...withNames(second?.text ?? ""));
      aside.hidden = !second;
      cross.hidden = typeof second?.arc !== "number";
      again.hidden = !picture.path;
      link.hidden = verdict === "undecided" || step < player.first || step > player.last;
      link.textContent = `Decided in step ${step}`;
    }
    announcer.textContent = explained.current ? [heading, reason, note].map((it) => it.textContent).join(" ") : "";
    if (focused && !document.activeElement?.getClientRects().length) player.stage.svg.focus({ preventScroll: true });
  });
}
