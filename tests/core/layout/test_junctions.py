"""Crossings become vertices, and what is left really is plane."""

import random
from dataclasses import replace
from itertools import combinations

import pytest
import shapely

from arcsieve.core.errors import InputError
from arcsieve.core.formats import read_graph, write_graph
from arcsieve.core.graph import Edge
from arcsieve.core.layout.drawing import draw
from arcsieve.core.layout.junctions import with_junctions
from tests.core.layout.pictures import assert_plane, graph_of, lines_of
from tests.shared import public_file

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]


def checked(graph):
    """Each arc must have become a path along its old line, with its capacity and its label."""
    edges = [replace(e, capacity=i + 0.5, label=f"Street {i}") for i, e in enumerate(graph.edges)]
    graph = replace(graph, edges=edges)
    joined = with_junctions(graph)
    assert_plane(joined)
    drawn = draw(joined).graph
    assert (drawn.vertices, drawn.edges, drawn.notes) == (
        joined.vertices,
        joined.edges,
        joined.notes,
    )
    ways = {}
    for piece, line in zip(joined.edges, lines_of(joined), strict=True):
        way = ways.setdefault((piece.capacity, piece.label), line[:1])
        assert way[-1] == line[0]
        way += line[1:]
    assert list(ways) == [(edge.capacity, edge.label) for edge in edges]
    for way, old in zip(ways.values(), lines_of(graph), strict=True):
        assert (way[0], way[-1]) == (old[0], old[-1])
        new, old = shapely.LineString(way + way[-1:]), shapely.LineString(old + old[-1:])
        assert new.length == pytest.approx(old.length, rel=1e-3)
        assert shapely.hausdorff_distance(new, old) <= 1e-3 * old.length
    assert with_junctions(joined).edges == joined.edges
    return joined


@pytest.mark.parametrize(
    ("positions", "arcs", "added", "pieces"),
    [
        pytest.param(SQUARE, [(0, 2), (1, 3)], [(2, 2)], 4, id="a crossing"),
        pytest.param(SQUARE, [(0, 2), (2, 0), (1, 3), (3, 1)], [(2, 2)], 8, id="two-way streets"),
        pytest.param(
            [*SQUARE, (2, 0), (2, 4)],
            [(0, 2), (1, 3), (4, 5)],
            [(2, 2)],
            6,
            id="three in one point",
        ),
        pytest.param([*SQUARE, (2, 0)], [(0, 1), (4, 2)], [], 3, id="an end on an arc"),
        pytest.param(SQUARE, [(0, 1), (2, 3, (2, 0))], [(2, 0)], 4, id="a bend on an arc"),
        pytest.param(
            SQUARE, [(0, 1), (2, 3, (3, 0), (1, 0))], [(3, 0), (1, 0)], 6, id="a shared stretch"
        ),
        pytest.param(SQUARE[:2], [(0, 1, (3, 1), (2, 2), (2, 0.5))], None, 3, id="its own way"),
        pytest.param(SQUARE, [(0, 1, (2, 1)), (2, 3)], [], 2, id="no crossing"),
    ],
)
def test_where_junctions_are_added(positions, arcs, added, pieces):
    joined = checked(graph_of(positions, arcs))
    new = [vertex.position for vertex in joined.vertices[len(positions) :]]
    assert len(joined.edges) == pieces
    assert len(new) == 1 if added is None else new == [pytest.approx(it) for it in added]


@pytest.mark.parametrize("geographic", [False, True])
def test_random_tangles_on_a_coarse_grid(geographic):
    def spot(rng):
        x, y = rng.randrange(6), rng.randrange(6)
        return (-73.98 + x / 7000, 40.75 + y / 9000) if geographic else (x / 10, y / 10)

    for seed in range(40):
        rng = random.Random(seed)
        at = [*dict.fromkeys(spot(rng) for _ in range(9)), spot(rng)]
        arcs = [
            (*rng.sample(range(len(at)), 2), *(spot(rng) for _ in range(rng.choice([0, 0, 1, 3]))))
            for _ in range(10)
        ]
        arcs += [(v, u, *bends[::-1]) for u, v, *bends in arcs[:4]]
        assert checked(graph_of(at, arcs, geographic=geographic)).geographic == geographic


def test_the_note_says_that_the_graph_is_different_and_names_are_not_reused():
    graph = graph_of([*SQUARE, (4, 4)], [(0, 2), (1, 3), (4, 1)], source=0, sink=4)
    graph.vertices[1] = replace(graph.vertices[1], label="j1")
    joined = with_junctions(graph)
    assert [vertex.label for vertex in joined.vertices] == ["0", "j1", "2", "3", "j2"]
    assert (joined.source, joined.sink, joined.edges[-1]) == (0, 2, Edge(2, 1))
    [note] = joined.notes
    assert note.code == "junctions_added" and note.text.startswith("This is a different graph")
    assert "1 junction was added. 1 vertex was merged" in note.text


def test_a_graph_without_coordinates_is_drawn_first():
    joined = with_junctions(graph_of(5, list(combinations(range(5), 2))))
    assert_plane(joined)
    assert [note.code for note in joined.notes] == ["layout_computed", "junctions_added"]


def test_refusals():
    with pytest.raises(InputError, match="source and the sink lie in the same place"):
        with_junctions(graph_of([*SQUARE, (0, 0)], [(0, 1), (1, 4)], source=0, sink=4))
    with pytest.raises(InputError, match="more than 0 crossings"):
        with_junctions(graph_of(SQUARE, [(0, 2), (1, 3)]), most_crossings=0)


@pytest.mark.parametrize("format", ["json", "graphml", "dot"])
@pytest.mark.parametrize(
    "file", [("osmnxr_manhattan.graphml", "files"), ("anaheim.geojson", "roads")]
)
def test_real_maps_are_plane_when_they_are_read_back(file, format):
    joined = with_junctions(read_graph(public_file(*file).read_bytes(), file[0]))
    again = read_graph(write_graph(joined, format).encode(), f"map.{format}")
    assert_plane(again)
    assert draw(again).graph.edges == again.edges and len(again.edges) == len(joined.edges)
