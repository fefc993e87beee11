"""Why an arc got its verdict. Each reason implies one verdict."""

from enum import IntEnum, auto
from typing import Literal

Verdict = Literal["useful", "useless", "undecided"]


class Reason(IntEnum):
    """Small numbers, so that a run keeps one byte an arc. Zero is left for "not yet known"."""

    # Set aside before preparation.
    LOOP = auto()
    INTO_SOURCE = auto()
    OUT_OF_SINK = auto()
    DISCONNECTED = auto()
    # The paper's algorithm.
    UNREACHABLE = auto()
    DEAD_END = auto()
    BETWEEN_COMPONENTS = auto()
    FLOOR = auto()
    Q2 = auto()
    FORWARD_PATH = auto()
    UP_CROSS_PATH = auto()
    INSIDE_STRIP = auto()
    CEILING_ARC = auto()
    FORWARD_FLIPPED = auto()
    HUMP_EXIT = auto()
    BACKWARD_FLIPPED = auto()
    CUT_OFF_COMPONENT = auto()
    # The exact answer for the graph as given.
    WITNESS = auto()
    FORCED_VERTEX = auto()
    EXHAUSTIVE_SEARCH = auto()
    NOT_SEARCHED = auto()
    OUT_OF_TIME = auto()

    @property
    def code(self) -> str:
        """The name in results and traces."""
        return self.name.lower()

    @property
    def verdict(self) -> Verdict:
        return _MEANINGS[self][0]

    @property
    def sentence(self) -> str:
        return _MEANINGS[self][1]


_MEANINGS: dict[Reason, tuple[Verdict, str]] = {
    Reason.LOOP: ("useless", "The arc is a loop, so a path that takes it visits its vertex twice."),
    Reason.INTO_SOURCE: (
        "useless",
        "The arc returns to the source, which every path has already visited.",
    ),
    Reason.OUT_OF_SINK: ("useless", "The arc leaves the sink, where every path has to stop."),
    Reason.DISCONNECTED: (
        "useless",
        "The arc lies in a part of the graph that is not joined to the source.",
    ),
    Reason.UNREACHABLE: ("useless", "No path from the source reaches the arc."),
    Reason.DEAD_END: ("useless", "No path leads from the arc to the sink."),
    Reason.BETWEEN_COMPONENTS: (
        "useful",
        "The arc lies on the way from the source to the sink, and on no cycle.",
    ),
    Reason.FLOOR: (
        "useful",
        "The arc lies on a floor, a path that crosses its component from an entrance to an exit.",
    ),
    Reason.Q2: (
        "useless",
        "The arc only leads back, so a path that takes it has to repeat a vertex.",
    ),
    Reason.FORWARD_PATH: (
        "useful",
        "The arc lies on a detour that leaves a useful path and rejoins it further on.",
    ),
    Reason.UP_CROSS_PATH: (
        "useful",
        "The arc lies on a path that climbs from one useful path, the floor, to another, the "
        "ceiling.",
    ),
    Reason.INSIDE_STRIP: (
        "useless",
        "The arc can only be used by going backwards, and then a path is walled in by itself.",
    ),
    Reason.CEILING_ARC: (
        "useless",
        "The arc only leads back to an earlier part of the route, where a path is walled in by "
        "itself.",
    ),
    Reason.FORWARD_FLIPPED: (
        "useful",
        "A path through the arc can go around the source and land on the floor further on than it"
        " left.",
    ),
    Reason.HUMP_EXIT: (
        "useful",
        "A path through the arc goes around the source and lands behind where it left the floor, "
        "but on an unused stretch with an exit.",
    ),
    Reason.BACKWARD_FLIPPED: (
        "useless",
        "A path through the arc goes around the source, comes out behind itself, and cannot get "
        "to the sink from there.",
    ),
    Reason.CUT_OFF_COMPONENT: (
        "useless",
        "The arc lies in a group of cycles that no path can both enter and leave by useful arcs.",
    ),
    Reason.WITNESS: ("useful", "A search found a path through the arc that repeats no vertex."),
    Reason.FORCED_VERTEX: (
        "useless",
        "Every path through the arc would have to visit one particular vertex twice.",
    ),
    Reason.EXHAUSTIVE_SEARCH: (
        "useless",
        "An exhaustive search showed that every path through the arc repeats a vertex.",
    ),
    Reason.NOT_SEARCHED: (
        "undecided",
        "The paper's algorithm does not answer for the arc, and the exact search has not been run.",
    ),
    Reason.OUT_OF_TIME: (
        "undecided",
        "The exact search ran out of time before it could decide the arc.",
    ),
}

USEFUL = frozenset(reason for reason in Reason if reason.verdict == "useful")
