// The JSON of a PlayerData. core/result.py, core/trace and core/scene explain each field.

/** @typedef {[number, number]} Point */
/** @typedef {[number, number, number, number]} Box Least x and y, then greatest x and y. */
/** @typedef {number[]} Curve x0, y0, x1, y1, ... from tail to head. */
/** @typedef {{positions: Point[], room: number[], ends: [number, number][], curves: Curve[]}} Figure */
/** @typedef {{given: Figure, turned: Curve[], prepared: Figure | null}} Geometry */
/**
 * @typedef {{component: number, figure: Figure, length: number, vertices: number[], arcs: number[],
 *   exits: number[], overlaps: boolean}} Unrolled
 */

/** @typedef {"useful" | "useless" | "undecided"} Verdict */
/** @typedef {string | number} Id */
/** @typedef {{id: Id, label: string, short_name?: string, x: number, y: number, rotation?: number[]}} GraphNode */
/**
 * @typedef {{source: Id, target: Id, capacity: number | null, points?: Point[], label?: string,
 *   verdict: Verdict, reason: string}} DecidedEdge
 */
/** @typedef {DecidedEdge & {flow?: number, witness?: number, vertex?: number}} InputEdge */
/** @typedef {DecidedEdge & {origin: number | null, reversed: boolean}} PreparedEdge */
/**
 * @typedef {{source: Id, sink: Id, outer?: {edge: number, side: "left" | "right"},
 *   geographic?: boolean}} Terminals
 */
/** @typedef {{graph: Terminals, nodes: GraphNode[], edges: InputEdge[]}} InputGraph */
/** @typedef {{graph: Terminals, nodes: (GraphNode & {home: number})[], edges: PreparedEdge[]}} PreparedGraph */
/** @typedef {{kind: "K5" | "K3,3", edges: number[], vertices: number[]}} Obstruction */
/** @typedef {{computed: boolean, sink_inside: boolean, obstruction: Obstruction | null}} DrawingFacts */
/** @typedef {{base: number | null, before: number, edges: number[], after: number}} Witness */
/**
 * @typedef {{edge: number, prepared: Verdict, cause: "reversal" | "ring" | "zero_capacity" | "untraced",
 *   edges: number[], vertices: number[]}} Difference
 */
/**
 * @typedef {{differences: Difference[], reachability_keeps: number[],
 *   simplified_flow: number | null, min_cut: number[]}} Comparison
 */

/**
 * @typedef {{type: "set_aside", edges: number[], reason: string}
 *   | {type: "outer_face", boundary: number[], moved: boolean}
 *   | {type: "potential", boundary: number[], distance: string}
 *   | {type: "reversal", edge: number, circulation: string, kept: number | null, reverse: number}
 *   | {type: "dropped", edges: number[]}
 *   | {type: "new_source", vertex: number, arc: number}
 *   | {type: "ring", home: number, closed: boolean, vertices: number[], arcs: number[]}
 *   | {type: "component", component: number, parent: number | null, arcs: number[]}
 *   | {type: "boundary", component: number, case: "outside" | "inside", cycle: number[],
 *       entrances: number[], exits: number[]}
 *   | {type: "tree", component: number, face: number[],
 *       arcs: {arc: number, tail: number, head: number, port: number | null}[]}
 *   | {type: "advance" | "retreat", search: "floor" | "ceiling" | "slice", arc: number}
 *   | {type: "augment", darts: number[], amount: number, total: number, full: number[]}
 *   | {type: "flow_faces" | "circulation" | "flow_trees" | "pivot" | "dual_loop" | "flow_cycle" | "flow_omitted"}
 *   | {type: "floor" | "ceiling", component: number, arcs: number[]}
 *   | {type: "strip", component: number, strip: number}
 *   | {type: "slice", strip: number, link: "forward" | "up_cross", path: number[], down: number,
 *       up: number}
 *   | {type: "finish", strip: number, floor: number[], ceiling: number[], inner: number[]}
 *   | {type: "hump", component: number, start: number, end: number, ceiling: number[],
 *       last_exit: number | null}
 *   | {type: "open_strip", component: number, arcs: number[]}
 *   | {type: "label", component: number, label: "first" | "last", position: number, arcs: number[]}
 *   | {type: "verdict", verdict: "useful" | "useless", reason: string, arcs: number[],
 *       tree_arcs: number[]}} TraceEvent
 */
/**
 * @typedef {{key: string, kind: string, chapter: number, component: number | null, start: number,
 *   end: number, text: string, why: string, lemma: string | null, proof: string | null, idle: boolean, key_step: boolean}} Step
 */
/** @typedef {{kind: string, title: string, start: number, component: number | null}} Chapter */
/** @typedef {{version: number, events: TraceEvent[], steps: Step[], chapters: Chapter[]}} Trace */

/**
 * Numbers the figure's vertices 0 to `length` below it, and as many of the next ones above it.
 * @typedef {object} Ruler
 * @property {number} length
 * @property {RulerSide} below
 * @property {RulerSide} above
 * @property {number[]} arrows The positions where an arrow points down, out of the figure.
 * @property {{start: number, end: number, shown: boolean}[]} arches They stand on top of the figure.
 * @property {number[]} [link] A position below and one above, which a dotted line joins.
 */
/** @typedef {{title: string, tokens: RulerToken[], crossedOut?: boolean[]}} RulerSide */
/** @typedef {{position: number, style: string, name: string}} RulerToken A position that stands out. */

/**
 * Something drawn on a figure.
 * @typedef {object} Mark
 * @property {"line" | "band" | "focus" | "region" | "outside" | "badge" | "arc_label"
 *   | "vertex_label" | "face_label" | "curve" | "area" | "named" | "ruler"} kind
 * @property {string} style A row of STYLES in stage/styles.js.
 * @property {number[]} items Arcs; darts for a region or the outside of one; vertices for a badge,
 *   a vertex label, or the names that the sentence uses.
 * @property {string} [text]
 * @property {boolean} [urgent] A label that is placed first, and may cover the drawing.
 * @property {"left" | "right"} [side] An arc label that stands once, beside the first arc that has room.
 * @property {[number, number, number][]} [spots] Where a face label stands: x, y and the room there.
 * @property {Curve[]} [outlines] Of a curve or an area, in the figure's coordinates.
 * @property {number} [thickness] The share of its style's width that a band has.
 * @property {Ruler} [ruler]
 * @property {"grow" | "grow_back" | "fade" | "part"} [enter]
 */
/**
 * @typedef {Mark & {start: number, end: number, span?: [number, number], lives?: [number, number][],
 *   legend?: string, on_request?: boolean}} TimedMark
 */
/**
 * @typedef {{tick: number, moves: number, figure: "given" | "turned" | "prepared", box: Box,
 *   caption: string, folded: number[], move_words: [text: string, reason: string][]}} Shot
 */
/** @typedef {{shots: Shot[], marks: TimedMark[], move_reasons: Record<string, string>, pool: number[]}} Scene */

/** @typedef {{code: string, text: string, attributes?: string[]}} Note */

/**
 * @typedef {{version: number, input: InputGraph, prepared: PreparedGraph | null,
 *   max_flow: number | null, warnings: string[], notes: Note[], reduction: "lean" | "paper",
 *   drawing: DrawingFacts, reasons: Record<string, string>, witnesses: Witness[], unrolled?: Unrolled[],
 *   comparison: Comparison, trace: Trace, geometry: Geometry, scene: Scene,
 *   pseudocode: [heading: string, lines: {text: string, kinds: string[], leads_to: string[]}[]][]}} PlayerData
 */

/**
 * The first steps of a large run, with an outline of the others.
 * @typedef {PlayerData & {later_steps: {order: number[],
 *   outlines: Pick<Step, "kind" | "chapter" | "idle" | "key_step">[]}}} Opening
 */

/** @typedef {{graph: "input" | "prepared", kind: "arc" | "vertex", index: number}} Thing */
/**
 * @typedef {{step: string, step_number: number, move: number | null,
 *   arc: {graph: "input" | "prepared", index: number} | null}} Place
 */
/**
 * @typedef {{data_url: string | null, embed: boolean, place: Place | null, first: number | null,
 *   last: number | null, opening?: boolean, inProse?: boolean}} Boot
 */

export {};
