"""The method for everything else: a path whose colour changes on one arc only, as a formula."""

from collections.abc import Iterator
from importlib.util import find_spec
from itertools import count, pairwise

from .budget import Budget
from .component import NO_PATH, SINK, SOURCE, Component, Finding

INSTALLED = find_spec("pysat") is not None
"""PySAT has no wheel for Windows on ARM, so it is imported only where it is used."""

_STEPS_PER_PROPAGATION = 2
_PROPAGATIONS_PER_CALL = 30_000


class Formula:
    """One formula serves all arcs of a component, so what the solver learns is kept."""

    def __init__(self, component: Component, arcs: list[int], budget: Budget) -> None:
        from pysat.solvers import Minisat22

        self._component = component
        self._fresh = count(1)
        self._used = dict(zip(arcs, self._fresh, strict=False))
        self._changes = dict(zip(arcs, self._fresh, strict=False))
        self._late = [next(self._fresh) for _ in component.vertices]
        self._solver = Minisat22()
        for clause in budget.ticking(self._clauses()):
            self._solver.add_clause(clause)

    def decide(self, arc: int, budget: Budget) -> Finding:
        solver, found = self._solver, None
        # Short calls, to read the clock in between, but each long enough to assign everything.
        propagations = _PROPAGATIONS_PER_CALL + 2 * solver.nof_vars()
        while found is None:
            before = solver.accum_stats()["propagations"]
            solver.prop_budget(propagations)
            # Told to expect an interrupt, PySAT lets other threads run and leaves Ctrl-C to Python.
            found = solver.solve_limited([self._changes[arc]], expect_interrupt=True)
            steps = _STEPS_PER_PROPAGATION * (solver.accum_stats()["propagations"] - before)
            (budget.spend if found is None else budget.tick)(steps)
        if not found:
            solver.add_clause([-self._used[arc]])
            return NO_PATH
        model = solver.get_model()
        return self._component.witness(a for a, used in self._used.items() if model[used - 1] > 0)

    def _clauses(self) -> Iterator[list[int]]:
        component, late = self._component, self._late
        yield [-late[SOURCE]]
        yield [late[SINK]]
        for arc, used in self._used.items():
            tail, head = component.ends[arc]
            changes = self._changes[arc]
            yield from ([-changes, used], [-changes, -late[tail]], [-changes, late[head]])
            yield [-used, -late[tail], late[head]]
            yield [-used, late[tail], -late[head], changes]
        yield from self._at_most_one(list(self._changes.values()))

        # A vertex on the path has one arc in and one arc out. Cycles beside the path do no harm.
        for vertex in range(len(late)):
            passed = next(self._fresh)
            if vertex in (SOURCE, SINK):
                yield [passed]
            for side in component.back, component.on:
                if vertex != side.goal:
                    arcs = [self._used[a] for _, a in side.steps[vertex] if a in self._used]
                    yield [-passed, *arcs]
                    yield from ([-used, passed] for used in arcs)
                    yield from self._at_most_one(arcs)

    def _at_most_one(self, literals: list[int]) -> Iterator[list[int]]:
        """A ladder, since PySAT's own encodings cannot be interrupted."""
        earlier = literals[0] if literals else 0
        for previous, literal in pairwise(literals):
            if previous != earlier:
                so_far = next(self._fresh)
                yield from ([-earlier, so_far], [-previous, so_far])
                earlier = so_far
            yield [-earlier, -literal]
