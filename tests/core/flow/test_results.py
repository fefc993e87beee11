"""The flow in a result, and the chapter that leads to it."""

import random
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest
from shapely import LineString, Point, Polygon

from arcsieve.app.commands.summary import summary
from arcsieve.core.capacity import Units
from arcsieve.core.flow import assign
from arcsieve.core.flow.cycles import cancel_cycles
from arcsieve.core.formats import read_graph
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import player_data, solution_of, solve, trace
from arcsieve.core.trace import flow_recorder
from tests import networks, oracle
from tests.core.exact.digraphs import graph_of, tangle
from tests.core.flow.invariants import CAPACITIES, check_flow
from tests.core.story.frames import frame
from tests.examples import run


def check_result(result):
    graph = result["input"]
    arcs = [(edge["source"], edge["target"]) for edge in graph["edges"]]
    capacities = [edge["capacity"] for edge in graph["edges"]]
    s, t = graph["graph"]["source"], graph["graph"]["sink"]
    if oracle.max_flow(arcs, capacities, s, t) is None:
        assert not any("flow" in edge for edge in graph["edges"])
        return "unbounded"
    flows = [edge["flow"] for edge in graph["edges"]]
    check_flow(arcs, capacities, flows, s, t)
    assert not any(flows[arc] for arc in oracle.useless(arcs, s, t))
    return "planar" if result["prepared"] else "not planar"


def test_every_graph_gets_a_flow_while_verdicts_are_undecided(monkeypatch):
    seen = set()
    for seed in range(60):
        # Half of the planar ones count as too large, and get the general algorithm's flow.
        monkeypatch.setattr(assign, "MOST_ARCS", 2000 * (seed % 2))
        rng, (arcs, s, t) = random.Random(seed), tangle(seed)
        choices = rng.choice(CAPACITIES)
        result = solve(graph_of(arcs, s, t, [rng.choice(choices) for _ in arcs]), exact_seconds=0)
        seen |= {check_result(result), *(edge["verdict"] for edge in result["input"]["edges"])}
    assert seen >= {"planar", "not planar", "unbounded", "undecided"}


def test_cancelling_leaves_no_cycle_and_keeps_each_balance():
    for seed in range(100):
        rng = np.random.default_rng(seed)
        tail, head, before = rng.integers(0, 8, (3, 30), np.int32)
        flow = before.copy()
        for cycle, amount in cancel_cycles(8, tail, head, flow):
            assert amount > 0 and tail[cycle].tolist() == np.roll(head[cycle], 1).tolist()
        assert flow.min() >= 0
        assert (np.bincount(tail, before - flow, 8) == np.bincount(head, before - flow, 8)).all()
        steps = np.zeros((8, 8))
        steps[tail[flow > 0], head[flow > 0]] = 1
        assert not np.linalg.matrix_power(steps, 8).any()


@pytest.fixture(scope="module")
def runs():
    found = [run("textbook"), run("walled-source")]
    for seed in range(40):
        rng = random.Random(seed)
        graph = networks.scattered(rng)
        for edge in graph["edges"]:
            edge["capacity"] = rng.choice(CAPACITIES[seed % len(CAPACITIES)])
        found.append(player_data(from_node_link(graph)))
    return [data for data in found if events_of(data, "flow_faces")]


def events_of(data, type_):
    return [event for event in data["trace"]["events"] if event["type"] == type_]


def test_the_chapter_ends_with_the_flow_of_the_result(runs):
    for data in runs:
        edges, flow = data["input"]["edges"], Counter()
        units = Units.of([edge["capacity"] for edge in edges])
        for event in events_of(data, "circulation"):
            flow.update(dict(zip(event["edges"], map(units.amount, event["amounts"]), strict=True)))
        for push in events_of(data, "augment"):
            for dart in push["darts"]:
                flow[dart // 2] += (-1) ** dart * Fraction(str(push["amount"])) * 10**units.places
        for cycle in events_of(data, "flow_cycle"):
            flow.subtract(dict.fromkeys(cycle["edges"], units.amount(cycle["amount"])))
        plain = solve(from_node_link(data["input"]))["input"]["edges"]
        replayed = [units.capacity(int(flow[edge])) for edge in range(len(edges))]
        assert replayed == [edge["flow"] for edge in edges] == [edge["flow"] for edge in plain]


def line(curve):
    return LineString(np.reshape(curve, (-1, 2)))


def items(picture, kind, style):
    marks = (mark for mark in picture.marks if (mark["kind"], mark["style"]) == (kind, style))
    return [item for mark in marks for item in mark["items"] or mark.get("outlines", [])]


def test_each_picture_shows_its_path_and_links_cross_what_the_primal_tree_lacks(runs):
    for data in runs:
        edges = {dart // 2 for face in events_of(data, "flow_faces")[0]["faces"] for dart in face}
        curves = {edge: line(data["geometry"]["given"]["curves"][edge]) for edge in edges}
        for number, step in enumerate(data["trace"]["steps"]):
            if step["kind"] not in ("augment", "dual_loop"):
                continue
            picture = frame(data, number, trees=True)
            darts = data["trace"]["events"][step["end"] - 1]["darts"]
            if step["kind"] == "augment":
                assert sorted(items(picture, "line", "search")) == sorted(d // 2 for d in darts)
                links = [line(it) for it in items(picture, "curve", "dual") if len(it) > 2]
                expected = edges - set(items(picture, "line", "primal"))
            else:
                links = [line(it) for it in items(picture, "curve", "dual-loop")]
                expected = {dart // 2 for dart in darts}
                assert len(links) == 1 and links[0].is_closed
            crossed = {e for e in edges for link in links if link.distance(curves[e]) < 0.02}
            assert crossed == expected


def test_the_last_picture_of_the_textbook_network():
    data = run("textbook")
    picture, names = frame(data, -1), "".join(node["id"] for node in data["input"]["nodes"])
    labels = {i: m["text"] for m in picture.marks if m["kind"] == "arc_label" for i in m["items"]}
    assert [labels[edge] for edge in range(9)] == [
        "12/16", "11/13", "0/4", "12/12", "0/9", "11/14", "7/7", "19/20", "4/4",
    ]  # fmt: skip
    assert sorted(items(picture, "line", "full")) == [3, 6, 8]
    width = {i: m["thickness"] for m in picture.marks if m["kind"] == "band" for i in m["items"]}
    assert width[7] > width[0] > width[6] > width[8] and 2 not in width
    for style, side in ("source-side", "sabd"), ("sink-side", "ct"):
        (outline,) = items(picture, "area", style)
        area = Polygon(line(outline))
        at = zip(names, picture.figure["positions"], strict=True)
        assert "".join(name for name, spot in at if area.contains(Point(spot))) == side


@pytest.mark.parametrize(
    ("module", "limit", "reason", "words"),
    [
        (assign, "MOST_ARCS", "too_large", "only for up to 2,000 arcs"),
        (flow_recorder, "MOST_PUSHES", "too_long", "too many rounds"),
        (flow_recorder, "MOST_DARTS", "too_long", "too many rounds"),
    ],
)
def test_past_a_limit_only_the_last_picture_is_shown(monkeypatch, module, limit, reason, words):
    graph = from_node_link(run("textbook")["input"])
    monkeypatch.setattr(module, limit, 3)
    data = player_data(graph)
    *_, before, last = data["trace"]["steps"]
    assert (before["kind"], last["kind"]) == ("flow", "final_flow") and words in last["why"]
    assert data["trace"]["events"][-1] == {"type": "flow_omitted", "reason": reason}
    assert check_result(data) and items(frame(data, -1), "area", "source-side")


def test_an_unbounded_flow_has_no_chapter_and_no_path_has_a_reason():
    assert trace(read_graph(b"s -> t : inf"))["trace"]["steps"][-1]["kind"] == "flow"
    last = player_data(read_graph(b"s -> a; t -> a"))["trace"]["steps"][-1]
    assert last["text"].startswith("Nothing can flow") and "there is none" in last["why"]


def test_the_command_lists_the_arcs_that_carry_flow():
    lines = list(summary(solution_of(read_graph(b"s -> a : 2.5; a -> t : inf; a -> s")), 10))
    start = lines.index("One maximum flow uses 2 arcs:")
    assert [" ".join(line.split()) for line in lines[start + 1 : start + 3]] == [
        "#0 s -> a carries 2.5 of 2.5",
        "#1 a -> t carries 2.5",
    ]
