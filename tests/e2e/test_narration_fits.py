"""The longest words of each kind of step fit without scrolling, on a projector and on a phone."""

from dataclasses import replace

from arcsieve.app.gallery import EXAMPLES
from arcsieve.core.formats import read_graph
from arcsieve.core.run import trace
from tests.e2e.playing import ready

OVERFLOWING = """(steps) => steps.flatMap((step) => {
    Object.assign(player.steps[0], step);
    player.go(1);
    player.go(0);
    const box = document.querySelector(".narration");
    if (box.querySelector(".sentence").textContent !== step.text) throw new Error(step.text);
    const spare = box.clientHeight - box.scrollHeight;
    return spare < 0 ? `${spare} px: ${step.text}` : [];
})"""


def longest_steps():
    """The gallery's, with names as long as those of street corners."""
    steps = []
    for example in EXAMPLES.values():
        graph = read_graph(example.path.read_bytes())
        vertices = [replace(v, label=f"Broadway & Lincoln {v.label}") for v in graph.vertices]
        for named in graph, replace(graph, vertices=vertices):
            steps += trace(named, exact_seconds=0)["trace"]["steps"]
    longest = []
    for size in (lambda step: len(step["text"]), lambda step: len(step["text"] + step["why"])):
        longest += {step["kind"]: step for step in sorted(steps, key=size)}.values()
    words = ("text", "why", "lemma", "proof")
    return [{key: step[key] for key in words if key in step} for step in longest]


def test_the_longest_narration_fits(page):
    steps, overflowing = longest_steps(), {}
    page.emulate_media(reduced_motion="reduce")
    page.goto("/examples/roundabout")
    ready(page)
    for name, width, height in ("phone", 360, 740), ("laptop", 1280, 720), ("tablet", 1024, 768):
        page.set_viewport_size({"width": width, "height": height})
        overflowing[name] = page.evaluate(OVERFLOWING, steps)
    page.keyboard.press("f")
    page.wait_for_selector(".presenting", state="attached")
    assert page.evaluate("innerWidth") == 1024
    overflowing["projector"] = page.evaluate(OVERFLOWING, steps)
    assert not any(overflowing.values()), overflowing
