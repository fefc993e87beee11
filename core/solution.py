"""All that one run finds out about a graph, before it is described in JSON or in words."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from .exact.answer import Answer
from .exact.decide import SOLVER_MISSING
from .graph import Capacity, Graph
from .layout.drawing import Drawing
from .notes import Note
from .reasons import Reason, Verdict
from .result import Comparison, Reduction
from .scene.figures import Placement
from .sieve.network import Network
from .sieve.prepare import Prepared


@dataclass(frozen=True)
class Solution:
    drawing: Drawing
    reduction: Reduction
    prepared: Prepared | None
    """None if the graph is not planar."""
    decided: bytes
    """The reason for each prepared arc."""
    answer: Answer
    comparison: Comparison
    max_flow: Capacity
    flows: list[Capacity]
    """What each edge carries. Empty when the flow is unbounded."""

    @property
    def graph(self) -> Graph:
        return self.drawing.graph

    @property
    def network(self) -> Network | None:
        return self.prepared.network if self.prepared else None

    @cached_property
    def placement(self) -> Placement:
        return Placement(self.graph, self.network)

    @property
    def notes(self) -> list[Note]:
        return self.graph.notes + [SOLVER_MISSING] * self.answer.lacks_solver

    def sentence(self, reason: Reason) -> str:
        if reason is Reason.OUT_OF_TIME and self.answer.lacks_solver:
            return SOLVER_MISSING.text
        return reason.sentence


def count_verdicts(reasons: Iterable[int]) -> Counter[Verdict]:
    packed, counts = bytes(reasons), Counter[Verdict]()
    for reason in Reason:
        counts[reason.verdict] += packed.count(reason)
    return counts
