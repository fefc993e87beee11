"""How fast the player is in Chromium: upload to first frame, a step, and a jump to any step.

Run it with `python -m benchmarks.browser`.
"""

import argparse
import random
import statistics
import tempfile
import time
from collections.abc import Iterable, Sequence
from typing import Any

from playwright.sync_api import Page, sync_playwright

from arcsieve.core.formats.node_link import to_node_link
from benchmarks.families import one_way_streets, outside_case, spiral
from tests.chromium import launch
from tests.serving import serving

FAMILIES = {"outside case": outside_case, "spiral": spiral, "one way streets": one_way_streets}
UPLOAD_TARGETS = {200: 300, 5_000: 2_000}
STEP_TARGETS = {2_000: 16, 20_000: 100}
SAMPLES = 40

LEAVE = """async (graph) => {
    const { store } = await import("/static/js/lib/browser-store.js");
    await store("play", { graph, options: {} });
}"""
# A task queued from a frame's callback runs once that frame is laid out and painted.
PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"
# A large picture is drawn in later tasks, and its stage counts as moving until then.
DRAWN = f"""new Promise((done) => (function look() {{
    if (document.querySelector(".stage[data-moving]")) setTimeout(look, 5);
    else done({PAINTED});
}})())"""
SERVED = """() => performance.getEntriesByType("resource")
    .find(({ name }) => name.endsWith("/ui/show")).duration"""


def first_frame(page: Page, graph: Any) -> tuple[float, float]:
    """Milliseconds from leaving for /play until its first frame, and those spent on the server.

    No cache knows the graph.
    """
    graph["nodes"][0]["label"] = str(random.random())
    page.goto("/healthz")
    page.evaluate(LEAVE, graph)
    start = time.perf_counter()
    page.goto("/play", wait_until="commit")
    # This looks at every frame, where wait_for_selector soon looks only twice a second.
    page.wait_for_function("() => document.querySelector('#stage[data-step]') !== null")
    page.evaluate(DRAWN)
    waited = 1000 * (time.perf_counter() - start)
    # Otherwise the server would still be at the rest of this run during the next.
    page.wait_for_function("() => player.complete")
    return waited, page.evaluate(SERVED)


def frame_times(page: Page, steps: Iterable[int]) -> list[float]:
    """For each step, the main thread's CPU milliseconds: script, style, layout and paint."""
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})

    def spent() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return 1000 * next(float(m["value"]) for m in metrics if m["name"] == "TaskDuration")

    times = []
    for step in steps:
        before = spent()
        page.evaluate(f"() => {{ player.go({step}); return {DRAWN}; }}")
        times.append(spent() - before)
    session.detach()
    return times[1:]


def report(measure: str, family: str, arcs: int, times: Sequence[float], target: int | str) -> None:
    median, high = (
        statistics.median(times),
        statistics.quantiles(times, n=20, method="inclusive")[-1],
    )
    print(f"| {measure} | {family} | {arcs:,} | {median:.0f} | {high:.0f} | {target} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--most", type=int, default=20_000, help="the largest size to run, in arcs")
    most = parser.parse_args().most
    rng = random.Random(1)
    print("| Measure | Family | Arcs | Median, ms | 95th percentile, ms | Target, ms |")
    print("| --- | --- | --- | --- | --- | --- |")
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as server,
        sync_playwright() as tool,
    ):
        size = {"width": 1280, "height": 800}
        page = launch(tool).new_page(base_url=server.url, viewport=size, reduced_motion="reduce")
        page.set_default_timeout(120_000)
        first_frame(page, to_node_link(outside_case(50).graph()))  # Starts a worker.
        for name, family in FAMILIES.items():
            for arcs in sorted(size for size in UPLOAD_TARGETS | STEP_TARGETS if size <= most):
                graph = to_node_link(family(arcs).graph())
                if arcs in UPLOAD_TARGETS:
                    times, served = zip(*(first_frame(page, graph) for _ in range(5)), strict=True)
                    report("Upload to first frame", name, arcs, times, UPLOAD_TARGETS[arcs])
                    report("Of that, the request", name, arcs, served, "")
                    continue
                # The exact answer would arrive in the midst of the steps.
                page.route("**/ui/search", lambda _: None)
                first_frame(page, graph)
                last = page.evaluate("player.last")
                onward = range(last // 2, last // 2 + SAMPLES + 1)
                jumps = [rng.randint(0, last) for _ in onward]
                chapters = page.evaluate("player.data.trace.chapters.map((it) => it.start)")
                for measure, steps in ("Step", onward), ("Jump", jumps), ("Chapter", chapters * 3):
                    report(measure, name, arcs, frame_times(page, steps), STEP_TARGETS[arcs])
                page.goto("/healthz")
                page.unroute_all(behavior="ignoreErrors")


if __name__ == "__main__":
    main()
