"""A large run starts with its opening, and the rest follows."""

import json
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from arcsieve.core.run import FEWEST_ARCS_FOR_AN_OPENING
from tests.app.talking import post
from tests.e2e.playing import blank, expect_step, on_arc, ready
from tests.networks import node_link

# A long path, which is quick to run, that ends with a clockwise cycle.
PATH = {f"v{k}": (k // 60, abs(k % 120 - 59.5)) for k in range(FEWEST_ARCS_FOR_AN_OPENING)}
GRAPH = node_link(
    {"s": (-30, 59.5), **PATH, "a": (70, 60), "b": (90, 90), "c": (90, 30), "t": (120, 90)},
    [*pairwise(["s", *PATH, "a", "b", "t"]), ("b", "c"), ("c", "a")],
)
LEAVE = """async (json) => {
    const { store } = await import("/static/js/lib/browser-store.js");
    await store("play", { graph: JSON.parse(json), options: {} });
}"""


@pytest.fixture(scope="module")
def link(client):
    return post(client, "/api/v1/shares", json.dumps(GRAPH), step="verdicts", arc=0).json()["id"]


def test_an_upload_can_be_stepped_before_the_rest_arrives(page, axe):
    blank(page)
    page.evaluate(LEAVE, json.dumps(GRAPH))
    page.add_init_script(
        """const ask = fetch, allowed = new Promise((allow) => (window.allowRest = allow));
        window.fetch = async (url, init) => {
            if (url.endsWith("/ui/show") && !init.body.has("opening")) await allowed;
            return ask(url, init);
        };"""
    )
    page.goto("/play")
    status, predict = page.locator("#loading"), page.get_by_role("button", name="Predict")
    expect(status).to_have_text("Loading the later steps…")
    expect(page.locator(".narration")).to_contain_text("Which of the 3,005 arcs")
    expect(predict).to_be_disabled()
    expect(page.get_by_role("tab", name="Arcs")).to_be_disabled()
    counter = page.locator(".counter").inner_text()
    axe(page)

    # No key may reach for what is not there yet.
    for key in ["ArrowRight", *"12345putdgg.g,gjkwao", "Escape", "Home"]:
        page.keyboard.press(key)
    page.keyboard.press("End")
    expect(status).to_have_text(f"Loading step {counter.split()[-1]}…")
    page.keyboard.press("ArrowRight")
    expect(page.locator(".narration")).to_contain_text("outer face")
    expect(status).to_have_text("Loading the later steps…")
    page.mouse.click(*on_arc(page, 0))
    expect(status).to_have_text("Loading this arc’s explanation…")

    page.evaluate("allowRest()")
    expect(ready(page).locator(".why")).to_contain_text("useful")
    expect(page.locator(".counter")).to_have_text(counter.replace("0", "1", 1))
    expect(status).to_have_count(0)
    expect(predict).to_be_enabled()


def test_a_link_to_a_late_step_survives_a_lost_connection(page, link):
    page.add_init_script(
        """const ask = fetch;
        window.fetch = async (url, init) => {
            if (url.includes("opening")) return ask(url, init);
            window.fetch = ask;
            return new Response(new ReadableStream({ pull: (body) => body.error() }));
        };"""
    )
    page.goto(f"/s/{link}")
    expect(page.get_by_role("alert")).to_contain_text("The connection was lost")
    expect_step(page, 0)
    page.get_by_role("button", name="Try again").click()
    expect(ready(page).locator(".why")).to_be_visible()
    assert page.evaluate("player.place.step") == "verdicts"
    expect(page.get_by_role("alert")).to_have_count(0)


@pytest.mark.parametrize("address", ["/s/{}#step=6", "/embed/{}?from=4&to=6"])
def test_an_address_leads_past_the_opening(page, link, address):
    page.goto(address.format(link))
    expect_step(ready(page), 6)
