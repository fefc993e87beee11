"""The opening of a run shows what the whole run will, as far as it goes."""

import json

import pytest

from arcsieve.app.gallery import SERVED
from arcsieve.core import run
from arcsieve.core.formats import read_graph
from benchmarks.street_grid import street_grid
from tests.core.story.frames import frame


@pytest.fixture
def every_run_has_an_opening(monkeypatch):
    monkeypatch.setattr(run, "FEWEST_ARCS_FOR_AN_OPENING", 0)


def without_coordinates(mark):
    return {**mark, "end": None, "spots": len(mark.get("spots", []))}


def test_an_opening_agrees_with_its_run(every_run_has_an_opening):
    graphs = [read_graph(example.path.read_bytes()) for example in SERVED.values()]
    for graph in (*graphs, street_grid(300)):
        first, whole = (make(graph, exact_seconds=0) for make in (run.opening, run.player_data))
        if whole["prepared"] is None:
            assert first == whole
            continue
        told, steps, later = first["trace"]["steps"], whole["trace"]["steps"], first["later_steps"]
        assert told and told == steps[: len(told)]
        for index, step in zip(later["order"], steps[len(told) :], strict=True):
            assert later["outlines"][index].items() <= step.items()
        assert first["trace"]["chapters"] == whole["trace"]["chapters"]
        assert first["input"] == whole["input"]
        for step in range(len(told)):
            early, late = frame(first, step), frame(whole, step)
            assert [*map(without_coordinates, early.marks)] == [
                *map(without_coordinates, late.marks)
            ]
            # The prepared network may need more digits than the given graph does.
            assert early.box == pytest.approx(late.box, abs=1)
            for one, other in zip(early.figure["curves"], late.figure["curves"], strict=True):
                assert one == pytest.approx(other, abs=1)


def test_an_opening_is_under_a_tenth_of_its_run(every_run_has_an_opening):
    graph = street_grid(1000)
    first, whole = (make(graph, exact_seconds=0) for make in (run.opening, run.player_data))
    assert 10 * len(json.dumps(first)) < len(json.dumps(whole))


def test_a_small_run_comes_whole():
    graph = street_grid(100)
    assert run.opening(graph, exact_seconds=0) == run.player_data(graph, exact_seconds=0)
