"""The facts of one inside case, which several exercises ask about."""

from typing import Any

from ..scene.builder import darts_around
from ..scene.marks import Kind
from ..story.wording import position_text
from .exercise import StillMark, Unsuitable, mark
from .run_view import RunView, events_of


class InsideCase:
    """The largest inside case of a run.

    Where it has a single entrance, that arc is shown in place of the tree. Otherwise the tree is
    shown, and the source's side is hidden.
    """

    def __init__(self, run: RunView) -> None:
        self.run = run
        boundaries = events_of(run.events, "boundary", case="inside")
        if not boundaries:
            raise Unsuitable("No cycle surrounds the source, so this graph has no inside case.")
        components = {it["component"]: it["arcs"] for it in events_of(run.events, "component")}
        boundary = max(boundaries, key=lambda it: len(components[it["component"]]))
        self.number = boundary["component"]
        self.arcs: list[int] = components[self.number]
        self.cycle: list[int] = boundary["cycle"]
        self.exits: list[int] = boundary["exits"]

        tree = self.events("tree")[0]["arcs"]
        self._shown_as = {tree[0]["arc"]: tree[0]["port"]} if len(tree) == 1 else {}
        if len(tree) > 1:
            ports = [run.tail(arc) for arc in boundary["entrances"]]
            before = [
                a for a in run.arcs if any(run.way(run.tail(a), v) is not None for v in ports)
            ]
            run.hidden = run.hidden.union(before) - {branch["arc"] for branch in tree}
            run.figure["source"] = tree[0]["tail"]
            self.arcs = self.arcs + [branch["arc"] for branch in tree]

        self.floor = self.shown(self.events("floor")[0]["arcs"])
        self.ceiling = self.shown(self.events("ceiling")[0]["arcs"])
        self.humps = self.events("hump")
        self.floor_vertices = [run.tail(self.floor[0]), *map(run.head, self.floor)]
        """By position."""
        self.landings = [label["arcs"][0] for label in self.events("label", label="last")]

    def events(self, type_: str, **fields: object) -> list[Any]:
        return events_of(self.run.events, type_, component=self.number, **fields)

    def shown(self, arcs: list[int]) -> list[int]:
        return [self._shown_as.get(arc, arc) for arc in arcs]

    def search(self, goal: str) -> list[tuple[str, int]]:
        """The moves of the search for the "floor" or the "ceiling"."""
        events = self.run.events
        start, end = (events.index(self.events(type_)[0]) for type_ in ("tree", goal))
        moves = [event for event in events[start:end] if event.get("search") == goal]
        return [(event["type"], self.shown([event["arc"]])[0]) for event in moves]

    def place(self, position: int) -> str:
        return f"{self.run.vertex(self.floor_vertices[position])}, at position {position}"

    def floor_marks(self, kind: Kind = "line") -> list[StillMark]:
        return [
            mark(kind, "floor", self.floor, "the floor F*"),
            mark("band", "right-side", self.floor, "right side of F*"),
        ]

    def ceiling_marks(self) -> list[StillMark]:
        return [
            mark("band", "ceiling", self.ceiling, "the ceiling U*"),
            mark("line", "ceiling", [arc for arc in self.ceiling if arc not in self.floor]),
        ]

    def position_marks(self) -> list[StillMark]:
        return [
            mark("vertex_label", "position", [vertex], "position on F*", position_text(position))
            for position, vertex in enumerate(self.floor_vertices)
        ]

    def hump_mark(self, *only: Any) -> StillMark:
        """These humps, or else all."""
        humps = only or self.humps
        walks = (darts_around(self.floor[h["start"] : h["end"]], h["ceiling"]) for h in humps)
        return mark("region", "hump", (dart for walk in walks for dart in walk), "hump")
