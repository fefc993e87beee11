// Which exercises the student has done, kept in the browser. Without storage, it lasts for one page.
import { store, stored } from "../lib/browser-store.js";

/** @import { Outcome } from "./attempt.js" */
/** @typedef {Record<string, Record<string, Outcome>>} Outcomes By the exercise's name, and then by seed. */

const KEY = "practice";
const VERSION = 1;

/** A static site holds the seeds from 1 to this. A server makes any. */
export const STOCK = Number(document.documentElement.dataset.exercises ?? Infinity);

/** @type {Outcomes} */
const onThisPage = {};

/** Null if a later release has stored something else, which must not be overwritten. @returns {Promise<Outcomes | null>} */
async function saved() {
  const value = await stored(KEY).catch(() => undefined);
  if (value?.version > VERSION) return null;
  return (value?.version === VERSION && value.outcomes) || {};
}

/** @param {string} name */
export async function outcomesOf(name) {
  return { ...(await saved())?.[name], ...onThisPage[name] };
}

/** @type {(name: string, seed: number, outcome: Outcome) => Promise<void>} Only a graph's first outcome counts. */
export async function record(name, seed, outcome) {
  const all = await saved();
  onThisPage[name] = { [seed]: outcome, ...all?.[name], ...onThisPage[name] };
  if (all) await store(KEY, { version: VERSION, outcomes: { ...all, [name]: onThisPage[name] } }).catch(() => {});
}

/**
 * The first seed after `seed` that the student has not done. After the last of a stock, it starts again at 1.
 * @type {(name: string, seed?: number) => Promise<number>}
 */
export async function nextSeed(name, seed = 0) {
  const done = await outcomesOf(name);
  for (let ahead = 0; ahead < STOCK; ahead++) {
    const next = ((seed + ahead) % STOCK) + 1;
    if (!(next in done)) return next;
  }
  return (seed % STOCK) + 1;
}

/** Writes how many graphs are solved into each element with `data-progress="name"`. */
export async function showProgress() {
  for (const element of document.querySelectorAll("[data-progress]")) {
    const outcomes = Object.values(await outcomesOf(element.getAttribute("data-progress") ?? ""));
    const solved = outcomes.filter((outcome) => outcome !== "shown").length;
    const clean = outcomes.filter((outcome) => outcome === "clean").length;
    element.textContent = solved ? `${solved} solved, ${clean} without a mistake` : "";
  }
}
