// The answer in figures: both tallies, the flow before and after, the downloads, and each difference.
import { messageOf } from "../../lib/api.js";
import { h } from "../../lib/dom.js";
import { FORMATS } from "../../lib/files.js";
import { counted } from "../../lib/numbers.js";
import { toast } from "../../lib/widgets.js";
import { graphsOf } from "../why/graphs.js";
import { withNames } from "../why/names.js";
import { causeOf } from "../why/differences.js";
import { saveSimplified } from "./downloads.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */
/** @import { Child } from "../../lib/dom.js" */
/** @import { DecidedEdge, Difference } from "../../lib/types.js" */

const LISTED_AT_ONCE = 50;

/** Every digit of a capacity or a flow. @param {number | string | null} value */
export function amount(value) {
  if (value === null) return "unbounded";
  return typeof value === "string" ? BigInt(value).toLocaleString("en") : value.toLocaleString("en", { maximumSignificantDigits: 21 });
}
/** @type {(edges: DecidedEdge[], verdict: string) => number} */
const tally = (edges, verdict) => edges.filter((edge) => edge.verdict === verdict).length;

/** @type {(corner: string, heads: string[], rows: Child[][]) => HTMLElement} */
function figures(corner, heads, rows) {
  const top = h("tr", {}, h("th", { scope: "col" }, h("span", { class: "visually-hidden" }, corner)), heads.map((it) => h("th", { scope: "col" }, it)));
  const lines = rows.map(([head, ...cells]) => h("tr", {}, h("th", { scope: "row" }, head), cells.map((it) => h("td", {}, it))));
  return h("table", {}, h("thead", {}, top), h("tbody", {}, lines));
}

/** The step of a kind, if the player may go there. @type {(player: Player, kind: string) => number | null} */
function stepOf(player, kind) {
  const step = player.steps.findLastIndex((it) => it.kind === kind);
  return step >= player.first && step <= player.last ? step : null;
}

/** @type {(player: Player, kind: string, text: string) => Child} */
function linkTo(player, kind, text) {
  const step = stepOf(player, kind);
  const onclick = () => {
    player.select(null);
    player.go(step ?? 0);
  };
  return step === null ? text : h("button", { type: "button", class: "link", onclick }, text);
}

/** @type {(player: Player, difference: Difference) => HTMLElement} */
function differenceItem(player, difference) {
  const graphs = graphsOf(player.data);
  const { edge, prepared } = difference;
  const thing = /** @type {const} */ ({ graph: "input", kind: "arc", index: edge });
  const { verdict } = player.data.input.edges[edge];
  const onclick = () => {
    player.go(stepOf(player, "differences") ?? player.step);
    player.select(thing);
  };
  const [point, leave] = [() => player.hover(thing), () => player.hover(null)];
  const attributes = { type: "button", "data-edge": edge, onclick, onpointerenter: point, onfocus: point, onpointerleave: leave, onblur: leave };
  const there = edge in graphs.kept ? h("b", { class: `s-${prepared}` }, prepared) : edge in graphs.turned ? "reversed" : "dropped";
  const verdicts = h("span", {}, h("b", { class: `s-${verdict}` }, verdict), ", but ", there, " once prepared");
  const cause = h("small", {}, withNames(`Cause: ${causeOf(difference, graphs).clause}.`));
  return h("li", {}, h("button", attributes, h("span", {}, withNames(graphs.input.arcName(edge))), verdicts, cause));
}

/** @param {Player} player */
function differenceList(player) {
  const { comparison, prepared, input } = player.data;
  const { differences } = comparison;
  if (!prepared) return [h("p", {}, "The graph is not planar, so the paper's algorithm gives no answer to compare with.")];
  if (!differences.length) return [h("p", {}, `Your graph and the prepared network agree on every arc${tally(input.edges, "undecided") ? " that is decided" : ""}.`)];
  const list = h("ul", { class: "differences" });
  const extend = () => {
    const listed = list.children.length;
    list.append(...differences.slice(listed, listed + LISTED_AT_ONCE).map((it) => differenceItem(player, it)));
    if (listed) list.children[listed].querySelector("button")?.focus();
    more.textContent = `Show more (${differences.length - list.children.length} left)`;
    more.hidden = list.children.length === differences.length;
  };
  const more = h("button", { type: "button", class: "small", onclick: extend });
  extend();
  return [list, more];
}

/** @type {(player: Player, online: boolean) => HTMLElement} */
function downloads(player, online) {
  const buttons = FORMATS.slice(0, online ? undefined : 1).map((choice) => {
    const onclick = () => saveSimplified(player.data, choice).catch((error) => toast("error", messageOf(error)));
    return h("button", { type: "button", class: "small", onclick }, choice.title);
  });
  return h("div", { class: "row formats", role: "group", "aria-label": "Download the simplified network" }, buttons);
}

/** @type {(player: Player, online: boolean) => Child[]} */
function content(player, online) {
  const { input, prepared, comparison, max_flow: flow } = player.data;
  const graphs = prepared ? [input, prepared] : [input];
  const [useless, undecided] = [tally(input.edges, "useless"), tally(input.edges, "undecided")];
  const verdicts = ["useful", "useless", ...(undecided ? ["undecided"] : [])];
  const { reachability_keeps: keeps, min_cut: cut, differences } = comparison;
  /** @param {string} text */
  const heading = (text) => h("h2", { class: "eyebrow" }, text);
  return [
    figures("Verdict", ["Your graph", "Prepared"].slice(0, graphs.length), verdicts.map((verdict) => [
      h("b", { class: `s-${verdict}` }, verdict),
      ...graphs.map(({ edges }) => amount(tally(edges, verdict))),
    ])),
    keeps.length > 0 && h("p", {}, "A plain test of reachability would wrongly keep ", linkTo(player, "reachability", counted(keeps.length, "arc")), "."),
    heading("Without the useless arcs"),
    figures("Figure", ["Before", "After"], [
      ["Arcs", amount(input.edges.length), amount(input.edges.length - useless)],
      ["Maximum flow", amount(flow), amount(comparison.simplified_flow)],
    ]),
    Boolean(flow) && h("p", {}, "See ", linkTo(player, "final_flow", "the flow on each arc"), "."),
    cut.length > 0 && h("p", {}, "The bottleneck of the flow, a minimum cut, has ", linkTo(player, "flow", counted(cut.length, "arc")), "."),
    h("p", {}, `Download your graph without its useless arcs${undecided ? " (undecided arcs stay in)" : ""}:`),
    downloads(player, online),
    heading(differences.length ? counted(differences.length, "difference") : "Differences"),
    ...differenceList(player),
  ];
}

/** @type {(player: Player, slots: Slots) => void} */
export function summary(player, { panel, online }) {
  const body = panel.add("answer", "Answer");
  /** @type {Player["data"] | null} */
  let shown = null;
  const refresh = () => {
    if (panel.current !== "answer") return;
    if (shown !== player.data) body.replaceChildren(h("div", { class: "summary" }, content(player, online)));
    shown = player.data;
    const { selection } = player;
    const edge = selection && graphsOf(shown).arcIn(selection, "input");
    for (const button of body.querySelectorAll("[data-edge]")) button.ariaCurrent = button.getAttribute("data-edge") === String(edge) ? "true" : null;
  };
  panel.on("change", refresh);
  player.on("load", refresh);
  player.on("select", refresh);
}
