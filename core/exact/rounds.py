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
from .split import Split
from .task import OPEN, LargeTask, Rotation, Task
from .witnesses import Witnesses

LARGE = 200
"""From these many arcs on, a component gets dominators and neighbourhoods."""

_FIRST_EFFORT, _GROWTH = 40, 4


class Search:
    """Decides the OPEN edges of an answer, in place."""

    def __init__(
        self,
        answer: Answer,
        seconds: float = inf,
        steps: float = inf,
        progress: Callable[[int, int], None] | None = None,
        all_useful: bool = False,
    ) -> None:
        """`all_useful` says that only witnesses are to be expected, which spares the dominators."""
        self._answer, self._progress, self._all_useful = answer, progress, all_useful
        self._budget = Budget(seconds, steps, self._report)
        self._was_open = np.frombuffer(bytes(answer.reasons), np.uint8) == OPEN
        self._decided = len(answer.reasons) - int(self._was_open.sum())

    def run(self, digraph: Digraph, rotation: Rotation | None = None) -> None:
        """A plane graph's rotation spares the tests of planarity."""
        budget = self._budget
        with suppress(OutOfTime):
            split = Split(digraph, budget)
            for edge in budget.ticking(where(self._was_open & (split.reasons != 0)).data):
                self._settle(edge, Reason(split.reasons.item(edge)))
            self._witnesses = Witnesses(digraph, split.remains, self._answer.witnesses)
            components = split.components(where(self._was_open & (split.reasons == 0)), budget)
            effort = _FIRST_EFFORT
            begun = (self._begin(component, rotation) for component in components)
            tasks = [task for task in begun if self._round(task, effort)]
            while tasks:
                effort *= _GROWTH
                tasks = [task for task in tasks if self._round(task, effort)]
        self._report()

    def _begin(self, component: Component, rotation: Rotation | None) -> Task:
        if len(component.edges) >= LARGE:
            return LargeTask(
                component, self._answer.reasons, self._budget, rotation, self._all_useful
            )
        return Task(component, self._answer.reasons, self._budget)

    def _round(self, task: Task, effort: int) -> bool:
        """One turn for each open arc of a component. Returns whether any is still open."""
        component, budget = task.component, self._budget
        for arc, finding in task.begin_round():
            self._record(component, arc, finding)
        arcs = task.open_arcs()
        for method in task.methods():
            for arc in filter(task.is_open, budget.ticking(arcs)):
                tail, head = component.ends[arc]
                shortest = component.back.distance[tail] + component.on.distance[head]
                budget.steps = effort * (500 + shortest)
                with suppress(OutOfSteps):
                    if found := method(arc):
                        self._record(component, arc, found)
        arcs = list(filter(task.is_open, arcs))
        if arcs and not sat.INSTALLED and all(map(task.needs_solver, arcs)):
            self._answer.lacks_solver = True
            return False
        return bool(arcs)

    def _record(self, component: Component, arc: int, finding: Finding) -> None:
        if finding.reason is Reason.WITNESS:
            self._accept(component, finding)
        elif self._answer.reasons[component.edges[arc]] is OPEN:
            self._refute(component, arc, finding)

    def _accept(self, component: Component, finding: Finding) -> None:
        answer, reasons = self._answer, self._answer.reasons
        passage = list(map(component.edges.__getitem__, finding.path))
        index = self._witnesses.add(passage)
        answer.passages.append(array("i", passage))
        for edge in passage:
            if reasons[edge] is OPEN:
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
