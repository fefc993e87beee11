// Icons, buttons, dialogs and notices, as base.css styles them.
import { find, h, svg } from "./dom.js";

/** @import { Child } from "./dom.js" */

/** Outlines on a 24 by 24 grid. */
const ICONS = {
  play: "M8 5.5v13l10.5-6.5z",
  pause: "M8.5 5.5v13M15.5 5.5v13",
  previous: "M14.5 6l-6 6 6 6",
  next: "M9.5 6l6 6-6 6",
  start: "M17 6l-6 6 6 6M7 6v12",
  end: "M7 6l6 6-6 6M17 6v12",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  follow: "M12 3v4M12 17v4M3 12h4M17 12h4M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12z",
  close: "M6 6l12 12M18 6L6 18",
  keyboard: "M3 6h18v12H3zM7 10h.01M11 10h.01M15 10h.01M18 10h.01M8 14.5h8",
  present: "M3 4h18v12H3zM12 16v4M8 20h8",
  panel: "M3 5h18v14H3zM15 5v14",
  split: "M3 5h18v14H3zM12 5v14",
  tree: "M12 20v-7M12 13L6 8V4M12 13l6-5V4M6 8H3",
  edit: "M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5",
  share: "M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1M14 10a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1",
  download: "M12 4v11M7 10.5l5 5 5-5M5 20h14",
  upload: "M12 16V5M7 9.5l5-5 5 5M5 20h14",
  open: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  question: "M8.5 9a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.3M12 18.5v.01",
  warning: "M12 4l9 16H3zM12 10v4.5M12 17.2v.01",
  check: "M5 12.5l4.5 4.5L19 7.5",
  undo: "M8 5L4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4",
  redo: "M16 5l4 4-4 4M20 9H10a5 5 0 0 0 0 10h4",
  crop: "M7 3v14h14M3 7h14v14",
};

/** @typedef {keyof typeof ICONS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const attributes = { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true };
  return svg("svg", attributes, svg("path", { d: ICONS[name] }));
}

/**
 * @param {IconName} name
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {string} [key] The shortcut, for the tooltip.
 */
export function iconButton(name, label, onclick, key) {
  const title = key ? `${label} (${key})` : label;
  const attributes = { type: "button", class: "quiet icon-only", "aria-label": label, title };
  return h("button", { ...attributes, onclick }, icon(name));
}

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export const field = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

/**
 * Opens a modal dialog, which removes itself when closed.
 * @param {string} title
 * @param {...(Child | Child[])} content
 */
export function openDialog(title, ...content) {
  const close = iconButton("close", "Close", () => dialog.close());
  const head = h("div", { class: "dialog-head" }, h("h2", {}, title), close);
  const dialog = h("dialog", { "aria-label": title }, head, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * @param {"info" | "warning" | "error"} tone
 * @param {string} text
 * @param {...Child} actions
 */
export function notice(tone, text, ...actions) {
  const role = tone === "error" ? "alert" : null;
  return h("div", { class: `notice ${tone}`, role }, h("span", {}, text), ...actions);
}

/**
 * A notice over the page. It leaves after some seconds, but an error stays until dismissed.
 * @param {"info" | "warning" | "error"} tone
 * @param {string} text
 */
export function toast(tone, text, seconds = 4) {
  const dismiss = iconButton("close", "Dismiss", () => element.remove());
  const element = notice(tone, text, tone === "error" && dismiss);
  find("#toasts", HTMLElement).append(element);
  if (tone !== "error") setTimeout(() => element.remove(), seconds * 1000);
  return element;
}
