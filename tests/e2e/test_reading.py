"""The home page, the gallery and the lessons, as a reader uses them."""

import re

import pytest
from playwright.sync_api import expect

from arcsieve.app.gallery import EXAMPLES
from arcsieve.app.lessons import LESSONS
from tests.examples import names, run, with_verdict

PHONE = {"width": 360, "height": 720}
PAGES = ["/", "/gallery", "/lessons", "/glossary", *(f"/lessons/{it.slug}" for it in LESSONS)]


@pytest.fixture
def page(new_page):
    return new_page(reduced_motion="reduce")


def visit(page, path):
    page.goto(path)
    expect(page.locator(".waiting")).to_have_count(0)
    expect(page.locator(".diagram .notice")).to_have_count(0)


def click_on(page, text):
    """Click the drawing where a vertex's name or a label is."""
    text.scroll_into_view_if_needed()
    box = text.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


@pytest.mark.parametrize("path", PAGES)
def test_is_accessible_in_both_themes_and_fits_a_phone(page, axe, path):
    visit(page, path)
    axe(page)
    page.emulate_media(color_scheme="dark")
    page.set_viewport_size(PHONE)
    axe(page)
    assert page.evaluate("() => document.documentElement.scrollWidth") <= PHONE["width"]
    for drawing in page.locator("svg.stage").all():
        assert drawing.locator("path.line").count()


def test_home_cites_the_paper(page):
    visit(page, "/")
    paper = page.get_by_role("link", name="Finding All Useless Arcs in Directed Planar Graphs")
    expect(paper).to_have_attribute("href", "https://arxiv.org/abs/1702.04786")


def test_the_home_picture_explains_every_arc(page):
    visit(page, "/")
    said = page.locator(".said")
    expect(said).to_contain_text("e→f is useless. The way there and the way on to t both")
    for arc in names("roundabout"):
        page.get_by_role("combobox").select_option("→".join(arc))
        if arc in with_verdict("roundabout", "useless"):
            expect(said).to_have_text(re.compile(f"{'→'.join(arc)} is useless.* need b and c"))
        else:
            path = re.search(r"useful.* so (\S+) is a simple", said.inner_text())[1].split("→")
            assert path[0] + path[-1] == "st" and len(set(path)) == len(path)
            assert arc in "".join(path)

    s, u = (page.locator(".stage .name", has_text=name).bounding_box() for name in "su")
    page.mouse.click((s["x"] + u["x"]) / 2, s["y"] + s["height"] / 2)
    expect(said).to_contain_text("s→u is useful")


@pytest.mark.parametrize("way", ["pick", "drop", "paste"])
def test_home_takes_a_graph(page, way):
    text = "s -> harbour\nharbour -> t\n"
    visit(page, "/")
    if way == "pick":
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Choose a file").click()
        chooser.value.set_files(
            {"name": "g.txt", "mimeType": "text/plain", "buffer": text.encode()}
        )
    else:
        page.evaluate(
            """([way, text]) => {
              const data = new DataTransfer();
              if (way === "drop") data.items.add(new File([text], "g.txt"));
              else data.setData("text/plain", text);
              document.body.dispatchEvent(way === "drop"
                ? new DragEvent(way, {dataTransfer: data, bubbles: true})
                : new ClipboardEvent(way, {clipboardData: data, bubbles: true}));
            }""",
            [way, text],
        )
    page.wait_for_url("**/editor*")
    expect(page.locator("svg.stage").get_by_text("harbour")).to_be_visible()


def test_the_gallery_draws_every_example_in_the_themes_colours(page):
    visit(page, "/gallery")
    for example in EXAMPLES.values():
        card = page.locator(f"a[href='/examples/{example.name}']")
        expect(card).to_contain_text(example.point)
        lines = card.locator(".line.s-useless").evaluate_all("(all) => all.map(it => it.outerHTML)")
        assert "".join(lines).count("M") == len(with_verdict(example.name, "useless"))
    line = page.locator(".thumbnail .line.s-useless").first
    expect(line).not_to_have_css("stroke-dasharray", "none")
    light = line.evaluate("(it) => getComputedStyle(it).stroke")
    page.get_by_role("button", name="Switch between light and dark").click()
    expect(line).not_to_have_css("stroke", light)
    page.get_by_role("link", name="Five humps").click()
    expect(page.locator("h1")).to_have_text("Five humps")
    expect(page.locator("svg#stage")).to_have_attribute("data-step", "0")


def test_a_reader_goes_through_every_lesson_diagram_and_question(page):
    visit(page, "/lessons")
    page.get_by_role("link", name=LESSONS[0].title).click()
    for number, lesson in enumerate(LESSONS):
        expect(page.locator("h1")).to_have_text(lesson.title)
        expect(page.locator(".waiting")).to_have_count(0)
        expect(page.locator(".diagram .notice")).to_have_count(0)
        for player in page.locator(".compact-player").all():
            step_through(page, player)
        replies = []
        for answer in page.locator(".question button").all():
            answer.click()
            replies.append(page.locator(".reply b").inner_text())
        assert sorted(replies) == ["Not quite.", "Not quite.", "Right."]
        if number:
            back = page.locator("[rel=prev]")
            expect(back).to_have_attribute("href", f"/lessons/{LESSONS[number - 1].slug}")
        page.locator(".onward .next").click()
    page.wait_for_url("**/editor*")


def step_through(page, player):
    diagram = player.evaluate("(it) => JSON.parse(it.dataset.diagram)")
    steps = run(diagram["example"], "paper" if diagram.get("rings") else "lean")["trace"]["steps"]
    drawing, forward = player.locator("svg.stage").first, player.get_by_label("Forward")

    def shown():
        step = steps[int(drawing.get_attribute("data-step"))]
        expect(player.locator(".sentence")).to_have_text(step["text"])
        return step["kind"]

    assert shown() == diagram.get("start", diagram["first"])
    forward.press("Home")
    assert shown() == diagram["first"]
    before = player.locator(".sentence").inner_text()
    forward.press("Enter")
    expect(player.locator(".sentence")).not_to_have_text(before)
    page.keyboard.press("End")
    assert shown() == diagram["last"]
    expect(player.locator(".unrolled")).to_have_count(int(diagram.get("unrolled", False)))


def test_a_walk_into_a_useless_arc_gets_stuck(page):
    visit(page, "/lessons/reachability")
    walk = page.locator(".walk-diagram")
    for name in "ubcdefa":
        click_on(page, walk.locator(".name", has_text=name))
    expect(walk.get_by_role("status")).to_contain_text("Stuck: you have been at b already.")
    for _ in range(3):
        walk.get_by_role("button", name="Back").click()
    for name in "vt":
        walk.get_by_role("button", name=f"Go to {name}").click()
    expect(walk.get_by_role("status")).to_contain_text("have not taken e→f")
    walk.get_by_role("button", name="Start again").click()
    expect(walk.get_by_role("button", name="Go to")).to_have_text(["Go to u"])


def test_the_hump_puzzle_is_solved_by_keyboard(page):
    visit(page, "/lessons/humps")
    walk = page.locator(".walk-diagram")
    walk.get_by_role("button", name="Go to a").focus()
    for name in "abuefpqcdt":
        for _ in range(2):
            if page.locator(":focus").inner_text() != f"Go to {name}":
                page.keyboard.press("Tab")
        page.keyboard.press("Enter")
    expect(walk.get_by_role("status")).to_contain_text("Done: q→c is useful.")


def test_the_flat_view_in_a_lesson_tells_how_an_arc_leans(page):
    visit(page, "/lessons/labels")
    flat = page.locator(".unrolled").last
    # A label is two cells side by side, each a text of its own.
    last = flat.locator(".label.s-last", has_text="@1")
    x = float(last.get_attribute("x"))
    in_its_row = flat.locator(f'.label.s-first[y="{last.get_attribute("y")}"]').all()
    beside = [cell for cell in in_its_row if 0 < x - float(cell.get_attribute("x")) < 40]
    assert [cell.text_content() for cell in beside] == ["@2"]
    click_on(page, last)
    expect(flat.locator(".note")).to_contain_text("first = 2 and last = 1, so the path leans back.")


def test_the_race_counts_at_the_chosen_size(page):
    visit(page, "/lessons/strips")
    race = page.locator(".race-diagram")
    expect(race.locator(".gauge b")).to_have_text(["12 scans", "6 scans"])
    race.get_by_role("slider").press("End")
    expect(race.locator(".gauge b")).to_have_text(["20,500 scans", "400 scans"])
    expect(race.get_by_role("status")).to_contain_text("the same 201 minimal strips")
    expect(race.locator(".label", has_text="201×")).to_be_visible()


def test_pointing_at_a_route_lights_it_up(page):
    visit(page, "/lessons/reachability")
    lit = page.locator(".picture-diagram .band.s-selected")
    page.locator("[data-route=da]").hover()
    expect(lit).to_have_count(1)
    page.locator("h1").hover()
    expect(lit).to_have_count(0)


def test_a_diagram_that_cannot_load_says_so(page, expect_failure):
    expect_failure("/ui/examples/nested")
    page.route("**/ui/examples/nested*", lambda route: route.abort())
    page.goto("/lessons/reachability")
    expect(page.get_by_role("alert")).to_contain_text("The server cannot be reached")
    expect(page.get_by_role("button", name="Go to u")).to_be_visible()
