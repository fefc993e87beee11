"""The method for large components: decide an arc in a small network around it.

Keep some vertices, and let two hubs stand for all the others. Every arc that leaves the kept
vertices leads to both hubs, and every arc that enters them comes from both. Each half of a witness
can skip from where it first leaves to where it last returns, through a hub of its own. So an arc
that is useless in the small network is useless in the component.

A path in the small network proves nothing until real routes replace its hubs. If none are found,
the neighbourhood grows at the places where that path left it.
"""

from collections.abc import Callable, Iterator
from itertools import groupby

from . import sat
from .budget import Budget
from .component import DOWNSTREAM, NO_PATH, SINK, SOURCE, UPSTREAM, Component, Finding
from .forced import extend, force

FIRST_SIZE = 16

_HUBS = -3, -4
_NO_ARC = -1
"""Stands for the arc of the component behind an arc at a hub."""


class Neighbourhood:
    def __init__(self, component: Component, arc: int, is_possible: Callable[[int], bool]) -> None:
        """An arc is possible unless it is known to be useless."""
        self._component, self._arc, self._is_possible = component, arc, is_possible
        self._kept = dict.fromkeys(component.ends[arc])
        self._grow_at = list(self._kept)

    def decide(self, budget: Budget) -> Finding | None:
        """None if it takes the solver, which is missing. Out of steps, it can be resumed."""
        while True:
            while self._grow_at:
                self._grow(self._grow_at.pop(), budget)
            arcs = list(self.arcs())
            budget.spend(5 * len(arcs))
            small = Component(arcs, budget)
            arc = small.edges.index(self._arc)
            finding = force(small, arc, budget)
            if finding is None:
                if not sat.INSTALLED:
                    return None
                budget.spend(20 * len(arcs))
                finding = sat.Formula(small, list(range(len(arcs))), budget).decide(arc, budget)
            if not finding.path:
                return NO_PATH
            if witness := self._lift([small.edges[other] for other in finding.path], budget):
                return witness

    def arcs(self) -> Iterator[tuple[int, int, int]]:
        """The small network, as (arc of the component, tail, head)."""
        component, kept = self._component, self._kept
        inside = {SOURCE: UPSTREAM, SINK: DOWNSTREAM} | {vertex: vertex for vertex in kept}
        for vertex, name in inside.items():
            leaves = enters = False
            for other, arc in component.on.steps[vertex]:
                if self._is_possible(arc):
                    if other in inside:
                        yield arc, name, inside[other]
                    else:
                        leaves = True
            for other, arc in component.back.steps[vertex]:
                enters = enters or (other not in inside and self._is_possible(arc))
            for hub in _HUBS:
                if leaves:
                    yield _NO_ARC, name, hub
                if enters:
                    yield _NO_ARC, hub, name

    def _lift(self, path: list[int], budget: Budget) -> Finding | None:
        """A witness with the path's real start, middle and end. Failing that, plan to grow."""
        ends = self._component.ends
        pieces = [list(arcs) for real, arcs in groupby(path, lambda a: a != _NO_ARC) if real]
        middle = next(piece for piece in pieces if self._arc in piece)
        start = pieces[0] if path[0] != _NO_ARC and pieces[0] is not middle else []
        end = pieces[-1] if path[-1] != _NO_ARC and pieces[-1] is not middle else []
        witness = extend(self._component, middle, budget, start, end)
        if witness is None:
            self._grow_at = [ends[middle[0]][0], ends[middle[-1]][1]]
            # Most obstacles are near the arc, so the terminals wait until those are ruled out.
            if len(self._kept) > 4 * FIRST_SIZE:
                self._grow_at += [ends[start[-1]][1] if start else SOURCE]
                self._grow_at += [ends[end[0]][0] if end else SINK]
        return witness

    def _grow(self, start: int, budget: Budget) -> None:
        """Add the nearest vertices outside, whatever the arcs' directions."""
        component, kept = self._component, self._kept
        wanted = max(FIRST_SIZE, len(kept) // 8)
        queue = [start]
        for vertex in queue:
            for other, arc in component.on.steps[vertex] + component.back.steps[vertex]:
                if other not in kept and other not in (SOURCE, SINK) and self._is_possible(arc):
                    kept[other] = None
                    queue.append(other)
            if len(queue) > wanted:
                break
        budget.tick(5 * len(queue))
