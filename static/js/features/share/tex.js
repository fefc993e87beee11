// Any text as ASCII that pdflatex sets with its basic fonts, and never runs.
import { visible } from "./picture.js";

/** For a character that those fonts lack: its code point in a box, in two rows. */
export const UNKNOWN = String.raw`\providecommand{\arcsieveUnknown}[2]{\raisebox{-0.1em}{\resizebox{!}{0.8em}{\fboxsep=1pt\fbox{\ttfamily\shortstack{#1\\#2}}}}}%`;

/** @type {(pairs: string, write: (name: string) => string) => [string, string][]} */
const table = (pairs, write) => pairs.split(/\s+/).map((pair) => [pair[0], write(pair.slice(1))]);

const MATH = `αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi
  ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma
  ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ∞infty →rightarrow ←leftarrow ↑uparrow ↓downarrow ↔leftrightarrow ⇒Rightarrow
  ≤leq ≥geq ≠neq ≈approx ×times ±pm ·cdot ∗ast ∈in ∅emptyset ∩cap ∪cup •bullet`;

const SIGNS = new Map([
  // The text fonts have other glyphs in these places, or would form ligatures.
  ...[...'\\{}<>|_^~"`'].map((sign) => /** @type {[string, string]} */ ([sign, `{\\ttfamily\\char${sign.charCodeAt(0)}}`])),
  ...[..."#$%&'-"].map((sign) => /** @type {[string, string]} */ ([sign, `{\\char${sign.charCodeAt(0)}}`])),
  ...table(MATH, (name) => `$\\${name}$`),
  ...table("ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …dots –textendash —textemdash", (name) => `{\\${name}}`),
  ...table("‘` ’' “`` ”'' ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo", (text) => `{${text}}`),
  ...table("−- ′' ″'' °^\\circ", (formula) => `$${formula}$`),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((sign, digit) => /** @type {[string, string]} */ ([sign, `$_{\\mathsf ${digit}}$`])),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((sign, digit) => /** @type {[string, string]} */ ([sign, `$^{\\mathsf ${digit}}$`])),
  ["\u00a0", "~"],
]);

const ACCENTS = new Map(
  table("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0323d \u0327c", (name) => `\\${name}`),
);

/** @param {string} letter One code point. */
function character(letter) {
  const known = SIGNS.get(letter) ?? (letter <= "~" ? letter : null);
  if (known) return known;
  const [base, ...marks] = letter.normalize("NFD");
  // TeX sets only one accent above a letter, and only on the bare letter.
  const above = marks.filter((mark) => mark < "\u0323").length;
  if (/[a-z]/i.test(base) && above < 2 && marks.every((mark) => ACCENTS.has(mark))) {
    const dotless = base === "i" && above ? "\\i" : base;
    return marks.sort().reduce((inner, mark) => `${ACCENTS.get(mark)}{${inner}}`, dotless);
  }
  const code = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `\\arcsieveUnknown{${code.slice(0, code.length >> 1)}}{${code.slice(code.length >> 1)}}`;
}

/** @param {string} text */
export function tex(text) {
  return [...visible(text).normalize("NFC")].map(character).join("");
}
