// Requests to our own server. A failure is an Error whose message can be shown as it is.
import { joined, parseInSlices } from "./sliced-json.js";
import { toast } from "./widgets.js";

const RETRIES = 8;
const LONGEST_WAIT = 60;

export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 when the server was not reached.
   * @param {any} [body] The refusal's JSON.
   */
  constructor(message, status, body = null) {
    super(message);
    this.status = status;
    this.body = body;
  }
}

/** Whether `arcsieve site` wrote this page, so that there are only files to ask for. */
export const isStatic = globalThis.document?.documentElement.dataset.static !== undefined;

/**
 * The file that stands for a route on a static site, as seen from this page. app/site/ writes them under these names.
 * @param {string} route
 */
function fileOf(route) {
  const { pathname, search, searchParams, hash } = new URL(route, location.href);
  const { root, static: assets } = document.documentElement.dataset;
  if (!pathname.startsWith("/ui/")) return `${root}${pathname.slice(1) || "index"}.html${search}${hash}`;
  // The exact search was run when the site was written.
  searchParams.delete("exact_seconds");
  return `${assets}${[pathname.slice(1), ...searchParams.values()].join("/")}.json`;
}

/** @param {string} path A route such as "/editor", to be put under the site's prefix. */
export function url(path) {
  const root = document.documentElement.dataset.root ?? "";
  return isStatic ? new URL(fileOf(path), location.href).href : root + path;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Parses the server's JSON. A field whose whole number JavaScript would round keeps its digits, as text.
 * @param {string} json
 */
export function parseExactly(json) {
  // Inside a string every quote follows a backslash, so only the end of a key can match.
  const long = /(\w":\s*)(\d{16,})(?=\s*[,}])/g;
  return JSON.parse(json.replace(long, (all, key, digits) => (Number.isSafeInteger(+digits) ? all : `${key}"${digits}"`)));
}

/**
 * The reverse of `parseExactly`: capacities and flows are written as numbers again. Names stay text.
 * @param {unknown} value
 */
export function stringifyExactly(value) {
  return JSON.stringify(value).replace(/("(?:capacity|\w*flow)":)"(\d+)"/g, "$1$2");
}

/** @param {Response} response */
async function refusal(response) {
  const body = await response.json().catch(() => null);
  const fallback = `The server answered ${response.status} ${response.statusText}`.trim() + ".";
  const message = typeof body?.detail === "string" ? body.detail : fallback;
  return new ApiError(message, response.status, body);
}

/**
 * Fetches a route, by POST when there is a form. While the server is busy, says so and retries.
 * @param {string} path
 * @param {{form?: FormData, signal?: AbortSignal}} [options]
 */
export async function request(path, { form, signal } = {}) {
  for (let attempt = 0; ; attempt++) {
    const init = { method: form ? "POST" : "GET", body: form, signal };
    const response = await fetch(url(path), init).catch(() => {
      signal?.throwIfAborted();
      throw new ApiError("The server cannot be reached. Check that it runs, and try again.", 0);
    });
    if (response.ok) return response;
    const after = Number(response.headers.get("Retry-After") ?? NaN);
    const busy = [429, 503].includes(response.status) && after <= LONGEST_WAIT;
    if (!busy || attempt === RETRIES) throw await refusal(response);
    // A class that was refused together should not return together.
    const seconds = Math.max(after, 1) * (1 + Math.random() / 4);
    toast("warning", `The server is busy. Trying again in ${Math.round(seconds)} s.`, seconds);
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  }
}

/**
 * @param {string} path
 * @param {{form?: FormData, signal?: AbortSignal}} [options]
 * @returns {Promise<any>}
 */
export async function requestJson(path, options) {
  const reader = (await request(path, options)).body?.getReader();
  // `arrayBuffer` would copy a long answer in one go, and freeze the page.
  const parts = [];
  try {
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) parts.push(chunk.value);
  } catch {
    options?.signal?.throwIfAborted();
    throw new ApiError("The connection was lost before the server's answer was complete.", 0);
  }
  return parseBody(await joined(parts), options?.signal);
}

const MOST_BYTES_AT_ONCE = 1 << 21;

/**
 * Parses JSON of any length without freezing the page.
 * @param {Uint8Array} body
 * @param {AbortSignal} [signal]
 */
export async function parseBody(body, signal) {
  const value = body.length > MOST_BYTES_AT_ONCE ? await parseInSlices(body, parseExactly) : parseExactly(new TextDecoder().decode(body));
  signal?.throwIfAborted();
  return value;
}
