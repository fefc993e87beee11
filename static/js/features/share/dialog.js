// What the Share and Export dialogs have in common.
import { messageOf } from "../../lib/api.js";
import { find, h } from "../../lib/dom.js";
import { mergeNotes, MOST_NOTES } from "../../lib/notes.js";
import { formOf, runInputOf } from "../../lib/run-input.js";
import { notice, openDialog } from "../../lib/widgets.js";

/** @import { Player } from "../../player/player.js" */
/** @import { Slots } from "../../player/slots.js" */

/**
 * The form for the run as it is drawn now, with what was said when its file was first read.
 * @type {(player: Player, slots: Slots, fields: Record<string, string | number>) => FormData}
 */
export function formAsDrawn({ data }, slots, fields) {
  const form = formOf(runInputOf(data), { computed: data.drawing.computed, ...fields });
  for (const { code, text } of mergeNotes(slots.runInput.notes ?? [], data.notes).slice(0, MOST_NOTES)) {
    form.append("warnings", text);
    form.append("codes", code);
  }
  return form;
}

/** A dialog whose buttons start work that may take long, or fail. Closing it ends the work. */
export class WorkDialog {
  body = h("div", { class: "stack" });
  #status = h("div", { class: "outcome", role: "status" });
  #closing = new AbortController();
  /** @type {HTMLButtonElement | null} */
  #lastPressed = null;

  /** @param {string} title */
  constructor(title) {
    this.element = openDialog(title, this.body, this.#status);
    this.element.classList.add("share");
    // Outside a modal dialog, "The server is busy" could be neither read nor announced.
    const toasts = find("#toasts", HTMLElement);
    this.element.append(toasts);
    this.element.addEventListener("close", () => {
      document.body.append(toasts);
      this.#closing.abort();
    });
  }

  /** @param {string} text */
  say(text) {
    this.#status.replaceChildren(text);
  }

  /**
   * @param {string} label
   * @param {string} meanwhile
   * @param {(signal: AbortSignal) => Promise<string>} work Gives what to say afterwards.
   */
  button(label, meanwhile, work) {
    const onclick = async () => {
      if (button.ariaDisabled) return;
      // A disabled button would lose the focus.
      button.ariaDisabled = "true";
      this.#lastPressed = button;
      this.say(meanwhile);
      try {
        const outcome = await work(this.#closing.signal);
        // Slow work must not replace the answer to a later press, unless it failed.
        if (this.#lastPressed === button) this.say(outcome);
      } catch (error) {
        this.#status.replaceChildren(notice("error", messageOf(error)));
      }
      button.ariaDisabled = null;
    };
    const button = h("button", { type: "button", onclick }, label);
    return button;
  }
}
