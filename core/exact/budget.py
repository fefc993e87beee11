"""Time for the whole search, and steps for one attempt at one arc."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from math import inf
from time import monotonic
from typing import TypeVar

T = TypeVar("T")

_STEPS_PER_CHECK = 1000
_SECONDS_PER_REPORT = 0.25


class OutOfTime(Exception):
    """The whole search must stop."""


class OutOfSteps(Exception):
    """This arc must wait for the next round."""


class Budget:
    """A step is about a microsecond. Only steps steer the search, so it is deterministic."""

    def __init__(self, seconds: float, steps: float, report: Callable[[], None]) -> None:
        self.steps: float = inf
        """What the current attempt has left."""
        self._report = report
        self._next_report = monotonic()
        self._deadline = self._next_report + seconds
        self._until_check = 0
        self._after_check = steps
        """With `_until_check`, the steps that the whole search has left."""

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise OutOfSteps
        self.tick(steps)

    def tick(self, steps: int) -> None:
        """Check the clock during work that no single arc should pay for."""
        self._until_check -= steps
        if self._until_check > 0:
            return
        self._after_check -= _STEPS_PER_CHECK - self._until_check
        self._until_check = _STEPS_PER_CHECK
        now = monotonic()
        if now >= self._deadline or self._after_check < 0:
            raise OutOfTime
        if now >= self._next_report:
            self._next_report = now + _SECONDS_PER_REPORT
            self._report()

    def ticking(self, items: Iterable[T]) -> Iterator[T]:
        """Each item costs a tick. The items are read ahead, so they must not change meanwhile."""
        rest = iter(items)
        while block := list(islice(rest, _STEPS_PER_CHECK)):
            self.tick(len(block))
            yield from block
