"""Give a graph new coordinates: with the embedding that it has, with any, or with crossings."""

from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..graph import Graph, Point
from ..plane.darts import NONE, Ints, Plane, ints, parts, where
from ..plane.embed import Points
from .arrange import Terminals, free_layout, outer_darts, plane_layout
from .crossings import has_crossing
from .embedding import Embedding, as_drawn
from .planarity import find_plane, simple_edges
from .sketch import Sketch, dart_vertices

_EDGE_LENGTH = 100


def with_any_embedding(graph: Graph) -> Graph | None:
    """A crossing-free drawing with the sink outside, or None if the graph is not planar."""
    size, vertex = len(graph.vertices), _simple_darts(graph)
    plane = _with_terminals_on_one_face(graph, vertex) or find_plane(size, vertex)
    if plane is None:
        return None
    outers = outer_darts(plane, Terminals(graph.source, graph.sink))
    return _lay_out(graph, plane, outers, np.full(len(graph.edges), NONE, np.int32), None)


def with_embedding(graph: Graph, given: Embedding, wished: int = NONE) -> Graph:
    """A drawing of this very embedding. If that names no outer face, one at the sink is chosen.

    The face of the `wished` dart is then preferred.
    """
    wanted = given.without_loops()
    plane, wished = wanted.plane, Embedding(given.plane, wished).without_loops().outer
    outers = outer_darts(plane, Terminals(graph.source, graph.sink), wished)
    if wanted.outer != NONE:
        part = parts(plane.size, plane.tail, plane.head)[plane.vertex]
        outers[part[outers] == part[wanted.outer]] = wanted.outer
    simple, outers, bends = _made_simple(plane, outers)
    bend = np.full(len(graph.edges), NONE, np.int32)
    bend[given.plane.tail != given.plane.head] = bends
    return _lay_out(graph, simple, outers, bend, given)


def with_crossings(graph: Graph) -> Graph:
    terminals = Terminals(graph.source, graph.sink)
    at = free_layout(len(graph.vertices), _simple_darts(graph), terminals)
    return _moved(graph, at, np.full(len(graph.edges), NONE, np.int32), 2)


def _with_terminals_on_one_face(graph: Graph, vertex: Ints) -> Plane | None:
    """Such an embedding reads from left to right. A large graph is spared the second test."""
    if graph.source is None or graph.sink is None or len(vertex) > 10_000:
        return None
    size, joined = len(graph.vertices), ints(np.append(vertex, [graph.source, graph.sink]))
    part, arcs = parts(size, vertex[0::2], vertex[1::2]), len(joined) // 2
    if part[graph.source] != part[graph.sink] or len(simple_edges(size, joined)) < arcs:
        return None
    plane = find_plane(size, joined)
    return plane and plane.keeping(np.arange(arcs) < arcs - 1)


def _simple_darts(graph: Graph) -> Ints:
    vertex = dart_vertices(graph)
    return vertex.reshape(-1, 2)[simple_edges(len(graph.vertices), vertex)].ravel()


def _made_simple(plane: Plane, outers: Ints) -> tuple[Plane, Ints, Ints]:
    """A simple plane graph for one with parallel edges, its outer darts, and each edge's bend.

    Parallel edges with nothing between them become one. Those that remain parallel must go
    separate ways, so each is cut in two by a new vertex, its bend.
    """
    darts = np.arange(len(plane.vertex))
    sliver = (np.bincount(plane.face)[plane.face] == 2) & ~np.isin(plane.face, plane.face[outers])
    bundle = parts(len(plane.tail), ints(darts[sliver] // 2), plane.ccw[sliver] // 2)
    representative = np.unique(bundle, return_index=True)[1][bundle]
    kept = representative == darts[0::2] // 2
    stand_in = (np.cumsum(kept) - 1)[representative]
    merged, arcs = plane.keeping(kept), stand_in[outers // 2]
    outers = ints(2 * arcs + (merged.tail[arcs] != plane.vertex[outers]))

    pair = np.sort(merged.vertex.reshape(-1, 2)).astype(np.int64) @ [plane.size, 1]
    _, group, count = np.unique(pair, return_inverse=True, return_counts=True)
    cut = where(count[group] > 1)
    bend = np.full(len(pair), NONE, np.int32)
    bend[cut] = plane.size + np.arange(len(cut))
    # The old arc now ends at the bend, and a new arc goes on to the old head.
    onward = 2 * (len(pair) + np.arange(len(cut)))
    vertex = np.append(merged.vertex, np.column_stack((bend[cut], merged.head[cut])))
    vertex[2 * cut + 1] = bend[cut]
    renamed = np.arange(len(merged.vertex))
    renamed[2 * cut + 1] = onward + 1
    order = np.append(renamed[merged.order], np.column_stack((2 * cut + 1, onward)))
    return Plane(plane.size + len(cut), ints(vertex), ints(order)), outers, bend[stand_in]


def _lay_out(
    graph: Graph, plane: Plane, outers: Ints, bend: Ints, given: Embedding | None
) -> Graph:
    """The laid-out graph, with the shortest numbers that pass the test for a user's drawing."""
    for polish in (True, False):
        at = plane_layout(plane, outers, Terminals(graph.source, graph.sink), polish)
        for digits in (1, 5, 12):
            moved = _moved(graph, at, bend, digits)
            sketch = Sketch.of(moved)
            if not has_crossing(sketch) and (drawn := as_drawn(moved, sketch, given)):
                return drawn
    raise InputError(
        "The graph is planar, but so large and so deeply nested that a computed drawing would "
        "need more precision than numbers have. Give its vertices coordinates without crossings."
    )


def _moved(graph: Graph, at: Points, bend: Ints, digits: int) -> Graph:
    at = (at * _EDGE_LENGTH).round(digits) + 0.0
    points: list[Point] = list(zip(at.real.tolist(), at.imag.tolist(), strict=True))
    return replace(
        graph,
        vertices=[replace(v, position=points[k]) for k, v in enumerate(graph.vertices)],
        edges=[
            replace(edge, points=() if k == NONE else (points[k],))
            if k != NONE or edge.points
            else edge
            for edge, k in zip(graph.edges, bend.tolist(), strict=True)
        ],
        rotation=None,
        outer=None,
        geographic=False,
    )
