"""The Share dialog, and what its link opens."""

import json
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from arcsieve.app.gallery import EXAMPLES
from benchmarks.classroom import files_of_the_player
from tests.app.talking import HOSTILE, post
from tests.e2e.playing import expect_step, go, play, ready
from tests.serving import serving

RUN = """() => {
    const { geometry, reduction, warnings, drawing } = player.data;
    return { geometry, reduction, warnings, drawing, place: player.place };
}"""

# Keeps the browser's storage busy until `freeStorage()`, which ends when the link has been listed.
HOLD_STORAGE = """async () => {
    const { resultOf, stored, transact } = await import("/static/js/lib/browser-store.js");
    let held = true;
    transact("readwrite", async (values) => { while (held) await resultOf(values.count()); });
    window.freeStorage = () => { held = false; return stored("any"); };
}"""


def press(page, name):
    page.get_by_role("button", name=name).click()


def share(page):
    page.keyboard.press("s")
    press(page, "Create link")
    return page.get_by_role("textbox", name="Link").input_value(timeout=60_000)


@pytest.fixture
def example(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"], reduced_motion="reduce")
    page.goto("/examples/five-humps")
    return ready(page)


def test_a_link_opens_the_same_run_at_the_same_place(page, new_page):
    graph = json.loads(EXAMPLES["five-humps"].path.read_bytes())
    graph["nodes"] = [{"id": node["id"], "label": HOSTILE} for node in graph["nodes"]]
    graph["edges"] = [{"source": it["source"], "target": it["target"]} for it in graph["edges"]]
    play(page, graph)
    page.evaluate("""() => {
        player.go(player.data.scene.shots.findIndex((shot) => shot.moves), 0);
        player.select({ graph: "prepared", kind: "arc", index: 2 });
    }""")
    shared = page.evaluate(RUN)
    assert shared["drawing"]["computed"] and shared["warnings"] and shared["place"]["move"] == 0
    visitor = new_page()
    visitor.goto(share(page))
    assert ready(visitor).evaluate(RUN) == shared


def test_a_link_to_a_link_keeps_its_options_and_can_be_edited_as_a_copy(page, client):
    link = post(client, "/api/v1/shares", reduction="paper", warnings=["One.", HOSTILE]).json()
    page.goto(link["url"])
    go(ready(page), "answer")
    shared = page.evaluate(RUN)
    assert (shared["reduction"], shared["warnings"]) == ("paper", ["One.", HOSTILE])
    page.goto(share(page))
    assert ready(page).evaluate(RUN) == shared
    arcs = page.evaluate("player.data.input.edges.length")
    page.keyboard.press("e")
    page.wait_for_url("**/editor*")
    expect(page.get_by_role("main")).to_contain_text(f"{arcs} arcs")


def test_nothing_is_stored_until_asked_and_the_dialog_is_accessible(example, axe):
    posted = []
    example.on("request", lambda request: request.method == "POST" and posted.append(request.url))
    press(example, "Share")
    axe(example)
    assert not posted
    example.evaluate(HOLD_STORAGE)
    example.keyboard.press("Enter")
    url = example.get_by_role("textbox", name="Link").input_value(timeout=60_000)
    example.keyboard.press("Enter")
    expect(example.get_by_role("dialog")).to_contain_text("Copied.")
    # The link's own news comes late, and must not replace that answer.
    example.evaluate("freeStorage()")
    expect(example.get_by_role("dialog")).to_contain_text("Copied.")
    assert example.evaluate("navigator.clipboard.readText()") == url
    example.get_by_text("Embed it").click()
    axe(example)

    press(example, "Enlarge")
    code = example.get_by_alt_text("QR code")
    expect(code).to_have_js_property("complete", True)
    assert code.bounding_box()["height"] > 0.75 * example.viewport_size["height"]
    expect(example.get_by_text(url, exact=True)).to_be_in_viewport(ratio=1)
    axe(example)


def test_a_link_gets_a_title_and_a_note_and_is_listed_in_the_editor(example, axe):
    title, note = '"><img src=x> & co', "Which arcs?\n<img src=x>"
    press(example, "Share")
    expect(example.get_by_label("Title")).to_have_value("Five humps")
    example.get_by_label("Note for").fill(note)
    example.get_by_label("Title").fill(title)
    example.keyboard.press("Enter")
    expect(example.get_by_role("dialog")).to_contain_text("under My graphs", timeout=60_000)
    code = example.get_by_label("Embed code").input_value()
    parse = "(code) => new DOMParser().parseFromString(code, 'text/html').body.firstChild.title"
    assert example.evaluate(parse, code) == title

    example.goto("/editor")
    example.wait_for_selector("main[data-ready]")
    press(example, "My graphs")
    press(example, "Remove")
    expect(example.get_by_role("link", name=title)).to_have_count(0)
    press(example, "Undo deleting")
    example.get_by_role("link", name=title).click()
    expect(ready(example).locator("h1")).to_have_text(title)
    assert example.locator("#link-note p").inner_text() == note
    expect(example.locator("img")).to_have_count(0)
    assert example.locator("#stage").bounding_box()["height"] > 300
    axe(example)
    press(example, "Share")
    expect(example.get_by_label("Note for")).to_have_value(note)


def test_copying_works_without_https(example):
    url = share(example)
    example.evaluate("""() => {
        self.board = navigator.clipboard;
        Object.defineProperty(navigator, "clipboard", { value: undefined });
    }""")
    press(example, "Copy link")
    expect(example.get_by_role("dialog")).to_contain_text("Copied.")
    assert example.evaluate("board.readText()") == url


def test_the_embed_code_plays_its_range_on_a_course_page(example, tmp_path):
    example.evaluate("player.go(10)")
    share(example)
    example.get_by_text("Embed it").click()
    code = example.get_by_label("Embed code")
    assert "?" not in code.input_value()
    example.get_by_label("From step").fill("9")
    example.get_by_label("To step").fill("3")
    expect(example.get_by_role("dialog")).to_contain_text("the earlier one first")
    expect(code).to_have_value("")
    press(example, "This chapter")
    first, last = (int(example.get_by_label(f"{end} step").input_value()) for end in ("From", "To"))
    assert 0 < first < 10 < last

    (tmp_path / "index.html").write_text(f'<link rel="icon" href="data:,">{code.input_value()}')
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as course:
        threading.Thread(target=course.serve_forever, daemon=True).start()
        example.goto(f"http://127.0.0.1:{course.server_port}/")
        course.shutdown()
    frame = ready(example.frame_locator("iframe"))
    expect_step(frame, 10)
    for key, step in ("Home", first), ("End", last):
        frame.locator("#stage").press(key)
        expect_step(frame, step)
    expect(frame.get_by_role("button", name="Share")).to_have_count(0)


@pytest.mark.parametrize("status", [429, 503])
def test_a_busy_server_is_named_in_the_dialog_and_retried(example, expect_failure, status):
    expect_failure("/api/v1/shares")
    busy = {"status": status, "headers": {"Retry-After": "2"}, "json": {"detail": "Busy."}}
    example.route("**/api/v1/shares", lambda route: route.fulfill(**busy), times=1)
    example.keyboard.press("s")
    press(example, "Create link")
    expect(example.get_by_role("dialog")).to_contain_text("Trying again in")
    expect(example.get_by_role("textbox", name="Link")).to_be_visible(timeout=60_000)
    example.keyboard.press("Escape")
    expect(example.locator("body > #toasts")).to_have_count(1)


def test_a_full_store_is_explained(example, expect_failure):
    expect_failure("/api/v1/shares")
    full = {"status": 507, "json": {"detail": "The store is full."}}
    example.route("**/api/v1/shares", lambda route: route.fulfill(**full))
    example.keyboard.press("s")
    press(example, "Create link")
    expect(example.get_by_role("dialog").get_by_role("alert")).to_have_text("The store is full.")


def test_an_absent_store_is_explained_and_exports_still_work(page, expect_failure, tmp_path):
    expect_failure("/api/v1/shares")
    (tmp_path / "links.db").mkdir()
    with serving(tmp_path) as served:
        page.goto(f"{served.url}/examples/flipped")
        ready(page).keyboard.press("s")
        press(page, "Create link")
        expect(page.get_by_role("alert")).to_contain_text("database", timeout=60_000)
        expect(page.get_by_role("button", name="Create link")).to_be_enabled()
        page.get_by_role("button", name="Close", exact=True).click()
        press(page, "Export")
        with page.expect_download(timeout=60_000):
            press(page, "Offline player")


def test_a_first_visit_fetches_only_what_the_benchmark_does(page, client, server):
    link = post(client, "/api/v1/shares").json()
    paths = []
    page.on("request", lambda request: paths.append(request.url.removeprefix(server)))
    page.goto(link["url"])
    ready(page)
    files = files_of_the_player(client)
    assert {path for path in paths if path.startswith("/static/")} <= {*files}
    assert len(files) <= 4 and paths.count(f"/ui/shares/{link['id']}?opening=true") == 1
