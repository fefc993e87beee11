"""The band of an inside case is that very case, cut along F* and drawn without crossings."""

import json
import math
from collections import Counter

import numpy as np
import shapely
from playwright.sync_api import expect

from arcsieve.core.formats.node_link import to_node_link
from benchmarks.families import spiral
from tests.e2e.companions import data_of, events, play, steps
from tests.networks import listed_cases, named_cases, network, node_link

LAY_OUT = """async (text) => {
  const { bandOf } = await import("/static/js/features/unrolled/band.js");
  const { traceIndexOf } = await import("/static/js/player/trace-index.js");
  const { journeyOf } = await import("/static/js/features/unrolled/journey.js");
  const data = JSON.parse(text);
  const ledger = traceIndexOf(data);
  const flipped = (arc) => /flipped|hump_exit/.test(ledger.verdicts[arc].reason);
  const journeys = (work) =>
    work.arcs.filter(flipped).slice(0, 30).map((arc) => [arc, journeyOf(data, work, arc)]);
  const cases = ledger.components.filter((work) => work.tree);
  return JSON.stringify(cases.map((work) => [work.number, bandOf(work, ledger), journeys(work)]));
}"""


def check_bands(page, data):
    """Check every inside case, and count what kinds of arc they had."""
    seen = Counter()
    for component, band, journeys in json.loads(page.evaluate(LAY_OUT, json.dumps(data))):

        def own(kind, component=component):
            return [event for event in events(data, kind) if event["component"] == component]

        floor, ends = own("floor")[0]["arcs"], data["geometry"]["prepared"]["ends"]
        tree = [branch["arc"] for branch in own("tree")[0]["arcs"]]
        arcs, vertices = band["cut"]["arcs"], band["cut"]["vertices"]
        assert sorted(arcs) == sorted(own("component")[0]["arcs"] + tree + floor)

        curves = [np.reshape(curve, (-1, 2)) for curve in band["curves"]]
        assert band["plane"] and shapely.MultiLineString(curves).is_simple
        vertex_at = dict(zip(map(tuple, band["positions"]), vertices, strict=True))
        assert len(vertex_at) == len(vertices)
        for arc, curve in zip(arcs, curves, strict=True):
            assert [vertex_at[tuple(curve[0])], vertex_at[tuple(curve[-1])]] == ends[arc]

        ruler, height, length = band["ruler"], band["height"], len(floor)
        assert ruler == sorted(set(ruler))
        assert arcs[: 2 * length] == 2 * floor
        flat = [[x, y] for y in (0, height) for x in ruler]
        assert band["positions"][: len(flat)] == flat
        others = dict(zip(arcs[2 * length :], curves[2 * length :], strict=True))
        assert all(0 < y < height for curve in others.values() for y in curve[1:-1, 1])

        # Just the arcs that start a flood of `last` land on the copy, each at its position.
        landings = {
            flood["arcs"][0]: [ruler[flood["position"]], height]
            for flood in own("label")
            if flood["label"] == "last"
        }
        assert {a: c[-1].tolist() for a, c in others.items() if c[-1, 1] == height} == landings
        exits = {ends[arc][0] for arc in own("boundary")[0]["exits"]}
        assert {vertices[position] for position in band["exits"]} == exits

        for arc, journey in journeys:
            path = journey["arcs"] + floor[journey["landing"] : journey["stop"]]
            passed = [ends[floor[0]][0], *(ends[it][1] for it in path)]
            assert arc in path and [ends[it][0] for it in path] == passed[:-1]
            assert len(set(passed[:-1])) == len(path)
            edge = data["prepared"]["edges"][arc]
            assert journey["escapes"] == (edge["verdict"] == "useful")
            assert passed[-1] in (exits - {*passed[:-1]} if journey["escapes"] else passed[:-1])
            seen[edge["reason"]] += 1

        seen["case"] += 1
        seen["hump"] += len(own("hump"))
        seen["fork"] += len(tree) > 1
        seen["parallel"] += len({tuple(ends[arc]) for arc in arcs}) < len(set(arcs))
        seen["open component"] += any(e["parent"] == component for e in events(data, "component"))
        edges = data["prepared"]["edges"]
        seen["ceiling arc"] += any(edges[a]["reason"] == "ceiling_arc" for a in set(arcs) - {*tree})
    return seen


def test_known_and_random_networks(page):
    page.goto("/gallery")
    runs = [(graph, "lean") for graph in [*named_cases().values(), *listed_cases("ready")[:40]]]
    runs += map(network, range(70))
    seen = sum((check_bands(page, data_of(*run)) for run in runs), Counter())
    assert seen["case"] > 80
    assert all(seen[kind] for kind in ("hump", "fork", "open component", "ceiling arc"))
    assert all(seen[reason] for reason in ("forward_flipped", "hump_exit", "backward_flipped"))


def around_the_source(positions, arcs, first, last, size):
    """An inside case whose one flipped path passes through some arcs above the floor."""
    frame = {"s": (-1, 0), "a": (0, 0), "b": (size, 0), "t": (size + 1, 0)}
    frame |= {"x": (-size, -1), "y": (0, -1)}
    path = [("s", "a"), ("a", "b"), ("b", "t"), ("b", first), (last, "x"), ("x", "y"), ("y", "a")]
    return data_of(node_link(frame | positions, path + arcs))


def test_parallel_arcs_stay_apart(page):
    page.goto("/gallery")
    data = around_the_source({"p": (2, 2), "q": (-2, 2)}, [("p", "q")] * 2, "p", "q", 2)
    assert check_bands(page, data)["parallel"]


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


def test_a_nest_is_laid_out_or_said_to_be_too_deep(page):
    page.goto("/gallery")
    for depth in (5, 6, 12, 30):
        assert check_bands(page, nest(depth))["open component"]
    data = nest(55)
    play(page, data, steps(data, "floor")[0])
    expect(page.locator(".unrolled .note")).to_contain_text("nested too deeply")


def test_a_long_band(page):
    page.goto("/gallery")
    assert check_bands(page, data_of(to_node_link(spiral(1500).graph())))["hump"] > 100
