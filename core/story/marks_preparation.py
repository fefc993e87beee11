"""The marks of the graph as given, and of its preparation."""

from collections import defaultdict
from collections.abc import Iterable

from ..graph import Capacity
from ..scene.builder import Events, SceneBuilder
from ..scene.faces import are_bounded, outlines, spots
from ..scene.marks import FigureName, Kind, Mark

_LONGEST_NAME = 22
_FILLS: dict[bool, Kind] = {True: "region", False: "outside"}
"""How a face is filled, by whether it is bounded."""


def set_up(script: SceneBuilder, figure: FigureName, caption: str) -> None:
    """Go over to a figure, with its capacities and its terminals."""
    script.switch(figure, caption)
    script.add("figure", "line", "plain", [], "no verdict yet")
    given, prepared = script.result["input"], script.result["prepared"]
    edges = given["edges"] if figure == "given" or not prepared else prepared["edges"]
    if any(edge["capacity"] != 1 for edge in given["edges"]):
        drawn = edges if figure == "given" else edges[: len(script.turned)]
        label_capacities(script, "capacities", enumerate(edge["capacity"] for edge in drawn))
    graph = prepared if figure == "prepared" and prepared else given
    ids = [node["id"] for node in graph["nodes"]]
    for role, id_ in ("source", graph["graph"]["source"]), ("sink", graph["graph"]["sink"]):
        vertex = ids.index(id_)
        if graph["nodes"][vertex]["label"].rstrip("′").lower() not in ("s", "t", role):
            script.add("terminals", "vertex_label", "terminal", [vertex], text=role, urgent=True)
    if figure == "prepared":
        # The trees of the inside cases wait for their turn.
        script.add("figure", "line", "hidden", range(len(edges), len(script.prepared["ends"])))


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def label_capacities(
    script: SceneBuilder, scope: str, arcs: Iterable[tuple[int, Capacity]]
) -> None:
    alike = defaultdict(list)
    for arc, capacity in arcs:
        alike["∞" if capacity is None else str(capacity)].append(arc)
    for text, group in alike.items():
        script.add(scope, "arc_label", "capacity", group, "capacity", text=text)


class Preparation:
    """Has one method for each kind of step, named after it."""

    def __init__(self, script: SceneBuilder) -> None:
        self._script = script
        self._aside: list[int] = []
        self._outer: int | None = None
        """A dart of the outer face."""
        self._distances: list[Mark] = []
        self._rings = [e for e in script.result["trace"]["events"] if e["type"] == "ring"]
        self._reversed: list[int] = []

    def given(self, _: Events) -> None:
        set_up(self._script, "given", "Your graph")
        self._obstruction()

    def not_planar(self, _: Events) -> None:
        if obstruction := self._obstruction():
            self._script.flash("focus", "", obstruction)

    def _obstruction(self) -> list[int]:
        script = self._script
        if not (found := script.result["drawing"]["obstruction"]):
            return []
        script.flash("line", "obstruction", found["edges"], f"a subdivided {found['kind']}")
        script.flash("badge", "obstruction", found["vertices"], "its branch vertices")
        return found["edges"]

    def set_aside(self, events: Events) -> None:
        for event in events:
            self._aside += event["edges"]
            if event["type"] == "dropped":
                self._script.flash("line", "undecided", event["edges"], "capacity 0")
            else:
                self._script.flash("line", "useless", event["edges"], "useless")
        self._script.point_out(self._aside)

    def outer_face(self, events: Events) -> None:
        script, darts = self._script, events[0]["boundary"]
        self._outer = next(iter(darts), None)
        script.add("faces", "line", "faint", self._aside, "set aside")
        bounded = are_bounded(outlines(script.given["curves"], [darts]))[0]
        legend = "acts as the outer face" if events[0]["moved"] else "the outer face"
        kind = _FILLS[bounded]
        if events[0]["moved"]:
            script.add("faces", kind, "outer", darts, legend, start=0, end=1)
            script.camera.attend((dart // 2 for dart in darts), given=True)
        script.add("faces", kind, "outer", darts, legend, enter="fade")

    def potential(self, events: Events) -> None:
        script, distance = self._script, events[0]["distance"]
        script.camera.pull_back()
        walks = [event["boundary"] for event in events]
        rings = outlines(script.given["curves"], walks)
        bounded = are_bounded(rings)
        style = "distance" if distance == "0" else "reversed"
        label = script.add("faces", "face_label", style, [], "distance in the dual", text=distance)
        label["spots"] = spots(rings, bounded)
        self._distances.append(label)
        if distance == "0":
            faces = zip(walks, bounded, strict=True)
            darts = [d for walk, inner in faces if inner and self._outer not in walk for d in walk]
            script.flash("region", "now", darts, "at distance 0", enter="fade")
            return
        after = script.now + 1
        for inner, kind in _FILLS.items():
            darts = [d for walk, b in zip(walks, bounded, strict=True) if b == inner for d in walk]
            script.add("faces", kind, "enclosed", darts, "behind a clockwise cycle", start=after)
            script.flash(kind, "now", darts, f"at distance {distance}", enter="fade")

    def reversal(self, events: Events) -> None:
        script = self._script
        set_up(script, "turned", "Preparing the network")
        for label in self._distances:
            copy = script.flash(
                "face_label", label["style"], [], label["legend"], text=label["text"]
            )
            copy["spots"] = label["spots"]
        self._reversed = [event["reverse"] for event in events]
        script.flash("line", "reversed", self._reversed, "reversed", enter="grow")
        script.folded = [vertex for ring in self._rings for vertex in ring["vertices"]]

    def _open(self, arcs: list[int], vertices: Iterable[int] = ()) -> None:
        script = self._script
        if script.figure != "prepared":
            set_up(script, "prepared", "Preparing the network")
            script.add("preparation", "line", "reversed", self._reversed, "reversed")
        script.add("preparation", "line", "added", arcs, "added")
        script.point_out(arcs, "fade")
        opened = set(vertices)
        script.folded = [vertex for vertex in script.folded if vertex not in opened]

    def new_source(self, events: Events) -> None:
        self._open([events[0]["arc"]])
        self._script.flash("badge", "added", [events[0]["vertex"]])
        self._script.camera.attend([events[0]["arc"]])

    def rings(self, events: Events) -> None:
        vertices = [vertex for ring in events for vertex in ring["vertices"]]
        self._open([arc for ring in events for arc in ring["arcs"]], vertices)
        self._script.camera.attend(events[0]["arcs"])
        # A long name fits in none of the new vertices, and the narration uses it.
        for ring in events[:2]:
            if len(name := self._script.result["input"]["nodes"][ring["home"]]["label"]) > 2:
                top = max(ring["vertices"], key=lambda v: self._script.prepared["positions"][v][1])
                self._script.flash("vertex_label", "added", [top], text=_short(name), urgent=True)

    paths = rings

    def prepared(self, _: Events) -> None:
        self._open([])
        script, prepared = self._script, self._script.result["prepared"]
        assert prepared is not None
        origins = [None if edge["reversed"] else edge["origin"] for edge in prepared["edges"]]
        same = origins == list(range(len(script.result["input"]["edges"])))
        script.caption = f"Prepared network: {'unchanged' if same else 'not your graph'}"
        script.camera.show_all()
