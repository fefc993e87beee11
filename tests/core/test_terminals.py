import pickle

import pytest

from arcsieve.core.errors import InputError
from arcsieve.core.formats import read_graph
from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.terminals import MissingTerminals, guess_terminals, with_terminals


def ends(graph):
    return [None if at is None else graph.vertices[at].id for at in (graph.source, graph.sink)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a -> s -> t -> b", ["s", "t"]),
        ("Sink <-> Source", ["Source", "Sink"]),
        ("S <-> s <-> start <-> T", ["s", "T"]),
        ("a -> b -> c -> c; alone", ["a", "c"]),
        ("a -> c; b -> c", [None, "c"]),
        ("t -> a", [None, "t"]),
        ("a <-> b", [None, None]),
        ("digraph { source=t; sink=s; s -> t }", ["t", "s"]),
    ],
)
def test_guesses(text, expected):
    assert ends(guess_terminals(read_graph(text))) == expected


def test_a_guess_is_named_unless_it_is_obvious():
    assert guess_terminals(read_graph("s -> t")).warnings == []
    [warning] = guess_terminals(read_graph("s -> b")).warnings
    assert "'b' is taken as the sink" in warning


def test_an_id_outranks_a_label_and_the_file():
    vertices = [Vertex(1, "2"), Vertex(2, "Mill"), Vertex("x", "twin"), Vertex("y", "twin")]
    graph = Graph(vertices, [Edge(0, 1)], source=2, sink=3)
    assert ends(with_terminals(graph, "2", 1)) == [2, 1]
    assert ends(with_terminals(graph, " mill", None)) == [2, "y"]
    for source, cause in (("twin", "by its id: 'x', 'y'"), ("z", "'z' is not"), ("y", "both")):
        with pytest.raises(InputError, match=cause):
            with_terminals(graph, source, None)


def test_what_is_missing_is_listed_even_from_another_process():
    with pytest.raises(MissingTerminals) as raised:
        with_terminals(read_graph("a -> c; b -> c"), None, "")
    error = pickle.loads(pickle.dumps(raised.value))
    assert error.missing == ["source"]
    assert "which vertex is the source" in str(error)


RENUMBERED = Graph([Vertex(str(n), str(n + 1)) for n in range(4)], [Edge(0, 1)])


def test_a_name_that_means_two_vertices_is_an_id_and_the_note_names_both():
    graph = with_terminals(RENUMBERED, 1, "4")
    [note] = graph.notes
    assert ends(graph) == ["1", "3"] and note.code == "name_means_two"
    assert all(part in note.text for part in ("label is '2'", "the id '0'", "'label:1'"))
    with pytest.raises(InputError, match=r"both '4'.*'label:3'"):
        with_terminals(RENUMBERED, "3", "4")


def test_a_prefix_chooses_the_label_or_the_id():
    graph = with_terminals(RENUMBERED, "label:1", "id:3")
    assert ends(graph) == ["0", "3"] and not graph.notes


def test_a_vertex_that_is_really_called_like_a_prefix_keeps_its_name():
    graph = Graph([*RENUMBERED.vertices, Vertex("x", "label:1")], [])
    assert ends(with_terminals(graph, "label:1", "0")) == ["x", "0"]
    assert "'id:0'" in with_terminals(graph, "1", "x").warnings[0]


def test_a_guess_by_name_says_when_that_name_is_another_id():
    graph = guess_terminals(Graph([Vertex("s", "Mill"), Vertex("x", "s")], []))
    assert ends(graph)[0] == "x" and "'Mill'" in graph.warnings[0]
