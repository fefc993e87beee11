"""The unrolled figure is the inside case itself, cut along F* and drawn without crossings."""

import math
from collections import Counter

import numpy as np
import pytest
import shapely

from arcsieve.core.formats.node_link import from_node_link, to_node_link
from arcsieve.core.run import player_data
from arcsieve.core.scene.unrolled import unroll
from benchmarks.families import nested_inside_cases, one_way_streets, spiral
from tests.networks import named_cases, network, node_link


def run(graph, reduction="lean"):
    return player_data(from_node_link(graph), reduction=reduction, exact_seconds=0)


def check_figures(data):
    """Check every inside case, and count what kinds of arc they had."""
    seen, events = Counter(), data["trace"]["events"]
    figures = unroll(data)
    assert len(figures) == sum(event["type"] == "tree" for event in events)
    for unrolled in figures:

        def own(kind, component=unrolled["component"]):
            return [it for it in events if it["type"] == kind and it["component"] == component]

        floor, ends = own("floor")[0]["arcs"], data["geometry"]["prepared"]["ends"]
        tree = [branch["arc"] for branch in own("tree")[0]["arcs"]]
        arcs, vertices, figure = unrolled["arcs"], unrolled["vertices"], unrolled["figure"]
        assert sorted(arcs) == sorted(own("component")[0]["arcs"] + tree + floor)

        positions = figure["positions"]
        curves = [np.reshape(curve, (-1, 2)) for curve in figure["curves"]]
        assert not unrolled["overlaps"] and shapely.MultiLineString(curves).is_simple
        assert len(set(positions)) == len(vertices) and min(figure["room"]) > 0
        for arc, curve, (tail, head) in zip(arcs, curves, figure["ends"], strict=True):
            assert (vertices[tail], vertices[head]) == ends[arc]
            assert np.allclose(curve[[0, -1]], [positions[tail], positions[head]], 0, 1e-13)

        length = unrolled["length"]
        xs, height = [x for x, _ in positions[: length + 1]], positions[length + 1][1]
        assert xs == sorted(set(xs)) and arcs[: 2 * length] == 2 * floor
        assert positions[: 2 * length + 2] == [(x, y) for y in (0, height) for x in xs]
        assert all(0 < y < height for curve in curves[2 * length :] for y in curve[1:-1, 1])

        # Just the arcs that start a flood of `last` land on the copy, each at its position.
        landings = {it["arcs"][0]: it["position"] for it in own("label") if it["label"] == "last"}
        heads = {
            arc: head - length - 1 for arc, (_, head) in zip(arcs, figure["ends"], strict=True)
        }
        assert {a: p for a, p in heads.items() if 0 <= p <= length and a not in floor} == landings
        exits = {ends[arc][0] for arc in own("boundary")[0]["exits"]}
        assert {vertices[position] for position in unrolled["exits"]} == exits

        seen["case"] += 1
        seen["hump"] += len(own("hump"))
        seen["fork"] += len(tree) > 1
        seen["parallel"] += len({ends[arc] for arc in arcs}) < len(set(arcs))
        seen["open component"] += any(it.get("parent") == unrolled["component"] for it in events)
        edges = data["prepared"]["edges"]
        seen["ceiling arc"] += any(edges[a]["reason"] == "ceiling_arc" for a in set(arcs) - {*tree})
    return seen


def test_known_and_random_networks():
    runs = [*((graph, "lean") for graph in named_cases().values()), *map(network, range(40))]
    seen = sum((check_figures(run(*it)) for it in runs), Counter())
    assert seen["case"] > 25
    assert all(seen[kind] for kind in ("hump", "fork", "open component", "ceiling arc"))


def around_the_source(positions, arcs, first, last, size):
    """An inside case whose one flipped path passes through some arcs above the floor."""
    frame = {"s": (-1, 0), "a": (0, 0), "b": (size, 0), "t": (size + 1, 0)}
    frame |= {"x": (-size, -1), "y": (0, -1)}
    path = [("s", "a"), ("a", "b"), ("b", "t"), ("b", first), (last, "x"), ("x", "y"), ("y", "a")]
    return node_link(frame | positions, path + arcs)


def nest(depth):
    positions, arcs = {}, []
    for ring in range(depth):
        for k in range(8):
            angle, radius = k * math.pi / 4, depth - ring
            positions[f"{ring}.{k}"] = radius * math.cos(angle), radius * math.sin(angle) + 70
            arcs.append((f"{ring}.{k}", f"{ring}.{(k + 1) % 8}"))
        if ring:
            k = ring % 2
            arcs += [(f"{ring - 1}.{k}", f"{ring}.{k}"), (f"{ring}.{k + 4}", f"{ring - 1}.{k + 4}")]
    return around_the_source(positions, arcs, "0.0", "0.4", depth)


def test_parallel_arcs_stay_apart():
    graph = around_the_source({"p": (2, 2), "q": (-2, 2)}, [("p", "q")] * 2, "p", "q", 2)
    assert check_figures(run(graph))["parallel"]


@pytest.mark.parametrize("depth", [5, 12, 30])
def test_a_nest_is_laid_out(depth):
    assert check_figures(run(nest(depth)))["open component"]


def test_a_nest_that_collapses_says_so():
    [unrolled] = unroll(run(nest(55)))
    assert unrolled["overlaps"] and np.isfinite(unrolled["figure"]["positions"]).all()


def test_large_figures():
    assert check_figures(run(to_node_link(spiral(2500).graph())))["hump"] > 100
    assert check_figures(run(to_node_link(one_way_streets(1200).graph())))["hump"]


def test_the_limit_counts_the_arcs_of_all_cases():
    data = run(to_node_link(nested_inside_cases(32).graph()))
    assert [len(unroll(data, most)) for most in (5, 6, 17, 100)] == [0, 1, 2, 4]
