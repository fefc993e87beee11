// What reading the file assumed, and the choice of which attribute is the capacity.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { notice, toast } from "../lib/widgets.js";
import { checkedField } from "./fields.js";
import { isAboutWeights, weightsIn, withoutAdvice } from "./notes.js";

/** @import { Draft } from "./editor.js" */
/** @import { Page } from "../pages/editor.js" */

/** @param {Page} page */
export function install({ editor, loader }) {
  const input = find("#attribute", HTMLInputElement);
  const showAttribute = checkedField(input, find("#attribute-complaint", HTMLElement), (name) => loader.capacities(name));
  /** @param {string} name */
  const offer = (name) => {
    const onclick = () => loader.capacities(name).catch((error) => toast("error", messageOf(error)));
    return h("button", { type: "button", class: "small", onclick }, `Use ${name} as the capacity`);
  };

  /** @param {Draft} [before] */
  const refresh = (before) => {
    const { file, notes, attribute } = editor.draft;
    find("#attribute-field", HTMLElement).hidden = !file;
    showAttribute(attribute);
    if (before?.notes.join() === notes.join()) return;
    find("#attributes", HTMLElement).replaceChildren(...notes.flatMap(weightsIn).map((value) => h("option", { value })));
    const list = find("#notes", HTMLElement);
    list.hidden = !notes.length;
    /** @param {string} note */
    const offers = (note) => (file && isAboutWeights(note) ? weightsIn(note).map(offer) : []);
    list.replaceChildren(...notes.map((note) => notice("warning", withoutAdvice(note), ...offers(note))));
  };
  editor.on("change", refresh);
  refresh();
}
