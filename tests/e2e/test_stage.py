"""The picture itself: the same however it is reached, legible, animated and movable."""

import json
from itertools import combinations

import pytest
from playwright.sync_api import expect

from arcsieve.core.formats.node_link import to_node_link
from benchmarks.families import one_way_streets
from tests.core.story.frames import frame
from tests.e2e.playing import case, go, play, ready, step_of

PICTURE = """() => [...document.querySelectorAll("#stage :is(path, text)")].map((element) =>
    [...element.attributes].map(({ name, value }) => name + value).sort() + element.textContent)"""


@pytest.fixture
def still(new_page):
    return new_page(reduced_motion="reduce")


def at_rest(page):
    expect(page.locator("#stage")).not_to_have_attribute("data-moving", "")


def film(page, look):
    """Step forward on a clock of our own, and look at the picture every 100 ms until it rests."""
    return page.evaluate(
        f"""async () => {{
            let now = performance.now();
            performance.now = () => now;
            player.advance(1);
            const seen = [];
            do {{
                now += 100;
                await new Promise((drawn) => requestAnimationFrame(drawn));
                seen.push(({look})());
            }} while (player.stage.svg.hasAttribute("data-moving"));
            return seen;
        }}"""
    )


def test_a_frame_is_the_same_to_the_pixel_however_it_is_reached(still):
    page = play(still, case("last-label"))
    step, scene = step_of(page, "last"), page.locator("#stage")
    stops = page.evaluate("player.stops('step')")
    for _ in range(stops.index(step)):
        page.keyboard.press("ArrowRight")
    forwards = scene.screenshot()
    page.keyboard.press("End")
    for _ in stops[stops.index(step) + 1 :]:
        page.keyboard.press("ArrowLeft")
    assert scene.screenshot() == forwards
    page.keyboard.press("Home")
    page.get_by_role("slider", name="Step").fill(str(step))
    assert scene.screenshot() == forwards
    assert (
        play(page, case("last-label"), f"#step={step}").locator("#stage").screenshot() == forwards
    )


def test_every_step_has_the_same_shapes_from_either_side(still):
    page = play(still, to_node_link(one_way_streets(60).graph()))
    # In one go, so that the exact answer cannot arrive between the two walks.
    forwards, backwards = page.evaluate(
        f"""() => [[...player.steps.keys()], [...player.steps.keys()].reverse()].map((steps) =>
            steps.map((step) => (player.go(step), player.stage.settle(), ({PICTURE})())))"""
    )
    assert forwards == backwards[::-1]


@pytest.mark.parametrize("name", ["ring-gains-an-arc", "nested"])
def test_the_browser_and_python_make_the_same_frames(still, name):
    page = play(still, case(name))
    text = "JSON.stringify((globalThis.made = player.frames, player.data))"
    data = json.loads(page.evaluate(text))
    shots = data["scene"]["shots"]
    moments = [(s, m) for s, shot in enumerate(shots) for m in (None, *range(shot["moves"])[-2:])]
    theirs = page.evaluate(
        """(moments) => JSON.stringify(moments.map(([step, move]) => {
            const { marks, named } = made.at(step, move);
            const items = marks.flatMap((m) => m.items.map((it) => [m.kind, m.style, it]));
            return [items, named.positions, named.names];
        }))""",
        moments,
    )
    for moment, (items, positions, names) in zip(moments, json.loads(theirs), strict=True):
        ours = frame(data, *moment)
        marks = [[m["kind"], m["style"], item] for m in ours.marks for item in m["items"]]
        assert (sorted(items), positions, names) == (
            sorted(marks),
            ours.figure["positions"],
            ours.names,
        )


@pytest.mark.parametrize(
    ("name", "kind"), [("up-cross", "forward"), ("ring-gains-an-arc", "rings"), ("nested", "first")]
)
def test_a_step_is_animated_and_ends_on_the_still_picture(page, name, kind):
    play(page, case(name))
    step = go(page, kind)
    at_rest(page)
    jumped = page.evaluate(PICTURE)
    page.evaluate("(step) => { player.go(step - 1); player.stage.settle(); }", step)
    pictures = film(page, PICTURE)
    assert len({str(picture) for picture in pictures}) > 4
    assert pictures[-1] == jumped


def test_a_strip_parts_only_once_the_path_has_crossed_it(page):
    play(page, case("up-cross"))
    page.evaluate("(step) => { player.go(step); player.stage.settle(); }", step_of(page, "strip"))
    look = """() => [
        document.querySelector("#stage .head.s-ceiling")?.getAttribute("d").length ?? 0,
        +(document.querySelector("#stage .region.s-up-strip")?.getAttribute("fill-opacity") ?? 0),
    ]"""
    grown, parted = zip(*film(page, look), strict=True)
    assert len(set(grown)) > 2 and list(grown) == sorted(grown)
    assert any(0 < share < parted[-1] for share in parted)
    assert all(far == grown[-1] for far, share in zip(grown, parted, strict=True) if share)


def test_labels_arrive_with_their_flood(page):
    page.goto("/examples/first-and-last")
    before = step_of(ready(page), "first") - 1
    page.evaluate("(step) => { player.go(step); player.stage.settle(); }", before)
    counts = film(page, """() => document.querySelectorAll("#stage .label.s-first").length""")
    assert counts == sorted(counts) and len(set(counts)) > 3


def test_the_camera_follows_the_component_until_the_user_takes_over(still):
    page = play(still, case("ring-gains-an-arc"), "#step=1")
    scale = "player.stage.view.scale"
    whole = page.evaluate(scale)
    go(page, "boundary")
    near = page.evaluate(scale)
    assert near > 1.2 * whole
    expect(page.locator("#stage .line.dim").first).to_be_attached()

    page.mouse.move(300, 300)
    under = "player.stage.view.toWorld(player.stage.pointer({clientX: 300, clientY: 300}))"
    point = page.evaluate(under)
    page.mouse.wheel(0, -200)
    follow = page.get_by_role("button", name="Follow the work")
    expect(follow).to_have_attribute("aria-pressed", "false")
    assert page.evaluate(scale) > near and page.evaluate(under) == pytest.approx(point)
    page.mouse.down()
    page.mouse.move(380, 340, steps=2)
    page.mouse.up()
    assert page.evaluate(
        under.replace("X: 300", "X: 380").replace("Y: 300", "Y: 340")
    ) == pytest.approx(point)
    assert page.evaluate("player.selection") is None

    held = page.evaluate(scale)
    page.keyboard.press("ArrowRight")
    assert page.evaluate(scale) == held
    page.keyboard.press("-")
    assert page.evaluate(scale) < held
    page.keyboard.press("c")
    assert page.evaluate(scale) == near


def test_the_drawing_follows_the_theme_and_prints_light(still):
    page = play(still, case("nested"))
    line = page.locator("#stage .line.s-plain").first
    light, dark = "rgb(102, 112, 133)", "rgb(141, 151, 171)"
    expect(line).to_have_css("stroke", light)
    page.get_by_role("button", name="Switch between light and dark").click()
    expect(line).to_have_css("stroke", dark)
    page.emulate_media(media="print")
    expect(line).to_have_css("stroke", light)


def test_two_fingers_zoom(new_page):
    page = play(new_page(has_touch=True, viewport={"width": 390, "height": 780}), case("nested"))
    before = page.evaluate("player.stage.view.scale")
    session = page.context.new_cdp_session(page)
    for kind, spread in ("touchStart", 40), ("touchMove", 60), ("touchMove", 80), ("touchEnd", 0):
        points = [{"x": 195 + side * spread, "y": 300} for side in (-1, 1) if spread]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    assert page.evaluate("player.stage.view.scale") == pytest.approx(2 * before, rel=0.05)


def test_labels_keep_their_size_and_never_collide(still):
    page = play(still, to_node_link(one_way_streets(300).graph()))
    go(page, "last")
    for key in "0+++":
        page.keyboard.press(key)
        texts = page.evaluate(
            """() => [...document.querySelectorAll("#stage text")].map((text) => {
                const [size, y] = ["font-size", "y"].map((name) => Number(text.getAttribute(name)));
                const { x, width } = text.getBBox();
                return [x, y - 0.75 * size, x + width, y, size];
            })"""
        )
        assert len(texts) > 5 and min(text[4] for text in texts) >= 10
        for a, b in combinations(texts, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


@pytest.mark.parametrize("name", ["five-humps", "first-and-last", "capacities", "up-cross"])
def test_no_label_covers_an_arrowhead(still, name):
    still.goto(f"/examples/{name}")
    covered = ready(still).evaluate(
        """() => [...player.steps.keys()].flatMap((step) => {
            player.go(step);
            player.stage.settle();
            const all = (selector) => [...player.stage.svg.querySelectorAll(selector)];
            const heads = all(".head:not(.dim)").flatMap((path) =>
                path.getAttribute("d").split("M").slice(1).map((d) => d.match(/-?[\\d.]+/g)));
            const middles = heads.map((d) => [(+d[0] + +d[4]) / 2, (+d[1] + +d[5]) / 2]);
            return all(".label:not(.s-port, .s-added, .s-floor, .s-ceiling, .s-boundary)")
                .filter((text) => {
                    const { x, width } = text.getBBox();
                    const [size, y] = ["font-size", "y"].map((name) => +text.getAttribute(name));
                    return middles.some(([u, v]) =>
                        x < u && u < x + width && y - 0.7 * size < v && v < y);
                })
                .map((text) => [step, text.textContent]);
        })"""
    )
    assert not covered


@pytest.mark.parametrize("size", [(720, 480), (1024, 768)])
def test_an_exit_is_labelled_at_its_own_vertex(new_page, size):
    page = new_page(viewport={"width": size[0], "height": size[1]}, reduced_motion="reduce")
    page.goto("/examples/five-humps")
    go(ready(page), "hump_exit")
    exits, nearest = page.evaluate(
        """() => {
            const { stage, frame } = player;
            const points = stage.figure.positions.map((it) => stage.view.toScreen(it));
            const nearest = [...stage.svg.querySelectorAll(".label.s-port")].map((text) => {
                const { x, y, width, height } = text.getBBox();
                const far = points.map(([u, v]) =>
                    Math.hypot(u - x - width / 2, v - y - height / 2));
                return far.indexOf(Math.min(...far));
            });
            return [frame.marks.find((mark) => mark.text === "exit").items, nearest];
        }"""
    )
    assert len(exits) == 2 and sorted(nearest) == sorted(exits)


def test_a_slice_names_the_strips_on_their_own_sides(still):
    still.goto("/examples/up-cross")
    go(ready(still), "up_cross")
    for style, text in ("strip", "down-strip"), ("up-strip", "up-strip"):
        label = still.locator(f"#stage .label.s-{style}")
        expect(label).to_have_text(text)
        assert label.evaluate(
            """(text, style) => document.querySelector(`#stage .region.s-${style}`)
                .isPointInFill(new DOMPoint(+text.getAttribute("x"), +text.getAttribute("y")))""",
            style,
        )
    expect(still.locator("#stage .core.s-ceiling")).to_have_count(1)


def test_near_at_hand_arcs_keep_their_arrowheads_and_the_legend_keeps_to_the_picture(still):
    still.goto("/examples/roundabout")
    go(ready(still), "verdicts")
    legend = still.locator("#viewer > .legend")
    expect(legend).to_contain_text("useless")
    still.evaluate(
        """() => {
            const { stage } = player, [x, y] = stage.figure.positions[stage.figure.source];
            stage.fit([x - 10, y - 10, x + 10, y + 10], 0);
        }"""
    )
    expect(legend).not_to_contain_text("useless")
    head, stage = (still.locator(it).bounding_box() for it in ("#stage .head", "#stage"))
    assert stage["x"] < head["x"] < head["x"] + head["width"] < stage["x"] + stage["width"]


def test_a_large_graph_is_merged_and_loses_detail_when_far(still):
    page = play(still, to_node_link(one_way_streets(2000).graph()))
    go(page, "verdicts")
    assert page.locator("#stage *").count() < 150
    expect(page.locator("#stage .head")).to_have_count(0)
    for _ in range(5):
        page.keyboard.press("+")
    expect(page.locator("#stage .head").first).to_be_attached()


def test_compact_players_keep_their_keys_to_themselves(still):
    still.goto("/examples/nested")
    ready(still).evaluate(
        """async () => {
            const { compactPlayer } = await import("/static/js/player/compact.js");
            const boxes = [0, 1].map(() => document.createElement("div"));
            document.body.replaceChildren(...boxes);
            for (const box of boxes) compactPlayer(box, player.data, { first: 4, last: 9 });
        }"""
    )
    stages = still.locator(".compact-player .stage")
    stages.nth(1).press("End")
    expect(stages.nth(1)).to_have_attribute("data-step", "9")
    expect(stages.nth(0)).to_have_attribute("data-step", "4")


def test_a_huge_picture_is_drawn_later_and_once_for_several_changes(still):
    still.goto("/examples/nested")
    found = ready(still).evaluate(
        """async () => {
            const { frameShapes } = await import("/static/js/stage/draw.js");
            const { stage } = player;
            const positions = Array.from({ length: 21000 }, (_, i) => [i % 150, (i / 150) | 0]);
            const ends = positions.slice(1).map((_, i) => [i, i + 1]);
            const curves = ends.map((both) => both.flatMap((vertex) => positions[vertex]));
            const figure = { positions, ends, curves, room: positions.map(() => 1) };
            const useless = (...items) => [{ kind: "line", style: "useless", items }];
            const json = JSON.stringify;
            const isRight = (marks) =>
                json(stage.shapes) === json(frameShapes(figure, marks, stage.view));
            let draws = 0;
            stage.on("draw", () => draws++);
            stage.show(figure, useless(1), { box: [0, 0, 150, 140] });
            stage.show(figure, useless(2, 300));
            const before = draws;
            await new Promise((drawn) => stage.on("draw", drawn));
            const later = [draws, isRight(useless(2, 300))];
            // Whoever asks for the shapes need not wait.
            stage.show(figure, useless(3, 300));
            return [before, later, isRight(useless(3, 300))];
        }"""
    )
    assert found == [0, [1, True], True]
    at_rest(still)
