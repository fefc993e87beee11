"""A first drawing of a connected simple plane graph: without crossings, but not yet handsome."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array, diags_array
from scipy.sparse.csgraph import dijkstra
from scipy.sparse.linalg import splu

from ..plane.darts import Ints, Mask, Plane, adjacency, ints
from ..plane.embed import Floats, Points
from .curves import columns

_THINNEST = 0.01
"""Over the squared number of vertices, this is about the thinnest triangle that a grid has."""
_NO_ROOM, _ENOUGH_ROOM = 1e-6, 3e-3
"""The size of the triangles around a vertex, where a short edge has length 1."""
_SPREADING_BUDGET = 100_000
"""Vertices, over all rounds of giving them more room."""
_LARGE_MESH = 20_000
_MINIMUM_DEGREE: dict[str, Any] = {
    "permc_spec": "MMD_AT_PLUS_A",
    "options": {"SymmetricMode": True},
    "relax": 4,
    "panel_size": 4,
}


def first_drawing(plane: Plane, outer: int) -> Points:
    """Tutte's drawing, or a grid drawing where his shrinks exponentially. Needs three vertices."""
    triangles, rim = _triangulate(plane, outer)
    size = int(triangles.max()) + 1
    tail, head = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    circle = np.exp(-2j * np.pi * np.arange(len(rim)) / len(rim))
    depth = dijkstra(adjacency(size, tail, head), indices=rim, unweighted=True, min_only=True)
    # Pulling harder outwards keeps deeply nested cycles from collapsing.
    pulls = [np.ones(len(tail)), np.where(depth[head] < depth[tail], depth.max(), 1)]
    drawings = [_balance(size, tail, head, pull, rim, circle) for pull in pulls]
    best = max(drawings, key=lambda drawing: _thinnest(drawing[triangles]))
    if not _thinnest(best[triangles]) > _THINNEST / size**2:
        best = _on_grid(triangles, rim)
    return best[: plane.size]


def pinned_drawing(plane: Plane, outer: int, pinned: Ints, spots: Points) -> Points:
    """Tutte's drawing with some vertices at given spots, among them all of the outer face.

    In exact arithmetic it has no crossing if the pinned vertices enclose only convex regions.
    """
    triangles, rim = _triangulate(plane, outer)
    size = int(triangles.max()) + 1
    triangles = triangles[~np.isin(triangles, rim).any(axis=1)]
    tail, head = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    pinned, spots = np.append(pinned, rim), np.pad(spots, (0, len(rim)))
    count = np.maximum(np.bincount(tail, minlength=size), 1)
    # A stronger hub would swallow whatever reaches far into a large face.
    pull = np.where(head < plane.size, 1, np.minimum(0.5, 30 / count[head] ** 2))
    # With even pulls, nested cycles shrink exponentially. So each vertex is pulled ever harder by
    # its roomier neighbours. Too much of that cramps the drawing again, so the best round counts.
    best, most = spots, -1.0
    for _ in range(np.clip(_SPREADING_BUDGET // size, 1, 40)):
        at = _balance(size, tail, head, pull, pinned, spots)
        areas = np.repeat(np.abs(_areas(at[triangles])), 3)
        room = np.maximum(np.sqrt(np.bincount(tail, areas, size) / count), _NO_ROOM)
        if (least := np.delete(room, pinned).min()) >= most:
            best, most = at, least
        if least > _ENOUGH_ROOM:
            break
        pull = pull * np.clip(room[head] / room[tail], 1 / 1.5, 1.5)
    return best[: plane.size]


def _triangulate(plane: Plane, outer: int) -> tuple[Ints, Ints]:
    """Counterclockwise triangles that fill every face, and the clockwise rim of added vertices.

    A face gets a hub. One that repeats a vertex first gets a lining, with a vertex for each dart,
    so that no two edges become parallel. The outer face's lining is the rim.
    """
    face, here = plane.face, plane.vertex
    darts = np.arange(len(face))
    there, following = here[darts ^ 1], plane.cw[darts ^ 1]
    length = np.bincount(face)
    stops = np.sort(face.astype(np.int64) * plane.size + here)
    visits = stops[np.diff(stops, prepend=-1) > 0] // plane.size
    lined = np.bincount(visits) < length
    lined[face[outer]] = True
    has_hub = lined | (length > 3)
    has_hub[face[outer]] = False
    lining = plane.size + np.cumsum(lined[face]) - 1
    hub = (lining[-1] + np.cumsum(has_hub))[face]
    is_triangle = ~(lined | has_hub)[face] & (darts < following) & (darts < following[following])
    kinds: list[tuple[tuple[ArrayLike, ...], Mask]] = [
        ((here, there, there[following]), is_triangle),
        ((here, there, hub), (has_hub & ~lined)[face]),
        ((here, there, lining), lined[face]),
        ((lining, there, lining[following]), lined[face]),
        ((lining, lining[following], hub), (has_hub & lined)[face]),
    ]
    triangles = np.vstack([np.column_stack(corners)[used] for corners, used in kinds])
    return ints(triangles), ints(lining[plane.boundary(outer)])


def _balance(
    size: int, tail: Ints, head: Ints, pull: Floats, pinned: Ints, spots: Points
) -> Points:
    """Put the pinned vertices at their spots, and each other at its neighbours' weighted mean."""
    fixed = np.zeros(size, complex)
    fixed[pinned] = spots
    share = pull / np.bincount(tail, pull)[tail] * ~np.isin(tail, pinned)
    system = diags_array(np.ones(size)) - csr_array((share, (tail, head)), shape=(size, size))
    # Minimum degree ordering factors a large mesh much sooner, but is quadratic in a hub's degree.
    is_mesh = size > _LARGE_MESH and np.bincount(tail).max() ** 2 < 100 * size
    ordering = _MINIMUM_DEGREE if is_mesh else {}
    solved = splu(system.tocsc(), diag_pivot_thresh=0, **ordering).solve(columns(fixed))
    return np.asarray(solved[:, 0] + 1j * solved[:, 1], complex)


def _thinnest(corners: Points) -> float:
    """The least height of these triangles; negative if one is turned over."""
    sides = np.roll(corners, -1, axis=1) - corners
    return float((_areas(corners) / np.maximum(np.abs(sides).max(axis=1), 1e-300)).min())


def _areas(corners: Points) -> Floats:
    """Twice the area of each triangle; negative if it is turned over."""
    return ((corners[:, 1] - corners[:, 0]).conj() * (corners[:, 2] - corners[:, 1])).imag


def _on_grid(triangles: Ints, rim: Ints) -> Points:
    """The drawing of de Fraysseix, Pach and Pollack, whose coordinates are small integers."""
    size = int(triangles.max()) + 1
    # NetworkX puts the largest face outside, so all but one quadrilateral become triangles.
    fan = np.column_stack((rim, np.roll(rim, -1), np.full_like(rim, size)))[2:]
    onward: list[dict[int, int]] = [{} for _ in range(size + 1)]
    for corners in [*triangles.tolist(), *fan.tolist(), [*rim[:3].tolist(), size]]:
        for k, corner in enumerate(corners):
            onward[corner][corners[k - 1]] = corners[(k + 1) % len(corners)]
    clockwise = {}
    for vertex, following in enumerate(onward):
        row = clockwise[vertex] = [next(iter(following))]
        while len(row) < len(following):
            row.append(following[row[-1]])
    import networkx as nx

    embedding: nx.PlanarEmbedding[int] = nx.PlanarEmbedding()
    embedding.set_data(clockwise)
    grid = nx.combinatorial_embedding_to_pos(embedding)
    points = np.array([complex(*grid[vertex]) for vertex in range(size)])
    return points if _thinnest(points[triangles]) > 0 else points.conj()
