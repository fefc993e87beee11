// The unrolled picture at one moment of a run. Nothing here needs a browser, so exports can draw it too.
import { Frames } from "../../player/frames.js";
import { once, settled, traceIndexOf } from "../../player/trace-index.js";
import { convertMarks, FittedFigure } from "./figure.js";
import { labelsToShow, noteOn, WHAT_IT_IS } from "./labels.js";

/** @import { Moment } from "../../player/player.js" */
/** @import { ComponentTrace } from "../../player/trace-index.js" */
/** @import { Mark, PlayerData, RulerToken, TimedMark, Unrolled } from "../../lib/types.js" */
/** @import { Screen } from "./figure.js" */
/** @import { Labels, Route } from "./labels.js" */

const OVERLAPS = "This case is nested too deeply to lay flat, so its innermost arcs overlap here.";
/** Styles that show the start and the sides of F*, and the area between the sides. Cutting along F* shows these by itself. */
const UNCUT_ONLY = ["right-side", "open-strip", "landing", "terminal"];

const framesOf = once((/** @type {PlayerData} */ data) => new Frames(data));
/** @type {WeakMap<Unrolled, {size: string, fitted: FittedFigure}>} */
const lastFitted = new WeakMap();
/** @type {WeakMap<Unrolled, {data: PlayerData, key: string, tick: number, marks: TimedMark[]}>} Pointing at an arc leaves these as they are. */
const lastMarks = new WeakMap();

/** Undefined for a large component whose figure has not been fetched. @type {(data: PlayerData, component: ComponentTrace) => Unrolled | undefined} */
export const unrolledOf = (data, { number }) => data.unrolled?.find((it) => it.component === number);

/** The inside case that can be cut open at a moment, which takes a finished F*. @type {(data: PlayerData, moment: Moment) => ComponentTrace | null} */
export function cuttable(data, moment) {
  const component = traceIndexOf(data).insideCase(moment.step);
  return component?.floor && component.floor.step <= settled(moment) ? component : null;
}

/**
 * Null where nothing is `cuttable`, or without its figure. To draw it, give the stage the `figure`, with
 * `marks`, `route` and `rulers` together, and frame the `box`.
 * @param {PlayerData} data
 * @param {Moment} moment
 * @param {Screen} screen
 * @param {{hovered?: number, selected?: number, introducing?: boolean}} [pointer] Prepared arcs, and whether the view has just opened.
 */
export function unrolledPicture(data, moment, screen, { hovered, selected, introducing } = {}) {
  const component = cuttable(data, moment);
  const unrolled = component && unrolledOf(data, component);
  if (!component || !unrolled) return null;
  const frames = framesOf(data);
  const size = [screen.width, screen.height, screen.weight].join();
  const last = lastFitted.get(unrolled);
  const names = frames.figures.prepared.names ?? [];
  const fitted = last?.size === size ? last.fitted : new FittedFigure(unrolled, names, screen, component.humps.length > 0);
  lastFitted.set(unrolled, { size, fitted });

  const { marks, tick } = marksAt(data, moment, unrolled);
  const newest = marks.findLast(({ kind, start }) => ["badge", "band"].includes(kind) && start === tick);
  const spoken = marks.find(({ kind }) => kind === "named")?.items[0] ?? 0;
  const inView = !newest ? spoken : newest.kind === "badge" ? newest.items[0] : fitted.figure.ends[newest.items[0]][0];

  const labels = labelsToShow(data, moment, component, [hovered, selected]);
  // A route or a selected arc takes the place of the step's own highlight.
  const highlightReplaced = Boolean(labels.route) || fitted.places.arcs(selected ?? -1) >= 0;
  return {
    fitted,
    figure: fitted.figure,
    marks: marks.filter(({ kind, style }) => !(highlightReplaced && kind === "band" && ["now", "ceiling"].includes(style))),
    route: labels.route ? routeMarks(fitted, labels.route) : [],
    rulers: [rulerMark(unrolled, component, settled(moment), labels)],
    box: fitted.boxAround(inView),
    note: unrolled.overlaps ? [OVERLAPS] : introducing && (hovered ?? selected) === undefined ? [WHAT_IT_IS] : noteOn(labels, data.trace.steps[moment.step].kind),
  };
}

/** A moment's marks, on the unrolled figure. @type {(data: PlayerData, moment: Moment, unrolled: Unrolled) => {tick: number, marks: TimedMark[]}} */
export function marksAt(data, { step, move }, unrolled) {
  const [key, last] = [`${step} ${move}`, lastMarks.get(unrolled)];
  if (last?.data === data && last.key === key) return last;
  const frame = framesOf(data).at(step, move);
  const exits = new Set(unrolled.exits.map((position) => unrolled.vertices[position]));
  /** @param {TimedMark} mark */
  const isOnRuler = ({ style, kind, items }) =>
    kind === "vertex_label" && (style === "position" || (style === "port" && exits.has(items[0])));
  const marks = convertMarks(unrolled, frame.marks.filter((mark) => !isOnRuler(mark) && !UNCUT_ONLY.includes(mark.style)));
  const found = { data, key, tick: frame.tick, marks };
  lastMarks.set(unrolled, found);
  return found;
}

/** A route starts on the lower floor, and ends on the upper one. @type {(fitted: FittedFigure, route: Route) => Mark[]} */
function routeMarks({ places, unrolled: { length } }, { arcs, landing, stop, escapes }) {
  const above = Array.from({ length: stop - landing }, (_, i) => length + landing + i);
  return [
    { kind: "band", style: "route", items: [...arcs.map(places.arcs).filter((place) => place >= 0), ...above], enter: "grow" },
    { kind: "badge", style: escapes ? "useful" : "clash", items: [length + 1 + stop] },
  ];
}

/** @type {(unrolled: Unrolled, component: ComponentTrace, step: number, labels: Labels) => Mark} */
function rulerMark({ length, exits }, { humps }, step, { first, last, route }) {
  /** @type {(position: number | undefined, style: string, name: string) => RulerToken[]} */
  const token = (position, style, name) => (position === undefined ? [] : [{ position, style, name }]);
  const exitTokens = exits.flatMap((position) => token(position, "port", "exit"));
  const stop = route?.escapes ? token(route.stop, "useful", "exit") : token(route?.stop, "clash", "used");
  const ruler = {
    length,
    below: { title: "F*", tokens: [...exitTokens, ...token(first, "first", "first")] },
    above: { title: "F* again", tokens: [...exitTokens, ...token(last, "last", "last"), ...stop], crossedOut: route?.used },
    arrows: exits,
    arches: humps.map((hump) => ({ start: hump.start, end: hump.end, shown: hump.step <= step })),
    link: first !== undefined && last !== undefined ? [first, last] : undefined,
  };
  return { kind: "ruler", style: "floor", items: [], ruler };
}
