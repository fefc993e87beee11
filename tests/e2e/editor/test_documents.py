"""No work is lost: tabs, the list of graphs, what the release stored, and failures."""

import json
from pathlib import Path

from playwright.sync_api import expect

from arcsieve.core.formats import read_graph
from tests.e2e.editor.editor_page import DIAMOND, EditorPage, transfer
from tests.e2e.playing import blank, ready

# What the first release left in IndexedDB after these actions: open played.txt, choose the paper's
# reduction, run it, go back, open roads.csv, add a vertex, undo.
# A file's bytes are written as {"bytes": text}.
VERSION_1 = Path(__file__).with_name("browser-version-1.json")
RESTORE = """async (json) => {
  const { store } = await import("/static/js/lib/browser-store.js");
  const revive = (_, it) => (it?.bytes ? new TextEncoder().encode(it.bytes).buffer : it);
  for (const [key, value] of Object.entries(JSON.parse(json, revive))) await store(key, value);
}"""
MARKUP = "<img src=x onerror=a()>"


def typed(editor, *lines):
    editor.list.fill("".join(f"{line}\n" for line in lines))
    editor.list.blur()
    editor.page.wait_for_selector("main[data-saved]")
    return editor


def tab(page, address):
    other = page.context.new_page()
    other.goto(address)
    return EditorPage(other, visit=False)


def names(editor):
    editor.button("My graphs")
    return editor.page.locator("dialog [aria-label=Graphs] .item-name")


def played(page):
    return ready(page).evaluate("player.data.input.nodes.map(({ label }) => label).join('')")


def test_each_tab_keeps_its_own_graph(page, new_page):
    one = typed(EditorPage(page), "s -> a", "a -> t")
    two = typed(tab(page, "/editor"), "s -> b", "b -> t")
    page.reload()
    one.lists("s -> a", "a -> t")
    one.play()
    two.play()
    page.reload()
    assert (played(page), played(two.page)) == ("sat", "sbt")
    run = page.url

    # Edit leads back to the document itself. A later edit does not change the run.
    page.keyboard.press("e")
    one.ready()
    typed(one, "s -> c", "c -> t")
    address = page.url
    one.button("New")
    one.lists()
    one.open(DIAMOND)
    page.go_back()
    one.lists("s -> c", "c -> t")
    page.go_forward()
    one.says("#size", "5 vertices")
    page.go_back()
    page.go_back()
    assert played(page) == "sat"
    page.get_by_role("link", name="Your graph").click()
    one.lists("s -> c", "c -> t")
    expect(names(one)).to_have_text(["graph.json", "Your graph", "Your graph"])

    stranger = new_page()
    for private in (address, run):
        stranger.goto(private)
        expect(stranger.locator(".notice")).to_contain_text("press Share, which makes a link")


def test_two_tabs_on_one_document_keep_both_versions(page):
    one = typed(EditorPage(page), "s -> t")
    two = tab(page, page.url)
    typed(one, "s -> t : 4")
    two.page.reload()
    two.says("#document-news", "changed in another tab")
    typed(one, "s -> t : 2")
    two.lists("s -> t : 4")
    typed(two, "s -> t : 3")
    two.says("#document-news", "Both versions are kept")
    two.says("h1", "Your graph (other version)")
    for editor, line in ((one, "s -> t : 2"), (two, "s -> t : 3")):
        editor.page.reload()
        editor.lists(line)
    expect(names(one)).to_have_count(2)

    # Of writes that begin at the same moment, only one gets the document's id.
    ids = page.evaluate(
        """async () => {
          const { saveDocument } = await import("/static/js/editor/draft-store.js");
          const { current } = editing.documents;
          const written = await Promise.all([1, 2, 3].map(() => saveDocument(current)));
          return written.map(({ id }) => id === current.id);
        }"""
    )
    assert sorted(ids) == [False, False, True]


def test_graphs_are_renamed_copied_deleted_and_brought_back(page, axe):
    # This file comes by way of the home page.
    page.goto("/")
    page.wait_for_selector(".drop-cover", state="attached")
    transfer(page, "drop", json.dumps(DIAMOND), "graph.json")
    editor = EditorPage(page, visit=False)
    editor.keys("j", "Delete")
    listed = names(editor)
    editor.button("Rename graph.json")
    editor.enter("dialog input", MARKUP)
    expect(page.locator("h1")).to_have_text(MARKUP)
    editor.button(f"Copy {MARKUP}")
    expect(listed).to_have_text([f"{MARKUP} (copy)", MARKUP])
    assert page.locator("dialog .of-arcs").first.get_attribute("d").count("M") == 4
    editor.button(f"Delete {MARKUP}")
    expect(listed).to_have_text([f"{MARKUP} (copy)"])
    editor.lists()
    axe(page)
    editor.button(f"Undo deleting {MARKUP}")
    expect(listed).to_have_count(2)
    page.reload()
    editor.button("Go back to one of your 2 graphs")
    page.get_by_role("link", name=MARKUP, exact=True).click()
    editor.says("#size", "4 arcs")
    editor.button("Undo")
    editor.says("#size", "5 arcs")
    expect(page.locator("h1")).to_have_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)


def test_what_the_release_stored_opens_whole(page):
    blank(page)
    page.evaluate(RESTORE, VERSION_1.read_text())
    old = json.loads(VERSION_1.read_text())
    editor = EditorPage(page)
    page.reload()
    editor.ready()
    expect(names(editor)).to_have_count(2)
    page.get_by_role("link", name="played.txt").click()
    editor.says("h1", "played.txt")
    assert editor.graph() == old["play"]["graph"]
    expect(page.locator("#reduction")).to_have_value("paper")

    names(editor).get_by_text("roads.csv").click()
    editor.says("h1", "roads.csv")
    history = page.evaluate(
        """() => JSON.stringify(editing.documents.current.history, (key, it) => {
          if (key === "notes") return it.map(({ text }) => text);
          return it instanceof ArrayBuffer ? { bytes: new TextDecoder().decode(it) } : it;
        })"""
    )
    assert json.loads(history) == old["draft-1"]
    editor.button("Redo")
    editor.says("#size", "3 vertices")
    editor.button("Undo")
    # This button needs the note's code, and the file.
    editor.button("Use weight as the capacity")
    editor.lists("x -> y : 7")
    page.wait_for_selector("main[data-saved]")
    page.goto("/play")
    assert played(page) == "spt"


def downloaded(editor, button):
    with editor.page.expect_download() as download:
        editor.button(button)
    return [edge.capacity for edge in read_graph(download.value.path().read_bytes()).edges]


def test_full_storage_says_so_and_saves_once_there_is_room(page, server):
    devtools = page.context.new_cdp_session(page)
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": server.rstrip("/"), "quotaSize": 1})
    editor = EditorPage(page).open("s -> t : 5", "first.txt")
    editor.says("#not-saved", "This graph is not saved. The browser's storage is full.")
    editor.open("s -> t : 6", "second.txt")
    page.go_back()
    editor.lists("s -> t : 5")
    assert downloaded(editor, "Download this graph") == [5]
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": server.rstrip("/")})
    typed(editor, "s -> t : 7")
    expect(page.locator("#not-saved")).to_be_empty()
    page.reload()
    editor.lists("s -> t : 7")
    expect(names(editor)).to_have_count(2)


def test_without_storage_or_server_a_graph_can_still_be_downloaded(page, expect_failure):
    page.add_init_script(
        """for (const name of ["indexedDB", "sessionStorage"]) Object.defineProperty(window, name, {
          get() { throw new DOMException("Denied", "SecurityError"); } });"""
    )
    editor = EditorPage(page)
    editor.says("#not-saved", "switched off")
    editor.open(f"s -> t : {2**60 + 1}", "big.txt")
    page.click("#play")
    editor.says("#toasts", "The algorithm was not run. The browser's storage is switched off")

    expect_failure(".")
    page.context.set_offline(True)
    page.click("#play")
    editor.says("#toasts", "The algorithm was not run. The server cannot be reached.")
    assert downloaded(editor, "Download this graph") == [2**60 + 1]
    assert read_graph(editor.download().path().read_bytes()).edges[0].capacity == 2**60 + 1
