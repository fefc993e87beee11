"""Shared by the player's browser tests."""

import json

from playwright.sync_api import expect

from tests.shared import CASES


def case(name):
    return json.loads((CASES / f"{name}.json").read_text())


def ready(page):
    # A page that has not been parsed yet has no #waiting either.
    expect(page.locator("#stage[data-step]")).to_be_attached()
    expect(page.locator("#waiting, #loading")).to_have_count(0)
    return page


def blank(page):
    """An empty page of the server's origin."""
    html = '<link rel="icon" href="data:,">'
    page.route(
        "**/blank", lambda route: route.fulfill(body=html, content_type="text/html"), times=1
    )
    page.goto("/blank")


def play(page, graph, address=""):
    """Open /play on a node-link graph, as the editor would leave it."""
    blank(page)
    page.evaluate(
        """async (graph) => {
            const { store } = await import("/static/js/lib/browser-store.js");
            await store("play", { graph, options: {} });
        }""",
        graph,
    )
    page.goto(f"/play{address}")
    return ready(page)


def step_of(page, kind):
    step = page.evaluate("(kind) => player.steps.findIndex((step) => step.kind === kind)", kind)
    assert step >= 0, f"This run has no step of the kind {kind}."
    return step


def go(page, kind):
    step = step_of(page, kind)
    page.evaluate("(step) => player.go(step)", step)
    return step


def expect_step(page, step):
    expect(page.locator("svg#stage")).to_have_attribute("data-step", str(step))


def on_arc(page, arc):
    """The page's coordinates of the middle of an arc on the stage."""
    return page.evaluate(
        """async (arc) => {
            const { along } = await import("/static/js/stage/curves.js");
            const { x, y } = along(player.stage.figure.curves[arc], 0.5);
            const [left, top] = player.stage.view.toScreen([x, y]);
            const box = player.stage.svg.getBoundingClientRect();
            return [box.left + left, box.top + top];
        }""",
        arc,
    )
