"""What a sentence claims is checked against the events, and against the drawing's own geometry."""

import math
import re
from collections import defaultdict

import networkx as nx
import pytest

from arcsieve.app.gallery import EXAMPLES
from arcsieve.core.formats import read_graph
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import player_data, trace
from arcsieve.core.story import pace
from arcsieve.core.story.moves import REASONS
from tests.examples import run
from tests.networks import named_cases, network
from tests.shared import public_file


def numbered(graph):
    number = {node["id"]: i for i, node in enumerate(graph["nodes"], 1)}
    labelled = [{**node, "label": str(number[node["id"]])} for node in graph["nodes"]]
    return from_node_link({**graph, "nodes": labelled})


@pytest.fixture(scope="module")
def numbered_runs():
    graphs = [(graph, "lean") for graph in named_cases().values()] + list(map(network, range(90)))
    return [player_data(numbered(g), reduction=r, exact_seconds=0) for g, r in graphs]


@pytest.fixture(scope="module")
def runs(numbered_runs):
    return [*map(run, EXAMPLES), *numbered_runs]


def steps_of(runs):
    for data in runs:
        for step, shot in zip(data["trace"]["steps"], data["scene"]["shots"], strict=True):
            yield data, step, shot, data["trace"]["events"][step["start"] : step["end"]]


def events_of(data, type_, component=None):
    events = (event for event in data["trace"]["events"] if event["type"] == type_)
    return [event for event in events if component in (None, event.get("component"))]


def test_sentences_are_whole_and_short(runs):
    for _, step, _, _ in steps_of(runs):
        for text, most in (step["text"], 175), (step["why"], 130):
            assert text[0].isupper() and text[-1] in ".?" and len(text) <= most, text
            assert not re.search(r"[][{}|]|\b1 (arcs|faces|vertices)|(these|the) [01] ", text), text


def test_what_is_said_of_preparation_is_what_happened(runs):
    for data, step, _, events in steps_of(runs):
        text, kind = step["text"], step["kind"]
        reversed_ = bool(events_of(data, "reversal"))
        if kind == "reversal":
            assert ("nothing needs to be reversed" in text) == step["idle"] == (not events)
            assert ("old direction" in text) == any(e["kept"] is not None for e in events)
        if kind == "differences" and "is missing from" in step["why"]:
            edges = {difference["edge"] for difference in data["comparison"]["differences"]}
            gone = {e["edge"] for e in events_of(data, "reversal") if e["kept"] is None}
            assert edges & gone.union(*(e["edges"] for e in events_of(data, "dropped")))
        if kind == "potential":
            assert text.startswith("No face lies inside") == (not reversed_)
        if kind in ("prepared", "verdicts"):
            arcs = [(arc["origin"], arc["reversed"]) for arc in data["prepared"]["edges"]]
            same = arcs == [(edge, False) for edge in range(len(data["input"]["edges"]))]
            assert ("already meets" in text or "changed nothing" in step["why"]) == same
        if kind == "prepared":
            degree = max(len(node["rotation"]) for node in data["prepared"]["nodes"])
            assert ("but the sink" in text) == (degree > 3)
        if kind == "verdicts" and "another verdict" not in step["why"]:
            assert not data["comparison"]["differences"]
            assert all(edge["verdict"] != "undecided" for edge in data["input"]["edges"])


def test_what_is_said_of_labels_is_true_of_each_arc(runs):
    checked = set()
    for data, step, _, events in steps_of(runs):
        text, labels = step["text"], defaultdict(dict)
        if step["kind"] in ("first", "last"):
            position = events[0]["position"]
            assert f"(position {position})" in text and f"{step['kind']} = {position}." in text
        if claim := re.search("first < last|lands behind|never got", text):
            checked.add(claim[0])
            for event in events_of(data, "label", step["component"]):
                for arc in event["arcs"]:
                    labels[arc][event["label"]] = event["position"]
            for arc in events[0]["arcs"] + events[0]["tree_arcs"]:
                first, last = labels[arc]["first"], labels[arc].get("last")
                if last is None or first < last:
                    assert claim[0] == ("never got" if last is None else "first < last")
                else:
                    assert claim[0] == "lands behind" and first > last
    assert len(checked) == 3


def test_a_count_of_arcs_is_that_of_the_step(runs):
    for _, step, _, events in steps_of(runs):
        said = re.search(r"(?i)(?:these|its|here,) ([\d,]+) arcs", step["text"])
        if said and events and step["kind"] != "reversal":
            arcs = [arc for e in events for arc in e.get("arcs", []) + e.get("tree_arcs", [])]
            assert said[1] == f"{len(arcs):,}", step["text"]


def test_a_number_says_whether_it_is_a_vertex_or_a_position(numbered_runs):
    name = r"\d+[₀-₉′]*"
    allowed = re.compile(
        rf"(?:vertices|vertex) {name}(?:(?:, | and ){name})*|{name}→{name}|position \d+"
        r"|(?:first|last) = \d+|[CQK][\d,]+|(?:distance|costs|is|and) [\d.∞+ ]*\d(?=[.,]| with)"
        r"|[\d,]+ (?:arc|loop|use|undecided|face|other|group|component|time"
        r"|entrance|vertices|of|have|also keep)"
        r"|[\d,]+ (?:full arc|marked cycles)|[\d.]+ units?"
    )
    for _, step, shot, _ in steps_of(numbered_runs):
        for text in step["text"], step["why"], *(text for text, _ in shot["move_words"]):
            assert not re.search(r"\d", allowed.sub("", text)), text
    for data in numbered_runs:
        for mark in data["scene"]["marks"]:
            assert "→" not in mark.get("text", "")
            assert mark["style"] != "position" or mark["text"].startswith("@")


def test_the_named_vertices_are_those_in_the_words(numbered_runs):
    for data in numbered_runs:
        named = defaultdict(set)
        for mark in (mark for mark in data["scene"]["marks"] if mark["kind"] == "named"):
            lives = mark.get("lives") or [(mark["start"], mark["end"])] * len(mark["items"])
            for vertex, (start, end) in zip(mark["items"], lives, strict=True):
                assert end == start + 1
                named[start].add(vertex)
        for _, step, shot, _ in steps_of([data]):
            nodes = data["prepared" if shot["figure"] == "prepared" else "input"]["nodes"]
            texts = [*(text for text, _ in shot["move_words"]), f"{step['text']} {step['why']}"]
            for tick, text in enumerate(texts, shot["tick"] - shot["moves"]):
                lists = re.findall(r"(?:vertex|vertices) \d\S*(?:(?:,| and)? \d\S*)*|\S+→\S+", text)
                said = set(re.findall(r"\d+[₀-₉′]*", " ".join(lists)))
                shown = {nodes[vertex]["label"] for vertex in named[tick]}
                if step["kind"] in ("new_source", "paths", "rings"):  # These name a whole ring.
                    shown = {label.removesuffix("₁") for label in shown}
                assert shown == said, text


def turn(curves, before, after):
    """The angle of a turn from one arc into the next. A left turn has the greater one."""
    (x0, y0, x1, y1), (x2, y2, x3, y3) = curves[before][-4:], curves[after][:4]
    return (math.atan2(y3 - y2, x3 - x2) - math.atan2(y0 - y1, x0 - x1)) % math.tau


def test_the_reason_of_each_move_is_true(runs):
    met = set()
    for data, step, shot, events in steps_of(runs):
        if step["kind"] in ("floor", "ceiling", "strip"):
            tried, ends, curves = set(), *map(data["geometry"]["prepared"].get, ("ends", "curves"))
            arcs = events_of(data, "component")[step["component"]]["arcs"]
            trees = events_of(data, "tree", step["component"])
            arcs = arcs + [branch["arc"] for tree in trees for branch in tree["arcs"]]
            cycle = events_of(data, "boundary", step["component"])[0]["cycle"]
            lowest = events_of(data, "floor", step["component"])[0]["arcs"]
            passed = []
        path = []
        for event, (_, reason) in zip(events, shot["move_words"], strict=False):
            met.add(reason)
            if event["type"] == "pivot":
                pushes = events[events.index(event) + 1]["type"] == "augment"
                assert pushes == (reason == "pivot_to_room")
                continue
            arc = event["arc"]
            tail, head = ends[arc]
            if event["type"] == "advance":
                others = [other for other in arcs if ends[other][0] == tail and other != arc]
                assert reason.startswith("from_the") == (not path)
                if reason.startswith("keeps"):
                    is_left = turn(curves, path[-1], arc) > turn(curves, path[-1], others[0])
                    assert is_left == (reason == "keeps_left")
                assert reason != "only_arc" or not others
                assert reason != "other_tried" or others[0] in tried
                assert reason != "along_boundary" or arc in cycle
                path.append(arc)
                continue
            tried.add(path.pop())
            untried = [other for other in arcs if ends[other][0] == head and other not in tried]
            assert (reason == "own_path") == any(ends[other][0] == head for other in path)
            if reason == "landing":
                onto = next(i for i, it in enumerate(lowest) if ends[it][1] == ends[untried[0]][1])
                assert untried[0] not in lowest and onto + 1 < len(lowest)
                # Seen from the floor's own arc, the landing comes in before the floor goes on.
                x0, y0, x1, y1 = curves[untried[0]][-4:]
                local = [curves[lowest[onto]], [x1, y1, x0, y0], curves[lowest[onto + 1]]]
                assert turn(local, 0, 1) < turn(local, 0, 2)
            if reason == "behind":
                useful = lowest + passed
                ahead = {ends[events[0]["arc"]][0]}
                for _ in useful:
                    ahead |= {ends[it][1] for it in useful if ends[it][0] in ahead}
                assert head not in ahead and any(ends[it][0] == head for it in useful)
            if reason == "on_q2":
                assert untried[0] in cycle and untried[0] not in lowest
            if reason in ("exhausted", "seen_before"):
                assert not untried or (trees and event["search"] == "slice")
        if step["kind"] in ("forward", "up_cross"):
            passed += path
    assert met == set(REASONS)


def test_a_search_that_backs_out_before_an_untried_arc_says_why():
    data = run("first-and-last")
    shot = next(shot for _, step, shot, _ in steps_of([data]) if step["kind"] == "ceiling")
    text = "The search backs out of the arc x→y. It may not go on by the arc y→a."
    assert (text, "landing") in shot["move_words"]


def test_key_steps_tell_a_run_from_the_graph_to_the_answer(runs):
    for data in runs:
        keys = [step for step in data["trace"]["steps"] if step["key_step"]]
        kinds = [step["kind"] for step in keys]
        assert len(keys) <= 40 and kinds[0] == "given" and "answer" in kinds
        assert not any(step["idle"] for step in keys)
        assert ("boundary" in kinds) == bool(events_of(data, "component"))
        begun = {step["component"] for step in keys if step["kind"] in ("boundary", "cut_off")}
        assert begun == {step["component"] for step in keys} - {None}


def test_lesser_steps_give_way_to_the_richest_component(monkeypatch):
    def key_kinds():
        graph = read_graph(EXAMPLES["five-humps"].path.read_bytes())
        return [step["kind"] for step in trace(graph)["trace"]["steps"] if step["key_step"]]

    all_kinds = key_kinds()
    monkeypatch.setattr(pace, "MOST_KEY_STEPS", len(all_kinds) - 1)
    assert key_kinds() == [kind for kind in all_kinds if kind != "simplified"]


def test_denver_is_told_in_forty_steps():
    graph = read_graph(public_file("nx_links_denver.json").read_bytes())
    steps = trace(graph, 176071282, 176104480, exact_seconds=0)["trace"]["steps"]
    keys = [step for step in steps if step["key_step"]]
    assert len(steps) > 300 and len(keys) <= 40
    assert {"floor", "forward", "first", "last", "answer"} <= {step["kind"] for step in keys}
    assert not any(re.search(r"\d{6}|v\d+[₀-₉]", step["text"]) for step in steps)
    assert any(re.search(r"v\d+/\d", step["text"]) for step in steps)


def test_an_idle_step_decides_and_changes_nothing(runs):
    for _, step, _, events in steps_of(runs):
        if step["idle"]:
            assert {event["type"] for event in events} <= {"outer_face", "potential", "finish"}


@pytest.mark.parametrize("only_keys", [False, True])
def test_a_term_is_explained_where_a_reader_first_meets_it(runs, only_keys):
    explained = {"q1": "called the floor", "forward": "called a forward", "q2": "calls this part"}
    for data in runs:
        met = [s for s in data["trace"]["steps"] if (s["key_step"] if only_keys else not s["idle"])]
        for kind, words in explained.items():
            assert words in next((step["text"] for step in met if step["kind"] == kind), words)


def marked(data, shot, kind, style):
    marks = (m for m in data["scene"]["marks"] if m["start"] <= shot["tick"] < m["end"])
    return [item for m in marks if (m["kind"], m["style"]) == (kind, style) for item in m["items"]]


def test_a_vertex_that_is_needed_twice_lies_on_every_way_there_and_out(runs):
    checked = 0
    for data, step, shot, events in steps_of(runs):
        if step["kind"] != "backward_flipped":
            continue
        prepared, ends = data["prepared"], data["geometry"]["prepared"]["ends"]
        ids = [node["id"] for node in prepared["nodes"]]
        source, sink = (ids.index(prepared["graph"][end]) for end in ("source", "sink"))
        graph = nx.DiGraph(map(tuple, ends[: len(prepared["edges"])]))
        floor = events_of(data, "floor", step["component"])[0]["arcs"]
        floods = [e for e in events_of(data, "label", step["component"]) if e["label"] == "last"]
        twice = marked(data, shot, "badge", "obstruction")
        for arc in events[0]["arcs"]:
            landing = ends[floor[next(e["position"] for e in floods if arc in e["arcs"]) - 1]][1]
            ways = (source, ends[arc][0]), (landing, sink)
            checked += 1
            without = [(v, graph.subgraph({*graph} - {v})) for v in twice]
            assert any(all(v in w or not nx.has_path(g, *w) for w in ways) for v, g in without)
    assert checked > 10


def test_the_vertex_that_is_needed_twice_is_given_with_its_arc():
    why = {step["kind"]: step["why"] for step in run("first-and-last")["trace"]["steps"]}
    assert "For the arc from h to p, it needs f " in why["backward_flipped"]


def test_the_verdicts_of_the_open_strip_name_their_places():
    why = {step["kind"]: step["why"] for step in run("five-humps")["trace"]["steps"]}
    assert "at vertex a from the ceiling's side is not landing" in why["ceiling_arcs"]
    assert re.findall(r"(?:from|to|at) (\w)\b", why["hump_exit"]) == list("gjhi")
    assert "must pass d again" in why["backward_flipped"]
    steps = {step["kind"]: step for step in run("first-and-last")["trace"]["steps"]}
    assert steps["forward_flipped"]["proof"] == "/proofs/labels"
    assert "in two" not in steps["forward"]["why"]
