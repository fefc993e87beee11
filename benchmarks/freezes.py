"""How long the page freezes on a large street grid, in each view of the player and the editor.

A freeze is the CPU time of one task on the page's main thread, from Chromium's tracing.
"""

import argparse
import dataclasses
import json
import math
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, Page, sync_playwright

from tests.chromium import launch
from tests.serving import serving

from .street_grid import street_grid
from .views import EDITOR, INSIDE_CASE, PLAYER, SIZE, Visitor


@contextmanager
def longest_task(browser: Browser, page: Page, title: str) -> Iterator[None]:
    """Print a row with the CPU time of the longest task on the page's main thread."""
    browser.start_tracing(page=page, categories=["toplevel"])
    yield
    events = json.loads(browser.stop_tracing())["traceEvents"]
    named = (it for it in events if it["name"] == "thread_name")
    main = {(it["pid"], it["tid"]) for it in named if it["args"]["name"] == "CrRendererMain"}
    longest = max(it.get("tdur", 0) for it in events if (it["pid"], it.get("tid")) in main)
    print(f"| {title} | {longest / 1000:,.0f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--arcs", type=int, default=50_000)
    parser.add_argument("--only", choices=["player", "inside", "editor"])
    options = parser.parse_args()
    graph = street_grid(options.arcs)
    # With the source in the middle of the grid, there is a large inside case to unroll.
    side = math.isqrt(len(graph.vertices))
    centred = dataclasses.replace(graph, source=side // 2 * (side + 1))
    parts = {"player": (graph, PLAYER), "inside": (centred, INSIDE_CASE), "editor": (graph, EDITOR)}
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder, max_arcs=len(graph.edges) + 1, max_run_seconds=600) as server,
        sync_playwright() as tool,
    ):
        browser = launch(tool)
        print("| View | Longest freeze, ms |\n| --- | --- |")
        for shown, views in [parts[options.only]] if options.only else parts.values():
            page = browser.new_page(base_url=server.url, viewport=SIZE)
            visitor = Visitor(page, shown)
            for title, visit in views.items():
                with longest_task(browser, page, title):
                    visit(visitor)
                    visitor.rest()
            page.goto("/healthz")
            page.unroute_all(behavior="ignoreErrors")
            page.close()


if __name__ == "__main__":
    main()
