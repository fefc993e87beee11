"""Freehand arcs and their bends, from the editor's modules under Node."""

import json
import random

import numpy as np
import pytest

from arcsieve.app.gallery import EXAMPLES
from arcsieve.core.formats import read_graph
from arcsieve.core.run import player_data
from tests.examples import run
from tests.static.node_editor import as_complex, by_hand, distances, node_editor, sharpest_turn


@pytest.fixture(scope="module")
def do():
    with node_editor() as do:
        yield do


def example(name):
    return json.loads(EXAMPLES[name].path.read_bytes())


def two_vertices(do, *others):
    do("open", None)
    for spot in [0, 0], [400, 0], *others:
        do("addVertex", spot)


def bow(height):
    return [[x, height * np.sin(np.pi * x / 400)] for x in range(0, 401, 10)]


def story(data):
    steps = [step["kind"] for step in data["trace"]["steps"]]
    return steps, [(edge["verdict"], edge["reason"]) for edge in data["input"]["edges"]]


def assert_is_five_humps(state):
    """The server keeps the drawing as it is, and tells the example's story of it."""
    assert not state.crossings and not state.pictures[0]["touches"]
    data = player_data(read_graph(json.dumps(state.graph).encode()))
    assert story(data) == story(run("five-humps"))
    for sent, kept in zip(state.graph["edges"], data["input"]["edges"], strict=True):
        assert "bends" not in sent
        assert sent.get("points", []) == [list(point) for point in kept.get("points", [])]


@pytest.mark.parametrize("seed", range(3))
def test_five_humps_can_be_drawn_from_nothing(do, seed):
    rng, model = random.Random(seed), do("open", example("five-humps"))
    index = {node["id"]: i for i, node in enumerate(model.graph["nodes"])}
    do("open", None)
    for spot in model.positions:
        do("addVertex", spot)
    for edge, curve in zip(model.graph["edges"], model.curves, strict=True):
        state = do("stroke", index[edge["source"]], index[edge["target"]], by_hand(curve, rng))
        assert ("points" in state.graph["edges"][-1]) == ("points" in edge)
        assert distances(state.curves[-1], curve).max() < 9
        assert sharpest_turn(state.curves[-1]) < 20 and len(state.bends[-1]) <= 12
    do("setTerminal", "source", index["s"])
    assert_is_five_humps(do("setTerminal", "sink", index["t"]))


def test_five_humps_can_be_edited_without_spoiling_it(do):
    rng, state = random.Random(1), do("open", example("five-humps"))

    def near(spot):
        return [value + rng.uniform(-8, 8) for value in spot]

    for vertex, spot in enumerate(state.positions):
        state = do("moveVertex", vertex, near(spot))
    for arc in [arc for arc, bends in enumerate(state.bends) if bends]:
        do("selectArc", arc)
        before, state = state, do("addBend")
        assert distances(state.curves[arc], before.curves[arc]).max() < 0.01
        for bend, spot in enumerate(state.bends[arc]):
            do("selectBend", bend)
            state = do("moveBend", goal := near(spot))
            assert state.bends[arc][bend] == pytest.approx(goal, abs=0.01)
        assert distances(state.curves[arc], before.curves[arc]).max() < 20
        assert sharpest_turn(state.curves[arc]) < 25
    assert_is_five_humps(state)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_has_few_handles_and_no_flags_and_is_unchanged_until_edited(do, name):
    opened = do("open", example(name))
    assert not any(it["touches"] for it in opened.pictures)
    for arc, edge in enumerate(example(name)["edges"]):
        if "points" in edge:
            assert 1 <= len(opened.bends[arc]) <= 6
            do("selectArc", arc)
            assert do("selectBend", 0).graph["edges"][arc]["points"] == edge["points"]


def test_a_nearly_straight_stroke_is_straight_unless_it_avoids_a_vertex(do):
    rng = random.Random(0)
    two_vertices(do)
    assert do("stroke", 0, 1, by_hand(bow(18), rng)).bends == [[]]
    two_vertices(do, [200, 0])
    state = do("stroke", 0, 1, by_hand(bow(18), rng))
    assert distances([200, 0], state.curves[0]) > 14
    two_vertices(do)
    state = do("stroke", 0, 1, by_hand(bow(100), rng, tremor=3))
    assert 1 <= len(state.bends[0]) <= 4 and sharpest_turn(state.curves[0]) < 8


def test_a_road_keeps_its_detail_when_a_bend_moves(do):
    road = [[x, 200 * np.sin(x / 318) + 6 * (-1) ** (x // 10)] for x in range(10, 1000, 10)]
    nodes = [{"id": i, "label": str(i), "x": 1000 * i, "y": 0} for i in (0, 1)]
    edges = [{"source": 0, "target": 1, "capacity": 1, "points": road}]
    before = do("open", {"graph": {}, "nodes": nodes, "edges": edges})
    assert len(before.bends[0]) <= 6
    do("selectArc", 0)
    do("selectBend", 0)
    after = do("moveBend", [before.bends[0][0][0], before.bends[0][0][1] + 1])
    assert distances(before.curves[0], after.curves[0]).max() < 1.5


def test_a_shallow_curve_turns_with_its_end_and_a_long_way_round_stays(do):
    two_vertices(do)
    before = as_complex(do("stroke", 0, 1, bow(80)).curves[0])
    assert as_complex(do("moveVertex", 1, [0, 200]).curves[0]) == pytest.approx(
        before * 0.5j, abs=0.01
    )
    two_vertices(do)
    way = [[0, 0], [-200, 0], [-200, 500], [600, 500], [600, 0], [400, 0]]
    before = as_complex(do("stroke", 0, 1, way).curves[0])
    moved = abs(as_complex(do("moveVertex", 0, [0, -50]).curves[0]) - before)
    assert moved[0] == pytest.approx(50) and (np.diff(moved) <= 0.01).all()


def test_bending_one_of_two_opposite_arcs_does_not_lay_it_on_the_other(do):
    two_vertices(do)
    do("addArc", 0, 1)
    do("addArc", 1, 0)
    state = do("addBend")
    assert [len(bends) for bends in state.bends] == [0, 1] and not state.crossings


@pytest.mark.parametrize("ends", [(0, 1), (0, 0)], ids=["arc", "loop"])
def test_any_sequence_of_bend_edits_is_undone_one_by_one(do, ends):
    rng = random.Random(2)
    two_vertices(do)
    states = [do("addArc", *ends)]
    for _ in range(60):
        bends = states[-1].bends[0]
        edit = rng.choice(["addBend", "moveBend", "moveBend", "removeBend", "reverse"])
        edit = edit if bends else "addBend"
        if bends:
            do("selectBend", rng.randrange(len(bends)))
        spot = [[rng.uniform(0, 400), rng.uniform(-200, 200)]] * (edit == "moveBend")
        state = do(edit, *spot)
        if edit == "reverse" and "points" in state.graph["edges"][0]:
            assert state.bends[0] == bends[::-1]
        elif ends[0] != ends[1] or "points" in state.graph["edges"][0]:
            assert len(state.bends[0]) - len(bends) == {"addBend": 1, "removeBend": -1}.get(edit, 0)
        assert np.isfinite(state.curves[0]).all() and len(state.curves[0]) < 1000
        states.append(state)
    assert "points" not in do("straighten").graph["edges"][0]
    for state in reversed(states):
        assert do("undo").graph == state.graph
