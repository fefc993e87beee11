"""Inputs modelled on public questions and bug reports. TYPED.tsv has their right readings."""

import csv
import json

import pytest

from arcsieve.core.errors import InputError
from arcsieve.core.formats import read_graph
from tests.core.formats.reading import arcs, capacities, labels, positions
from tests.shared import ROOT

TYPED = ROOT / "tests" / "typed"
with (TYPED / "TYPED.tsv").open(encoding="utf-8") as lines:
    ROWS = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
REFUSALS = {
    "word_ids.tgf": "TGF",
    "n_then_s_t_m.txt": "--format counts",
    "tabs.sif": "SIF",
    "plantri_ascii.txt": "plantri",
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_a_typed_file_reads_as_its_table_says(row):
    data = (TYPED / row["file"]).read_bytes()
    if row["file"] in REFUSALS:
        assert row["need"] == "read or refuse"
        with pytest.raises(InputError, match=REFUSALS[row["file"]]):
            read_graph(data)
        return
    graph, right = read_graph(data), json.loads(row["right_reading"])
    expected = sorted(">".join(arc) for arc in right["arcs"])
    assert len(graph.vertices) == right["vertices"]
    if row["need"] == "read or warn" and sorted(arcs(graph)) != expected:
        assert "arrowheads_differ" in [note.code for note in graph.notes]
        return
    assert sorted(arcs(graph)) == expected
    assert capacities(graph) == right.get("capacities", capacities(graph))
    for label, y in right.get("y", {}).items():
        assert positions(graph)[labels(graph).index(label)][1] == y


def test_the_counts_can_be_chosen():
    graph = read_graph((TYPED / "n_then_s_t_m.txt").read_bytes(), format="counts", capacity="3")
    assert arcs(graph) == ["1>2", "1>3", "2>3", "2>5", "3>4", "4>5"]
    assert (graph.source, graph.sink, capacities(graph)) == (0, 4, [7, 4, 2, 3, 6, 8])
