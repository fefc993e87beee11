"""Section 7.3: humps, the pieces of the primary strip where U* and F* run apart."""

from typing import NamedTuple

from ..plane.darts import NONE
from .state import Sieve


class Hump(NamedTuple):
    start: int
    end: int
    """Positions on F*."""
    ceiling: list[int]
    last_exit: int | None
    """The position of the last exit between the two."""


def find_humps(sieve: Sieve, floor: list[int], ceiling: list[int], exits: list[int]) -> list[Hump]:
    """Section 7.3: the humps between F* and U*, in order. `exits` are the component's exit arcs."""
    head, position = sieve.head, sieve.position
    exit_positions = {position[sieve.tail[arc]] for arc in exits}
    humps, start, left_floor = [], 0, 0
    for index, arc in enumerate(ceiling):
        end = position[head[arc]]
        if end == NONE:
            continue
        if arc != floor[start]:
            last_exit = max(exit_positions.intersection(range(start, end)), default=None)
            humps.append(Hump(start, end, ceiling[left_floor : index + 1], last_exit))
        start, left_floor = end, index + 1
    sieve.observer.humps(humps)
    return humps


def escapes(humps: list[Hump]) -> set[int]:
    """Lemma 15: the positions on F* where a backward flipped path may land and still get out.

    The path has passed over the hump on U*, so the hump's floor is free as far as its last exit.
    """
    return {position for hump in humps for position in range(hump.start + 1, hump.last_exit or 0)}
