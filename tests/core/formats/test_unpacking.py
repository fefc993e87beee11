"""gzip files and Excel workbooks."""

import gzip
import re
import struct
import tracemalloc

import pytest

from arcsieve.core.errors import InputError
from arcsieve.core.formats import Limits, TooLarge, read_graph
from tests.core.formats.reading import arcs, capacities, refusal, warned
from tests.core.formats.tool_samples import repacked, workbook

TABLE = [["from", "to", "capacity"], ["s", 'a, "b"', 2.0], ['a, "b"', 7, 1.125]]
ARCS = ['s>a, "b"', 'a, "b">7']


@pytest.mark.parametrize("rows", [TABLE, [[], *([None, *row] for row in TABLE)]])
def test_an_edge_list_anywhere_in_a_sheet(rows):
    graph = read_graph(gzip.compress(workbook(rows)))
    assert (arcs(graph), capacities(graph), graph.notes) == (ARCS, [2, 1.125], [])


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([[None, "s", "a", "t"], ["s", None, 2], ["a", None, None, 1.5], ["t"]], ["s>a", "a>t"]),
        ([[0, 2, 0, 0], [0, 0, 1.5, 0], [0, 0, 0, 0], [0, 0, 0, 0]], ["0>1", "1>2"]),
    ],
)
def test_a_matrix_in_a_sheet(rows, expected):
    graph = read_graph(workbook(rows), capacity="weight")
    assert (arcs(graph), capacities(graph)) == (expected, [2, 1.5])


def test_the_sheet_with_the_arcs_is_read_and_named():
    graph = read_graph(workbook([], [["A cover"], ["=1/0"]], [["s -> a"], ["a -> t"]]))
    assert arcs(graph) == ["s>a", "a>t"] and warned(graph, "several sheets", "Sheet2")
    assert arcs(read_graph(workbook([["id", "label"], ["s", "Mill"]], TABLE))) == ARCS


def test_a_cell_is_never_split_at_its_spaces():
    rows = [["New York", "San Jose"], ["San Jose", "El Paso"], ["Lone Pine"]]
    assert "Line 3" in refusal(workbook(rows))
    assert arcs(read_graph(workbook(rows[:2]))) == ["New York>San Jose", "San Jose>El Paso"]


def test_a_formula_counts_by_its_saved_value():
    book = workbook([TABLE[0], ["s", "t", "=2*3"]])
    assert "Cell C2 has a formula" in refusal(book)
    saved = repacked(book, lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>6</v>", xml))
    assert capacities(read_graph(saved)) == [6]


def test_a_refusal_names_the_row():
    assert "Line 4" in refusal(workbook([*TABLE, ["s", "t", "many"]]))
    assert "Cell B4" in refusal(workbook([*TABLE, ["s", "#N/A", 1]]))


def understated(book):
    """The archive's directory says that the first sheet is small."""
    size_at = book.rindex(b"xl/worksheets/sheet1.xml") - 22
    return book[:size_at] + struct.pack("<I", 500) + book[size_at + 4 :]


@pytest.mark.parametrize("form", ["gzip", "xlsx", "understated"])
def test_unpacking_stops_at_the_limit(form):
    padding = b" " * 20_000_000
    data = gzip.compress(padding) if form == "gzip" else repacked(workbook(TABLE), padding.__add__)
    data = understated(data) if form == "understated" else data
    tracemalloc.start()
    try:
        with pytest.raises(InputError if form == "understated" else TooLarge):
            read_graph(data, limits=Limits(unpacked_bytes=2**20))
        assert tracemalloc.get_traced_memory()[1] < 4_000_000
    finally:
        tracemalloc.stop()
