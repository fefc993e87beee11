"""A crossing costs only the shapes of a few arcs. Shapely checks the pictures."""

import random
from dataclasses import replace
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
import shapely

from arcsieve.core import run
from arcsieve.core.formats import read_graph
from arcsieve.core.layout.drawing import draw
from arcsieve.core.scene.figures import geometry
from tests.core.layout import families
from tests.core.layout.pictures import (
    assert_plane,
    assert_shows_embedding,
    graph_of,
    lines_of,
    seen_rotation,
    smallest_gap,
)
from tests.shared import ROOT

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]
K4 = list(combinations(range(4), 2))


def faults(graph):
    """The pairs of arcs that cross. An arc through a vertex is paired with itself."""
    lines = [shapely.LineString(line) for line in lines_of(graph)]
    at = [vertex.position for vertex in graph.vertices]
    ends = [{edge.tail, edge.head} for edge in graph.edges]
    found = [
        (i, j)
        for i, j in combinations(range(len(lines)), 2)
        if not lines[i].equals(lines[j])
        and not (lines[i] & lines[j])
        .difference(shapely.MultiPoint([at[v] for v in ends[i] & ends[j]]))
        .is_empty
    ]
    for i, line in enumerate(lines):
        if any(line.intersects(shapely.Point(at[v])) for v in set(range(len(at))) - ends[i]):
            found.append((i, i))
    return found


def rerouted_arcs(graph):
    """The arcs that `draw` changes, and only in their bends. None if it redraws the graph."""
    drawing = draw(graph)
    if drawing.computed:
        return None
    drawn = drawing.graph
    assert drawn.vertices == graph.vertices
    assert [replace(e, points=()) for e in drawn.edges] == [
        replace(e, points=()) for e in graph.edges
    ]
    assert_plane(drawn)
    assert_shows_embedding(drawn, geometry(drawn, None, [])["given"])
    assert draw(drawn).graph == drawn
    return [i for i, edge in enumerate(graph.edges) if edge != drawn.edges[i]]


def with_vertex_at(graph, vertex, position):
    vertices = list(graph.vertices)
    vertices[vertex] = replace(vertices[vertex], position=position)
    return replace(graph, vertices=vertices, rotation=None, outer=None)


@pytest.mark.parametrize("factor", [1, 1e9, 1e-9])
def test_one_diagonal_of_a_square_goes_around_it_in_a_smooth_curve(factor):
    graph = graph_of([(x * factor, y * factor) for x, y in SQUARE], K4)
    [arc] = rerouted_arcs(graph)
    drawn = draw(graph).graph
    assert [note.code for note in drawn.notes] == ["edges_rerouted"]
    assert f"{K4[arc][0]} → {K4[arc][1]}" in drawn.warnings[0]
    assert smallest_gap(drawn) > 0.025
    steps = np.diff([complex(*point) for point in lines_of(drawn)[arc]])
    assert np.degrees(np.abs(np.angle(steps[1:] / steps[:-1]))).max() < 20


@pytest.mark.parametrize(
    ("positions", "arcs", "changed"),
    [
        pytest.param(
            [(0, 0), (1, 0), (2, 0)], [(0, 1), (1, 2), (0, 2)], [2], id="through a vertex"
        ),
        pytest.param([(0, 0), (2, 2), (1, 1)], [(0, 1)], [0], id="through a lone vertex"),
        pytest.param(SQUARE, [(0, 2), (2, 0), (1, 3)], [2], id="one arc rather than two"),
        pytest.param([(0, 0), (1, 0), (2, 0)], [(0, 2), (2, 0)], [0, 1], id="a two-way street"),
        pytest.param(
            [(0, 0), (8, 0), *((x, y) for x in (2, 4, 6) for y in (-1, 1))],
            [(0, 1), (2, 3), (4, 5), (6, 7)],
            [0],
            id="a rest in several parts",
        ),
    ],
)
def test_which_arcs_are_rerouted(positions, arcs, changed):
    assert rerouted_arcs(graph_of(positions, arcs)) == changed


def test_the_other_arc_is_tried_when_the_first_has_no_way():
    # Vertex 3 is shut in by a triangle, so its arc to 4 stays, and the triangle's side goes round.
    at = [(0, 0), (8, 0), (4, 8), (4, 4), (4, -4)]
    arcs = [(0, 1), (1, 2), (2, 0), (3, 0), (3, 1), (3, 2), (3, 4)]
    assert rerouted_arcs(graph_of(at, arcs)) == [0]
    assert rerouted_arcs(graph_of(at, arcs[::-1])) == [6]


def test_a_drawing_whose_rest_leaves_no_way_is_redrawn():
    graph = moved_at_random(1)
    assert fewest_possible(graph) is None and rerouted_arcs(graph) is None
    assert [note.code for note in draw(graph).graph.notes] == ["layout_computed"]


def test_redraw_still_redraws():
    assert draw(graph_of(SQUARE, K4, source=0, sink=2), redraw=True).computed


def fits(rotation, ends, waiting):
    """Whether the waiting arcs can be put into a connected plane graph, by trying every way."""
    if not waiting:
        return True
    arc, (u, v) = waiting[0], ends[waiting[0]]
    for first in rotation[u]:
        vertex, edge = u, first
        while True:
            vertex = sum(ends[edge]) - vertex
            edge = rotation[vertex][rotation[vertex].index(edge) - 1]
            if (vertex, edge) == (u, first):
                break
            if vertex == v:
                grown = [list(row) for row in rotation]
                grown[u].insert(grown[u].index(first) + 1, arc)
                grown[v].insert(grown[v].index(edge) + 1, arc)
                if fits(grown, ends, waiting[1:]):
                    return True
    return False


def fewest_possible(graph):
    """The fewest crossing arcs whose removal leaves a connected rest that they fit into."""
    pairs, ends = faults(graph), [(edge.tail, edge.head) for edge in graph.edges]
    offenders = sorted({arc for pair in pairs for arc in pair})
    rotation = seen_rotation(len(graph.vertices), ends, lines_of(graph))
    for count in range(5):
        for out in combinations(offenders, count):
            rest = nx.Graph(pair for arc, pair in enumerate(ends) if arc not in out)
            if all(set(pair) & set(out) for pair in pairs) and len(rest) == len(rotation):
                kept = [[arc for arc in row if arc not in out] for row in rotation]
                if nx.is_connected(rest) and fits(kept, ends, out):
                    return count
    return None


def moved_at_random(seed):
    rng = random.Random(seed)
    spots = rng.sample([(x, y) for x in range(12) for y in range(12)], 11)
    sides = shapely.delaunay_triangles(shapely.MultiPoint(spots[:10]), only_edges=True).geoms
    arcs = [tuple(map(spots.index, side.coords)) for side in sides if rng.random() < 0.85]
    return with_vertex_at(graph_of(spots[:10], arcs), rng.randrange(10), spots[10])


def test_as_few_arcs_are_rerouted_as_a_full_search_needs():
    compared = 0
    for seed in range(30):
        graph = moved_at_random(seed)
        if fewest := fewest_possible(graph):
            compared += 1
            changed = rerouted_arcs(graph)
            assert changed is not None and len(changed) <= fewest, seed
            assert set(changed) <= {arc for pair in faults(graph) for arc in pair}
    assert compared >= 10


def test_five_humps_stays_an_inside_case_when_a_vertex_is_moved_across_an_arc():
    graph = read_graph((ROOT / "app/examples/five-humps.json").read_bytes(), "five-humps.json")
    vertex = [vertex.label for vertex in graph.vertices].index("g")
    (x, y), lowest = graph.vertices[vertex].position, min(v.position[1] for v in graph.vertices)
    moved = with_vertex_at(graph, vertex, (x, y + 1.2 * (lowest - y)))
    assert faults(moved) and len(rerouted_arcs(moved)) == 1
    kinds = [{step["kind"] for step in run.trace(it)["trace"]["steps"]} for it in (graph, moved)]
    assert kinds[0] == kinds[1]


def test_a_few_crossings_in_a_large_map_are_mended_where_they_are():
    graph = families.drawn_grid(30)
    (x, y), (next_x, next_y) = graph.vertices[465].position, graph.vertices[466].position
    moved = with_vertex_at(graph, 465, (x + 1.3 * (next_x - x), y + 1.3 * (next_y - y) + 0.01))
    assert 1 <= len(rerouted_arcs(moved)) <= 4
