"""The exact answer follows the paper's run."""

import json

from playwright.sync_api import expect

from tests.e2e.asking import data_of, expect_verdict, hostile, select, until_decided
from tests.e2e.playing import case, expect_step, go, play, ready
from tests.serving import serving

CASE = "reversal-loses-an-arc"
STATUS = ".search"
# Answers /ui/search with a stream that the test writes to.
STREAM = """
    const real = fetch;
    globalThis.searches = [];
    globalThis.fetch = async (url, init) => {
        if (!url.endsWith("/ui/search")) return real(url, init);
        const start = (stream) => searches.push({
            seconds: init.body.get("exact_seconds"),
            signal: init.signal,
            write: (text) => stream.enqueue(new TextEncoder().encode(text)),
            close: () => stream.close(),
        });
        return new Response(new ReadableStream({ start }));
    };
"""


def searching(page, graph):
    page.add_init_script(STREAM)
    play(page, graph)
    expect(page.locator(STATUS)).to_contain_text("Searching")
    return page


def send(page, line):
    """In two pieces, as the network may part it."""
    script = "(text) => [text.slice(0, 9), text.slice(9)].forEach(searches.at(-1).write)"
    page.evaluate(script, json.dumps(line) + "\n")


def share(client, graph):
    files = {"file": ("graph.json", json.dumps(graph))}
    return client.post("/api/v1/shares", files=files).json()["id"]


def test_a_link_asks_for_the_cached_search(page, client):
    asked = []
    page.on("request", lambda request: asked.append(request.url.partition("/ui/")[2]))
    link = share(client, case(CASE))
    page.goto(f"/s/{link}")
    until_decided(ready(page))
    queries = "opening=true", "exact_seconds=10"
    assert list(filter(None, asked)) == [f"shares/{link}?{query}" for query in queries]
    expect(page.locator(STATUS)).to_contain_text("Every arc is decided")


def test_nothing_is_searched_when_the_paper_answers(page):
    page.add_init_script(STREAM)
    play(page, case("up-cross"))
    assert page.evaluate("searches.length") == 0
    expect(page.locator(STATUS)).to_be_hidden()


def test_progress_cancel_and_a_longer_search(page, axe):
    graph = hostile(CASE)
    searching(page, graph)
    send(page, {"decided": 5, "total": 8})
    expect(page.locator(STATUS)).to_contain_text("3 arcs undecided")
    axe(page)
    page.get_by_role("button", name="Cancel").click()
    assert page.evaluate("searches[0].signal.aborted")
    page.get_by_role("button", name="Search", exact=True).click()
    send(page, {"data": data_of(graph, exact_seconds=0)})
    page.get_by_role("button", name="Search longer").click()
    assert page.evaluate("searches.map((it) => it.seconds)") == [None, None, "30"]

    select(page, "input", "not_searched")
    expect_verdict(page, "is undecided")
    send(page, {"data": data_of(graph)})
    expect_verdict(page, "is use")


def test_the_answer_waits_for_someone_who_predicts_and_keeps_the_place(page):
    searching(page, case(CASE))
    select(page, "input", "not_searched")
    step = go(page, "components")
    page.keyboard.press("p")
    send(page, {"data": data_of(case(CASE))})
    expect(page.locator(STATUS)).to_contain_text("The exact answer is ready")
    page.wait_for_timeout(1500)
    assert page.evaluate("player.data.input.edges.some((it) => it.verdict === 'undecided')")
    page.keyboard.press("p")
    expect_step(until_decided(page), step)
    assert page.evaluate("player.selection") is not None
    expect(page.locator(".why")).to_be_hidden()


def test_a_failure_is_told_and_can_be_retried(page):
    searching(page, case(CASE))
    for line, message in (
        ({"detail": "<b>Full.</b>"}, "<b>Full.</b>"),
        (None, "connection was lost"),
    ):
        if line:
            send(page, line)
        page.evaluate("searches.at(-1).close()")
        expect(page.locator("#toasts")).to_contain_text(message)
        page.get_by_role("button", name="Dismiss").last.click()
        page.get_by_role("button", name="Try again").click()
    assert page.evaluate("searches.length") == 3


def test_a_server_with_a_lower_limit_still_answers(page, tmp_path, expect_failure):
    expect_failure("exact_seconds=10")
    with serving(tmp_path, max_exact_seconds=5) as served:
        page.goto(f"{served.url}/examples/{CASE}")
        until_decided(ready(page))
        expect(page.locator("#toasts")).to_be_empty()
        # An open page would ask the stopped server for its icon.
        page.close()
