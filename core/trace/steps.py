"""How a trace groups its events into steps, and its steps into chapters."""

from typing import Literal

from typing_extensions import TypedDict

from ..result import Result
from .events import Event

ChapterKind = Literal[
    "given", "clockwise", "degree", "components", "outside", "primary_strip", "open_strip",
    "verdicts", "back", "max_flow",
]  # fmt: skip

# Each has a class in core/story. A kind with nothing to do has no step.
StepKind = Literal[
    "given", "not_planar", "set_aside",
    "outer_face", "potential", "reversal",
    "new_source", "paths", "rings", "prepared",
    "trim", "components", "between", "boundary", "verdicts",
    "q1", "q2",
    "strip", "forward", "up_cross", "backward", "finish",
    "tree", "floor", "ceiling", "humps",
    "open_strip", "first", "last", "ceiling_arcs", "open_components",
    "forward_flipped", "hump_exit", "backward_flipped", "cut_off",
    "answer", "differences", "reachability", "simplified", "flow",
    "flow_start", "circulation", "two_trees", "augment", "dual_loop", "cancel_cycles", "final_flow",
]  # fmt: skip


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
    """What happens, with this graph's names."""
    why: str
    lemma: str | None
    """Where the paper proves it, such as "Lemma 9"."""
    proof: str | None
    """The path of the page that states and proves the `lemma`, such as "/proofs/q2"."""
    idle: bool
    """Nothing happens in it, so the player passes over it."""
    key_step: bool
    """It is one of at most 40 steps that tell the run from the graph to the answer."""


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
