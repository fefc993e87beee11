// Values kept in the browser. They go in IndexedDB, since localStorage holds only about 5 MB.
import { url } from "./api.js";

// Saved drafts are found under this name, so it cannot change.
const OBJECT_STORE = "shelves";

/**
 * @param {IDBTransactionMode} mode
 * @param {(values: IDBObjectStore) => IDBRequest} action
 * @returns {Promise<any>}
 */
function transact(mode, action) {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error("The browser's storage is full or switched off."));
    const opening = indexedDB.open(`arcsieve${url("/")}`, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(OBJECT_STORE);
    opening.onerror = fail;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(OBJECT_STORE, mode);
      const request = action(transaction.objectStore(OBJECT_STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = fail;
      opening.result.close();
    };
  });
}

/**
 * @param {string} key
 * @param {unknown} value Undefined clears the key.
 */
export async function store(key, value) {
  await transact("readwrite", (values) => values.put(value, key));
}

/**
 * The value under a key, or undefined. It stays there, so that a reload finds it again.
 * @param {string} key
 */
export function stored(key) {
  return transact("readonly", (values) => values.get(key));
}
