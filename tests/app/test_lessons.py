"""What the lessons say is what the runs show."""

import json
import re
from collections import Counter
from html.parser import HTMLParser

import pytest

from arcsieve.app.gallery import EXAMPLES
from arcsieve.app.lessons import LESSONS
from arcsieve.app.lessons.jobs import MOST_PAIRS, arches
from arcsieve.core.formats import read_graph
from arcsieve.core.generate import random_network
from arcsieve.core.practice import KINDS
from arcsieve.core.run import trace, with_fixed_drawing
from arcsieve.core.sieve.prepare import prepare
from arcsieve.core.sieve.rescanning import slice_both_ways
from tests.audit import of_type
from tests.examples import arcs, names, run, with_verdict


class Claims(HTMLParser):
    """A page's diagrams, and each (example, claim, routes) of its prose and its pictures."""

    def __init__(self, html):
        super().__init__()
        self.diagrams, self.claims, self.example = [], [], None
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "section":
            self.example = attributes.get("data-example")
        if "data-route" in attributes:
            claim = attributes["class"].removeprefix("route s-")
            self.claims.append((self.example, claim, attributes["data-route"]))
        if "data-diagram" in attributes:
            self.diagrams.append(diagram := json.loads(attributes["data-diagram"]))
            for mark in diagram.get("marks", []):
                kind, style, routes = mark.split(" = ")[0].split(" ", 2)
                if kind == "line":
                    claim = "port" if style in ("search", "boundary") else style
                    self.claims.append((diagram["example"], claim, routes))


def on_paths(example, kind):
    """The arcs of all floors or ceilings. The source's own arc stands for a tree of one arc."""
    named = names(example, "prepared")
    listed = (arc for event in of_type(run(example), kind) for arc in event["arcs"])
    return {named[arc] if arc < len(named) else "sa" for arc in listed}


def holds(example, claim, routes):
    wanted = arcs(routes)
    if claim in ("useful", "useless"):
        return wanted <= with_verdict(example, claim)
    if claim in ("floor", "ceiling"):
        return wanted <= on_paths(example, claim)
    simple = routes[0] + routes[-1] == "st" and len(set(routes)) == len(routes)
    return wanted <= set(names(example)) and {"port": True, "search": simple}[claim]


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.slug)
def test_every_route_and_step_of_a_lesson_is_in_its_run(client, lesson):
    page = Claims(client.get(f"/lessons/{lesson.slug}").raise_for_status().text)
    assert page.claims and [claim for claim in page.claims if not holds(*claim)] == []
    players = [diagram for diagram in page.diagrams if diagram["kind"] == "steps"]
    assert players
    for player in players:
        shown = run(player["example"], "paper" if player.get("rings") else "lean")
        kinds = [step["kind"] for step in shown["trace"]["steps"]]
        assert kinds.index(player["first"]) < len(kinds) - 1 - kinds[::-1].index(player["last"])


def test_each_lesson_ends_with_an_exercise_and_each_exercise_has_a_lesson(client):
    assert {name for lesson in LESSONS for name in lesson.exercises} == set(KINDS)
    for lesson in LESSONS:
        html = client.get(f"/lessons/{lesson.slug}").text
        ending = html.partition('class="question"')[2]
        assert tuple(re.findall(r'data-exercise="([^"]+)"', ending)) == lesson.exercises != ()
        assert not re.search(r"\b(red|green|blue|grey|purple|orange|yellow|pink)\b|\d→", html)


def test_the_lesson_on_keeping_right_has_a_fork_at_which_it_matters():
    named = names("keep-right")
    assert {"pc", "pq"} <= with_verdict("keep-right", "useful")
    slices = [[named[arc] for arc in it["path"]] for it in of_type(run("keep-right"), "slice")]
    assert slices == [["bp", "pc"], ["pq", "qd"]]


def test_a_false_claim_would_be_caught():
    for claim in ["useful ef", "useless ab", "floor de", "port ba", "search subcdefabcvt"]:
        assert not holds("roundabout", *claim.split())


def test_the_printed_inequality_is_wrong_on_all_five_flipped_arcs():
    labels = {}
    for event in of_type(run("flipped"), "label"):
        for arc in event["arcs"]:
            labels.setdefault(names("flipped")[arc], {})[event["label"]] = event["position"]
    assert len(labels) == 5
    printed = {arc for arc, label in labels.items() if label["first"] > label["last"]}
    assert printed == with_verdict("flipped", "useless")


def test_the_questions_on_preparation_have_the_answers_that_runs_give():
    def run_on(nodes, edges):
        graph = {
            "directed": True,
            "nodes": [{"id": id, "x": x, "y": y} for id, (x, y) in nodes.items()],
            "edges": [{"source": u, "target": v, "capacity": c} for (u, v), c in edges.items()],
        }
        return trace(read_graph(json.dumps(graph)))

    places = {"s": (-1, 0), "a": (0, 0), "b": (1, 2), "c": (2, 0), "t": (3, 0)}
    triangle = run_on(places, {"sa": 9, "ab": 3, "bc": 7, "ca": 4, "ct": 9})
    parts = {
        e["reversed"]: e["capacity"] for e in triangle["prepared"]["edges"] if e["origin"] == 2
    }
    assert parts == {False: 4, True: 3}

    star = {"v": (0, 0), "s": (-2, 0), "a": (-1, -2), "t": (1, -2), "b": (2, 0), "c": (0, 2)}
    for order, ring in [("iiooo", False), ("ioooi", False), ("iooio", True)]:
        ways = zip("satbc", order, strict=True)
        spokes = {(end + "v" if way == "i" else "v" + end): 1 for end, way in ways}
        assert [event["closed"] for event in of_type(run_on(star, spokes), "ring")] == [ring]


@pytest.mark.parametrize("pairs", [1, 2, 7, MOST_PAIRS])
def test_the_race_is_linear_against_quadratic(client, pairs):
    counts = client.get(f"/ui/lessons/race?pairs={pairs}").json()
    assert counts["agree"] and counts["strips"] == pairs + 1
    assert len(counts["figure"]["ends"]) == 6 * pairs + 4
    assert (max(counts["linear"]), sum(counts["linear"])) == (1, 2 * pairs)
    assert sum(counts["quadratic"]) == 2 * pairs + pairs * (pairs + 1) // 2


def test_the_linear_count_is_that_of_the_trace():
    linear, _ = slice_both_ways(prepare(with_fixed_drawing(arches(5))).network)
    assert linear.scans == Counter(event["arc"] for event in of_type(trace(arches(5)), "advance"))


def test_starting_afresh_finds_the_same_strips():
    graphs = [random_network(60, "outside", seed) for seed in range(25)]
    graphs.append(read_graph(EXAMPLES["up-cross"].path.read_bytes()))
    links, rescanned = Counter(), 0
    for graph in graphs:
        result = trace(graph, exact_seconds=0)
        if of_type(result, "tree"):
            continue
        linear, quadratic = slice_both_ways(prepare(with_fixed_drawing(graph)).network)
        assert quadratic.strips == linear.strips
        assert set(quadratic.scans) == set(linear.scans)
        links.update(event["link"] for event in of_type(result, "slice"))
        rescanned += quadratic.scans.total() > linear.scans.total()
    assert links["forward"] > 20 and links["up_cross"] > 5 and rescanned


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("/lessons/parts", 404, "no lesson named"),
        ("/ui/lessons/rings/nothing", 404, "no example named"),
        ("/ui/lessons/race?pairs=0", 422, "pairs"),
        (f"/ui/lessons/race?pairs={MOST_PAIRS + 1}", 422, "pairs"),
    ],
)
def test_refusals(client, path, status, words):
    response = client.get(path)
    assert response.status_code == status and words in response.text
