"""Crossings in the editor: rerouting, junctions, and keeping a part."""

import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.e2e.editor.editor_page import EditorPage
from tests.shared import public_file


def drawn(places, arcs, **about):
    nodes = [{"id": name, "x": x, "y": y} for name, (x, y) in places.items()]
    edges = [{"source": u, "target": v, "capacity": 2} for u, v in arcs]
    return {"directed": True, "graph": about, "nodes": nodes, "edges": edges}


def town():
    """Five by five blocks of two-way streets, and a one-way flyover that crosses five of them."""
    grid = nx.grid_2d_graph(6, 6).to_directed()
    places = {f"{x}{y}": (12 + x / 1000, 48 + y / 1500) for x, y in grid}
    arcs = [(f"{x}{y}", f"{u}{v}") for (x, y), (u, v) in grid.edges]
    return drawn(places, [*arcs, ("11", "45")], geographic=True, source="00", sink="55")


def places_in(graph):
    return [(node["x"], node["y"]) for node in graph["nodes"]]


def step_through_strips(editor):
    """Four actions lead to the first strip: Run, Contents, a chapter, and the step."""
    page = editor.page
    editor.play()
    step, chapter = page.evaluate("""() => {
      const step = player.steps.findIndex(({ kind }) => kind === "strip");
      return [step, player.steps[step].chapter];
    }""")
    page.get_by_role("tab", name="Contents").click()
    page.locator(".contents > ol > li > button").nth(chapter).click()
    page.locator(f".contents ol ol button:has(.number:text-is('{step}'))").click()
    expect(page.locator("#stage")).to_have_attribute("data-step", str(step))
    page.keyboard.press("ArrowRight")
    assert page.evaluate("player.step") > step


@pytest.mark.parametrize(
    "file", [("osmnxr_manhattan.graphml", "files"), ("anaheim.geojson", "roads")]
)
def test_from_a_real_map_to_its_strips_in_under_ten_actions(page, file):
    editor = EditorPage(page).open(public_file(*file).read_bytes(), file[0])  # 1
    editor.button("Make it planar…")  # 2
    editor.button("Turn crossings into junctions")  # 3
    editor.says("#notes", "different graph")
    editor.button("Keep only the part inside a rectangle")  # 4
    editor.drag((0.35, 0.3), (0.65, 0.7))  # 5
    editor.says("#notes", "only the part")
    step_through_strips(editor)  # 6 to 9


def test_a_town_with_a_flyover_gets_junctions_and_is_cropped_by_keys(page, axe):
    editor = EditorPage(page).open(town())
    whole = editor.graph()
    editor.play()
    page.get_by_role("button", name="Make it planar…").click()
    editor.says("dialog", "different graph")
    axe(page)
    editor.button("Turn crossings into junctions")
    editor.says("#notes", "5 junctions were added")
    joined = editor.graph()
    assert len(joined["edges"]) == len(whole["edges"]) + 3 * 5
    assert {edge["capacity"] for edge in joined["edges"]} == {2}

    editor.button("Keep only the part inside a rectangle")
    editor.keys("Escape")
    assert editor.graph() == joined and page.locator("#crop").count() == 0
    editor.button("Keep only the part inside a rectangle")
    axe(page)
    held = page.inner_text("#crop-bar [role=status]")
    editor.keys(*["ArrowUp"] * 2, *["Shift+ArrowDown"] * 5)
    expect(page.locator("#crop-bar [role=status]")).not_to_have_text(held)
    editor.keys("Enter")
    editor.says("#notes", "only the part")
    part = editor.graph()
    assert set(places_in(part)) < set(places_in(joined))
    assert nx.has_path(nx.node_link_graph(part, edges="edges"), *editor.terminals())

    for earlier in (joined, whole):
        editor.button("Undo")
        assert editor.graph() == earlier
    editor.keys("Control+y", "Control+y")
    step_through_strips(editor)


def test_a_crossing_moves_no_vertex_unless_the_user_agrees(page):
    square = {"s": (0, 0), "a": (4, 0), "t": (4, 4), "b": (0, 4)}
    editor = EditorPage(page).open(
        drawn(square | {"c": (3, 2)}, ["sa", "at", "sb", "bt", "st", "ac"])
    )
    editor.drag("c", (0.42, 0.3))
    editor.says("#fault", "1 crossing")
    crossed = editor.graph()
    editor.button("Untangle")
    expect(page.locator("#fault")).to_be_empty()
    assert places_in(editor.graph()) == places_in(crossed)
    assert sum("points" in edge for edge in editor.graph()["edges"]) == 1
    editor.button("Undo")
    editor.play()
    editor.says("#notices", "1 arc was rerouted")
    assert places_in(page.evaluate("player.data.input")) == places_in(crossed)

    # No route can help where two vertices lie in one place.
    stacked = drawn(square | {"c": (0, 4)}, ["sa", "at", "sb", "bt", "ac"])
    editor = EditorPage(page).open(stacked, "stacked.json")
    editor.button("Run the algorithm")
    page.wait_for_selector("dialog")
    editor.button("Keep my drawing")
    assert places_in(editor.graph()) == places_in(stacked)
    editor.button("Run the algorithm")
    editor.button("Redraw and run")
    page.wait_for_function("() => globalThis.player")
    assert len(set(places_in(page.evaluate("player.data.input")))) == 5
