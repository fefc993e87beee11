"""Plain text is read right, or refused with what it looks like, or else the user is asked."""

import pytest

from arcsieve.core.errors import Ambiguous
from arcsieve.core.formats import Limits, TooLarge, read_graph
from tests.core.formats.reading import arcs, capacities, labels, refusal, warned

READINGS = {
    "     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 0 0 1\n[3,] 0 0 0": "1>2 2>3",
    "A =\n\n  0 1 0\n  0 0 1\n  0 0 0": "0>1 1>2",
    "3\n010\n001\n000": "0>1 1>2",
    "0 5 -1\n-1 0 3\n-1 -1 0": "0>1 1>2",
    "0 1 2 3\n1 0 5 0\n2 0 0 4\n3 0 0 0": "1>2 2>3",
    "s,a,t\n0,3,0\n0,0,2\n0,0,0": "s>a a>t",
    ",s,a,t\n0,0,3,0\n1,0,0,2\n2,0,0,0": "s>a a>t",
    ",a,t\ns,1,0\na,0,1": "s>a a>t",
    "s: 0 3 0\na: 0 0 2\nt: 0 0 0": "s>a a>t",
    "  | s a t\n--+------\ns | 0 1 0\na | 0 0 1\nt | 0 0 0": "s>a a>t",
    '{"matrix": [[0, 1, 0], [0, 0, 1], [0, 0, 0]], "labels": ["s", "a", "t"]}': "s>a a>t",
    "[[1, 2], [3], [3], []]": "0>1 0>2 1>3 2>3",
    "defaultdict(<class 'list'>, {0: [1, 2], 1: [2]})": "0>1 0>2 1>2",
    "const graph = { s: ['a'], a: ['t'], };": "s>a a>t",
    "{'source': ['s', 'a'], 'target': ['a', 't']}": "s>a a>t",
    "G = nx.DiGraph()\nG.add_edges_from([(1, 2), (2, 3)])": "1>2 2>3",
    "E = {{1, 2}}": "1>2 2>1",
    "int edges[2][2] = {{1, 2}, {2, 3}};": "1>2 2>3",
    "Adjacency list:\nVertex 0: 1 2\nVertex 1: 2": "0>1 0>2 1>2",
    "A -> B C\nB -> D\nC -> D": "A>B A>C B>D C>D",
    "   source target\n0       s      a\n1       a      t": "s>a a>t",
    ",0,1\n0,5,6\n1,6,7": "5>6 6>7",
    ",s,a\n,a,t": "s>a a>t",
    ",,a,b\n,a,0,1\n,b,0,0": "a>b",
    "[('a', ['b', 'c']), ('b', ['c'])]": "a>b a>c b>c",
    '{"edges": [[0, 1, 1], [0, 0, 1], [0, 0, 0]]}': "0>1 0>2 1>2",
    "x -> y;\na\nb\nc": "x>y",
    "| A | B |\n|---|---|\n| s | a |\n| a | t |": "s>a a>t",
    "5 4\n1 2 40\n1 4 20\n2 4 20\n2 3 30\n3 4 10": "1>2 1>4 2>4 2>3 3>4",
    "3 2\n1 2\n2 3\n0 0": "1>2 2>3",
    "graph LR\n A[s] --> B(a) & C{b}\n B -. x .-> D((t)); C ==> D\n style A fill:#f9f": (
        "s>a s>b a>t b>t"
    ),
    "flowchart TD\n subgraph one [Box]\n a --- b\n end\n b ~~~ c %% hidden": "a>b b>a",
    "A[Start] --> B[End]": "Start>End",
    # Ordinary edge lists that have some of the signs.
    "0 1 5\n1 2 3\n0 2 4": "0>1 1>2 0>2",
    "1 2 7 2\n1 3 4 2\n2 4 2 2\n3 4 3 2": "1>2 1>3 2>4 3>4",
    "[[0, 1, 5], [1, 2, 3], [0, 2, 4]]": "0>1 1>2 0>2",
    "0 1\n2 0": "0>1 2>0",
    "a t 5\nb t 3": "a>t b>t",
    "GO:1;GO:2\nGO:2;GO:3": "GO:1>GO:2 GO:2>GO:3",
    "(0,0)\t(0,1)\n(0,1)\t(1,1)": "(0,0)>(0,1) (0,1)>(1,1)",
    "Berlin,Frankfurt (Oder)": "Berlin>Frankfurt (Oder)",
    "s->New York->t": "s>New York New York>t",
    "Hall -> Room 1, 7\nHall -> Room 2, 1": "Hall>Room 1 Hall>Room 2",
    "7 8\n8 101\n101 9": "7>8 8>101 101>9",
}
REFUSALS = {
    "from s to a\nfrom a to t": "looks like sentences",
    "id,x,y\n1,0,0\n2,1,1": "ends cannot be told",
    "s\tpp\ta\nb\tpd\tt": "SIF",
    "Hall -> Room 2\nHall -> Room 3": "may be one name",
    "1 -1 0\n0 1 -1\n-1 0 1\n1 0 -1": "as many rows as columns",
    "0 4 0\n0 0 7\n0 0 0\n0 2": "looks like a matrix",
    ",a,b\na,0,x\nb,x,0": "not all its entries are numbers",
    ",a,b\na,0,1\nb,1,0\nTotal,1,1": "its sums",
    "1 0 2\n2 0 3\n3 0 4\n4 0 1": "in the middle",
    "s - a\na - t": "in the middle",
    "1 pp 2\n2 pp 3": "SIF",
    "s,5,a\na,3,t": "a vertex in its third cell",
    "e 1 2\ne 2 3": "a label and two numbers",
    "s-a 5\na-t 3": "a whole arc",
    "SA 5\nAT 3": "a whole arc",
    "a b; b c": "a whole arc",
    "1 2 2 3 3 4": "more than one arc",
    "1 2;\n2 3;": "a separator",
    "<s,a>\n<a,t>": "a bracket",
    "s a:3\na t:2": "more like a value",
    "s | a b\na | t": "list of neighbours",
    "e1: s a\ne2: a t": "no neighbour has a line",
    "0.5 1.5\n2.5 3.1": "coordinates",
    "s -> a : 5 -> t : 3": "a colon",
    "s -> a 3/5\na -> t 2/4": "something else beside it",
    "a -> b.\nb -> c.": "something else beside it",
    "2\n3 2\n1 2\n2 3\n2 1\n1 2": "several test cases",
    "4 4\n1 4\n1 2\n1 3\n2 4\n3 4": "the source and the sink",
    "# a\nb 1\nc 2\n# b\nc 3": "LGL",
    "@startuml\na --> b\n@enduml": "PlantUML",
    "sequenceDiagram\n a->>b: hello": "not a flowchart",
    "a:\n  - b\n  - c": "YAML",
    '{"objects": [], "edges": [{"tail": 0, "head": 1}], "_subgraph_cnt": 0}': "Graphviz's JSON",
    "G.add_edge(1, 2)": "a program",
    "edges = [(1, 2), exit()]": "code is never run",
    "a = [(1, 2)]\nb = [(2, 3)]": "Keep only one",
    "[(5, 'a', 'b'), (3, 'b', 'c')]": "third place",
    '{"a": {"x": 1, "y": 2}, "b": {"x": 2, "y": 2}}': "attributes",
    "graph LR\n a --> b\n b -->": "Line 3: Mermaid needs",
}
QUESTIONS = {
    "0 1 5\n1 0 3\n1 2 0": {"matrix": "0>1 0>2 1>0 1>2 2>0 2>1", "edges": "0>1 1>0 1>2"},
    "[[0, 1], [0, 0]]": {"matrix": "0>1", "edges": "0>1 0>0"},
    "0 1 2\n1 3\n2 3": {"neighbours": "0>1 0>2 1>3 2>3", "edges": "0>1 1>3 2>3"},
    "0 -> 1, 2\n1 -> 2, 3": {"neighbours": "0>1 0>2 1>2 1>3", "arrows": "0>1 1>2"},
    "0 -> 1, 2\n1 -> 2\n0 -> 3": {"neighbours": "0>1 0>2 1>2 0>3", "arrows": "0>1 1>2 0>3"},
    "4 3 1\n1 2 3\n2 3 1\n3 4 2": {"counts": "1>2 2>3 3>4", "edges": "4>3 1>2 2>3 3>4"},
}


@pytest.mark.parametrize("text", READINGS)
def test_a_reading(text):
    assert " ".join(arcs(read_graph(text))) == READINGS[text]


@pytest.mark.parametrize("text", REFUSALS)
def test_a_refusal_says_what_the_text_looks_like(text):
    assert REFUSALS[text] in refusal(text)


@pytest.mark.parametrize("text", QUESTIONS)
def test_two_readings_are_both_offered(text):
    with pytest.raises(Ambiguous) as raised:
        read_graph(text, "a.json")
    offered = [choice.format for choice in raised.value.choices]
    assert {f: " ".join(arcs(read_graph(text, format=f))) for f in offered} == QUESTIONS[text]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4\n1 2\n3\n1 3\n\n", "0>1 0>2 1>3 2>1 2>3"),
        ("4\n2 3\n4\n2 4", "1>2 1>3 2>4 3>2 3>4"),
        ("4\n2, 3\n\n2, 4\n2", "1>2 1>3 3>2 3>4 4>2"),
        ("4\n2 1 2\n1 3\n2 1 3\n0", "0>1 0>2 1>3 2>1 2>3"),
    ],
)
def test_lists_that_do_not_name_their_vertices_are_offered(text, expected):
    with pytest.raises(Ambiguous) as raised:
        read_graph(text)
    assert raised.value.choices[0].format == "neighbours"
    graph = read_graph(text, format="neighbours")
    assert " ".join(arcs(graph)) == expected
    assert warned(graph, "neighbours of the vertices")


@pytest.mark.parametrize(
    ("text", "first_arcs"),
    [
        ("4\n1 2\n2 3\n0 3\n0 1", "0>1 0>2 1>2"),
        ("4\n2 3 4\n1 3 4\n1 2 4\n1 2 3", "1>2 1>3 1>4"),
    ],
)
def test_arcs_that_could_be_such_lists_get_a_note(text, first_arcs):
    graph = read_graph(text)
    assert len(graph.edges) == 4 and warned(graph, "choose the format 'neighbours'")
    assert " ".join(arcs(read_graph(text, format="neighbours"))[:3]) == first_arcs
    assert not warned(read_graph("4\n0 1\n0 2\n1 3\n2 3"), "neighbours")


def test_a_matrix_keeps_its_isolated_vertices_and_offers_its_entries():
    text = "0;2,5;0\n0;0;0\n0;0;0"
    graph = read_graph(text)
    assert (labels(graph), capacities(graph)) == (["0", "1", "2"], [1])
    assert warned(graph, "'weight'", "capacity option")
    assert capacities(read_graph(text, capacity="weight")) == [2.5]


def test_a_lone_number_that_may_end_a_name_gets_a_note():
    assert warned(read_graph("Gate -> Hall\nHall -> Room 2"), "'Room 2'", "one name")


def test_a_chosen_format_believes_odd_names():
    assert arcs(read_graph("s-a 5\na-t 3", format="edges")) == ["s-a>5", "a-t>3"]
    assert arcs(read_graph("3 2\n1 2\n2 3", format="edges")) == ["3>2", "1>2", "2>3"]


@pytest.mark.parametrize(
    "text", ["0 1 1\n0 0 1\n0 0 0", "a: b c d", "{1: [2, 3, 4]}", "graph TD\na --> b & c & d"]
)
def test_limits(text):
    with pytest.raises(TooLarge):
        read_graph(text, limits=Limits(arcs=2))


def test_a_literal_cannot_nest_without_end():
    with pytest.raises(TooLarge):
        read_graph("edges = " + "[" * 100_000)
