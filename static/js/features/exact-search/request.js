// Asks the server for the exact answer.
import { ApiError, parseBody, request, requestJson, url } from "../../lib/api.js";

/** @import { Slots } from "../../player/slots.js" */
/** @import { PlayerData } from "../../lib/types.js" */

/** @typedef {{decided: number, total: number}} Progress */

export const FIRST_SECONDS = 10;

const NEWLINE = 10;

/** @param {Uint8Array[]} parts */
function joined(parts) {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/**
 * The JSON value on each line of a response, as it arrives.
 * @param {Response} response
 * @param {AbortSignal} signal
 */
async function* lines(response, signal) {
  const reader = response.body?.getReader();
  /** @type {Uint8Array[]} */
  let parts = [];
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    let rest = chunk.value;
    for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
      yield await parseBody(joined([...parts, rest.subarray(0, end)]), signal);
      [parts, rest] = [[], rest.subarray(end + 1)];
    }
    parts.push(rest);
  }
}

/** @type {(form: FormData, signal: AbortSignal, report: (progress: Progress) => void) => Promise<PlayerData>} */
async function streamed(form, signal, report) {
  const response = await request("/ui/search", { form, signal });
  let detail = "The connection was lost during the search.";
  try {
    for await (const line of lines(response, signal)) {
      if (line.data) return line.data;
      if (line.detail) detail = line.detail;
      else report(line);
    }
  } catch {
    signal.throwIfAborted();
  }
  throw new Error(detail);
}

/**
 * The same run with the exact search. That of an example or a link is cached, so a class costs one search.
 * @type {(slots: Slots, seconds: number, signal: AbortSignal, report: (progress: Progress) => void) => Promise<PlayerData>}
 */
export async function exactData(slots, seconds, signal, report) {
  const { data_url: route } = slots.boot;
  const first = seconds === FIRST_SECONDS;
  if (route && !slots.runInput.options.redraw) {
    try {
      return await requestJson(`${route.slice(url("").length)}?exact_seconds=${seconds}`, { signal });
    } catch (error) {
      if (!(first && error instanceof ApiError && error.status === 422)) throw error;
    }
  }
  // Without a figure, a server whose limit is lower than the first budget searches for as long as it may.
  return streamed(slots.form(first ? {} : { exact_seconds: seconds }), signal, report);
}
