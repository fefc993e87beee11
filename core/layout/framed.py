"""Draw a plane graph with curved arcs inside a given convex frame, without crossings.

Each arc gets bends, and each bend becomes a vertex. Tutte's method places them, and relaxation
makes the result handsome.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..plane.darts import Ints, Plane, ints
from ..plane.embed import Points
from .crossings import has_crossing
from .curves import Curves, ranges
from .relax import pull_taut
from .sketch import Frame, Sketch
from .tutte import pinned_drawing

_LONGEST_SEGMENT = 0.65
"""As a share of the gap. A longer segment cannot follow a curve, so it gets more bends."""
_ROUNDS = (8, 6)
"""Of relaxation, before and after long segments get more bends."""
_MOST_RELAXED = 1100
"""With more arcs, relaxation takes seconds and gains little."""
_HOLD_OF_FRAME, _HOLD_OF_GOAL = 1e12, 30.0


@dataclass(frozen=True)
class _Bent:
    """A plane graph whose bends have become vertices, after those that it had."""

    plane: Plane
    paths: Curves
    """Only its counts matter: how many points each original arc has."""
    vertex: Ints
    """The vertex at each of those points."""

    @classmethod
    def of(cls, plane: Plane, counts: Ints) -> "_Bent":
        paths = Curves(np.zeros(counts.sum(), complex), counts)
        is_bend = np.ones(counts.sum(), bool)
        is_bend[paths.first] = is_bend[paths.last] = False
        vertex = ints(plane.size + np.cumsum(is_bend) - 1)
        vertex[paths.first], vertex[paths.last] = plane.tail, plane.head
        # The segment that begins at a point has that point's number, less one for each arc before.
        onward = 2 * (np.arange(len(vertex)) - paths.owner)
        renamed = np.column_stack((onward[paths.first], onward[paths.last] - 1)).ravel()
        at_bends = np.column_stack((onward[is_bend] - 1, onward[is_bend]))
        darts = np.column_stack((vertex[paths.segments], vertex[paths.segments + 1])).ravel()
        order = ints(np.append(renamed[plane.order], at_bends))
        return cls(Plane(plane.size + len(at_bends), darts, order), paths, vertex)

    def along(self, curves: dict[int, Points]) -> tuple[Ints, Points]:
        """The vertices on some arcs, and where these curves would put them."""
        arcs, place = ranges(self.paths.counts[[*curves]])
        vertices = self.vertex[self.paths.first[[*curves]][arcs] + place]
        return vertices, Curves.of([*curves.values()]).points

    def curves(self, at: Points) -> Curves:
        return Curves(at[self.vertex], self.paths.counts)


def draw_in_frame(
    plane: Plane, frame: dict[int, Points], goals: dict[int, Points], gap: float
) -> tuple[Curves, bool]:
    """A curve for each arc, and whether some overlap because the graph is nested too deeply.

    `frame` has the curves of the arcs around the outer face, which is that of dart 1. The arcs in
    `goals` come as near to their curves as they can, and the others stay about `gap` apart.
    """
    small = len(plane.tail) <= _MOST_RELAXED
    bends = 2 if small else 1
    counts = np.full(len(plane.tail), bends + 2, np.int32)
    for arc, curve in (frame | goals).items():
        counts[arc] = len(curve)
    bent = _Bent.of(plane, counts)
    for at in _tutte_drawings(bent, frame, goals):
        if not _crosses(plane, curves := bent.curves(at)):
            break
    else:
        return curves, True
    if small:
        curves = _relaxed(bent, at, frame, goals, gap, _ROUNDS[0])
        curves = _with_more_bends(curves, [*frame, *goals], _LONGEST_SEGMENT * gap)
        bent = _Bent.of(plane, curves.counts)
        at = np.zeros(bent.plane.size, complex)
        at[bent.vertex] = curves.points
        curves = _relaxed(bent, at, frame, goals, gap, _ROUNDS[1])
        choices = [(_smoothed(_smoothed(curves)), 3), (curves, 6), (curves, 14)]
    else:
        choices = [(curves, 4), (curves, 14)]
    for choice, digits in choices:
        rounded = Curves(choice.points.round(digits), choice.counts)
        if not _crosses(plane, rounded):
            return rounded, False
    return rounded, True


def positions_of(plane: Plane, curves: Curves) -> Points:
    positions = np.zeros(plane.size, complex)
    positions[plane.tail] = curves.points[curves.first]
    positions[plane.head] = curves.points[curves.last]
    return positions


def _crosses(plane: Plane, curves: Curves) -> bool:
    frame = Frame.around(curves.points, geographic=False)
    scaled = Curves(frame.to_picture(curves.points), curves.counts)
    return has_crossing(Sketch(positions_of(plane, scaled), plane.vertex, scaled, frame))


def _tutte_drawings(
    bent: _Bent, frame: dict[int, Points], goals: dict[int, Points]
) -> Iterator[Points]:
    """The handsomest first. Only with the goals ignored does theory promise no crossing."""
    yield (at := pinned_drawing(bent.plane, 1, *bent.along(frame | goals)))
    if goals:
        loose = pinned_drawing(bent.plane, 1, *bent.along(frame))
        yield from (loose + share * (at - loose) for share in (0.8, 0.4, 0))


def _relaxed(
    bent: _Bent,
    at: Points,
    frame: dict[int, Points],
    goals: dict[int, Points],
    gap: float,
    rounds: int,
) -> Curves:
    targets, hold = at.copy(), np.zeros(len(at))
    for curves, strength in ((goals, _HOLD_OF_GOAL), (frame, _HOLD_OF_FRAME)):
        vertices, spots = bent.along(curves)
        targets[vertices], hold[vertices] = spots, strength
    at = pull_taut(bent.plane, at, targets, hold, gap, rounds)
    return bent.curves(np.where(hold == _HOLD_OF_FRAME, targets, at))


def _with_more_bends(curves: Curves, spared: list[int], longest: float) -> Curves:
    """The same curves, with each segment that is too long cut into up to four."""
    step = np.diff(curves.points, append=0)
    pieces = ints(np.clip(np.ceil(np.abs(step) / longest), 1, 4))
    pieces[curves.last] = pieces[np.isin(curves.owner, spared)] = 1
    point, piece = ranges(pieces)
    points = curves.points[point] + step[point] * piece / pieces[point]
    return Curves(points, ints(np.bincount(curves.owner[point])))


def _smoothed(curves: Curves) -> Curves:
    """Chaikin's corner cutting: each bend becomes two, a quarter along each of its segments."""
    pieces = np.full(len(curves.points), 2, np.int32)
    pieces[curves.first] = pieces[curves.last] = 1
    point, piece = ranges(pieces)
    towards = np.where(pieces[point] == 1, point, point + 2 * piece - 1)
    points = curves.points[point] + (curves.points[towards] - curves.points[point]) / 4
    return Curves(points, 2 * curves.counts - 2)
