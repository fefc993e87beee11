"""GeoJSON and TNTP."""

import pytest

from arcsieve.core.formats import read_graph
from tests.core.formats.reading import arcs, capacities, positions, refusal
from tests.core.formats.tool_samples import BEND, ROADS, A, B, C, collection, feature, line
from tests.shared import public_file


def codes(graph):
    return [note.code for note in graph.notes]


def test_lines_that_name_their_ends_may_be_stored_either_way_round():
    graph = read_graph(ROADS["named"])
    assert (arcs(graph), capacities(graph)) == (["1>2", "2>Harbour"], [2.5, 1])
    assert positions(graph) == [tuple(C), tuple(A), tuple(B)] and graph.geographic
    assert graph.edges[0].points == (tuple(BEND),)


def test_other_lines_are_joined_where_they_end():
    graph = read_graph(ROADS["unnamed"])
    assert arcs(graph) == ["s>2", "2>3"] and codes(graph) == ["ends_by_place"]
    assert graph.edges[0].points == (tuple(BEND),)


def test_one_way_streets():
    graph = read_graph(collection(line(A, B, oneway="yes"), line(B, C, oneway=-1), line(C, A)))
    assert arcs(graph) == ["1>2", "3>2", "3>1", "1>3"]


def test_what_a_map_leaves_in_doubt_is_said():
    crs = {"properties": {"name": "urn:ogc:def:crs:EPSG::2056"}}
    graph = read_graph(collection(line(A, B, C), line(B, BEND), feature("Polygon", []), crs=crs))
    assert {"lines_not_joined", "geometry_ignored"} <= {*codes(graph)} and not graph.geographic


def test_tntp():
    graph = read_graph(ROADS["tntp"])
    assert (arcs(graph), capacities(graph)) == (["1>2", "2>3"], [900.5, 400])
    assert len(graph.vertices) == 4 and codes(graph) == ["zones_kept"]
    assert capacities(read_graph(ROADS["tntp"], capacity="length")) == [6, 4]
    assert "counts_differ" in codes(read_graph(ROADS["tntp"] + "3 4 1 1 ;"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (collection(feature("Point", A)), "no lines"),
        ('{"type": "Topology", "arcs": [[[0, 0], [1, 1]]]}', "TopoJSON"),
        (collection(line(A)), "Feature 0: A line needs"),
        (collection(line(A, B, u=1, v=2), line(B, C, u=2)), "Feature 1: Other lines name"),
        ("<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 100.0;", "table of trips"),
        ("Node\tX\tY\t;\n1\t50\t51\t;\n", "list of coordinates"),
        (ROADS["tntp"] + "3 4", "Line 10"),
    ],
)
def test_refusals(text, cause):
    assert cause in refusal(text)


@pytest.mark.parametrize(
    ("name", "vertices", "edges", "capacity", "notes"),
    [
        ("SiouxFalls_net.tntp", 24, 76, 25900.20064, []),
        ("berlin-center_net.tntp", 12981, 28376, 999999, ["zones_kept"]),
        ("Philadelphia_net.tntp", 13389, 40003, 999999, ["zones_kept"]),
        ("anaheim.geojson", 416, 914, 9000, []),
    ],
)
def test_public_road_networks(name, vertices, edges, capacity, notes):
    graph = read_graph(public_file(name, "roads").read_bytes())
    assert (len(graph.vertices), len(graph.edges)) == (vertices, edges)
    assert (graph.edges[0].capacity, codes(graph)) == (capacity, notes)
    assert graph.geographic == all(positions(graph)) == name.endswith("geojson")
