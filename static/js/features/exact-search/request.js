// Asks the server for the exact answer.
import { ApiError, parseExactly, request, requestJson, url } from "../../lib/api.js";

/** @import { Slots } from "../../player/slots.js" */
/** @import { PlayerData } from "../../lib/types.js" */

/** @typedef {{decided: number, total: number}} Progress */

export const FIRST_SECONDS = 10;

/** The JSON value on each line of a response, as it arrives. @param {Response} response */
async function* lines(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const parts = chunk.value.split("\n");
    parts[0] = rest + parts[0];
    rest = parts.pop() ?? "";
    for (const part of parts) yield parseExactly(part);
  }
}

/** @type {(form: FormData, signal: AbortSignal, report: (progress: Progress) => void) => Promise<PlayerData>} */
async function streamed(form, signal, report) {
  const response = await request("/ui/search", { form, signal });
  let detail = "The connection was lost during the search.";
  try {
    for await (const line of lines(response)) {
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
