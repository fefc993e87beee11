// Values kept in the browser. They go in IndexedDB, since localStorage holds only about 5 MB.
import { url } from "./api.js";

// Saved drafts are found under this name, so it cannot change.
const OBJECT_STORE = "shelves";

/** @type {(request: IDBRequest) => Promise<any>} */
export function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** The range of all keys that begin with a prefix. @param {string} prefix */
export const keysUnder = (prefix) => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

/** An id that no other tab will choose. `crypto.randomUUID` is missing on a page that is served without HTTPS. */
export const newId = () => [...crypto.getRandomValues(new Uint8Array(12))].map((byte) => (byte % 36).toString(36)).join("");

/**
 * Runs an action as one transaction: no other tab writes in between, and all of its writes are kept or none is.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(values: IDBObjectStore) => T | Promise<T>} action It may wait for nothing but `resultOf`.
 * @returns {Promise<T>}
 */
export async function transact(mode, action) {
  /** @type {IDBTransaction | undefined} */
  let transaction;
  try {
    const opening = indexedDB.open(`arcsieve${url("/")}`, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(OBJECT_STORE);
    /** @type {IDBDatabase} */
    const database = await resultOf(opening);
    const begun = (transaction = database.transaction(OBJECT_STORE, mode));
    database.close();
    const ended = new Promise((resolve, reject) => {
      begun.oncomplete = resolve;
      begun.onabort = () => reject(begun.error);
    });
    const acting = (async () => action(begun.objectStore(OBJECT_STORE)))();
    return (await Promise.all([acting, ended]))[0];
  } catch (cause) {
    abort(transaction);
    const full = cause instanceof DOMException && cause.name === "QuotaExceededError";
    throw new Error(`The browser's storage is ${full ? "full" : "switched off or not working"}.`, { cause });
  }
}

/** @param {IDBTransaction} [transaction] */
function abort(transaction) {
  try {
    transaction?.abort();
  } catch {
    // It has ended already.
  }
}

/**
 * @param {string} key
 * @param {unknown} value Undefined clears the key.
 */
export async function store(key, value) {
  await transact("readwrite", (values) => (value === undefined ? values.delete(key) : values.put(value, key)));
}

/**
 * The value under a key, or undefined. It stays there, so that a reload finds it again.
 * @param {string} key
 */
export function stored(key) {
  return transact("readonly", (values) => resultOf(values.get(key)));
}

/** @type {(prefix: string) => Promise<any[]>} The values of all keys that begin with a prefix. */
export function storedUnder(prefix) {
  return transact("readonly", (values) => resultOf(values.getAll(keysUnder(prefix))));
}
