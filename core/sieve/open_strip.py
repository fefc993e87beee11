"""Sections 7.3, 7.4 and 7.6: the verdicts in the open strip, from `first` and `last`."""

from ..plane.darts import NONE
from ..reasons import USEFUL, Reason
from .boundary import find_boundary
from .observer import SILENT
from .outside import outside_case
from .search import flood, search
from .state import Sieve


def decide_open_strip(sieve: Sieve, arcs: list[int], escapes: set[int]) -> None:
    """Decide all `arcs` of an open strip, which must have their labels `first` and `last`.

    An arc without `last` is useless (Lemma 18). An arc on no cycle is useful if a flipped path
    through it goes forward (Lemma 14), or lands at one of the positions in `escapes` (Lemma 15).
    The arcs on cycles form components, which are decided as outside cases (Lemma 16).
    """
    first, last = sieve.first, sieve.last
    flipped = [arc for arc in arcs if last[arc] != NONE]
    if len(flipped) < len(arcs):
        sieve.decide([arc for arc in arcs if last[arc] == NONE], Reason.CEILING_ARC)
    acyclic, components = _open_components(sieve, flipped)
    sieve.observer.components(components)

    forward, escaping, backward = [], [], []
    for arc in acyclic:
        if first[arc] < last[arc]:  # The paper prints this inequality the wrong way round.
            forward.append(arc)
        elif last[arc] in escapes:
            escaping.append(arc)
        else:
            backward.append(arc)
    sieve.decide(forward, Reason.FORWARD_FLIPPED)
    sieve.decide(escaping, Reason.HUMP_EXIT)
    sieve.decide(backward, Reason.BACKWARD_FLIPPED)

    for component in components:
        _decide_component(sieve, component)


def _decide_component(sieve: Sieve, arcs: list[int]) -> None:
    """Lemma 16: an outside case whose entrances and exits are only the useful arcs."""
    sieve.observer.begin_component(arcs)
    head, right, reason = sieve.head, sieve.right, sieve.reason
    an_exit = next((right[head[arc]] for arc in arcs if reason[right[head[arc]]] in USEFUL), None)
    if an_exit is not None and (boundary := find_boundary(sieve, an_exit)).entrances:
        outside_case(sieve, arcs, boundary)
    else:
        sieve.decide(arcs, Reason.CUT_OFF_COMPONENT)


def _open_components(sieve: Sieve, arcs: list[int]) -> tuple[list[int], list[list[int]]]:
    """The arcs on no cycle, and the strongly connected components, by Kosaraju's two passes.

    A library would need a matrix for each inside case, which costs more than a small case does.
    """
    tail, from_left, from_right = sieve.tail, sieve.from_left, sieve.from_right
    if all(from_left[tail[arc]] == from_right[tail[arc]] for arc in arcs):
        return arcs, []  # A cycle could only be entered at a merge.
    closed, labels = sieve.closed, sieve.open_component
    finished: list[int] = []
    for arc in arcs:
        if not closed[arc]:
            search(sieve, arc, "slice", finished, SILENT)  # No vertex is marked, so it scans all.
    sieve.set_closed(arcs, False)
    acyclic, components = [], []
    for arc in reversed(finished):
        if labels[arc] == NONE:
            component = flood(sieve, arc, labels, arc, forwards=False)
            if len(component) > 1:
                components.append(component)
            else:
                acyclic.append(arc)
    return acyclic, components
