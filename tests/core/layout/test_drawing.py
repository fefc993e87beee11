"""What `draw` keeps, what it computes, and what it refuses."""

import cmath
import math
import random
from dataclasses import replace
from itertools import combinations, pairwise

import networkx as nx
import pytest

from arcsieve.core.errors import InputError
from arcsieve.core.formats import read_graph
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.graph import Outer
from arcsieve.core.layout.crossings import has_crossing
from arcsieve.core.layout.drawing import draw
from arcsieve.core.layout.sketch import Sketch
from arcsieve.core.scene.figures import geometry
from tests.core.layout import families
from tests.core.layout.pictures import (
    assert_plane,
    assert_shows_embedding,
    cyclic,
    face_walk,
    graph_of,
    outer_vertices,
    smallest_gap,
)
from tests.networks import scattered
from tests.shared import public_file

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]
CYCLE = [(0, 1), (1, 2), (2, 3), (3, 0)]
K4 = list(combinations(range(4), 2))


def checked(graph, **options):
    """The drawing, after the checks that hold for every planar graph."""
    drawing = draw(graph, **options)
    drawn = drawing.graph
    assert drawing.obstruction is None
    assert_plane(drawn)
    assert_shows_embedding(drawn, geometry(drawn, None, [])["given"])
    assert draw(drawn).graph == drawn
    changed = (drawn.vertices, drawn.edges) != (graph.vertices, graph.edges)
    assert len(drawn.warnings) > len(graph.warnings) or not changed
    return drawing


def unplaced(graph):
    return replace(graph, vertices=[replace(vertex, position=None) for vertex in graph.vertices])


def scaled(graph, factor):
    def moved(point):
        return (point[0] * factor, point[1] * factor)

    return replace(
        graph,
        vertices=[replace(vertex, position=moved(vertex.position)) for vertex in graph.vertices],
        edges=[replace(edge, points=tuple(map(moved, edge.points))) for edge in graph.edges],
    )


@pytest.mark.parametrize("factor", [1, 1e9, 1e-9, 1e300, 1e-300])
def test_a_drawing_without_crossings_is_kept(factor):
    for seed in range(8):
        graph = scaled(from_node_link(scattered(random.Random(seed))), factor)
        drawn = draw(graph).graph
        assert (drawn.vertices, drawn.edges, drawn.warnings) == (graph.vertices, graph.edges, [])
        assert_shows_embedding(drawn, geometry(drawn, None, [])["given"])


@pytest.mark.parametrize("factor", [1, 1e9, 1e-9])
@pytest.mark.parametrize(
    ("positions", "arcs"),
    [
        pytest.param(SQUARE, K4, id="crossing"),
        pytest.param([(0, 0), (2, 0), (1, 0), (1, 1)], [(0, 1), (2, 3)], id="vertex on an edge"),
        pytest.param([(0, 0), (2, 2), (1, 1)], [(0, 1)], id="lone vertex on an edge"),
        pytest.param([(0, 0), (0.3, 0.9), (0.1, 0.3)], [(0, 1), (0, 2)], id="overlap in decimals"),
        pytest.param([(0, 0), (1, 0), (2, 0)], [(0, 1), (1, 2), (0, 2)], id="flat triangle"),
        pytest.param([(0, 0), (0, 0), (1, 0)], [(0, 1), (1, 2)], id="edge of length zero"),
        pytest.param([(1, 1), (1, 1)], [], id="stacked vertices"),
    ],
)
def test_touching_counts_as_crossing(positions, arcs, factor):
    drawing = checked(scaled(graph_of(positions, arcs), factor))
    stacked = len(set(positions)) < len(positions)
    assert drawing.computed == stacked
    assert ("cross or touch" if stacked else "rerouted") in drawing.graph.warnings[0]


@pytest.mark.parametrize(
    ("more", "arc", "crosses"),
    [
        ((9, 9), (1, 202), False),
        ((0, 0.5), (0, 202), True),  # Along a spoke.
        ((-1, 0.5), (9, 202), True),  # Across spokes.
        ((0.5, 3), (0, 202), True),  # Across the other hub's spokes.
    ],
)
def test_crossings_at_vertices_of_high_degree(more, arc, crosses):
    at = [(0, 0), (0, 2), *((x, 1) for x in range(200)), more]
    arcs = [(hub, v) for hub in (0, 1) for v in range(2, 202)]
    assert has_crossing(Sketch.of(graph_of(at, [*arcs, arc]))) == crosses


def test_only_the_bends_that_cross_are_dropped():
    graph = graph_of(SQUARE, [(0, 1, (2, -1)), (1, 2), (2, 3), (3, 0, (6, 2))])
    drawing = checked(graph)
    assert not drawing.computed and drawing.graph.vertices == graph.vertices
    assert [edge.points for edge in drawing.graph.edges] == [((2, -1),), (), (), ()]
    assert drawing.graph.warnings == ["1 edge is drawn straight, since bends caused crossings."]


@pytest.mark.parametrize(
    "bends", [[(3, 1), (3, 2), (1, -1)], [(3, 0), (1, 0)], [(1, 1), (2, 2), (2, 1), (1, 1)]]
)
def test_an_edge_that_meets_itself_is_straightened(bends):
    assert checked(graph_of(SQUARE[:2], [(0, 1, *bends)])).graph.edges[0].points == ()


def test_bends_that_repeat_a_point_are_harmless():
    graph = graph_of(SQUARE[:2], [(0, 1, (0, 0), (2, 1), (2, 1), (4, 0)), (1, 0, (2, 1))])
    assert draw(graph).graph.edges == graph.edges


def test_the_outer_face_is_in_the_sources_part():
    at = [*SQUARE, (1, 1), (2, 1), (1, 2)]
    graph = checked(graph_of(at, [*CYCLE, (4, 5), (5, 6), (6, 4)], source=5, sink=0)).graph
    assert graph.outer == Outer(4, "right")


@pytest.mark.parametrize(
    "graph",
    [
        families.grid(6),
        families.nested_triangles(8),
        families.tree(40),
        *(families.delaunay(40, seed, keep) for seed in range(3) for keep in (0.6, 1)),
        *(families.stacked(40, seed) for seed in range(3)),
    ],
)
def test_small_layouts_are_roomy_with_the_sink_outside(graph):
    drawn = checked(graph).graph
    assert smallest_gap(drawn) >= 0.015
    joined = nx.Graph((edge.tail, edge.head) for edge in graph.edges)
    if nx.has_path(joined, graph.source, graph.sink):
        assert graph.sink in outer_vertices(drawn)
        assert drawn.vertices[graph.source].position < drawn.vertices[graph.sink].position


@pytest.mark.parametrize(
    "graph",
    [
        families.spiral(120),
        families.tree(250),
        families.network(30, [(v, v + 1) for v in range(29)]),
        families.network(60, [(0, v) for v in range(1, 60)]),
        families.network(40, [(end, v) for v in range(1, 39) for end in (0, 39)]),
        families.network(300, [(v, v + 1) for v in range(299) if v % 3 != 2]),
        *(graph_of(size, []) for size in range(3)),
        graph_of(1, [(0, 0), (0, 0)], source=0),
    ],
)
def test_awkward_shapes(graph):
    checked(graph)


def test_multigraphs_get_the_same_layout_every_time():
    for seed in range(12):
        graph = unplaced(from_node_link(scattered(random.Random(seed))))
        assert checked(graph) == draw(graph)


def test_an_outer_face_without_a_rotation_is_only_remarked_on_if_it_is_wrong():
    assert checked(graph_of(SQUARE, CYCLE, outer=Outer(2, "right"))).graph.warnings == []
    assert "ignored" in checked(graph_of(SQUARE, CYCLE, outer=Outer(2, "left"))).graph.warnings[0]


def test_missing_coordinates_are_counted():
    drawing = checked(graph_of([*SQUARE[:3], None], CYCLE, geographic=True))
    assert "missing for 1 of the 4" in drawing.graph.warnings[0] and not drawing.graph.geographic


def test_redraw_puts_the_sink_outside_and_keeps_the_rotation():
    graph = graph_of([(0, 0), (4, 0), (2, 4), (2, 1)], K4, source=0, sink=3)
    before = draw(graph).graph
    assert 3 not in outer_vertices(before)
    for start in (graph, before):
        after = checked(start, redraw=True).graph
        assert 3 in outer_vertices(after)
        assert list(map(cyclic, after.rotation)) == list(map(cyclic, before.rotation))


def random_embedding(rng):
    """A connected plane multigraph, grown by edges across faces and pendant edges."""
    arcs, rotation = [(0, 1)], [[0], [0]]
    for _ in range(rng.randint(0, 12)):
        graph = graph_of(len(rotation), arcs, rotation=rotation)
        walk = face_walk(graph, Outer(rng.randrange(len(arcs)), rng.choice(["left", "right"])))
        corners = [(arcs[edge][not forwards], edge) for edge, forwards in rng.choices(walk, k=2)]
        if corners[0][0] == corners[1][0]:
            corners[1] = (len(rotation), None)
            rotation.append([])
        for vertex, edge in corners:
            row = rotation[vertex]
            row.insert(row.index(edge) + 1 if row else 0, len(arcs))
        arcs.append((corners[0][0], corners[1][0]))
    outer = Outer(rng.randrange(len(arcs)), rng.choice(["left", "right"]))
    return graph_of(len(rotation), arcs, rotation=rotation, outer=outer)


def test_a_given_embedding_is_the_one_drawn():
    for seed in range(60):
        graph = random_embedding(random.Random(seed))
        drawn = checked(graph).graph
        assert list(map(cyclic, drawn.rotation)) == list(map(cyclic, graph.rotation))
        assert drawn.outer == graph.outer


def test_coordinates_are_kept_only_if_they_show_the_given_embedding():
    graph = draw(graph_of([(0, 0), (4, 0), (2, 4), (2, 1)], K4)).graph
    mirrored = replace(graph, rotation=[row[::-1] for row in graph.rotation])
    for other in (mirrored, replace(graph, outer=Outer(2, "left"))):
        drawing = checked(other)
        assert drawing.computed and "do not show" in drawing.graph.warnings[0]


def test_a_given_rotation_orders_edges_that_coincide():
    arcs, rotation = [(0, 1), (1, 0), (0, 1)], [[0, 1, 2], [2, 1, 0]]
    for edge in range(3):
        graph = graph_of(SQUARE[:2], arcs, rotation=rotation, outer=Outer(edge, "left"))
        drawing = checked(graph)
        assert not drawing.computed and drawing.graph.outer == graph.outer


def test_a_given_loop_may_enclose_other_edges():
    rotation = [[0, 2, 1, 2], [0], [1]]
    graph = graph_of(3, [(0, 1), (0, 2), (0, 0)], rotation=rotation, outer=Outer(2, "left"))
    assert cyclic(checked(graph).graph.rotation[0]) == rotation[0]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"rotation": [[0, 1, 2], [0, 3, 4], [1, 3, 5], [2, 4, 5]]}, "not planar.*'0'.*2 face"),
        ({"rotation": [[0, 1], [0, 3, 4], [1, 3, 5], [2, 4, 5]]}, "'0' lacks edge 2"),
        ({"rotation": [[0, 1, 2], [0, 3, 4, 9], [1, 3, 5], [2, 4, 5]]}, "'1' has edge 9"),
        ({"rotation": [[0, 1, 2]]}, "Every vertex"),
        (
            {"rotation": [[0, 2, 1], [3, 4, 0], [1, 5, 3], [5, 2, 4]], "outer": Outer(6, "left")},
            "edge 6",
        ),
    ],
)
def test_a_bad_embedding_is_refused(fields, cause):
    with pytest.raises(InputError, match=cause):
        draw(graph_of(4, K4, **fields))


def assert_is_subdivision(graph, obstruction):
    edges = [graph.edges[index] for index in obstruction["edges"]]
    found = nx.MultiGraph((edge.tail, edge.head) for edge in edges)
    for vertex in set(found) - set(obstruction["vertices"]):
        ends = [end for _, end in found.edges(vertex)]
        assert len(ends) == 2
        found.remove_node(vertex)
        found.add_edge(*ends)
    model = {"K5": nx.complete_graph(5), "K3,3": nx.complete_bipartite_graph(3, 3)}
    assert nx.is_isomorphic(found, nx.MultiGraph(model[obstruction["kind"]]))


@pytest.mark.parametrize(
    "graph",
    [
        graph_of(8, [*combinations(range(5), 2), (1, 0), (2, 2), (5, 6), (6, 7), (7, 5)]),
        graph_of(10, list(nx.petersen_graph().edges)),
        families.torus(8),
        families.crossed_grid(12),
        *(families.tangle(100, seed) for seed in range(8)),
    ],
)
def test_a_graph_that_is_not_planar_shows_why(graph):
    drawing = draw(graph)
    drawn = drawing.graph
    assert_is_subdivision(graph, drawing.obstruction)
    assert drawn.rotation is None and "not planar" in drawn.warnings[-1]
    assert all(math.dist(u.position, v.position) > 2 for u, v in combinations(drawn.vertices, 2))
    assert len(geometry(drawn, None, [])["given"]["curves"]) == len(graph.edges)
    again = draw(drawn)
    assert again.graph == drawn and not again.computed


@pytest.mark.parametrize(
    ("name", "computed"),
    [
        ("nx_links_denver.json", False),
        ("osmnxr_rome.graphml", False),
        ("gv_dfa_pos.gv", False),
        ("yed_UC01.graphml", False),
        ("yed_Graph178.graphml", True),
        ("boost_max_flow3.dat", True),
    ],
)
def test_public_files(name, computed):
    assert checked(read_graph(public_file(name).read_bytes(), name)).computed == computed


def test_the_spokes_of_a_crowded_hub_stay_evenly_spread():
    spokes = 1200
    arcs = [(0, leaf) for leaf in range(1, spokes + 1)]
    drawn = draw(families.network(spokes + 1, arcs)).graph
    hub, *leaves = (complex(*vertex.position) for vertex in drawn.vertices)
    angles = sorted(cmath.phase(leaf - hub) for leaf in leaves)
    assert min(b - a for a, b in pairwise(angles)) > 0.9 * math.tau / spokes
