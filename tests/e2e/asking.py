"""Shared by the browser tests of explanations, the closing chapter and the exact search."""

import json

from playwright.sync_api import expect

from arcsieve.core import run
from arcsieve.core.formats.node_link import from_node_link
from tests.e2e.playing import case, play, ready

HOSTILE = '=<img src=x onerror="alert(1)">'
PHONE = {"viewport": {"width": 390, "height": 780}, "has_touch": True, "is_mobile": True}


def hostile(name):
    graph = case(name)
    for node in graph["nodes"]:
        node["label"] = f"{HOSTILE}{node['id']}"
    return graph


def data_of(graph, **options):
    return run.player_data(from_node_link(graph), **options)


def until_decided(page):
    page.wait_for_function("() => player.data.input.edges.every((e) => e.verdict !== 'undecided')")
    return page


def decided(page, graph):
    """Open /play, and wait for the exact answer."""
    return until_decided(play(page, graph))


def offline(page, client, data):
    """Open the player with its data in the page, and no routes to call."""
    text = json.dumps(data).replace("<", "\\u003c")
    script = f'<script type="application/json" id="player-data">{text}</script></main>'
    html = client.get("/play").text.replace("</main>", script)
    page.route("**/offline", lambda route: route.fulfill(body=html, content_type="text/html"))
    page.route("**/ui/**", lambda route: route.abort())
    page.goto("/offline")
    return ready(page)


def arc_with(page, graph, reason):
    find = "([graph, reason]) => player.data[graph].edges.findIndex((e) => e.reason === reason)"
    arc = page.evaluate(find, [graph, reason])
    assert arc >= 0, f"No arc has the reason {reason}."
    return arc


def select(page, graph, reason):
    arc = arc_with(page, graph, reason)
    page.evaluate("(thing) => player.select(thing)", {"graph": graph, "kind": "arc", "index": arc})
    return arc


def expect_verdict(page, words):
    expect(page.locator(".why-verdict")).to_be_visible()
    expect(page.locator(".why-verdict")).to_contain_text(words)
