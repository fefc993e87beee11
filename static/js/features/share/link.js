// The Share dialog: a link to this moment, its QR code, and the code for a course page.
import { messageOf, requestJson, url } from "../../lib/api.js";
import { find, h } from "../../lib/dom.js";
import { rememberLink } from "../../lib/my-links.js";
import { field } from "../../lib/widgets.js";
import { formAsDrawn, WorkDialog } from "./dialog.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/** @typedef {{id: string, url: string, title: string, exercise: string}} Link */

/** The server's limits. */
const [LONGEST_TITLE, LONGEST_NOTE] = [100, 1000];
/** These headings stand in for a name, and would make a poor title. */
const UNNAMED = ["Your graph", "A shared graph"];

/** @param {string} text */
const asAttribute = (text) => text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param {Player} player */
function placeFields({ place: { step, move, arc } }) {
  return { step, ...(move !== null && { move }), ...(arc && { arc: arc.index, arc_graph: arc.graph }) };
}

/** @type {(dialog: WorkDialog, label: string, box: HTMLInputElement | HTMLTextAreaElement) => HTMLButtonElement} */
function copyButton(dialog, label, box) {
  return dialog.button(label, "", async () => {
    if (!box.value) throw new Error("There is nothing to copy until the steps are in order.");
    box.select();
    // A page that is served without HTTPS, as in a classroom, has only the older way.
    const copied = await navigator.clipboard?.writeText(box.value).then(() => true, () => false);
    return copied || document.execCommand("copy") ? "Copied." : "It is selected: copy it with Ctrl+C or ⌘C.";
  });
}

/** @type {(dialog: WorkDialog, link: Link) => HTMLElement} */
function qrCode(dialog, link) {
  const picture = h("img", { src: url(`/ui/shares/${link.id}/qr.svg`), alt: "The link as a QR code" });
  const words = h("span", {}, "Enlarge for the projector");
  const onclick = () => {
    const large = dialog.element.classList.toggle("projected");
    words.textContent = large ? link.url : "Enlarge for the projector";
  };
  return h("button", { type: "button", class: "qr quiet", onclick }, picture, words);
}

/** @type {(dialog: WorkDialog, link: Link, player: Player) => HTMLElement} */
function embedding(dialog, link, player) {
  const last = player.steps.length - 1;
  const [from, to] = [0, last].map((placeholder) => h("input", { type: "number", min: 0, max: last, placeholder }));
  const code = h("textarea", { readonly: true, rows: 4, "aria-label": "Embed code" });
  const refresh = () => {
    const ordered = !from.value || !to.value || from.valueAsNumber <= to.valueAsNumber;
    const valid = ordered && from.validity.valid && to.validity.valid;
    const range = Object.entries({ from, to }).flatMap(([name, box]) => (box.value ? `${name}=${box.valueAsNumber}` : []));
    const source = link.url.replace(/\/s\/(?=\w+$)/, "/embed/") + (range.length ? `?${range.join("&amp;")}` : "");
    const [untitled, height] = link.exercise ? ["An exercise on useless arcs", 720] : ["Useless arcs, step by step", 600];
    const frame = `title="${asAttribute(link.title || untitled)}" width="100%" height="${height}" allow="fullscreen"`;
    code.value = valid ? `<iframe src="${source}" ${frame}></iframe>` : "";
    from.ariaInvalid = to.ariaInvalid = String(!valid);
    dialog.say(valid ? "" : `Give whole steps from 0 to ${last}, the earlier one first.`);
  };
  const thisChapter = () => {
    const [{ chapters }, { chapter }] = [player.data.trace, player.steps[player.step]];
    from.valueAsNumber = chapters[chapter].start;
    to.valueAsNumber = (chapters[chapter + 1]?.start ?? last + 1) - 1;
    refresh();
  };
  refresh();
  const chapter = h("button", { type: "button", onclick: thisChapter }, "This chapter");
  const steps = !link.exercise && [field("From step", from), field("To step", to), chapter];
  const range = h("div", { class: "row range", oninput: refresh }, steps, copyButton(dialog, "Copy code", code));
  return h("details", {}, h("summary", {}, "Embed it in a course page"), h("div", { class: "stack" }, range, code));
}

/** @type {(dialog: WorkDialog, link: Link, player: Player) => void} */
function present(dialog, link, player) {
  const address = h("input", { readonly: true, value: link.url, "aria-label": "Link" });
  address.addEventListener("focus", () => address.select());
  const copy = copyButton(dialog, "Copy link", address);
  copy.classList.add("primary");
  const local = /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(link.url).hostname);
  const reach = "This address works only on this computer. For a class, serve with --host 0.0.0.0 and open the page by the computer's network address.";
  dialog.body.replaceChildren(
    h("div", { class: "row address" }, address, copy),
    qrCode(dialog, link),
    h("p", { class: "muted" }, link.exercise ? "A determined student can still find the answer, so do not use this link for an exam. " : "Visitors can edit a copy, but cannot change what the link shows. ", local && reach),
    embedding(dialog, link, player),
  );
  copy.focus();
}

/** The choice between the run and the exercises, whose titles the server knows. @param {WorkDialog} dialog */
function exerciseChoice(dialog) {
  const choice = h("select", {}, h("option", { value: "" }, "The run, step by step"));
  requestJson("/ui/exercises").then(
    (titles) => choice.append(...Object.entries(titles).map(([value, title]) => h("option", { value }, `An exercise: ${title}`))),
    () => choice.append(h("option", { disabled: true }, "The exercises could not be listed")),
  );
  choice.addEventListener("change", () => dialog.say(""));
  return choice;
}

/** @type {(player: Player, slots: Slots) => void} */
export function openShare(player, slots) {
  player.set({ playing: false });
  const dialog = new WorkDialog("Share");
  const name = find("h1", HTMLElement).textContent ?? "";
  const title = h("input", { value: UNNAMED.includes(name) ? "" : [...name].slice(0, LONGEST_TITLE).join(""), maxlength: LONGEST_TITLE });
  const note = h("textarea", { rows: 4, maxlength: LONGEST_NOTE }, document.querySelector("#link-note p")?.textContent);
  const exercise = exerciseChoice(dialog);
  const create = dialog.button("Create link", "Storing the graph…", async (signal) => {
    const words = { title: title.value.trim(), note: note.value.trim(), exercise: exercise.value };
    const form = formAsDrawn(player, slots, { ...(!words.exercise && placeFields(player)), ...words });
    const link = { ...(await requestJson("/api/v1/shares", { form, signal })), ...words };
    present(dialog, link, player);
    return rememberLink({ ...link, step: player.step, made: Date.now() }).then(
      () => "The link is ready. It is also listed in the editor, under My graphs.",
      (error) => `The link is ready. Copy it now, since it could not be added to your list. ${messageOf(error)}`,
    );
  });
  title.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && create.click());
  create.classList.add("primary");
  const selected = player.selection?.kind === "arc" ? `, with ${player.nameOf(player.selection)} selected` : "";
  const opensRun = `A link opens this graph and drawing at step ${player.step}${selected}.`;
  const opensExercise = "A link sets an exercise on this graph. It offers the answer and the run once the student has tried.";
  const opens = h("p", {}, opensRun);
  exercise.addEventListener("change", () => (opens.textContent = exercise.value ? opensExercise : opensRun));
  dialog.body.append(
    opens,
    field("Share as", exercise),
    field(`Title (optional, up to ${LONGEST_TITLE} characters)`, title),
    field(`Note for your students (optional, up to ${LONGEST_NOTE.toLocaleString("en")} characters)`, note),
    h("p", { class: "muted" }, "Creating the link stores the graph, the title and the note on this server, for anyone who has the link."),
    h("div", { class: "row" }, create),
  );
  create.focus();
}
