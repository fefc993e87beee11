"""What the player's visitor waits for on a large street grid."""

import argparse
import json
import tempfile
import time

from playwright.sync_api import Page, sync_playwright

from arcsieve.core.formats.node_link import to_node_link
from tests.chromium import launch
from tests.serving import serving

from .browser import LEAVE, PAINTED, first_frame
from .street_grid import street_grid

RECEIVED = """() => performance.getEntriesByType("resource")
    .filter(({ name }) => name.includes("/ui/"))
    .reduce(([json, sent], it) => [json + it.decodedBodySize, sent + it.encodedBodySize], [0, 0])"""


def measure(page: Page) -> None:
    print("| Until | Seconds | MB of JSON | MB compressed |\n" + "| --- " * 4 + "|")
    start = time.perf_counter()
    page.goto("/play", wait_until="commit")
    for title, selector in ("the graph", ".stage path"), ("the player", "#stage[data-step]"):
        page.wait_for_selector(selector, state="attached")
        page.evaluate(PAINTED)
        seconds, (plain, sent) = time.perf_counter() - start, page.evaluate(RECEIVED)
        print(f"| {title} shows | {seconds:.1f} | {plain / 1e6:.1f} | {sent / 1e6:.1f} |")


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
        measure(page)
        page.goto("/healthz")
        page.unroute_all(behavior="ignoreErrors")


if __name__ == "__main__":
    main()
