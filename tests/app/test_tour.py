"""What the tour draws and says is what the runs and the oracle show."""

import json
import re
from html import unescape
from itertools import pairwise

import networkx as nx
import pytest

from arcsieve.app.assets import templates
from arcsieve.app.gallery import TOUR_GRAPHS
from tests import oracle
from tests.audit import of_type
from tests.examples import arcs, names, run, with_verdict


@pytest.fixture
def html(client):
    return client.get("/tour").raise_for_status().text


def stops(html):
    """Each picture, with the marks of the picture and those that the prose's routes amount to."""
    for section in html.split("<section")[1:]:
        if found := re.search("data-picture='(.*?)'", section):
            picture = json.loads(found[1])
            routes = re.findall(r'route s-(\S+)" data-route="(\w+)"', section)
            prose = [f"line {claim} {route}" for claim, route in routes]
            yield picture, picture.get("marks", []) + picture.get("entering", []) + prose


def graph(example):
    return nx.DiGraph(tuple(arc) for arc in names(example))


def paths(example, start="s", end="t"):
    return ["".join(path) for path in nx.all_simple_paths(graph(example), start, end)]


def reported(example, kind):
    """The arcs of each event of a kind. The source's own arc stands for a tree of one arc."""
    named = names(example, "prepared")
    lists = [it["path" if kind == "slice" else "arcs"] for it in of_type(run(example), kind)]
    return [[named[arc] if arc < len(named) else "sa" for arc in it] for it in lists]


def regions(example):
    """The outline of each area between the first floor and a path that sliced it."""
    floor = reported(example, "floor")[0]
    floor = floor[0][0] + "".join(arc[1] for arc in floor)
    for path in reported(example, "slice"):
        over = path[0][0] + "".join(arc[1] for arc in path)
        yield floor[floor.index(over[0]) : floor.index(over[-1])] + over[::-1]


def holds(example, mark, others=()):
    head, _, text = mark.partition(" = ")
    kind, style, *routes = head.split()
    wanted, first, drawn = arcs(" ".join(routes)), routes[0], set(names(example))
    floor = reported(example, "floor")[0] if example != "crossing" else []
    sliced = [set(path) for path in reported(example, "slice")]
    useless = with_verdict(example, "useless")
    ends = {"source": "s", "sink": "t"}
    match kind, style:
        case "line" | "arc_label", "useful" | "useless":
            return wanted <= with_verdict(example, style)
        case "line", "hidden":
            return wanted == useless
        case "line", "floor":
            return wanted <= set(floor)
        case "line", "ceiling":
            return wanted in sliced
        case "line", "search":
            return first in paths(example) or wanted in sliced
        case "band", "way-there":
            return first in paths(example, "s", first[-1])
        case "line", "way-on":
            return first in paths(example, first[0], first[-1])
        case "band", "component":
            return first[0] == first[-1] and wanted <= drawn and inside_case(example)
        case "region", "strip":
            return set(routes) <= set(regions(example))
        case "region", "hump":
            return set(routes) <= set(regions(example)) and inside_case(example)
        case "face_label", "hump":
            return any(set(first) <= set(region) for region in regions(example))
        case "badge" | "vertex_label", "obstruction":
            return all(needed_twice(example, vertex, others) for vertex in first)
        case "vertex_label", "position":
            return floor[int(text[1:]) - 1][1] == first
        case "vertex_label", "terminal":
            return first == ends[text]
        case "vertex_label", "port":
            there = {"entrance": "s" + first, "exit": first + "t", "leaves": first + "p"}
            return (there | {"lands": "q" + first})[text] in drawn
        case "arc_label", "port" | "search" if text in ("left", "right"):
            return (wanted <= sliced[0]) == (text == "right") and wanted <= drawn
        case "arc_label", "port":
            return text == "exit" and first[1] == "t" and wanted <= drawn
        case "arc_label", "way-there" | "way-on":
            return any(it.split()[1] == style and first in it for it in others if it != mark)
        case ("line", "port") | ("band", "now") | ("focus", _):
            return wanted <= drawn
    raise AssertionError(f"Nothing checks the mark {mark!r}.")


def inside_case(example):
    return any(step["kind"] == "ceiling" for step in run(example)["trace"]["steps"])


def needed_twice(example, vertex, marks):
    """Every way to the picture's useless route passes the vertex, and so does every way on."""
    route = next(mark.split()[2] for mark in marks if mark.startswith("line useless"))
    there, on = paths(example, "s", route[0]), paths(example, route[-1], "t")
    return all(vertex in way for way in there + on)


def test_every_mark_and_route_holds(html):
    checked = [(it["example"], mark, marks) for it, marks in stops(html) for mark in marks]
    assert len(checked) > 60
    assert [claim[:2] for claim in checked if not holds(*claim)] == []


def test_a_false_mark_would_be_caught():
    false = ["line useful dx", "line floor bue", "line search sabupabcdeft", "region hump bcdeub"]
    false += ["badge obstruction e", "vertex_label position b = @3", "arc_label port up = right"]
    assert not any(holds("one-strip", mark, ["line useless dxc"]) for mark in false)


def test_the_oracle_agrees_with_every_verdict_shown(html):
    examples = {picture["example"] for picture, _ in stops(html)}
    assert examples >= set(TOUR_GRAPHS)
    for example in examples:
        named = names(example)
        useless = oracle.useless([tuple(arc) for arc in named], "s", "t")
        assert {named[arc] for arc in useless} == with_verdict(example, "useless")
        assert len(useless) + len(with_verdict(example, "useful")) == len(named)


def test_only_the_last_walk_can_be_won(html):
    walks = [(it["example"], it["arc"]) for it, _ in stops(html) if it["kind"] == "walk"]
    won = [[path for path in paths(example) if arc in path] for example, arc in walks]
    assert won == [[], [], ["sabuefpqcdt"]]


def test_the_probe_s_two_ways_meet_only_at_useless_arcs():
    strip = graph("one-strip")
    for tail, head in strip.edges:
        there, on = nx.shortest_path(strip, "s", tail), nx.shortest_path(strip, head, "t")
        assert bool({*there} & {*on}) == (tail + head in with_verdict("one-strip", "useless"))


def test_the_numbers_in_the_prose():
    crossing = run("crossing")
    assert crossing["max_flow"] == crossing["comparison"]["simplified_flow"] == 2
    assert not arcs("sat") & arcs("scdbt") and len(with_verdict("crossing", "useless")) == 5
    assert len(list(nx.simple_cycles(graph("one-cycle")))) == 1
    assert set(names("one-strip")) - arcs("sabcdeft fpa") == arcs("bue up dxc")
    for arc, first in ("dp", 4), ("bp", 2):
        labels = {
            event["label"]: event["position"]
            for event in of_type(run("flipped"), "label")
            if names("flipped").index(arc) in event["arcs"]
        }
        assert labels == {"first": first, "last": 3}
    assert set(names("hump-exit")) - set(names("hump-without-exit")) == {"dt"}


def test_the_searches_go_as_the_prose_tells():
    named = names("one-strip", "prepared")
    events = run("one-strip")["trace"]["events"]
    moves = [
        (it["type"], named[it["arc"]]) for it in events if it["type"] in ("advance", "retreat")
    ]
    assert moves[:2] == [("advance", "bu"), ("advance", "ue")]
    assert (("advance", "xc"), ("retreat", "xc")) in pairwise(moves)
    assert len(set(moves)) == len(moves)


def test_it_can_be_read_in_five_minutes_with_a_minute_to_look(html):
    text = unescape(re.sub("<.*?>", "", html[html.index('id="stops"') : html.rindex("</section>")]))
    assert len(re.findall(r"\S*\w\S*", text)) <= 4.25 * 240


def test_it_asks_for_nothing_outside_the_site_s_prefix(client):
    source = templates.loader.get_source(templates, "tour.html")[0]
    assert all(it.startswith("{{ root }}/") for it in re.findall('(?:href|src)="(.*?)"', source))
    for name in TOUR_GRAPHS:
        assert client.get(f"/ui/examples/{name}").json()["input"]["edges"]
