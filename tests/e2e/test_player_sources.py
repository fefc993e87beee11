"""The ways in which a run reaches the player, and what it says of the drawing."""

import json
import re
from itertools import combinations

from playwright.sync_api import expect

from tests.e2e.playing import blank, case, expect_step, go, play, ready
from tests.networks import node_link

WHEEL = node_link(
    {"s": (0, 0), "a": (4, 0), "b": (2, 4), "t": (2, 1.5)},
    [("s", "a"), ("a", "b"), ("s", "b"), ("a", "t"), ("b", "t")],
)


def share(client, graph, **fields):
    files = {"file": ("graph.json", json.dumps(graph))}
    return client.post("/api/v1/shares", files=files, data=fields).json()["id"]


def test_a_sink_inside_shows_the_acting_outer_face_and_can_be_redrawn(page):
    play(page, WHEEL)
    expect(page.locator("#stage .region.s-outer")).to_have_count(1)
    page.get_by_role("button", name="Redraw with it outside").click()
    expect(page.locator("#stage .region.s-outer")).to_have_count(0)
    page.reload()
    assert ready(page).evaluate("player.data.drawing.sink_inside") is False


def test_the_notes_have_keys(page):
    play(page, WHEEL)
    page.keyboard.press("Delete")
    expect(page.locator("#notices .notice")).to_have_count(0)
    page.keyboard.press("r")
    expect(page.locator("#stage .region.s-outer")).to_have_count(0)


def test_a_computed_layout_is_told_before_other_notes(page):
    nodes = [{"id": name} for name in "sat"]
    edges = [{"source": u, "target": v, "weight": 3} for u, v in ("sa", "at", "st")]
    play(page, {"directed": True, "nodes": nodes, "edges": edges})
    expect(page.locator("#notices")).to_contain_text("no coordinates")
    page.keyboard.press("n")
    expect(page.get_by_role("dialog")).to_contain_text("weight")


def test_a_visitor_edits_a_copy(page, client):
    page.goto(f"/s/{share(client, WHEEL)}")
    ready(page).keyboard.press("e")
    page.wait_for_url("**/editor*")
    expect(page.locator("textarea").first).to_have_value(re.compile(r"b\W+t"))


def test_a_copy_is_named_after_its_example(page):
    page.goto("/examples/five-humps")
    ready(page).keyboard.press("e")
    expect(page.locator("#title")).to_have_text("Five humps (copy)")


def test_a_graph_that_is_not_planar_shows_why_and_can_be_edited(page, axe):
    places = {"s": (0, 0), "a": (2, 0), "b": (3, 2), "c": (1, 3), "t": (-1, 2)}
    play(page, node_link(places, list(combinations(places, 2))))
    assert page.locator("#stage .line.s-obstruction").get_attribute("d").count("M") == 10
    expect(page.locator("#viewer > .legend")).to_contain_text("K5")
    expect(page.locator("#notices")).to_contain_text("not planar")
    axe(page)
    page.get_by_role("button", name="Edit the graph").click()
    page.wait_for_url("**/editor*")


def test_an_embed_keeps_to_its_range(page, client, axe):
    link = share(client, case("up-cross"))
    page.goto(f"/embed/{link}?from=7&to=11")
    expect_step(ready(page), 7)
    for key, step in ("ArrowLeft", 7), ("End", 11), ("ArrowRight", 11), ("[", 7):
        page.keyboard.press(key)
        expect_step(page, step)
    expect(page.get_by_role("navigation")).to_have_count(0)
    expect(page.get_by_role("link", name="Open", exact=True)).to_have_attribute(
        "href", f"/s/{link}#step=7"
    )
    axe(page)


def test_a_place_is_found_by_its_key_though_steps_are_renumbered(page):
    page.goto("/examples/up-cross")
    step = go(ready(page), "forward")
    arc = {"graph": "prepared", "index": 2}
    place = page.evaluate("player.place") | {"step_number": 1, "move": 1, "arc": arc}

    def with_place(route):
        text = route.fetch().text().replace('"place": null', f'"place": {json.dumps(place)}')
        route.fulfill(body=text, content_type="text/html")

    page.route("**/examples/up-cross?again", with_place)
    page.goto("/examples/up-cross?again")
    assert ready(page).evaluate("player.place") == place | {"step_number": step}


def test_a_show_in_the_page_needs_no_server(page, client):
    data = client.get("/ui/examples/nested").text.replace("<", "\\u003c")
    script = f'<script type="application/json" id="player-data">{data}</script></main>'
    html = client.get("/examples/nested").text.replace("</main>", script)
    page.route("**/offline", lambda route: route.fulfill(body=html, content_type="text/html"))
    page.route("**/ui/**", lambda route: route.abort())
    page.goto("/offline")
    go(ready(page), "flow")
    expect(page.get_by_role("button", name="Edit", exact=True)).to_have_count(0)


def test_a_busy_server_is_retried_visibly(page, expect_failure):
    expect_failure("/ui/examples")
    busy = {"status": 503, "headers": {"Retry-After": "1"}, "json": {"detail": "Busy."}}
    page.route("**/ui/examples/nested", lambda route: route.fulfill(**busy), times=1)
    page.goto("/examples/nested")
    expect(page.locator("#toasts")).to_contain_text("The server is busy")
    expect_step(ready(page), 0)


def test_with_nothing_to_play_the_page_says_so(page, axe):
    page.goto("/play")
    expect(page.get_by_role("alert")).to_have_text("There is no graph to play yet.")
    expect(page.get_by_role("link", name="Open your graph")).to_be_visible()
    axe(page)


def test_the_hand_over_holds_twenty_megabytes(page):
    blank(page)
    length = page.evaluate(
        """async () => {
            const { store, stored } = await import("/static/js/lib/browser-store.js");
            await store("large", "x".repeat(20 * 2 ** 20));
            return (await stored("large")).length;
        }"""
    )
    assert length == 20 * 2**20


def test_a_label_stays_text(page):
    graph, label = case("inequality"), "<img src=x onerror=a()>"
    for node in graph["nodes"]:
        node["label"] = label
    play(page, graph)
    expect(page.locator(".narration .sentence")).to_contain_text(label)
    expect(page.locator("#stage .name").first).to_contain_text("<img src=x")
    expect(page.locator("img")).to_have_count(0)
