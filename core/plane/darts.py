"""A plane graph as flat arrays of darts, and its faces.

Left, right and clockwise mean as seen on the screen. Arc `a` has two darts, one at each end,
each pointing away from its vertex. A dart's face is the one on its left:

                 face of dart 2a
    tail  2a ───────────────────────▶  2a + 1  head
               face of dart 2a + 1

So dart d belongs to arc `d // 2`, and its twin at the other end is `d ^ 1`.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from ..graph import Graph, Outer

Ints = NDArray[np.int32]
Mask = NDArray[np.bool_]
NONE = -1
_FEW = 250
"""Up to this size, plain Python is done before SciPy has checked its input."""

Index = TypeVar("Index", int, Ints)


def ints(values: object) -> Ints:
    return np.asarray(values, dtype=np.int32)


def where(mask: Mask) -> Ints:
    return ints(np.flatnonzero(mask))


def adjacency(size: int, tail: Ints, head: Ints) -> "csr_array[np.float64]":
    """A digraph in the form that SciPy's searches take."""
    return csr_array((np.ones(len(tail)), (tail, head)), shape=(size, size))


def parts(size: int, one_end: Ints, other_end: Ints) -> Ints:
    """The connected part of each vertex, numbered from 0."""
    if max(size, len(one_end)) > _FEW:
        return ints(connected_components(adjacency(size, one_end, other_end), directed=False)[1])
    # Union-find, in which the lowest vertex stands for its part, so the numbers are SciPy's.
    lower = list(range(size))
    for u, v in zip(one_end.tolist(), other_end.tolist(), strict=True):
        while lower[u] != u:
            u = lower[u]
        while lower[v] != v:
            v = lower[v]
        if u < v:
            lower[v] = u
        else:
            lower[u] = v
    part: list[int] = []
    numbers = count()
    for vertex, other in enumerate(lower):
        part.append(next(numbers) if other == vertex else part[other])
    return ints(part)


def tail_dart(arc: Index) -> Index:
    return 2 * arc


def head_dart(arc: Index) -> Index:
    return 2 * arc + 1


def is_outgoing(darts: Ints) -> Mask:
    """Whether each dart is at the tail of its arc, so that the arc leaves the dart's vertex."""
    return np.equal(darts % 2, 0)


def dart_of(outer: Outer) -> int:
    return 2 * outer.edge + (outer.side == "right")


def outer_of(dart: int) -> Outer:
    return Outer(dart // 2, "right" if dart % 2 else "left")


@dataclass(frozen=True)
class Plane:
    size: int
    """The number of vertices."""
    vertex: Ints
    """The vertex of each dart."""
    order: Ints
    """All darts, vertex by vertex, and counterclockwise around each."""

    @classmethod
    def of(cls, graph: Graph) -> "Plane":
        """The plane graph that `graph.rotation` describes."""
        assert graph.rotation is not None
        ends = chain.from_iterable((edge.tail, edge.head) for edge in graph.edges)
        vertex = np.fromiter(ends, np.int32)
        arc = np.fromiter(chain.from_iterable(graph.rotation), np.int32)
        around = np.repeat(np.arange(len(graph.vertices)), [len(row) for row in graph.rotation])
        # A loop's two darts share a vertex: the one listed second is its head.
        last_place = np.zeros(len(graph.edges), np.int32)
        np.maximum.at(last_place, arc, ints(np.arange(len(arc))))
        is_loop = vertex[2 * arc] == vertex[2 * arc + 1]
        is_head = np.where(
            is_loop, last_place[arc] == np.arange(len(arc)), vertex[2 * arc] != around
        )
        return cls(len(graph.vertices), vertex, ints(2 * arc + is_head))

    @property
    def tail(self) -> Ints:
        return self.vertex[0::2]

    @property
    def head(self) -> Ints:
        return self.vertex[1::2]

    @cached_property
    def degree(self) -> Ints:
        return ints(np.bincount(self.vertex, minlength=self.size))

    @cached_property
    def start(self) -> Ints:
        """Vertex v's darts are `order[start[v]:start[v + 1]]`."""
        return ints(np.concatenate(([0], np.cumsum(self.degree))))

    @cached_property
    def ccw(self) -> Ints:
        """The next dart counterclockwise around the same vertex."""
        following = np.arange(1, len(self.order) + 1, dtype=np.int32)
        used = self.degree > 0
        following[self.start[1:][used] - 1] = self.start[:-1][used]
        ccw = np.empty_like(self.order)
        ccw[self.order] = self.order[following]
        return ccw

    @cached_property
    def cw(self) -> Ints:
        cw = np.empty_like(self.order)
        cw[self.ccw] = np.arange(len(cw))
        return cw

    @cached_property
    def face(self) -> Ints:
        """The face of each dart. Each connected part has an outer face of its own."""
        darts = np.arange(len(self.order), dtype=np.int32)
        return parts(len(darts), darts, self.cw[darts ^ 1])

    @property
    def left_face(self) -> Ints:
        """The face on each arc's left."""
        return self.face[0::2]

    @property
    def right_face(self) -> Ints:
        return self.face[1::2]

    def around(self, vertex: int) -> Ints:
        return self.order[self.start[vertex] : self.start[vertex + 1]]

    def boundary(self, first: int) -> list[int]:
        """The darts of a dart's face, in order, walking with the face on the left."""
        darts = [first]
        while (dart := self.cw.item(darts[-1] ^ 1)) != first:
            darts.append(dart)
        return darts

    def rotation(self) -> list[list[int]]:
        """The embedding in the form of `Graph.rotation`."""
        arcs, start = (self.order // 2).tolist(), self.start.tolist()
        return [arcs[start[v] : start[v + 1]] for v in range(self.size)]

    def keeping(self, kept: Mask) -> "Plane":
        """The same vertices with only the kept arcs, renumbered in their order."""
        number = np.cumsum(kept, dtype=np.int32) - 1
        darts = self.order[kept[self.order // 2]]
        return Plane(
            self.size, self.vertex[np.repeat(kept, 2)], ints(2 * number[darts // 2] + darts % 2)
        )

    def is_plane(self) -> bool:
        """Whether the rotation can be drawn without crossings, by Euler's formula."""
        used = self.degree > 0
        part_count = len(np.unique(parts(self.size, self.tail, self.head)[used]))
        face_count = int(self.face.max(initial=NONE)) + 1
        return int(used.sum()) - len(self.tail) + face_count == 2 * part_count
