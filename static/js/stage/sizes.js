// The sizes that all styles share, in screen pixels. Those marked * grow with the pen.

export const SIZES = {
  /** The pen multiplies all line widths. It is 1 when a typical arc is this long, and stays within its bounds. */
  typicalArc: 66,
  thinnestPen: 0.4,
  thickestPen: 1.35,
  /** On a stage whose shorter side is longer than this, the thickest pen grows with it. */
  ordinarySide: 600,
  /** Type grows with the stage's shorter side. */
  typePerSide: 1 / 36,
  smallestType: 12,
  /** A name in its disc has the disc to set it off, so it may be smaller. */
  smallestName: 10,
  /** At a weight above 1, no text at all is smaller. */
  smallestPresented: 16,
  crowdedType: 16,
  largestType: 22,
  /** A character's width, as a share of the type size. Arrows, @, CJK and emoji take a whole one. */
  character: 0.6,
  /** A vertex's radius is this share of its room, up to this share of the type size. */
  radiusPerRoom: 0.27,
  radiusPerType: 0.95,
  /** To hold its name it may take more room, up to this share and this radius. */
  crampedPerRoom: 0.36,
  crampedPerRoomPresented: 0.4,
  crampedRadius: 10.5,
  /** A disc that holds no name * */
  dot: 3.6,
  smallestDot: 1,
  /** A figure with no more vertices than this shows them all, as dots at least this large. So does a named vertex. */
  fewVertices: 200,
  keptDot: 2,
  /** With a thinner pen than this, dots would bury the arcs between them. */
  dottedPen: 0.6,
  /** The strokes that mark one side of a path. */
  hatchLength: 10,
  hatchGap: 7,
  smallestTerminal: 8,
  /** Arrowheads * stand this far along their arc, clear of the crowd at its ends. */
  headAt: 0.56,
  headLength: 11,
  headWidth: 8.4,
  smallestHead: 4.5,
  /** From a vertex to its badge * */
  badgeGap: 3,
  /** A bend nearer than this to the one before is left out. */
  leastBend: 3,
  /** Around the box that the camera fits. */
  margin: 36,
  /** How near a pointer must come. */
  reach: 12,
};
