// Every term of the narration and the lessons. `marks` are written as notation.js says.

/**
 * @typedef {object} Entry
 * @property {string} title
 * @property {string} words A regular expression for the term in a text.
 * @property {string} meaning
 * @property {keyof typeof import("./sketches.js").SKETCHES} sketch
 * @property {string[]} marks
 * @property {string} lesson The one that introduces it.
 */

const STRIP = ["line floor abcd", "line ceiling apd"];
const PRIMARY = ["band ceiling sabuef", "line floor sabcdef", "line ceiling bue"];
const LABELS = ["line floor sabcd", ...[..."abcd"].map((name, i) => `vertex_label position ${name} = @${i + 1}`)];

/** @type {Record<string, Entry>} */
export const ENTRIES = {
  "simple-path": {
    title: "Simple path",
    words: "simple(?: paths?)?",
    meaning: "A route along the arcs, each in its own direction, that comes to no vertex twice.",
    sketch: "round",
    marks: ["line search sabct = simple"],
    lesson: "reachability",
  },
  terminal: {
    title: "Source and sink",
    words: "sources?|sinks?|terminals?",
    meaning: "The two terminals. Every path that counts starts at the source and ends at the sink.",
    sketch: "round",
    marks: ["badge terminal s = source", "badge terminal t = sink"],
    lesson: "reachability",
  },
  verdict: {
    title: "Useful and useless",
    words: "useful|useless|undecided|verdicts?",
    meaning:
      "An arc is useful if it lies on a simple path from the source to the sink, and useless if not. It is undecided while no search has settled which.",
    sketch: "round",
    marks: ["line useful sabct = useful", "line useless cda = useless"],
    lesson: "reachability",
  },
  loop: {
    title: "Cycle and loop",
    words: "loops?|cycles?",
    meaning: "A cycle leads back to the vertex where it began, and repeats no other. A loop is a cycle of one arc.",
    sketch: "round",
    marks: ["line search abcda = cycle"],
    lesson: "reachability",
  },
  reachability: {
    title: "Reachability",
    words: "reachability",
    meaning:
      "The plain test: does the source reach the arc's tail, and does its head reach the sink? An arc that fails is useless, but one that passes may be useless too.",
    sketch: "spurs",
    marks: ["line useless xa by", "vertex_label useless x = no way in", "vertex_label useless y = no way out"],
    lesson: "reachability",
  },
  component: {
    title: "Strongly connected component",
    words: "(?:strongly connected )?components?",
    meaning:
      "A largest group of vertices that can all reach each other, with the arcs among them. Every cycle lies within one, and a path that has left one cannot return.",
    sketch: "round",
    marks: ["band component abcda = component"],
    lesson: "reachability",
  },
  planar: {
    title: "Planar",
    words: "planar|plane drawing|(?:subdivided )?K(?:5|3,3)",
    meaning:
      "A graph is planar if it can be drawn without crossings. One that cannot hides a K5 (five vertices, all joined) or a K3,3 (three joined to three), perhaps subdivided, with paths for arcs.",
    sketch: "k33",
    marks: ["line obstruction ax ay az bx by bz cx cy cz"],
    lesson: "reachability",
  },
  face: {
    title: "Face",
    words: "faces?",
    meaning: "One of the regions into which a drawing without crossings divides the plane.",
    sketch: "round",
    marks: ["region strip abcda", "face_label capacity ac = a face"],
    lesson: "clockwise",
  },
  "outer-face": {
    title: "Outer face",
    words: "outer face",
    meaning:
      "The face that surrounds the drawing. The sink must touch it. If it does not, a face at the sink takes the role, as if the drawing were on a globe and seen from that face.",
    sketch: "round",
    marks: ["outside outer sadctcbas"],
    lesson: "clockwise",
  },
  clockwise: {
    title: "Clockwise cycle",
    words: "(?:counter)?clockwise(?: cycles?)?",
    meaning:
      "A cycle that has its inside on its right. A counterclockwise one has it on its left. Preparation leaves only the second kind.",
    sketch: "clockwise",
    marks: ["region enclosed abcda", "line boundary adcba", "face_label reversed ac = inside"],
    lesson: "clockwise",
  },
  dual: {
    title: "Distance in the dual",
    words: "distances?|dual",
    meaning:
      "The dual has a vertex for each face. To cross an arc from the face L on its left to the face R on its right costs its capacity, and the way back is free. A face's distance is the least cost from the outer face.",
    sketch: "dual",
    marks: ["line boundary ab", "line added LR = capacity", "line added RL = free"],
    lesson: "clockwise",
  },
  reversal: {
    title: "Reversal",
    words: "reverse[ds]?|reversals?",
    meaning:
      "An arc hands some or all of its capacity to an arc the other way. This is done around whole cycles, so that no cut changes its capacity.",
    sketch: "round",
    marks: ["line reversed abcda = reversed"],
    lesson: "clockwise",
  },
  capacity: {
    title: "Capacity",
    words: "capacity|capacities",
    meaning: "The most flow that an arc can carry. It is 1 unless the graph says otherwise.",
    sketch: "round",
    marks: ["arc_label capacity sa ct = 5", "arc_label capacity abc = 2", "arc_label capacity cda = 1"],
    lesson: "clockwise",
  },
  flow: {
    title: "Maximum flow and minimum cut",
    words: "(?:maximum )?flows?|(?:minimum|no) cut(?! off)",
    meaning:
      "The maximum flow is the most that can travel from the source to the sink within the capacities. It equals the capacity of a minimum cut: a cheapest set of arcs that every such path must use one of.",
    sketch: "round",
    marks: ["band now ab", "line cut ab", "arc_label capacity sa ct bc = 5", "arc_label cut ab = cut: 2"],
    lesson: "flow",
  },
  residual: {
    title: "Residual capacity",
    words: "residual capacit(?:y|ies)",
    meaning:
      "How much more an arc can take: its capacity minus its flow. A path may also go against an arc. Its residual capacity in that direction is the flow that could be taken back.",
    sketch: "round",
    marks: ["band flow sabct", "line full abc", "arc_label capacity sa ct = 5−2=3", "arc_label full abc = 2−2=0"],
    lesson: "flow",
  },
  "two-trees": {
    title: "Primal tree and dual tree",
    words: "(?:primal|dual) trees?|two trees|dual (?:links?|loop)|pivots?",
    meaning:
      "The dual tree, drawn dashed, leads from the outer face to every other face. It crosses only full arcs from their left, and empty arcs from their right. The arcs that it does not cross form the primal tree, which holds the next path. A pivot swaps one arc between the two. When the dashed lines close a loop, it is a minimum cut.",
    sketch: "round",
    marks: ["line primal sabct cd", "arc_label primal bc = primal", "curve dual -1.7,0.9;0,0"],
    lesson: "flow",
  },
  leftmost: {
    title: "Leftmost path",
    words: "leftmost path with room",
    meaning:
      "Of all paths that can take more flow, the one that keeps furthest left on its way to the sink. Walking backwards from the sink, you find it by always turning right.",
    sketch: "strip",
    marks: ["line search apd = leftmost"],
    lesson: "flow",
  },
  degree: {
    title: "Degree",
    words: "degrees?",
    meaning: "The number of arcs at a vertex, in and out together. Degree reduction brings it down to three or less.",
    sketch: "busy",
    marks: ["badge added v = degree 4"],
    lesson: "degree",
  },
  ring: {
    title: "Ring",
    words: "rings?",
    meaning:
      "A small counterclockwise cycle that replaces a vertex, with one new vertex for each of its arcs. A simple path may pass a ring twice, as by w→a→b→x and later y→c→d→z.",
    sketch: "ring",
    marks: ["line added abcda", "band search wabx ycdz"],
    lesson: "degree",
  },
  "short-path": {
    title: "Short path",
    words: "short path",
    meaning:
      "A ring with one arc left out, for a vertex whose in-arcs all lie side by side. It collects them, and then hands out the out-arcs. Every way through takes b→c, so no verdict changes.",
    sketch: "path",
    marks: ["line added abcd", "band now bc"],
    lesson: "degree",
  },
  prepared: {
    title: "Prepared network",
    words: "prepared(?: network)?|preparation",
    meaning:
      "What the paper's algorithm runs on: your graph with its clockwise cycles reversed and its degrees reduced. It has the same maximum flow, but not always the same useless arcs.",
    sketch: "ring",
    marks: ["line added abcda = added"],
    lesson: "degree",
  },
  "right-first": {
    title: "Right-first and left-first search",
    words: "(?:right|left|depth)-first(?: search| walk)?|(?:right|left)most|keep(?:s|ing)? (?:right|left)",
    meaning:
      "Depth-first search that always tries the sharpest right turn first, as the traveller sees it. Left-first search is its mirror image.",
    sketch: "fork",
    marks: ["line search abr", "vertex_label search r = tried first", "vertex_label capacity l = tried next"],
    lesson: "strips",
  },
  floor: {
    title: "Floor",
    words: "floors?",
    meaning: "The path along the bottom of a strip, which lies on its left. A floor is known to be useful. It is drawn red.",
    sketch: "strip",
    marks: [...STRIP, "arc_label floor bc = floor"],
    lesson: "strips",
  },
  ceiling: {
    title: "Ceiling",
    words: "ceilings?",
    meaning: "The path along the top of a strip, from the start of its floor to the end. It is drawn blue.",
    sketch: "strip",
    marks: [...STRIP, "arc_label ceiling ap = ceiling"],
    lesson: "strips",
  },
  strip: {
    title: "Strip",
    words: "(?:up-|down-|topmost )?strips?",
    meaning:
      "The region between a floor and a ceiling. A component's topmost strip has no real ceiling, and reaches as far as the component does.",
    sketch: "strip",
    marks: ["region strip abcdpa", ...STRIP, "face_label capacity bcp = strip"],
    lesson: "strips",
  },
  slice: {
    title: "Slicing",
    words: "slic(?:e[ds]?|ing)(?: paths?)?",
    meaning:
      "A forward or up-cross path parts a strip in two. It is the ceiling of the down-strip, and part of the floor of the up-strip.",
    sketch: "forward",
    marks: ["region up-strip abxcdpa", "region strip bcxb", ...STRIP, "line search bxc", "face_label capacity xp = up-strip", "face_label capacity bcx = down-strip"],
    lesson: "strips",
  },
  "forward-path": {
    title: "Forward path",
    words: "forward paths?|detours?",
    meaning: "A detour that leaves the floor and rejoins it further on. It can stand in for the floor under it, so it is useful.",
    sketch: "forward",
    marks: [...STRIP, "line useful bxc", "face_label useful bcx = forward"],
    lesson: "strips",
  },
  "up-cross": {
    title: "Up-cross path",
    words: "up-cross paths?",
    meaning: "A path from the floor to an inner vertex of the ceiling. The ceiling leads on from there, so it is useful.",
    sketch: "upCross",
    marks: [...STRIP, "line useful bp = up-cross"],
    lesson: "strips",
  },
  link: {
    title: "Backward link",
    words: "(?:backward )?links?",
    meaning:
      "A link is a path through a strip that touches the floor and the ceiling only at its ends. A backward link ends earlier than it began, and is useless.",
    sketch: "backward",
    marks: [...STRIP, "line useless cxb", "face_label useless bcx = backward"],
    lesson: "strips",
  },
  minimal: {
    title: "Minimal strip",
    words: "minimal(?: strips?)?",
    meaning: "A strip that cannot be sliced again. Its floor and its ceiling are useful, and every arc inside it is useless.",
    sketch: "backward",
    marks: ["region minimal abcdpa", ...STRIP, "line useless cxb"],
    lesson: "strips",
  },
  boundary: {
    title: "Boundary Q",
    words: "boundary(?: Q)?|outline(?: Q)?|Q",
    meaning: "The outline of a component, which the paper calls Q. Once no cycle is clockwise, it is a single counterclockwise cycle.",
    sketch: "round",
    marks: ["line boundary abcda = Q"],
    lesson: "outside",
  },
  port: {
    title: "Entrance and exit",
    words: "entrances?|exits?",
    meaning: "An entrance is a vertex at which a path from the source first meets a component. An exit is one at which a path leaves it for the sink.",
    sketch: "round",
    marks: ["band component abcda", "badge port a = entrance", "badge port c = exit"],
    lesson: "outside",
  },
  q1: {
    title: "Q1 and Q2",
    words: "Q[12]",
    meaning:
      "The two parts of the boundary in the outside case. Q1 runs from the first entrance to the last exit, and is the floor. Q2 is the way back, and is useless.",
    sketch: "round",
    marks: ["line floor abc = Q1", "line useless cda = Q2"],
    lesson: "outside",
  },
  "outside-case": {
    title: "Outside case",
    words: "outside cases?",
    meaning: "A component that does not surround the source. Its entrances and its exits are all on its boundary.",
    sketch: "round",
    marks: ["region outer abcda", "line boundary abcda", "badge terminal s = outside"],
    lesson: "outside",
  },
  "inside-case": {
    title: "Inside case",
    words: "inside cases?",
    meaning: "A component that surrounds the source. Paths enter it from within, and may wind around the source on their way out.",
    sketch: "flipped",
    marks: ["region outer pcdqp", "line boundary pcdqp", "badge terminal s = inside"],
    lesson: "humps",
  },
  tree: {
    title: "The tree",
    words: "tree",
    meaning:
      "In the inside case, a new source and a tree of arcs to the entrances stand in for all that lies on the source's side. With one entrance, the tree is a single arc.",
    sketch: "tree",
    marks: ["line added sxa xc", "badge port ac = entrance"],
    lesson: "humps",
  },
  "lowest-floor": {
    title: "Lowest floor F*",
    words: "(?:lowest floor )?F\\*|lowest floor",
    meaning:
      "The floor of the inside case. It goes right-first from the source until it meets Q, and then along Q to the last exit. Apart from exits, arcs on its right only come in.",
    sketch: "hump",
    marks: ["line floor sabcdef", "vertex_label floor b = F*"],
    lesson: "humps",
  },
  "topmost-ceiling": {
    title: "Topmost ceiling U*",
    words: "(?:topmost ceiling )?U\\*|topmost ceiling",
    meaning:
      "The left-first path from the source to the end of F* that uses no arc on the right of F*. It takes every forward detour as wide as it can, and elsewhere runs along F*.",
    sketch: "hump",
    marks: [...PRIMARY, "arc_label ceiling bu = U*"],
    lesson: "humps",
  },
  hump: {
    title: "Hump",
    words: "humps?",
    meaning:
      "A strip between F* and U*, where U* leaves F* and comes back. Other strips are not humps. A path that goes over it leaves the floor beneath unused, and may land there later and get out by an exit, as at c and d.",
    sketch: "hump",
    marks: ["region hump bcdeub", ...PRIMARY, "badge port cd"],
    lesson: "humps",
  },
  "primary-strip": {
    title: "Primary strip",
    words: "primary strip",
    meaning: "F*, U* and all that lies between them: a chain of humps. It is sliced like any other strip.",
    sketch: "hump",
    marks: ["region strip bcdeub", ...PRIMARY],
    lesson: "humps",
  },
  "open-strip": {
    title: "Open strip",
    words: "open strip",
    meaning: "The part of an inside case that is not in the primary strip. It reaches from U*, around the source, to the right of F*.",
    sketch: "hump",
    marks: ["band now fpa pc", ...PRIMARY, "arc_label capacity pc = open strip"],
    lesson: "humps",
  },
  flipped: {
    title: "Flipped path",
    words: "(?:forward |backward )?flipped paths?",
    meaning:
      "A path that leaves F* on the left, goes around the source, and lands on the right. It is forward if it lands further on than it left, as from b to c, and backward if not.",
    sketch: "flipped",
    marks: ["line floor sabcd", "line search bqpc", "badge search bc"],
    lesson: "humps",
  },
  landing: {
    title: "Landing",
    words: "landings?|lands?",
    meaning: "A vertex at which an arc enters F* from the right. Flipped paths end there. Arriving from the left, where the ceiling is, is not landing.",
    sketch: "flipped",
    marks: ["band right-side sabcd", "line floor sabcd", "line last pa pc", "badge last ac = landing"],
    lesson: "humps",
  },
  position: {
    title: "Position",
    words: "positions?",
    meaning:
      "How far along F* a vertex lies, counted in arcs from the new source. The drawing shows position 3 as @3, so that it is not taken for a vertex's name.",
    sketch: "flipped",
    marks: LABELS,
    lesson: "labels",
  },
  first: {
    title: "The label first",
    words: "first(?= [=<>≥≤]| label)|(?<=label )first",
    meaning:
      "On an arc of the open strip: the earliest position at which a path can leave F*, and then reach this arc without touching F* again. A path that turns off the top of a hump left F* at the hump's start.",
    sketch: "flipped",
    marks: [...LABELS, "line first bqpc pa", "arc_label first qp = @2 | ?"],
    lesson: "labels",
  },
  last: {
    title: "The label last",
    words: "last(?= =| label)|(?<=[<>≥≤] |label )last",
    meaning: "On an arc of the open strip: the latest position at which a path from this arc can land on the right of F*, if it uses only arcs of the open strip.",
    sketch: "flipped",
    marks: [...LABELS, "line last bqpc dq", "arc_label last qp = @2 | @3"],
    lesson: "labels",
  },
  flood: {
    title: "Flood",
    words: "floods?",
    meaning:
      "A search that spreads one label over the open strip. It stops at F*, at U* and at arcs that have their label already, so each arc gets it once.",
    sketch: "flipped",
    marks: [...LABELS, "line first bqpc pa", "arc_label first qp pc = @2 | ?", "line first dq", "arc_label first dq = @4 | ?"],
    lesson: "labels",
  },
  "ceiling-arc": {
    title: "Ceiling arc",
    words: "ceiling arcs?",
    meaning: "An arc of the open strip that leads to no landing. It can only fall back onto U*, behind where it left, so it is useless.",
    sketch: "falling",
    marks: ["band ceiling sabcd", "line floor sabcd", "line useless ca = ceiling arc"],
    lesson: "labels",
  },
};
