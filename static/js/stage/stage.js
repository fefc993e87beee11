// Draws a figure and its marks in an <svg>, under a camera. It knows nothing of traces.
import { reducedMotion, svg } from "../lib/dom.js";
import { Emitter } from "../lib/emitter.js";
import { appearanceOf, isSeen } from "./appearance.js";
import { arcBatches } from "./batches.js";
import { distanceTo } from "./curves.js";
import { DEPTHS, layerShapes } from "./draw.js";
import { attachGestures } from "./gestures.js";
import { Occupancy } from "./occupancy.js";
import { packedCurves, typicalLength, wholeBox } from "./packed-curves.js";
import { Projection } from "./projection.js";
import { ShapeGroup } from "./shape-group.js";
import { SIZES } from "./sizes.js";
import { eased, MarkAnimation } from "./timing.js";
import { View } from "./view.js";

/** @import { Box, Mark, Point } from "../lib/types.js" */
/** @import { Appearance } from "./appearance.js" */
/** @import { NamedFigure } from "./projection.js" */
/** @import { Shape } from "./shapes.js" */

/** @typedef {{kind: "arc" | "vertex", index: number}} Hit */
/** @typedef {{marks: Mark[], animation: MarkAnimation, groups: ShapeGroup[]}} Layer It has a group at each depth. */

/** With more arcs, a picture takes too long to be drawn for each frame of an animation. */
const MOST_ANIMATED = 1500;
/** With more arcs, a picture is drawn a moment later, in tasks of its own, so that the page does not freeze. */
const MOST_DRAWN_AT_ONCE = 20_000;
const SETTLE_MS = 120;

/** @typedef {{pick: {hit: Hit | null, event: PointerEvent}, hover: Hit | null, draw: View, steer: View}} Events */

/** @extends {Emitter<Events>} */
export class Stage extends Emitter {
  /** @type {NamedFigure} */
  figure = { positions: [], room: [], ends: [], curves: [] };
  view = new View(500, 500, 1, 0, 0);
  /** @type {((event: PointerEvent, hit: Hit | null) => boolean) | null} True keeps a press from panning. */
  claim = null;

  #weight = 1;
  /** @type {Box | null} What the camera frames, until the user steers it. */
  #box = null;
  /** @type {{view: View, figure?: (share: number) => NamedFigure, since: number, duration: number} | null} */
  #transition = null;
  /** @type {Map<string, Layer>} The main picture is the layer "". */
  #layers = new Map();
  #depths = DEPTHS.map(() => svg("g"));
  #annotations = new ShapeGroup();
  #root = svg("g", { "aria-hidden": true }, this.#depths, this.#annotations.element);
  #backdrop = svg("rect");
  #projection = new Projection(this.figure, this.view, 1, 1);
  /** The latest projection, which is ahead of the one that is drawn while a picture is due. */
  #prepared = this.#projection;
  #appearance = appearanceOf(this.figure, []);
  #frame = 0;
  #settling = 0;
  /** The timer of a large picture that is still to be drawn, or 0. */
  #due = 0;
  #held = false;
  #shown = false;

  /**
   * @param {SVGSVGElement} element Its size comes from CSS, and its accessible name from the caller.
   * @param {{movable?: boolean, inProse?: boolean}} [options] In prose, scrolling moves the page.
   */
  constructor(element, { movable = true, inProse = false } = {}) {
    super();
    this.svg = element;
    element.prepend(this.#root);
    element.classList.add("stage");
    element.classList.toggle("movable", movable);
    element.classList.toggle("in-prose", inProse);
    this.#layer("");
    if (movable) {
      element.tabIndex = 0;
      attachGestures(this, inProse);
    }
    this.#measure(element.clientWidth, element.clientHeight);
    new ResizeObserver(() => {
      if (this.#measure(element.clientWidth, element.clientHeight)) this.#draw();
    }).observe(element);
  }

  /**
   * Shows a picture. The camera frames the first figure, and then stays unless a box is given.
   * @param {NamedFigure} figure
   * @param {Mark[]} [marks] Arcs without a line mark are plain.
   * @param {{box?: Box | null, duration?: number, entering?: Mark[],
   *   morph?: (share: number) => NamedFigure}} [options] Over `duration` ms the camera moves,
   *   the `entering` marks enter, and `morph` gives the figures on the way.
   */
  show(figure, marks = [], { box, duration = 0, entering = [], morph } = {}) {
    const first = !this.#shown;
    this.#shown = true;
    this.figure = figure;
    const time = first ? 0 : duration;
    this.#aim(box ?? (first ? this.wholeBox() : null), time, morph);
    this.#paint("", marks, entering, time);
    this.#appearance = appearanceOf(figure, marks);
    this.#draw();
  }

  /**
   * Replaces the marks of a named overlay. Those with `enter` do so over `duration` ms.
   * @param {string} name
   * @param {Mark[]} marks
   */
  overlay(name, marks, duration = 0) {
    if (!marks.length && !this.#layers.get(name)?.marks.length) return;
    this.#paint(name, marks, marks, duration);
    if (this.#held || this.#due) return;
    if (duration) this.#draw();
    else this.#drawLayer(name, performance.now());
    this.#repaint();
  }

  /**
   * Draws once, after several changes.
   * @param {() => void} change
   * @param {boolean} resized Whether they may have changed the stage's size, which takes time to find out.
   */
  drawAfter(change, resized) {
    const held = this.#held;
    this.#held = true;
    try {
      change();
    } finally {
      this.#held = held;
    }
    if (resized) this.#measure(this.svg.clientWidth, this.svg.clientHeight);
    this.#draw();
  }

  /** Empties every overlay when the next picture is drawn. */
  clearOverlays() {
    for (const [name, layer] of this.#layers) if (name) layer.marks = [];
  }

  /**
   * Frames a box, or else the whole figure.
   * @param {Box} [box]
   */
  fit(box = this.wholeBox(), duration = 250) {
    this.#aim(box, duration);
    this.#draw();
  }

  wholeBox() {
    return wholeBox(this.figure);
  }

  /** @param {number} factor */
  zoom(factor) {
    this.steer(this.view.zoomed(factor));
  }

  /** Frames the whole figure, as the user asks. */
  showAll() {
    this.fit();
    this.emit("steer", this.view);
  }

  /**
   * Moves the camera as the user asks. A large picture is stretched at once and redrawn at rest.
   * @param {View} view
   */
  steer(view) {
    [this.view, this.#box, this.#transition] = [view, null, null];
    this.emit("steer", view);
    if (this.figure.ends.length <= MOST_ANIMATED) return this.#draw();
    const drawn = this.#projection.view;
    const [x, y] = view.toScreen(drawn.toWorld([0, 0]));
    this.#root.setAttribute("transform", `translate(${x} ${y}) scale(${view.scale / drawn.scale})`);
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => this.#draw(), SETTLE_MS);
  }

  /** Ends all animations, and takes up a change of size at once. */
  settle() {
    this.#transition = null;
    for (const layer of this.#layers.values()) layer.animation = new MarkAnimation([], 0);
    this.#measure(this.svg.clientWidth, this.svg.clientHeight);
    this.#draw();
  }

  /** @param {number} weight Above 1, lines are heavier and type is larger. */
  setWeight(weight) {
    this.#weight = weight;
    this.#draw();
  }

  /**
   * Where an event is on the stage's screen. `stage.view.toWorld` takes it on from there.
   * @param {{clientX: number, clientY: number}} event
   * @returns {Point}
   */
  pointer({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /**
   * The visible vertex or arc at an event.
   * @param {{clientX: number, clientY: number}} event
   * @returns {Hit | null}
   */
  hit(event) {
    if (this.#due) this.#drawNow();
    const [projection, { arcs, vertices }] = [this.#projection, this.#appearance];
    const world = this.view.toWorld(this.pointer(event));
    const point = projection.view.toScreen(world);
    /** @type {Hit | null} */
    let hit = null;
    let least = SIZES.reach;
    const [curves, reach] = [packedCurves(projection.figure), (SIZES.reach + 1) / projection.view.scale];
    /** @type {Box} */
    const near = [world[0] - reach, world[1] - reach, world[0] + reach, world[1] + reach];
    for (let index = 0; index < arcs.length; index++) {
      if (!arcs[index] || !curves.meets(index, near)) continue;
      const distance = distanceTo(projection.curve(index), point);
      if (distance < least) [hit, least] = [{ kind: "arc", index }, distance];
    }
    // A label may stand beside its arc, further away than the pointer reaches.
    for (const shape of this.shapes) {
      if (!("text" in shape && shape.labelOf)) continue;
      const [{ arc, box }, [x, y]] = [shape.labelOf, point];
      if (box[0] <= x && x <= box[2] && box[1] <= y && y <= box[3]) [hit, least] = [{ kind: "arc", index: arc }, 0];
    }
    for (let index = 0; index < projection.xs.length; index++) {
      if (!vertices[index]) continue;
      const apart = Math.sqrt((projection.xs[index] - point[0]) ** 2 + (projection.ys[index] - point[1]) ** 2);
      // A vertex wins over its own arcs a little beyond its rim.
      const distance = apart - projection.radius(index) * 1.3 - 1;
      if (distance < least) [hit, least] = [{ kind: "vertex", index }, distance];
    }
    return hit;
  }

  /**
   * Whether some of a mark of the picture is in sight, once the camera has come to rest.
   * @param {Mark} mark
   */
  shows(mark) {
    return isSeen(this.figure, this.view, mark, this.#appearance);
  }

  /** Draws shapes of the caller's own in front of the picture, in pixels. @param {Shape[]} shapes */
  annotate(shapes) {
    this.#annotations.show(shapes);
  }

  /** All that is drawn now, from back to front. */
  get shapes() {
    if (this.#due) this.#drawNow();
    const layers = [...this.#layers.values()];
    return DEPTHS.flatMap((_, depth) => layers.flatMap(({ groups }) => groups[depth].shapes)).concat(this.#annotations.shapes);
  }

  /** Whether a large picture is still to be drawn. "draw" tells when it has been. */
  get isDue() {
    return this.#due !== 0;
  }

  /** The style and visibility of each arc and vertex, once all marks have entered. */
  get appearance() {
    return this.#appearance;
  }

  /** @type {(width: number, height: number) => boolean} Whether the size is new. */
  #measure(width, height) {
    if (width === this.view.width && height === this.view.height) return false;
    const { x, y, scale } = this.view;
    this.view = this.#box ? View.fitting(this.#box, width, height) : new View(x, y, scale, width, height);
    return true;
  }

  /** @param {number} duration */
  #allowed(duration) {
    return duration && this.figure.ends.length <= MOST_ANIMATED && !reducedMotion() ? duration : 0;
  }

  /** @type {(box: Box | null, duration: number, figure?: (share: number) => NamedFigure) => void} */
  #aim(box, duration, figure) {
    const { view } = this.#projection;
    this.#transition = { view, figure, since: performance.now(), duration: this.#allowed(duration) };
    if (!box) return;
    this.#box = box;
    this.view = View.fitting(box, this.view.width, this.view.height);
  }

  /** @param {string} name */
  #layer(name) {
    let layer = this.#layers.get(name);
    if (!layer) {
      layer = { marks: [], animation: new MarkAnimation([], 0), groups: DEPTHS.map(() => new ShapeGroup()) };
      layer.groups.forEach(({ element }, depth) => {
        element.dataset.layer = name;
        this.#depths[depth].append(element);
      });
      this.#layers.set(name, layer);
    }
    return layer;
  }

  /** @type {(name: string, marks: Mark[], entering: Mark[], duration: number) => void} */
  #paint(name, marks, entering, duration) {
    Object.assign(this.#layer(name), { marks, animation: new MarkAnimation(entering, this.#allowed(duration)) });
  }

  /** @type {(figure: NamedFigure, view: View) => Projection} */
  #project(figure, view) {
    const last = this.#prepared;
    if (figure === last.figure && view.equals(last.view) && this.#weight === last.weight) return last;
    return (this.#prepared = new Projection(figure, view, typicalLength(this.figure), this.#weight));
  }

  #draw() {
    if (this.figure.ends.length <= MOST_DRAWN_AT_ONCE) return this.#drawNow();
    cancelAnimationFrame(this.#frame);
    if (this.#held || !this.view.width) return;
    this.svg.toggleAttribute("data-moving", true);
    if (!this.#due) this.#drawLater([arcBatches, (projection, appearance) => new Occupancy(projection, appearance)]);
  }

  /** @param {((projection: Projection, appearance: Appearance) => unknown)[]} ahead Parts of the drawing whose results are cached. Each gets a task. */
  #drawLater([first, ...others]) {
    this.#due = setTimeout(() => {
      if (!first) return this.#drawNow();
      first(this.#project(this.figure, this.view), this.#appearance);
      return this.#drawLater(others);
    });
  }

  #drawNow() {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#due);
    this.#due = 0;
    if (this.#held || !this.view.width) return;
    const now = performance.now();
    let { view, figure } = this;
    const share = this.#transition ? eased(this.#transition.since, this.#transition.duration, now) : 1;
    if (this.#transition && share < 1) {
      view = this.#transition.view.towards(view, share);
      figure = this.#transition.figure?.(share) ?? figure;
    }
    this.#projection = this.#project(figure, view);
    this.#root.removeAttribute("transform");
    let moving = share < 1;
    for (const name of this.#layers.keys()) moving = this.#drawLayer(name, now) || moving;
    this.svg.toggleAttribute("data-moving", moving);
    if (moving) this.#frame = requestAnimationFrame(() => this.#draw());
    this.#repaint();
    this.emit("draw", view);
  }

  /** A browser smooths an edge a little differently when it repaints only a part of the picture. */
  #repaint() {
    if (!reducedMotion()) return;
    this.#backdrop.remove();
    this.#backdrop = svg("rect", { width: "100%", height: "100%", fill: "transparent" });
    this.#root.prepend(this.#backdrop);
  }

  /** @type {(name: string, now: number) => boolean} Whether it still moves. */
  #drawLayer(name, now) {
    const { marks, animation, groups } = this.#layer(name);
    const overlay = name !== "";
    if (overlay && !marks.length) {
      for (const group of groups) group.show([]);
      return false;
    }
    const entering = animation.isOver(now) ? undefined : animation.progress(now);
    const shapes = layerShapes(this.#projection, marks, this.#appearance, { overlay, entering });
    DEPTHS.forEach((depth, i) => groups[i].show(shapes[depth]));
    return entering !== undefined;
  }
}
