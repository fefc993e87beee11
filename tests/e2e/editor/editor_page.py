"""Works the editor's page as a person would, by mouse or by finger."""

import json
from itertools import pairwise

from playwright.sync_api import expect

# s -> a -> b -> t, with a useless way back from b by c to s.
DIAMOND = {
    "directed": True,
    "nodes": [
        {"id": name, "x": x, "y": y}
        for name, x, y in [("s", 0, 2), ("a", 2, 4), ("b", 4, 2), ("c", 2, 0), ("t", 6, 2)]
    ],
    "edges": [{"source": u, "target": v} for u, v in ["sa", "ab", "bc", "cs", "bt"]],
}
K5 = "".join(f"{u} -> {v}\n" for i, u in enumerate("abcde") for v in "abcde"[i + 1 :])
PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True, "is_mobile": True}

_ON_SCREEN = """(ends) => {
  const { svg, view, figure } = editing.canvas.stage;
  const [one, other] = ends.map((end) => Array.isArray(end)
    ? [end[0] * view.width, end[1] * view.height]
    : view.toScreen(figure.positions[figure.names.indexOf(end)]));
  const { left, top } = svg.getBoundingClientRect();
  return [left + (one[0] + other[0]) / 2, top + (one[1] + other[1]) / 2];
}"""
_TO_SCREEN = """(points) => {
  const { svg, view } = editing.canvas.stage;
  const { left, top } = svg.getBoundingClientRect();
  return points.map((point) => view.toScreen(point)).map(([x, y]) => [left + x, top + y]);
}"""
_GRAPH = """async () => {
  const { toNodeLink } = await import("/static/js/editor/graph.js");
  return JSON.stringify(toNodeLink(editing.editor.graph));
}"""
_TRANSFER = """([kind, name, content]) => {
  const data = new DataTransfer();
  if (name) data.items.add(new File([content], name));
  else data.setData("text/plain", content);
  const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
  const Kind = kind === "paste" ? ClipboardEvent : DragEvent;
  return document.querySelector("header").dispatchEvent(new Kind(kind, options));
}"""


def transfer(page, kind, content, name=None):
    """A drop or a paste, of text or of a named file."""
    page.evaluate(_TRANSFER, [kind, name, content])


class EditorPage:
    def __init__(self, page, *, touch=False, visit=True):
        self.page = page
        self.finger = page.context.new_cdp_session(page) if touch else None
        self.list = page.locator("#edge-list")
        if visit:
            page.goto("/editor")
        self.ready()

    def ready(self):
        self.page.wait_for_selector("main.editor[data-ready]")

    def upload(self, content, name="graph.json"):
        data = json.dumps(content) if isinstance(content, dict) else content
        data = data.encode() if isinstance(data, str) else data
        self.page.set_input_files("#file", {"name": name, "mimeType": "", "buffer": data})

    def open(self, content, name="graph.json"):
        self.upload(content, name)
        expect(self.page.locator("h1")).to_have_text(name)
        return self

    def at(self, one, other=None):
        """A vertex by name, a spot in shares of the stage, or halfway between two of those."""
        return self.page.evaluate(_ON_SCREEN, [one, other or one])

    def press(self, one, other=None):
        hand = self.page.touchscreen.tap if self.finger else self.page.mouse.click
        hand(*self.at(one, other))

    def button(self, name):
        button = self.page.get_by_role("button", name=name, exact=True)
        (button.tap if self.finger else button.click)()

    def drag(self, start, end, *, release=True):
        self.trace([self.at(start), self.at(start, end), self.at(end)], release=release)

    def on_screen(self, points):
        """From the stage's plane."""
        return self.page.evaluate(_TO_SCREEN, points)

    def handles(self):
        return self.on_screen(self.page.evaluate("editing.canvas.handles"))

    def trace(self, way, *, release=True):
        """A drag through these points of the screen."""
        if self.finger:
            kinds = ["touchStart"] + ["touchMove"] * (len(way) - 1)
            for kind, (x, y) in zip(kinds, way, strict=True):
                self._touch(kind, [{"x": x, "y": y}])
            # The finger rests before it lifts, since Chromium may swallow the tap after a flick.
            self.page.wait_for_timeout(150)
            self._touch("touchEnd", [])
            return
        self.page.mouse.move(*way[0])
        self.page.mouse.down()
        for _, point in pairwise(way):
            self.page.mouse.move(*point)
        if release:
            self.page.mouse.up()

    def _touch(self, kind, points):
        self.finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def enter(self, field, text):
        self.page.fill(field, text)
        self.page.press(field, "Enter")

    def lists(self, *lines):
        expect(self.list).to_have_value("".join(f"{line}\n" for line in lines))

    def says(self, selector, text):
        expect(self.page.locator(selector)).to_contain_text(text)

    def terminals(self):
        return [self.page.input_value(f"#{role}") for role in ("source", "sink")]

    def graph(self):
        """The node-link JSON that the player would get."""
        return json.loads(self.page.evaluate(_GRAPH))

    def download(self, format="json", *, sieved=False):
        self.page.click("#download")
        self.page.select_option("dialog select", format)
        self.page.locator("dialog [type=checkbox]").set_checked(sieved)
        with self.page.expect_download() as download:
            self.page.click("dialog .primary")
        return download.value

    def play(self):
        self.page.click("#play")
        self.page.wait_for_selector("#stage[data-step]")
        self.page.wait_for_function("() => globalThis.player")
