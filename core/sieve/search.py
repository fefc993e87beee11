"""Section 2.2: right-first and left-first search, and the flood that spreads a label."""

from ..plane.darts import NONE
from .observer import Observer, Search
from .state import Sieve, Table


def search(
    sieve: Sieve, arc: int, goal: Search, scanned: list[int], observer: Observer
) -> list[int]:
    """Section 2.2: the path from `arc` to a marked vertex, or an empty list if there is none.

    The search is left-first if its `goal` is the ceiling, and right-first otherwise. It closes
    every arc that it takes, so none is scanned twice. Those that lead nowhere are added to
    `scanned`.
    """
    head, mark, closed = sieve.head, sieve.mark, sieve.closed
    prefer, other = (sieve.left, sieve.right) if goal == "ceiling" else (sieve.right, sieve.left)
    path: list[int] = []
    while True:
        if closed[arc]:
            scanned.append(path.pop())
            observer.retreat(goal, scanned[-1])
            if not path:
                return path
        else:
            closed[arc] = True
            path.append(arc)
            observer.advance(goal, arc)
        vertex = head[path[-1]]
        if mark[vertex]:
            return path
        arc = prefer[vertex]
        if closed[arc]:
            arc = other[vertex]


def flood(sieve: Sieve, start: int, labels: Table, value: int, forwards: bool) -> list[int]:
    """Give `value` to the unlabelled open arcs that `start` leads to, or that lead to it."""
    end, one, other = (
        (sieve.head, sieve.right, sieve.left)
        if forwards
        else (sieve.tail, sieve.from_right, sieve.from_left)
    )
    closed = sieve.closed
    labels[start] = value
    arcs = [start]
    for arc in arcs:
        vertex = end[arc]
        for neighbour in one[vertex], other[vertex]:
            if not closed[neighbour] and labels[neighbour] == NONE:
                labels[neighbour] = value
                arcs.append(neighbour)
    return arcs
