"""The events of a trace. The API validates these very types with Pydantic.

An *edge* is an index into `input.edges`, and an *arc* an index into `prepared.edges`. The trees of
the inside cases number their arcs and vertices on from the prepared network's last. Dart 2i runs
along edge or arc i and dart 2i + 1 against it. Paths and cycles are listed in their order.
"""

from typing import Literal

# Pydantic needs this TypedDict before Python 3.12.
from typing_extensions import TypedDict

from ..flow.observer import Omission
from ..graph import Capacity
from ..sieve.observer import Case, LabelName, Link, Search

TRACE_VERSION = 1


class SetAside(TypedDict):
    """Edges that are useless at a glance, and take no part in preparation."""

    type: Literal["set_aside"]
    edges: list[int]
    reason: str


class OuterFace(TypedDict):
    """The face that acts as the outer one; `moved` when it is not the drawing's own."""

    type: Literal["outer_face"]
    boundary: list[int]
    """Darts of edges, with the face on their left."""
    moved: bool


class Potential(TypedDict):
    """A face's distance from the outer face in the dual."""

    type: Literal["potential"]
    boundary: list[int]
    """Darts of edges, with the face on their left."""
    distance: str
    """Exact, as it is shown: "2", "0.3", or "∞ + 1" behind an unbounded arc."""


class Reversal(TypedDict):
    """An edge that carries circulation, and is turned around in whole or in part."""

    type: Literal["reversal"]
    edge: int
    circulation: str
    kept: int | None
    """The arc that still runs the edge's way."""
    reverse: int


class Dropped(TypedDict):
    """Edges of capacity zero, and what only they join to the source: the network lacks them."""

    type: Literal["dropped"]
    edges: list[int]


class NewSource(TypedDict):
    """An added source, with its single arc."""

    type: Literal["new_source"]
    vertex: int
    arc: int


class Ring(TypedDict):
    """A given vertex becomes a counterclockwise ring or, when not `closed`, a path."""

    type: Literal["ring"]
    home: int
    """An index into `input.nodes`."""
    closed: bool
    vertices: list[int]
    arcs: list[int]


class Component(TypedDict):
    """A strongly connected component; one of an open strip has the inside case as its parent."""

    type: Literal["component"]
    component: int
    parent: int | None
    arcs: list[int]


class Boundary(TypedDict):
    """A component's boundary cycle Q and its case. Entrances and exits are arcs."""

    type: Literal["boundary"]
    component: int
    case: Case
    cycle: list[int]
    entrances: list[int]
    exits: list[int]


class TreeArc(TypedDict):
    arc: int
    tail: int
    head: int
    port: int | None
    """The entrance arc that a leaf stands for."""


class Tree(TypedDict):
    """The new source and the tree that replace the source's side.

    The first arc leaves the new source. Each fork sends its right arc to the next entrance
    counterclockwise and its left arc to the next fork; the last fork serves two entrances.
    """

    type: Literal["tree"]
    component: int
    face: list[int]
    """Darts of the face that holds the source, counterclockwise from the first entrance."""
    arcs: list[TreeArc]


class Move(TypedDict):
    """A search goes forward along an arc, or backs out of it."""

    type: Literal["advance", "retreat"]
    search: Search
    arc: int


class Path(TypedDict):
    """The lowest floor (Q1 or F*), or the topmost ceiling U*.

    Position p on the floor is the tail of `arcs[p]`; its end has position `len(arcs)`.
    """

    type: Literal["floor", "ceiling"]
    component: int
    arcs: list[int]


class Strip(TypedDict):
    """Slicing starts, on the whole strip above the component's lowest floor."""

    type: Literal["strip"]
    component: int
    strip: int


class Slice(TypedDict):
    """A path parts a strip in two. The down-strip is finished before the up-strip is begun."""

    type: Literal["slice"]
    strip: int
    link: Link
    path: list[int]
    down: int
    up: int


class Finish(TypedDict):
    """A strip is minimal. A component's topmost strip has the dummy ceiling, listed as empty."""

    type: Literal["finish"]
    strip: int
    floor: list[int]
    ceiling: list[int]
    inner: list[int]


class Hump(TypedDict):
    """A stretch where U* leaves F*, between two positions on F*."""

    type: Literal["hump"]
    component: int
    start: int
    end: int
    ceiling: list[int]
    last_exit: int | None
    """The position of the last exit under the hump."""


class OpenStrip(TypedDict):
    """The arcs of an inside case that lie outside its primary strip."""

    type: Literal["open_strip"]
    component: int
    arcs: list[int]


class Label(TypedDict):
    """One flood gives arcs a position on F*. They are listed breadth first."""

    type: Literal["label"]
    component: int
    label: LabelName
    position: int
    arcs: list[int]


class Decision(TypedDict):
    """Arcs get their verdict, once each."""

    type: Literal["verdict"]
    verdict: Literal["useful", "useless"]
    reason: str
    arcs: list[int]
    tree_arcs: list[int]


class FlowFaces(TypedDict):
    """The flow chapter begins, on the given graph without its useless edges."""

    type: Literal["flow_faces"]
    faces: list[list[int]]
    """Darts of edges, with the face on their left."""
    distances: list[str]
    outer: int
    """An index into `faces`."""
    moved: bool


class Circulation(TypedDict):
    """The flow around clockwise cycles, before the first push."""

    type: Literal["circulation"]
    edges: list[int]
    amounts: list[str]


class FlowTrees(TypedDict):
    """Darts of edges. A primal one points towards the sink, and a dual one has its child face on
    its right."""

    type: Literal["flow_trees"]
    primal: list[int]
    dual: list[int]


class Pivot(TypedDict):
    """The dart `full` moves to the dual tree, and `freed` takes its place in the primal tree."""

    type: Literal["pivot"]
    full: int
    freed: int


class Augment(TypedDict):
    """One positive push, along darts of edges from the source to the sink."""

    type: Literal["augment"]
    darts: list[int]
    amount: Capacity
    total: Capacity
    """What the sink receives afterwards."""
    full: list[int]
    """Those of the darts that can take no more."""


class DualLoop(TypedDict):
    """A minimum cut: the darts of edges that lead from the source's side to the sink's."""

    type: Literal["dual_loop"]
    darts: list[int]


class FlowCycle(TypedDict):
    """Flow that only went around a cycle is taken away."""

    type: Literal["flow_cycle"]
    edges: list[int]
    amount: str


class FlowOmitted(TypedDict):
    """Why the flow chapter has only its last picture."""

    type: Literal["flow_omitted"]
    reason: Omission


Event = (
    SetAside
    | OuterFace
    | Potential
    | Reversal
    | Dropped
    | NewSource
    | Ring
    | Component
    | Boundary
    | Tree
    | Move
    | Path
    | Strip
    | Slice
    | Finish
    | Hump
    | OpenStrip
    | Label
    | Decision
    | FlowFaces
    | Circulation
    | FlowTrees
    | Pivot
    | Augment
    | DualLoop
    | FlowCycle
    | FlowOmitted
)
