"""The unrolled view beside the drawing."""

import pytest
from playwright.sync_api import expect

from tests.e2e.companions import data_of, events, example, go, middle_of, play, steps
from tests.networks import named_cases

LINES = """(stage) => [...document.querySelectorAll(`${stage} [data-layer=""] .line:not(.dim)`)]
  .map((line) => line.classList[1])"""


@pytest.fixture(scope="module")
def data():
    return data_of(named_cases()["inequality"])


def note_for(data, arc):
    first, last = (flood["position"] for flood in events(data, "label") if arc in flood["arcs"])
    if first < last:
        return f"first {first} < last {last}: it leans forward."
    return f"first {first} ≥ last {last}: it leans back."


def test_it_opens_for_an_inside_case_and_can_be_shut(page, data, axe):
    play(page, data)
    view, button = page.locator(".unrolled"), page.get_by_role("button", name="Unroll", exact=True)
    expect(view).to_be_hidden()
    go(page, steps(data, "tree")[0])
    expect(view).to_be_visible()
    expect(view.locator(".number")).to_have_count(0)
    go(page, steps(data, "floor")[0])
    positions = len(events(data, "floor")[0]["arcs"]) + 1
    expect(view.locator(".number")).to_have_count(2 * positions)
    axe(page)
    page.keyboard.press("u")
    page.keyboard.press("ArrowRight")
    expect(view).to_be_hidden()
    expect(button).to_have_attribute("aria-pressed", "false")
    button.click()
    expect(view).to_be_visible()
    go(page, steps(data, "verdicts")[0])
    expect(view).to_be_hidden()


def test_on_a_phone_the_button_leads_to_it(new_page, data, axe):
    page = new_page(viewport={"width": 390, "height": 800}, color_scheme="dark")
    play(page, data, steps(data, "tree")[0])
    expect(page.locator(".unrolled")).to_be_hidden()
    go(page, 0)
    page.get_by_role("button", name="Unroll", exact=True).click()
    expect(page.locator(".unrolled .stage")).to_be_in_viewport(ratio=1)
    axe(page)


def test_there_is_no_button_without_an_inside_case(page):
    play(page, data_of(named_cases()["reversal-loses-an-arc"]))
    expect(page.get_by_role("button", name="Unroll", exact=True)).to_have_count(0)


def test_a_search_advances_in_it(page, data):
    step = steps(data, "floor")[0]
    play(page, data, step)
    for move in range(data["scene"]["shots"][step]["moves"]):
        go(page, step, move)
        drawn = page.locator(".unrolled .line.s-search").get_attribute("d")
        assert drawn.count("M") == 2 * (move + 1)  # On F* and on its copy.


def test_each_frame_has_the_drawings_styles_however_it_is_reached(page, data):
    moments = range(steps(data, "tree")[0], steps(data, "backward_flipped")[0] + 1)
    play(page, data, moments[0])
    pictures = {}
    for step in [*moments, *reversed(moments)]:
        go(page, step)
        # The exit is the one lit arc that the band has no line for.
        flat, drawn = (set(page.evaluate(LINES, it)) for it in (".unrolled", "#stage"))
        assert flat | {"s-useful"} == drawn | {"s-useful"}
        picture = page.locator(".unrolled .stage").screenshot()
        assert pictures.setdefault(step, picture) == picture


def test_pointing_goes_both_ways(page, data):
    play(page, data, steps(data, "last")[-1])
    for verdict in events(data, "verdict"):
        if verdict["reason"].endswith("flipped"):
            page.mouse.move(*middle_of(page, arc := verdict["arcs"][0]))
            expect(page.locator(".unrolled .note")).to_have_text(note_for(data, arc))
    x, y = page.locator(".unrolled .band.s-hovered").evaluate(
        """(band) => {
          const { x, y } = band.getPointAtLength(band.getTotalLength() / 2);
          const { left, top } = band.ownerSVGElement.getBoundingClientRect();
          return [left + x, top + y];
        }"""
    )
    page.mouse.move(1, 1)
    expect(page.locator(".band.s-hovered")).to_have_count(0)
    page.mouse.move(x, y)
    expect(page.locator("#stage .band.s-hovered")).to_have_count(1)
    page.mouse.click(x, y)
    assert page.evaluate("player.selection") == {"graph": "prepared", "kind": "arc", "index": arc}


def test_a_flipped_path_is_followed_to_its_exit_or_to_what_it_has_used(page):
    data = data_of(example("five-humps"))
    play(page, data, steps(data, "last")[-1])
    view = page.locator(".unrolled")
    expect(view.locator(".s-journey")).to_have_count(0)
    go(page, steps(data, "hump_exit")[0])
    expect(view.locator(".note")).to_contain_text("the floor is free as far as the exit at 9")
    # Only what lies under a hump is free. The exit at 15 keeps its token.
    used = [str(position) for position in range(15) if position not in (3, 8, 9)]
    expect(view.locator(".number.used")).to_have_text(used)
    go(page, steps(data, "backward_flipped")[0])
    expect(view.locator(".note")).to_contain_text("it runs into 4, which it has already used")
    expect(view.locator(".badge.s-clash")).to_have_count(1)


def test_beside_a_compact_player(page, data):
    play(page, data)
    page.evaluate(
        """async (step) => {
          const { compactPlayer } = await import("/static/js/player/compact.js");
          const { unrollBeside } = await import("/static/js/features/unrolled/unrolled.js");
          const host = Object.assign(document.createElement("div"), { id: "host" });
          document.body.prepend(host);
          unrollBeside(compactPlayer(host, player.data, { step }), host);
        }""",
        steps(data, "first")[0],
    )
    drawing, flat = (board.bounding_box() for board in page.locator("#host .board").all())
    assert drawing["y"] == flat["y"] and drawing["x"] + drawing["width"] <= flat["x"] + 1
    expect(page.locator("#host .unrolled .line.s-first")).to_have_count(1)
