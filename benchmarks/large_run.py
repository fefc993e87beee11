"""What the player's visitor waits for on a large street grid, and how long the page freezes."""

import argparse
import json
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, Page, sync_playwright

from arcsieve.core.formats.node_link import to_node_link
from tests.chromium import launch
from tests.serving import serving

from .browser import LEAVE, PAINTED, first_frame
from .street_grid import street_grid

RECEIVED = """() => performance.getEntriesByType("resource")
    .filter(({ name }) => name.includes("/ui/"))
    .reduce(([json, sent], it) => [json + it.decodedBodySize, sent + it.encodedBodySize], [0, 0])"""


@contextmanager
def longest_task(browser: Browser, page: Page, title: str, rows: list[str]) -> Iterator[None]:
    """Add a row with the CPU time of the longest task on the page's main thread."""
    browser.start_tracing(page=page, categories=["toplevel"])
    yield
    page.evaluate(PAINTED)
    events = json.loads(browser.stop_tracing())["traceEvents"]
    named = (it for it in events if it["name"] == "thread_name")
    main = {(it["pid"], it["tid"]) for it in named if it["args"]["name"] == "CrRendererMain"}
    longest = max(it.get("tdur", 0) for it in events if (it["pid"], it.get("tid")) in main)
    rows.append(f"| {title} | {longest / 1000:,.0f} |")


def measure(browser: Browser, page: Page) -> None:
    print("| Until | Seconds | MB of JSON | MB compressed |\n" + "| --- " * 4 + "|")
    start = time.perf_counter()
    page.goto("/play", wait_until="commit")
    freezes = ["\n| While | Longest freeze, ms |", "| --- | --- |"]
    for title, selector in ("the graph", ".stage path"), ("the player", "#stage[data-step]"):
        with longest_task(browser, page, f"Waiting for {title}", freezes):
            page.wait_for_selector(selector, state="attached")
            page.evaluate(PAINTED)
            seconds, (plain, sent) = time.perf_counter() - start, page.evaluate(RECEIVED)
        print(f"| {title} shows | {seconds:.1f} | {plain / 1e6:.1f} | {sent / 1e6:.1f} |")

    middle = page.evaluate("player.last") // 2
    chapters = page.evaluate("player.data.trace.chapters.map((it) => it.start)")
    for title, steps in ("Entering chapters", chapters), ("Stepping", range(middle, middle + 20)):
        page.evaluate(f"() => {{ player.go({steps[0]}); return {PAINTED}; }}")
        with longest_task(browser, page, title, freezes):
            for step in steps[1:]:
                # The page's own task, since the tracing would not see one of the debugger.
                page.evaluate(f"() => {{ setTimeout(() => player.go({step})); return {PAINTED}; }}")
    print("\n".join(freezes))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--arcs", type=int, default=50_000)
    graph = street_grid(parser.parse_args().arcs)
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder, max_arcs=len(graph.edges)) as server,
        sync_playwright() as tool,
    ):
        browser, size = launch(tool), {"width": 1280, "height": 800}
        page = browser.new_page(base_url=server.url, viewport=size, reduced_motion="reduce")
        page.set_default_timeout(240_000)
        # The exact answer would arrive in the midst of the steps.
        page.route("**/ui/search", lambda _: None)
        first_frame(page, to_node_link(street_grid(40)))  # Starts a worker.
        page.goto("/healthz")
        page.evaluate(f"(json) => ({LEAVE})(JSON.parse(json))", json.dumps(to_node_link(graph)))
        measure(browser, page)
        page.goto("/healthz")
        page.unroute_all(behavior="ignoreErrors")


if __name__ == "__main__":
    main()
