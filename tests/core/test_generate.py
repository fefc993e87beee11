from collections import Counter

import pytest
from shapely import LineString, Point

from arcsieve.core import run
from arcsieve.core.errors import InputError
from arcsieve.core.generate import SMALLEST, random_network
from tests import oracle

SIZES = [
    (2, range(4)),
    (11, range(2)),
    (14, range(2)),
    (21, range(4)),
    (33, range(3)),
    (70, range(2)),
    (600, range(1)),
]
CASES = [(size, seed) for size, seeds in SIZES for seed in seeds]


@pytest.mark.parametrize("feature", SMALLEST)
def test_a_run_meets_the_feature_and_has_work_to_do(feature):
    for size, seed in CASES:
        graph = random_network(size, feature, seed)
        assert len(graph.vertices) == max(size, SMALLEST[feature])
        result = run.trace(graph, exact_seconds=0)
        events = result["trace"]["events"]
        cases = Counter(event["case"] for event in events if event["type"] == "boundary")
        assert {
            "outside": cases["outside"] and not cases["inside"],
            "inside": cases["inside"] == 1,
            "nested": cases["inside"] >= 2,
        }[feature]
        kinds = {event["type"] for event in events}
        assert "slice" in kinds and "reversal" not in kinds
        assert len(result["comparison"]["reachability_keeps"]) >= 2
        assert result["drawing"] == {"computed": False, "sink_inside": False, "obstruction": None}
        assert result["warnings"] == []
        verdicts = [edge["verdict"] for edge in result["input"]["edges"]]
        assert "undecided" not in verdicts
        if size < 40:
            arcs = [(edge.tail, edge.head) for edge in graph.edges]
            useless = {index for index, verdict in enumerate(verdicts) if verdict == "useless"}
            assert useless == oracle.useless_by_listing(arcs, graph.source, graph.sink)


@pytest.mark.parametrize("feature", SMALLEST)
def test_every_vertex_stands_clear_of_other_arcs(feature):
    for size, seed in CASES[:-1]:
        graph = random_network(size, feature, seed)
        at = [vertex.position for vertex in graph.vertices]
        for edge in graph.edges:
            line = LineString([at[edge.tail], *edge.points, at[edge.head]])
            others = [Point(spot) for v, spot in enumerate(at) if v not in (edge.tail, edge.head)]
            assert line.distance(others).min() > 40  # The circles are 100 apart.


@pytest.mark.parametrize("feature", SMALLEST)
def test_few_candidates_are_needed_where_the_circles_are_sparsest(feature, monkeypatch):
    monkeypatch.setattr("arcsieve.core.generate._ATTEMPTS", 150)
    for size in (24, 25, 26, 27, 42):
        assert len(random_network(size, feature, 0).vertices) == size


def test_the_seed_decides():
    assert random_network(30, "inside", 5) == random_network(30, "inside", 5)
    assert random_network(30, "inside", 5) != random_network(30, "inside", 6)


def test_an_unknown_feature_is_refused():
    with pytest.raises(InputError, match="outside, inside, nested"):
        random_network(30, "spiral", 0)


def test_an_inside_case_fits_in_ten_vertices():
    assert len(random_network(10, "inside", 1).vertices) == 10
