"""The pairs of boxes that meet, among very many small ones, by a sweep along horizontal bands."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ..plane.darts import Ints, ints
from ..plane.embed import Points
from .curves import ranges

_MOST_BANDS_PER_BOX = 4
_MOST_TRIALS_PER_BOX = 30
_TRIALS_AT_ONCE = 100_000


def swept_pairs(a: Points, b: Points, reach: float) -> Iterator[tuple[Ints, Ints]] | None:
    """Batches with each pair i < j of segments ab whose boxes come within reach of each other.

    None if the segments are so uneven or crowded that a tree of boxes is the better tool.
    """
    left, right = np.minimum(a.real, b.real), np.maximum(a.real, b.real) + reach
    bottom, top = np.minimum(a.imag, b.imag), np.maximum(a.imag, b.imag) + reach
    height = 1.5 * float(np.abs(b - a).mean()) + reach
    lowest, highest = bottom // height, top // height
    if (highest - lowest + 1).sum() > _MOST_BANDS_PER_BOX * len(a):
        return None
    box, above = ranges(ints(highest - lowest + 1))
    # The bands are laid end to end. Rounding keeps the order, so it can only add trials.
    shift = (lowest[box] + above) * 2 * (right.max() - left.min())
    order = np.argsort(shift + left[box])
    box, shift, is_lowest = box[order], shift[order], above[order] == 0
    ends = np.searchsorted(shift + left[box], shift + right[box], side="right")
    trials = ends - np.arange(len(box)) - 1
    if trials.sum() > _MOST_TRIALS_PER_BOX * len(a):
        return None
    bottom, top = bottom[box], top[box]
    cuts = np.searchsorted(np.cumsum(trials), np.arange(0, trials.sum(), _TRIALS_AT_ONCE))

    def batch(start: int, end: int) -> tuple[Ints, Ints]:
        one, later = ranges(ints(trials[start:end]))
        one += start
        other = one + 1 + later
        # Two boxes may share several bands. They count in the first of those.
        meet = (is_lowest[one] | is_lowest[other]) & (bottom[one] <= top[other])
        meet &= bottom[other] <= top[one]
        i, j = box[one[meet]], box[other[meet]]
        return np.minimum(i, j), np.maximum(i, j)

    return (batch(start, end) for start, end in pairwise([*cuts.tolist(), len(box)]))
