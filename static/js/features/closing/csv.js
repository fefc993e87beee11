// CSV in which text stays text. core/formats/cells.py is its twin.

const FORMULA = /^'*[=+\-@＝＋－＠]/;
// Python counts \x85 as white space too.
// eslint-disable-next-line no-control-regex
const FRAGILE = /^$|^[\s\x85]|[\s\x85]$|^'"|[\x00-\x09\x0b-\x1f]|" +[,\n]/;

/** Text that no spreadsheet runs as a formula. @param {string} text */
export function defused(text) {
  if (FRAGILE.test(text)) return `'${JSON.stringify(text).replaceAll('" ', '"\\u0020')}`;
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Excel misreads a file in UTF-8 that does not begin with this. */
export const BYTE_ORDER_MARK = "\ufeff";

/** @param {string[]} cells */
export function csvLine(cells) {
  /** @param {string} text */
  const cell = (text) => (/[",;\n]|^[#%/]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return `${cells.map(cell).join(",")}\r\n`;
}
