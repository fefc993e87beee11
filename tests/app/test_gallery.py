"""Together the examples show everything, and each makes its own point."""

import math
import re
from typing import get_args, get_type_hints

import pytest

from arcsieve.app.gallery import EXAMPLES, FOLDER
from arcsieve.app.gallery.thumbnails import thumbnail, thumbnail_of
from arcsieve.core import read_graph
from arcsieve.core.reasons import Reason
from arcsieve.core.run import player_data
from arcsieve.core.trace.events import Event
from arcsieve.core.trace.steps import ChapterKind, StepKind
from tests import oracle
from tests.audit import arcs_of, audit, of_type, terminals
from tests.examples import arcs, names, run, with_reason, with_verdict

each_example = pytest.mark.parametrize("name", EXAMPLES)


def test_every_file_is_in_the_gallery():
    assert {path.stem for path in FOLDER.glob("*.json")} == set(EXAMPLES)
    assert len(EXAMPLES) >= 10


def test_together_they_show_every_event_step_chapter_and_reason():
    def seen(part, field):
        return {item[field] for name in EXAMPLES for item in run(name)["trace"][part]}

    types = {kind for event in get_args(Event) for kind in get_args(get_type_hints(event)["type"])}
    assert seen("events", "type") == types
    assert seen("steps", "kind") == set(get_args(StepKind))
    assert seen("chapters", "kind") == set(get_args(ChapterKind))
    decided = {reason.code for reason in Reason if reason.verdict != "undecided"}
    assert {reason for name in EXAMPLES for reason in run(name)["reasons"]} == decided


@each_example
def test_verdicts_are_the_oracles(name):
    result = run(name)
    given = result["input"]
    useless = oracle.useless_by_listing(arcs_of(given), *terminals(given))
    expected = ["useless" if i in useless else "useful" for i in range(len(given["edges"]))]
    assert [edge["verdict"] for edge in given["edges"]] == expected
    if result["prepared"]:
        audit(result)


@each_example
def test_is_shown_as_drawn_small_and_wide(name):
    result = run(name)
    assert not result["drawing"]["computed"]
    assert name == "not-planar" or not result["warnings"]
    assert all(len(node["label"]) == 1 for node in result["input"]["nodes"])
    curves = result["geometry"]["given"]["curves"]
    xs, ys = ([value for curve in curves for value in curve[axis::2]] for axis in (0, 1))
    assert max(xs) - min(xs) > 1.4 * (max(ys) - min(ys))


def paths(elements, classes):
    """The points of each piece of the paths that have these classes."""
    data = "".join(element["d"] for element in elements if element["class"] == classes)
    pieces = (re.findall(r"(-?[\d.]+) (-?[\d.]+)", piece) for piece in data.split("M")[1:])
    return [[(float(x), float(y)) for x, y in piece] for piece in pieces]


@each_example
def test_thumbnail_has_the_verdicts_and_fits(name):
    drawn, verdicts = thumbnail(name), [edge["verdict"] for edge in run(name)["input"]["edges"]]
    assert sorted(element["text"] for element in drawn if "text" in element) == ["s", "t"]
    for verdict in "useful", "useless":
        lines = paths(drawn, f"line s-{verdict}")
        assert len(lines) == verdicts.count(verdict)
        assert all(0 < x < 320 and 0 < y < 180 for line in lines for x, y in line)


def test_thumbnail_keeps_up_and_down_and_the_direction():
    heads = paths(thumbnail("roundabout"), "head s-useless")
    tip, _, notch, _ = min(heads, key=lambda head: head[0][1])
    assert tip[1] < 45 and tip[0] < notch[0]


def test_thumbnail_keeps_opposite_arcs_apart():
    data = player_data(read_graph(b"s -> a -> b -> a; b -> t"))
    drawn = thumbnail_of(data, data["geometry"]["given"])
    there, (back,) = paths(drawn, "line s-useful")[1], paths(drawn, "line s-useless")
    assert math.dist(there[len(there) // 2], back[len(back) // 2]) > 5


def differences(name):
    found = run(name)["comparison"]["differences"]
    return {names(name)[d["edge"]]: (d["prepared"], d["cause"]) for d in found}


def kept_by_reachability(name):
    return {names(name)[edge] for edge in run(name)["comparison"]["reachability_keeps"]}


def events(name, kind):
    return of_type(run(name), kind)


def roundabout(name):
    assert with_verdict(name, "useless") == kept_by_reachability(name) == arcs("defa")


def at_a_glance(name):
    reasons = [e["reason"] for e in run(name)["input"]["edges"] if e["verdict"] == "useless"]
    assert len(reasons) == len(set(reasons)) == 6
    assert not events(name, "component")


def up_cross(name):
    assert with_reason(name, "forward_path") == arcs("bpqf")
    assert with_reason(name, "up_cross_path") == arcs("cp")
    assert with_reason(name, "inside_strip") == arcs("exd")


def reversal_loses_an_arc(name):
    assert len(events(name, "reversal")) == 4
    assert with_verdict(name, "useless") == arcs("cda ghe")
    assert with_verdict(name, "useless", "prepared") == arcs("cba ghe")


def capacities(name):
    turned = events(name, "reversal")
    assert [event["circulation"] for event in turned] == ["2"] * 4
    [partial] = [event for event in turned if event["kept"] is not None]
    given, prepared = run(name)["input"]["edges"][partial["edge"]], run(name)["prepared"]["edges"]
    assert (given["source"], given["target"], given["capacity"]) == ("a", "b", 5)
    assert [prepared[partial[way]]["capacity"] for way in ("kept", "reverse")] == [3, 2]


def ring_gains_an_arc(name):
    nodes = run(name)["input"]["nodes"]
    rings = {nodes[ring["home"]]["id"]: ring["closed"] for ring in events(name, "ring")}
    assert rings == {"u": False, "v": True}
    assert differences(name) == dict.fromkeys(arcs("vcdv"), ("useful", "ring"))


def flipped(name):
    assert with_reason(name, "forward_flipped") == arcs("bpqc")
    assert with_reason(name, "backward_flipped") == arcs("dp qa")
    assert not events(name, "hump")


def hump_exit(name):
    assert with_reason(name, "hump_exit") == arcs("fpqc")
    [hump] = events(name, "hump")
    assert (hump["start"], hump["last_exit"], hump["end"]) == (2, 4, 5)


def five_humps(name):
    humps = events(name, "hump")
    assert len(humps) == 5
    assert with_reason(name, "hump_exit") == arcs("oqh")
    assert with_reason(name, "backward_flipped") == arcs("xpc")
    landings = sorted(e["position"] for e in events(name, "label") if e["label"] == "last")
    over = [h for at in landings for h in humps if h["start"] < at < h["end"]]
    assert [hump["last_exit"] is not None for hump in over] == [False, True]


def first_and_last(name):
    labels = {}
    for event in events(name, "label"):
        for arc in event["arcs"]:
            labels.setdefault(names(name, "prepared")[arc], []).append(event["position"])
    routes = {"bxyc": [2, 3], "upqe": [4, 5], "ya": [2, 1], "qx": [4, 3], "hp": [8, 5], "gv": [7]}
    assert labels == {arc: pair for route, pair in routes.items() for arc in arcs(route)}
    assert [event["label"] for event in events(name, "label")] == ["first"] * 4 + ["last"] * 3
    assert with_verdict(name, "useless") == arcs("ya qx hp gv")


def open_components(name):
    assert [event["parent"] for event in events(name, "component")] == [None, 0, 0]
    assert [event["case"] for event in events(name, "boundary")] == ["inside", "outside"]
    assert with_reason(name, "q2") == arcs("rup")
    assert with_reason(name, "cut_off_component") == arcs("xyzx")


def nested(name):
    assert [event["parent"] for event in events(name, "component")] == [None] * 7
    cases = [event["case"] for event in events(name, "boundary")]
    # Both surround the source, so one surrounds the other.
    assert (cases.count("inside"), cases.count("outside")) == (2, 5)


def sink_inside(name):
    assert run(name)["drawing"]["sink_inside"]
    at = {node["id"]: (node["x"], node["y"]) for node in run(name)["input"]["nodes"]}
    assert sum(at[u][0] * at[v][1] - at[v][0] * at[u][1] for u, v in arcs("abcda")) > 0
    assert len(events(name, "reversal")) == 4


def crossing(name):
    useless = with_verdict(name, "useless")
    assert useless == with_reason(name, "exhaustive_search") == arcs("buvc du vd")
    assert len(run(name)["input"]["edges"]) == 13
    assert run(name)["max_flow"] == run(name)["comparison"]["simplified_flow"] == 2


def not_planar(name):
    assert run(name)["prepared"] is None
    assert run(name)["drawing"]["obstruction"]["kind"] == "K3,3"
    assert with_verdict(name, "useless") == arcs("de fa")


def textbook(name):
    assert [push["amount"] for push in events(name, "augment")] == [8, 4, 7, 4]
    assert run(name)["max_flow"] == 23 and not with_verdict(name, "useless")
    assert {names(name)[edge] for edge in run(name)["comparison"]["min_cut"]} == arcs("ac dc dt")
    assert events(name, "circulation")[0]["amounts"] == ["4"] * 3


def walled_source(name):
    for face in events(name, "flow_faces")[0]["faces"]:
        assert not {"s", "t"} <= set("".join(names(name)[dart // 2] for dart in face))
    assert [push["amount"] for push in events(name, "augment")] == [1, 3, 2, 4, 1]
    assert [cycle["amount"] for cycle in events(name, "flow_cycle")] == ["3"]


@each_example
def test_makes_its_point(name):
    globals()[name.replace("-", "_")](name)
