"""The closing chapter: both answers side by side, the summary, the downloads and the table."""

import csv
import json
from itertools import combinations

from playwright.sync_api import expect

from arcsieve.core.formats import read_graph
from arcsieve.core.formats.text.cells import defused
from tests.e2e.asking import HOSTILE, PHONE, data_of, decided, expect_verdict, hostile, offline
from tests.e2e.playing import blank, case, go, on_arc, play
from tests.networks import node_link

SECOND = ".second-viewer"
ROWS = ".arc-rows tbody tr"


def saved(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=name, exact=True).click()
    return download.value


def test_the_two_answers_share_their_camera_and_their_pointer(new_page):
    page = decided(new_page(reduced_motion="reduce"), case("reversal-loses-an-arc"))
    go(page, "answer")
    expect(page.locator(f"{SECOND} .caption")).to_have_text("The prepared network")
    gap = """() => {
        const [a, b] = ["#stage", ".second-viewer .stage"].map((stage) =>
            document.querySelector(`${stage} .terminal`).getBBox());
        return Math.max(...["x", "y", "width"].map((key) => Math.abs(a[key] - b[key]))) < 2;
    }"""
    page.wait_for_function(gap)
    page.mouse.move(*on_arc(page, 0))
    expect(page.locator(f"{SECOND} .band.s-hovered")).to_have_count(1)
    scale = page.evaluate("player.stage.view.scale")
    page.locator(f"{SECOND} .stage").hover()
    page.mouse.wheel(0, 100)
    page.wait_for_function("(scale) => player.stage.view.scale < scale", arg=scale)
    page.wait_for_function(gap)

    x, y = on_arc(page, 0)
    left, right = (page.locator(it).bounding_box()["x"] for it in ("#stage", f"{SECOND} .stage"))
    page.mouse.click(x - left + right, y)
    expect_verdict(page, "in the prepared network")
    go(page, "simplified")
    expect(page.locator(SECOND)).to_be_hidden()


def test_a_difference_shows_its_cause_and_both_explanations(page, axe):
    decided(page, hostile("ring-gains-an-arc"))
    go(page, "flow")
    page.get_by_role("button", name="Summary and downloads").click()
    flow = page.evaluate("player.data.max_flow")
    expect(page.get_by_role("row", name="Maximum flow").locator("td")).to_have_text([f"{flow}"] * 2)
    first = page.locator(".differences button").first
    expect(first).to_contain_text(HOSTILE[:23])
    expect(first).to_contain_text("became a ring")
    first.click()
    expect_verdict(page, "is useless in your graph")
    expect(page.locator(".legend.of-overlay")).to_contain_text("cause: a ring")
    expect(page.locator(f"{SECOND} .legend")).to_contain_text("a simple path through it")
    expect(page.locator("img")).to_have_count(0)
    axe(page)


def test_the_simplified_network_reads_back_from_five_formats(page):
    graph = hostile("up-cross")
    play(page, graph).get_by_role("tab", name="Answer").click()
    useless = graph["graph"]["useless"]
    kept = [edge for i, edge in enumerate(graph["edges"]) if i not in useless]
    wanted = [(HOSTILE + str(edge["source"]), HOSTILE + str(edge["target"])) for edge in kept]
    assert useless
    for name in "JSON", "DOT", "GraphML", "DIMACS", "CSV":
        download = saved(page, name)
        back = read_graph(download.path().read_bytes(), download.suggested_filename)
        labels = [vertex.label for vertex in back.vertices]
        assert [(labels[edge.tail], labels[edge.head]) for edge in back.edges] == wanted
        assert labels[back.sink] == HOSTILE + str(graph["graph"]["sink"])


def test_the_table_sorts_points_both_ways_and_downloads(new_page, client, axe):
    graph = hostile("up-cross")
    for i, edge in enumerate(graph["edges"]):
        edge["capacity"] = [9, 10, None, 0.5][i % 4]
    page = offline(new_page(reduced_motion="reduce"), client, data_of(graph))
    page.get_by_role("tab", name="Arcs").click()
    for first in "0.5", "∞":
        page.get_by_role("button", name="Cap.").click()
        expect(page.locator(ROWS).first.locator("td").nth(2)).to_have_text(first)
    page.locator(ROWS).first.hover()
    expect(page.locator("#stage .band.s-hovered")).to_have_count(1)
    page.mouse.click(*on_arc(page, 3))
    expect(page.locator("#arc-row-3")).to_have_attribute("aria-selected", "true")
    page.get_by_role("grid").focus()
    for key in "Home", "ArrowDown", "Enter":
        page.keyboard.press(key)
    assert page.evaluate("[player.selection.index, player.step]") == [6, 0]
    axe(page)

    with saved(page, "Download as CSV").path().open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    edge = page.evaluate("player.data.input.edges[2]")
    assert len(rows) == len(graph["edges"])
    assert rows[0]["source"] == f"'{HOSTILE}{edge['source']}"
    assert [rows[0][key] for key in ("capacity", "reason")] == ["inf", edge["reason"]]
    page.get_by_role("tab", name="Answer").click()
    assert read_graph(saved(page, "JSON").path().read_bytes()).edges


def test_big_numbers_keep_every_digit(new_page, client):
    big, label = 2**53 + 1, ":12345678901234567890,"
    graph = node_link({"s": (0, 0), "t": (1e17, 0)}, [("s", "t")] * 3)
    graph["nodes"][0]["label"] = label
    for edge, capacity in zip(graph["edges"], [big + 2, big, big - 2], strict=True):
        edge["capacity"] = capacity
    page = offline(new_page(reduced_motion="reduce"), client, data_of(graph))
    page.get_by_role("tab", name="Answer").click()
    flow = page.get_by_role("row", name="Maximum flow").locator("td")
    expect(flow).to_have_text([f"{3 * big:,}"] * 2)
    simplified = json.loads(saved(page, "JSON").path().read_bytes())
    assert [edge["capacity"] for edge in simplified["edges"]] == [big + 2, big, big - 2]
    assert simplified["nodes"][0]["label"] == label
    page.get_by_role("tab", name="Arcs").click()
    page.get_by_role("button", name="Cap.").click()
    expect(page.locator(f"{ROWS} td:nth-child(3)")).to_have_text([str(big + k) for k in (-2, 0, 2)])


def test_formulas_are_defused_as_in_the_formats(page):
    texts = [
        "a",
        "",
        "=1",
        "-2",
        "'+x",
        "'a",
        "\uff20",
        " =1",
        "a\n",
        "\t@",
        "'\"",
        'a" ,b',
        "\x85=",
    ]
    blank(page)
    script = "async (all) => all.map((await import('/static/js/features/closing/csv.js')).defused)"
    assert page.evaluate(script, texts) == [defused(text) for text in texts]


def test_fifty_thousand_rows_keep_only_a_screenful(page):
    play(page, case("up-cross")).get_by_role("tab", name="Arcs").click()
    page.evaluate(
        """() => {
            const data = structuredClone(player.data);
            const { ends, curves } = data.geometry.given;
            for (let i = ends.length; i < 50000; i++) {
                data.input.edges.push({ ...data.input.edges[0], capacity: i });
                ends.push(ends[0]);
                curves.push([9e6, 9e6, 9e6 + 50, 9e6]);
            }
            player.load(data);
        }"""
    )
    page.get_by_role("button", name="Cap.").click()
    page.locator(".arc-rows").evaluate("(it) => (it.scrollTop = it.scrollHeight)")
    expect(page.locator("#arc-row-49999")).to_be_in_viewport()
    assert page.locator(ROWS).count() < 40


def test_on_a_phone_a_graph_that_is_not_planar_has_one_answer(new_page, axe):
    places = {"s": (0, 0), "a": (2, 0), "b": (3, 2), "c": (1, 3), "t": (-1, 2)}
    page = play(new_page(**PHONE), node_link(places, list(combinations(places, 2))))
    go(page, "answer")
    expect(page.locator(SECOND)).to_be_hidden()
    page.get_by_role("button", name="Table of arcs").tap()
    expect(page.locator(ROWS).first).to_contain_text("not planar")
    page.locator(ROWS).first.tap()
    expect_verdict(page, "is useful in your graph")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    axe(page)


def test_both_answers_label_their_ends(page):
    places = {"Depot": (0, 0), "Mill": (1, 1), "Harbour": (2, 0)}
    graph = node_link(places, [("Depot", "Mill"), ("Mill", "Harbour")])
    graph["graph"] = {"source": "Depot", "sink": "Harbour"}
    go(decided(page, graph), "answer")
    for stage in ("#stage", SECOND):
        labels = page.locator(f"{stage} .label.s-terminal")
        expect(labels).to_have_count(2)
        source, sink = (labels.filter(has_text=it).bounding_box() for it in ("source", "sink"))
        assert source["x"] < sink["x"]
