import json

import pytest
from playwright.sync_api import expect

from arcsieve.core.formats import read_graph
from arcsieve.core.generate import random_network
from tests.core.formats.samples import SAMPLES
from tests.e2e.editor.editor_page import DIAMOND, K5, EditorPage, transfer
from tests.shared import public_file

REAL = {
    "d3_energy.json": "48 vertices, 68 arcs",
    "cytoscapejs_compound.json": "28 vertices, 35 arcs",
    "gv_japanese.gv": "7 vertices, 8 arcs",
    "yed_UC01.graphml": "8 vertices, 12 arcs",
    "topozoo_Abilene.gml": "11 vertices, 28 arcs",
    "celegans.gexf": "306 vertices, 4,690 arcs",
    "pajek_links.net": "4 vertices, 7 arcs",
    "boost_max_flow3.dat": "12 vertices, 43 arcs",
    "gmns_cambridge_link.csv": "39 vertices, 96 arcs",
}


def test_denver_from_the_home_page_to_the_final_verdicts(page):
    text = public_file("nx_links_denver.json").read_text()
    page.goto("/")
    page.wait_for_selector(".drop-cover", state="attached")
    transfer(page, "drop", text, "nx_links_denver.json")
    editor = EditorPage(page, visit=False)
    editor.says("#guide", "Click the source.")
    editor.press("176071282")
    editor.says("#guide", "Now click the sink.")
    editor.press("176104480")
    assert editor.terminals() == ["176071282", "176104480"]
    editor.says("#verdicts", "useless")
    expect(page.locator("#stage .label.s-terminal")).to_have_count(2)
    editor.play()

    expect(page.locator("h1")).to_have_text("nx_links_denver.json")
    given = page.evaluate("player.data.input")
    assert (given["graph"]["source"], given["graph"]["sink"]) == (176071282, 176104480)
    assert given["graph"]["geographic"]
    places = [(node["id"], node["x"], node["y"]) for node in given["nodes"]]
    assert places == [(node["id"], node["x"], node["y"]) for node in json.loads(text)["nodes"]]
    editor.says("main", "'length'")
    page.keyboard.press("End")
    last = page.evaluate("player.steps.length - 1")
    expect(page.locator("#stage")).to_have_attribute("data-step", str(last))
    page.evaluate("player.go(player.steps.findIndex((step) => step.kind === 'answer'))")
    for verdict in ("useful", "useless"):
        expect(page.locator(f"#stage .line.s-{verdict}").first).to_be_attached()


def test_every_format_opens(page):
    editor = EditorPage(page)
    for name, text in SAMPLES.items():
        editor.open(text, name).lists("s -> Mühle : 2", "Mühle -> t : 1.5", "s -> t : 3")
        assert editor.terminals() == ["s", "t"]


def test_a_real_file_of_every_format_opens(page):
    editor = EditorPage(page)
    for name, size in REAL.items():
        editor.open(public_file(name).read_bytes(), name).says("#size", size)


def test_drop_and_paste_and_the_file_chooser(page):
    editor = EditorPage(page)
    transfer(page, "dragenter", "", "a.txt")
    expect(page.locator(".drop-cover")).to_be_visible()
    transfer(page, "drop", "a -> b", "a.txt")
    editor.lists("a -> b")
    expect(page.locator(".drop-cover")).to_be_hidden()
    transfer(page, "paste", "digraph { c -> d }")
    editor.lists("c -> d")
    editor.button("Paste")
    page.fill("dialog textarea", "e,f\nf,g")
    page.click("dialog .primary")
    editor.lists("e -> f", "f -> g")
    with page.expect_file_chooser() as chooser:
        editor.button("Open")
    utf16 = "ä -> ö\n".encode("utf-16")
    chooser.value.set_files({"name": "b.txt", "mimeType": "text/plain", "buffer": utf16})
    editor.lists("ä -> ö")


def test_terminals_by_name_and_the_reduction_reach_the_player(page):
    editor = EditorPage(page).open("Ann -> Bo\nBo -> Cy\nCy -> Ann", "ring.txt")
    editor.enter("#source", "nobody")
    editor.says("#terminal-complaint", "No vertex is called “nobody”")
    expect(page.locator("#source")).to_have_value("nobody")
    editor.enter("#source", "bo")
    expect(page.locator("#sink")).to_be_focused()
    editor.enter("#sink", "Ann")
    expect(page.locator("#play")).to_be_focused()
    page.get_by_text("How the graph is prepared").click()
    page.select_option("#reduction", "paper")
    editor.play()
    about = page.evaluate("player.data.input.graph")
    assert (about["source"], about["sink"]) == ("Bo", "Ann")
    assert page.evaluate("player.data.reduction") == "paper"
    editor.says("main", "no coordinates")


def test_bad_input_keeps_the_text_and_the_graph(page, expect_failure, axe):
    expect_failure("/ui/read")
    editor = EditorPage(page).open("a -> b", "good.txt")
    editor.upload("digraph {\n a -> ;\n}", "bad.gv")
    editor.says("#refusal", "bad.gv was not opened. Line 2")
    transfer(page, "paste", '{"nodes": [')
    editor.says("dialog [role=alert]", "JSON")
    expect(page.locator("dialog textarea")).to_have_value('{"nodes": [')
    axe(page)
    editor.lists("a -> b")


def test_a_weight_is_a_capacity_only_when_chosen(page, expect_failure):
    expect_failure("/ui/read")
    editor = EditorPage(page).open("from,to,weight,lanes\ns,a,7,2\na,t,5,3\n", "roads.csv")
    editor.lists("s -> a", "a -> t")
    editor.drag("a", (0.5, 0.2))
    places = editor.graph()["nodes"]
    editor.button("Use weight as the capacity")
    editor.lists("s -> a : 7", "a -> t : 5")
    expect(page.locator("#notes")).not_to_contain_text("not taken as a capacity")
    editor.enter("#attribute", "width")
    editor.says("#attribute-complaint", "width")
    editor.enter("#attribute", "lanes")
    editor.says("#verdicts", "maximum flow 2")
    assert editor.graph()["nodes"] == places


def test_a_graph_that_is_not_planar_can_be_mended(page, axe):
    editor = EditorPage(page).open(K5, "k5.txt")
    editor.says("#fault", "Not planar")
    editor.says("#guide", "K5")
    expect(page.locator("#stage .badge.s-obstruction")).to_be_attached()
    axe(page)
    editor.keys("j", "Delete")
    editor.says("#fault", "crossing")
    editor.button("Untangle")
    expect(page.locator("#fault")).to_be_empty()
    assert page.locator("#stage .s-obstruction").count() == 0
    editor.play()
    assert page.evaluate("player.data.prepared !== null")
    expect(page.locator("main")).not_to_contain_text("not planar")


def test_an_obstruction_lost_in_a_large_graph_can_be_seen_close_up(new_page):
    page = new_page(reduced_motion="reduce")
    tail = "".join(f"{i} -> {i + 1}\n" for i in range(40))
    editor = EditorPage(page).open(K5 + tail + "e -> a\na -> 0", "k.txt")
    scale = page.evaluate("editing.canvas.stage.view.scale")
    editor.button("Show it")
    page.wait_for_function("(old) => editing.canvas.stage.view.scale > 3 * old", arg=scale)
    editor.button("Choose the source")
    editor.press("e")
    assert editor.terminals() == ["e", "40"]
    editor.says("#verdicts", "useless")


def test_notes_go_when_they_stop_being_true(page):
    editor = EditorPage(page).open("x -> y\ny -> z", "line.txt")
    editor.says("#notes", "'z' is taken as the sink")
    editor.enter("#sink", "y")
    expect(page.locator("#notes .notice")).to_have_text(
        [
            "'x' is taken as the source, since no other vertex has only out-arcs.",
            "This drawing began as a computed layout.",
        ]
    )


def test_a_sink_inside_can_be_redrawn_outside(page):
    nodes = [*DIAMOND["nodes"][:4], {"id": "t", "x": 2, "y": 2}]
    edges = [{"source": u, "target": v} for u, v in ["sa", "ab", "sc", "cb", "bt"]]
    editor = EditorPage(page).open(DIAMOND | {"nodes": nodes, "edges": edges})
    with page.expect_response("**/ui/read"):
        editor.button("Redraw with it outside")
    expect(page.locator("#fault")).to_be_empty()
    editor.play()
    assert page.evaluate("player.data.drawing.sink_inside") is False


def test_nothing_is_lost_on_the_way_through(page, client):
    big = 2**60 + 1
    graph = {
        "directed": True,
        "graph": {"source": 1, "sink": "1", "geographic": True},
        "nodes": [
            {"id": 1, "label": '<b>x</b> -> "y"\nz', "x": 8.1, "y": 50.1, "rotation": [1, 0]},
            {"id": big, "label": "twin", "x": 8.2, "y": 50.2, "rotation": [0, 1, 2]},
            {"id": "1", "label": "twin", "x": 8.3, "y": 50.1, "rotation": [2]},
        ],
        "edges": [
            {"source": 1, "target": big, "capacity": big},
            {"source": 1, "target": big, "capacity": None},
            {"source": big, "target": "1", "capacity": 0.1, "label": "A5", "points": [[8.3, 50.2]]},
        ],
    }
    editor = EditorPage(page).open(graph)
    before = editor.graph()
    # Through the edge list and back, and through the browser's storage.
    text = editor.list.input_value()
    editor.list.fill(text.replace(": 0.1", ": 0.25"))
    editor.says("#verdicts", "maximum flow 0.25")
    page.wait_for_selector("main[data-saved]")
    page.reload()
    editor.ready()
    editor.says("#verdicts", "maximum flow 0.25")
    after = json.loads(editor.download().path().read_text())
    assert after["graph"] == before["graph"] and after["graph"]["geographic"]
    assert after["nodes"] == before["nodes"]
    assert [node["rotation"] for node in after["nodes"]] == [[1, 0], [0, 1, 2], [2]]
    assert [node["id"] for node in after["nodes"]] == [1, str(big), "1"]
    assert after["nodes"][0]["label"] == graph["nodes"][0]["label"]
    assert [edge["capacity"] for edge in after["edges"]] == [big, None, 0.25]
    assert (after["edges"][2]["label"], after["edges"][2]["points"]) == ("A5", [[8.3, 50.2]])

    # To a link, and from there back into an empty editor.
    shared = client.post("/api/v1/shares", files={"file": json.dumps(after).encode()})
    editor.button("New")
    page.wait_for_selector("main[data-saved]")
    page.goto(f"/s/{shared.json()['id']}")
    page.wait_for_function("() => globalThis.player")
    page.keyboard.press("e")
    editor.ready()
    assert json.loads(editor.download().path().read_text()) == after


def test_downloads_read_back_whole_or_sieved(page):
    editor = EditorPage(page).open(DIAMOND, "my graph.json")
    editor.says("#verdicts", "2 useless")
    cases = [("json", False), *((it, True) for it in ("json", "dot", "graphml", "dimacs", "csv"))]
    for format, sieved in cases:
        download = editor.download(format, sieved=sieved)
        graph = read_graph(download.path().read_bytes())
        arcs = [graph.vertices[e.tail].label + graph.vertices[e.head].label for e in graph.edges]
        assert arcs == (["sa", "ab", "bt"] if sieved else ["sa", "ab", "bc", "cs", "bt"])
    assert download.suggested_filename == "my-graph-sieved.csv"


@pytest.mark.parametrize(("feature", "inside"), [("outside", 0), ("nested", 2)])
def test_a_random_network_has_its_feature(page, feature, inside):
    # The seed is fixed, since nesting means two inside cases or more.
    page.add_init_script("Math.random = () => 0.5")
    editor = EditorPage(page)
    editor.button("Make a random one")
    page.select_option("dialog select", feature)
    page.fill("dialog input", "30")
    editor.button("Make one")
    editor.says("#size", "30 vertices")
    editor.play()
    assert (
        page.evaluate("player.data.trace.events.filter((e) => e.case === 'inside').length")
        == inside
    )


def test_a_seed_gives_the_same_small_inside_case_as_the_command(page):
    editor = EditorPage(page)
    editor.button("Make a random one")
    page.get_by_label("Vertices", exact=True).fill("10")
    page.get_by_label("Seed").fill("0")
    editor.button("Make one")
    editor.says("#size", "10 vertices")
    editor.play()
    graph = random_network(10, "inside", 0)
    arcs = [[graph.vertices[end].label for end in (it.tail, it.head)] for it in graph.edges]
    assert page.evaluate("player.data.input.edges.map((e) => [e.source, e.target])") == arcs
    assert page.evaluate("player.data.trace.events.some((e) => e.case === 'inside')")


def test_the_players_copy_does_not_destroy_the_draft(page, client):
    editor = EditorPage(page).open("mine -> yours", "draft.txt")
    page.wait_for_selector("main[data-saved]")
    page.goto(f"/examples/{client.get('/api/v1/examples').json()[0]['name']}")
    page.wait_for_function("() => globalThis.player")
    arcs = page.evaluate("player.data.input.edges.length")
    page.keyboard.press("e")
    editor.ready()
    editor.says("#size", f"{arcs} arcs")
    page.wait_for_selector("main[data-saved]")
    page.reload()
    editor.ready()
    editor.says("#size", f"{arcs} arcs")
    editor.button("My graphs")
    page.get_by_role("link", name="draft.txt").click()
    editor.lists("mine -> yours")


def test_a_very_long_edge_list_waits_until_it_is_asked_for(page):
    editor = EditorPage(page)
    nodes = [{"id": f"v{i}", "x": i, "y": i % 2} for i in range(5002)]
    edges = [{"source": f"v{i}", "target": f"v{i + 1}"} for i in range(5001)]
    editor.open(json.dumps({"directed": True, "nodes": nodes, "edges": edges}))
    listing = page.locator("#edge-list")
    expect(listing).to_be_hidden()
    editor.button("Show the list")
    expect(listing).to_have_value("".join(f"v{i} -> v{i + 1}\n" for i in range(5001)))
    editor.open("s -> t", "small.txt")
    editor.lists("s -> t")
    expect(page.get_by_text("Show the list")).to_be_hidden()
