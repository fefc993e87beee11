"""The paper's quadratic slicing (Section 5.3), run beside the linear one to count their work.

Both use the same right-first search. The quadratic one only forgets, after each slice, what it has
scanned and how far along the floor it had come.
"""

from collections import Counter
from collections.abc import Iterator

from .components import condense
from .decide import decide
from .network import Network
from .observer import Case, Observer, Search
from .search import search
from .state import CEILING, FLOOR, UNMARKED, Sieve

Strip = tuple[list[int], list[int]]
"""A floor and a ceiling. The dummy ceiling is empty."""


class ScanCounter(Observer):
    """How often the searches took each arc, and the minimal strips that came of it."""

    def __init__(self) -> None:
        self.scans = Counter[int]()
        self.strips: list[Strip] = []
        self.cycles: list[list[int]] = []
        self.floors: list[list[int]] = []
        """Those that slicing started from."""
        self._floor: list[int] = []

    def boundary(
        self, case: Case, cycle: list[int], entrances: list[int], exits: list[int]
    ) -> None:
        assert case == "outside"
        self.cycles.append(cycle)

    def floor(self, arcs: list[int]) -> None:
        self._floor = arcs

    def strip(self) -> None:
        self.floors.append(self._floor)

    def advance(self, search: Search, arc: int) -> None:
        self.scans[arc] += 1

    def finish(self, floor: Iterator[int], ceiling: Iterator[int], inner: list[int]) -> None:
        self.strips.append((list(floor), list(ceiling)))


def slice_both_ways(network: Network) -> tuple[ScanCounter, ScanCounter]:
    """The linear run and the quadratic one, on a network that has only outside cases."""
    linear, quadratic, plane = ScanCounter(), ScanCounter(), network.plane
    decide(network, linear)
    reasons = condense(plane.size, plane.tail, plane.head, network.source, network.sink).reasons
    sieve = Sieve(plane, reasons, quadratic)
    for cycle in linear.cycles:
        sieve.set_closed(cycle, True)
    waiting: list[Strip] = [(floor, []) for floor in reversed(linear.floors)]
    while waiting:
        floor, ceiling = waiting.pop()
        if path := _slicing_path(sieve, floor, ceiling):
            waiting += _split_strip(sieve, floor, ceiling, path)
        else:
            quadratic.strips.append((floor, ceiling))
    return linear, quadratic


def _slicing_path(sieve: Sieve, floor: list[int], ceiling: list[int]) -> list[int]:
    end = sieve.head[floor[-1]]
    sieve.mark_tails(ceiling, CEILING)
    sieve.mark_tails(floor, FLOOR)
    sieve.mark[end] = FLOOR
    path: list[int] = []
    scanned: list[int] = []
    for arc in floor:
        sieve.mark[sieve.tail[arc]] = UNMARKED
        leaving = sieve.left[sieve.tail[arc]]
        if not sieve.closed[leaving] and (
            path := search(sieve, leaving, "slice", scanned, sieve.observer)
        ):
            break
    sieve.set_closed(scanned, False)  # Here it forgets.
    sieve.mark_tails(floor + ceiling, UNMARKED)
    sieve.mark[end] = UNMARKED
    return path


def _split_strip(
    sieve: Sieve, floor: list[int], ceiling: list[int], path: list[int]
) -> list[Strip]:
    """Procedure 1: the up-strip and the down-strip."""
    u = [sieve.tail[arc] for arc in floor].index(sieve.tail[path[0]])
    landing, on_floor = sieve.head[path[-1]], [sieve.head[arc] for arc in floor]
    if landing in on_floor:
        v = on_floor.index(landing) + 1
        return [(floor[:u] + path + floor[v:], ceiling), (floor[u:v], path)]
    v = [sieve.head[arc] for arc in ceiling].index(landing) + 1
    return [(floor[:u] + path, ceiling[:v]), (floor[u:], path + ceiling[v:])]
