"""Find a way between two vertices through the faces of a drawing.

The space around the arc is triangulated so that every wall is made of sides of triangles. A way
goes from the middle of one side to the middle of the next, and so it meets a wall only at a middle.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from ..plane.darts import NONE, Ints, Mask, ints, where
from ..plane.embed import Floats, Points
from .curves import columns, ranges

_REFINEMENTS = 14
_PIECES = 24
"""A wall is cut into pieces, about this many to the width of the window."""
_TOLL = 1e9
"""Crossing a wall costs more than any detour."""


@dataclass(frozen=True)
class Walls:
    """The segments that a route must keep clear of. Each vertex is one of length zero."""

    a: Points
    b: Points
    edge: Ints
    """The edge that each belongs to, or NONE for a vertex."""

    def __add__(self, other: "Walls") -> "Walls":
        return Walls(
            np.append(self.a, other.a), np.append(self.b, other.b), np.append(self.edge, other.edge)
        )

    def only(self, kept: Mask) -> "Walls":
        return Walls(self.a[kept], self.b[kept], self.edge[kept])

    def near(self, points: Points, margin: float) -> "Walls":
        """Those whose bounding boxes come within the margin of the points' bounding box."""
        kept = np.ones(len(self.a), bool)
        for axis in (np.real, np.imag):
            kept &= np.maximum(axis(self.a), axis(self.b)) >= axis(points).min() - margin
            kept &= np.minimum(axis(self.a), axis(self.b)) <= axis(points).max() + margin
        return self.only(kept)


@dataclass(frozen=True)
class Route:
    points: Points
    crossed: set[int]
    """The edges that are in its way."""


@dataclass(frozen=True)
class Mesh:
    """A conforming Delaunay triangulation of the walls in a window."""

    low: complex
    high: complex
    """The window's corners."""
    points: Points
    triangles: Ints
    """The three sides of each."""
    sides: Ints
    """The two points of each."""
    wall: Ints
    """The edge that each side is a piece of, or NONE."""
    work: int
    """How many points were triangulated, over all rounds of refinement."""


def find_route(mesh: Mesh, old: Points, toll: Floats, clearance: float) -> Route | None:
    """The best way within the mesh's window between the ends of the curve `old`.

    `toll` says for each edge how bad it is to cross it, and is infinite where that is forbidden.
    Among the ways with the least toll, the best is short, wide and close to the old curve.
    """
    at, triangles, sides, wall = mesh.points, mesh.triangles, mesh.sides, mesh.wall
    middle, width = at[sides].mean(axis=1), np.abs(at[sides[:, 0]] - at[sides[:, 1]])
    inside = (columns(middle - mesh.low) > 0).all(axis=1) & (columns(mesh.high - middle) > 0).all(
        axis=1
    )
    price = np.where(inside, np.where(wall == NONE, 0, _TOLL * toll[wall]), np.inf)
    astray = np.zeros(len(middle))
    open_sides = np.isfinite(price)
    astray[open_sides] = shapely.distance(
        shapely.points(columns(middle[open_sides])), shapely.linestrings(columns(old))
    )
    rate = 1 + np.minimum(clearance / width, 30) + np.minimum(astray / clearance, 3)

    # The nodes of the search are the middles of the sides, and then the two ends.
    one, other = [triangles.ravel()], [np.roll(triangles, 1, axis=1).ravel()]
    for node, end in enumerate(old[[0, -1]], len(sides)):
        touches = (at[sides] == end).any(axis=1)
        around = np.unique(triangles[touches[triangles].any(axis=1)])
        around = around[~touches[around] | (wall[around] == NONE)]
        one.append(np.full_like(around, node))
        other.append(around)
    i, j = np.concatenate(one), np.concatenate(other)
    spot, rate, price = (
        np.append(middle, old[[0, -1]]),
        np.append(rate, [1, 1]),
        np.append(price, [0, 0]),
    )
    cost = np.abs(spot[i] - spot[j]) * (rate[i] + rate[j]) + price[i] + price[j]
    usable = np.isfinite(cost)
    links = csr_array((cost[usable], (i[usable], j[usable])), shape=(len(spot), len(spot)))
    start, goal = len(sides), len(sides) + 1
    before = dijkstra(links, directed=False, indices=[goal], return_predecessors=True)[1][0]
    if before[start] < 0:
        return None
    path = [start]
    while path[-1] != goal:
        path.append(before.item(path[-1]))
    return Route(spot[path], set(wall[path[1:-1]].tolist()) - {NONE})


def triangulate(walls: Walls, low: complex, high: complex) -> Mesh:
    """A piece of a wall that is not yet the side of a triangle is halved, until it is one.

    Walls that almost coincide would take too many points. They are left with gaps, so a route has
    to be checked.
    """
    walls = walls.near(np.array([low, high]), 0)
    size = high - low
    spacing = max(size.real, size.imag) / _PIECES
    lines = walls.only(walls.edge != NONE)
    counts = ints(np.ceil(np.abs(lines.b - lines.a) / spacing).clip(1, 2 * _PIECES))
    owner, place = ranges(counts)
    step = ((lines.b - lines.a) / counts)[owner]
    a, edge = lines.a[owner] + place * step, lines.edge[owner]
    b = np.where(place + 1 == counts[owner], lines.b[owner], np.roll(a, -1))
    # The odd shares keep these points off the walls of a drawing on a grid.
    shares = np.linspace(-0.0137, 1.0119, _PIECES // 2)
    rim = np.concatenate([shares * size.real + 1j * size.imag * y for y in shares[[0, -1]]])
    rim = np.append(rim, [x * size.real + 1j * size.imag * shares[1:-1] for x in shares[[0, -1]]])
    loose = np.append(walls.a[walls.edge == NONE], low + rim)

    work, most_pieces = 0, 3 * len(a) + 1000
    for attempt in range(_REFINEMENTS):
        at, number = np.unique(np.concatenate((a, b, loose)), return_inverse=True)
        from scipy.spatial import Delaunay

        corners = ints(Delaunay(columns(at - low)).simplices)
        keys, triangles = np.unique(_key(corners, np.roll(corners, 1, axis=1)), return_inverse=True)
        wanted = _key(ints(number[: len(a)]), ints(number[len(a) : 2 * len(a)]))
        side = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
        present = keys[side] == wanted
        work += len(at)
        if present.all() or len(a) > most_pieces or attempt == _REFINEMENTS - 1:
            break
        missing = where(~present)
        half = (a[missing] + b[missing]) / 2
        a, b, edge = np.append(a, half), np.append(b, b[missing]), np.append(edge, edge[missing])
        b[missing] = half
    wall = np.full(len(keys), NONE, np.int32)
    wall[side[present]] = edge[present]
    sides = ints(np.column_stack(np.divmod(keys, 2**32)))
    return Mesh(low, high, at, ints(triangles.reshape(-1, 3)), sides, wall, work)


def _key(one: Ints, other: Ints) -> NDArray[np.int64]:
    """One number for the side between two points."""
    return np.minimum(one, other).astype(np.int64) * 2**32 + np.maximum(one, other)
