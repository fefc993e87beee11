"""The JSON that a run returns. The API validates these very types with Pydantic."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from .graph import Capacity, Point
from .reasons import Verdict

RESULT_VERSION = 1

Reduction = Literal["lean", "paper"]


class OuterJson(TypedDict):
    edge: int
    side: Literal["left", "right"]


class Attributes(TypedDict):
    source: str | int
    sink: str | int
    outer: NotRequired[OuterJson]
    geographic: NotRequired[bool]


class Node(TypedDict):
    id: str | int
    label: str
    short_name: NotRequired[str]
    """What narration and drawings call it, if its label is long or not its own."""
    x: float
    y: float
    rotation: NotRequired[list[int]]


class PreparedNode(Node):
    home: int
    """The index in `input.nodes` of the vertex that it stems from."""


class DecidedEdge(TypedDict):
    source: str | int
    target: str | int
    capacity: Capacity
    points: NotRequired[list[Point]]
    label: NotRequired[str]
    verdict: Verdict
    reason: str


class InputEdge(DecidedEdge):
    flow: NotRequired[Capacity]
    """Its share of one maximum flow that has no cycle. Absent when the maximum is unbounded."""
    witness: NotRequired[int]
    """With the reason `witness`: an index into `witnesses`."""
    vertex: NotRequired[int]
    """With the reason `forced_vertex`: the index in `input.nodes` of the vertex needed twice."""


class PreparedEdge(DecidedEdge):
    origin: int | None
    reversed: bool


class InputGraph(TypedDict):
    directed: bool
    multigraph: bool
    graph: Attributes
    nodes: list[Node]
    edges: list[InputEdge]


class PreparedGraph(TypedDict):
    directed: bool
    multigraph: bool
    graph: Attributes
    nodes: list[PreparedNode]
    edges: list[PreparedEdge]


class Obstruction(TypedDict):
    """A subdivision that proves that the graph is not planar."""

    kind: Literal["K5", "K3,3"]
    edges: list[int]
    vertices: list[int]
    """Its five or six branch vertices."""


class DrawingFacts(TypedDict):
    computed: bool
    """The coordinates are not the user's own."""
    sink_inside: bool
    """A face at the sink acts as the outer one; `redraw` would put it outside."""
    obstruction: Obstruction | None


class Witness(TypedDict):
    """A simple s,t-path, as a detour from an earlier one so that many long paths stay small.

    It is the first `before` edges of witness `base`, then `edges`, then the last `after` of `base`.
    """

    base: int | None
    before: int
    edges: list[int]
    after: int


class Difference(TypedDict):
    """An edge whose true verdict is not that of its arc in the prepared network."""

    edge: int
    prepared: Verdict
    cause: Literal["reversal", "ring", "zero_capacity", "untraced"]
    """`untraced` is a reversal or a ring: the search that tells them apart ran out of steps."""
    edges: list[int]
    """The reversed cycle, or the dropped edge, to blame."""
    vertices: list[int]
    """The given vertices to blame, which became rings."""


class Comparison(TypedDict):
    """What the closing chapter shows."""

    differences: list[Difference]
    reachability_keeps: list[int]
    """Useless edges whose tail the source reaches and whose head reaches the sink."""
    simplified_flow: Capacity
    """The maximum flow without the useless edges."""
    min_cut: list[int]
    """The edges of a minimum cut of the simplified network."""


class CodedNote(TypedDict):
    """One of the `warnings`, with a code that stays the same when its wording changes."""

    code: str
    text: str


class Result(TypedDict):
    version: int
    input: InputGraph
    prepared: PreparedGraph | None
    max_flow: Capacity
    warnings: list[str]
    notes: list[CodedNote]
    reduction: Reduction
    drawing: DrawingFacts
    reasons: dict[str, str]
    """A sentence for each reason that occurs."""
    witnesses: list[Witness]
    comparison: Comparison
