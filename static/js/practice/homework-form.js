// Asks the server for a class's sheets and their key, and offers both as files.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { requestWithProgress } from "../lib/progress.js";
import { notice } from "../lib/widgets.js";

/** @import { Progress } from "../lib/progress.js" */

/** @param {HTMLFormElement} form Its `data-homework` is the exercise's name. */
export function offerHomework(form) {
  const name = form.dataset.homework;
  const [students, seed] = ["students", "seed"].map((field) => find(`[name=${field}]`, HTMLInputElement, form));
  const [button, outcome] = [find("button", HTMLButtonElement, form), find("[role=status]", HTMLElement, form)];
  // With a fixed default, any student could make the key on this page.
  seed.value ||= String(Math.floor(Math.random() * 1e9));

  /** A file, since a printed page would bear its address, and with it the seed. @type {(page: string, part: string, label: string) => HTMLElement} */
  const download = (page, part, label) =>
    h("a", { class: "button", href: URL.createObjectURL(new Blob([page], { type: "text/html" })), download: `${name}-${part}.html` }, label);

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    const [count, chosen] = [students.valueAsNumber, seed.valueAsNumber];
    const sheetsText = count === 1 ? "1 sheet" : `${count} sheets`;
    for (const link of outcome.querySelectorAll("a")) URL.revokeObjectURL(link.href);
    const bar = h("progress", { max: count, "aria-label": "Graphs found" });
    const stage = h("span", {}, "Finding a graph for each student…");
    outcome.replaceChildren(h("p", { class: "row" }, bar, stage));
    /** @param {Progress} progress */
    const report = ({ decided: found }) => {
      stage.textContent = found < count ? `Finding a graph for each student: ${found} of ${count}` : `Drawing ${sheetsText} and the key…`;
      // The last part reports nothing, so the bar only shows that it is busy.
      if (found < count) bar.value = found;
      else bar.removeAttribute("value");
    };
    try {
      const { sheets, key } = await requestWithProgress(`/ui/homework/${name}?students=${count}&seed=${chosen}`, report);
      outcome.replaceChildren(
        h("p", {}, `The seed ${chosen} gave ${sheetsText}. Open each file in your browser to print it.`),
        h("div", { class: "row" }, download(sheets, "sheets", "Download the sheets"), download(key, "key", "Download the answer key")),
      );
    } catch (error) {
      outcome.replaceChildren(notice("error", messageOf(error)));
    }
    button.ariaDisabled = null;
  });
}
