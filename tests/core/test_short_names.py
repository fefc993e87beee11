import json

import pytest

from arcsieve.core.formats import read_graph
from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.run import trace, with_fixed_drawing
from arcsieve.core.short_names import LONGEST, short_names
from tests.shared import public_file


@pytest.mark.parametrize(
    ("labels", "names"),
    [
        (["s", "12345", "Kansas City"], ["s", "12345", "Kansas City"]),
        (["n12081562882", "v1", "176070171", ""], ["v2", "v1", "v3", "v4"]),
        (["550e8400-e29b-41d4-a716", "deadbeef"], ["v1", "deadbeef"]),
        (["x", "x", "x (2)", "x"], ["x", "x (3)", "x (2)", "x (4)"]),
        (["Kansas City International Airport"], ["Kansas City Internation…"]),
    ],
)
def test_a_label_is_kept_if_it_is_short_and_its_own(labels, names):
    assert short_names(Graph(list(map(Vertex, range(9), labels)), [])) == names


def test_a_junction_is_named_after_its_streets():
    vertices = [Vertex(id_, str(id_)) for id_ in range(1_000_000, 1_000_005)]
    streets = ["West 42nd Street", "West 42nd Street", "5th Avenue", None]
    edges = [Edge(0, head, label=street) for head, street in enumerate(streets, 1)]
    names = short_names(Graph(vertices, edges, geographic=True))
    assert names == ["42nd & 5th", "42nd", "42nd (2)", "5th", "v1"]


@pytest.mark.parametrize("name", ["Via Cavour", ["Via Cavour", "B"], "['Via Cavour', 'B']"])
def test_street_names_are_read_and_results_keep_the_real_ids(name):
    nodes = [{"id": 25388123 + i, "lon": 12 + i / 100, "lat": 41} for i in range(2)]
    edges = [{"source": 25388123, "target": 25388124, "name": name}]
    text = json.dumps({"directed": True, "nodes": nodes, "edges": edges})
    result = trace(with_fixed_drawing(read_graph(text.encode())))
    first = result["input"]["nodes"][0]
    assert (first["id"], first["label"], first["short_name"]) == (25388123, "25388123", "Cavour")
    assert "from Cavour (the source) to Cavour (2)" in result["trace"]["steps"][0]["text"]


@pytest.mark.parametrize("file", ["osmnxr_rome.graphml", "nx_links_denver.json"])
def test_a_city_gets_short_and_unique_names(file):
    names = short_names(read_graph(public_file(file).read_bytes(), file))
    assert len(set(names)) == len(names) and max(map(len, names)) <= LONGEST + len(" (99)")
