"""Where the camera looks: at the current component, or closer if that is too large to read."""

from collections.abc import Iterable, Sequence
from itertools import chain
from math import dist, inf

import numpy as np

from .geometry import Figure
from .marks import Box

_READABLE = 9
"""So many typical arcs fit across a picture that the back row can read."""
_CONTEXT = 2.2
"""The narrowest picture, in typical arcs."""
_TOO_SMALL = 24
"""What is so many times smaller than the picture cannot be made out."""
_NEARLY_ALL = 0.6
"""A component that spans this share of the graph is not worth a move of the camera."""


def _around(boxes: Iterable[Box]) -> Box:
    left, bottom, right, top = zip(*boxes, strict=True)
    return min(left), min(bottom), max(right), max(top)


def _boxes(curves: Sequence[Sequence[float]]) -> list[Box]:
    if not curves:
        return []
    points = np.fromiter(chain.from_iterable(curves), float).reshape(-1, 2)
    sizes = np.fromiter(map(len, curves), int) // 2
    starts = np.cumsum(sizes) - sizes
    low, high = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
    return list(zip(*low.T.tolist(), *high.T.tolist(), strict=True))


def _side(box: Box) -> float:
    return max(box[2] - box[0], box[3] - box[1])


def _widened(box: Box, width: float, height: float, bounds: Box) -> Box:
    """The box grown to a least size, and then moved as far into the bounds as it goes."""
    sides = []
    for axis, least in enumerate((width, height)):
        low, high = bounds[axis], bounds[axis + 2]
        size = max(box[axis + 2] - box[axis], min(least, high - low))
        start = max(low, min((box[axis] + box[axis + 2] - size) / 2, high - size))
        sides.append((min(start, box[axis]), max(start + size, box[axis + 2])))
    return sides[0][0], sides[1][0], sides[0][1], sides[1][1]


class Camera:
    def __init__(self, given: Figure, prepared: Figure) -> None:
        self._curves = prepared["curves"]
        self._given_boxes = _boxes(given["curves"])
        self._boxes = self._given_boxes if prepared is given else _boxes(self._curves)
        whole = _around(self._given_boxes + _boxes(given["positions"]))
        # Vertices in one line would give a box with no area.
        least = _side(whole) / 10
        self._given = _widened(whole, least, least, (-inf, -inf, inf, inf))
        self._prepared = _around([self._given, *self._boxes])
        lengths = sorted(map(_side, self._given_boxes))
        self._typical = lengths[len(lengths) // 2] if lengths else 1.0
        self.box = self._overview = self._given

    def length(self, arc: int) -> float:
        curve = self._curves[arc]
        return dist(curve[:2], curve[-2:])

    def show_all(self, *, prepared: bool = True) -> None:
        self.box = self._overview = self._prepared if prepared else self._given

    def begin_component(self, arcs: Iterable[int]) -> None:
        """Frame a component, or whatever else the next steps are about."""
        box = _around(self._boxes[arc] for arc in arcs)
        if _side(box) > _NEARLY_ALL * _side(self._prepared):
            box = self._prepared
        side = _side(box)
        around = min(0.6 * side, max(0.2 * side, self._typical))
        least = min(max(_CONTEXT * self._typical, side + around), 4 * side)
        height = max(0.7 * least, 1.2 * (box[3] - box[1]))
        self.box = self._overview = _widened(box, least, height, self._prepared)

    def box_with(self, points: Iterable[Sequence[float]]) -> Box:
        """The picture, widened just enough to hold these points too. The camera stays as it is."""
        left, bottom, right, top = self.box
        for x, y in points:
            if not (left <= x <= right and bottom <= y <= top):
                left, bottom, right, top = min(left, x), min(bottom, y), max(right, x), max(top, y)
        return left, bottom, right, top

    def zoom_out(self) -> None:
        self.box = self._overview

    def zoom_to(self, arcs: Iterable[int], *, given: bool = False) -> None:
        """Come near enough to read these arcs, but keep still while they are in the picture."""
        known = self._given_boxes if given else self._boxes
        boxes = [known[arc] for arc in arcs]
        if not boxes:
            return
        box, readable = _around(boxes), _READABLE * self._typical
        wanted = self._overview
        width = min(readable, _TOO_SMALL / 2 * _side(box))
        if _side(wanted) > min(1.5 * readable, _TOO_SMALL * _side(box)):
            wanted = _widened(box, width, 0.6 * width, _around([wanted, box]))
        nearness = _side(self.box) / _side(wanted)
        if _around([self.box, box]) != self.box or not 0.5 < nearness < 1.6:
            self.box = wanted
