"""Which way a face's walk turns, and where in the face a label can stand."""

import numpy as np
import shapely

from .geometry import Curve
from .marks import Kind

FILLS: dict[bool, Kind] = {True: "region", False: "outside"}
"""The kind of mark that fills a face, by whether it is bounded."""
_TRIALS = 6000
"""About so many points are tried, in all faces together."""
_FINEST_GRID = 11


def outlines(curves: list[Curve], walks: list[list[int]]) -> "np.ndarray":
    """A closed ring for each walk of darts."""
    coordinates: list[float] = []
    sizes = []
    for darts in walks:
        before = len(coordinates)
        for dart in darts:
            curve = curves[dart // 2]
            if dart % 2:
                for i in range(len(curve) - 2, -1, -2):
                    coordinates += curve[i : i + 2]
            else:
                coordinates += curve
        sizes.append((len(coordinates) - before) // 2)
    owners = np.repeat(np.arange(len(walks)), sizes)
    return np.asarray(shapely.linearrings(np.reshape(coordinates, (-1, 2)), indices=owners))


def are_bounded(rings: "np.ndarray") -> list[bool]:
    """A walk has its face on the left, so only that of the unbounded face encloses no area."""
    points, owners = shapely.get_coordinates(rings, return_index=True)
    (x, y), within = points.T, owners[:-1] == owners[1:]
    areas = np.bincount(owners[:-1], (x[:-1] * y[1:] - x[1:] * y[:-1]) * within, len(rings))
    return [area > 1e-7 for area in areas.tolist()]


def label_spots(rings: "np.ndarray", bounded: list[bool]) -> list[tuple[float, float, float]]:
    """For each face, the roomiest point of a grid over it, and its distance to the boundary."""
    side = int(min(_FINEST_GRID, max(1, (_TRIALS / len(rings)) ** 0.5)))
    grid = (np.mgrid[:side, :side].reshape(2, -1) + 0.5) / side
    left, bottom, right, top = shapely.bounds(rings).T[:, :, None]
    x, y = left + (right - left) * grid[0], bottom + (top - bottom) * grid[1]
    # The mean of its corners suits a convex face, however thin it is.
    centres = shapely.get_coordinates(shapely.centroid(rings))
    x, y = np.hstack([centres[:, :1], x]), np.hstack([centres[:, 1:], y])
    polygons, inner = np.asarray(shapely.polygons(rings)), np.array(bounded)
    room = np.zeros(x.shape)

    def measure(face: "np.ndarray", trial: "np.ndarray") -> None:
        at = x[face, trial], y[face, trial]
        within = shapely.contains_xy(polygons[face], *at) == inner[face]
        room[face, trial] = shapely.distance(rings[face], shapely.points(*at)) * within

    measure(np.arange(len(rings)), np.zeros(len(rings), int))
    # In a bounded face, a point has no more room than it has in the face's box.
    most = np.minimum(np.minimum(x - left, right - x), np.minimum(y - bottom, top - y))
    measure(*np.nonzero((most > room[:, :1] + 1e-9) | ~inner[:, None]))
    best = np.arange(len(rings)), room.argmax(axis=1)
    found = np.round(np.column_stack([x[best], y[best], room[best]]), 2).tolist()
    for face in range(len(rings)):
        if not bounded[face] and found[face][2] < 30:
            found[face] = [left.item(face) - 22, (bottom.item(face) + top.item(face)) / 2, 22]
    return [(x, y, room) for x, y, room in found]
