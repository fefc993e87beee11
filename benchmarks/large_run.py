"""What the player's visitor waits for on a large street grid."""

import argparse
import json
import tempfile
import time

import httpx
from playwright.sync_api import Page, sync_playwright

from arcsieve.core.formats.node_link import to_node_link
from tests.chromium import launch
from tests.serving import serving

from .browser import LEAVE, first_frame
from .street_grid import street_grid

REST_SECONDS = 5
"""Time for the server to replace a worker that a large run has used up."""

# The page's clock starts as the visitor leaves for it. An answer counts in full once it has begun.
TIMES = """async () => {
    const busy = () => document.querySelector("#waiting, #stage[data-moving]");
    const painted = async (reached) => {
        while (!reached() || busy()) await new Promise(requestAnimationFrame);
        await new Promise((done) => setTimeout(done));
        return performance.now();
    };
    const first = await painted(() => window.player);
    const whole = await painted(() => player.complete);
    const answers = performance.getEntriesByType("resource")
        .filter(({ name }) => name.includes("/ui/"));
    return [first, whole].map((time) => {
        const begun = answers.filter((it) => it.responseStart <= time);
        const sum = (size) => begun.reduce((bytes, it) => bytes + it[size], 0);
        return [time / 1000, sum("decodedBodySize") / 1e6, sum("encodedBodySize") / 1e6];
    });
}"""


def visit(page: Page, title: str, address: str) -> None:
    time.sleep(REST_SECONDS)
    page.goto(address, wait_until="commit")
    for until, figures in zip(("first frame", "whole run"), page.evaluate(TIMES), strict=True):
        print(f"| {title} | {until} |", *(f"{it:.1f} |" for it in figures), flush=True)
    page.goto("/healthz")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--arcs", type=int, default=50_000)
    graph = street_grid(parser.parse_args().arcs)
    text = json.dumps(to_node_link(graph))
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder, max_arcs=len(graph.edges)) as server,
        sync_playwright() as tool,
    ):
        size = {"width": 1280, "height": 800}
        page = launch(tool).new_page(base_url=server.url, viewport=size, reduced_motion="reduce")
        page.set_default_timeout(240_000)
        # The exact search follows the run, and would keep the server busy during the next visit.
        refuse_search = """const ask = fetch; window.fetch = (url, init) =>
            /search|exact_seconds/.test(url) ? new Promise(() => {}) : ask(url, init)"""
        page.add_init_script(refuse_search)
        first_frame(page, to_node_link(street_grid(40)))  # Starts a worker.
        page.goto("/healthz")
        page.evaluate(f"(json) => ({LEAVE})(JSON.parse(json))", text)
        print("| Visit | Until | Seconds | MB of JSON | MB compressed |\n" + "| --- " * 5 + "|")
        visit(page, "An upload", "/play")
        files = {"file": ("graph.json", text)}
        with httpx.Client(base_url=server.url, timeout=240, trust_env=False) as client:
            link = client.post("/api/v1/shares", files=files).json()["url"]
        visit(page, "A new link", link)
        visit(page, "That link again", link)


if __name__ == "__main__":
    main()
