// A picture as TikZ: a document of its own, and also a figure to \input.
import { short } from "./picture.js";
import { tex, UNKNOWN } from "./tex.js";
import { subpaths } from "./tikz-path.js";

/** @import { Item, Outline, Picture, Text } from "./picture.js" */

/** Points to a pixel. The usual figure then spans a page's text. */
const UNIT = 0.5;
/** @type {Record<string, string>} */
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

/** @param {number} pixels */
const length = (pixels) => `${short(pixels * UNIT)}pt`;
/** @param {string} colour */
const named = (colour) => `arcsieve${colour}`;
/** @param {(string | false | null)[]} all */
const options = (all) => `[${all.filter(Boolean).join(", ")}]`;

/** @param {Outline} outline */
function path({ d, fill, stroke }) {
  const dashes = stroke?.dashes.map((dash, i) => `${i % 2 ? "off" : "on"} ${length(dash)}`).join(" ");
  const paint = options([
    fill && `fill=${named(fill.colour)}`,
    fill && fill.opacity < 1 && `fill opacity=${short(fill.opacity)}`,
    stroke && `draw=${named(stroke.colour)}, line width=${length(stroke.width)}`,
    stroke && stroke.opacity < 1 && `draw opacity=${short(stroke.opacity)}`,
    stroke && `line cap=${stroke.cap === "square" ? "rect" : stroke.cap}, line join=${stroke.join}`,
    dashes ? `dash pattern=${dashes}` : null,
  ]);
  return `\\path${paint}\n  ${subpaths(d).join("\n  ")};`;
}

/** @param {Text} text */
function node({ text, at, size, weight, anchor, fill, stroke }) {
  const paint = options([
    `anchor=${ANCHORS[anchor]}, scale=${short((size * UNIT) / 10)}`,
    fill && `text=${named(fill.colour)}`,
    fill && fill.opacity < 1 && `text opacity=${short(fill.opacity)}`,
    stroke && `fill=${named(stroke.colour)}, inner sep=1pt, rounded corners=1pt`,
  ]);
  return `\\node${paint} at (${at.join(",")}) {${weight >= 600 ? "\\bfseries " : ""}${tex(text)}};`;
}

/** @param {Item} item */
const command = (item) => ("d" in item ? path(item) : node(item));

/** @param {Picture} picture */
export function toTikz({ title, width, height, stageHeight, background, items, legend }) {
  const inks = [...items, ...legend.flatMap((entry) => entry.items)].flatMap(({ fill, stroke }) => [fill, stroke]);
  const colours = new Set([background, ...inks.flatMap((ink) => ink?.colour ?? [])]);
  const entries = legend.flatMap(({ at, items }) => [`\\begin{scope}[shift={(${at.join(",")})}]`, ...items.map(command), "\\end{scope}"]);
  return String.raw`% ${title.replaceAll("→", "->").replace(/[^ -~]|[\\^]/gu, "?")}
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
\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, inner sep=0pt, outer sep=0pt, font=\fontsize{10}{10}\sffamily]
${[...colours].map((colour) => `\\definecolor{${named(colour)}}{HTML}{${colour.toUpperCase()}}`).join("\n")}
\useasboundingbox (0,0) rectangle (${width},${height});
\fill[${named(background)}] (0,0) rectangle (${width},${height});
\begin{scope}
\clip (0,0) rectangle (${width},${stageHeight});
${items.map(command).join("\n")}
\end{scope}
% The legend
${[...entries, "\\end{tikzpicture}%"].join("\n")}
\arcsieveEnd
`;
}
