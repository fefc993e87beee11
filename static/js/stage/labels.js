// Places names and labels. What finds no free spot is left out until the user zooms in, but never a name that the words use.
import { DIMMED, LIT, reached } from "./appearance.js";
import { along, distanceTo, lengthOf } from "./curves.js";
import { extentOf, formOf, POINTER, shapesOfLabel, widthOf } from "./label-shapes.js";
import { CELL, LINE, Occupancy, SYMBOL, TEXT } from "./occupancy.js";
import { outline } from "./projection.js";
import { HALO, path, text } from "./shapes.js";
import { SIZES } from "./sizes.js";
import { styleOf } from "./styles.js";

/** @import { Box, Mark, Point } from "../lib/types.js" */
/** @import { Appearance, Progress } from "./appearance.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Paint, Path, Shape } from "./shapes.js" */

/** @type {Record<string, Paint>} */
const NAMES = {
  name: { fill: "ink", weight: 500 },
  "name dim": { fill: "ink", weight: 500, fillOpacity: 0.4 },
  "name on-terminal": { fill: "surface", weight: 700 },
  "name beside": { fill: "ink", weight: 500, ...HALO },
  "name beside spoken": { fill: "ink", weight: 700, ...HALO },
};
const LONGEST_NAME = 22;
/** In type sizes, how far from its vertex a name that must be shown is tried. A line then joins the two. */
const FURTHER = [1.2, 2.4, 3.6, 5, 7];
/** Among so few vertices, there is no crowd for a name to be lost in. */
const FEW = 20;
/** The vertices of a badge mark are named even in a crowd, up to so many letters in all. */
const MOST_URGENT = 2 * LONGEST_NAME;
/** Shares of an arc's length at which its label is tried. */
const ALONG_ARC = [0.3, 0.78, 0.38, 0.22, 0.7, 0.5];
const SPARE_ALONG_ARC = [0.86, 0.14];
/** Among so few arcs, there is time to measure how near a label is to each. */
const FEW_ARCS = 60;
/** Straight ones first: along a row of vertices, a label at a slant could belong to either of two. */
const DIRECTIONS = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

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

class LabelPlacer {
  /** @type {Map<string, Path>} Alike boxes, pointers and lines are one path. */
  #paths = new Map();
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
    this.size = Math.max(projection.smallestType, projection.type - 2);
  }

  get #occupancy() {
    return (this.#knownOccupancy ??= new Occupancy(this.projection, this.appearance));
  }

  /** @returns {Shape[]} */
  shapes() {
    return [...this.#paths.values(), ...[...this.#texts.values()].flat()];
  }

  /** @param {Shape} shape */
  #add(shape) {
    const { classes } = shape;
    if ("d" in shape) {
      this.#paths.set(classes, { ...shape, d: (this.#paths.get(classes)?.d ?? "") + shape.d });
    } else {
      const alike = this.#texts.get(classes) ?? [];
      alike.push({ ...shape, key: `${classes} ${alike.length}` });
      this.#texts.set(classes, alike);
    }
  }

  /** @type {(classes: string, centre: Point, size: number, words: string) => void} */
  #write(classes, centre, size, words) {
    this.#add(text(classes, classes, centre, size, words, NAMES[classes]));
  }

  /** Writes the name of a vertex that the words use, in full, however crowded the picture is. @param {number} vertex */
  spokenName(vertex) {
    const { projection, size } = this;
    const name = projection.figure.names?.[vertex];
    if (!name || !projection.seesVertex(vertex) || projection.nameSize(vertex)) return this.name(vertex, true);
    this.#named.add(vertex);
    const [centre, width, radius] = [projection.point(vertex), (widthOf(name) + 0.2) * size, projection.radius(vertex) + 3 * projection.pen];
    const { width: across, height: down } = projection.view;
    /** @type {(spot: Point) => Point} */
    const onScreen = ([x, y]) => [Math.max(width / 2 + CELL, Math.min(across - width / 2 - CELL, x)), Math.max(size, Math.min(down - size, y))];
    const near = this.#nearest(vertex, around(centre, radius, width, size));
    // Covering some dots and arrowheads is better than a long line through a crowd.
    const beside = this.#occupancy.take(near, width, size, [LINE, SYMBOL, TEXT]);
    if (beside) return this.#write("name beside spoken", beside, size, name);
    const far = FURTHER.flatMap((distance) => around(centre, radius + distance * size, width, size)).map(onScreen);
    const spot = this.#occupancy.take(far, width, size, [TEXT]) ?? far[0];
    this.#lead(centre, spot, [width, size]);
    this.#write("name beside spoken", spot, size, name);
  }

  /** @type {(vertex: number, urgent: boolean) => void} */
  name(vertex, urgent) {
    const { projection, size } = this;
    const level = this.appearance.vertices[vertex];
    const text = level && projection.seesVertex(vertex) && projection.figure.names?.[vertex];
    if (!text || this.#named.has(vertex)) return;
    if (urgent) this.#named.add(vertex);
    const centre = projection.point(vertex);
    const within = projection.nameSize(vertex);
    if (within) {
      const plain = level === DIMMED ? "name dim" : "name";
      return this.#write(projection.isTerminal(vertex) ? "name on-terminal" : plain, centre, within, text);
    }
    const room = projection.figure.room[vertex] * projection.view.scale;
    const few = projection.xs.length <= FEW;
    if (!urgent && (level === DIMMED || room < 1.3 * size)) return;
    if (!urgent && !few && (this.#labelled.has(vertex) || room < size * Math.min(1 + 0.6 * widthOf(text), 6))) return;
    const short = text.length > LONGEST_NAME ? `${[...text].slice(0, LONGEST_NAME - 1).join("")}…` : text;
    const width = widthOf(short) * size;
    /** A name that reaches another vertex would be taken for that one's. @param {Point} spot */
    const own = ([x, y]) =>
      projection.xs.every((u, other) => other === vertex || Math.abs(u - x) > width / 2 + size || Math.abs(projection.ys[other] - y) > 1.5 * size);
    const spots = around(centre, projection.radius(vertex) + 1, width, size).filter((spot) => urgent || !few || own(spot));
    const spot = this.#occupancy.take(spots, width, size, urgent ? [LINE, SYMBOL, TEXT] : few ? [LINE, SYMBOL] : [LINE]);
    if (spot) this.#write("name beside", spot, size, short);
  }

  /** Names each vertex that has room for it. */
  otherNames() {
    const { projection } = this;
    const least = SIZES.smallestName / projection.view.scale;
    for (let vertex = 0; vertex < projection.xs.length; vertex++) {
      if (projection.figure.room[vertex] >= least || projection.isTerminal(vertex)) this.name(vertex, false);
    }
  }

  /** A tag on a vertex that the words name is never left out either. @type {(mark: Mark, vertex: number) => void} */
  spokenTag(mark, vertex) {
    const { projection, size } = this;
    if (!projection.seesVertex(vertex)) return;
    const [centre, extent] = [projection.point(vertex), extentOf(mark, size)];
    const rings = [0, ...FURTHER].map((distance) => around(centre, projection.radius(vertex) + (POINTER + distance) * size - 1, ...extent));
    const spot =
      this.#occupancy.take(rings[0].slice(0, 4), ...extent, [LINE, SYMBOL, TEXT]) ?? this.#occupancy.take(rings.flat(), ...extent, [TEXT]) ?? rings[0][0];
    if (!rings[0].includes(spot)) this.#lead(centre, spot, extent);
    for (const shape of shapesOfLabel(mark, spot, size, centre)) this.#add(shape);
  }

  /** A line from a vertex to the rim of a text that could not stand beside it. @type {(from: Point, spot: Point, extent: Point) => void} */
  #lead(from, spot, extent) {
    const end = extent.map((side, axis) => Math.max(spot[axis] - side / 2, Math.min(spot[axis] + side / 2, from[axis])));
    this.#add(path("leader", "leader", outline([...from, ...end]), { stroke: "ink", width: 1 }));
  }

  /** @type {(mark: Mark, item: number) => boolean} Whether it found a spot. */
  label(mark, item) {
    const { projection } = this;
    const { kind, urgent } = mark;
    if (kind === "vertex_label" && !(projection.seesVertex(item) && this.appearance.vertices[item])) return false;
    if (kind === "arc_label" && !projection.seesArc(item)) return false;
    // Most arcs of a large figure are shorter than any label is high.
    if (kind === "arc_label" && !urgent && projection.longestLength(item) < SIZES.smallestName) return false;
    const roomy = mark.spots && mark.spots[item][2] * projection.view.scale > projection.type;
    const size = roomy ? projection.type + 2 : mark.spots ? projection.smallestType : this.size;
    const [width, height] = extentOf(mark, size);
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
    /** @type {Box} */
    const box = [spot[0] - width / 2, spot[1] - height / 2, spot[0] + width / 2, spot[1] + height / 2];
    const owner = kind === "arc_label" && !mark.side && { labelOf: { arc: item, box } };
    for (const shape of shapesOfLabel(mark, spot, size, kind === "vertex_label" ? projection.point(item) : undefined)) {
      this.#add("d" in shape ? shape : { ...shape, ...owner });
    }
    return true;
  }

  /** The spots that no other vertex is nearer to. @type {(vertex: number, spots: Point[]) => Point[]} */
  #nearest(vertex, spots) {
    const { xs, ys } = this.projection;
    /** @type {(one: Point, other: Point) => number} */
    const apart = (one, other) => (one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2;
    const own = this.projection.point(vertex);
    const reach = 4 * Math.max(...spots.map((spot) => apart(spot, own)));
    /** @type {Point[]} */
    const rivals = [];
    for (let other = 0; other < xs.length; other++) {
      if ((xs[other] - own[0]) ** 2 + (ys[other] - own[1]) ** 2 < reach && this.appearance.vertices[other]) rivals.push([xs[other], ys[other]]);
    }
    return spots.filter((spot) => rivals.every((rival) => apart(spot, rival) >= apart(spot, own)));
  }

  /** @type {(mark: Mark, item: number, width: number, height: number) => Point[]} */
  #spots(mark, item, width, height) {
    const [{ projection }, { kind, items, spots, urgent, side }] = [this, mark];
    if (spots) {
      const [x, y, room] = spots[item];
      return room * projection.view.scale < Math.max(0.55 * height, 0.45 * width) ? [] : [projection.view.toScreen([x, y])];
    }
    if (kind === "vertex_label") {
      const [centre, radius] = [projection.point(item), projection.radius(item)];
      // Beside a speck of a vertex, a label could belong to any of its neighbours.
      if (!urgent && radius < SIZES.smallestDot) return [];
      // A tag's pointer tells whose it is, as long as it points straight.
      if (formOf(mark) === "tag") return around(centre, radius + POINTER * this.size - 1, width, height).slice(0, 4);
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
    const onArc = ALONG_ARC.map((share) => spot(share, 0));
    const clear = styleOf(mark.style).cells ? this.#clearOfOthers(item, onArc.concat(SPARE_ALONG_ARC.map((share) => spot(share, 0))), width, height) : [];
    return [...clear, ...onArc, spot(0.5, 1), spot(0.5, -1)];
  }

  /** A wide label that lies across two arcs could belong to either. @type {(arc: number, spots: Point[], width: number, height: number) => Point[]} */
  #clearOfOthers(arc, spots, width, height) {
    const { projection, appearance } = this;
    if (appearance.arcs.length > FEW_ARCS) return [];
    const others = [...appearance.arcs.keys()].filter((other) => other !== arc && appearance.arcs[other] === LIT).map((other) => projection.curve(other));
    const reach = (width - height) / 2;
    return spots.filter(([x, y]) => others.every((curve) => [-reach, 0, reach].every((dx) => distanceTo(curve, [x + dx, y]) > 0.7 * height)));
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
  /** @type {(mark: Mark, wanted?: (item: number) => boolean) => void} */
  const place = (mark, wanted = () => true) => {
    for (const item of mark.spots?.keys() ?? arrived(mark)) {
      if (!wanted(item) || (main && mark.kind === "arc_label" && appearance.arcs[item] !== LIT)) continue;
      if (placer.label(mark, item) && mark.side) return;
    }
  };
  const highlighted = new Set(marks.flatMap(({ kind, style, items }) => (kind === "band" && styleOf(style).labelsFirst ? items : [])));
  const ringed = new Set(marks.flatMap(({ kind, items }) => (kind === "badge" ? items : [])));
  /** Whether a label is on something that the step is about. @type {(mark: Mark, item: number) => boolean} */
  const matters = ({ kind, side }, item) =>
    kind === "vertex_label" ? appearance.named.has(item) || ringed.has(item) : kind === "arc_label" && !side && highlighted.has(item);
  const others = labels.filter((mark) => !mark.urgent);
  /** @type {(mark: Mark, item: number) => boolean} */
  const spoken = (mark, item) => main && mark.kind === "vertex_label" && formOf(mark) === "tag" && appearance.named.has(item);
  /** These go before the tags and names, which can stand further off with a line. @type {(mark: Mark, item: number) => boolean} */
  const adjacent = ({ kind }, item) => main && kind === "vertex_label" && appearance.named.has(item);
  for (const mark of labels) if (mark.urgent) place(mark, (item) => adjacent(mark, item));
  for (const mark of others) for (const item of arrived(mark)) if (spoken(mark, item)) placer.spokenTag(mark, item);
  if (main) for (const vertex of appearance.named) placer.spokenName(vertex);
  for (const mark of labels) if (mark.urgent) place(mark, (item) => !adjacent(mark, item));
  for (const mark of others) place(mark, (item) => matters(mark, item) && !spoken(mark, item));
  if (main) {
    const { source, sink, names } = projection.figure;
    /** @type {(sum: number, vertex: number) => number} */
    const letters = (sum, vertex) => sum + Math.min(LONGEST_NAME, 4 + (names?.[vertex]?.length ?? 0));
    const badged = marks.filter(({ kind, items }) => kind === "badge" && items.reduce(letters, 0) <= MOST_URGENT);
    const known = labels.filter(({ style }) => styleOf(style).replacesName).flatMap(({ items }) => items);
    const terminals = [source, sink].filter((vertex) => typeof vertex === "number").filter((it) => !known.includes(it));
    for (const vertex of [...badged.flatMap((mark) => mark.items), ...terminals]) placer.name(vertex, true);
  }
  for (const mark of others) place(mark, (item) => !matters(mark, item));
  if (main) placer.otherNames();
  return placer.shapes();
}
