// Opens the proof that a step cites, in a dialog, so that the reader keeps their place.
import { isStatic, messageOf, request, url } from "../../lib/api.js";
import { find, h } from "../../lib/dom.js";
import { icon, iconButton, notice, openDialog } from "../../lib/widgets.js";
import { prose } from "../../player/narration.js";
import { startProof } from "./stepper.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/** A click that asks for no new tab or window. @param {MouseEvent} event */
const isPlain = (event) => !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

/**
 * The title and the body of a proof's page. It is fetched, since the site's pages refuse to be framed.
 * @param {string} path
 */
async function fetchProof(path) {
  const response = await request(path);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const article = document.adoptNode(find("article.proof", HTMLElement, page));
  for (const link of article.querySelectorAll("a")) {
    link.href = new URL(link.getAttribute("href") ?? "", response.url).href;
    link.target = "_blank";
  }
  const title = [article.dataset.statement, page.querySelector("h1")?.textContent].filter(Boolean).join(": ");
  return { title, article };
}

/** @param {string} first The path of a proof, such as "/proofs/hump-exit". */
function openProof(first) {
  /** The proofs that the reader has followed, of which the last is shown. */
  const trail = [first];
  /** @type {(event: KeyboardEvent) => void} */
  let onKey = () => {};
  const body = h("div", {}, h("p", { class: "muted", role: "status" }, "Loading the proof…"));
  const dialog = openDialog("Proof", body);
  const heading = find("h2", HTMLElement, dialog);
  const back = iconButton("undo", "Back to the previous proof", () => {
    trail.pop();
    show();
  });
  const label = "Open this proof in a new tab";
  const ownPage = h("a", { class: "button quiet icon-only", target: "_blank", title: label, "aria-label": label }, icon("open"));
  dialog.classList.add("proof-dialog");
  heading.tabIndex = -1;
  heading.before(back);
  heading.after(ownPage);

  async function show() {
    const path = trail[trail.length - 1];
    const wanted = () => dialog.open && path === trail.at(-1);
    heading.focus();
    back.hidden = trail.length === 1;
    ownPage.href = url(path);
    try {
      const { title, article } = await fetchProof(path);
      if (!wanted()) return;
      heading.textContent = dialog.ariaLabel = title;
      body.replaceChildren(article);
      dialog.scrollTop = 0;
      onKey = startProof(article);
    } catch (error) {
      if (wanted()) body.replaceChildren(notice("error", messageOf(error)));
    }
  }

  dialog.addEventListener("keydown", (event) => onKey(event));
  body.addEventListener("click", (event) => {
    const path = event.target instanceof Element && event.target.closest("a")?.dataset.proof;
    if (!path || !isPlain(event)) return;
    event.preventDefault();
    trail.push(path);
    show();
  });
  show();
}

/**
 * Makes each lemma that the narration cites a link to its proof.
 * @param {() => void} [onOpen]
 */
export function linkProofs(onOpen) {
  prose.cite = (lemma, proof) => {
    /** @param {MouseEvent} event */
    const onclick = (event) => {
      if (!isPlain(event)) return;
      event.preventDefault();
      onOpen?.();
      openProof(proof);
    };
    return h("a", { class: "proof-link", href: url(proof), title: `${lemma} of the paper`, "aria-haspopup": "dialog", onclick }, `Proof: ${lemma}`);
  };
}

/** The offline file has no proofs to open, so there a lemma stays plain text. @type {(player: Player, slots: Slots) => void} */
export function install(player, slots) {
  if (slots.online || isStatic) linkProofs(() => player.set({ playing: false }));
}
