"""Input that the page must not guess at: two readings, other encodings, other forms."""

import gzip
import io

import openpyxl
from playwright.sync_api import expect

from tests.e2e.editor.editor_page import EditorPage, transfer

MATRIX_OR_ARCS = "0 1 5\n1 0 3\n1 2 0"
CITIES = "".join(f"Москва -> {city}\n" for city in ("Тверь", "Новгород", "Псков"))


def test_two_readings_are_drawn_and_the_user_chooses(page, expect_failure, axe):
    expect_failure("/ui/read")
    page.goto("/")
    page.wait_for_selector(".drop-cover", state="attached")
    transfer(page, "paste", MATRIX_OR_ARCS)
    choices = page.locator("dialog .choices button")
    expect(choices).to_have_count(2)
    for choice in choices.all():
        expect(choice.locator("svg .line").first).to_be_attached()
    axe(page)
    page.keyboard.press("Escape")
    expect(page.locator("dialog textarea")).to_have_value(MATRIX_OR_ARCS)
    page.click("dialog .primary")
    choices.filter(has_text="3 arcs").click()
    editor = EditorPage(page, visit=False)
    editor.lists("0 -> 1", "1 -> 0", "1 -> 2")
    # The choice is remembered when the text is read again.
    page.locator("#notes button").first.click()
    editor.lists("0 -> 1 : 5", "1 -> 0 : 3", "1 -> 2 : 0")

    editor.list.fill(MATRIX_OR_ARCS)
    editor.button("Choose which")
    choices.filter(has_text="matrix").click()
    editor.says("#size", "6 arcs")


def test_bytes_reach_the_server_and_the_encoding_can_be_chosen(page):
    editor = EditorPage(page).open(gzip.compress(CITIES.encode("cp1251")), "cities.txt.gz")
    right = CITIES.splitlines()
    choices = page.locator("dialog .choices button")
    editor.button("Choose the encoding")
    choices.filter(has_not_text="Москва").first.click()
    editor.says("#notes", "The file was read as")
    expect(editor.list).not_to_have_value(CITIES)
    editor.button("Choose the encoding")
    choices.filter(has_text="Москва").first.click()
    editor.lists(*right)

    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [("source", "target", "capacity"), ("s", "t", 4)]:
        book.active.append(row)
    book.save(saved)
    editor.open(saved.getvalue(), "pipes.xlsx").lists("s -> t : 4")


def test_other_forms_typed_into_the_list_are_read_or_refused(page, expect_failure):
    expect_failure("/ui/read")
    editor = EditorPage(page).open("s -> a\na -> t", "line.txt")
    editor.keys(".", "ArrowUp")  # Once a vertex is placed by hand, they all keep their places.
    places = editor.graph()["nodes"]

    def typed(text, size):
        editor.list.fill(text)
        editor.says("#size", size)
        expect(editor.list).to_have_value(text)
        graph = editor.graph()
        labels = {node["id"]: node["label"] for node in graph["nodes"]}
        return [labels[edge["source"]] + labels[edge["target"]] for edge in graph["edges"]]

    assert typed("s: a t\na: t", "3 arcs") == ["sa", "st", "at"]
    assert [(n["x"], n["y"]) for n in editor.graph()["nodes"]] == [(n["x"], n["y"]) for n in places]
    assert typed("{'s': ['t'], 'a': ['t']}", "2 arcs") == ["st", "at"]
    assert typed("flowchart LR\ns -->|pipe| t", "1 arc") == ["st"]
    assert typed("0 1 0 0\n0 0 1 1\n0 0 0 1\n0 0 0 0", "4 arcs") == ["01", "12", "13", "23"]
    editor.list.fill("s -> a\na t")
    editor.says("#list-errors", "Line 2")
    expect(editor.list).to_have_value("s -> a\na t")
    editor.says("#size", "4 arcs")


def test_a_name_means_what_is_shown(page):
    # As NetworkX writes GML: the vertex with id 1 is shown as 2.
    nodes = "".join(f'node [ id {i} label "{i + 1}" ] ' for i in range(4))
    edges = "".join(f"edge [ source {i} target {(i + 1) % 4} ] " for i in range(4))
    editor = EditorPage(page).open(f"graph [ directed 1 {nodes}{edges}]", "ring.gml")
    editor.enter("#source", "1")
    editor.enter("#sink", "3")
    editor.list.fill(editor.list.input_value() + "3 -> 0")
    editor.says("#size", "5 vertices")
    editor.play()
    given = page.evaluate("player.data.input")
    labels = {node["id"]: node["label"] for node in given["nodes"]}
    assert [labels[given["graph"][role]] for role in ("source", "sink")] == ["1", "3"]
    assert [labels[given["edges"][-1][end]] for end in ("source", "target")] == ["3", "0"]
    assert "name_means_two" not in page.evaluate("player.data.notes.map((note) => note.code)")
