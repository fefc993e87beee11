"""Files are read as the programs that wrote them mean them, and Graphviz reads what we write."""

import math
import subprocess
from dataclasses import replace

import pytest

from arcsieve.core.formats import read_graph, write_graph
from arcsieve.core.graph import Edge, Graph, Vertex
from tests.core.formats.reading import arcs, capacities, labels, positions, refusal, warned
from tests.core.formats.tool_samples import GEPHI_GML, ROADS
from tests.programs import program


def graphviz(graph, *command):
    line = [program(command[0]), *command[1:]]
    text = write_graph(graph, "dot").encode()
    return read_graph(subprocess.run(line, input=text, capture_output=True, check=True).stdout)


def test_gephi_gml_has_y_upwards_and_bare_names():
    graph = read_graph(GEPHI_GML)
    assert arcs(graph) == ["Pier #4>New York"] and positions(graph) == [(0, 100), (50, -100)]


def test_gephi_pajek_has_y_upwards_and_null_for_no_label():
    graph = read_graph('*Vertices 2\n1 "null" -3.5 100.0 0.0\n2 "t" 1.0E-4 2.25 0.0\n*Arcs\n1 2')
    assert arcs(graph) == ["1>t"] and positions(graph) == [(-3.5, 100), (0.0001, 2.25)]
    assert labels(read_graph('*Vertices 2\n1 "null"\n2 "null"')) == ["1", "2"]
    pajek = read_graph('*Vertices 2\n1 "s" 0.1 0.2 0.5\n2 "t" 0.3 0.4 0.5')
    assert positions(pajek) == [(0.1, -0.2), (0.3, -0.4)]


def test_flow_over_capacity_is_offered_and_can_be_chosen():
    text = 'digraph { s -> a [label="11/16"]; a -> t [label="0 / 1.5"]; s -> t [label=4] }'
    assert read_graph(text).notes[0].attributes == ("label",)
    assert capacities(read_graph(text, capacity="label")) == [16, 1.5, 4]
    assert "flow is larger" in refusal(text.replace("11/", "17/"), capacity="label")
    assert "not a number" in refusal('digraph { s -> t [capacity="1/2"] }')


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("s -> a [key=k, capacity=2]; s -> a [key=k, capacity=3]; a -> s [key=k]", [3, 1]),
        ("s -> a [key=0]; s -> a [key=1]; s -> a", [1, 1, 1]),
        ("edge [key=k]; s -> a; s -> a", [1, 1]),
        ("subgraph x {a} edge [capacity=5]; subgraph x {s -> a}", [5]),
        ("subgraph x {edge [capacity=2]} edge [capacity=5]; subgraph x {s -> a}", [2]),
    ],
)
def test_keys_and_reopened_subgraphs(body, expected):
    assert capacities(read_graph(f"digraph {{ {body} }}")) == expected


def test_an_arrow_in_an_undirected_graph_gives_one_arc():
    graph = read_graph("graph { s -- a [dir=forward]; b -- a [dir=back]; b -- t [dir=both] }")
    assert arcs(graph) == ["s>a", "a>b", "b>t", "t>b"] and warned(graph, "'dir'")


def test_a_new_layout_outranks_the_old_bends():
    ends = [Vertex("s", "s", (0, 0)), Vertex("t", "t", (9, 9))]
    assert graphviz(Graph(ends, [Edge(0, 1, 1, ((500, 900),))]), "dot").edges[0].points == ()


def test_graphviz_spreads_a_map_over_its_page():
    graph = read_graph(ROADS["named"])
    drawn = graphviz(graph, "neato", "-n2")
    _, start, middle = positions(drawn)
    assert 100 < math.dist(start, middle) < 200 and not drawn.geographic
    assert drawn.edges[0].points[0] == pytest.approx((start[0], middle[1]), abs=0.1)
    assert not graphviz(graph, "dot").geographic


def test_graphviz_reads_a_long_line_and_a_long_label():
    bends = tuple((n / 7, n % 2 / 3) for n in range(1, 1000))
    ends = [Vertex("s", "s", (0, 0)), Vertex("t", "t", (200, 0))]
    graph = Graph(ends, [Edge(0, 1, 1, bends)])
    assert graphviz(graph, "nop").edges == graph.edges
    graph = replace(graph, edges=[Edge(0, 1, label='𝛑"' * 5000)])
    assert graphviz(graph, "nop").edges == graph.edges
