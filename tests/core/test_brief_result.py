"""The summary's shortcut gives what the whole result does."""

from collections import Counter

import pytest

from arcsieve.core.formats import read_graph
from arcsieve.core.run import solve, solve_briefly
from tests.shared import CASES


@pytest.mark.parametrize("reduction", ["lean", "paper"])
@pytest.mark.parametrize("path", sorted(CASES.glob("*.json")), ids=lambda path: path.stem)
def test_a_brief_result_lacks_only_the_prepared_network(path, reduction):
    graph = read_graph(path.read_bytes())
    whole = solve(graph, reduction=reduction, exact_seconds=0)
    brief = solve_briefly(graph, reduction=reduction, exact_seconds=0)
    assert brief.result == {**whole, "prepared": None}
    counts = whole["prepared"] and Counter(edge["verdict"] for edge in whole["prepared"]["edges"])
    assert brief.prepared_verdicts == counts
