"""Draw an inside case's tree along the inside of the face that holds the source.

The spine lies on a track at a fixed inset from the face's boundary. Each fork is the point of the
track nearest to its entrance. The inset shrinks until nothing crosses. It starts wide, as it is
the thickness of any hump that the spine makes. A tree with one leaf lies on its entrance arc.
"""

from dataclasses import dataclass

import numpy as np
import shapely

from ..layout.curves import Curves, columns
from ..plane.darts import ints
from ..plane.embed import Floats, Points
from ..trace.events import Tree

_WIDEST_INSET = 130.0


@dataclass(frozen=True)
class DrawnTree:
    curves: list[Points]
    """In the order of the tree's arcs."""
    inset: float


def draw_tree(tree: Tree, positions: Points, curves: Curves) -> DrawnTree:
    if (port := tree["arcs"][0]["port"]) is not None:
        points = curves.take(ints([port])).points
        return DrawnTree([points], float(np.abs(points[-1] - points[0])))
    darts = ints(tree["face"])
    walk = curves.take(darts // 2, darts % 2 == 1)
    boundary = shapely.LinearRing(columns(walk.points[walk.segments]))
    face = shapely.Polygon(boundary)
    entrances = positions[[arc["head"] for arc in tree["arcs"] if arc["port"] is not None]]
    shapely.prepare(boundary)
    inset = min(_WIDEST_INSET, face.area / face.length)
    drawn = [np.full(2, entrances[0])] * len(tree["arcs"])
    for _ in range(90):
        track = _track(face, inset, boundary.is_ccw)
        if track is not None:
            drawn = _along(track, entrances, inset)
            if _is_clear(drawn, entrances, boundary):
                break
        inset *= 0.7
    return DrawnTree(drawn, inset)


def _track(face: shapely.Polygon, inset: float, bounded: bool) -> shapely.LinearRing | None:
    """The line at that inset, running as the boundary does. The face may be the unbounded one."""
    pieces = shapely.get_parts(face.buffer(-inset if bounded else inset, quad_segs=4))
    if len(pieces) == 0 or pieces[0].is_empty:
        return None
    track: shapely.LinearRing = pieces[shapely.area(pieces).argmax()].exterior
    return track if track.is_ccw == bounded else track.reverse()


def _along(track: shapely.LinearRing, entrances: Points, inset: float) -> list[Points]:
    corners = shapely.get_coordinates(track).view(np.complex128).ravel()
    mileage = np.append(0, np.cumsum(np.abs(np.diff(corners))))
    lap = mileage[-1]
    stops = np.asarray(shapely.line_locate_point(track, shapely.points(columns(entrances))))
    stops = _apart(stops, lap, min(inset, lap / len(stops)) / 2)
    corners = np.tile(corners[:-1], 4)
    mileage = (mileage[:-1] + lap * np.arange(-1, 3)[:, None]).ravel()
    forks = np.interp(stops, mileage, corners)

    # The new source stands beside the first fork, where the track has the open face.
    back, onward = np.interp(stops[0] + np.array([-1, 1]) * inset / 20, mileage, corners)
    half_angle = np.angle((back - forks[0]) / (onward - forks[0])) % (2 * np.pi) / 2
    away = np.exp(1j * (np.angle(onward - forks[0]) + half_angle))
    ahead = shapely.LineString(columns(forks[0] + away * inset * np.array([0.01, 4])))
    hits = shapely.get_coordinates(ahead.intersection(track)).view(np.complex128)
    source = forks[0] + away * np.abs(hits - forks[0]).min(initial=4 * inset) / 2

    curves = [np.array([source, forks[0]])]
    after = np.searchsorted(mileage, stops + inset / 20)
    before = np.searchsorted(mileage, stops - inset / 20)
    for k in range(len(forks) - 1):
        curves.append(np.array([forks[k], entrances[k]]))
        curves.append(
            np.concatenate(([forks[k]], corners[after[k] : before[k + 1]], [forks[k + 1]]))
        )
    curves[-1] = np.append(curves[-1], entrances[-1])
    return curves


def _apart(stops: Floats, lap: float, spacing: float) -> Floats:
    """The stops as rising distances along the track, those that coincide moved apart."""
    steps = np.diff(stops, append=stops[0]) % lap
    if not steps.any():
        steps[-1] = lap
    stops = stops[0] + np.append(0, np.cumsum(steps))
    needed = spacing * np.arange(len(stops))
    pushed_on = np.maximum.accumulate(stops - needed)
    pushed_back = np.minimum.accumulate((stops - needed)[::-1])[::-1]
    spaced: Floats = ((pushed_on + pushed_back) / 2 + needed)[:-1]
    return spaced


def _is_clear(drawn: list[Points], entrances: Points, boundary: shapely.LinearRing) -> bool:
    """Whether the tree is plane, has its leaves on the right, and only they touch the boundary."""
    curves = Curves.of(drawn)
    back, right, left = (np.angle(curves.direction[dart:-1:4]) for dart in (1, 2, 4))
    if ((right - back) % (2 * np.pi) >= (left - back) % (2 * np.pi)).any():
        return False
    leaves = np.isin(curves.points, entrances)
    points = np.where(
        leaves, 0.99 * curves.points + 0.01 * np.roll(curves.points, 1), curves.points
    )
    arcs = np.asarray(shapely.linestrings(columns(points), indices=curves.owner))
    lines = shapely.multilinestrings(arcs)
    distinct_ends = len(np.unique(points[curves.last])) == len(curves)
    return bool(distinct_ends and shapely.is_simple(lines) and not boundary.intersects(lines))
