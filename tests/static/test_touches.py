"""Seeded sequences of edits: whatever looks like touching is flagged, and no vertex is left out."""

import json
import random
import subprocess
from itertools import combinations
from pathlib import Path

import pytest

from arcsieve.core.formats import read_graph
from arcsieve.core.layout.drawing import draw
from arcsieve.core.run import player_data
from tests.static.node_editor import NODE, as_complex, distances, node_editor

TWO_WAYS = "s -> A1 -> A2 -> t\nA2 -> A1\n"


@pytest.fixture(scope="module")
def do():
    with node_editor() as do:
        yield do


def read(graph):
    return read_graph(json.dumps(graph).encode())


def typed(do, text):
    """The state after the list has changed, and whether the graph is planar, if it was laid out."""
    state = do("type", text)
    if not state.layoutRequest:
        return state, None
    drawing = draw(read(state.layoutRequest))
    nodes = [{"id": v.id, "x": v.position[0], "y": v.position[1]} for v in drawing.graph.vertices]
    return do("layOut", {"nodes": nodes}), drawing.obstruction is None


def assert_all_is_drawn_and_flagged(state):
    """Judged by the circles that the stage draws."""
    index = {node["id"]: i for i, node in enumerate(state.graph["nodes"])}
    ends = [(index[edge["source"]], index[edge["target"]]) for edge in state.graph["edges"]]
    spots = as_complex(state.positions)
    for picture in state.pictures:
        discs, flagged, pixel = picture["discs"], picture["touches"], 1 / picture["scale"]
        assert len(discs) == len(spots)
        centres = as_complex([disc[:2] for disc in discs])
        radii = [discs[abs(centres - spot).argmin()][2] for spot in spots]
        overlaps = [
            {u, v}
            for u, v in combinations(range(len(spots)), 2)
            if abs(spots[u] - spots[v]) < radii[u] + radii[v]
        ]
        touched = set().union(*overlaps)
        for own, curve in zip(ends, state.curves, strict=True):
            gaps = distances(state.positions, curve) - radii
            touched |= {v for v, gap in enumerate(gaps) if gap < 0 and v not in own}
        for vertex in touched:
            beside = (abs(spots[v] - spots[vertex]) - radii[v] - radii[vertex] for v in flagged)
            assert min(beside, default=3 * pixel) < 2.5 * pixel


def assert_the_player_draws_every_vertex(states):
    runs = [player_data(read(state.graph), exact_seconds=0) for state in states]
    screen = {"width": 360, "height": 300, "weight": 1}
    lines = "".join(json.dumps({"data": data, "screen": screen}) + "\n" for data in runs)
    script = Path(__file__).with_name("draw_all.js")
    done = subprocess.run([NODE, script], input=lines, capture_output=True, text=True, check=True)
    for data, line in zip(runs, done.stdout.splitlines(), strict=True):
        kinds = [step["kind"] for step in data["trace"]["steps"]]
        for step in 0, kinds.index("answer") if "answer" in kinds else 0:
            assert json.loads(line)[step]["vertices"] == len(data["input"]["nodes"])


def test_an_arc_typed_over_a_vertex_gets_a_new_layout_or_a_flag(do):
    do("open", None)
    typed(do, TWO_WAYS)
    clear, _ = typed(do, TWO_WAYS + "A1 -> t : 5")
    assert not clear.crossings and not any(it["touches"] for it in clear.pictures)

    do("type", TWO_WAYS)
    for vertex, spot in enumerate([[0, 0], [300, 0], [600, 1], [900, 0]]):
        do("moveVertex", vertex, spot)
    placed, laid_out = typed(do, TWO_WAYS + "A1 -> t : 5")
    assert laid_out is None and placed.positions[2] == pytest.approx([600, 1], abs=0.01)
    assert [it["touches"] for it in placed.pictures] == [[2], [2]]
    assert_the_player_draws_every_vertex([clear, placed])


def next_lines(rng, lines):
    if len(lines) > 3 and rng.random() < 0.2:
        return [lines[0], *rng.sample(lines[1:], len(lines) - 2)]
    names = ["s", "t", "a", "b", "c", "A1", "A2", "d", "Mill"][: 3 + len(lines) // 2]
    return [*lines, " -> ".join(rng.choices(names, k=2))]


@pytest.mark.parametrize("seed", range(4))
def test_a_typed_graph_is_clear_after_each_change(do, seed):
    rng, lines = random.Random(seed), ["s -> a -> t"]
    do("open", None)
    for _ in range(22):
        lines = next_lines(rng, lines)
        state, planar = typed(do, "\n".join(lines))
        assert planar is not None
        assert_all_is_drawn_and_flagged(state)
        if planar:
            assert not state.crossings and not any(it["touches"] for it in state.pictures), lines


def test_placed_vertices_stay_and_whatever_touches_them_is_flagged(do):
    last, flagged = [], 0
    for rng in map(random.Random, range(8)):
        lines = ["s -> a -> t"]
        do("open", None)
        typed(do, lines[0])
        state = do("moveVertex", 1, [500, 3])
        for _ in range(20):
            if rng.random() < 0.4:
                # Onto an arc, or onto one of its ends, give or take a little.
                curve, share = as_complex(rng.choice(state.curves)), rng.choice([0, 0.3, 0.5])
                spot = curve[0] + share * (curve[-1] - curve[0])
                spot = [spot.real + rng.uniform(-15, 15), spot.imag + rng.uniform(-15, 15)]
                state = do("moveVertex", rng.randrange(len(state.positions)), spot)
            else:
                before = {node["id"]: node for node in state.graph["nodes"]}
                state, _ = typed(do, "\n".join(lines := next_lines(rng, lines)))
                assert all(before.get(node["id"], node) == node for node in state.graph["nodes"])
            assert_all_is_drawn_and_flagged(state)
            flagged += bool(state.pictures[0]["touches"])
        last.append(state)
    assert flagged > 40
    assert_the_player_draws_every_vertex(last)
