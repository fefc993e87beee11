"""The summary's shortcut gives what the whole result does."""

import gc
from collections import Counter

import pytest

from arcsieve.core.errors import InputError
from arcsieve.core.formats import read_graph
from arcsieve.core.run import solution_of, solve
from arcsieve.core.solution import count_verdicts
from tests.shared import CASES


@pytest.mark.parametrize("reduction", ["lean", "paper"])
@pytest.mark.parametrize("path", sorted(CASES.glob("*.json")), ids=lambda path: path.stem)
def test_a_solution_counts_the_verdicts_that_its_result_lists(path, reduction):
    graph = read_graph(path.read_bytes())
    whole = solve(graph, reduction=reduction, exact_seconds=0)
    solution = solution_of(graph, reduction=reduction, exact_seconds=0)
    for name, reasons in ("input", solution.answer.reasons), ("prepared", solution.decided):
        edges = whole[name]["edges"] if whole[name] else []
        assert count_verdicts(reasons) == Counter(edge["verdict"] for edge in edges)


@pytest.mark.parametrize("threshold", [0, 700, 10**7])
def test_a_run_leaves_the_garbage_collector_as_it_found_it(threshold):
    before = gc.get_threshold()
    gc.set_threshold(threshold)
    try:
        solve(read_graph("s -> t"))
        with pytest.raises(InputError):
            solve(read_graph("s -> t"), exact_seconds=-1)
        assert gc.get_threshold() == (threshold, *before[1:])
    finally:
        gc.set_threshold(*before)
