// Long work whose progress the server sends as lines of JSON. app/web/progress.py writes them.
import { parseBody, request } from "./api.js";
import { joined } from "./sliced-json.js";

/** @typedef {{decided: number, total: number}} Progress */

const NEWLINE = 10;

/**
 * The JSON value on each line of a response, as it arrives.
 * @param {Response} response
 * @param {AbortSignal} [signal]
 */
async function* lines(response, signal) {
  const reader = response.body?.getReader();
  /** @type {Uint8Array[]} */
  let parts = [];
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    let rest = chunk.value;
    for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
      yield await parseBody(await joined([...parts, rest.subarray(0, end)]), signal);
      [parts, rest] = [[], rest.subarray(end + 1)];
    }
    parts.push(rest);
  }
}

/**
 * @param {string} path
 * @param {(progress: Progress) => void} report
 * @param {{form?: FormData, signal?: AbortSignal}} [options]
 * @returns {Promise<any>}
 */
export async function requestWithProgress(path, report, options = {}) {
  const response = await request(path, options);
  let detail = "The connection was lost before the server had finished.";
  try {
    for await (const line of lines(response, options.signal)) {
      if (line.data) return line.data;
      if (line.detail) detail = line.detail;
      else report(line);
    }
  } catch {
    options.signal?.throwIfAborted();
  }
  throw new Error(detail);
}
