from itertools import pairwise
from typing import get_args

import pytest
from pydantic import TypeAdapter

from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import solve, trace
from arcsieve.core.trace.steps import StepKind, TracedResult
from tests.networks import named_cases, network


@pytest.fixture(scope="module")
def results():
    runs = [(graph, "lean") for graph in named_cases().values()] + list(map(network, range(120)))
    return [trace(from_node_link(g), reduction=r, exact_seconds=0) for g, r in runs]


def test_results_have_their_declared_types(results):
    adapter = TypeAdapter(TracedResult)
    for result in results:
        assert adapter.validate_python(result)["trace"] == result["trace"]


def test_steps_part_the_events_and_chapters_part_the_steps(results):
    for result in results:
        events, steps, chapters = (result["trace"][k] for k in ("events", "steps", "chapters"))
        assert steps[0]["start"] == 0 and steps[-1]["end"] == len(events)
        assert all(one["end"] == two["start"] for one, two in pairwise(steps))
        numbers = [step["chapter"] for step in steps]
        assert numbers == sorted(numbers)
        assert [c["start"] for c in chapters] == [numbers.index(n) for n in range(len(chapters))]
        assert len({step["key"] for step in steps}) == len(steps)


def test_every_kind_of_step_is_narrated(results):
    steps = [step for result in results for step in result["trace"]["steps"]]
    assert {step["kind"] for step in steps} == set(get_args(StepKind)) - {"not_planar"}
    assert all(step["text"][-1] in ".?" and len(step["text"]) < 220 for step in steps)


def test_narration_names_the_graphs_vertices():
    steps = trace(from_node_link(named_cases()["inequality"]))["trace"]["steps"]
    said = {step["kind"]: step["text"] for step in steps}
    assert said["last"] == (
        "From these 5 arcs, a path can land on the right of F* at v7 (position 1), "
        "but no later. They get the label last = 1."
    )


def test_recording_changes_no_verdict():
    for graph in map(from_node_link, named_cases().values()):
        traced = trace(graph, exact_seconds=0)
        del traced["trace"]
        assert traced == solve(graph, exact_seconds=0)
