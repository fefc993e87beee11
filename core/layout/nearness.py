"""Which segments are near each other, and how near."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ..plane.darts import Ints, Mask, ints, where
from ..plane.embed import Floats, Points
from .curves import Curves, columns, unit
from .sketch import SIDE, Sketch
from .slanted import slanted_pairs

_PAIRS_AT_ONCE = 200_000
_CROWDED = 40
"""With more pairs than this for each segment, upright boxes are the wrong tool."""


def foot(point: Points | complex, a: Points, b: Points) -> Floats:
    """How far along the segment from a to b the point is nearest, from 0 to 1."""
    along = b - a
    square = along.real**2 + along.imag**2
    return np.clip(((point - a) * along.conj()).real / np.maximum(square, 1e-300), 0, 1)


def distance(point: Points | complex, a: Points, b: Points) -> Floats:
    return np.abs(point - a - foot(point, a, b) * (b - a))


def gap(a: Points, b: Points, c: Points, d: Points) -> Floats:
    """The distance between the segments ab and cd, given that they do not cross."""
    one_way = np.minimum(distance(a, c, d), distance(b, c, d))
    return np.minimum(one_way, np.minimum(distance(c, a, b), distance(d, a, b)))


def touch(a: Points, b: Points, c: Points, d: Points, tolerance: float) -> Mask:
    """Whether the segments ab and cd cross, or come within the tolerance."""
    crossed = _parts(a, b, c, d, tolerance) & _parts(c, d, a, b, tolerance)
    return crossed | (gap(a, b, c, d) <= tolerance)


def _parts(a: Points, b: Points, c: Points, d: Points, tolerance: float) -> Mask:
    """Whether c and d lie clearly on opposite sides of the line through a and b."""
    heading = unit(b - a).conj()
    one, other = ((c - a) * heading).imag, ((d - a) * heading).imag
    return (np.minimum(one, other) < -tolerance / 2) & (np.maximum(one, other) > tolerance / 2)


def near_pairs(
    a: Points, b: Points, reach: Floats | float, c: Points, d: Points, more: Floats | float = 0
) -> Iterator[tuple[Ints, Ints]]:
    """Batches of pairs (i, j), with all where ab[i] is within reach[i] + more[j] of cd[j]."""
    if len(a) == 0 or len(c) == 0:
        return
    tree = shapely.STRtree(np.asarray(shapely.linestrings(_box_diagonals(c, d, more))))
    diagonals = _box_diagonals(a, b, reach)
    done, found, size = 0, 0, max(_PAIRS_AT_ONCE // len(c), 16)
    while done < len(a):
        if found > _PAIRS_AT_ONCE + _CROWDED * (done + len(c) // 8):
            reach, more = np.broadcast_to(reach, len(a))[done:], np.broadcast_to(more, len(c))
            for i, j in slanted_pairs(a[done:], b[done:], reach, c, d, more):
                yield i + done, j
            return
        i, j = tree.query(shapely.linestrings(diagonals[done : done + size]))
        yield ints(i + done), ints(j)
        done, found = done + size, found + len(i)
        size = max(min(4 * size, size * _PAIRS_AT_ONCE // (len(i) + 1), 4096), 1)


def _box_diagonals(a: Points, b: Points, margin: Floats | float) -> Floats:
    low, high = np.minimum(columns(a), columns(b)), np.maximum(columns(a), columns(b))
    margin = np.reshape(margin, (-1, 1))
    return np.stack((low - margin, high + margin), axis=1)


@dataclass(frozen=True)
class Segments:
    """A drawing's segments: one set for each bundle, and one of length zero for a lone vertex."""

    curves: Curves
    """The curves of the bundles' representatives, whose segments come first."""
    a: Points
    b: Points
    joint_a: Ints
    """A number for the vertex or bend at `a`, which only adjacent segments share."""
    joint_b: Ints

    @classmethod
    def of(cls, sketch: Sketch) -> "Segments":
        curves, size = sketch.curves.take(sketch.representatives), len(sketch.positions)
        joint = ints(size + np.arange(len(curves.points)))
        joint[curves.first] = sketch.tail[sketch.representatives]
        joint[curves.last] = sketch.head[sketch.representatives]
        lone = where(np.bincount(joint, minlength=size)[:size] == 0)
        begins, spots = curves.segments, sketch.positions[lone]
        return cls(
            curves,
            np.append(curves.points[begins], spots),
            np.append(curves.points[begins + 1], spots),
            np.append(joint[begins], lone),
            np.append(joint[begins + 1], lone),
        )

    def meetings(self, i: Ints, j: Ints) -> tuple[Mask, Mask]:
        """Whether segment i shares a joint with segment j at its end a, and at its end b."""
        at_a, at_b = self.joint_a[i], self.joint_b[i]
        other_a, other_b = self.joint_a[j], self.joint_b[j]
        return (at_a == other_a) | (at_a == other_b), (at_b == other_a) | (at_b == other_b)


def nearest(points: Points, rank: int) -> Floats:
    """Each point's distance to its nearest other point, or for a higher rank a farther one."""
    from scipy.spatial import KDTree

    return np.ravel(KDTree(columns(points)).query(columns(points), k=[rank + 1])[0])


def nearest_vertex(positions: Points) -> Floats:
    """Each vertex's distance to the nearest one that is not in the very same place."""
    spots, spot = np.unique(positions, return_inverse=True)
    if len(spots) < 2:
        return np.full(len(positions), SIDE / 2)
    return nearest(spots, 1)[spot]


def room(positions: Points, vertex: Ints, curves: Curves) -> Floats:
    """The radius of the disc around each vertex that holds only its own curves, heading out."""
    free = nearest_vertex(positions)
    a, b = curves.points[curves.segments], curves.points[curves.segments + 1]
    owner = curves.owner[curves.segments]
    tail, head = vertex[2 * owner], vertex[2 * owner + 1]
    for v, s in near_pairs(positions, positions, free, a, b):
        along = foot(positions[v], a[s], b[s])
        heads_out = ((tail[s] == v) & (along == 0)) | ((head[s] == v) & (along > 1 - 1e-9))
        away = np.abs(positions[v] - a[s] - along * (b[s] - a[s]))
        np.minimum.at(free, v[~heads_out], away[~heads_out])
    return free
