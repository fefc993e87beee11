// The links that were made in this browser. The server lists no links, so nothing else remembers them.
import { store, storedUnder } from "./browser-store.js";

/** @typedef {{id: string, url: string, title: string, note: string, exercise?: string, step: number, made: number}} MadeLink */

/** @param {MadeLink} link */
export const rememberLink = (link) => store(`link/${link.id}`, link);

/** The link itself keeps working. @param {MadeLink} link */
export const forgetLink = (link) => store(`link/${link.id}`, undefined);

/** @type {() => Promise<MadeLink[]>} The newest first. */
export const madeLinks = async () => (await storedUnder("link/")).sort((a, b) => b.made - a.made);
