"""Give every open arc its share of steps, and then again with more."""

from array import array
from collections.abc import Callable
from contextlib import suppress
from math import inf

import numpy as np

from ..plane.darts import where
from ..reasons import Reason
from . import sat
from .answer import Answer
from .budget import Budget, OutOfSteps, OutOfTime
from .component import Component, Finding
from .digraph import Digraph
from .dominators import needing_a_vertex_twice
from .forced import force, reroute
from .long_witnesses import long_witnesses
from .planar import Embedding, embed
from .sat import Formula
from .split import Split
from .witnesses import Witnesses

OPEN = Reason.OUT_OF_TIME
"""The reason of an edge that is waiting for a verdict, and that it keeps if none comes."""

LARGE, HUGE = 200, 10_000
"""From these many arcs on, a component gets a pass for dominators, and then long witnesses."""

_FIRST_EFFORT, _GROWTH = 40, 4


class Search:
    """Decides the OPEN edges of an answer, in place."""

    def __init__(
        self,
        answer: Answer,
        seconds: float = inf,
        steps: float = inf,
        progress: Callable[[int, int], None] | None = None,
    ) -> None:
        self._answer, self._progress = answer, progress
        self._budget = Budget(seconds, steps, self._report)
        self._was_open = np.frombuffer(bytes(answer.reasons), np.uint8) == OPEN
        self._decided = len(answer.reasons) - int(self._was_open.sum())

    def run(self, digraph: Digraph) -> None:
        budget = self._budget
        with suppress(OutOfTime):
            split = Split(digraph, budget)
            for edge in budget.ticking(where(self._was_open & (split.reasons != 0)).data):
                self._settle(edge, Reason(split.reasons.item(edge)))
            self._witnesses = Witnesses(digraph, split.remains, self._answer.witnesses)
            components = split.components(where(self._was_open & (split.reasons == 0)), budget)
            effort = _FIRST_EFFORT
            tasks = [task for task in map(self._begin, components) if self._round(task, effort)]
            while tasks:
                effort *= _GROWTH
                tasks = [task for task in tasks if self._round(task, effort)]
        self._report()

    def _begin(self, component: Component) -> "_Task":
        def is_open(arc: int) -> bool:
            return reasons[edges[arc]] is OPEN

        reasons, edges = self._answer.reasons, component.edges
        if len(edges) >= LARGE:
            for arc, finding in needing_a_vertex_twice(component, self._budget):
                if is_open(arc):
                    self._refute(component, arc, finding)
        if len(edges) >= HUGE:
            for finding in long_witnesses(component, is_open, self._budget):
                self._accept(component, finding)
        return _Task(component)

    def _round(self, task: "_Task", effort: int) -> bool:
        """One attempt at each open arc of a component. Returns whether any is still open."""
        component, reasons, budget = task.component, self._answer.reasons, self._budget
        task.choose_method(reasons, budget)
        for arc, edge in budget.ticking(enumerate(component.edges)):
            if reasons[edge] is OPEN:
                tail, head = component.ends[arc]
                shortest = component.back.distance[tail] + component.on.distance[head]
                budget.steps = effort * (500 + shortest)
                with suppress(OutOfSteps):
                    finding = task.attempt(arc, budget)
                    if finding and finding.reason is Reason.WITNESS:
                        self._accept(component, finding)
                    elif finding:
                        self._refute(component, arc, finding)
        if not sat.INSTALLED and task.only_hard_arcs_are_open(reasons):
            self._answer.lacks_solver |= any(reasons[edge] is OPEN for edge in component.edges)
            return False
        return any(reasons[edge] is OPEN for edge in component.edges)

    def _accept(self, component: Component, finding: Finding) -> None:
        answer = self._answer
        passage = [component.edges[arc] for arc in finding.path]
        index = self._witnesses.add(passage)
        answer.passages.append(array("i", passage))
        for edge in passage:
            if answer.reasons[edge] is OPEN:
                answer.witness_of[edge] = index
                self._settle(edge, Reason.WITNESS)
        self._budget.tick(len(passage) + len(answer.witnesses[index]["edges"]))

    def _refute(self, component: Component, arc: int, finding: Finding) -> None:
        edge = component.edges[arc]
        if finding.reason is Reason.FORCED_VERTEX:
            self._answer.needed_twice[edge] = component.vertices[finding.vertex]
        self._settle(edge, finding.reason)

    def _settle(self, edge: int, reason: Reason) -> None:
        self._answer.reasons[edge] = reason
        self._decided += 1

    def _report(self) -> None:
        if self._progress:
            self._progress(self._decided, len(self._answer.reasons))


class _Task:
    """A component, with the arcs that were too hard for the quick method."""

    def __init__(self, component: Component) -> None:
        self.component = component
        self._hard: set[int] = set()
        self._method: Embedding | Formula | None = None
        self._passing: dict[int, tuple[int, ...]] = {}
        """For a vertex, the latest witness of a hard arc that passes it."""

    def choose_method(self, reasons: list[Reason], budget: Budget) -> None:
        """A component may become planar as it loses its useless arcs, so each round asks again."""
        if sat.INSTALLED and self._hard and not isinstance(self._method, Embedding):
            edges = budget.ticking(enumerate(self.component.edges))
            arcs = [arc for arc, edge in edges if reasons[edge].verdict != "useless"]
            self._method = (
                embed(self.component, arcs, budget)
                or self._method
                or Formula(self.component, arcs, budget)
            )

    def only_hard_arcs_are_open(self, reasons: list[Reason]) -> bool:
        edges = enumerate(self.component.edges)
        return all(arc in self._hard for arc, edge in edges if reasons[edge] is OPEN)

    def attempt(self, arc: int, budget: Budget) -> Finding | None:
        if self._method and arc in self._hard:
            return self._attempt_hard(self._method, arc, budget)
        finding = force(self.component, arc, budget)
        if finding is None:
            self._hard.add(arc)
        return finding

    def _attempt_hard(self, method: Embedding | Formula, arc: int, budget: Budget) -> Finding:
        """Hard arcs come in groups, and the way that one has found often serves its neighbours."""
        ends = self.component.ends
        paths = (self._passing[end] for end in ends[arc] if end in self._passing)
        rerouted = (reroute(self.component, arc, path, budget) for path in paths)
        finding = next(filter(None, rerouted), None) or method.decide(arc, budget)
        self._passing.update((ends[other][1], finding.path) for other in finding.path)
        return finding
