// Parses or writes a very long JSON text in slices, so that the page stays responsive between them.
import { mapInSlices, pause } from "./slices.js";

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,:[]{}'].map((it) => it.charCodeAt(0));

/** The parts in one array, with a pause after every 16 MB. @param {Uint8Array[]} parts */
export async function joined(parts) {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    if ((at + part.length) >> 24 > at >> 24) await pause();
    at += part.length;
  }
  return bytes;
}

/**
 * Where the list or object that `start` lies in ends, or else its first comma or colon from `earliest` on.
 * @param {Uint8Array} bytes
 * @param {number} start
 * @param {number} earliest
 */
function nextBreak(bytes, start, earliest) {
  let depth = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      if (depth-- === 0) return at;
    } else if (depth === 0 && at >= earliest && (byte === COMMA || byte === COLON)) return at;
  }
  throw new SyntaxError("The server's answer ends too early.");
}

/**
 * The value of a JSON text without white space, as our server writes it. Objects are taken apart
 * field by field, and lists are cut between their items, except that a very long item is taken apart too.
 * @param {Uint8Array} bytes
 * @param {(json: string) => any} parse Parses one slice.
 * @param {number} [sliceSize] In bytes. It is small, since garbage collection works in step with what a task allocates.
 * @returns {Promise<any>}
 */
export async function parseInSlices(bytes, parse, sliceSize = 1 << 18) {
  const decoder = new TextDecoder();
  /** @type {(start: number, end: number) => string} */
  const text = (start, end) => decoder.decode(bytes.subarray(start, end));
  if (bytes.length <= sliceSize || (bytes[0] !== OPEN_OBJECT && bytes[0] !== OPEN_LIST)) return parse(text(0, bytes.length));

  /** Both readers begin at their opening bracket, and leave this just after the closing one. */
  let at = 0;

  /** @returns {Promise<unknown[]>} */
  async function readList() {
    const items = [];
    let singlyUntil = 0;
    while (bytes[at++] !== CLOSE_LIST) {
      let end = nextBreak(bytes, at, at < singlyUntil ? at : at + sliceSize);
      if (at >= singlyUntil && end - at > 2 * sliceSize) [singlyUntil, end] = [end, nextBreak(bytes, at, at)];
      if (at < singlyUntil && end - at > sliceSize && bytes[at] === OPEN_OBJECT) {
        items.push(await readObject());
        continue;
      }
      for (const item of parse(`[${text(at, end)}]`)) items.push(item);
      at = end;
      await pause();
    }
    return items;
  }

  /** @returns {Promise<object>} */
  async function readObject() {
    const fields = [];
    while (bytes[at++] !== CLOSE_OBJECT) {
      if (bytes[at] === CLOSE_OBJECT) continue;
      const start = at;
      at = nextBreak(bytes, start, start) + 1;
      const key = parse(text(start, at - 1));
      if (bytes[at] === OPEN_OBJECT) fields.push([key, await readObject()]);
      else if (bytes[at] === OPEN_LIST) fields.push([key, await readList()]);
      else {
        at = nextBreak(bytes, at, at);
        // `parse` may treat a number according to its key.
        fields.push([key, parse(`{${text(start, at)}}`)[key]]);
      }
    }
    return Object.fromEntries(fields);
  }

  return bytes[0] === OPEN_LIST ? readList() : readObject();
}

/**
 * A value as a JSON file. Objects are written field by field, and lists some items at a time.
 * @param {object} value
 * @param {(value: unknown) => string} stringify Writes one slice.
 * @param {number} [sliceSize] In items.
 */
export async function stringifyInSlices(value, stringify, sliceSize = 1000) {
  /** @type {(parts: BlobPart[][]) => BlobPart[]} */
  const withCommas = (parts) => parts.flatMap((part, i) => (i ? [",", ...part] : part));
  /** @type {(value: object) => Promise<BlobPart[]>} */
  async function write(value) {
    if (Array.isArray(value)) {
      const starts = Array.from({ length: Math.ceil(value.length / sliceSize) }, (_, i) => i * sliceSize);
      // A blob of each slice, since making one from all the text would freeze the page as well.
      const slices = await mapInSlices(starts, (start) => [new Blob([stringify(value.slice(start, start + sliceSize)).slice(1, -1)])]);
      return ["[", ...withCommas(slices), "]"];
    }
    const fields = [];
    for (const [key, field] of Object.entries(value)) {
      if (field && typeof field === "object") fields.push([`${stringify(key)}:`, ...(await write(field))]);
      // `stringify` may treat a value according to its key.
      else if (field !== undefined) fields.push([stringify({ [key]: field }).slice(1, -1)]);
    }
    return ["{", ...withCommas(fields), "}"];
  }
  return new Blob(await write(value));
}
