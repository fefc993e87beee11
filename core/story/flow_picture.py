"""The picture of the flow chapter, kept up to date by replaying its events."""

from collections.abc import Iterable, Mapping
from math import ceil
from typing import NamedTuple

from ..capacity import Units
from ..scene.builder import FOREVER, SceneBuilder
from ..scene.dual import DualDrawing, Sides, margin_of
from ..scene.marks import Kind, Mark
from ..trace.events import FlowFaces, Pivot

_WIDTHS = 16
"""A band of flow has one of so many widths, which keeps the marks few."""
_THINNEST = 4
_MOST_SUMS = 8
"""A path of up to so many arcs shows each subtraction. On a longer one they would collide."""


class Look(NamedTuple):
    kind: Kind
    style: str
    legend: str = ""
    text: str | None = None
    thickness: float | None = None
    on_request: bool = False


FULL = Look("line", "full", "full")
PATH = Look("line", "search", "the path")
PRIMAL = Look("line", "primal", "primal tree", on_request=True)


def flow_band(flow: float, most: float) -> Look | None:
    if not flow:
        return None
    # The thinnest band must still show beside its arc's line.
    width = _THINNEST + ceil(_WIDTHS * (min(flow, most) / most))
    thickness = round(width / (_THINNEST + _WIDTHS), 2)
    return Look("band", "flow", "flow (wider is more)", thickness=thickness)


class Layer:
    """Gives each edge at most one look at a time. Edges with the same look share one mark."""

    def __init__(self, scene: SceneBuilder, scope: str) -> None:
        self._scene, self._scope = scene, scope
        self._marks: dict[Look, Mark] = {}
        self._shown: dict[int, tuple[Look, int]] = {}
        """Each edge's look, and its place among the items of that look's mark."""

    def set(self, edge: int, look: Look | None, tick: int) -> None:
        if edge in self._shown:
            old, place = self._shown[edge]
            if old == look:
                return
            lives = self._marks[old]["lives"]
            lives[place] = lives[place][0], tick
            del self._shown[edge]
        if look:
            if look not in self._marks:
                self._marks[look] = add_look(self._scene, self._scope, look, [])
                self._marks[look].update({"start": tick, "lives": []})
            mark = self._marks[look]
            self._shown[edge] = look, len(mark["items"])
            mark["items"].append(edge)
            mark["lives"].append((tick, FOREVER))

    def show_only(self, looks: Mapping[int, Look], tick: int) -> None:
        for edge in sorted(self._shown.keys() - looks.keys()) + list(looks):
            self.set(edge, looks.get(edge), tick)


def add_look(scene: SceneBuilder, scope: str, look: Look, edges: Iterable[int]) -> Mark:
    mark = scene.add(scope, look.kind, look.style, edges, look.legend)
    if look.text is not None:
        mark["text"] = look.text
    if look.thickness is not None:
        mark["thickness"] = look.thickness
    if look.on_request:
        mark["on_request"] = True
    return mark


def show_network(scene: SceneBuilder, edges: Iterable[int], caption: str) -> None:
    """Start afresh on the given drawing, with only these edges and no verdicts."""
    scene.show_figure("given", caption)
    scene.clear("figure", "capacities")
    given = scene.result["input"]["edges"]
    scene.add("figure", "line", "hidden", sorted(set(range(len(given))).difference(edges)))
    scene.camera.zoom_to((i for i, edge in enumerate(given) if edge.get("flow")), given=True)
    (left, bottom, right, top), margin = scene.camera.box, margin_of(scene.given)
    scene.camera.box = left - margin, bottom - margin, right + margin, top + margin


def shade_sides(scene: SceneBuilder, sides: Sides) -> None:
    looks = ("source-side", "source’s side"), ("sink-side", "sink’s side")
    for (style, legend), outlines in zip(looks, sides.areas(), strict=True):
        scene.flash("area", style, [], legend, enter="fade")["outlines"] = outlines


class FlowPicture:
    def begin(self, scene: SceneBuilder, event: FlowFaces) -> None:
        self.scene, self._ends = scene, scene.given["ends"]
        graph = scene.result["input"]
        ids = [node["id"] for node in graph["nodes"]]
        self.source = ids.index(graph["graph"]["source"])
        self.units = Units.of([edge["capacity"] for edge in graph["edges"]])
        self.edges = sorted({dart // 2 for darts in event["faces"] for dart in darts})
        self.slack = [it for amount in self.units.amounts.tolist() for it in (amount, 0)]
        self.dual = DualDrawing(scene.given, event["faces"])
        self.sides: Sides | None = None
        self.most = 1
        """The flow that gets the widest band."""
        self._face = {dart: face for face, darts in enumerate(event["faces"]) for dart in darts}
        self._up: dict[int, int] = {}
        self._links: dict[int, Mark] = {}
        show_network(scene, self.edges, "Finding the flow")
        self._labels, self._bands, self._full = (Layer(scene, "flow") for _ in range(3))
        self._path, self._primal = Layer(scene, "path"), Layer(scene, "trees")
        self._relabelled: list[int] = []
        self.redraw(self.edges, scene.now)

    def start(self, dart: int) -> int:
        return self._ends[dart // 2][dart % 2]

    def text(self, amount: int) -> str:
        return "∞" if amount > self.units.total else self.units.text(amount)

    def send(self, darts: Iterable[int], amount: int) -> None:
        for dart in darts:
            self.slack[dart] -= amount
            self.slack[dart ^ 1] += amount

    def redraw(self, edges: Iterable[int], tick: int, texts: Mapping[int, str] = {}) -> None:
        """Show these edges as they are now. A special label lasts until the next call."""
        for edge in dict.fromkeys([*self._relabelled, *edges, *texts]):
            spare, flow = self.slack[2 * edge : 2 * edge + 2]
            label = Look("arc_label", "capacity", "residual capacity", self.text(spare))
            if edge in texts:
                label = Look("arc_label", "search", text=texts[edge])
            self._labels.set(edge, label, tick)
            self._bands.set(edge, flow_band(flow, self.most), tick)
            self._full.set(edge, None if spare else FULL, tick)
        self._relabelled = list(texts)

    def plant_trees(self, primal: list[int], dual: list[int]) -> None:
        """The trees are in sight for this step, and afterwards on request."""
        scene = self.scene
        scene.flash("line", "primal", (dart // 2 for dart in primal), PRIMAL.legend)
        for dart in primal:
            self._up[self.start(dart)] = dart
            self._primal.set(dart // 2, PRIMAL, scene.now + 1)
        links = [self._link(dart, scene.now + 1)["outlines"][0] for dart in dual]
        scene.flash("curve", "dual", [], "dual tree", enter="fade")["outlines"] = links
        spots = [it for it, inner in zip(self.dual.spots, self.dual.bounded, strict=True) if inner]
        dots = [[x, y] for x, y, _ in spots]
        scene.flash("curve", "dual", [])["outlines"] = dots
        later = scene.add("trees", "curve", "dual", [], start=scene.now + 1)
        later.update({"outlines": dots, "on_request": True})

    def _link(self, dart: int, tick: int) -> Mark:
        """The dual tree now enters the face on the dart's right across this dart."""
        face = self._face[dart ^ 1]
        if face in self._links:
            self._links[face]["end"] = tick
        mark = self.scene.add("trees", "curve", "dual", [], "dual tree", start=tick)
        mark.update({"outlines": [self.dual.link(dart)], "on_request": True})
        self._links[face] = mark
        return mark

    def show_pivots(self, pivots: list[Pivot]) -> None:
        """One tick for each, showing the path that it leads to."""
        for tick, pivot in enumerate(pivots, self.scene.begin):
            full, dart = pivot["full"], pivot["freed"]
            self._primal.set(full // 2, None, tick)
            self._primal.set(dart // 2, PRIMAL, tick)
            self._link(full, tick)
            self.scene.flash("band", "now", [full // 2, dart // 2], start=tick, end=tick + 1)
            # The darts from the freed one up to the full one turn around.
            while dart != full ^ 1:
                vertex = self.start(dart)
                self._up[vertex], dart = dart, self._up[vertex] ^ 1
            path = self.show_path(tick)
            backs = {d // 2: f"back: {self.text(self.slack[d])}" for d in path if d % 2}
            self.redraw([], tick, backs)

    def show_path(self, tick: int) -> list[int]:
        path = [self._up[self.source]]
        while (vertex := self.start(path[-1] ^ 1)) in self._up:
            path.append(self._up[vertex])
        self._path.show_only({dart // 2: PATH for dart in path}, tick)
        return path

    def hide_path_and_trees(self) -> None:
        for mark in self.scene.scopes.pop("path", []) + self.scene.scopes.pop("trees", []):
            mark["end"] = min(mark["end"], self.scene.now)

    def show_push(self, darts: list[int]) -> None:
        amount, texts = min(self.slack[dart] for dart in darts), {}
        for dart in darts:
            before, after = self.text(self.slack[dart]), self.text(self.slack[dart] - amount)
            fits = len(darts) <= _MOST_SUMS and before != "∞"
            text = f"{before}−{self.text(amount)}={after}" if fits else after
            texts[dart // 2] = f"back: {text}" if dart % 2 else text
        self.send(darts, amount)
        self.show_path(self.scene.now)
        self.redraw([], self.scene.now, texts)
