"""What the picture shows at each moment, for every renderer to draw as it is told.

Time is counted in ticks. A step with k search moves takes k + 1 of them: one after each move, and
one for the finished step. A frame is the marks that are alive at a tick, in their order.
"""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from .geometry import Curve

Box = tuple[float, float, float, float]
"""Least x and y, then greatest x and y."""

GraphName = Literal["input", "prepared"]
FigureName = Literal["given", "turned", "prepared"]

Kind = Literal[
    "line",  # Arcs. An arc is "plain" until a line mark styles it; the last one wins.
    "band",  # Arcs, with a wide stroke beneath them.
    "focus",  # Arcs. While there is such a mark, the arcs in none are dimmed.
    "region",  # Darts, in closed walks with the region on their left.
    "outside",  # The same, for the unbounded face.
    "badge",  # Vertices, with a ring around each and their names shown first.
    "named",  # Vertices that the sentence names. It draws nothing but their names.
    "arc_label",  # Arcs, with the text on each.
    "vertex_label",  # Vertices, with the text beside each.
    "face_label",  # No items, but the text at each of its spots.
    "curve",  # No items, but a line along each of its outlines. A single point is a dot.
    "area",  # No items, but a fill within its outlines.
]

Entry = Literal["grow", "grow_back", "fade", "part"]
"""Item by item, along the arcs or against them; from nothing; from the colour of a strip."""

Side = Literal["left", "right"]


class Mark(TypedDict):
    kind: Kind
    style: str
    """A row of STYLES in static/js/stage/styles.js."""
    items: list[int]
    start: int
    end: int
    """Alive while start <= tick < end."""
    legend: NotRequired[str]
    text: NotRequired[str]
    urgent: NotRequired[bool]
    """A label that is placed first, and may cover the drawing."""
    side: NotRequired[Side]
    """An arc label that names a region. It stands once, beside the first arc that has room."""
    enter: NotRequired[Entry]
    spots: NotRequired[list[tuple[float, float, float]]]
    """x, y and the distance to the face's boundary."""
    outlines: NotRequired[list[Curve]]
    thickness: NotRequired[float]
    """The share of its style's width that a band has."""
    on_request: NotRequired[bool]
    """Part of the flow chapter's two trees, which are drawn only if the reader asks for them."""
    lives: NotRequired[list[tuple[int, int]]]
    """A start and an end for each item, within the mark's own."""
    span: NotRequired[tuple[int, int]]
    """The items are this slice of `Scene.pool`."""


class MarkOptions(TypedDict, total=False):
    """The fields of a mark that can be given as it is added."""

    start: int
    end: int
    text: str
    urgent: bool
    side: Side
    enter: Entry
    lives: list[tuple[int, int]]


class Shot(TypedDict):
    """What holds throughout one step."""

    tick: int
    """That of the finished step. Move i has tick - moves + i."""
    moves: int
    figure: FigureName
    box: Box
    """What the camera frames."""
    caption: str
    folded: list[int]
    """Prepared vertices that still lie in the given vertex that they stem from."""
    move_words: list[tuple[str, str]]
    """For each move its sentence, and its reason as a key of `Scene.move_reasons`."""


class Scene(TypedDict):
    shots: list[Shot]
    marks: list[Mark]
    move_reasons: dict[str, str]
    pool: list[int]
    """Items that nested marks share, which keeps a scene linear in size. First come the arcs on
    the source's side, from the innermost inside case outwards. Then come the darts around the
    minimal strips as they are finished, so that any strip is a slice too."""
