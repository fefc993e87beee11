"""Make what is to be drawn, and check pictures with Shapely and plain trigonometry alone."""

import math
from itertools import pairwise

import numpy as np
import shapely

from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.layout.drawing import draw
from arcsieve.core.sieve.decide import decide
from arcsieve.core.sieve.prepare import prepare
from arcsieve.core.trace.recorder import Recorder


def graph_of(positions, arcs, **fields):
    """`positions` is a list of points, or a number of vertices that have none."""
    if isinstance(positions, int):
        positions = [None] * positions
    vertices = [Vertex(v, str(v), at) for v, at in enumerate(positions)]
    return Graph(vertices, [Edge(u, v, 1, tuple(bends)) for u, v, *bends in arcs], **fields)


def stages(graph, reduction="lean"):
    graph, recorder = draw(graph).graph, Recorder()
    net = prepare(graph, reduction).network
    decide(net, recorder)
    return graph, net, [event for event in recorder.events if event["type"] == "tree"]


def points_of(curve):
    return list(zip(curve[0::2], curve[1::2], strict=True))


def lines_of(graph):
    at = [vertex.position for vertex in graph.vertices]
    lines = [[at[edge.tail], *edge.points, at[edge.head]] for edge in graph.edges]
    return [[p for p, q in pairwise(line) if p != q] + line[-1:] for line in lines]


def assert_no_crossing(lines, positions=()):
    """The lines meet only at their ends, and the vertices lie on no line's inside."""
    assert len(set(map(tuple, positions))) == len(positions)
    if not lines:
        return
    shapes = np.array([shapely.LineString(line) for line in lines])
    assert shapely.is_simple(shapes).all() and (shapely.length(shapes) > 0).all()
    tree = shapely.STRtree(shapes)
    i, j = tree.query(shapes, predicate="intersects")
    i, j = i[i < j], j[i < j]
    common = shapely.intersection(shapes[i], shapes[j])
    assert (shapely.get_dimensions(common) == 0).all()
    for (x, y), pair in zip(*shapely.get_coordinates(common, return_index=True), strict=True):
        for line in (lines[i[pair]], lines[j[pair]]):
            assert (x, y) in (line[0], line[-1]), f"{i[pair]} crosses {j[pair]}"
    if len(positions):
        for v, k in tree.query(shapely.points(positions), predicate="intersects").T:
            assert tuple(positions[v]) in (lines[k][0], lines[k][-1])


def assert_plane(graph):
    """The graph's own coordinates have no crossing, but for loops and edges that coincide."""
    lines = {min(tuple(line), tuple(line[::-1])) for line in lines_of(graph) if line[0] != line[-1]}
    assert_no_crossing(list(lines), [vertex.position for vertex in graph.vertices])


def cyclic(row):
    return min((row[k:] + row[:k] for k in range(len(row))), default=[])


def seen_rotation(size, ends, lines):
    """Each vertex's arcs counterclockwise, as the lines show them. Loops are left out."""
    darts = [[] for _ in range(size)]
    for arc, ((tail, head), line) in enumerate(zip(ends, lines, strict=True)):
        for vertex, (x, y), (to_x, to_y) in ((tail, *line[:2]), (head, *line[:-3:-1])):
            if tail != head:
                darts[vertex].append((math.atan2(to_y - y, to_x - x), arc))
    return [cyclic([arc for _, arc in sorted(row)]) for row in darts]


def stated_rotation(rotation):
    return [cyclic([arc for arc in row if row.count(arc) == 1]) for row in rotation]


def face_walk(graph, outer):
    """The face's (edge, walked forwards) pairs, with the face on the left. Loops are left out."""
    rotation, edges = stated_rotation(graph.rotation), graph.edges
    walk, step = [], (outer.edge, outer.side == "left")
    while not walk or step != walk[0]:
        walk.append(step)
        vertex = edges[step[0]].head if step[1] else edges[step[0]].tail
        edge = rotation[vertex][rotation[vertex].index(step[0]) - 1]
        step = (edge, edges[edge].tail == vertex)
    return walk


def outer_vertices(graph):
    walk = face_walk(graph, graph.outer)
    return {graph.edges[e].tail if forwards else graph.edges[e].head for e, forwards in walk}


def assert_shows_embedding(graph, figure):
    """The figure has no crossing, the graph's rotation, and its outer face outside."""
    lines = list(map(points_of, figure["curves"]))
    assert_no_crossing(lines, figure["positions"])
    seen = seen_rotation(len(graph.vertices), figure["ends"], lines)
    assert seen == stated_rotation(graph.rotation)
    if graph.outer and len(set(figure["ends"][graph.outer.edge])) == 2:
        walk = [p for e, ahead in face_walk(graph, graph.outer) for p in lines[e][:: 2 * ahead - 1]]
        assert sum(x * v - u * y for (x, y), (u, v) in pairwise(walk)) < 1e-6


def smallest_gap(graph):
    """The least distance from a vertex to an edge that does not end at it, over the diagonal."""
    at = np.array([vertex.position for vertex in graph.vertices])
    lines = np.array([shapely.LineString(line + line[-1:]) for line in lines_of(graph)])
    gaps = shapely.distance(lines[:, None], shapely.points(at))
    for index, edge in enumerate(graph.edges):
        gaps[index, [edge.tail, edge.head]] = np.inf
    return gaps.min() / np.hypot(*np.ptp(at, axis=0))
