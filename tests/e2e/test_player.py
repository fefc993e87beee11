"""Moving through a run, and what the page says on the way."""

import re
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from arcsieve.core.formats.node_link import to_node_link
from benchmarks.families import outside_case
from tests.e2e.playing import case, expect_step, go, on_arc, play, ready, step_of


@pytest.fixture
def still(new_page):
    return new_page(reduced_motion="reduce")


def test_keys_buttons_and_the_address_move_the_player(still):
    page = play(still, case("up-cross"), "#step=3")
    expect_step(page, 3)
    idle = page.evaluate("player.steps.map((it) => it.idle)")
    assert idle[:6] == [False, True, True, True, False, False]
    last = len(idle) - 1
    presses = [("ArrowRight", 4), ("PageDown", 5), ("PageUp", 4), ("ArrowLeft", 0), ("End", last)]
    for key, step in [*presses, ("ArrowRight", last), ("Home", 0), ("ArrowLeft", 0)]:
        page.keyboard.press(key)
        expect_step(page, step)
    page.get_by_role("button", name="Forward", exact=True).click()
    expect(page).to_have_url(re.compile("#step=4$"))
    expect(page.locator(".narration [aria-live=polite] .sentence")).to_have_text(
        page.evaluate("player.steps[4].text")
    )
    page.get_by_role("slider", name="Step").fill("7")
    expect_step(page, 7)
    page.keyboard.press("ArrowRight")
    expect_step(page, 8)
    page.evaluate("location.hash = 'step=9999'")
    expect_step(page, last)


def test_the_timeline_is_scrubbed_and_leaves_room_for_short_chapters(still):
    page = play(still, to_node_link(outside_case(600).graph()))
    box = page.locator(".track > rect").first.bounding_box()
    y, last = box["y"] + 3, page.evaluate("player.last")
    page.mouse.move(box["x"] + 1, y)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] + 50, y - 200)
    expect_step(page, last)
    page.mouse.up()
    short = step_of(page, "components")
    assert short < last / 50
    page.evaluate("(step) => player.go(step)", short)
    thumb = page.locator(".thumb").bounding_box()
    assert thumb["x"] > box["x"] + box["width"] / 20
    page.keyboard.press("End")
    page.mouse.click(thumb["x"] + thumb["width"] / 2, y)
    expect_step(page, short)


def test_chapters_and_moves(still):
    page = play(still, case("up-cross"))
    page.get_by_role("button", name="Chapter", exact=True).click()
    steps = page.evaluate("player.steps")
    starts = {it["chapter"]: n for n, it in reversed([*enumerate(steps)]) if not it["idle"]}
    for start in sorted(starts.values())[1:]:
        page.keyboard.press("ArrowRight")
        expect_step(page, start)
    # With Option, with AltGr as Windows reports it, and then with keys that are the browser's.
    *_, before, final = sorted(starts.values())
    for key, held, step in [
        ("[", {"altKey": True}, before),
        ("]", {"altKey": True, "ctrlKey": True}, final),
        ("[", {"metaKey": True}, final),
        ("ArrowLeft", {"altKey": True}, final),
    ]:
        page.dispatch_event("body", "keydown", {"key": key, **held})
        expect_step(page, step)
    step = go(page, "strip") + 1
    page.get_by_role("button", name="Move", exact=True).click()
    for arc in "v2→v11", "v11→v12":
        page.keyboard.press("ArrowRight")
        expect(page.locator(".narration .sentence")).to_contain_text(f"takes the arc {arc}")
    expect(page).to_have_url(re.compile(f"#step={step}&move=1$"))
    page.reload()
    expect(ready(page).locator("#stage")).to_have_attribute("data-move", "1")
    expect(page.locator("#stage .line.s-search")).to_have_count(1)


def test_it_plays_pauses_and_stops_at_the_end(still):
    page = play(still, case("inequality"))
    page.clock.install()
    page.keyboard.press("Space")
    expect_step(page, 4)
    page.get_by_role("button", name="Pause").click()
    page.clock.run_for(20_000)
    expect_step(page, 4)
    for _ in range(3):
        page.keyboard.press("x")
    expect(page.get_by_role("button", name="Speed")).to_have_text("8×")
    page.get_by_role("button", name="Play", exact=True).click()
    page.clock.run_for(40_000)
    expect_step(page, page.evaluate("player.last"))
    expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()


def test_no_step_or_move_plays_faster_than_240_words_a_minute(still):
    still.clock.install()
    still.goto("/examples/hump-exit#play")
    page = ready(still)
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 1)
    page.evaluate(
        """() => {
            const text = () => document.querySelector(".narration [aria-live]").innerText;
            globalThis.shown = [];
            player.on("step", ({ step, move }) => shown.push([Date.now(), text(), step, move]));
            player.set({ grain: "move" });
            player.go(0);
        }"""
    )
    page.clock.run_for(900_000)
    shown, steps = page.evaluate("[shown, player.steps]")
    assert {it[2] for it in shown} == {n for n, step in enumerate(steps) if not step["idle"]}
    assert any(move is not None for *_, move in shown)
    for (start, text, *_), (end, *_) in pairwise(shown):
        assert 120 < len(text.split()) / (end - start) * 60_000 <= 240, text


def test_a_long_run_opens_at_its_key_steps_and_says_so(still):
    page = play(still, to_node_link(outside_case(600).graph()))
    keys = page.evaluate("player.steps.flatMap((it, i) => (it.key_step ? [i] : []))")
    notice = page.locator(".skipping")
    expect(notice).to_contain_text(f"skips all but {len(keys)} key steps")
    for step in keys[1:]:
        page.keyboard.press("ArrowRight")
        expect_step(page, step)
    assert len(keys) <= 40 and keys[-1] == page.evaluate("player.last")
    page.get_by_role("button", name="Show every step", exact=True).click()
    expect(notice).to_be_hidden()
    page.reload()
    expect(ready(page).get_by_role("button", name="Step", exact=True, pressed=True)).to_be_visible()
    expect_step(page, keys[-1])


def test_pseudocode_and_contents_follow_and_lead(still):
    page = play(still, case("up-cross"))
    line = page.get_by_role("button", name="When a strip has no detour left")
    finishes = page.evaluate("player.steps.flatMap((it, i) => it.kind === 'finish' ? [i] : [])")
    for step in [*finishes, finishes[0]]:
        line.click()
        expect_step(page, step)
        expect(line).to_have_attribute("aria-current", "step")
    page.evaluate(
        """() => { for (const { kind } of player.steps)
            if (!document.querySelector(`[data-kinds~="${kind}"]`)) throw new Error(kind); }"""
    )
    page.get_by_role("tab", name="Contents").click()
    page.locator(".contents").get_by_role("button", name="Back to your graph").click()
    expect_step(page, step_of(page, "answer"))
    page.keyboard.press("ArrowRight")
    expect(page.locator(".contents [aria-current]")).to_contain_text("test of reachability")


def test_the_legend_and_caption_tell_what_is_on_screen(still):
    page = play(still, case("reversal-loses-an-arc"))
    go(page, "verdicts")
    expect(page.locator("#viewer > .caption")).to_have_text("Prepared network: not your graph")
    expect(page.locator("#viewer > .legend li")).to_have_text(
        ["useful in the prepared network", "useless in the prepared network"]
    )
    go(page, "reversal")
    expect(page.locator("#viewer > .legend")).to_contain_text("reversed")
    expect(page.locator("#viewer > .legend")).not_to_contain_text("useful")


def test_an_arc_is_chosen_by_mouse_or_keyboard_and_followed_across_graphs(still):
    page = play(still, case("reversal-loses-an-arc"))
    expect(page.get_by_text("Click any arc")).to_be_visible()
    page.mouse.click(*on_arc(page, 2))
    expect(page.get_by_text("Click any arc")).to_have_count(0)
    assert page.evaluate("player.selection") == {"graph": "input", "kind": "arc", "index": 2}
    go(page, "verdicts")
    expect(page.locator("#stage [data-layer=selected] .band")).to_have_count(1)
    page.keyboard.press("Escape")
    expect(page.locator("#stage [data-layer=selected] .band")).to_have_count(0)
    page.mouse.move(0, 0)
    for key in "j", "j", "Enter":
        page.keyboard.press(key)
    assert page.evaluate("player.selection") == {"graph": "prepared", "kind": "arc", "index": 1}
    expect(page.locator(".readout")).to_contain_text("→")


def test_a_step_can_be_held_back_and_a_new_show_keeps_the_place(still):
    page = play(still, case("up-cross"), "#step=9")
    page.evaluate("player.hold = () => true; null")
    page.keyboard.press("ArrowRight")
    expect_step(page, 9)
    page.keyboard.press("ArrowLeft")
    page.evaluate("player.load(structuredClone(player.data))")
    expect_step(page, 8)


def test_presenter_mode_is_full_screen_larger_and_heavier(still):
    page = play(still, case("nested"), "#step=9")
    sizes = """() => [
        getComputedStyle(document.querySelector(".narration .sentence")).fontSize,
        getComputedStyle(document.querySelector("#stage .line.s-floor")).strokeWidth,
    ].map((size) => parseFloat(size.replace("calc(", "")))"""
    before = page.evaluate(sizes)
    page.keyboard.press("f")
    expect(page.locator("html:fullscreen")).to_have_count(1)
    expect(page.get_by_role("navigation", name="Site")).to_be_hidden()
    assert all(now > 1.2 * then for now, then in zip(page.evaluate(sizes), before, strict=True))
    page.keyboard.press("PageDown")
    expect_step(page, 10)
    page.evaluate("document.exitFullscreen()")
    expect(page.get_by_role("navigation", name="Site")).to_be_visible()


def test_the_help_lists_every_key_and_takes_none_while_open(still, axe):
    page = play(still, case("nested"))
    page.keyboard.press("?")
    expect(page.locator("dialog dt")).to_have_count(page.evaluate("player.keys.bindings.length"))
    page.keyboard.press("ArrowRight")
    expect_step(page, 0)
    axe(page)


@pytest.mark.parametrize(
    ("scheme", "width", "height"), [("light", 1920, 1080), ("dark", 1024, 768), ("dark", 360, 740)]
)
def test_it_fits_the_screen_and_passes_axe(new_page, axe, scheme, width, height):
    size = {"width": width, "height": height}
    page = new_page(color_scheme=scheme, viewport=size, reduced_motion="reduce")
    play(page, case("hump-exit"))
    go(page, "last")
    assert page.evaluate("[document.body.scrollWidth, document.body.scrollHeight]") == [
        width,
        height,
    ]
    box = page.locator(".viewers").bounding_box()
    assert box["width"] * box["height"] > 0.5 * width * height
    axe(page)
    for tab in "code", "contents":
        page.keyboard.press(page.locator(f"#tab-{tab}").get_attribute("title")[-2])
        axe(page)


def test_the_theme_switch_is_remembered(still):
    page = play(still, case("nested"))
    page.get_by_role("button", name="Switch between light and dark").click()
    page.reload()
    expect(page.locator("body")).to_have_css("background-color", "rgb(18, 21, 27)")
    ready(page).keyboard.press("l")
    expect(page.locator("html")).to_have_attribute("data-theme", "light")
