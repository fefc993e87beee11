"""The scene says what the trace says, in every frame."""

import json
import re
from cmath import phase, tau
from functools import cache
from itertools import pairwise
from typing import get_args

import pytest
import shapely

from arcsieve.app.gallery import EXAMPLES
from arcsieve.core import run
from arcsieve.core.formats import read_graph
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.trace.steps import StepKind
from benchmarks.families import FAMILIES
from tests.core.story.frames import frame
from tests.networks import named_cases, network, node_link
from tests.shared import ROOT


@cache
def shows():
    runs = [(from_node_link(case), "lean") for case in named_cases().values()]
    runs += [(read_graph(example.path.read_bytes()), "lean") for example in EXAMPLES.values()]
    runs += [(from_node_link(graph), reduction) for graph, reduction in map(network, range(40))]
    return [
        run.player_data(graph, reduction=reduction, exact_seconds=0) for graph, reduction in runs
    ]


def steps(*kinds):
    for data in shows():
        for number, step in enumerate(data["trace"]["steps"]):
            if not kinds or step["kind"] in kinds:
                events = data["trace"]["events"][step["start"] : step["end"]]
                yield data, number, events


def marks(picture, kind, style=None):
    return [m for m in picture.marks if m["kind"] == kind and style in (None, m["style"])]


def styles(picture):
    found = ["plain"] * len(picture.figure["ends"])
    for mark in marks(picture, "line"):
        for arc in mark["items"]:
            found[arc] = mark["style"]
    return found


def area(picture, style):
    total = 0
    for dart in (dart for mark in marks(picture, "region", style) for dart in mark["items"]):
        curve = picture.figure["curves"][dart // 2]
        x, y = curve[::2], curve[1::2]
        twice = sum(x[i] * y[i + 1] - x[i + 1] * y[i] for i in range(len(x) - 1))
        total += (-twice if dart % 2 else twice) / 2
    return total


def test_every_kind_of_step_is_staged_here():
    seen = {data["trace"]["steps"][number]["kind"] for data, number, _ in steps()}
    assert seen == set(get_args(StepKind))


def test_every_style_has_a_look():
    known = set(re.findall(r"\.s-([\w-]+) *[{,]", (ROOT / "static/css/theme.css").read_text()))
    used = {mark["style"] for data in shows() for mark in data["scene"]["marks"]}
    assert used - known == {""}


def test_marks_name_only_what_their_figure_has():
    for data, number, _ in steps():
        picture = frame(data, number)
        arcs, vertices = len(picture.figure["ends"]), len(picture.figure["positions"])
        sizes = {"region": 2 * arcs, "outside": 2 * arcs, "badge": vertices}
        sizes["vertex_label"] = sizes["named"] = vertices
        for mark in picture.marks:
            assert all(0 <= item < sizes.get(mark["kind"], arcs) for item in mark["items"])


def test_what_a_step_decides_is_lit_in_view_and_looks_decided():
    for data, number, events in steps():
        picture = frame(data, number)
        look, focus = styles(picture), marks(picture, "focus")
        lit = {arc for mark in focus for arc in mark["items"]}
        view = shapely.box(*picture.box).buffer(1e-6)
        for event in events:
            if event["type"] != "verdict":
                continue
            allowed = (
                {"useless"} if event["verdict"] == "useless" else {"useful", "floor", "ceiling"}
            )
            for arc in event["arcs"] + event["tree_arcs"]:
                curve = picture.figure["curves"][arc]
                assert look[arc] in allowed
                assert arc in lit or not focus
                assert view.covers(
                    shapely.multipoints(list(zip(curve[::2], curve[1::2], strict=True)))
                )


def test_no_verdict_shows_before_it_is_given():
    for data in filter(lambda it: it["prepared"], shows()):
        decided = set()
        for number, step in enumerate(data["trace"]["steps"]):
            for event in data["trace"]["events"][step["start"] : step["end"]]:
                if event["type"] == "verdict":
                    decided.update(event["arcs"], event["tree_arcs"])
            if data["scene"]["shots"][number]["figure"] == "prepared":
                look = styles(frame(data, number))
                judged = {
                    a for a, style in enumerate(look) if style in ("useful", "useless", "floor")
                }
                assert judged <= decided


def test_each_answer_is_shown_on_its_own_graph_under_its_own_caption():
    for kind, graph, caption in ("verdicts", "prepared", "Prepared"), ("answer", "input", "Your"):
        for data, number, _ in steps(kind):
            picture = frame(data, number)
            shown = [style for style in styles(picture) if style != "hidden"]
            assert shown == [edge["verdict"] for edge in data[graph]["edges"]]
            assert picture.caption.startswith(caption)
    assert any("undecided" in styles(frame(data, number)) for data, number, _ in steps("answer"))


def test_a_slice_parts_the_strip_in_two():
    for data, number, _ in steps("forward", "up_cross"):
        before, after = frame(data, number, 0), frame(data, number)
        up = area(after, "up-strip") - area(before, "up-strip")
        assert area(after, "strip") > 0 and up > -1e-6
        assert area(after, "strip") + up == pytest.approx(area(before, "strip"))


def test_the_open_strip_is_shaded_where_its_arcs_are():
    for data, number, events in steps("open_strip"):
        picture = frame(data, number)
        curves = picture.figure["curves"]
        ways = [list(zip(curve[::2], curve[1::2], strict=True)) for curve in curves]
        shade = next(mark for mark in picture.marks if mark["style"] == "open-strip")
        sides = [p for d in shade["items"] for p in pairwise(ways[d // 2][:: -1 if d % 2 else 1])]
        rim = {dart // 2 for dart in shade["items"]}
        for arc in set(events[0]["arcs"]) - rim:
            middle = shapely.LineString(ways[arc]).interpolate(0.5, normalized=True)
            point = complex(middle.x, middle.y)
            turn = sum(phase((complex(*b) - point) / (complex(*a) - point)) for a, b in sides)
            assert round(turn / tau) + (shade["kind"] == "outside") == 1


def test_a_search_shows_its_stack_after_each_move():
    for data, number, events in steps("ceiling", "forward", "backward"):
        stack = []
        for move, event in enumerate(events[: data["scene"]["shots"][number]["moves"]]):
            stack = [*stack, event["arc"]] if event["type"] == "advance" else stack[:-1]
            look = styles(frame(data, number, move))
            assert {arc for arc, style in enumerate(look) if style == "search"} == set(stack)


def test_labels_read_as_the_floods_gave_them():
    for data in shows():
        labels = {}
        for number, step in enumerate(data["trace"]["steps"]):
            if step["kind"] == "open_strip":
                labels = {}
            if step["kind"] in ("first", "last"):
                flood = data["trace"]["events"][step["start"]]
                for arc in flood["arcs"]:
                    unknown = labels.get(arc, "? | ?")
                    labels[arc] = unknown.replace("?", f"@{flood['position']}", 1)
                shown = marks(frame(data, number), "arc_label")
                assert {arc: mark["text"] for mark in shown for arc in mark["items"]} == labels


def test_a_distance_stands_in_its_own_face():
    for data, number, events in steps("potential"):
        picture = frame(data, number)
        label = marks(picture, "face_label")[-1]
        assert label["text"] == f"d={events[0]['distance']}"
        for event, (x, y, room) in zip(events, label["spots"], strict=True):
            points = []
            for dart in event["boundary"]:
                curve = picture.figure["curves"][dart // 2]
                points += list(zip(curve[::2], curve[1::2], strict=True))[:: -1 if dart % 2 else 1]
            face = shapely.Polygon(points)
            bounded = sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise(points)) > 1e-6
            assert not room or face.contains(shapely.Point(x, y)) == bounded


def test_a_tree_replaces_all_that_lies_in_its_face_and_nothing_else():
    nested = 0
    for data, number, events in steps("tree"):
        picture = frame(data, number)
        curves, look = picture.figure["curves"], styles(picture)
        ways = [list(zip(curve[::2], curve[1::2], strict=True)) for curve in curves]
        darts = events[0]["face"]
        face = shapely.Polygon([p for d in darts for p in ways[d // 2][:: -1 if d % 2 else 1]])
        for arc in set(range(len(data["prepared"]["edges"]))) - {dart // 2 for dart in darts}:
            middle = shapely.LineString(ways[arc]).interpolate(0.5, normalized=True)
            assert (look[arc] == "hidden") == (face.contains(middle) == face.exterior.is_ccw)
        nested += any(step["kind"] == "tree" for step in data["trace"]["steps"][:number])
    assert nested


def test_dropped_edges_are_drawn_apart_and_not_as_useless():
    dropped = [
        (styles(frame(data, number)), event["edges"])
        for data, number, events in steps("set_aside")
        for event in events
        if event["type"] == "dropped"
    ]
    assert dropped and all(look[edge] == "undecided" for look, edges in dropped for edge in edges)


def test_capacities_show_unless_all_are_one():
    for data, number, _ in steps("given"):
        labels = marks(frame(data, number), "arc_label", "capacity")
        shown = {arc: mark["text"] for mark in labels for arc in mark["items"]}
        given = [edge["capacity"] for edge in data["input"]["edges"]]
        texts = {arc: "∞" if value is None else str(value) for arc, value in enumerate(given)}
        assert shown == (texts if set(given) != {1} else {})


@pytest.mark.parametrize("arcs", [[], [("s", "s")], [("t", "s")], [("s", "t")], [("s", "a")]])
def test_a_graph_with_next_to_nothing_is_staged(arcs):
    graph = from_node_link(node_link({"s": (0, 0), "a": (1, 1), "t": (2, 0)}, arcs))
    data = run.player_data(graph)
    for number in range(len(data["trace"]["steps"])):
        left, bottom, right, top = frame(data, number).box
        assert left < right and bottom < top


@pytest.mark.parametrize("family", FAMILIES)
def test_a_scene_grows_in_proportion(family):
    small, large = (
        len(json.dumps(run.player_data(FAMILIES[family](arcs).graph(), exact_seconds=0)["scene"]))
        for arcs in (200, 800)
    )
    assert large < 5.5 * small
