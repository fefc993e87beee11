// Asks how a file is meant when the server cannot tell: which format it has, or which encoding.
import { ApiError, messageOf } from "../lib/api.js";
import { h, svg } from "../lib/dom.js";
import { openDialog } from "../lib/widgets.js";
import { Stage } from "../stage/stage.js";
import { labelsOf } from "./canvas.js";
import { figureOf } from "./figure.js";
import { fromNodeLink } from "./graph.js";

/** @import { ReadResponse } from "./analysis.js" */

/**
 * One way to read a file. To take it, the file is sent again with the form's `field` set to `value`.
 * @typedef {{field: "format" | "encoding", value: string, description: string, sample?: string[]}} Choice
 */

/** @type {(error: unknown) => Choice[]} The ways to read a file that a refusal offers, if any. */
export const choicesIn = (error) => (error instanceof ApiError && error.body?.choices) || [];

/** @param {string} text */
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * A small drawing of the graph that a choice gives, or the reason why it gives none.
 * @param {Promise<ReadResponse>} response
 */
function preview(response) {
  const drawing = svg("svg", { "aria-hidden": true });
  const status = h("span", { class: "muted" }, "Reading…");
  response
    .then(({ graph: json }) => {
      if (!drawing.isConnected) return;
      const graph = fromNodeLink(json);
      new Stage(drawing, { movable: false }).show(figureOf(graph), labelsOf(graph));
      status.remove();
    })
    .catch((error) => (status.textContent = messageOf(error)));
  return [drawing, status];
}

/**
 * @param {Choice[]} choices All for one field.
 * @param {(choice: Choice, signal: AbortSignal) => Promise<ReadResponse>} read Reads the file in one way.
 * @returns {Promise<Choice | null>} Null if the dialog is closed without a choice.
 */
export function askToChoose(choices, read) {
  const { field } = choices[0];
  const previews = new AbortController();
  /** @type {Choice | null} */
  let chosen = null;
  const buttons = choices.map((choice) => {
    const onclick = () => {
      chosen = choice;
      dialog.close();
    };
    const shown = field === "format" ? preview(read(choice, previews.signal)) : h("span", { class: "sample" }, choice.sample?.join(", "));
    return h("button", { type: "button", onclick }, h("b", {}, capitalised(choice.description)), shown);
  });
  const [title, question] =
    field === "format"
      ? ["Which graph do you mean?", "This text can be read in more than one way. Choose the one that you meant."]
      : ["Which names look right?", "The file does not say how its letters are encoded. Choose the row that spells your names correctly."];
  const dialog = openDialog(title, h("p", {}, question), h("div", { class: `choices of-${field}` }, buttons));
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      previews.abort();
      resolve(chosen);
    });
  });
}
