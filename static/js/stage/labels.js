// Places names and labels. What finds no free spot is left out until the user zooms in.
import { DIMMED, LIT, reached } from "./appearance.js";
import { along, lengthOf } from "./curves.js";
import { CELL, LINE, Occupancy, SYMBOL, TEXT } from "./occupancy.js";
import { round } from "./projection.js";
import { HALO, paintOf, path, text } from "./shapes.js";
import { SIZES } from "./sizes.js";
import { styleOf } from "./styles.js";

/** @import { Mark, Point } from "../lib/types.js" */
/** @import { Appearance, Progress } from "./appearance.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Paint, Shape } from "./shapes.js" */

/** @type {Record<string, Paint>} */
const NAMES = {
  name: { fill: "ink", weight: 500 },
  "name dim": { fill: "ink", weight: 500, fillOpacity: 0.4 },
  "name on-terminal": { fill: "surface", weight: 700 },
  "name beside": { fill: "ink", weight: 500, ...HALO },
};
const LONGEST_NAME = 22;
/** Among so few vertices, there is no crowd for a name to be lost in. */
const FEW = 20;
/** The vertices of a badge mark are named even in a crowd, up to so many letters in all. */
const MOST_URGENT = 2 * LONGEST_NAME;
/** Shares of an arc's length at which its label is tried. */
const ALONG_ARC = [0.3, 0.78, 0.38, 0.22, 0.7, 0.5];
/** Straight ones first: along a row of vertices, a label at a slant could belong to either of two. */
const DIRECTIONS = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

/** In type sizes. An estimate needs no layout, and is the same in every browser. @param {string} text */
function widthOf(text) {
  let width = 0;
  for (const letter of text) width += letter < "←" ? SIZES.character : 1;
  return width;
}

/**
 * The spots around a point for a box that keeps a distance from it.
 * @type {(centre: Point, distance: number, width: number, height: number) => Point[]}
 */
function around([x, y], distance, width, height) {
  return DIRECTIONS.map(([dx, dy]) => {
    const gap = (dx && dy ? 0.72 : 1) * distance + CELL;
    return [x + dx * (gap + width / 2), y + dy * (gap + height / 2)];
  });
}

/** A label's box has corners, so that it is never taken for a vertex. @type {(centre: Point, width: number, height: number) => string} */
export function pill([x, y], width, height) {
  const [across, down, turn] = [round(width - 6), round(height - 6), "a3 3 0 0 1"];
  const start = `M${round(x - across / 2)} ${round(y - height / 2)}`;
  return `${start}h${across}${turn} 3 3v${down}${turn} -3 3h${-across}${turn} -3 -3v${-down}${turn} 3 -3z`;
}

/** Whether a label is written without a box. @param {Pick<Mark, "kind" | "style" | "side">} mark */
export const isBare = ({ kind, style, side }) => kind === "face_label" || styleOf(style).label === "tag" || side !== undefined;

class LabelPlacer {
  /** @type {Map<string, string>} The outline of all pills of each style. */
  #pills = new Map();
  /** @type {Map<string, Shape[]>} Keyed by class and count, so that elements are reused. */
  #texts = new Map();
  /** @type {Set<number>} */
  #named = new Set();
  /** @type {Set<number>} In a crowd, a name and a label beside one vertex are one too many. */
  #labelled = new Set();
  /** @type {Occupancy | undefined} */
  #knownOccupancy;

  /**
   * @param {Projection} projection
   * @param {Appearance} appearance
   */
  constructor(projection, appearance) {
    this.projection = projection;
    this.appearance = appearance;
    this.size = Math.max(SIZES.smallestType, projection.type - 2);
  }

  get #occupancy() {
    return (this.#knownOccupancy ??= new Occupancy(this.projection, this.appearance));
  }

  /** @returns {Shape[]} */
  shapes() {
    const pills = [...this.#pills].map(([style, d]) => path(`pill ${style}`, `pill s-${style}`, d, paintOf("pill", style, 1)));
    return [pills, ...this.#texts.values()].flat();
  }

  /** @type {(classes: string, centre: Point, size: number, words: string, paint?: Paint) => void} */
  #write(classes, centre, size, words, paint = NAMES[classes]) {
    const alike = this.#texts.get(classes) ?? [];
    alike.push(text(`${classes} ${alike.length}`, classes, centre, size, words, paint));
    this.#texts.set(classes, alike);
  }

  /** @type {(vertex: number, urgent: boolean) => void} */
  name(vertex, urgent) {
    const { projection, size } = this;
    const level = this.appearance.vertices[vertex];
    const text = level && projection.seesVertex(vertex) && projection.figure.names?.[vertex];
    if (!text || this.#named.has(vertex)) return;
    if (urgent) this.#named.add(vertex);
    const centre = projection.points[vertex];
    const within = projection.nameSize(vertex);
    if (within) {
      const plain = level === DIMMED ? "name dim" : "name";
      return this.#write(projection.isTerminal(vertex) ? "name on-terminal" : plain, centre, within, text);
    }
    const room = projection.figure.room[vertex] * projection.view.scale;
    const few = projection.points.length <= FEW;
    if (!urgent && (level === DIMMED || room < 1.3 * size)) return;
    if (!urgent && !few && (this.#labelled.has(vertex) || room < size * Math.min(1 + 0.6 * widthOf(text), 6))) return;
    const short = text.length > LONGEST_NAME ? `${[...text].slice(0, LONGEST_NAME - 1).join("")}…` : text;
    const width = widthOf(short) * size;
    /** A name that reaches another vertex would be taken for that one's. @param {Point} spot */
    const own = ([x, y]) =>
      projection.points.every(([u, v], other) => other === vertex || Math.abs(u - x) > width / 2 + size || Math.abs(v - y) > 1.5 * size);
    const spots = around(centre, projection.radius(vertex) + 1, width, size).filter((spot) => urgent || !few || own(spot));
    const spot = this.#occupancy.take(spots, width, size, urgent ? [LINE, SYMBOL, TEXT] : few ? [LINE, SYMBOL] : [LINE]);
    if (spot) this.#write("name beside", spot, size, short);
  }

  /** @type {(mark: Mark, item: number) => boolean} Whether it found a spot. */
  label(mark, item) {
    const { projection } = this;
    const { kind, style, text = "", urgent } = mark;
    if (kind === "vertex_label" && !(projection.seesVertex(item) && this.appearance.vertices[item])) return false;
    if (kind === "arc_label" && !projection.seesArc(item)) return false;
    const bare = isBare(mark);
    const roomy = mark.spots && mark.spots[item][2] * projection.view.scale > projection.type;
    const size = roomy ? projection.type + 2 : mark.spots ? SIZES.smallestType : this.size;
    const height = size * (bare ? 0.9 : 1.3);
    const width = (widthOf(text) + (bare ? 0.1 : 0.6)) * size;
    const spots = this.#spots(mark, item, width, height);
    if (!spots.length) return false;
    const cramped = kind === "vertex_label" && projection.figure.room[item] * projection.view.scale < height;
    // A face's spot is known to be clear of the drawing.
    const levels = mark.spots ? [TEXT] : mark.side ? [LINE] : kind === "arc_label" ? [SYMBOL] : [LINE, SYMBOL];
    const plain = urgent && kind === "vertex_label" ? this.#nearest(item, spots) : [];
    const spot =
      this.#occupancy.take(plain, width, height, levels) ??
      this.#occupancy.take(spots, width, height, urgent ? [...levels, TEXT] : cramped ? [LINE] : levels);
    if (!spot) return false;
    if (kind === "vertex_label") this.#labelled.add(item);
    if (!bare) this.#pills.set(style, (this.#pills.get(style) ?? "") + pill(spot, width, height));
    const halo = bare && styleOf(style).label !== "ink" ? HALO : {};
    this.#write(`label ${bare ? "bare " : ""}s-${style}`, spot, size, text, { ...paintOf("label", style, 1), ...halo });
    return true;
  }

  /** The spots that no other vertex is nearer to. @type {(vertex: number, spots: Point[]) => Point[]} */
  #nearest(vertex, spots) {
    const { points } = this.projection;
    /** @type {(one: Point, other: Point) => number} */
    const apart = (one, other) => (one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2;
    const own = points[vertex];
    const reach = 4 * Math.max(...spots.map((spot) => apart(spot, own)));
    const rivals = points.filter((point, other) => this.appearance.vertices[other] && apart(point, own) < reach);
    return spots.filter((spot) => rivals.every((rival) => apart(spot, rival) >= apart(spot, own)));
  }

  /** @type {(mark: Mark, item: number, width: number, height: number) => Point[]} */
  #spots({ kind, items, spots, urgent, side }, item, width, height) {
    const { projection } = this;
    if (spots) {
      const [x, y, room] = spots[item];
      return room * projection.view.scale < height * 0.55 ? [] : [projection.view.toScreen([x, y])];
    }
    if (kind === "vertex_label") {
      const [centre, radius] = [projection.points[item], projection.radius(item)];
      // Beside a speck of a vertex, a label could belong to any of its neighbours.
      if (!urgent && radius < SIZES.smallestDot) return [];
      const near = around(centre, radius + 1, width, height);
      const room = projection.figure.room[item] * projection.view.scale;
      if (urgent || room > 2 * (radius + height)) return near.concat(around(centre, radius + 7, width, height));
      return near.slice(0, 4);
    }
    const curve = projection.curve(item);
    // A label that is longer than its arc only floats near it, so one such stands for its mark.
    if (!urgent && lengthOf(curve) < (item === items[0] ? height : Math.max(height, 0.8 * width))) return [];
    /** @type {(share: number, rightwards: number) => Point} */
    const spot = (share, rightwards) => {
      const { x, y, ux, uy } = along(curve, share);
      const far = rightwards * ((Math.abs(uy) * width + Math.abs(ux) * height) / 2 + (side ? 9 : 6) * projection.pen);
      return [x - uy * far, y + ux * far];
    };
    if (side) return [0.5, ...ALONG_ARC].map((share) => spot(share, side === "right" ? 1 : -1));
    return [...ALONG_ARC.map((share) => spot(share, 0)), spot(0.5, 1), spot(0.5, -1)];
  }
}

/**
 * @param {Projection} projection
 * @param {Mark[]} marks
 * @param {Progress} progress
 * @param {Appearance} appearance
 * @param {boolean} main The main picture has the vertices' names, and no labels on dimmed arcs.
 */
export function labelShapes(projection, marks, progress, appearance, main) {
  const placer = new LabelPlacer(projection, appearance);
  // Later marks matter more, so they choose their spots first.
  const labels = marks.filter((mark) => mark.text !== undefined).reverse();
  // A label that enters with a flood waits for the flood to reach its arc.
  const flood = marks.find((mark) => mark.kind === "band" && mark.enter !== "fade" && progress(mark) < 1);
  const flooded = new Set(flood && reached(flood, progress(flood)));
  /** @param {Mark} mark */
  const arrived = (mark) => {
    if (progress(mark) === 1) return mark.items;
    if (mark.side) return [];
    return flood && mark.kind === "arc_label" ? mark.items.filter((arc) => flooded.has(arc)) : reached(mark, progress(mark));
  };
  /** @param {Mark} mark */
  const place = (mark) => {
    for (const item of mark.spots?.keys() ?? arrived(mark)) {
      if (main && mark.kind === "arc_label" && appearance.arcs[item] !== LIT) continue;
      if (placer.label(mark, item) && mark.side) return;
    }
  };
  labels.filter((mark) => mark.urgent).forEach(place);
  if (main) {
    const { source, sink, names } = projection.figure;
    /** @type {(sum: number, vertex: number) => number} */
    const letters = (sum, vertex) => sum + Math.min(LONGEST_NAME, 4 + (names?.[vertex]?.length ?? 0));
    const badged = marks.filter(({ kind, items }) => kind === "badge" && items.reduce(letters, 0) <= MOST_URGENT);
    const known = labels.filter(({ style }) => styleOf(style).replacesName).flatMap(({ items }) => items);
    const terminals = [source, sink].filter((vertex) => typeof vertex === "number").filter((it) => !known.includes(it));
    for (const vertex of [...badged.flatMap((mark) => mark.items), ...terminals]) placer.name(vertex, true);
  }
  labels.filter((mark) => !mark.urgent).forEach(place);
  if (main) projection.points.forEach((_, vertex) => placer.name(vertex, false));
  return placer.shapes();
}
