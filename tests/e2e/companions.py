"""What the tests of the unrolled view, the state panel and predict mode share."""

import json

from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import player_data
from arcsieve.core.scene.unrolled import with_unrolled
from tests.shared import ROOT


def data_of(graph, reduction="lean"):
    """As the browser gets it, with lists for tuples."""
    data = player_data(from_node_link(graph), reduction=reduction, exact_seconds=0)
    return json.loads(json.dumps(with_unrolled(data)))


def example(name):
    return json.loads((ROOT / "app" / "examples" / f"{name}.json").read_text(encoding="utf-8"))


def events(data, kind):
    return [event for event in data["trace"]["events"] if event["type"] == kind]


def steps(data, kind):
    return [i for i, step in enumerate(data["trace"]["steps"]) if step["kind"] == kind]


def play(page, data, step=0):
    """Open the player on any run, through the route of an example."""
    page.emulate_media(reduced_motion="reduce")
    page.route("**/ui/examples/*", lambda route: route.fulfill(json=data))
    page.goto(f"/examples/up-cross#step={step}")
    page.wait_for_function("() => globalThis.player")


def go(page, step, move=None):
    page.evaluate("([step, move]) => player.go(step, move)", [step, move])


def middle_of(page, arc):
    """Where the middle of a prepared arc is on the screen, in the drawing."""
    return page.evaluate(
        """async (arc) => {
          const { along } = await import("/static/js/stage/curves.js");
          const { stage } = player;
          stage.settle();
          const { x, y } = along(stage.figure.curves[arc], 0.5);
          const [left, top] = stage.view.toScreen([x, y]);
          const box = stage.svg.getBoundingClientRect();
          return [box.left + left, box.top + top];
        }""",
        arc,
    )
