// Fields and forms whose entry may be refused: the entry then stays, with the reason beside it.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { notice, openDialog } from "../lib/widgets.js";

/** @import { Child } from "../lib/dom.js" */

/**
 * Applies an entry on Enter, or on leaving the field.
 * @param {HTMLInputElement} input
 * @param {HTMLElement} complaint
 * @param {(text: string) => unknown} apply Throws to refuse.
 * @param {() => void} [entered] Follows an Enter that was not refused.
 * @returns {(value: string) => void} Shows the value that holds.
 */
export function checkedField(input, complaint, apply, entered) {
  let holding = "";
  /** @param {string} text */
  const complain = (text) => {
    if (text || input.ariaInvalid === "true") complaint.textContent = text;
    input.ariaInvalid = String(Boolean(text));
  };
  /** @param {string} value */
  const show = (value) => {
    input.value = value;
    // A field drops line breaks, and a name that was only looked at must not lose them.
    holding = input.value;
    complain("");
  };
  const attempt = async () => {
    const before = holding;
    try {
      complain("");
      if (input.value === before) return true;
      holding = input.value;
      await apply(input.value.trim());
      return true;
    } catch (error) {
      holding = before;
      complain(messageOf(error));
      return false;
    }
  };
  input.addEventListener("change", attempt);
  input.addEventListener("keydown", async (event) => {
    if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
    // Or the same Enter would press the button that gets the focus.
    event.preventDefault();
    if (event.key === "Escape") show(holding);
    if (await attempt()) entered?.();
  });
  return show;
}

/**
 * A dialog that stays open, with what was entered, until its work succeeds.
 * @type {(title: string, action: string, fields: Child[], work: () => Promise<void>, failure?: string) => void}
 */
export function formDialog(title, action, fields, work, failure = "") {
  const outcome = h("div", {}, failure && notice("error", failure));
  const button = h("button", { class: "primary" }, action);
  /** @param {Event} event */
  const onsubmit = async (event) => {
    event.preventDefault();
    if (button.ariaDisabled === "true") return;
    button.ariaDisabled = "true";
    outcome.replaceChildren();
    await work().then(
      () => dialog.close(),
      (error) => outcome.append(notice("error", messageOf(error))),
    );
    button.ariaDisabled = null;
  };
  for (const open of document.querySelectorAll("dialog")) open.close();
  const dialog = openDialog(title, h("form", { class: "stack", onsubmit }, fields, outcome, h("div", { class: "row" }, button)));
  find("form :is(input, select, textarea)", HTMLElement, dialog).focus();
}
