"""Terms open their entries, and the entries' pictures are true."""

import json
import re

from playwright.sync_api import expect

from arcsieve.app.gallery import EXAMPLES
from arcsieve.app.lessons import LESSONS
from arcsieve.core.formats import read_graph
from arcsieve.core.run import trace
from tests.audit import of_type
from tests.examples import arcs, run

JARGON = re.compile(
    r"floor|ceiling|strip|hump|flipp|\bfaces?\b|\bring|Q|[FU]\*|slic|cycle|clockwise|compon|planar"
    r"|entrance|\bexit|useful|useless|verdict|-first|flood|\bland|degree|capacit|flow|revers|prepar"
    r"|distance|simple|source|sink|tree|\blink|minim|reachab|boundary|side case|loop|K3,3",
    re.IGNORECASE,
)


def module(page, name, script, argument=None):
    """Run a script with the glossary's module `name` as `it`."""
    imported = f"const it = await import('/static/js/features/glossary/{name}.js');"
    return page.evaluate(f"async (argument) => {{ {imported} {script} }}", argument)


def terms_in(page, texts):
    page.goto("/lessons")
    return module(page, "glossary", "return argument.map(it.termsIn);", texts)


def test_every_term_of_the_narration_has_an_entry(page):
    steps = [step for name in EXAMPLES for step in run(name)["trace"]["steps"]]
    texts = sorted({step[part] for step in steps for part in ("text", "why")})
    unexplained = set()
    for text, terms in zip(texts, terms_in(page, texts), strict=True):
        for word in JARGON.finditer(text):
            covered = any(term["start"] <= word.start() < term["end"] for term in terms)
            if not covered and word[0] != "q":
                unexplained.add((word[0], text))
    assert not unexplained


def test_the_longest_term_wins_and_plain_words_stay(page):
    texts = {
        "With no last label, a ceiling arc is useless: g→q.": ["last", "ceiling-arc", "verdict"],
        "Where first < last, a flipped path leans forward": ["first", "last", "flipped"],
        "from the first entrance to the last exit, during a walk to q": ["port", "port"],
        "The way on passes the bottleneck again": [],
        "The lowest floor F* goes right-first to Q": ["lowest-floor", "right-first", "boundary"],
    }
    found = terms_in(page, list(texts))
    assert [[term["id"] for term in terms] for terms in found] == list(texts.values())


def test_no_tree_of_the_flow_opens_the_entry_of_the_inside_case(page):
    steps = [step for name in EXAMPLES for step in run(name)["trace"]["steps"]]
    texts = sorted({step["text"] for step in steps if step["kind"] == "two_trees"})
    page.goto("/proofs/flow-avoids-useless-arcs")
    texts += page.locator(".proof-steps p").all_text_contents()
    opened = {term["id"] for terms in terms_in(page, texts) for term in terms}
    assert "two-trees" in opened
    assert "tree" not in opened


def test_a_term_in_the_player_opens_with_no_request(page, axe):
    step = [step["kind"] for step in run("five-humps")["trace"]["steps"]].index("humps")
    page.goto(f"/examples/five-humps#step={step}")
    term = page.locator(".narration").get_by_role("button", name="hump", exact=True).first
    term.focus()
    page.wait_for_load_state("networkidle")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.keyboard.press("Enter")
    entry = page.get_by_role("dialog", name="Hump")
    expect(entry.locator(".region.s-hump")).to_be_visible()
    axe(page)
    page.keyboard.press("ArrowRight")
    entry.get_by_role("button", name="U*").click()
    expect(page.get_by_role("dialog")).to_have_accessible_name("Topmost ceiling U*")
    page.keyboard.press("Escape")
    expect(term).to_be_focused()
    expect(page.locator("#stage")).to_have_attribute("data-step", str(step))
    assert not requests


def test_terms_open_from_a_lessons_prose_and_its_narration(page):
    page.goto("/lessons/labels")
    page.locator("dfn").get_by_role("button", name="last").click()
    expect(page.get_by_role("dialog")).to_have_accessible_name("The label last")
    page.get_by_role("button", name="Close", exact=True).click()
    page.locator(".narration").get_by_role("button", name="open strip").first.click()
    expect(
        page.get_by_role("dialog", name="Open strip").locator(".stage .band").first
    ).to_be_visible()


def test_the_page_lists_filters_and_links_the_entries(page):
    page.goto("/glossary#hump")
    entries = module(page, "entries", "return it.ENTRIES;")
    expect(page.locator("#entries > li")).to_have_count(len(entries))
    expect(page.locator("#hump")).to_be_in_viewport()
    assert {entry["lesson"] for entry in entries.values()} == {it.slug for it in LESSONS}
    page.get_by_label("Find a term").fill("up-cross")
    expect(page.locator("#entries h2:visible")).to_have_text(["Slicing", "Up-cross path"])
    page.locator("#up-cross").get_by_role("link", name="ceiling").click()
    expect(page.locator("#ceiling")).to_be_in_viewport()


def test_the_pictures_show_what_runs_on_their_graphs_find(page):
    page.goto("/lessons")
    sketches = module(page, "sketches", "return it.SKETCHES;")
    checked = 0
    for id, entry in module(page, "entries", "return it.ENTRIES;").items():
        sketch = sketches[entry["sketch"]]
        if sketch["source"] is None:
            continue
        facts = facts_of(sketch)
        for mark in entry["marks"]:
            kind, style, routes = mark.split(" = ")[0].split(" ", 2)
            if kind in ("line", "band") and style in facts:
                assert arcs(routes) <= facts[style], (id, mark)
                checked += 1
    assert checked > 25


def facts_of(sketch):
    """For each style, the arcs that it may be drawn on."""
    names, edges = sketch["names"], zip(sketch["ends"], sketch["curves"], strict=True)
    places = zip(names, sketch["positions"], strict=True)
    graph = {
        "directed": True,
        "nodes": [{"id": name, "x": x, "y": y} for name, (x, y) in places],
        "edges": [
            {
                "source": names[tail],
                "target": names[head],
                "points": list(zip(curve[2:-2:2], curve[3:-2:2], strict=True)),
            }
            for (tail, head), curve in edges
        ],
    }
    result = trace(read_graph(json.dumps(graph)))
    assert not result["drawing"]["computed"], (names, result["warnings"])
    named = [names[tail] + names[head] for tail, head in sketch["ends"]]
    facts = {style: set() for style in ("useful", "useless", "floor", "ceiling", "first", "last")}
    for arc, edge in zip(named, result["input"]["edges"], strict=True):
        facts[edge["verdict"]].add(arc)
    named.append("sa")  # A tree of one arc.
    for event in of_type(result, "floor") + of_type(result, "ceiling") + of_type(result, "label"):
        listed = (named[arc] for arc in event["arcs"] if arc < len(named))
        facts[event.get("label", event["type"])].update(listed)
    return facts
