"""Long, winding witnesses. In a huge component there is no time for a short one for each arc."""

from collections.abc import Callable, Iterator
from random import Random

from .budget import Budget
from .component import SINK, SOURCE, Component, Finding

_STEPS_PER_ARC = 400
"""A witness is a miss if it costs more than this for each arc that it decides."""
_STEPS_TO_STORE = 20
_MISSES = 3


def long_witnesses(
    component: Component, is_open: Callable[[int], bool], budget: Budget
) -> Iterator[Finding]:
    """Random depth-first searches that prefer open arcs, for as long as they pay."""
    random, ahead = Random(0).random, component.on.steps
    misses = 0
    while misses < _MISSES:
        came_by: dict[int, int] = {}
        stack, steps = [(0.0, SOURCE, -1)], 0
        while SINK not in came_by:
            _, vertex, arc = stack.pop()
            if vertex not in came_by:
                came_by[vertex] = arc
                onward = []
                for other, arc in ahead[vertex]:
                    if other not in came_by:
                        onward.append((is_open(arc) + random(), other, arc))
                onward.sort()
                stack += onward
                steps += 1 + len(ahead[vertex])
                budget.tick(1 + len(ahead[vertex]))
        witness = component.traced(came_by)
        cost = steps + _STEPS_TO_STORE * len(witness.path)
        misses = 0 if cost <= _STEPS_PER_ARC * sum(map(is_open, witness.path)) else misses + 1
        if not misses:
            yield witness
