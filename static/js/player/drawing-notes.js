// What the user should know of the drawing: warnings, a sink inside it, a graph that is not planar.
import { messageOf, requestJson } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { mergeNotes } from "../lib/notes.js";
import { addressAsRedrawn, openInEditor } from "../lib/private-address.js";
import { formOf } from "../lib/run-input.js";
import { iconButton, notice, openDialog, toast } from "../lib/widgets.js";

/** @import { RunInput } from "../lib/run-input.js" */
/** @import { PlayerData } from "../lib/types.js" */
/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/** @type {(slots: Slots, makePlanar?: boolean) => Promise<unknown>} With `makePlanar`, the editor offers the edits that do so. */
export function editCopy(slots, makePlanar = false) {
  const title = slots.runInput.title ?? `${find("h1", HTMLElement).innerText} (copy)`;
  return openInEditor({ runInput: { ...slots.runInput, title }, makePlanar }).catch((error) => toast("error", messageOf(error)));
}

/**
 * The texts of the notes. Only the first is shown over the drawing, so the most important comes first.
 * @type {(data: PlayerData, runInput: RunInput) => string[]}
 */
function notesOn(data, runInput) {
  const all = [...(runInput.notes ?? []), ...data.notes];
  const first = ["not_planar", "layout_computed", "edges_rerouted"].flatMap((code) => data.notes.findLast((note) => note.code === code) ?? []);
  return mergeNotes(first, all).map(({ text }) => text);
}

/** @type {(player: Player, slots: Slots) => Promise<void>} */
async function redraw(player, slots) {
  try {
    const runInput = { ...slots.runInput, options: { ...slots.runInput.options, redraw: true } };
    const data = await requestJson("/ui/show", { form: formOf(runInput) });
    if (!slots.boot.data_url) addressAsRedrawn();
    slots.runInput = runInput;
    player.select(null);
    player.load(data);
    player.set({ following: true });
  } catch (error) {
    toast("error", messageOf(error));
  }
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  const holder = h("div", { class: "stack" });
  const changeable = slots.online && !slots.boot.embed;
  /** @type {Set<string>} */
  const dismissed = new Set();
  let shown = "";

  const again = h("button", { type: "button", class: "small", title: "Redraw (R)" }, "Redraw with it outside");
  again.addEventListener("click", async () => {
    again.disabled = true;
    await redraw(player, slots);
    again.disabled = false;
  });
  const list = () => {
    const notes = notesOn(player.data, slots.runInput);
    openDialog("Notes on this graph", notes.length ? h("ul", {}, notes.map((it) => h("li", {}, it))) : h("p", {}, "There are none."));
  };
  /** @type {(text: string, key: string, onclick: () => unknown) => HTMLElement} */
  const action = (text, key, onclick) => h("button", { type: "button", class: "small", title: `${text} (${key})`, onclick }, text);
  /** @type {(tone: "info" | "warning", text: string, ...actions: (HTMLElement | false)[]) => void} */
  const post = (tone, text, ...actions) => {
    if (dismissed.has(text)) return;
    const dismiss = () => {
      dismissed.add(text);
      element.remove();
    };
    const close = iconButton("close", "Dismiss", dismiss, "Delete");
    close.classList.add("small");
    const element = notice(tone, text, ...actions, close);
    holder.append(element);
  };

  const refresh = () => {
    const { drawing } = player.data;
    const notes = notesOn(player.data, slots.runInput);
    const { kind } = player.steps[player.step];
    const opening = player.step === 0 || kind === "not_planar";
    const offer = drawing.sink_inside && (opening || kind === "outer_face");
    const state = JSON.stringify([opening, offer, notes]);
    if (state === shown) return;
    shown = state;
    holder.replaceChildren();
    if (opening && notes.length) {
      const more = notes.length > 1 && action(`${notes.length - 1} more`, "N", list);
      const edit = changeable && drawing.obstruction !== null && action("Edit the graph", "E", () => editCopy(slots));
      const mend = edit && h("button", { type: "button", class: "small", onclick: () => editCopy(slots, true) }, "Make it planar…");
      const redrawn = drawing.computed || player.data.notes.some(({ code }) => code === "edges_rerouted");
      post(redrawn && !drawing.obstruction ? "info" : "warning", notes[0], more, mend, edit);
    }
    if (offer) post("info", "The sink is inside the drawing, so the shaded face acts as the outer one.", changeable && again);
  };
  const dismiss = () => holder.querySelector("button:last-child")?.dispatchEvent(new Event("click")) ?? false;
  player.keys.add({ keys: ["n"], label: "Read the notes on this graph", group: "Notes", run: list });
  player.keys.add({ keys: ["Delete"], label: "Dismiss a note", group: "Notes", run: dismiss });
  if (changeable && player.data.drawing.sink_inside) {
    const run = () => player.data.drawing.sink_inside && again.click();
    player.keys.add({ keys: ["r"], label: "Redraw with the sink outside", group: "Notes", run });
  }
  slots.notices.append(holder);
  player.on("step", refresh);
  refresh();
}
