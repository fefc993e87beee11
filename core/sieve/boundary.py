"""Lemma 4: a component's boundary is a counterclockwise cycle Q, with all its exits outside."""

from typing import NamedTuple

from ..reasons import USEFUL
from .state import Sieve


class Boundary(NamedTuple):
    cycle: list[int]
    """Q, starting at an exit."""
    entrances: dict[int, int]
    """The useful arcs that enter Q from outside, by their place on it."""
    exits: dict[int, int]
    """The useful arcs that leave Q, by their place on it."""

    def last_exit_before(self, place: int) -> int:
        place -= 1
        while place not in self.exits:
            place -= 1
        return place


def find_boundary(sieve: Sieve, an_exit: int) -> Boundary:
    """Lemma 4: take an arc that leaves a component, and return the component's boundary cycle Q.

    The arcs into and out of the component must be decided already, and its own arcs not yet. A walk
    that always turns right then stays on Q. It finds no entrances in the inside case.
    """
    head, right, left, from_right = sieve.head, sieve.right, sieve.left, sieve.from_right
    closed, reason = sieve.closed, sieve.reason
    start = sieve.tail[an_exit]
    arc = left[start]
    cycle, entrances, exits = [arc], {}, {0: an_exit}
    while (vertex := head[arc]) != start:
        incoming = from_right[vertex]
        if incoming != arc and reason[incoming] in USEFUL:
            entrances[len(cycle)] = incoming
        arc = right[vertex]
        if closed[arc]:
            if reason[arc] in USEFUL:
                exits[len(cycle)] = arc
            arc = left[vertex]
        cycle.append(arc)
    return Boundary(cycle, entrances, exits)
