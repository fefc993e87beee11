import json

import pytest
from playwright.sync_api import expect

from tests.e2e.editor.editor_page import DIAMOND, PHONE, EditorPage
from tests.networks import named_cases

DIAMOND_LINES = ["s -> a", "a -> b", "b -> c", "c -> s", "b -> t"]
LENS = {
    "directed": True,
    "nodes": [
        {"id": "s", "x": 0, "y": 0},
        {"id": 17, "label": "Mill", "x": 2, "y": 0},
        {"id": "t", "x": 4, "y": 0},
    ],
    "edges": [
        {"source": "s", "target": 17, "capacity": 2, "points": [[1, 1]], "label": "high road"},
        {"source": "s", "target": 17, "capacity": 3, "points": [[1, -1]]},
        {"source": 17, "target": "t"},
    ],
}


@pytest.mark.parametrize("touch", [False, True], ids=["mouse", "touch"])
def test_every_edit_by_pointer(new_page, touch):
    editor = EditorPage(new_page(**PHONE if touch else {}), touch=touch)
    editor.press((0.2, 0.1))
    editor.press((0.8, 0.1))
    editor.lists("a", "b")
    editor.drag("a", "b")
    editor.drag("b", (0.8, 0.8))
    editor.press("c")
    editor.press("a")
    editor.lists("a -> b", "b -> c", "c -> a")

    editor.button("Move")
    still = editor.at("a")
    editor.drag("c", (0.5, 0.6))
    assert editor.at("c") == pytest.approx(editor.at((0.5, 0.6)), abs=2)
    editor.enter("#name", "a")
    editor.says("#complaint", "Another vertex is called “a”")
    editor.enter("#name", "far end")
    editor.button("Is the sink")
    editor.press("a")
    editor.button("Is the source")
    assert editor.terminals() == ["a", "far end"]
    editor.says("#verdicts", "2 useful1 useless")

    editor.press("far end", "a")
    editor.says("#reason", "returns to the source")
    editor.button("Reverse")
    editor.enter("#capacity", "-1")
    editor.says("#complaint", "not a capacity")
    editor.enter("#capacity", "2.5")
    editor.lists("a -> b", 'b -> "far end"', 'a -> "far end" : 2.5')
    editor.says("#verdicts", "3 useful0 uselessmaximum flow 3.5")
    assert editor.at("a") == still

    editor.press("a", "b")
    editor.button("Delete")
    editor.press("b")
    editor.button("Delete")
    editor.lists('a -> "far end" : 2.5')
    editor.button("Undo")
    editor.button("Undo")
    editor.button("Redo")
    editor.lists('b -> "far end"', 'a -> "far end" : 2.5')
    editor.press("b")
    editor.button("New arc")
    editor.press("a")
    editor.lists('b -> "far end"', 'a -> "far end" : 2.5', "b -> a")


def test_every_edit_by_keyboard(page):
    editor = EditorPage(page)
    editor.keys("n", "n", "a", "n")
    editor.lists("b -> c", "a")
    editor.keys(".", "a", ".", "Enter")
    editor.lists("b -> c", "a -> b")
    editor.keys(",", "s", ",", "t")
    assert editor.terminals() == ["a", "c"]
    x, y = editor.at("c")
    editor.keys("ArrowRight", "ArrowRight", "ArrowUp")
    assert editor.at("c") == pytest.approx([x + 24, y - 12], abs=0.1)
    editor.keys("Control+z")
    assert editor.at("c") == [x, y]

    editor.keys(",", "Enter", *"end", "Enter", "j", "Enter", *"inf", "Enter")
    editor.lists("b -> end : ∞", "a -> b")
    editor.says("#verdicts", "2 useful")
    editor.keys("r")
    editor.says("#verdicts", "2 useless")
    editor.keys("Delete", ".", "Delete")
    editor.lists("b", "end")
    assert editor.terminals() == ["", "end"]
    editor.keys("Control+z", "Control+z", "Control+Shift+z")
    editor.lists("a -> b", "end")
    editor.keys(".", "a", "a")
    editor.lists("a -> b", "a -> a", "end")
    editor.keys("p")
    page.wait_for_url("**/play*")


def test_the_list_edits_the_drawing(page):
    editor = EditorPage(page).open(DIAMOND)
    before = editor.graph()["nodes"]
    # Half-typed, the text does not name t for a while, and yet t keeps its place and its role.
    editor.list.fill("s -> a\na -> b\nb -> c\nc -> s")
    editor.says("#size", "4 vertices")
    editor.list.fill('s->a->b # two arcs\n\nb -> c\nc -> s\nb -> t\na -> "new one" : 4\nalone')
    editor.says("#size", "7 vertices, 6 arcs")
    graph = editor.graph()
    assert [(n["id"], n["x"], n["y"]) for n in graph["nodes"][:5]] == [
        (n["id"], n["x"], n["y"]) for n in before
    ]
    assert graph["edges"][5] == {"source": "a", "target": "new one", "capacity": 4}
    assert editor.terminals() == ["s", "t"]
    expect(page.locator("#fault")).to_be_empty()

    editor.list.fill("s -> a\na ->\na -> b :\na -> b : many")
    editor.says("#list-errors", "Line 2: The arc has no head yet.")
    editor.says("#list-errors", "Line 3: The capacity is missing.")
    editor.says("#list-errors", "Line 4: “many” is not a capacity.")
    editor.button("Line 3")
    assert page.evaluate("getSelection().toString()") == "a -> b :"
    assert editor.graph() == graph
    editor.button("Undo")
    editor.lists(*DIAMOND_LINES[:4])
    expect(page.locator("#list-errors")).to_be_empty()


def test_a_name_changed_throughout_the_list_is_the_same_vertex(page):
    editor = EditorPage(page).open(LENS)
    before = editor.graph()
    editor.list.fill(editor.list.input_value().replace("Mill", "Weir"))
    editor.says("#stage", "Weir")
    before["nodes"][1]["label"] = "Weir"
    assert editor.graph() == before


def test_an_edit_drops_the_embedding_just_when_it_changes_the_shape(page):
    editor = EditorPage(page).open(LENS)
    before = editor.graph()

    def retype(*lines):
        editor.list.fill("\n".join(lines))
        page.focus("#stage")

    def keeps_embedding(edit, *arguments):
        page.focus("#stage")
        editor.keys("Escape")
        edit(*arguments)
        after = editor.graph()
        editor.button("Undo")
        assert after != before == editor.graph()
        kept = {"outer" in after["graph"], *("rotation" in node for node in after["nodes"])}
        assert len(kept) == 1
        return kept.pop()

    for keys in (["n"], [".", "ArrowUp"], [".", "Delete"], [".", "a", "a"], "jr", ["j", "Delete"]):
        assert not keeps_embedding(editor.keys, *keys)
    for keys in ([".", "Enter", "x", "Enter"], ["j", "Enter", "7", "Enter"], "..t"):
        assert keeps_embedding(editor.keys, *keys)
    assert keeps_embedding(retype, "s -> Mill : 5", "s -> Mill : 3", "Mill -> t")
    assert not keeps_embedding(retype, "s -> Mill : 3", "s -> Mill : 2", "Mill -> t")
    assert not keeps_embedding(retype, "Mill -> t", "s -> Mill : 2", "s -> Mill : 3")
    assert not keeps_embedding(retype, "s -> Mill : 2", "s -> Mill : 3", "t -> Mill")


def test_a_second_click_on_the_source_does_not_make_it_the_sink(page):
    editor = EditorPage(page).open("a -> b\nb -> c\nc -> a", "ring.txt")
    editor.press("a")
    editor.press("a")
    editor.says("#toasts", "a is the source. Choose another vertex as the sink.")
    assert editor.terminals() == ["a", ""]


def test_crossings_are_flagged_during_a_drag(page):
    editor = EditorPage(page).open(DIAMOND)
    editor.says("#verdicts", "3 useful")
    editor.drag("t", (0.1, 0.2), release=False)
    editor.says("#fault", "1 crossing")
    assert page.get_attribute("#stage .crossings", "d").count("M") == 1
    page.mouse.up()
    # Where a vertex stands changes no verdict, and the server's new layout is not taken.
    with page.expect_response("**/ui/read"):
        editor.says("#verdicts", "3 useful")
    assert editor.at("t") == pytest.approx(editor.at((0.1, 0.2)), abs=2)
    editor.button("Undo")
    expect(page.locator("#fault")).to_be_empty()


def test_an_edit_sends_a_drawing_with_crossings_only_once(page):
    editor = EditorPage(page).open(DIAMOND)
    with page.expect_response("**/ui/read"):
        editor.drag("t", (0.1, 0.2))
    editor.says("#verdicts", "3 useful")
    sent = []
    page.on("request", lambda request: request.method == "POST" and sent.append(request.url))
    with page.expect_response("**/api/v1/solve"):
        editor.keys("j", "r")
    page.wait_for_function("() => editing.analysis.verdicts && editing.analysis.drawing")
    editor.says("#fault", "1 crossing")
    assert [url.rsplit("/", 1)[1] for url in sent] == ["solve"]


def test_verdicts_are_those_of_the_graph_as_given(page):
    editor = EditorPage(page)
    for name in ("reversal-loses-an-arc", "ring-gains-an-arc"):
        case = named_cases()[name]
        editor.open(case, name).says("#verdicts", "useless")
        styles = page.evaluate("editing.canvas.stage.appearance.styles")
        useless = case["graph"]["useless"]
        assert styles == ["useless" if i in useless else "useful" for i in range(len(styles))]


def test_a_stale_answer_is_never_shown_and_undecided_is_said(page):
    editor = EditorPage(page).open(DIAMOND)
    editor.says("#verdicts", "2 useless")
    held = []
    page.route("**/api/v1/solve", lambda route: held.append(route))
    for _ in range(2):
        with page.expect_request("**/api/v1/solve"):
            editor.keys("k", "Delete")
        assert set(page.evaluate("editing.canvas.stage.appearance.styles")) == {"plain"}
    editor.says("#verdicts", "Deciding")

    def answer(route, verdicts):
        edges = [{"verdict": verdict, "reason": "out_of_time"} for verdict in verdicts]
        result = {"input": {"edges": edges}, "reasons": {}, "max_flow": 0, "drawing": {}}
        route.fulfill(body=json.dumps(result))

    answer(held[1], ["useless", "undecided", "undecided"])
    answer(held[0], ["useful"] * 4)
    editor.says("#verdicts", "0 useful1 useless2 undecided")
    expect(page.locator("#stage .line.s-undecided")).to_be_attached()
    page.unroute("**/api/v1/solve")
    editor.button("Search longer")
    editor.says("#verdicts", "0 useful3 useless")


def test_a_failed_request_for_verdicts_can_be_repeated(page, expect_failure):
    expect_failure("/api/v1/solve")
    page.route("**/api/v1/solve", lambda route: route.abort(), times=1)
    editor = EditorPage(page).open(DIAMOND)
    editor.says("#verdicts", "cannot be reached")
    editor.button("Try again")
    editor.says("#verdicts", "2 useless")


def test_a_draft_and_its_history_survive_a_reload(page):
    editor = EditorPage(page).open(DIAMOND)
    editor.keys("j", "Delete")
    editor.button("New")
    page.wait_for_selector("main[data-saved]")
    page.reload()
    editor.ready()
    editor.lists()
    page.go_back()
    editor.lists(*DIAMOND_LINES[1:])
    editor.button("Undo")
    editor.lists(*DIAMOND_LINES)


@pytest.mark.parametrize("options", [{}, PHONE | {"color_scheme": "dark"}], ids=["wide", "phone"])
def test_axe_finds_nothing(new_page, axe, options):
    page = new_page(**options)
    editor = EditorPage(page)
    axe(page)
    editor.open("from,to,weight\na,b,1\nb,c,2\nc,a,3", "ring.csv")
    axe(page)
    editor.keys(".", "Enter", ".", "Enter", "j")
    editor.says("#verdict", "useful")
    editor.list.fill("a ->")
    editor.says("#list-errors", "Line 1")
    axe(page)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    page.focus("#stage")
    editor.keys("?")
    axe(page)
