"""How a trace groups its events into steps, and its steps into chapters."""

from typing import Literal

from typing_extensions import TypedDict

from ..result import Result
from .events import Event

ChapterKind = Literal[
    "given",
    "clockwise",
    "degree",
    "components",
    "outside",
    "primary_strip",
    "open_strip",
    "verdicts",
    "back",
]

# Beside each kind stand the events of such a step. A kind with nothing to do has no step.
StepKind = Literal[
    "given",  # none
    "not_planar",  # none; the closing chapter follows at once
    "set_aside",  # set_aside... dropped?
    "outer_face",  # outer_face
    "potential",  # potential..., for the faces at one distance
    "reversal",  # reversal...; also when there is nothing to reverse
    "new_source",  # new_source
    "paths",  # ring..., not closed
    "rings",  # ring..., closed
    "prepared",  # none
    "trim",  # verdict: unreachable, dead_end
    "components",  # component...
    "between",  # verdict: between_components
    "boundary",  # boundary
    "q1",  # floor, verdict: floor
    "q2",  # verdict: q2
    "tree",  # tree
    "floor",  # advance... floor, verdict: floor
    "ceiling",  # advance and retreat..., ceiling
    "humps",  # hump...
    "strip",  # strip
    "forward",  # advance..., slice, verdict: forward_path
    "up_cross",  # advance..., slice, verdict: up_cross_path
    "backward",  # advance and retreat...: a search that finds no slicing path
    "finish",  # finish, verdict: inside_strip if it has inner arcs
    "open_strip",  # open_strip
    "first",  # label
    "last",  # label
    "ceiling_arcs",  # verdict: ceiling_arc
    "open_components",  # component..., each with a parent
    "forward_flipped",  # verdict
    "hump_exit",  # verdict
    "backward_flipped",  # verdict
    "cut_off",  # verdict: cut_off_component
    "verdicts",  # none: all verdicts on the prepared network
    "answer",  # none, here and below: the closing chapter shows the result
    "differences",
    "reachability",
    "simplified",
    "flow",
]


class Step(TypedDict):
    key: str
    """Names the step by what it does, so that a stored link finds it if steps are renumbered."""
    kind: StepKind
    chapter: int
    component: int | None
    """The component at work."""
    start: int
    end: int
    """The step's events are `events[start:end]`."""
    text: str
    """One sentence on what happens, with this graph's names."""
    why: str
    lemma: str | None
    """Where the paper proves it, such as "Lemma 9"."""


class Chapter(TypedDict):
    kind: ChapterKind
    title: str
    start: int
    """Its first step."""
    component: int | None


class Trace(TypedDict):
    version: int
    events: list[Event]
    steps: list[Step]
    chapters: list[Chapter]


class TracedResult(Result):
    trace: Trace
