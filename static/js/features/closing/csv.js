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

/** With a byte-order mark, without which Excel misreads UTF-8. @param {string[][]} rows */
export function csv(rows) {
  /** @param {string} text */
  const cell = (text) => (/[",;\n]|^[#%/]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return `\ufeff${rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;
}
