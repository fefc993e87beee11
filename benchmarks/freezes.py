"""How long the page freezes on a large street grid."""

import argparse
import json
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, Page, sync_playwright

from arcsieve.core.formats.node_link import to_node_link
from tests.chromium import launch
from tests.serving import serving

from .browser import LEAVE, PAINTED
from .street_grid import street_grid


@contextmanager
def longest_task(browser: Browser, page: Page, title: str) -> Iterator[None]:
    """Print a row with the CPU time of the longest task on the page's main thread."""
    browser.start_tracing(page=page, categories=["toplevel"])
    yield
    page.evaluate(PAINTED)
    events = json.loads(browser.stop_tracing())["traceEvents"]
    named = (it for it in events if it["name"] == "thread_name")
    main = {(it["pid"], it["tid"]) for it in named if it["args"]["name"] == "CrRendererMain"}
    longest = max(it.get("tdur", 0) for it in events if (it["pid"], it.get("tid")) in main)
    print(f"| {title} | {longest / 1000:,.0f} |", flush=True)


def measure(browser: Browser, page: Page) -> None:
    print("| While | Longest freeze, ms |\n| --- | --- |")
    page.goto("/play", wait_until="commit")
    for title, selector in ("the graph", ".stage path"), ("the player", "#stage[data-step]"):
        with longest_task(browser, page, f"Waiting for {title}"):
            page.wait_for_selector(selector, state="attached")

    middle = page.evaluate("player.last") // 2
    chapters = page.evaluate("player.data.trace.chapters.map((it) => it.start)")
    for title, steps in ("Entering chapters", chapters), ("Stepping", range(middle, middle + 20)):
        page.evaluate(f"() => {{ player.go({steps[0]}); return {PAINTED}; }}")
        with longest_task(browser, page, title):
            for step in steps[1:]:
                # The page's own task, since the tracing would not see one of the debugger.
                page.evaluate(f"() => {{ setTimeout(() => player.go({step})); return {PAINTED}; }}")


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
        page.goto("/healthz")
        page.evaluate(f"(json) => ({LEAVE})(JSON.parse(json))", json.dumps(to_node_link(graph)))
        measure(browser, page)
        page.goto("/healthz")
        page.unroute_all(behavior="ignoreErrors")


if __name__ == "__main__":
    main()
