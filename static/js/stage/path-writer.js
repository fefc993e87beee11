// Writes long SVG path data as bytes. Joining a string for each number takes several times as long.

const [MINUS, POINT, SPACE, ZERO, MOVE, LINE] = [..."-. 0ML"].map((it) => it.charCodeAt(0));
/** Room for a command and two numbers, however they are written. */
const LONGEST_COMMAND = 64;
/** The engine that makes exports without a browser has no TextDecoder. */
const decoder = globalThis.TextDecoder && new TextDecoder();

/** All writers share this, so finish one path before you begin the next. */
let bytes = new Uint8Array(1 << 16);

export class PathWriter {
  length = 0;

  /** @type {(x: number, y: number) => void} */
  moveTo(x, y) {
    this.#command(MOVE, x, y);
  }

  /** @type {(x: number, y: number) => void} */
  lineTo(x, y) {
    this.#command(LINE, x, y);
  }

  toString() {
    const written = bytes.subarray(0, this.length);
    if (decoder) return decoder.decode(written);
    let d = "";
    for (let i = 0; i < written.length; i += 4096) d += String.fromCharCode(...written.subarray(i, i + 4096));
    return d;
  }

  /** @type {(letter: number, x: number, y: number) => void} */
  #command(letter, x, y) {
    if (this.length + LONGEST_COMMAND > bytes.length) {
      const full = bytes;
      bytes = new Uint8Array(2 * full.length);
      bytes.set(full);
    }
    bytes[this.length] = letter;
    const end = writeNumber(this.length + 1, x);
    bytes[end] = SPACE;
    this.length = writeNumber(end + 1, y);
  }
}

/** Writes a number to a tenth, and returns where it ends. @type {(at: number, value: number) => number} */
function writeNumber(at, value) {
  const rounded = Math.round(value * 10);
  if (!(Math.abs(rounded) < 2 ** 31)) {
    for (const character of String(rounded / 10)) bytes[at++] = character.charCodeAt(0);
    return at;
  }
  if (rounded < 0) bytes[at++] = MINUS;
  const tenths = Math.abs(rounded) | 0;
  const whole = (tenths / 10) | 0;
  for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) at++;
  for (let rest = whole, place = at; rest || place === at; rest = (rest / 10) | 0) bytes[place--] = ZERO + (rest % 10);
  if (tenths % 10) {
    bytes[++at] = POINT;
    bytes[++at] = ZERO + (tenths % 10);
  }
  return at + 1;
}
