"""The unrolled view beside the drawing."""

import json

import pytest
from playwright.sync_api import expect

from arcsieve.app.exports import export
from arcsieve.core.formats.node_link import to_node_link
from benchmarks.families import one_way_streets
from tests.e2e.companions import data_of, events, example, go, middle_of, play, steps
from tests.networks import named_cases, network

LINES = """(stage) => [...document.querySelectorAll(`${stage} [data-layer=""] .line:not(.dim)`)]
  .map((line) => line.classList[1])"""


@pytest.fixture(scope="module")
def data():
    return data_of(named_cases()["inequality"])


def note_for(data, arc):
    first, last = (flood["position"] for flood in events(data, "label") if arc in flood["arcs"])
    leans = "forward" if first < last else "back"
    return f"first = {first} and last = {last}, so the path leans {leans}."


def unroll(page, data, step):
    play(page, data, step)
    if page.locator(".unrolled").is_hidden():
        page.keyboard.press("u")


def test_it_opens_with_the_open_strip_and_says_what_it_is(new_page, data, axe):
    page = new_page(viewport={"width": 1900, "height": 800})
    play(page, data, steps(data, "open_strip")[0] - 1)
    view, button = page.locator(".unrolled"), page.get_by_role("button", name="Unroll", exact=True)
    expect(view).to_be_hidden()
    go(page, steps(data, "open_strip")[0])
    expect(view.locator(".note")).to_contain_text("the same drawing, cut open along F*")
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


@pytest.mark.parametrize("size", [(390, 800), (1024, 768)])
def test_where_it_would_shrink_the_drawing_it_is_only_offered(new_page, axe, size):
    page = new_page(viewport={"width": size[0], "height": size[1]}, color_scheme="dark")
    data = data_of(example("five-humps"))
    play(page, data, steps(data, "open_strip")[0])
    expect(page.locator(".unrolled")).to_be_hidden()
    page.get_by_role("button", name="See this cut open").click()
    expect(page.locator(".unrolled .stage")).to_be_in_viewport(ratio=0.99)  # Half pixels.
    axe(page)
    if size[0] < size[1]:
        return
    expect(page.locator("#stage")).to_be_hidden()
    page.wait_for_function("() => document.querySelector('.unrolled .stage').clientWidth > 950")
    page.evaluate("player.select(player.thingAt({ kind: 'arc', index: 0 }))")
    expect(page.locator("#stage")).to_be_visible()
    page.evaluate("player.select(null)")
    page.get_by_role("button", name="Back to the drawing").click()
    expect(page.locator(".unrolled")).to_be_hidden()
    expect(page.locator("#stage")).to_be_visible()


SMALLEST_TYPE = """() => Math.min(...[...player.steps.keys()].flatMap((step) => {
  player.go(step);
  return [...document.querySelectorAll(".viewer :is(text, p, li, span, button):not(.swatch *)")]
    .filter((it) => it.textContent && it.getClientRects().length)
    .map((it) => parseFloat(getComputedStyle(it).fontSize));
}))"""


def test_presenter_mode_has_no_small_text_on_or_around_either_picture(new_page):
    page = new_page(viewport={"width": 1024, "height": 768})
    data = data_of(example("five-humps"))
    unroll(page, data, steps(data, "floor")[0])
    page.keyboard.press("f")
    expect(page.locator(".presenting .unrolled .number").first).to_have_attribute("font-size", "16")
    assert page.evaluate(SMALLEST_TYPE) >= 16


def test_the_button_leads_to_a_floor_to_cut_along(page, data):
    unroll(page, data, steps(data, "tree")[0])
    expect(page.locator(".unrolled")).to_be_visible()
    assert page.evaluate("player.step") == steps(data, "floor")[0]
    go(page, steps(data, "floor")[0], 0)
    expect(page.locator(".unrolled")).to_be_hidden()


def test_there_is_no_button_without_an_inside_case(page):
    play(page, data_of(named_cases()["reversal-loses-an-arc"]))
    expect(page.get_by_role("button", name="Unroll", exact=True)).to_have_count(0)


def test_a_search_advances_in_it(page, data):
    step = steps(data, "ceiling")[0]
    unroll(page, data, step)
    go(page, step, 0)
    drawn = page.locator(".unrolled .line.s-search").get_attribute("d")
    assert drawn.count("M") == 2  # On F* and on its copy.


def test_each_frame_has_the_drawings_styles_however_it_is_reached(page, data):
    moments = range(steps(data, "floor")[0], steps(data, "backward_flipped")[0] + 1)
    unroll(page, data, moments[0])
    pictures = {}
    for step in [*moments, *reversed(moments)]:
        go(page, step)
        # The exit is the one lit arc that the figure has no line for.
        flat, drawn = (set(page.evaluate(LINES, it)) for it in (".unrolled", "#stage"))
        assert flat | {"s-useful"} == drawn | {"s-useful"}
        picture = page.locator(".unrolled .stage").screenshot()
        assert pictures.setdefault(step, picture) == picture


def test_pointing_goes_both_ways(page, data):
    unroll(page, data, steps(data, "last")[-1])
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
    unroll(page, data, steps(data, "last")[-1])
    view = page.locator(".unrolled")
    expect(view.locator(".s-route")).to_have_count(0)
    go(page, steps(data, "hump_exit")[0])
    expect(view.locator(".note")).to_contain_text("F* is free up to the exit at position 9")
    # Only what lies under a hump is free. The exit at 15 keeps its token.
    used = [int(it.lstrip("@")) for it in view.locator(".number.used").all_text_contents()]
    assert used == [position for position in range(15) if position not in (3, 8, 9)]
    go(page, steps(data, "backward_flipped")[0])
    expect(view.locator(".note")).to_contain_text(
        "it runs into position 4, which it has already used"
    )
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
    drawing, flat = (viewer.bounding_box() for viewer in page.locator("#host .viewer").all())
    assert drawing["y"] == flat["y"] and drawing["x"] + drawing["width"] <= flat["x"] + 1
    expect(page.locator("#host .unrolled .line.s-first")).to_have_count(1)


def test_a_large_figure_is_fetched_and_a_failure_is_told(page, watch, tmp_path):
    watch.expected.append("/unrolled$")
    graph = to_node_link(one_way_streets(60).graph())
    large = data_of(graph)
    assert large["unrolled"] == []
    file = {"name": "g.json", "mimeType": "application/json", "buffer": json.dumps(graph).encode()}
    link = page.request.post("/api/v1/shares", multipart={"file": file}).json()["id"]
    held = []
    page.route("**/unrolled", lambda route: held.append(route), times=1)
    page.goto(f"/s/{link}#step={steps(large, 'floor')[0]}")
    page.get_by_role("button", name="Unroll", exact=True).click()
    status, floor = page.locator(".unrolled .status"), page.locator(".unrolled .line.s-floor")
    expect(status).to_contain_text("laying this component flat")
    page.keyboard.press("ArrowRight")
    held[0].fulfill(status=422, json={"detail": "It takes too long."})
    expect(status).to_contain_text("could not be laid flat. It takes too long.")
    page.get_by_role("button", name="Try again").click()
    expect(floor.first).to_be_attached()
    expect(status).to_be_hidden()

    uploaded = page.request.post("/ui/unrolled", multipart={"file": file}).json()
    assert uploaded == page.evaluate("player.data.unrolled")

    (tmp_path / "offline.html").write_text(export(large, "html", steps(large, "floor")[0]), "utf-8")
    page.goto((tmp_path / "offline.html").as_uri())
    page.get_by_role("button", name="Unroll", exact=True).click()
    expect(floor.first).to_be_attached()


def test_overlapping_arcs_are_admitted(page, data):
    collapsed = [{**it, "overlaps": True} for it in data["unrolled"]]
    unroll(page, {**data, "unrolled": collapsed}, steps(data, "floor")[0])
    expect(page.locator(".unrolled .note")).to_contain_text("nested too deeply")


ROUTES = """async (text) => {
  const { traceIndexOf } = await import("/static/js/player/trace-index.js");
  const { routeOf } = await import("/static/js/features/unrolled/labels.js");
  const data = JSON.parse(text);
  const { components, verdicts } = traceIndexOf(data);
  return components.filter((it) => it.tree).flatMap((component) =>
    component.arcs
      .filter((arc) => /flipped|hump_exit/.test(verdicts[arc].reason))
      .slice(0, 30)
      .map((arc) => [arc, component.floor.arcs, component.boundary.exits,
        routeOf(data, component, arc)]));
}"""


def test_a_route_is_a_simple_path_that_escapes_just_when_its_arc_is_useful(page):
    page.goto("/gallery")
    reasons = set()
    for run in [*((graph, "lean") for graph in named_cases().values()), *map(network, range(50))]:
        data = data_of(*run)
        for arc, floor, exits, route in page.evaluate(ROUTES, json.dumps(data)):
            ends, edge = data["geometry"]["prepared"]["ends"], data["prepared"]["edges"][arc]
            path = route["arcs"] + floor[route["landing"] : route["stop"]]
            *passed, end = [ends[floor[0]][0], *(ends[it][1] for it in path)]
            assert arc in path and [ends[it][0] for it in path] == passed
            assert len(set(passed)) == len(path)
            assert route["escapes"] == (edge["verdict"] == "useful") == (end not in passed)
            assert end in passed or end in {ends[it][0] for it in exits}
            reasons.add(edge["reason"])
    assert reasons == {"forward_flipped", "hump_exit", "backward_flipped"}
