"""Curves, and what looks like touching, in the browser. tests/static has the geometry."""

import math

import pytest
from playwright.sync_api import expect

from tests.e2e.editor.editor_page import PHONE, EditorPage

TWO_WAYS = "s -> A1 -> A2 -> t\nA2 -> A1\n"


def bow(start, end, height):
    """Points of the screen along half a wave, from left to right."""
    (x0, y0), (x1, y1) = start, end
    shares = [i / 12 for i in range(13)]
    return [
        [x0 + t * (x1 - x0), y0 + t * (y1 - y0) - height * math.sin(math.pi * t)] for t in shares
    ]


@pytest.mark.parametrize("touch", [False, True], ids=["mouse", "touch"])
def test_an_arc_is_drawn_and_bent_by_pointer(new_page, axe, touch):
    page = new_page(**PHONE if touch else {})
    editor = EditorPage(page, touch=touch)
    for x in 0.15, 0.5, 0.85:
        editor.press((x, 0.85))
    editor.drag("a", "c")
    editor.says("#fault", "1 crossing")
    editor.button("Undo")
    editor.trace(bow(editor.at("a"), editor.at("c"), 110))
    expect(page.locator("#fault")).to_be_empty()
    drawn, handles = editor.graph(), editor.handles()
    assert 1 <= len(handles) <= 4

    x, y = handles[0]
    editor.trace([[x, y], [x, y - 20], [x, y - 40]])
    assert editor.handles()[0] == pytest.approx([x, y - 40], abs=1.5)
    axe(page)
    editor.button("Remove bend")
    assert len(editor.handles()) == len(handles) - 1
    editor.button("Undo")
    editor.button("Undo")
    assert editor.graph() == drawn

    # A drag on the selected arc makes a bend, here out of a straight arc.
    editor.drag("a", "b")
    assert not editor.handles()
    x, y = editor.at("a", "b")
    editor.trace([[x, y], [x, y + 15], [x, y + 30]])
    assert editor.handles() == [pytest.approx([x, y + 30], abs=1.5)]
    editor.button("Add bend")
    assert len(editor.handles()) == 2
    if not touch:
        page.mouse.dblclick(x, y + 30)
        assert len(editor.handles()) == 1
    editor.button("Straighten")
    assert "points" not in editor.graph()["edges"][1]
    editor.button("Bend")
    assert editor.handles() == [pytest.approx([x, y], abs=1.5)]


def test_a_typed_graph_is_laid_out_until_it_is_placed_and_then_bent_by_keyboard(page):
    editor = EditorPage(page).open(TWO_WAYS, "two-ways.txt")
    before = editor.graph()
    editor.list.fill(TWO_WAYS + "A1 -> t : 5")
    editor.says("#said", "A1 → t")
    page.wait_for_function("() => !editing.editor.pendingEdit")
    assert editor.graph()["nodes"] != before["nodes"]
    expect(page.locator("#fault")).to_be_empty()
    editor.button("Undo")
    assert editor.graph() == before

    x, y = editor.at("A2")
    editor.trace([[x, y], [x, y - 20], [x, y - 6]])
    placed = editor.graph()["nodes"]
    editor.list.fill(TWO_WAYS + "A1 -> t : 5")
    editor.says("#fault", "Something touches A2")
    assert editor.graph()["nodes"] == placed
    assert page.get_attribute("#stage .crossings", "d").count("M") == 1

    page.focus("#stage")
    editor.keys("b")
    ((x, y),) = editor.handles()
    editor.keys(*["ArrowDown"] * 5)
    assert editor.handles() == [pytest.approx([x, y + 60], abs=0.1)]
    expect(page.locator("#fault")).to_be_empty()
    editor.keys("b", "[", "Delete")
    assert len(editor.handles()) == 1 and editor.handles()[0][0] > x
    editor.keys("Control+z", "Control+z")
    sent = editor.graph()["edges"][4]["points"]
    editor.play()
    assert page.evaluate("player.data.input.edges[4].points") == sent
