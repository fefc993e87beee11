// The keys of one player. The help dialog lists whatever is registered here.
import { keyName } from "../stage/gestures.js";

/**
 * @typedef {object} Binding
 * @property {string[]} keys As `KeyboardEvent.key` in lower case for letters, or "Shift+ArrowUp".
 * @property {string} label
 * @property {string} group A heading in the help dialog.
 * @property {(key: string) => unknown} run Returning false leaves the key to the browser.
 */

/** @param {KeyboardEvent} event */
function isTaken({ target, key }) {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog, textarea, select, input:not([type=range], [type=checkbox])")) return true;
  return (key === " " || key === "Enter") && Boolean(target.closest("button, a, summary, input[type=checkbox]"));
}

/** Many keyboards type [ and ] with Option or AltGr, and browsers may report either as Alt. @param {KeyboardEvent} event */
const nameOf = (event) => (event.altKey && !event.metaKey && ["[", "]"].includes(event.key) ? event.key : keyName(event));

export class Keys {
  /** @type {Binding[]} */
  bindings = [];

  /** @param {Binding} binding */
  add(binding) {
    const twice = binding.keys.find((key) => this.bindings.some(({ keys }) => keys.includes(key)));
    if (twice) throw new Error(`The key ${twice} is already in use.`);
    this.bindings.push(binding);
  }

  /** @param {Document | HTMLElement} scope */
  listen(scope) {
    scope.addEventListener("keydown", (event) => {
      if (!(event instanceof KeyboardEvent) || event.defaultPrevented || isTaken(event)) return;
      const key = nameOf(event);
      const binding = this.bindings.find(({ keys }) => keys.includes(key));
      if (binding && binding.run(key) !== false) event.preventDefault();
    });
  }
}
