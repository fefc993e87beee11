"""Section 3: what plain searches settle, and the strongly connected components that remain."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse.csgraph import breadth_first_order, connected_components

from ..plane.darts import NONE, Ints, adjacency, ints, where
from ..reasons import Reason
from .trivial_arcs import Reasons


@dataclass(frozen=True)
class Condensation:
    reasons: Reasons
    """Known for every arc but those of the components between the source and the sink."""
    component: Ints
    """Each vertex's component."""
    rank: Ints
    """Each vertex's place in a breadth-first search from the source, or NONE."""


def condense(size: int, tail: Ints, head: Ints, source: int, sink: int) -> Condensation:
    """Section 3: find the components of any digraph, and decide the arcs outside them.

    An arc is useless if the source does not reach it, or if it does not reach the sink. Any other
    arc that lies on no cycle is useful.
    """
    graph = adjacency(size, tail, head)
    reached = breadth_first_order(graph, source, return_predecessors=False)
    rank = np.full(size, NONE, np.int32)
    rank[reached] = np.arange(len(reached))
    reaches_sink = np.zeros(size, bool)
    reaches_sink[breadth_first_order(graph.T, sink, return_predecessors=False)] = True
    component = ints(connected_components(graph, connection="strong")[1])

    reasons = np.zeros(len(tail), np.uint8)
    reasons[component[tail] != component[head]] = Reason.BETWEEN_COMPONENTS
    reasons[~reaches_sink[head]] = Reason.DEAD_END
    reasons[rank[tail] == NONE] = Reason.UNREACHABLE
    return Condensation(reasons, component, rank)


class Components:
    """The undecided components, those nearest to the source first."""

    def __init__(self, tail: Ints, head: Ints, condensation: Condensation) -> None:
        component, reasons = condensation.component, condensation.reasons
        nearest = np.full(len(component), len(component), np.int32)
        np.minimum.at(nearest, component, condensation.rank)
        arcs = where(reasons == 0)
        arcs = arcs[np.argsort(nearest[component[tail[arcs]]], kind="stable")]
        starts = where(np.diff(component[tail[arcs]], prepend=NONE) != 0)
        in_order = component[tail[arcs[starts]]]
        between = where(reasons == Reason.BETWEEN_COMPONENTS)

        def first_arc_at(end: Ints) -> Ints:
            lowest = np.full(len(component), len(tail), np.int32)
            np.minimum.at(lowest, component[end[between]], between)
            return lowest[in_order]

        self._arcs, self._bounds = arcs.data, ints(np.append(starts, len(arcs))).data
        self.an_entrance = first_arc_at(head).data
        self.an_exit = first_arc_at(tail).data

    def __iter__(self) -> Iterator[memoryview]:
        """Each component's arcs."""
        return (self._arcs[start:end] for start, end in pairwise(self._bounds))
