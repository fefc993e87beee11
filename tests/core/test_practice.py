import json
import re
import zlib
from functools import cache

import networkx as nx
import pytest
from shapely import LineString, Point, Polygon

from arcsieve.core import practice, run
from arcsieve.core.formats import read_graph
from arcsieve.core.practice.exercise import Unsuitable
from tests import oracle
from tests.shared import ROOT

SEEDS = range(1, 4)
network = cache(practice.network)


@cache
def seeded(name, seed):
    return practice.KINDS[name].make(run.player_data(network(name, seed), exact_seconds=0))


def right_options(move):
    return [option for option in move["options"] if option["right"]]


def right_arcs(move):
    return {arc for option in right_options(move) for arc in option["arcs"]}


def items(marks, style):
    return next(mark["items"] for mark in marks if mark["style"] == style)


def points(figure, arc):
    curve = figure["curves"][arc]
    return [complex(x, y) for x, y in zip(curve[::2], curve[1::2], strict=True)]


def check_form(exercise):
    assert exercise["moves"] and exercise["answer"]["text"] and exercise["answer"]["marks"]
    for move in exercise["moves"]:
        assert move["kind"] == "many" or len(right_options(move)) == 1
        for option in move["options"]:
            assert re.fullmatch(r"\S.*\.", option["why"]["text"])
    assert not re.search(r"\bNone\b[^ ]", json.dumps(exercise))


@pytest.mark.parametrize("name", practice.KINDS)
def test_each_seed_gives_another_small_clear_exercise(name):
    exercises = [seeded(name, seed) for seed in SEEDS]
    assert len({str(exercise["figure"]["ends"]) for exercise in exercises}) == len(SEEDS)
    for exercise in exercises:
        check_form(exercise)
        assert {option["right"] for option in exercise["moves"][0]["options"]} == {True, False}
    graph = network(name, 1)
    assert len(graph.vertices) <= 17 and all(v.label.isalpha() for v in graph.vertices)
    at = [vertex.position for vertex in graph.vertices]
    for edge in graph.edges:
        others = [Point(spot) for v, spot in enumerate(at) if v not in (edge.tail, edge.head)]
        assert LineString([at[edge.tail], *edge.points, at[edge.head]]).distance(others).min() > 70
    events = {event["type"] for event in run.trace(graph, exact_seconds=0)["trace"]["events"]}
    changes = events & {"set_aside", "reversal", "ring", "new_source"}
    if name == "max-flow":  # It is set on the graph as given.
        changes -= {"ring", "new_source"}
    assert changes == {"reversals": {"reversal", "ring"}, "rings": {"ring"}}.get(name, set())


PINNED = {
    "useless-arcs": 842706767,
    "reversals": 832534673,
    "rings": 3913427454,
    "right-first": 2672073635,
    "which-case": 2470913036,
    "floor-and-ceiling": 1557739991,
    "humps": 1662549418,
    "labels": 2076864511,
    "max-flow": 1099933379,
}


@pytest.mark.parametrize("name", PINNED)
def test_a_seed_keeps_its_graph(name):
    assert zlib.crc32(json.dumps(seeded(name, 1)["figure"]["ends"]).encode()) == PINNED[name]


@pytest.mark.parametrize("seed", SEEDS)
def test_useless_arcs_and_verdicts_from_labels_agree_with_the_oracle(seed):
    def useless(exercise):
        figure, hidden = exercise["figure"], items(exercise["marks"], "hidden")
        arcs = figure["ends"][: len(figure["ends"]) - len(hidden)]
        return oracle.useless_by_listing(arcs, figure["source"], figure["sink"])

    exercise = seeded("useless-arcs", seed)
    assert right_arcs(exercise["moves"][0]) == useless(exercise)

    exercise, said = seeded("labels", seed), set()
    for move in exercise["moves"][2::3]:
        (arc,), (option,) = items(move["marks"], "asked"), right_options(move)
        assert (option["text"] == "Useless") == (arc in useless(exercise))
        said.add(option["text"])
    assert said == {"Useful", "Useless"}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_case_is_where_the_source_lies_in_the_drawing(seed):
    exercise = seeded("which-case", seed)
    figure, cycle = exercise["figure"], items(exercise["answer"]["marks"], "boundary")
    assert right_arcs(exercise["moves"][0]) == set(cycle)
    q = Polygon([(p.real, p.imag) for arc in cycle for p in points(figure, arc)])
    side = "inside" if q.contains(Point(figure["positions"][figure["source"]])) else "outside"
    assert right_options(exercise["moves"][1])[0]["text"] == f"The {side} case"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_right_first_search_comes_to_a_fork_and_backs_up(seed):
    reasons = " ".join(move["why"] for move in seeded("right-first", seed)["moves"])
    assert "further to your right" in reasons and "backs up" in reasons


def test_left_and_right_are_those_of_the_drawing():
    forks = 0
    for exercise in (
        seeded(name, k) for name in ("right-first", "floor-and-ceiling") for k in SEEDS
    ):
        for move in exercise["moves"]:
            if side := re.search(r"further to your (left|right)", move["why"]):
                figure, path = exercise["figure"], items(move["marks"], "search")
                *_, before, here = points(figure, path[-1])
                leftwards = {
                    option["right"]: ((points(figure, arc)[1] - here) / (here - before)).imag
                    for option in move["options"]
                    for arc in option["arcs"]
                }
                assert (leftwards[True] > leftwards[False]) == (side[1] == "left")
                forks += 1
    assert forks >= 8


@pytest.mark.parametrize("seed", SEEDS)
def test_a_floor_arc_is_in_a_hump_exactly_if_the_ceiling_avoids_it(seed):
    exercise = seeded("humps", seed)
    floor, ceiling = (
        items(exercise["marks"], "floor"),
        items(exercise["answer"]["marks"], "ceiling"),
    )
    assert right_arcs(exercise["moves"][0]) == set(floor) - set(ceiling)


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_the_marked_arcs_leaves_no_clockwise_cycle(seed):
    exercise = seeded("reversals", seed)
    figure, turned, graph = exercise["figure"], right_arcs(exercise["moves"][0]), nx.DiGraph()
    for arc, ends in enumerate(figure["ends"]):
        way = -1 if arc in turned else 1
        graph.add_edge(*ends[::way], points=[(p.real, p.imag) for p in points(figure, arc)[::way]])
    for cycle in nx.simple_cycles(graph):
        arcs = nx.utils.pairwise(cycle, cyclic=True)
        assert Polygon([p for arc in arcs for p in graph.edges[arc]["points"]]).exterior.is_ccw


def test_a_task_says_when_preparation_has_changed_the_graph():
    data = run.player_data(network("rings", 1), exact_seconds=0)
    assert "prepared network" in practice.KINDS["useless-arcs"].make(data)["task"]
    assert "prepared network" not in seeded("useless-arcs", 1)["task"]


def test_any_graph_gives_an_exercise_or_a_reason():
    made = set()
    for path in sorted((ROOT / "app" / "examples").glob("*.json")):
        data = run.player_data(read_graph(path.read_bytes(), path.name), exact_seconds=0)
        for name, kind in practice.KINDS.items():
            try:
                check_form(kind.make(data))
                made.add(name)
            except Unsuitable as reason:
                assert str(reason).endswith(".")
    assert made == set(practice.KINDS)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_pushes_add_up_to_the_maximum_flow_and_fill_the_cut(seed):
    graph, moves = network("max-flow", seed), seeded("max-flow", seed)["moves"]
    arcs, capacities = [(e.tail, e.head) for e in graph.edges], [e.capacity for e in graph.edges]
    amounts = [int(right_options(move)[0]["text"]) for move in moves[1::2]]
    assert sum(amounts) == oracle.max_flow(arcs, capacities, graph.source, graph.sink)
    assert sum(amounts) == sum(capacities[arc] for arc in right_arcs(moves[-1]))
    for move in moves[:-1:2]:
        path = nx.Graph(arcs[arc] for arc in right_arcs(move))
        assert nx.is_tree(path) and {v for v, d in path.degree if d == 1} == {0, 1}
