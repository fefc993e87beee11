"""What a visitor does in each view of the player and the editor, for `freezes` to measure."""

import json
import random
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from playwright.sync_api import Page, Route, ViewportSize

from arcsieve.core.formats.node_link import to_node_link
from arcsieve.core.graph import Graph

from .browser import DRAWN, LEAVE, PAINTED

SIZE: ViewportSize = {"width": 1280, "height": 800}
# A large picture is redrawn only once the camera has come to rest.
REST_MS = 200
FIRST_OF_EACH_KIND = "[...new Map(player.steps.map(({ kind }, step) => [kind, step]).reverse())]"
ONE_FOR_EACH_REASON = """[...new Map(player.data.%s.edges.map(({ reason }, arc) => [reason, arc]))
    .values()]"""


class Visitor:
    def __init__(self, page: Page, graph: Graph) -> None:
        self.page, self.graph = page, graph
        self.searches: list[Route] = []
        page.set_default_timeout(240_000)
        # The exact answer is held back, or it would arrive in the midst of another view.
        page.route("**/ui/search", lambda route: self.searches.append(route))
        # The graph is left for the player, as the editor does.
        page.goto("/healthz")
        text = json.dumps(to_node_link(graph))
        page.evaluate(f"(json) => ({LEAVE})(JSON.parse(json))", text)

    def drawn(self) -> None:
        self.page.evaluate(PAINTED)
        self.page.evaluate(DRAWN)

    def rest(self) -> None:
        self.page.wait_for_timeout(REST_MS)
        self.drawn()

    def run(self, script: str) -> None:
        """Runs it as the page's own task, since the tracing would not see one of the debugger."""
        self.page.evaluate(f"() => void setTimeout(() => {script})")
        self.drawn()

    def go(self, steps: Iterable[int]) -> None:
        for step in steps:
            self.run(f"player.go({step})")

    def steps(self, *kinds: str) -> list[int]:
        """The first step of each of these kinds, or of every kind."""
        first = dict(self.page.evaluate(FIRST_OF_EACH_KIND))
        steps = sorted(step for kind, step in first.items() if not kinds or kind in kinds)
        assert steps, f"This run has no step of the kinds {kinds}."
        return steps

    def press(self, *keys: str) -> None:
        for key in keys:
            self.page.keyboard.press(key)
            self.rest()

    def click(self, selector: str) -> None:
        self.page.locator(selector).first.click()
        self.rest()

    def look_around(self, stage: str) -> None:
        """Points, drags, and zooms in until names show and out again."""
        mouse, box = self.page.mouse, self.page.locator(stage).bounding_box()
        assert box
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        mouse.move(x, y, steps=3)
        for turn in [-200] * 10 + [200] * 10:
            mouse.wheel(0, turn)
            self.rest()
        mouse.down()
        mouse.move(x + 40, y + 20, steps=3)
        mouse.up()
        self.rest()


def loading(visitor: Visitor) -> None:
    visitor.page.goto("/play", wait_until="commit")
    visitor.page.wait_for_function("() => globalThis.player?.complete")


def chapters(visitor: Visitor) -> None:
    visitor.go(visitor.page.evaluate("player.data.trace.chapters.map((it) => it.start)"))


def stepping(visitor: Visitor) -> None:
    last = visitor.page.evaluate("player.last")
    visitor.go([*visitor.steps(), *random.Random(1).sample(range(last), 10)])
    visitor.go(range(last // 2, last // 2 + 10))
    for step in visitor.steps("floor", "forward"):
        for move in range(3):
            visitor.run(f"player.go({step}, {move})")


def camera(visitor: Visitor) -> None:
    visitor.go(visitor.steps("strip"))
    visitor.look_around("#stage")
    visitor.press("0", "c")


def window(visitor: Visitor) -> None:
    for size in ViewportSize(width=1920, height=1080), SIZE:
        visitor.page.set_viewport_size(size)
        visitor.rest()
    visitor.press("l", "l", "f", "ArrowRight", "f")


def panels(visitor: Visitor) -> None:
    visitor.press("i", "i")
    for tab in visitor.page.locator("[role=tab]").all():
        tab.click()
        visitor.go(visitor.steps("forward", "open_strip"))
        visitor.press("j", "Escape")


def table(visitor: Visitor) -> None:
    visitor.click("#tab-arcs")
    for heading in visitor.page.locator(".arc-rows th button").all():
        heading.click()
        visitor.rest()
    visitor.page.locator(".arc-rows table").focus()
    visitor.press("End", "PageUp", "Escape", "1")


def explanations(visitor: Visitor) -> None:
    for graph, kind in ("prepared", "strip"), ("input", "answer"):
        visitor.go(visitor.steps(kind))
        for arc in visitor.page.evaluate(ONE_FOR_EACH_REASON % graph):
            visitor.run(f"player.select({{ graph: '{graph}', kind: 'arc', index: {arc} }})")
        visitor.press("Escape")


def predicting(visitor: Visitor) -> None:
    visitor.press("p")
    for step in visitor.steps("trim", "floor", "q1", "strip", "forward", "ceiling_arcs"):
        visitor.go([step - 1])
        visitor.press("ArrowRight", "a", "ArrowRight")
    visitor.go([0])
    visitor.press("p")


def unrolled(visitor: Visitor) -> None:
    visitor.go(visitor.steps("open_strip"))
    visitor.press("u")
    visitor.page.wait_for_selector(".unrolled .stage path", state="attached")
    visitor.drawn()
    visitor.go(visitor.steps("ceiling", "humps", "first", "last", "forward_flipped", "open_strip"))
    visitor.look_around(".unrolled .stage")
    visitor.press("u")


def exact_answer(visitor: Visitor) -> None:
    visitor.go(visitor.steps("answer"))
    visitor.page.evaluate("() => void player.on('load', () => (globalThis.loaded = true))")
    for search in visitor.searches:
        search.continue_()
        visitor.page.wait_for_function("() => globalThis.loaded")


def closing(visitor: Visitor) -> None:
    visitor.go(visitor.steps("reachability", "simplified") + visitor.steps("answer", "differences"))
    visitor.look_around(".second-viewer .stage")
    visitor.press("0", "c")
    visitor.go(visitor.steps("flow", "final_flow"))
    visitor.look_around("#stage")
    visitor.press("0", "c")


def dialogs(visitor: Visitor) -> None:
    visitor.go(visitor.steps("prepared"))
    visitor.press("s", "Enter")
    visitor.page.wait_for_selector("dialog .qr")
    visitor.press("Escape", "d", "Escape")


def downloads(visitor: Visitor) -> None:
    def download(button: str) -> None:
        with visitor.page.expect_download():
            visitor.click(f"button:text-is('{button}'):visible")

    visitor.press("d")
    for button in "SVG", "PNG", "TikZ", "Trace":
        download(button)
    visitor.press("Escape")
    visitor.click("#tab-arcs")
    download("Download as CSV")


def decided(visitor: Visitor) -> None:
    visitor.page.wait_for_selector("#verdicts[aria-busy=false] .flow")


def opening_editor(visitor: Visitor) -> None:
    page = visitor.page
    page.goto("/editor")
    page.wait_for_selector("main[data-ready]")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "grid.json")
        file.write_text(json.dumps(to_node_link(visitor.graph)))
        page.set_input_files("#file", file)
        decided(visitor)
    page.reload()
    decided(visitor)


def editing(visitor: Visitor) -> None:
    visitor.look_around("#stage")
    visitor.page.locator("#stage").focus()
    visitor.press("0", ".", "ArrowRight", "j", "r", "Control+z")
    decided(visitor)


def typing(visitor: Visitor) -> None:
    visitor.click("text=Show the list")
    visitor.press("Control+End", "x")
    visitor.page.locator("#stage").focus()
    visitor.rest()
    decided(visitor)


Views = dict[str, Callable[[Visitor], None]]
"""Each goes on from where the one before has left the page."""

PLAYER: Views = {
    "Loading the run": loading,
    "Entering chapters": chapters,
    "Steps of every kind, jumps and moves": stepping,
    "Pointing, zooming and panning": camera,
    "Resizing, the theme and presenter mode": window,
    "The side panels": panels,
    "Sorting the table of arcs": table,
    "Explaining arcs": explanations,
    "Predict mode": predicting,
    "The exact answer arrives": exact_answer,
    "The closing chapter and the flow": closing,
    "The Share and Export dialogs": dialogs,
    "Making files to download": downloads,
}
INSIDE_CASE: Views = {
    "Inside case: loading the run": loading,
    "Inside case: steps, jumps and moves": stepping,
    "Inside case: the side panels": panels,
    "Inside case: explaining arcs": explanations,
    "Inside case: predict mode": predicting,
    "Inside case: the unrolled view": unrolled,
}
EDITOR: Views = {
    "Editor: opening the file, and reloading": opening_editor,
    "Editor: zooming, editing and undoing": editing,
    "Editor: showing the edge list, and typing": typing,
}
