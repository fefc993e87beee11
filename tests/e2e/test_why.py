"""Click an arc and see why. tests/static checks what is said of each arc."""

import json

import pytest
from playwright.sync_api import expect

from tests.e2e.asking import (
    HOSTILE,
    PHONE,
    arc_with,
    data_of,
    decided,
    expect_verdict,
    hostile,
    offline,
    select,
)
from tests.e2e.playing import case, expect_step, go, on_arc, play, ready

OVERLAY = "#scene .graph-panel"


@pytest.fixture
def still(new_page):
    return new_page(reduced_motion="reduce")


def test_a_click_shows_the_obstacle_and_leads_to_the_step_that_decided_it(still, axe):
    page = play(still, case("up-cross"))
    arc = arc_with(page, "input", "q2")
    page.mouse.click(*on_arc(page, arc))
    expect_verdict(page, "is useless in your graph")
    expect(page.locator(f"{OVERLAY} .label")).to_contain_text(["first entrance"])
    expect(page.locator(".narration")).to_be_hidden()
    axe(page)
    page.get_by_role("button", name="Decided in step").click()
    assert page.evaluate("player.steps[player.step].kind") == "q2"
    assert page.evaluate("player.selection.index") == arc
    expect(page.locator(OVERLAY)).to_have_count(0)
    expect(page.locator(".narration")).to_be_visible()


def test_a_useful_arc_has_a_path_that_runs(page):
    play(page, case("hump-exit"))
    select(page, "prepared", "hump_exit")
    expect_verdict(page, "is useful in the prepared network")
    expect(page.locator(".why-reason")).to_contain_text("repeats no vertex: s →")
    running = "document.querySelector('#scene .path-animation').getAnimations({subtree: true})"
    page.evaluate(f"{running}.forEach((it) => it.finish())")
    assert page.evaluate(f"{running}.length") == 0
    page.get_by_role("button", name="Replay").click()
    assert page.evaluate(f"{running}.length") == 2


def test_every_arc_opens_at_every_step_of_an_inside_case(still):
    page = play(still, case("open-component-ports"))
    headings = page.evaluate(
        """() => player.steps.flatMap((_, step) => {
            player.go(step);
            const count = player.stage.figure.ends.length;
            return [step % count, count - 1].map((index) => {
                player.pick(player.thingAt({ kind: "arc", index }));
                return document.querySelector(".why:not([hidden]) .why-verdict").textContent;
            });
        })"""
    )
    assert all(" is use" in heading for heading in headings)
    assert any("the new source" in heading for heading in headings)


def test_the_other_verdict_is_mentioned_and_one_key_away(new_page, axe):
    page = decided(new_page(color_scheme="dark"), hostile("ring-gains-an-arc"))
    edge = page.evaluate("player.data.comparison.differences[0].edge")
    page.evaluate("(index) => player.select({graph: 'input', kind: 'arc', index})", edge)
    expect_verdict(page, "is useless in your graph")
    expect(page.locator(".why-reason")).to_contain_text(HOSTILE[:23])
    expect(page.locator(".why-aside")).to_contain_text("In the prepared network it is useful")
    expect(page.locator(OVERLAY)).to_contain_text("needed twice")
    expect(page.locator("img")).to_have_count(0)
    axe(page)
    page.keyboard.press("o")
    expect_verdict(page, "is useful in the prepared network")
    expect(page.locator(".why-aside")).to_contain_text("In your graph it is useless")


def test_by_keyboard_and_the_camera_comes_back(still):
    page = play(still, case("nested"))
    page.keyboard.press("+")
    before = page.evaluate("player.stage.view.scale")
    for key in "j", "Enter":
        page.keyboard.press(key)
    expect_verdict(page, "in your graph")
    drawn = page.locator(f"{OVERLAY} .band.s-asked").get_attribute("d")
    page.keyboard.press("+")
    expect(page.locator(f"{OVERLAY} .band.s-asked")).not_to_have_attribute("d", drawn)
    page.keyboard.press("Escape")
    expect(page.locator(OVERLAY)).to_have_count(0)
    assert page.evaluate("player.stage.view.scale") == before
    for key in "j", "Enter", "ArrowRight":
        page.keyboard.press(key)
    expect_step(page, page.evaluate("player.stops('step')[1]"))
    expect(page.locator(".why")).to_be_hidden()


def test_a_link_opens_its_arc(page, client):
    files = {"file": ("graph.json", json.dumps(case("ceiling-arc")))}
    edges = data_of(case("ceiling-arc"))["prepared"]["edges"]
    arc = next(i for i, edge in enumerate(edges) if edge["reason"] == "ceiling_arc")
    fields = {"step_number": 3, "arc": arc, "arc_graph": "prepared"}
    link = client.post("/api/v1/shares", files=files, data=fields).json()["id"]
    page.goto(f"/s/{link}#step=3")
    expect_verdict(ready(page), "is useless in the prepared network")
    expect(page.locator(OVERLAY)).to_contain_text("falls back")


def test_offline_on_a_phone_an_undecided_arc_says_so(new_page, client, axe):
    data = data_of(case("reversal-loses-an-arc"), exact_seconds=0)
    page = offline(new_page(**PHONE, reduced_motion="reduce"), client, data)
    go(page, "flow")
    page.touchscreen.tap(*on_arc(page, arc_with(page, "input", "not_searched")))
    expect_verdict(page, "is undecided in your graph")
    expect(page.get_by_role("button", name="Decided in step")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    axe(page)
