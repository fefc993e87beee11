"""Section 7.3.1: where an open-strip arc's flipped paths can leave F*, and where they can land.

A flood stops at arcs that an earlier one has labelled, so each arc keeps its best label: the
earliest `first` and the latest `last`. F* and U* are closed by now, so no flood passes them.
"""

from .search import flood
from .state import Sieve


def label_first(sieve: Sieve, departures: list[tuple[int, int]]) -> None:
    """Label each arc with the earliest position at which a path to it can have left F*.

    `departures` are the arcs that leave U*, in order, each with its position. The paper uses a
    single left-first search instead, which can re-enter F* and so give labels that are too late.
    """
    for position, arc in departures:
        arcs = flood(sieve, arc, sieve.first, position, forwards=True)
        sieve.observer.label("first", position, arcs)


def label_last(sieve: Sieve, landings: list[tuple[int, int]]) -> None:
    """Label each arc with the latest position at which a path from it can land on F*.

    `landings` are the arcs that enter F* from the right, in order, each with its position. Unlike
    in the paper, arcs that enter from the left do not count, as they end no flipped path.
    """
    for position, arc in reversed(landings):
        arcs = flood(sieve, arc, sieve.last, position, forwards=False)
        sieve.observer.label("last", position, arcs)
