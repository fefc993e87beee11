"""Whatever a proof's pictures and sentences claim of their graphs is true."""

import json
import re
from functools import cache
from html.parser import HTMLParser

import pytest
import quickjs

from arcsieve.app.assets import templates
from arcsieve.app.assets.bundler import join_modules
from arcsieve.app.lessons import LESSONS
from arcsieve.app.routes.proof_pages import drawing
from arcsieve.core.proofs import CHAPTERS, PROOFS, proof_path
from arcsieve.core.story.tell import KINDS
from tests.app.proof_pictures import Picture, arcs_of, area
from tests.examples import run

SLUGS = [proof.slug for proof in PROOFS]
SKETCHES = "js/features/glossary/sketches.js"
UNIT = 100


@cache
def picture_of(places, routes, breaks=""):
    """The graph as the browser builds it."""
    sketch = quickjs.Context().eval(f'{join_modules([SKETCHES])}MODULES["{SKETCHES}"].sketch')
    return Picture(json.loads(sketch(places, routes).json()) | {"breaks": breaks})


class Page(HTMLParser):
    """Each step's picture, marks and (claim, route) pairs, and the page's links."""

    def __init__(self, name):
        super().__init__()
        self.steps, self.links = [], []
        index = SLUGS.index(name) if name in SLUGS else 0
        context = {"proofs": PROOFS, "chapters": CHAPTERS, "proof": PROOFS[index], "index": index}
        template = templates.get_template(f"proofs/{name}.html")
        self.html = template.render(root="/sub", drawing=drawing, **context)
        self.feed(self.html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if "data-picture" in attributes:
            step = json.loads(attributes["data-picture"])
            marks = step.pop("marks")
            self.steps.append((picture_of(**step), marks, []))
        if "data-route" in attributes:
            self.steps[-1][2].append((attributes["data-claim"], attributes["data-route"]))
        if tag == "a":
            self.links.append(attributes["href"])


def holds(picture, claim, route):
    arcs = set(arcs_of(route))
    if not arcs <= set(picture.curves):
        return False
    match claim:
        case "useful":
            return not arcs & picture.useless
        case "useless":
            return arcs <= picture.useless
        case "path":
            return picture.is_simple(route) and route[0] + route[-1] == "st"
        case "way-in" | "way-on":
            return picture.is_simple(route)
        case "clockwise" | "counterclockwise":
            cycle = route[0] == route[-1] and picture.is_simple(route[1:])
            return cycle and (area(picture.outline(route)) < 0) == (claim == "clockwise")
        case "floor" | "ceiling":
            return list(route) == getattr(picture, claim)
    return claim == "exists"


def mark_holds(picture, mark, beside=()):
    head, _, text = mark.partition(" = ")
    kind, style, *routes = head.split()
    if kind == "region":
        return all(route[0] == route[-1] and area(picture.outline(route)) > 0 for route in routes)
    if kind == "curve":
        links = [[point.split(",") for point in route.split(";")] for route in routes]
        full = [tuple(it.split()[2]) for it in beside if it.startswith("arc_label full")]
        return picture.is_dual_tree(
            [[UNIT * complex(float(x), float(y)) for x, y in link] for link in links], full
        )
    if style == "position":
        return text == f"@{picture.floor.index(*routes)}"
    if kind in ("badge", "vertex_label", "face_label"):
        return set("".join(routes)) <= set(picture.at)
    if kind == "arc_label" and style in ("first", "last"):
        return all(text == f"{style} @{picture.labels(tuple(arc))[style]}" for arc in routes)
    claim = style if style in ("useful", "useless", "way-in", "way-on") else "exists"
    return all(holds(picture, claim, route) for route in routes)


@pytest.mark.parametrize("name", [*SLUGS, "errata"])
def test_pictures_are_plane_and_their_claims_hold(name):
    steps = Page(name).steps
    assert steps
    for picture in {picture for picture, _, _ in steps}:
        assert not picture.crossings()
        assert picture.broken_rule() == picture.breaks, list(picture.curves)
        assert not picture.surrounds("t")
    for picture, marks, claims in steps:
        assert not [mark for mark in marks if not mark_holds(picture, mark, marks)]
        assert not [claim for claim in claims if not holds(picture, *claim)]


def test_the_checks_can_fail():
    crossed = picture_of("s 0 0, a 1 1, b 1 0, t 0 1", "sabt")
    assert crossed.crossings() == [(("s", "a"), ("b", "t"))]
    loop = picture_of("sabt 0 0, x 1.5 -1", "sabt bxa")
    assert loop.broken_rule() == "clockwise"
    for claim, route in ("useful", "bx"), ("useless", "ab"), ("path", "sabxabt"), ("exists", "ba"):
        assert not holds(loop, claim, route)
    assert not holds(loop, "counterclockwise", "abxa")
    ring = picture_of("sabt 0 0, x 1.5 1", "sabt bxa")
    assert mark_holds(ring, "curve dual 1.5,-1;1.5,0.3")
    assert not mark_holds(ring, "curve dual 1.5,-1;1.5,0.3", ["arc_label full ab = full"])
    for wrong in "1.5,0.3;1.5,-1", "0.5,-1;0.5,1", "1.4,-1;1.4,2":
        assert not mark_holds(ring, f"curve dual {wrong}")
    assert picture_of("s -2 0, a -1 0, b 1 -1, c 1 1, t 0 0", "sabca bt").surrounds("t")


def test_every_numbered_statement_of_the_paper_has_one_page():
    numbers = sorted(int(proof.statement.split()[1]) for proof in PROOFS if proof.statement)
    assert numbers == list(range(1, 20))
    assert proof_path("Lemma 15") == "/proofs/hump-exit"
    assert proof_path("Lemmas 5 and 9") == "/proofs/q2"


def test_links_stay_under_the_root_and_lead_to_proofs_that_exist():
    for name in [*SLUGS, "errata", "index"]:
        for link in Page(name).links:
            assert link.startswith(("/sub/", "#", "https://arxiv.org/")), link
            if found := re.fullmatch(r"/sub/proofs/(.*)", link):
                assert found[1] in [*SLUGS, "errata"], f"{name} links to {link}"
    assert {f"/sub/proofs/{slug}" for slug in SLUGS} <= set(Page("index").links)


def test_every_lemma_that_a_step_cites_opens_a_page(client):
    for path in {proof_path(kind.lemma) for kind in KINDS.values() if kind.lemma}:
        assert "The claim" in client.get(path).raise_for_status().text
    for step in run("hump-exit")["trace"]["steps"]:
        assert step["proof"] == (step["lemma"] and proof_path(step["lemma"]))
    assert client.get("/proofs/parts").status_code == 404


def test_the_lessons_link_to_the_proofs_of_what_they_assert(client):
    pages = "".join(client.get(f"/lessons/{lesson.slug}").text for lesson in LESSONS)
    linked = set(re.findall(r'href="/proofs/([^"]*)"', pages))
    assert {proof.slug for proof in PROOFS if proof.question} <= linked <= {*SLUGS, "errata"}
