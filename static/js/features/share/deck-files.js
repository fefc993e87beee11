// Slides as files: a Beamer document, a page to print, and the names in a zip.
import { DeckError } from "./deck-steps.js";
import { escaped, toSvg } from "./svg.js";
import { tex, UNKNOWN } from "./tex.js";
import { comment, tikzPicture } from "./tikz.js";

/** @import { Picture } from "./picture.js" */

/** Of one slide's TikZ. With its usual memory, pdflatex can still hold so many. */
const MOST_CHARACTERS = 900_000;

/** @param {Picture} slide */
function beamerFrame(slide) {
  const picture = tikzPicture(slide);
  if (picture.length > MOST_CHARACTERS) {
    throw new DeckError(`${slide.title.split(":")[0]} draws more than pdflatex can hold on one slide. Export the slides as SVG, or as a page to print.`);
  }
  // A fragile frame and an lrbox are read as they come. As a macro's argument, a picture takes several times the memory.
  // The last box has no height and the text's width, so it covers the slide in any theme without overfilling it.
  return String.raw`${comment(slide.title)}
\begin{frame}[plain,b,fragile=singleslide]
\begin{lrbox}{\arcsieveSlide}
${picture}
\end{lrbox}%
\makebox[\textwidth]{\smash{\resizebox{\paperwidth}{!}{\usebox{\arcsieveSlide}}}}%
\note{${tex(slide.note ?? "")}}%
\end{frame}
`;
}

/** @type {(frames: string[], title: string) => string} */
const beamerFile = (frames, title) => String.raw`${comment(title)}
% Compile this with pdflatex. To copy frames into a talk of your own, also copy the three lines after \documentclass.
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\newsavebox{\arcsieveSlide}
${UNKNOWN}
\setbeamertemplate{navigation symbols}{}
\setbeamercolor{background canvas}{bg=}
\begin{document}

${frames.join("\n")}
\end{document}
`;

/** @type {(pictures: string[], title: string) => string} */
const printablePage = (pictures, title) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>
@page { size: 1280px 720px; margin: 0; }
body { margin: 0; font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
main > svg { display: block; width: 100%; height: auto; }
@media screen {
  body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
  main > svg { margin: 1rem 0; outline: 1px solid #8b8a85; }
}
@media print {
  header { display: none; }
  main > svg { max-height: 100vh; break-inside: avoid; }
  main > svg + svg { break-before: page; }
}
</style>
</head>
<body>
<header>
<h1>${escaped(title)}</h1>
<p>Print this page, and choose “Save as PDF”. Each slide becomes one page.</p>
</header>
<main>
${pictures.join("")}</main>
</body>
</html>
`;

/** How each slide is written, and how the slides become one file. */
export const DOCUMENTS = {
  tex: { write: beamerFrame, join: beamerFile },
  html: { write: toSvg, join: printablePage },
};

/** A slide's name in a zip. The names sort as the steps do. @type {(step: number, steps: number[], ending: string) => string} */
export const slideName = (step, steps, ending) => `step-${String(step).padStart(Math.max(3, String(steps.at(-1)).length), "0")}.${ending}`;
