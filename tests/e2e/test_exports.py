"""The exported files in a browser, and beside the screen."""

import io
import json
import re
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from PIL import Image
from playwright.sync_api import expect

from arcsieve.app.exports import export
from arcsieve.app.exports.figures import Figures, Look
from arcsieve.app.exports.handout import key_steps
from arcsieve.core.formats import read_graph
from arcsieve.core.run import player_data
from tests.app.talking import post
from tests.e2e.playing import expect_step, go, ready
from tests.examples import run
from tests.exporting import (
    LABELS,
    compiled,
    hostile_graph,
    hostile_show,
    rendered,
    step_of,
    text_of,
    unlikeness,
)


@pytest.fixture
def page(new_page):
    return new_page(reduced_motion="reduce")


@pytest.fixture
def from_disk(new_page, tmp_path):
    """Opens text as a file with no network, and checks that it asks for nothing else."""
    asked = []

    def from_disk(text, name="file.html"):
        (tmp_path / name).write_bytes(text.encode())
        page = new_page(offline=True, reduced_motion="reduce")
        page.goto((tmp_path / name).as_uri(), wait_until="commit")
        page.on("request", lambda request: asked.append(request.url))
        page.wait_for_load_state()
        return page

    yield from_disk
    assert all(url.startswith(("blob:", "data:")) for url in asked)


def saved(page, name):
    if not page.get_by_role("dialog").count():
        page.keyboard.press("d")
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("dialog").get_by_role("button", name=name).click()
    return download.value


def text_saved(page, name):
    return saved(page, name).path().read_text(encoding="utf-8")


def screen(page):
    """The stage alone, on whole pixels."""
    page.evaluate("""() => {
        const { svg } = player.stage;
        document.body.append(svg);
        svg.style.cssText = "position: fixed; z-index: 99; inset: 0; width: 800px; height: 520px";
        player.stage.settle();
    }""")
    return Image.open(io.BytesIO(page.locator("#stage").screenshot()))


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("ring-gains-an-arc", ["potential", "rings", "differences"]),
        ("five-humps", ["humps", "forward", "last"]),
    ],
)
def test_a_figure_looks_like_the_screen(from_disk, tmp_path, name, kinds):
    shown = run(name)
    figures = Figures(shown)
    page = ready(from_disk(export(shown, "html")))
    before = None
    for kind in kinds:
        step = step_of(shown, kind)
        page.evaluate("(step) => player.go(step)", step)
        seen = screen(page)
        svg = from_disk(figures.draw("svg", step, seen.size), "figure.svg").locator("svg").first
        assert unlikeness(seen, Image.open(io.BytesIO(svg.screenshot())), blur=1) < 0.01
        pdf = compiled(figures.draw("tex", step, seen.size), tmp_path)
        # TeX has other letters.
        assert unlikeness(seen, rendered(pdf, seen.width), blur=2) < 0.1
        assert before is None or unlikeness(seen, before, blur=2) > 0.2
        before = seen


def test_the_command_draws_every_key_step_as_the_page_does(page):
    """To the last digit, so a style that the two work out differently shows here."""
    for name in "five-humps", "reversal-loses-an-arc", "not-planar":
        shown = run(name)
        page.goto(f"/examples/{name}")
        ready(page).evaluate("(json) => player.load(JSON.parse(json))", json.dumps(shown))
        figures = Figures(shown)
        for step in key_steps(shown["trace"]):
            svg, size = page.evaluate(
                """async (step) => {
                    const { stagePicture } = await import("/static/js/features/share/export.js");
                    const { toSvg } = await import("/static/js/features/share/svg.js");
                    player.go(step);
                    const picture = await stagePicture(player, {});
                    return [toSvg(picture), [player.stage.view.width, player.stage.view.height]];
                }""",
                step,
            )
            assert drawing(figures.draw("svg", step, size)) == drawing(svg), (name, step)


def drawing(svg):
    return [(it.attrib, it.text) for it in ElementTree.fromstring(svg).find("*[@class='drawing']")]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_page_exports_the_very_view(new_page, tmp_path, axe, theme):
    page = new_page(color_scheme=theme, reduced_motion="reduce")
    page.goto("/examples/five-humps")
    step = go(ready(page), "ceiling")
    page.evaluate("""() => {
        player.go(player.step, 2);
        player.select({ graph: "prepared", kind: "arc", index: 3 });
        player.stage.zoom(1.5);
    }""")
    seen = screen(page)
    shown = ElementTree.fromstring(text_saved(page, "SVG")).find("*[@class='drawing']")
    left, top, width, height = map(int, shown.get("viewBox").split())
    seen = seen.crop((left, top, left + width, top + height))
    png = saved(page, "PNG")
    assert png.suggested_filename.endswith(f"-step-{step}-move-2.png")
    assert max(Image.open(png.path()).size) == 2400
    assert unlikeness(seen, Image.open(png.path()), blur=2) < 0.02
    pdf = compiled(text_saved(page, "TikZ"), tmp_path)
    assert unlikeness(seen, rendered(pdf, seen.width), blur=2) < 0.1
    assert "lowest floor" in text_saved(page, "SVG")
    page.get_by_label("With its legend").uncheck()
    assert "lowest floor" not in text_saved(page, "SVG")
    axe(page)


def test_the_offline_file_is_the_whole_player(page, from_disk, axe):
    page.goto("/examples/flipped")
    tabs = ready(page).get_by_role("tab").all_inner_texts()
    title = page.locator("h1").inner_text()
    offline = ready(from_disk(text_saved(page, "Offline player")))
    expect(offline.locator("h1")).to_have_text(title)
    assert offline.get_by_role("tab").all_inner_texts() == tabs
    for key, step in ("ArrowRight", 4), ("End", len(run("flipped")["trace"]["steps"]) - 1):
        offline.keyboard.press(key)
        expect_step(offline, step)
    expect(offline.get_by_role("button", name="Share")).to_have_count(0)
    go(offline, "floor")
    expect(offline.locator(".narration cite")).to_contain_text("of the paper")
    expect(offline.locator(".narration a")).to_have_count(0)
    assert Image.open(saved(offline, "PNG").path()).format == "PNG"
    assert drawing(text_saved(offline, "SVG"))
    assert json.loads(text_saved(offline, "Trace")) == json.loads(export(run("flipped"), "json"))
    expect(offline.get_by_role("button", name="Handout")).to_have_count(0)
    axe(offline)


def test_a_huge_capacity_keeps_its_digits_from_the_offline_file(from_disk):
    shown = player_data(read_graph(b"digraph { s -> t [capacity=9007199254740993] }"))
    trace = json.loads(text_saved(ready(from_disk(export(shown, "html"))), "Trace"))
    assert trace["input"]["edges"][0]["capacity"] == trace["max_flow"] == 2**53 + 1


def test_the_offline_file_opens_at_its_step_and_runs_no_other_script(from_disk, watch):
    html = export(run("flipped"), "html", 7)
    page = ready(from_disk(html.replace("<main", "<script>self.ran = true</script><main", 1)))
    expect_step(page, 7)
    assert page.evaluate("self.ran") is None
    assert "Content Security Policy" in watch.faults.pop()


def test_labels_stay_text_in_the_offline_file_and_the_handout(from_disk):
    shown = hostile_show()
    player = ready(from_disk(export(shown, "html", title=LABELS[0])))
    assert player.evaluate("player.data.input.nodes.slice(2).map((it) => it.label)") == LABELS
    for page in player, from_disk(export(shown, "handout", title=LABELS[0]), "handout.html"):
        expect(page.locator("h1")).to_have_text(LABELS[0])
        expect(page.locator("#stage, figure svg").first).to_contain_text(LABELS[3])
        expect(page.locator(".narration, figcaption").first).to_contain_text(LABELS[1])
        expect(page.locator("#x, img")).to_have_count(0)


def test_labels_stay_text_in_what_the_page_saves(page, client, tmp_path):
    page.goto(post(client, "/api/v1/shares", hostile_graph()).json()["url"])
    ready(page).evaluate("""document.querySelector("h1").textContent = '../<b>"\\u202eé.exe'""")
    svg = saved(page, "SVG")
    assert re.fullmatch(r"[\w-]+\.svg", svg.suggested_filename)
    assert LABELS[0] in [text for _, text in drawing(svg.path().read_text(encoding="utf-8"))]
    assert LABELS[4] in text_of(compiled(text_saved(page, "TikZ"), tmp_path))
    assert Image.open(saved(page, "PNG").path()).format == "PNG"


def test_the_handout_prints_each_key_step_with_its_narration(page, from_disk, tmp_path, axe):
    page.goto("/examples/five-humps")
    handout = from_disk(text_saved(ready(page), "Handout"))
    trace = run("five-humps")["trace"]
    numbers = key_steps(trace)
    sentences = [trace["steps"][number]["text"] for number in numbers]
    expect(handout.locator("figure:has(svg) .sentence")).to_have_text(sentences)
    axe(handout)
    handout.pdf(path=tmp_path / "handout.pdf", format="A4")
    printed = text_of(tmp_path / "handout.pdf")
    assert printed.count("\f") <= len(numbers) / 3 + 2


def test_slides_fetch_the_unrolled_figures_that_the_page_lacks(page):
    page.goto("/examples/five-humps")
    ready(page).evaluate("player.data.unrolled = []")
    page.keyboard.press("d")
    page.get_by_role("combobox", name="Steps").select_option("1")
    expect(page.get_by_role("checkbox", name="Unrolled view")).to_be_disabled()
    page.get_by_role("combobox", name="Steps").select_option("key")
    page.get_by_role("checkbox", name="Unrolled view").check()
    slides = text_saved(page, "Save slides")
    assert "F* again" in slides
    assert slides.count("<desc>") == len(key_steps(run("five-humps")["trace"]))


def test_the_offline_file_makes_the_slides_that_the_command_does(from_disk, tmp_path, axe):
    shown = run("five-humps")
    page = ready(from_disk(export(shown, "html", title=LABELS[0])))
    step = go(page, "open_strip")
    page.keyboard.press("d")
    page.get_by_label("With the unrolled view").check()
    assert "F* again" in text_saved(page, "SVG")
    page.get_by_role("combobox", name="Steps").select_option("range")
    page.get_by_label("To step").fill("999")
    page.get_by_role("button", name="Save slides").click()
    expect(page.get_by_role("dialog")).to_contain_text("There is no step 999")
    page.get_by_label("To step").fill(str(step + 2))
    page.get_by_role("checkbox", name="Unrolled view", exact=True).check()
    page.get_by_label("No background").check()
    axe(page)

    def deck(kind):
        page.get_by_role("combobox", name="Format").select_option(kind)
        return saved(page, "Save slides").path().read_bytes()

    def files(archive):
        archive = ZipFile(io.BytesIO(archive))
        return {name: archive.read(name) for name in archive.namelist()}

    figures = Figures(shown, Look(unrolled=True, transparent=True))
    steps = {"first": step, "last": step + 2}
    assert deck("tex") == figures.deck("tex", steps, LABELS[0])
    assert files(deck("svg")) == files(figures.deck("zip", steps, ""))
    images = [Image.open(io.BytesIO(png)) for png in files(deck("png")).values()]
    assert [(it.size, it.getpixel((0, 0))[3]) for it in images] == [((2400, 1350), 0)] * 3

    printable = from_disk(deck("html").decode(), "slides.html")
    expect(printable.locator("h1")).to_have_text(LABELS[0])
    printable.pdf(path=tmp_path / "slides.pdf", prefer_css_page_size=True)
    pages = text_of(tmp_path / "slides.pdf").split("\f")[:-1]
    assert [re.findall(r"Step (\d+)", it) for it in pages] == [[str(step + i)] for i in range(3)]
    assert rendered(tmp_path / "slides.pdf", 320).size == (320, 180)
