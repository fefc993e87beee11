r"""The arrays that all components share, so that none pays for the size of the whole network.

With degree three or less, a vertex is a fork, a merge or has one arc in and one out:

    left[v]   right[v]                  │
          \   /                         v
            v                         /   \
            │             from_left[v]     from_right[v]

Where a vertex has one arc going out or coming in, its left and its right are that same arc.
"""

from array import array
from collections.abc import Iterator, Sequence
from typing import TypeAlias

import numpy as np

from ..plane.darts import NONE, Ints, Mask, Plane, is_outgoing, where
from ..reasons import Reason
from .observer import Observer
from .trivial_arcs import Reasons

Table: TypeAlias = "array[int]"
"""Quicker to index from Python than NumPy's arrays, and a tenth of the size of a list."""

# Marks on vertices. A search stops at any marked vertex.
UNMARKED, FLOOR, CEILING, GOAL = range(4)


class Sieve:
    """The state of one run of `decide`. `reasons` holds what `condense` has already settled."""

    def __init__(self, plane: Plane, reasons: Reasons, observer: Observer) -> None:
        self.observer = observer
        self.cw = _table(plane.cw)
        # The trees of the inside cases are added in place: a vertex and two arcs per entrance.
        self.vertex_count, self.arc_count = plane.size, len(reasons)
        spare = int(np.count_nonzero(reasons == Reason.BETWEEN_COMPONENTS))
        vertices, arcs = self.vertex_count + spare, self.arc_count + 2 * spare

        self.tail = _table(plane.tail) + _blank(2 * spare)
        self.head = _table(plane.head) + _blank(2 * spare)
        live = where((reasons == 0) | (reasons == Reason.BETWEEN_COMPONENTS))
        self.right, self.left = _sides(vertices, live, plane.tail, ~is_outgoing(plane.cw[0::2]))
        self.from_right, self.from_left = _sides(
            vertices, live, plane.head, is_outgoing(plane.ccw[1::2])
        )

        self.reason = bytearray(reasons.tobytes()) + bytes(2 * spare)
        self.closed = bytearray((reasons != 0).tobytes()) + bytes(2 * spare)
        """No search or flood takes a closed arc. Deciding an arc closes it."""
        self.mark = bytearray(vertices)
        self.onward = _blank(vertices)
        """The paper's linked lists: the arc by which a floor or a ceiling leaves each vertex."""
        self.position = _blank(vertices)
        """Each vertex's place on F*."""
        self.first, self.last, self.open_component = _blank(arcs), _blank(arcs), _blank(arcs)

    def decide(self, arcs: Sequence[int], reason: Reason) -> None:
        reasons, closed = self.reason, self.closed
        for arc in arcs:
            reasons[arc] = reason
            closed[arc] = True
        self.observer.verdict(reason, arcs)

    def set_closed(self, arcs: Sequence[int], value: bool) -> None:
        closed = self.closed
        for arc in arcs:
            closed[arc] = value

    def mark_tails(self, arcs: Sequence[int], value: int) -> None:
        mark, tail = self.mark, self.tail
        for arc in arcs:
            mark[tail[arc]] = value

    def follow(self, arc: int, end: int) -> Iterator[int]:
        """A floor or a ceiling, from its first arc to its last vertex."""
        while arc != NONE:
            yield arc
            arc = NONE if self.head[arc] == end else self.onward[self.head[arc]]


def _blank(size: int) -> Table:
    return array("i", [NONE]) * size


def _table(values: Ints) -> Table:
    return array("i", values.tobytes())


def _sides(size: int, arcs: Ints, end: Ints, on_right: Mask) -> tuple[Table, Table]:
    """The right and the left one of the arcs that have the same vertex as their `end`."""
    right, left = np.zeros((2, size), np.int32)
    right[end[arcs]] = left[end[arcs]] = arcs
    rights, lefts = arcs[on_right[arcs]], arcs[~on_right[arcs]]
    right[end[rights]], left[end[lefts]] = rights, lefts
    return _table(right), _table(left)
