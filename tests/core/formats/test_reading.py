"""What holds for every format: decoding, detection and limits."""

import gzip

import networkx as nx
import pytest

from arcsieve.core.formats import Limits, TooLarge, read_graph
from tests.core.formats.reading import arcs, capacities, labels, refusal, warned
from tests.core.formats.samples import SAMPLES

MANY = " ".join(f"n{number}" for number in range(5000))
SAVINGS = {
    "text": lambda text: text,
    "utf-8": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-le with no mark": lambda text: text.encode("utf-16-le"),
    "utf-16-be with no mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "latin-1": lambda text: text.encode("latin-1"),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "blank rows": lambda text: "\n \n" + text.replace("\n", "\n\n"),
    "no last line end": str.rstrip,
    "fenced": lambda text: f"```text\n{text}```\n",
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("form", SAMPLES)
def test_every_format_however_saved_and_whatever_its_name(form, saving):
    graph = read_graph(SAVINGS[saving](SAMPLES[form]), "wrong.gml")
    assert arcs(graph) == ["s>Mühle", "Mühle>t", "s>t"]
    assert capacities(graph) == [2, 1.5, 3]
    assert warned(graph, "Latin-1") == (saving == "latin-1")


@pytest.mark.parametrize(
    "form", sorted(set(SAMPLES) - {"node-link", "embedded", "cytoscape", "dimacs"})
)
def test_capital_letters(form):
    graph = read_graph(SAMPLES[form].upper().replace("E,48", "e,48"))
    assert arcs(graph) == ["S>MÜHLE", "MÜHLE>T", "S>T"]
    assert capacities(graph) == [2, 1.5, 3]


@pytest.mark.parametrize(
    "form", ["csv", "semicolons", "tsv", "spaces", "arrows", "pajek", "dimacs"]
)
def test_a_title_is_skipped_and_named(form):
    graph = read_graph("Pipes of the old town\n\n" + SAMPLES[form])
    assert arcs(graph) == ["s>Mühle", "Mühle>t", "s>t"]
    assert warned(graph, "Line 1", "Pipes of the old town")


def test_a_declared_encoding_is_obeyed():
    text = (
        '<?xml version="1.0" encoding="KOI8-R"?><graphml><graph><node id="Мост"/></graph></graphml>'
    )
    assert labels(read_graph(text.encode("koi8-r"))) == ["Мост"]
    assert labels(read_graph("é -> üö".encode() + b"\xe4")) == ["é", "üöä"]
    assert labels(read_graph("“a” -> b".encode("cp1252"))) == ["“a”", "b"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"# only this\n", "nothing but comments"),
        (b"PK\x03\x04rest", "Excel"),
        (gzip.compress(b"a b", mtime=0)[:-4], "cut short"),
        (b"a b\n" * 30 + b"c\x00d e\n", "Line 31"),
        ("a -> \ud800", "not a character"),
        ("a b\n".encode("utf-16") + b"\x00\xd8", "UTF-16"),
        (b"<html><body/></html>", "<html>"),
        (b"this is not a graph at all", "no known format"),
    ],
)
def test_what_is_no_graph_file(data, cause):
    assert cause in refusal(data)


def test_the_name_picks_the_message_for_unknown_content():
    assert "DOT needs 'digraph'" in refusal("digrph my graph {\n", "a.gv")


@pytest.mark.parametrize("form", SAMPLES)
@pytest.mark.parametrize("limit", [{"arcs": 2}, {"vertices": 2}, {"label_length": 4}], ids=str)
def test_limits(form, limit):
    with pytest.raises(TooLarge):
        read_graph(SAMPLES[form], limits=Limits(**limit))
    assert len(read_graph(SAMPLES[form], limits=Limits(3, 3, 7, 5)).edges) == 3


@pytest.mark.parametrize(
    "text",
    [
        '{"edges": ' + "[" * 100_000,
        "digraph " + "{" * 100_000,
        "graph [" + " a [" * 100_000,
        "<graphml>" + "<a>" * 100_000,
        "p max 1000000000 0\n",
        "source,target," + MANY.replace(" ", ",") + "\na,b" * 5000,
        "digraph { node [" + MANY + "] " + MANY + "}",
        '<graphml><key id="k"><default>'
        + MANY
        + "</default></key><graph>"
        + "".join(f'<node id="{n}"/>' for n in range(500))
        + "</graph></graphml>",
        "*Vertices 1000000000\n",
        "1000000000 1\n1 2\n",
        "digraph { {" + MANY + "} -> {" + MANY + "} }",
    ],
    ids=lambda text: text[:12],
)
def test_a_small_file_cannot_ask_for_much(text):
    with pytest.raises(TooLarge):
        read_graph(text)


@pytest.mark.parametrize(
    "generate",
    [
        nx.generate_gml,
        nx.generate_graphml,
        nx.generate_gexf,
        nx.generate_pajek,
        nx.generate_edgelist,
    ],
)
def test_what_networkx_writes(generate):
    network = nx.MultiDiGraph()
    network.add_weighted_edges_from([("s", "é&", 2), ("s", "é&", 3), ("é&", "t", 0.5)])
    text = "\n".join(generate(network))
    assert capacities(read_graph(text)) == [1, 1, 1]
    assert warned(read_graph(text), "'weight'", "capacity option")
    graph = read_graph(text, capacity="weight")
    assert arcs(graph) == ["s>é&", "s>é&", "é&>t"]
    assert capacities(graph) == [2, 3, 0.5]
    assert "'weight'" in refusal(text, capacity="width")
