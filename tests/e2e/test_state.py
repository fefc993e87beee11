"""The state panel."""

import pytest
from playwright.sync_api import expect

from arcsieve.core.formats.node_link import to_node_link
from benchmarks.families import spiral
from tests.e2e.companions import data_of, events, go, middle_of, play, steps
from tests.networks import named_cases

LISTS = {"Components": "component", "Humps": "hump", "Labels": "label"}


@pytest.fixture(scope="module")
def data():
    return data_of(named_cases()["hump-exit"])


def open_state(page, data, step):
    play(page, data, step)
    page.get_by_role("tab", name="State").click()


def rows(page, title):
    return page.locator(f".state section[aria-label='{title}'] li")


def test_it_lists_what_has_been_found_and_no_more(page, data, axe):
    open_state(page, data, 0)
    expect(page.locator(".state")).to_contain_text("as they are found")
    for step in reversed(range(steps(data, "last")[-1] + 1)):
        go(page, step)
        past = data["trace"]["events"][: data["trace"]["steps"][step]["end"]]
        found = [event["type"] for event in past]
        for title, kind in LISTS.items():
            assert rows(page, title).count() == found.count(kind)
        strips = found.count("strip") + 2 * found.count("slice")
        assert rows(page, "Tree of slices").count() == strips
    go(page, steps(data, "forward")[0], 0)
    expect(rows(page, "Tree of slices")).to_contain_text(["at work"])
    go(page, steps(data, "last")[-1])
    axe(page)


def test_the_tree_follows_an_up_cross_path(page):
    data = data_of(named_cases()["up-cross"])
    step = steps(data, "up_cross")[0]
    open_state(page, data, step)
    path = data["trace"]["events"][data["trace"]["steps"][step]["end"] - 2]["path"]
    ends, nodes = data["geometry"]["prepared"]["ends"], data["prepared"]["nodes"]
    start, end = nodes[ends[path[0]][0]]["label"], nodes[ends[path[-1]][1]]["label"]
    expect(rows(page, "Tree of slices")).to_contain_text(
        [f"up-cross from {start}", f"down: {start} to", f"to {end} waiting"]
    )
    # Pointing at the strip at work fills the very region that the drawing does.
    rows(page, "Tree of slices").filter(has_text="at work").hover()
    lit, strip = (page.locator(f"#stage .region.s-{style}") for style in ("selected", "strip"))
    assert lit.get_attribute("d") == strip.get_attribute("d")


def test_pointing_goes_both_ways_and_a_click_goes_to_the_step(page, data):
    open_state(page, data, steps(data, "last")[-1])
    hump = rows(page, "Humps").first
    hump.hover()
    expect(page.locator("#stage .region.s-selected")).to_have_count(1)
    expect(page.locator(".unrolled .region.s-selected")).to_have_count(1)
    page.mouse.move(*middle_of(page, events(data, "hump")[0]["ceiling"][0]))
    expect(page.locator(".region.s-selected")).to_have_count(0)
    expect(hump).to_have_class("pointed")

    label = rows(page, "Labels").first.get_by_role("button")
    label.focus()
    drawn = page.locator("#stage .band.s-selected").get_attribute("d")
    assert drawn.count("M") == len(events(data, "label")[0]["arcs"])
    page.keyboard.press("Enter")
    assert page.evaluate("player.step") == steps(data, "first")[0]
    expect(label).to_be_focused()


def test_a_long_list_shows_one_page(page):
    data = data_of(to_node_link(spiral(500).graph()))
    open_state(page, data, steps(data, "last")[-1])
    assert len(events(data, "hump")) > 40 and page.locator(".state li").count() < 40
    first = rows(page, "Humps").first.inner_text()
    page.get_by_role("region", name="Humps").get_by_role("button", name="below").click()
    assert rows(page, "Humps").first.inner_text() != first
    hump = events(data, "hump")[-1]
    thing = {"graph": "prepared", "kind": "arc", "index": hump["ceiling"][0]}
    page.evaluate("(thing) => player.hover(thing)", thing)
    expect(rows(page, "Humps").last).to_have_class("pointed")
    expect(rows(page, "Humps").last).to_contain_text(f"@{hump['start']}–@{hump['end']}")
