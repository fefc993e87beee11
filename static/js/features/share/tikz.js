// A picture as TikZ: a document of its own, and also a figure to \input.
import { mapInSlices } from "../../lib/slices.js";
import { short } from "../../stage/shapes.js";
import { piecesOf } from "./path-data.js";
import { tex, UNKNOWN } from "./tex.js";
import { subpaths } from "./tikz-path.js";

/** @import { Path, Shape, Text } from "../../stage/shapes.js" */
/** @import { Picture } from "./picture.js" */

/** Points to a pixel. The usual figure then spans a page's text. */
const UNIT = 0.5;
/** @type {Record<string, string>} */
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

/** @param {number} pixels */
const length = (pixels) => `${short(pixels * UNIT)}pt`;
/** @param {string} colour */
const named = (colour) => `arcsieve-${colour}`;
/** @param {(string | false | undefined)[]} all */
const options = (all) => `[${all.filter(Boolean).join(", ")}]`;

/** @param {string} d */
const converted = (d) => subpaths(d).join("\n  ");
/** @type {WeakMap<Path, string>} What `tikzFile` has converted ahead. */
const knownPaths = new WeakMap();

/** @param {Path} shape */
function path(shape) {
  const { fill, fillOpacity = 1, stroke, strokeOpacity = 1, width = 1, dashes } = shape.paint;
  const paint = options([
    fill && `fill=${named(fill)}`,
    fillOpacity < 1 && `fill opacity=${short(fillOpacity)}`,
    stroke && `draw=${named(stroke)}, line width=${length(width)}`,
    strokeOpacity < 1 && `draw opacity=${short(strokeOpacity)}`,
    stroke && "line cap=round, line join=round",
    dashes && `dash pattern=on ${length(dashes[0])} off ${length(dashes[1])}`,
  ]);
  return `\\path${paint}\n  ${knownPaths.get(shape) ?? converted(shape.d)};`;
}

/** @param {Text} shape */
function node({ text, at, size, paint: { fill, fillOpacity = 1, stroke, weight = 400, anchor = "middle" } }) {
  const paint = options([
    `anchor=${ANCHORS[anchor]}, scale=${short((size * UNIT) / 10)}`,
    fill && `text=${named(fill)}`,
    fillOpacity < 1 && `text opacity=${short(fillOpacity)}`,
    stroke && `fill=${named(stroke)}, inner sep=1pt, rounded corners=1pt`,
  ]);
  return `\\node${paint} at (${at.join(",")}) {${weight >= 600 ? "\\bfseries " : ""}${tex(text)}};`;
}

/** @param {Shape} shape */
const command = (shape) => ("d" in shape ? path(shape) : node(shape));

/** @type {(at: number[], commands: string[]) => string[]} */
const shifted = (at, commands) => [`\\begin{scope}[shift={(${at.join(",")})}]`, ...commands, "\\end{scope}"];

/** Any text as one line that TeX skips. @param {string} words */
export const comment = (words) => `% ${words.replaceAll("→", "->").replace(/[^ -~]|[\\^]/gu, "?")}`;

/** The `tikzpicture` alone. @param {Picture} picture */
export function tikzPicture({ width, height, colourOf, transparent, panels, legend, words }) {
  const paints = [...panels, ...legend, { shapes: words }].flatMap((part) => part.shapes).map((shape) => shape.paint);
  const colours = new Set(paints.flatMap(({ fill, stroke }) => [fill, stroke].flatMap((it) => it ?? []))).add("surface");
  const whole = `(0,0) rectangle (${width},${height});`;
  return [
    String.raw`\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, inner sep=0pt, outer sep=0pt, font=\fontsize{10}{10}\sffamily]`,
    ...[...colours].map((colour) => `\\definecolor{${named(colour)}}{HTML}{${colourOf(colour).slice(1).toUpperCase()}}`),
    `\\useasboundingbox ${whole}`,
    ...(transparent ? [] : [`\\fill[${named("surface")}] ${whole}`]),
    ...words.map(command),
    ...panels.flatMap(({ at, origin: [x, y], width, height, shapes }) =>
      shifted([at[0] - x, at[1] - y], [`\\clip (${x},${y}) rectangle (${x + width},${y + height});`, ...shapes.map(command)]),
    ),
    "% The legend",
    ...legend.flatMap(({ at, shapes }) => shifted(at, shapes.map(command))),
    "\\end{tikzpicture}%",
  ].join("\n");
}

/** @param {Picture} picture */
export function toTikz(picture) {
  const { title, width, height } = picture;
  return String.raw`${comment(title)}
% Compile this with pdflatex. Or, after \usepackage{tikz}: \resizebox{\linewidth}{!}{\input{this file}}
\ifdefined\tikzpicture\def\arcsieveEnd{}\else
\documentclass{article}
\usepackage{tikz}
\usepackage[papersize={${length(width)},${length(height)}}, margin=0pt]{geometry}
\pagestyle{empty}\topskip=0pt\parindent=0pt
\def\arcsieveEnd{\end{document}}
\begin{document}
\fi
${UNKNOWN}
${tikzPicture(picture)}
\arcsieveEnd
`;
}

/** The same as a file, made without freezing the page. @param {Picture} picture */
export async function tikzFile(picture) {
  for (const shape of picture.panels.flatMap(({ shapes }) => shapes)) {
    if ("d" in shape) knownPaths.set(shape, (await mapInSlices(piecesOf(shape.d), converted)).join("\n  "));
  }
  return new Blob([toTikz(picture)]);
}
