r"""Cut an inside case open along F*, which gives a plane graph in a frame.

┌─ 0 ── 1 ── 2 ── 3 ── 4 ── 5 ─┐   the copy of F*, with the arcs that land on its right
│        ↗       ↖             │
│       /   ╭────╮ \_________  │   the open strip
│      │    │    │           │ │
└─ 0 ── 1 ── 2 ── 3 ── 4 ── 5 ─┘   F*, with its humps
"""

from dataclasses import dataclass, field
from itertools import chain

from ...plane.darts import Plane, ints
from ...trace.events import Event, Finish, Hump, Slice, TreeArc


@dataclass
class InsideCase:
    """What a trace tells of a component that surrounds the source."""

    component: int
    arcs: list[int]
    tree: list[TreeArc] = field(default_factory=list)
    exits: list[int] = field(default_factory=list)
    floor: list[int] = field(default_factory=list)
    humps: list[Hump] = field(default_factory=list)
    slicing: list[Slice | Finish] = field(default_factory=list)


def inside_cases(events: list[Event]) -> list[InsideCase]:
    cases: list[InsideCase] = []
    arcs: dict[int, list[int]] = {}
    case: InsideCase | None = None
    for event in events:
        if event["type"] == "component":
            arcs[event["component"]] = event["arcs"]
        elif event["type"] == "boundary":
            case = None
            if event["case"] == "inside":
                case = InsideCase(
                    event["component"], arcs[event["component"]], exits=event["exits"]
                )
                cases.append(case)
        elif case is None:
            continue
        elif event["type"] == "tree":
            case.tree = event["arcs"]
        elif event["type"] == "floor":
            case.floor = event["arcs"]
        elif event["type"] == "hump":
            case.humps.append(event)
        elif event["type"] == "slice" or event["type"] == "finish":
            case.slicing.append(event)
    return cases


@dataclass(frozen=True)
class Cut:
    plane: Plane
    """Its vertices are those of F*, of the copy, and then the others. So are its arcs, and the
    right and the left side of the frame come last. Dart 1 lies on the outer face."""
    vertices: list[int]
    """The prepared vertex behind each vertex."""
    arcs: list[int]
    """The prepared arc behind each arc but the two sides."""


def cut_open(case: InsideCase, ends: dict[int, tuple[int, int]], rotation: list[list[int]]) -> Cut:
    """`ends` and `rotation` are those of the prepared network, and `ends` also has the tree."""
    floor, length = case.floor, len(case.floor)
    around = _rotation(case, ends, rotation)
    on_floor = [ends[floor[0]][0], *(ends[arc][1] for arc in floor)]
    vertices = [*on_floor, *on_floor, *sorted(around.keys() - on_floor)]
    arcs = [*floor, *floor, *sorted({*case.arcs, *(it["arc"] for it in case.tree)} - {*floor})]
    number = {arc: k for k, arc in enumerate(arcs) if k >= 2 * length}

    def darts(vertex: int) -> list[int]:
        return [2 * number[a] + (ends[a][1] == vertex) for a in around[vertex] if a in number]

    right_side, left_side = 2 * len(arcs), 2 * len(arcs) + 2
    below, above = [], []
    for position, vertex in enumerate(on_floor):
        # No degree is above three, so at most one arc meets F* here, on its left or on its right.
        turn, left, right = around[vertex], darts(vertex), []
        if position < length and turn[(turn.index(floor[position]) + 1) % len(turn)] not in number:
            left, right = [], left
        onward, back = 2 * position, 2 * position - 1
        first, last = position == 0, position == length
        below.append([right_side if last else onward, *left, left_side if first else back])
        onward, back = onward + 2 * length, back + 2 * length
        above.append([left_side + 1 if first else back, *right, right_side + 1 if last else onward])
    rows = below + above + [darts(vertex) for vertex in vertices[2 * length + 2 :]]
    vertex_of = {dart: vertex for vertex, row in enumerate(rows) for dart in row}
    at = ints([vertex_of[dart] for dart in range(len(vertex_of))])
    return Cut(Plane(len(rows), at, ints([*chain(*rows)])), vertices, arcs)


def _rotation(
    case: InsideCase, ends: dict[int, tuple[int, int]], rotation: list[list[int]]
) -> dict[int, list[int]]:
    """The arcs of the component and its tree around each of their vertices, counterclockwise."""
    stand_in = {arc: arc for arc in case.arcs}
    around: dict[int, list[int]] = {}
    # A tree lists the arc into a fork, then its right arc, then its left one.
    for branch in case.tree:
        around.setdefault(branch["tail"], []).append(branch["arc"])
        if branch["port"] is None:
            around[branch["head"]] = [branch["arc"]]
        else:
            stand_in[branch["port"]] = branch["arc"]
    for tail in {ends[arc][0] for arc in case.arcs}:
        around[tail] = [stand_in[arc] for arc in rotation[tail] if arc in stand_in]
    return around
