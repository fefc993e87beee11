"""A graph's drawing as arrays, in the picture's own units."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from ..graph import Graph
from ..plane.darts import Ints, Mask, ints, where
from ..plane.embed import Points
from .curves import Curves

SIDE = 1000.0
"""The longer side of every picture."""


def dart_vertices(graph: Graph) -> Ints:
    return np.fromiter(chain.from_iterable((e.tail, e.head) for e in graph.edges), np.int32)


def user_positions(graph: Graph) -> Points:
    numbers = chain.from_iterable(vertex.position or (0, 0) for vertex in graph.vertices)
    return np.fromiter(numbers, np.float64).view(np.complex128)


@dataclass(frozen=True)
class Frame:
    """The map from the user's coordinates to the picture's."""

    corner: complex
    extent: float
    squeeze: float
    """What x is multiplied by: the latitude's cosine on a map, else 1."""

    @classmethod
    def around(cls, points: Points, geographic: bool) -> "Frame":
        if len(points) == 0:
            return cls(0, 1, 1)
        # Halves, because the distance between two finite numbers need not be finite.
        x, y = points.real / 2, points.imag / 2
        squeeze = max(float(np.cos(np.radians(y.min() + y.max()))), 0.05) if geographic else 1.0
        extent = float(max(np.ptp(x) * squeeze, np.ptp(y))) or SIDE / 2
        return cls(complex(x.min(), y.min()), extent, squeeze)

    def to_picture(self, points: Points) -> Points:
        moved = points / 2 - self.corner
        x, y = moved.real * self.squeeze / self.extent, moved.imag / self.extent
        return np.asarray((x + 1j * y) * SIDE, complex)

    def to_user(self, points: Points) -> Points:
        moved = (points.real / self.squeeze + 1j * points.imag) / SIDE * self.extent
        return np.asarray((moved + self.corner) * 2, complex)

    @property
    def tolerance(self) -> float:
        """Things that are closer than this in the picture touch, for all that floats can tell."""
        return SIDE * min(1e-12 + 4e-16 * abs(self.corner) / self.extent, 1e-6)


@dataclass(frozen=True)
class Sketch:
    positions: Points
    vertex: Ints
    """The vertex of each dart."""
    curves: Curves
    frame: Frame

    @classmethod
    def of(cls, graph: Graph) -> "Sketch":
        positions, vertex = user_positions(graph), dart_vertices(graph)
        numbers = chain.from_iterable(chain.from_iterable(edge.points for edge in graph.edges))
        bends = np.fromiter(numbers, np.float64).view(np.complex128)
        counts = ints([len(edge.points) + 2 for edge in graph.edges])
        curves = Curves(np.zeros(counts.sum(), complex), counts)
        curves.points[np.delete(curves.segments, curves.first - np.arange(len(counts)))] = bends
        curves.points[curves.first] = positions[vertex[0::2]]
        curves.points[curves.last] = positions[vertex[1::2]]
        frame = Frame.around(np.append(positions, bends), graph.geographic)
        curves = Curves(frame.to_picture(curves.points), counts).without_repeats()
        return cls(frame.to_picture(positions), vertex, curves, frame)

    @property
    def tail(self) -> Ints:
        return self.vertex[0::2]

    @property
    def head(self) -> Ints:
        return self.vertex[1::2]

    @cached_property
    def proper(self) -> Mask:
        """The edges that are not loops."""
        return np.not_equal(self.tail, self.head)

    @cached_property
    def bundle(self) -> Ints:
        """For each edge, the first edge that takes the very same way, in either direction."""
        low, high = np.minimum(self.tail, self.head), np.maximum(self.tail, self.head)
        ends = low.astype(np.int64) * len(self.positions) + high
        _, first, group, size = np.unique(
            ends, return_index=True, return_inverse=True, return_counts=True
        )
        bundle = ints(first[group])
        has_bends = np.bincount(group, self.curves.counts > 2) > 0
        doubtful = where((has_bends & (size > 1))[group])
        ways = self.curves.take(doubtful, (self.tail > self.head)[doubtful])
        seen: dict[tuple[int, bytes], int] = {}
        for index, edge in enumerate(doubtful.tolist()):
            bundle[edge] = seen.setdefault((ends.item(edge), ways[index].tobytes()), edge)
        return bundle

    @cached_property
    def representatives(self) -> Ints:
        """One edge of each bundle, loops apart."""
        return where((self.bundle == np.arange(len(self.bundle))) & self.proper)
