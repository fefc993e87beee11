// Passes a graph from page to page in IndexedDB, since localStorage holds only about 5 MB.
import { url } from "./api.js";

/** @import { PlayerData } from "./types.js" */

/**
 * @typedef {object} Parcel
 * @property {object} graph Node-link JSON, with its terminals.
 * @property {Record<string, string | number | boolean>} options Form fields: reduction, redraw.
 * @property {string} [title]
 * @property {string[]} [warnings] What reading the file assumed, which `graph` no longer shows.
 */

/**
 * @param {IDBTransactionMode} mode
 * @param {(shelves: IDBObjectStore) => IDBRequest} action
 * @returns {Promise<any>}
 */
function transact(mode, action) {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error("The browser's storage is full or switched off."));
    const opening = indexedDB.open(`arcsieve${url("/")}`, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("shelves");
    opening.onerror = fail;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("shelves", mode);
      const request = action(transaction.objectStore("shelves"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = fail;
      opening.result.close();
    };
  });
}

/**
 * @param {string} shelf
 * @param {unknown} value Undefined empties the shelf.
 */
export async function store(shelf, value) {
  await transact("readwrite", (shelves) => shelves.put(value, shelf));
}

/**
 * What a shelf holds, or undefined. It stays there, so that a reload finds it again.
 * @param {string} shelf
 */
export function stored(shelf) {
  return transact("readonly", (shelves) => shelves.get(shelf));
}

/**
 * Leaves a parcel on the shelf that has the page's name, and goes there.
 * @param {"play" | "editor"} page
 * @param {Parcel} parcel
 */
export async function handOver(page, parcel) {
  await store(page, parcel);
  location.assign(url(`/${page}`));
}

/**
 * @param {PlayerData} data
 * @returns {Parcel}
 */
export function parcelOf(data) {
  return { graph: data.input, options: { reduction: data.reduction }, warnings: data.warnings };
}

/**
 * The form that the solve, show, search, share and export routes take.
 * @param {Parcel} parcel
 * @param {Parcel["options"]} [more]
 */
export function formOf(parcel, more = {}) {
  const form = new FormData();
  form.set("file", new Blob([JSON.stringify(parcel.graph)]), "graph.json");
  for (const [name, value] of Object.entries({ ...parcel.options, ...more })) {
    form.set(name, String(value));
  }
  return form;
}
