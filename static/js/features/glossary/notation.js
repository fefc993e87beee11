// Marks written by hand, for figures whose vertices have one letter each.
//
// "line floor abc xy = Q1" is a kind, a style, routes and a text: here the arcs a→b, b→c and x→y
// as a floor, with a label. A region's route is closed, and has the region on its left. A badge
// takes the vertices of its routes, and a face label stands amid them. A curve follows no arc, so
// it has points in place of routes: "curve dual 0,1;1,0" is a line that ends in a dot.
import { pointsOf } from "./sketches.js";

/** @import { NamedFigure } from "../../stage/projection.js" */
/** @import { Mark } from "../../lib/types.js" */

/**
 * The darts along a route. A dart is odd where the route goes against its arc.
 * @param {NamedFigure} figure
 * @param {string} route
 */
function dartsOf({ names = [], ends }, route) {
  const arcs = ends.map(([tail, head]) => names[tail] + names[head]);
  return [...route.slice(1)].map((to, i) => {
    const [along, against] = [arcs.indexOf(route[i] + to), arcs.indexOf(to + route[i])];
    if (along < 0 && against < 0) throw new Error(`No arc joins ${route[i]} and ${to}.`);
    return along < 0 ? 2 * against + 1 : 2 * along;
  });
}

/** @type {(figure: NamedFigure, route: string) => number[]} */
export const arcsOf = (figure, route) => dartsOf(figure, route).map((dart) => dart >> 1);

/**
 * @param {NamedFigure} figure
 * @param {string[]} notes
 * @returns {Mark[]}
 */
export function marksOf(figure, notes) {
  return notes.flatMap((note) => {
    const [head, text] = note.split(" = ");
    const [word, style, ...routes] = head.split(" ");
    const kind = /** @type {Mark["kind"]} */ (word);
    if (kind === "curve") {
      const lines = routes.map((route) => pointsOf(route).flat());
      return [{ kind, style, items: [], outlines: [...lines, ...lines.map((line) => line.slice(-2))] }];
    }
    const vertices = [...routes.join("")].map((name) => figure.names?.indexOf(name) ?? -1);
    /** @type {(kind: Mark["kind"], items: number[]) => Mark[]} */
    const labelled = (kind, items) => (text ? [{ kind, style, items, text, urgent: true }] : []);
    if (kind === "region" || kind === "outside") {
      return [{ kind, style, items: routes.flatMap((route) => dartsOf(figure, route)) }];
    }
    if (kind === "face_label") {
      /** @param {number} axis */
      const mean = (axis) => vertices.reduce((sum, v) => sum + figure.positions[v][axis], 0) / vertices.length;
      return [{ kind, style, items: [], text, spots: [[mean(0), mean(1), Infinity]] }];
    }
    if (kind === "vertex_label") return labelled(kind, vertices);
    if (kind === "badge") return [{ kind, style, items: vertices }, ...labelled("vertex_label", vertices)];
    const items = routes.flatMap((route) => arcsOf(figure, route));
    if (kind === "arc_label") return labelled(kind, items);
    return [{ kind, style, items }, ...labelled("arc_label", [items[(items.length - 1) >> 1]])];
  });
}
