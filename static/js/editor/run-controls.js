// What a run needs, a source, a sink and a reduction, and the button that goes to the player.
import { messageOf, request } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { openInPlayer } from "../lib/private-address.js";
import { icon, iconButton, toast } from "../lib/widgets.js";
import { checkedField } from "./fields.js";
import { missingRole, ROLES, toNodeLink, uniqueNames } from "./graph.js";
import { runOrAsk } from "./untangling.js";

/** @import { Graph } from "./graph.js" */
/** @import { Page } from "../pages/editor.js" */

const MOST_SUGGESTIONS = 2000;

/**
 * A name means what is shown. An id counts only if no vertex is shown under that name.
 * @type {(graph: Graph, text: string) => number}
 */
function vertexCalled(graph, text) {
  const shownNames = uniqueNames(graph);
  /** @type {((vertex: number) => boolean)[]} */
  const tests = [
    (vertex) => shownNames[vertex] === text,
    (vertex) => graph.vertices[vertex].label.trim() === text,
    (vertex) => graph.vertices[vertex].label.trim().toLowerCase() === text.toLowerCase(),
    (vertex) => String(graph.vertices[vertex].id) === text,
  ];
  for (const test of tests) {
    const found = [...shownNames.keys()].filter(test);
    if (found.length === 1) return found[0];
    if (found.length) throw new Error(`${found.length} vertices are called “${text}”. Write one as “${shownNames[found[0]]}”.`);
  }
  throw new Error(`No vertex is called “${text}”.`);
}

/** Leaves for the player, but only if its page will load and the graph will be here on the way back. @param {Page} page */
async function run({ editor, documents }) {
  await request("/play");
  await documents.save();
  if (documents.failure) throw new Error(`${documents.failure} The player needs it to receive your graph.`);
  const { graph, title, notes, reduction } = editor.draft;
  await openInPlayer({ graph: toNodeLink(graph), options: { reduction }, title, notes, document: documents.current.id });
}

/** @param {Page} page */
export function install(page) {
  const { editor, canvas } = page;
  const play = find("#play", HTMLButtonElement);
  // Changed in place: a press on the button can end an edit, and a click on what is gone is lost.
  const [playIcon, playText] = [icon("play"), new Text()];
  play.replaceChildren(playIcon, playText);
  const reduction = find("#reduction", HTMLSelectElement);
  const inputs = ROLES.map((role) => find(`#${role}`, HTMLInputElement));

  const fields = ROLES.map((role, i) => {
    const input = inputs[i];
    const choose = (/** @type {string} */ text) => editor.setTerminal(role, text ? vertexCalled(editor.graph, text) : null);
    const onward = () => (inputs[ROLES.findIndex((it) => editor.graph[it] === null)] ?? play).focus();
    const show = checkedField(input, find("#terminal-complaint", HTMLElement), choose, onward);
    input.addEventListener("focus", () => {
      const names = uniqueNames(editor.graph).slice(0, MOST_SUGGESTIONS);
      find("#vertex-names", HTMLElement).replaceChildren(...names.map((value) => h("option", { value })));
    });
    const pick = iconButton("follow", `Pick the ${role} on the drawing`, () => {
      editor.setMode(editor.mode === role ? "move" : role);
      canvas.stage.svg.focus();
    });
    input.after(pick);
    return { role, show, pick };
  });

  reduction.onchange = () => editor.commit({ reduction: reduction.value }, `The reduction is ${reduction.value}.`);
  /** @type {HTMLElement | undefined} */
  let complaint;
  play.onclick = async () => {
    await editor.pendingEdit;
    complaint?.remove();
    const { graph } = editor;
    const missing = missingRole(graph);
    if (graph.vertices.length < 2) toast("info", "A run needs at least two vertices, a source and a sink.");
    else if (missing) {
      if (editor.mode === missing) toast("info", `Choose the ${missing} first.`);
      editor.setMode(missing);
      canvas.stage.svg.focus();
    } else {
      runOrAsk(page, () => run(page)).catch((error) => (complaint = toast("error", `The algorithm was not run. ${messageOf(error)}`)));
    }
  };

  const showTerminals = () => {
    const shownNames = uniqueNames(editor.graph);
    for (const { role, show } of fields) show(shownNames[editor.graph[role] ?? -1] ?? "");
    reduction.value = editor.draft.reduction;
    // A choice that changes the run must not be out of sight.
    if (reduction.value !== "lean") find("#preparation", HTMLDetailsElement).open = true;
  };
  const showMode = () => {
    for (const { role, pick } of fields) pick.ariaPressed = String(editor.mode === role);
    const missing = missingRole(editor.graph);
    const offers = missing && !editor.asking && editor.graph.vertices.length > 1;
    play.classList.toggle("primary", !missing);
    playIcon.replaceChildren(...icon(offers ? "follow" : "play").children);
    playText.data = offers ? `Choose the ${missing}` : "Run the algorithm";
  };
  editor.on("change", showTerminals);
  editor.on("focus", showMode);
  showTerminals();
  showMode();
}
