"""Find where a drawing is not plane. Touching and overlapping count as crossing.

Edges that take the very same way between the same two vertices do not count, since they are fanned
out later. Nor do loops.
"""

from collections.abc import Iterator

import numpy as np

from ..plane.darts import NONE, Ints, Mask, ints, where
from ..plane.embed import Points
from .curves import unit
from .nearness import Segments, distance, near_pairs, touch
from .sketch import Sketch
from .sweep import swept_pairs

_HIGH_DEGREE = 64
"""A vertex of this degree or more."""
_WORTH_A_SWEEP = 10_000
"""From these many segments on, it pays to do without a Shapely object for each."""


def has_crossing(sketch: Sketch) -> bool:
    stacked = len(set(sketch.positions.tolist())) < len(sketch.positions)
    return stacked or any(len(pairs) for pairs in crossing_pairs(sketch))


def crossing_pairs(sketch: Sketch) -> Iterator[Ints]:
    """Batches of pairs of representatives that cross. NONE stands for a vertex without edges."""
    segments, tolerance = Segments.of(sketch), sketch.frame.tolerance
    a, b = segments.a, segments.b
    edge = np.full(len(a), NONE)
    owner = segments.curves.owner[segments.curves.segments]
    edge[: len(owner)] = sketch.representatives[owner]
    heading = unit(b - a).conj()
    rank = np.empty(len(a), np.int32)
    rank[np.argsort(np.abs(b - a))] = np.arange(len(a))
    for i, j in _candidates(segments, tolerance):
        i, j = np.where(rank[i] > rank[j], (i, j), (j, i))
        at_a, at_b = segments.meetings(i, j)
        # How far the ends of the shorter segment, j, lie to the left of segment i.
        left_c, left_d = ((a[j] - a[i]) * heading[i]).imag, ((b[j] - a[i]) * heading[i]).imag
        joined = at_a | at_b
        suspect = np.where(
            joined,
            np.abs(left_c + left_d) <= 2 * tolerance,
            (np.minimum(left_c, left_d) <= tolerance) & (np.maximum(left_c, left_d) >= -tolerance),
        )
        i, j, joined = i[suspect], j[suspect], joined[suspect]
        bad = np.where(
            joined,
            _overlap(a[i], b[i], a[j], b[j], tolerance),
            touch(a[i], b[i], a[j], b[j], tolerance),
        )
        yield ints(np.column_stack((edge[i[bad]], edge[j[bad]])))


def _candidates(segments: Segments, tolerance: float) -> Iterator[tuple[Ints, Ints]]:
    """Batches of pairs of different segments, with all pairs that touch.

    The bounding boxes of a hub's spokes all meet, so spokes of one hub are paired by angle instead.
    """
    a, b = segments.a, segments.b
    is_hub = np.bincount(np.append(segments.joint_a, segments.joint_b)) >= _HIGH_DEGREE
    outwards = is_hub[segments.joint_a]
    is_spoke = outwards | is_hub[segments.joint_b]
    plain, spokes = where(~is_spoke), where(is_spoke)
    swept = swept_pairs(a[plain], b[plain], tolerance) if len(plain) > _WORTH_A_SWEEP else None
    for i, j in swept or near_pairs(a[plain], b[plain], tolerance, a[plain], b[plain]):
        yield plain[i[i < j]], plain[j[i < j]]
    if len(spokes) == 0:
        return
    hub = (np.cumsum(is_hub) - 1)[np.where(outwards, segments.joint_a, segments.joint_b)[spokes]]
    order = np.lexsort((np.angle(np.where(outwards, b - a, a - b)[spokes]), hub))
    spokes, hub = spokes[order], hub[order]
    following = np.arange(1, len(hub) + 1)
    last = np.diff(hub, append=NONE) != 0
    following[last] = np.searchsorted(hub, hub[last])
    yield spokes[spokes != spokes[following]], spokes[following][spokes != spokes[following]]

    # Two different hubs differ in some bit of their numbers.
    halves = [hub >> bit & 1 == 1 for bit in range(int(hub.max()).bit_length())]
    for one, other in [(spokes, plain), *((spokes[half], spokes[~half]) for half in halves)]:
        for i, j in near_pairs(a[one], b[one], tolerance, a[other], b[other]):
            yield one[i], other[j]


def _overlap(a: Points, b: Points, c: Points, d: Points, tolerance: float) -> Mask:
    """Whether all of the segment cd lies on ab."""
    return np.maximum(distance(c, a, b), distance(d, a, b)) <= tolerance
