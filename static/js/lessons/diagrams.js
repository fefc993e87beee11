// Brings to life each diagram that templates/lessons/parts.html has placed.
import { messageOf } from "../lib/api.js";
import { pictureOf } from "../features/glossary/glossary.js";
import { marksOf } from "../features/glossary/notation.js";
import { compactPlayer } from "../player/compact.js";
import { unrollBeside } from "../features/unrolled/unrolled.js";
import { notice } from "../lib/widgets.js";
import { staticDiagram } from "./static-diagram.js";
import { shortestWays } from "./shortest-ways.js";
import { scanCounts } from "./scan-counts.js";
import { givenFigure, runOf, verdictMarks } from "./runs.js";
import { pathBuilder } from "./path-builder.js";

/** @import { Stage } from "../stage/stage.js" */
/** @import { PlayerData } from "../lib/types.js" */

/**
 * @typedef {{kind: "race", sizes: number[]} | {kind: "sketch", term: string}
 *   | {kind: "picture", example: string, marks: string[], verdicts: boolean}
 *   | {kind: "probe", example: string, arc: string}
 *   | {kind: "walk", example: string, arc: string, marks: string[]}
 *   | {kind: "steps", example: string, first: string, last: string, start?: string,
 *       moves?: boolean, rings?: boolean, unrolled?: boolean, trees?: boolean}} Diagram
 */

/**
 * The first and the last step with a kind or a key.
 * @param {PlayerData} data
 * @param {string} name
 */
function stepsNamed(data, name) {
  const found = data.trace.steps.flatMap(({ kind, key }, step) => (kind === name || key === name ? [step] : []));
  if (!found.length) throw new Error(`This run has no step ${name}.`);
  return { first: found[0], last: found[found.length - 1] };
}

/**
 * @param {HTMLElement} host
 * @param {Diagram} diagram
 * @returns {Promise<Stage | void>} The stage that shows an example, if there is one.
 */
async function draw(host, diagram) {
  if (diagram.kind === "race") return scanCounts(host, diagram.sizes);
  if (diagram.kind === "sketch") return host.replaceChildren(pictureOf(diagram.term));
  const data = await runOf(diagram.example, diagram.kind === "steps" && diagram.rings);
  if (diagram.kind === "probe") return shortestWays(host, data, diagram.arc);
  if (diagram.kind === "walk") return pathBuilder(host, data, diagram.arc, diagram.marks);
  if (diagram.kind === "picture") {
    const figure = givenFigure(data);
    const stage = staticDiagram(host, `A drawing of ${figure.ends.length} arcs, which the text describes`);
    stage.show(figure, [...(diagram.verdicts ? verdictMarks(data) : []), ...marksOf(figure, diagram.marks)]);
    return stage;
  }
  const player = compactPlayer(host, data, {
    first: stepsNamed(data, diagram.first).first,
    last: stepsNamed(data, diagram.last).last,
    step: stepsNamed(data, diagram.start ?? diagram.first).first,
  });
  if (diagram.moves) player.set({ grain: "move" });
  if (diagram.trees) {
    player.frames.showsTrees = true;
    player.go(player.step);
  }
  if (diagram.unrolled) unrollBeside(player, host);
  return player.stage;
}

/** Draws them all. Each gives its stage, and the example that is on it. */
export async function drawDiagrams() {
  const hosts = [...document.querySelectorAll("div[data-diagram]")].filter((it) => it instanceof HTMLElement);
  const drawn = hosts.map(async (host) => {
    const diagram = JSON.parse(host.dataset.diagram ?? "");
    try {
      const stage = await draw(host, diagram);
      return stage ? [{ stage, example: String(diagram.example) }] : [];
    } catch (error) {
      host.replaceChildren(notice("error", messageOf(error)));
      return [];
    } finally {
      host.classList.remove("waiting");
    }
  });
  return (await Promise.all(drawn)).flat();
}
