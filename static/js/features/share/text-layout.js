// Breaks text into lines with no browser to measure it.

/** Widths in type sizes. They are generous, so that a line fits in TeX's font and in the common sans-serif ones. */
const WIDTHS = /** @type {[RegExp, number][]} */ ([
  [/[ ijlI.,:;!']/, 0.3],
  [/[ftr()[\]]/, 0.38],
  [/[mwMW@%]/, 1],
  [/[A-Z#&+=]/, 0.79],
  [/[ -~]/, 0.57],
  [/\p{Emoji_Presentation}/u, 1.3],
]);
const [OTHER, BOLD] = [1.05, 1.1];

/** In pixels. @type {(words: string, size: number, weight?: number) => number} */
export function textWidth(words, size, weight = 400) {
  let width = 0;
  for (const letter of words) width += WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? OTHER;
  return width * size * (weight >= 600 ? BOLD : 1);
}

/**
 * Lines that fit a width. A word that is longer than a line is broken, and what exceeds `most` lines becomes "…".
 * @type {(words: string, width: number, type: {size: number, weight?: number}, most: number) => string[]}
 */
export function wrap(words, width, { size, weight }, most) {
  /** @param {string} line */
  const fits = (line) => textWidth(line, size, weight) <= width;
  const lines = [""];
  for (const word of words.trim().split(/[ \t\n\r]+/)) {
    (fits(word) ? [word] : [...word]).forEach((piece, i) => {
      const last = lines[lines.length - 1];
      const longer = last + (last && !i ? " " : "") + piece;
      if (fits(longer)) lines[lines.length - 1] = longer;
      else lines.push(piece);
    });
    if (lines.length > most) break;
  }
  if (lines.length <= most) return lines;
  const last = [...lines[most - 1]];
  while (last.length && !fits(`${last.join("")}…`)) last.pop();
  return [...lines.slice(0, most - 1), `${last.join("")}…`];
}
