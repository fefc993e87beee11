// The guided tour. It shows the stop that the address names, so reload and the browser's Back keep the place.
import { messageOf } from "../lib/api.js";
import { find, h } from "../lib/dom.js";
import { notice } from "../lib/widgets.js";
import { runOf } from "../lessons/runs.js";
import { drawTourPicture } from "../lessons/tour-picture.js";
import { keyName } from "../stage/gestures.js";

const stops = [...document.querySelectorAll("section")].filter((it) => it.dataset.stop);
const parts = [...find(".tour-bar", HTMLElement).querySelectorAll("a")].map((link, part) => ({
  link,
  own: stops.filter((it) => Number(it.dataset.part) === part),
}));
const [back, next] = [find("#back", HTMLElement), find("#next", HTMLElement)];
let current = 0;

/** @param {HTMLElement} stop */
const addressOf = (stop) => `#${stop.dataset.stop}`;

/** @param {HTMLElement} stop */
async function draw(stop) {
  const host = stop.querySelector(".stop-picture");
  if (!(host instanceof HTMLElement)) return;
  try {
    await drawTourPicture(host, find(".stop-controls", HTMLElement, stop), JSON.parse(host.dataset.picture ?? ""));
  } catch (error) {
    const retry = h("button", { type: "button", onclick: () => location.reload() }, "Try again");
    host.replaceChildren(notice("error", messageOf(error)), retry);
  }
}

/** @param {number} index */
function show(index) {
  const hadFocus = stops[current].contains(document.activeElement);
  current = index;
  const stop = stops[index];
  for (const other of stops) other.hidden = other !== stop;
  const heading = find("h2", HTMLElement, stop);
  if (hadFocus) heading.focus({ preventScroll: true });
  document.title = `${heading.textContent} · A guided tour · arcsieve`;
  back.ariaDisabled = String(index === 0);
  next.ariaDisabled = String(index === stops.length - 1);
  for (const { link, own } of parts) {
    link.style.setProperty("--done", `${(100 * own.filter((it) => stops.indexOf(it) <= index).length) / own.length}%`);
    link.ariaCurrent = own.includes(stop) ? "step" : null;
  }
  scrollTo(0, 0);
  draw(stop);
  // The next picture is then ready when the reader is. If it fails, that stop says so.
  const example = stops[index + 1]?.dataset.example;
  if (example) runOf(example).catch(() => {});
}

/** @param {number} index */
function go(index) {
  if (!stops[index] || index === current) return;
  history.pushState(null, "", addressOf(stops[index]));
  show(index);
}

const addressed = () => (location.hash ? stops.findIndex((it) => addressOf(it) === location.hash) : 0);

/** @param {KeyboardEvent} event */
function press(event) {
  const key = keyName(event);
  // A control keeps the keys that it needs, but a clicker's PageDown and PageUp always work.
  const control = event.target instanceof Element && event.target.closest(key === " " ? "button, select" : "select");
  if (control && !key.startsWith("Page")) return;
  const [before, after] = [current - 1, current + 1];
  const goal = { ArrowRight: after, PageDown: after, " ": after, ArrowLeft: before, PageUp: before, Home: 0, End: stops.length - 1 }[key];
  if (goal === undefined) return;
  event.preventDefault();
  go(goal);
}

for (const { link, own } of parts) link.href = addressOf(own[0]);
back.addEventListener("click", () => go(current - 1));
next.addEventListener("click", () => go(current + 1));
document.addEventListener("keydown", press);
addEventListener("hashchange", () => {
  // An address that names no stop, such as the skip link's, leaves the reader where they are.
  if (addressed() < 0) history.replaceState(null, "", addressOf(stops[current]));
  else show(addressed());
});
show(Math.max(0, addressed()));
