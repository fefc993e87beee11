"""The server's half of the cases that the editor's list must pass too."""

import json

import pytest

from arcsieve.core.formats import read_graph
from tests.core.formats.reading import labels, refusal
from tests.shared import ROOT

CASES = json.loads((ROOT / "tests" / "arrow_cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"])
def test_a_case_of_the_grammar(case):
    if "refused" in case:
        assert refusal(case["text"]).startswith(f"Line {case['refused']}:")
        return
    graph = read_graph(case["text"])
    names = labels(graph)
    assert [[names[e.tail], names[e.head], e.capacity] for e in graph.edges] == case["arcs"]
    assert set(names) == {end for arc in case["arcs"] for end in arc[:2]} | {*case.get("alone", ())}
