// Asks the server for the exact answer.
import { ApiError, requestJson } from "../../lib/api.js";
import { requestWithProgress } from "../../lib/progress.js";

/** @import { Slots } from "../../player/slots.js" */
/** @import { PlayerData } from "../../lib/types.js" */
/** @import { Progress } from "../../lib/progress.js" */

export const FIRST_SECONDS = 10;

/**
 * The same run with the exact search. That of an example or a link is cached, so a class costs one search.
 * @type {(slots: Slots, seconds: number, signal: AbortSignal, report: (progress: Progress) => void) => Promise<PlayerData>}
 */
export async function exactData(slots, seconds, signal, report) {
  const first = seconds === FIRST_SECONDS;
  if (slots.cachedRoute) {
    try {
      return await requestJson(`${slots.cachedRoute}?exact_seconds=${seconds}`, { signal });
    } catch (error) {
      if (!(first && error instanceof ApiError && error.status === 422)) throw error;
    }
  }
  // Without a figure, a server whose limit is lower than the first budget searches for as long as it may.
  return requestWithProgress("/ui/search", report, { form: slots.form(first ? {} : { exact_seconds: seconds }), signal });
}
