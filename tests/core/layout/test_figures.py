"""No stage of a run has a crossing, and every picture shows the rotation that it claims."""

import math
import random
from dataclasses import replace

import pytest
import shapely

from arcsieve.core.formats import read_graph
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.layout.drawing import draw
from arcsieve.core.scene.figures import Placement, geometry
from tests.core.layout.pictures import (
    assert_no_crossing,
    assert_shows_embedding,
    graph_of,
    points_of,
    seen_rotation,
    stages,
    stated_rotation,
)
from tests.networks import listed_cases, named_cases, network, scattered
from tests.shared import public_file


def check(graph, reduction="lean"):
    """Checks every stage, and returns the number of trees."""
    graph, net, trees = stages(graph, reduction)
    shapes, plane = geometry(graph, net, trees), net.plane
    given, prepared = shapes["given"], shapes["prepared"]
    assert_shows_embedding(graph, given)
    assert_no_crossing(list(map(points_of, shapes["turned"])), given["positions"])
    for arc, curve in enumerate(shapes["turned"]):
        assert net.reversed[arc] or curve == given["curves"][net.origin[arc]]

    for figure in (given, prepared):
        assert len(figure["room"]) == len(figure["positions"]) and min(figure["room"]) > 0
        for (tail, head), curve in zip(figure["ends"], figure["curves"], strict=True):
            assert (*curve[:2], *curve[-2:]) == figure["positions"][tail] + figure["positions"][
                head
            ]
    ends, lines = prepared["ends"][: len(plane.tail)], list(map(points_of, prepared["curves"]))
    spots, bends = Placement(graph, net).in_user_coordinates()
    placed = [[spots[u], *between, spots[v]] for (u, v), between in zip(ends, bends, strict=True)]
    for drawn, at in ((lines[: len(ends)], prepared["positions"][: plane.size]), (placed, spots)):
        assert_no_crossing(drawn, at)
        assert seen_rotation(plane.size, ends, drawn) == stated_rotation(plane.rotation())
    for tree in trees:
        check_tree(tree, prepared, lines)
    return len(trees)


def check_tree(tree, prepared, lines):
    arcs = [arc["arc"] for arc in tree["arcs"]]
    assert [prepared["ends"][a] for a in arcs] == [(a["tail"], a["head"]) for a in tree["arcs"]]
    assert_no_crossing([lines[a] for a in arcs + [dart // 2 for dart in tree["face"]]])
    walk = [p for dart in tree["face"] for p in lines[dart // 2][:: -1 if dart % 2 else 1]]
    face = shapely.Polygon(walk)
    assert face.contains(shapely.Point(lines[arcs[0]][0])) == face.exterior.is_ccw
    ends = [prepared["ends"][a] for a in arcs]
    rotation = seen_rotation(len(prepared["positions"]), ends, [lines[a] for a in arcs])
    for right in range(1, len(arcs), 2):
        assert rotation[ends[right][0]] == [right - 1, right, right + 1]


@pytest.mark.parametrize("reduction", ["lean", "paper"])
def test_named_cases(reduction):
    assert sum(check(from_node_link(case), reduction) for case in named_cases().values()) >= 5


@pytest.mark.parametrize("name", ["general", "ready"])
def test_listed_cases(name):
    for case in listed_cases(name)[::5]:
        check(from_node_link(case))


def test_random_networks():
    runs = map(network, range(80))
    assert sum(check(from_node_link(case), reduction) for case, reduction in runs) >= 10


def wavy(seed):
    """A random multigraph pushed through a smooth map, so that all its edges are bent."""
    rng = random.Random(seed)
    graph, steps = from_node_link(scattered(rng)), rng.choice([2, 5, 20])

    def moved(x, y):
        return (x + 0.05 * math.sin(12 * y), y)

    def bends(edge):
        (x, y), (u, v) = (graph.vertices[end].position for end in sorted((edge.tail, edge.head)))
        way = [moved(x + (u - x) * k / steps, y + (v - y) * k / steps) for k in range(1, steps)]
        return tuple(way if edge.tail < edge.head else way[::-1])

    return replace(
        graph,
        vertices=[replace(v, position=moved(*v.position)) for v in graph.vertices],
        edges=[replace(e, points=bends(e), capacity=rng.randint(1, 5)) for e in graph.edges],
    )


def test_bent_bundles():
    for seed in range(40):
        check(wavy(seed), "paper" if seed % 2 else "lean")


def test_a_tree_keeps_well_clear_of_a_roomy_face():
    ring = [(math.cos(k * math.pi / 3), math.sin(k * math.pi / 3)) for k in range(6)]
    arcs = [*((k, (k + 1) % 6) for k in range(6)), (6, 0), (6, 2), (6, 4), (5, 7)]
    graph, net, trees = stages(graph_of([*ring, (0, 0), (1, -1.2)], arcs, source=6, sink=7), "lean")
    figure = geometry(graph, net, trees)["prepared"]
    rim = shapely.MultiLineString([points_of(figure["curves"][d // 2]) for d in trees[0]["face"]])
    forks = shapely.MultiPoint([figure["positions"][arc["tail"]] for arc in trees[0]["arcs"]])
    assert rim.distance(forks) > 100


def test_a_tree_may_start_in_a_sharp_corner():
    assert check(wavy(1178)) == 1
    assert check(from_node_link(network(2498)[0])) == 1


def test_lanes_that_are_pinched_at_a_bend_survive_rounding():
    check(wavy(2294))


def test_the_added_source_stops_short_of_a_vertex_in_its_way():
    graph = from_node_link(network(1111)[0])
    source, sink = random.Random(1111).sample(range(len(graph.vertices)), 2)
    check(replace(graph, source=source, sink=sink))


@pytest.mark.parametrize("name", ["nx_links_denver.json", "osmnx_nyc_undirected.graphml"])
def test_street_maps(name):
    graph, rng = read_graph(public_file(name).read_bytes(), name), random.Random(1)
    for reduction in ("lean", "lean", "paper"):
        source, sink = rng.sample(range(len(graph.vertices)), 2)
        check(replace(graph, source=source, sink=sink), reduction)


def test_a_tiny_ring_survives_rounding():
    at = [(0, 0), (1e-6, 0), (0, 1e-6), (-1e-6, 0), (0, -1e-6), (5, 1)]
    check(graph_of(at, [(3, 0), (0, 2), (1, 0), (0, 4), (2, 5), (2, 1)], source=3, sink=5))


@pytest.mark.parametrize("arcs", [[], [(0, 0)], [(1, 0)], [(0, 1)], [(0, 2)], [(0, 1)] * 9])
@pytest.mark.parametrize("reduction", ["lean", "paper"])
def test_next_to_nothing(arcs, reduction):
    check(graph_of([(0, 0), (1, 0), (0, 1)], arcs, source=0, sink=1), reduction)


def test_unchanged_vertices_keep_the_users_numbers():
    at = [(-104.1, 39.7), (-104.3, 39.9), (-104.7, 39.1)]
    graph, net, _ = stages(graph_of(at, [(0, 1), (1, 2)], source=0, sink=2, geographic=True))
    assert Placement(graph, net).in_user_coordinates() == (at, [(), ()])


def test_longitude_is_shrunk():
    graph = draw(graph_of([(10, 59), (12, 61)], [(0, 1)], geographic=True)).graph
    assert geometry(graph, None, [])["given"]["positions"] == [(0, 0), (500, 1000)]


def test_loops_and_lanes_are_visible():
    graph = draw(graph_of([(0, 0), (1, 0)], [(0, 1), (0, 1), (1, 0), (0, 0), (0, 0)])).graph
    figure = geometry(graph, None, [])["given"]
    assert_shows_embedding(graph, figure)
    lines = [shapely.LineString(points_of(curve)) for curve in figure["curves"]]
    middles = [line.interpolate(0.5, normalized=True).y for line in lines[:3]]
    assert middles[0] + 40 < middles[1] < middles[2] - 40
    assert min(line.length for line in lines[3:]) > 100


def test_a_users_loop_is_kept_unless_it_crosses():
    clear, crossing = (0, 0, (0, 1), (1, 1)), (0, 0, (2, 1), (2, -1))
    graph = draw(graph_of([(0, 0), (4, 0)], [(0, 1), clear, crossing])).graph
    figure = geometry(graph, None, [])["given"]
    assert figure["curves"][1] == [0, 250, 0, 500, 250, 500, 0, 250]
    assert_shows_embedding(graph, figure)
