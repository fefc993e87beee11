"""The marks of the inside case."""

from bisect import bisect_right
from collections import defaultdict

from ..scene.builder import Events, SceneBuilder, walk
from ..scene.marks import Mark
from ..scene.source_side import source_sides
from .marks_components import decided
from .marks_slicing import Slicing, search

_PRIMARY = {"floor": "lowest floor F*", "ceiling": "topmost ceiling U*"}


class Inside:
    """Has one method for each kind of step, named after it."""

    def __init__(self, script: SceneBuilder, slicing: Slicing) -> None:
        self._script, self._slicing = script, slicing
        arcs, self._replaced = source_sides(script.result, script.prepared["ends"])
        script.pool += arcs
        self._floor: list[int] = []
        self._ceiling: list[int] = []
        self._humps: dict[int, list[int]] = {}
        """Each hump's darts, by its first position."""
        self._first: dict[int, Mark] = {}
        self._labels: dict[int, dict[str, int]] = {}

    def tree(self, events: Events) -> None:
        script, branches = self._script, events[0]["arcs"]
        arcs = [branch["arc"] for branch in branches]
        ports = [branch["port"] for branch in branches if branch["port"] is not None]
        self._humps = {}
        script.clear("before slicing")
        script.cover("tree", self._replaced[events[0]["component"]])
        script.add("tree", "line", "plain", arcs)
        script.flash("line", "added", arcs, "the tree", enter="grow")
        script.add("focus", "focus", "", arcs)
        script.point_out(arcs)
        script.flash("vertex_label", "added", [branches[0]["tail"]], text="new source", urgent=True)
        script.flash("badge", "added", [branches[0]["tail"], *map(script.head, ports)])
        script.camera.attend(arcs)

    def floor(self, events: Events) -> None:
        script = self._script
        search(script, events, "before slicing")
        self._floor = self._slicing.lowest_floor = events[-2]["arcs"]
        script.camera.pull_back()
        script.add("before slicing", "line", "floor", self._floor, _PRIMARY["floor"], enter="grow")
        for position in range(len(self._floor) + 1):
            vertex, legend = [self._on_floor(position)], "position on F*"
            script.add("inside", "vertex_label", "position", vertex, legend, text=str(position))
        script.name(self._floor, "floor", "F*", "before slicing")

    def _on_floor(self, position: int) -> int:
        script = self._script
        return script.head(self._floor[position - 1]) if position else script.tail(self._floor[0])

    def ceiling(self, events: Events) -> None:
        script = self._script
        search(script, events, "ceiling search")
        self._ceiling = events[-1]["arcs"]
        self._slicing.topmost = set(self._ceiling)
        script.add("before slicing", "line", "ceiling", self._ceiling, enter="grow")
        script.add("inside", "band", "ceiling", self._ceiling, _PRIMARY["ceiling"], enter="grow")
        apart = sorted(set(self._ceiling) - set(self._floor))
        if apart:
            script.name(apart, "ceiling", "U*", "before slicing")

    def humps(self, events: Events) -> None:
        self._script.clear("ceiling search")
        for hump in events:
            under = self._floor[hump["start"] : hump["end"]]
            self._humps[hump["start"]] = walk(under, hump["ceiling"])
        self._shade_humps("before slicing")

    def _shade_humps(self, scope: str) -> None:
        darts = (dart for darts in self._humps.values() for dart in darts)
        self._script.add(scope, "region", "hump", darts, "hump", enter="fade")

    def open_strip(self, events: Events) -> None:
        script = self._script
        script.clear("ceiling search", "before slicing", "strips")
        script.camera.pull_back()
        script.add("inside", "line", "floor", self._floor, _PRIMARY["floor"])
        script.add("inside", "line", "ceiling", self._ceiling)
        self._shade_humps("inside")
        script.flash("band", "now", events[0]["arcs"], "open strip", enter="grow")

    def first(self, events: Events) -> None:
        script, arcs, position = self._script, events[0]["arcs"], events[0]["position"]
        script.add("inside", "line", "first", arcs, enter="grow")
        for arc in arcs:
            self._labels[arc] = {"first": position}
            self._first[arc] = script.add(
                "inside", "arc_label", "first", [arc], "first", text=f"{position}→", enter="grow"
            )
        script.point_out(arcs)
        script.flash("badge", "first", {script.tail(arcs[0]), self._on_floor(position)})
        script.camera.attend(arcs)

    def last(self, events: Events) -> None:
        script, arcs, position = self._script, events[0]["arcs"], events[0]["position"]
        script.add("inside", "line", "last", arcs, enter="grow_back")
        alike = defaultdict(list)
        for arc in arcs:
            self._labels[arc]["last"] = position
            self._first.pop(arc)["end"] = script.now
            alike[self._labels[arc]["first"]].append(arc)
        for first, group in alike.items():
            text, legend = f"{first}→{position}", "first and last"
            script.add("inside", "arc_label", "last", group, legend, text=text, enter="grow")
        script.point_out(arcs, "grow_back")
        script.flash("badge", "last", [self._on_floor(position)])
        script.camera.attend(arcs)

    def ceiling_arcs(self, events: Events) -> None:
        self._script.point_out(decided(events))
        self._script.camera.attend(decided(events))

    def forward_flipped(self, events: Events) -> None:
        self.ceiling_arcs(events)
        self._script.flash("badge", "last", map(self._on_floor, self._landings(events)), "landing")

    backward_flipped = forward_flipped

    def hump_exit(self, events: Events) -> None:
        self.forward_flipped(events)
        starts = list(self._humps)
        reached = {starts[bisect_right(starts, at) - 1] for at in self._landings(events)}
        darts = (dart for start in sorted(reached) for dart in self._humps[start])
        self._script.flash("region", "now", darts, "the hump with the exit", enter="fade")

    def _landings(self, events: Events) -> list[int]:
        return sorted({self._labels[arc]["last"] for arc in decided(events)})
