"""One strongly connected component, as a network of its own.

A simple path passes a component in one piece, and what leads to it shares no vertex with what
leads on from it. So all that is upstream can shrink to one source, and the rest to one sink.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ..reasons import Reason
from .budget import Budget

SOURCE, SINK = 0, 1
UPSTREAM, DOWNSTREAM = -1, -2
"""What stands for the given vertex at the tail of an entrance, and at the head of an exit."""

Steps = list[list[tuple[int, int]]]
"""For each vertex, the (vertex, arc) pairs that one step leads to."""


class Finding(NamedTuple):
    """What a method proved about an arc."""

    reason: Reason
    path: tuple[int, ...] = ()
    """With WITNESS: the arcs from SOURCE to SINK."""
    vertex: int = SOURCE
    """With FORCED_VERTEX: the vertex needed twice."""


NO_PATH = Finding(Reason.EXHAUSTIVE_SEARCH)


class Side(NamedTuple):
    """Where one half of a path is sought: back from the arc's tail, or on from its head."""

    goal: int
    steps: Steps
    distance: list[int]
    """From each vertex to the goal."""
    opposite: Steps
    """The steps of the other side, by which a search from the goal would come."""
    nearer: dict[int, tuple[int, int]]
    """For the vertices passed so far, a step that leads one closer to the goal."""


class Component:
    def __init__(self, arcs: Iterable[tuple[int, int, int]], budget: Budget) -> None:
        """Each arc is (edge, tail, head) in the given graph."""
        number = {UPSTREAM: SOURCE, DOWNSTREAM: SINK}
        self.edges: list[int] = []
        """The given edge behind each arc."""
        self.ends: list[tuple[int, int]] = []
        for edge, tail, head in budget.ticking(arcs):
            self.edges.append(edge)
            self.ends.append(
                (number.setdefault(tail, len(number)), number.setdefault(head, len(number)))
            )
        self.vertices = list(number)
        """The given vertex behind each vertex."""

        behind: Steps = [[] for _ in budget.ticking(number)]
        ahead: Steps = [[] for _ in budget.ticking(number)]
        for arc, (tail, head) in budget.ticking(enumerate(self.ends)):
            behind[head].append((tail, arc))
            ahead[tail].append((head, arc))
        self.back = Side(SOURCE, behind, _distances(SOURCE, ahead, budget), ahead, {})
        self.on = Side(SINK, ahead, _distances(SINK, behind, budget), behind, {})

    def witness(self, arcs: Iterable[int]) -> Finding:
        """A simple path from SOURCE to SINK among some arcs, which may form cycles as well."""
        among, came_by, queue = set(arcs), {}, [SOURCE]
        for vertex in queue:
            for other, arc in self.on.steps[vertex]:
                if arc in among and other not in came_by:
                    came_by[other] = arc
                    queue.append(other)
        return self.traced(came_by)

    def traced(self, came_by: dict[int, int]) -> Finding:
        """The path to SINK in a search tree from SOURCE."""
        path = [came_by[SINK]]
        while (tail := self.ends[path[-1]][0]) != SOURCE:
            path.append(came_by[tail])
        return Finding(Reason.WITNESS, tuple(reversed(path)))


def _distances(start: int, steps: Steps, budget: Budget) -> list[int]:
    distance = [-1] * len(steps)
    distance[start] = 0
    queue = [start]
    for vertex in queue:
        budget.tick(len(steps[vertex]))
        for other, _ in steps[vertex]:
            if distance[other] < 0:
                distance[other] = distance[vertex] + 1
                queue.append(other)
    return distance
