"""Which methods an arc meets, and in which order."""

from collections.abc import Callable, Iterator, Sequence

from ..reasons import Reason
from . import sat
from .budget import Budget
from .component import NO_PATH, Component, Finding
from .dominators import NeededTwice
from .forced import extend, force, reroute
from .long_witnesses import long_witnesses
from .neighbourhood import Neighbourhood
from .planar import Embedding, embed, inherit
from .sat import Formula

OPEN = Reason.OUT_OF_TIME
"""The reason of an edge that is waiting for a verdict, and that it keeps if none comes."""

HUGE = 2_000
"""From these many arcs on, long witnesses pay, and `force` on the whole component does not."""

Rotation = Sequence[Sequence[int]]
Method = Callable[[int], Finding | None]


class Task:
    """A component, with the arcs that were too hard for the quick method."""

    def __init__(self, component: Component, reasons: list[Reason], budget: Budget) -> None:
        self.component, self._reasons, self._budget = component, reasons, budget
        self._hard: set[int] = set()
        self._method: Embedding | Formula | None = None
        self._not_planar_with = 0
        """How many arcs were possible when the test of planarity last failed."""
        self._passing: dict[int, tuple[int, ...]] = {}
        """For a vertex, the latest witness of a hard arc that passes it."""

    def is_open(self, arc: int) -> bool:
        return self._reasons[self.component.edges[arc]] is OPEN

    def open_arcs(self) -> list[int]:
        reasons, edges = self._reasons, self._budget.ticking(self.component.edges)
        return [arc for arc, edge in enumerate(edges) if reasons[edge] is OPEN]

    def is_possible(self, arc: int) -> bool:
        reason = self._reasons[self.component.edges[arc]]
        return reason is Reason.WITNESS or reason.verdict != "useless"

    def begin_round(self) -> Iterator[tuple[int, Finding]]:
        """Prepare the methods, and tell what is found for many arcs at once."""
        if self._hard:
            self._choose_method(or_formula=True)
        return iter(())

    def methods(self) -> list[Method]:
        """Each is tried on all open arcs before the next, so the cheap ones come first."""
        return [self._quick, self._whole]

    def needs_solver(self, arc: int) -> bool:
        """Whether all methods that work without the SAT solver have given up."""
        return arc in self._hard

    def _is_hard(self, arc: int) -> bool:
        """The quick method gives the better reasons, so the others wait until it has given up."""
        return arc in self._hard

    def _choose_method(self, or_formula: bool) -> None:
        """A component may become planar as it loses its useless arcs, so each round asks again."""
        if isinstance(self._method, Embedding) or not sat.INSTALLED:
            return
        component, budget = self.component, self._budget
        arcs = list(filter(self.is_possible, budget.ticking(range(len(component.edges)))))
        if len(arcs) != self._not_planar_with:
            self._not_planar_with = len(arcs)
            self._method = embed(component, arcs, budget) or self._method
        if or_formula and not self._method:
            self._method = Formula(component, arcs, budget)

    def _quick(self, arc: int) -> Finding | None:
        if arc in self._hard:
            return None
        finding = force(self.component, arc, self._budget)
        if finding is None:
            self._hard.add(arc)
        return finding

    def _whole(self, arc: int) -> Finding | None:
        if self._method is None or not sat.INSTALLED or not self._is_hard(arc):
            return None
        return self._remember(self._rerouted(arc) or self._method.decide(arc, self._budget))

    def _rerouted(self, arc: int) -> Finding | None:
        """Hard arcs come in groups, and the way that one has found often serves its neighbours."""
        paths = (self._passing[end] for end in self.component.ends[arc] if end in self._passing)
        rerouted = (reroute(self.component, arc, path, self._budget) for path in paths)
        return next(filter(None, rerouted), None)

    def _remember(self, finding: Finding) -> Finding:
        ends = self.component.ends
        self._passing.update((ends[other][1], finding.path) for other in finding.path)
        return finding


class LargeTask(Task):
    """A component so large that a complete method for the whole of it is the last resort."""

    def __init__(
        self,
        component: Component,
        reasons: list[Reason],
        budget: Budget,
        rotation: Rotation | None,
        all_useful: bool,
    ) -> None:
        super().__init__(component, reasons, budget)
        self._rotation = rotation
        self._needed_twice = None if all_useful else NeededTwice(component, budget)
        self._neighbourhoods: dict[int, Neighbourhood] = {}
        self._unsolved: set[int] = set()
        self._rounds = 0

    def begin_round(self) -> Iterator[tuple[int, Finding]]:
        component, budget = self.component, self._budget
        self._rounds += 1
        earlier = self._method
        if self._rounds == 1:
            if self._needed_twice:
                yield from self._needed_twice.in_one_pass(budget)
            if len(self.open_arcs()) >= HUGE:
                for finding in long_witnesses(component, self.is_open, budget):
                    yield finding.path[0], finding
            if self._rotation is not None:
                self._method = inherit(component, self._rotation, budget)
        else:
            self._choose_method(or_formula=self._rounds > 2)
        if self._method is not earlier and isinstance(self._method, Embedding):
            for tail, head in self._method.backwards_on_a_rim(budget):
                for other, arc in component.on.steps[tail]:
                    if other == head and self.is_open(arc):
                        yield arc, self._forced_vertex(arc) or NO_PATH

    def methods(self) -> list[Method]:
        if self._rounds == 1 or not self._method:
            return [self._quick, self._nearby]
        if isinstance(self._method, Embedding):
            return [self._quick, self._whole, self._nearby]
        return [self._quick, self._nearby, self._whole]

    def _quick(self, arc: int) -> Finding | None:
        """Every arc with a vertex that is needed twice ends here, since that is the best reason."""
        if arc in self._hard:
            return None
        finding = self._forced_vertex(arc)
        if finding is None and len(self.component.edges) < HUGE:
            return super()._quick(arc)
        finding = finding or extend(self.component, [arc], self._budget)
        if finding is None:
            self._hard.add(arc)
        return finding

    def _forced_vertex(self, arc: int) -> Finding | None:
        return self._needed_twice.of(arc, self._budget) if self._needed_twice else None

    def needs_solver(self, arc: int) -> bool:
        return arc in self._unsolved

    def _is_hard(self, arc: int) -> bool:
        """Here the quick method has given its reason before it can run out of steps."""
        return True

    def _nearby(self, arc: int) -> Finding | None:
        if arc not in self._neighbourhoods:
            self._neighbourhoods[arc] = Neighbourhood(self.component, arc, self.is_possible)
        finding = self._rerouted(arc) or self._neighbourhoods[arc].decide(self._budget)
        if finding is None:
            self._unsolved.add(arc)
            return None
        del self._neighbourhoods[arc]
        return self._remember(finding)
