import pytest

from arcsieve.core.formats import read_graph
from tests.core.formats.reading import arcs, capacities, labels, positions, refusal, warned


@pytest.mark.parametrize(
    "text",
    [
        "a b\nb c",
        "a,b\nb,c",
        "a, b\n\nb , c",
        '"a" , "b" \n"b","c"',
        "a;b;\n;;\nb;c;",
        "a|b\nb|c",
        "a\t\tb\nb\tc",
        "a\tb\nb  c # the last",
        "a b 1,5\nb c 2",
        "a b {}\nb c {}",
        "sep=;\nsource;target\na;b\nb;c",
        "# FromNodeId\tToNodeId\na\tb\nb\tc",
        "# target source\nb a\nc b",
        "id,Target ID,note,Source ID\n1,b,x -> y,a\n2,c,,b",
        "node1,node2\na,b\nnode1,node2\nb,c",
        "u v key\na b 0\nb c 0",
        "Pipes, 2024,\nFROM,TO\na,b\nb,c",
        "links,rechts,km\na,b,1\nb,c,2",
        "Source,Target,Type\na,b,Directed\nb,c,Directed",
        "3 2\na b\nb c",
        "#,source,target\n1,a,b\n2,b,c",
        "# source, target, weight\na,b\nb,c",
        "Flow network\na b 3\nb c 4",
        "a->b->c",
        "a → b; b --> c;",
        "a -> b, b -> c  # two",
        'a\nb <- a\n"b" => "c" 4',
        "graph TD\n  a --> b\n  b --> c",
    ],
)
def test_a_path_of_two_arcs(text):
    graph = read_graph(text)
    assert (arcs(graph), labels(graph)) == (["a>b", "b>c"], ["a", "b", "c"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("u v\nv w", ["u>v", "v>w"]),
        ("source a\nsource sink\na sink", ["source>a", "source>sink", "a>sink"]),
        ("Source,Target\nSource,a", ["Source>a"]),
        ("My graph\n3 2\n1 2\n2 3", ["1>2", "2>3"]),
        ("source,sink,3", ["source>sink"]),
        ("1 2\n2 3\n3 1", ["1>2", "2>3", "3>1"]),
        ("007,7\n7,NA", ["007>7", "7>NA"]),
        ('"New York" Boston', ["New York>Boston"]),
        ("New York -> Los Angeles: 5", ["New York>Los Angeles"]),
        ("Room 1 -> Room 2\nRoom 2 -> Hall", ["Room 1>Room 2", "Room 2>Hall"]),
        ('a-1 -- "b -> c"\nx <-> y', ["a-1>b -> c", "b -> c>a-1", "x>y", "y>x"]),
        ("Source,Target,Type\na,b,Undirected", ["a>b", "b>a"]),
        ("% sym unweighted\n7 8", ["7>8", "8>7"]),
        ('source,target\n"#a","two\n# lines"', ["#a>two\n# lines"]),
    ],
)
def test_names(text, expected):
    assert arcs(read_graph(text)) == expected


@pytest.mark.parametrize(
    "text", ["a b 5", "a,b,5", "a -> b 5", "a -> b, 5", "a -> b [5]", "a -> b (5)"]
)
def test_an_unnamed_number_is_a_capacity_only_when_chosen(text):
    graph = read_graph(text)
    assert (arcs(graph), capacities(graph)) == (["a>b"], [1])
    assert warned(graph, "'column 3'", "capacity option")
    for name in ("column 3", "3", "weight"):
        assert capacities(read_graph(text, capacity=name)) == [5]


@pytest.mark.parametrize(
    ("separator", "cells", "expected"),
    [
        (";", ["1,5", "1,250", "1.000", "1.234,5"], [1.5, 1.25, 1000, 1234.5]),
        (";", ["1.5", "1.250", "1 000"], [1.5, 1.25, 1000]),
        (",", ['"1,000"', "2.5", '"1,234.5"', '"1,000,000"'], [1000, 2.5, 1234.5, 10**6]),
        (",", ["1.250", "inf", "", "1e3"], [1.25, None, 1, 1000]),
        ("\t", ["0,125", "1,250"], [0.125, 1.25]),
    ],
)
def test_numbers_as_locales_write_them(separator, cells, expected):
    rows = [("source", "target", "capacity"), *(("a", "b", cell) for cell in cells)]
    assert capacities(read_graph("\n".join(map(separator.join, rows)))) == expected


@pytest.mark.parametrize("text", ["from,to,Capacity (l/s)\na,b,3", "a -> b capacity=3"])
def test_a_named_capacity(text):
    graph = read_graph(text)
    assert (arcs(graph), capacities(graph), graph.warnings) == (["a>b"], [3], [])


def test_counts_on_the_first_line():
    assert labels(read_graph("4 2\n1 2\n2 3")) == ["1", "2", "3", "4"]
    assert labels(read_graph("3 1\n0 1")) == ["0", "1", "2"]
    for text in ("3 2 1 3\n1 2 9\n2 3 9", "3 2\n1 3\n1 2 9\n2 3 9", "3 2\n1 2 9\n2 3 9\n1 3"):
        graph = read_graph(text)
        assert (arcs(graph), graph.source, graph.sink) == (["1>2", "2>3"], 0, 2)


def test_coordinates_from_columns_and_from_geometry():
    graph = read_graph("from;to;from_lon;from_lat;to_lon;to_lat\na;b;8,5;47,25;9;48")
    assert (positions(graph), graph.geographic) == ([(8.5, 47.25), (9, 48)], True)
    graph = read_graph('u,v,WKT\na,b,"LINESTRING (0 0, 1 1, 2 0)"')
    assert (positions(graph), graph.edges[0].points) == ([(0, 0), (2, 0)], ((1, 1),))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("source,target,colour\na,b,red", "'colour'"),
        ("source,target\na,b\n#c,d", "line 3"),
        ("source,target\na,b\nc,", "no target"),
        ("left,right\na,b\nb,c", "not a header"),
        ("a -> York\na -> New York", "'New York' is read as one name"),
        ("from,to,max_capacity\na,b,3", "'max_capacity'. That is not taken"),
        ("Network 1\n1 2\n2 3", "not a header"),
        ("u,v\n1,2.0\n2,3.0", "two vertices"),
        ("9 5\n1 2\n2 9", "5 arcs, but 2"),
        ("source;target;capacity\na;b;1.000", "thousands"),
    ],
)
def test_a_doubt_is_named(text, words):
    assert warned(read_graph(text), words)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('source,target,capacity\na,b,"1,000"', "Line 2: '1,000' may have"),
        ("source,target,capacity\na,b,1,5", "Line 2: The row has 4 cells"),
        ("source,target,capacity\na,b,much", "Line 2: The capacity 'much'"),
        ("source,target,capacity\na,,1", "Line 2: The cell for 'target' is empty"),
        ("source,target\n,b", "Line 2: The cell for 'source' is empty"),
        ('source,target\n"a,b\nc,d', "Line 2: A quotation mark"),
        ("source,target,Source\na,b,c", "Two columns"),
        ("id,label,x,y\n1,a,0,0", "'source' and 'target'"),
        ("target,capacity\na,2", "'source' and 'target'"),
        ("Nr;Capacity;From\n1;2;a", "'source' and 'target'"),
        ("a b\nNew York Boston", "Line 2"),
        ("a b\nb c\nd", "Line 3"),
        ("1 2 3 4\n2 3\n3 4", "Line 1"),
        ("3 5\n1 2 9\n2 3 9", "5 arcs, but 2"),
        ("1 a\n2 b\n#\n1 2", "Trivial Graph Format"),
        ("%%MatrixMarket matrix\n2 2 1\n1 2 1", "Matrix Market"),
        ("a -> b\nb ->", "Line 2"),
        ("a -> b\nb c", "Line 2"),
    ],
)
def test_what_is_ambiguous_is_refused(text, cause):
    assert cause in refusal(text)
