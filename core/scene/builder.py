"""The scene as it is being written, one step after another."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Unpack, cast

from typing_extensions import TypedDict

from .camera import Camera
from .geometry import Figure, Geometry
from .marks import Entry, FigureName, Kind, Mark, Scene, Shot, Side

if TYPE_CHECKING:
    from ..trace.steps import TracedResult

# A step's kind fixes the types of its events, which a type checker cannot follow.
Events = list[Any]

FOREVER = 2**31 - 1
CROWD = 9
"""So many labels of one kind would bury the drawing if all were shown at any cost."""

# Where two lines meet on one arc, the higher rank shows; within a rank, the later line.
_RANK = {"scanned": 1, "first": 1, "last": 1, "useful": 2, "useless": 2, "undecided": 2}
_RANK |= {"ceiling": 3, "floor": 4, "cut": 4, "search": 5}


class Extras(TypedDict, total=False):
    text: str
    urgent: bool
    side: Side
    enter: Entry
    start: int
    end: int
    lives: list[tuple[int, int]]


class SceneBuilder:
    def __init__(self, result: "TracedResult", geometry: Geometry) -> None:
        self.result = result
        self.given = geometry["given"]
        self.prepared: Figure = geometry["prepared"] or self.given
        self.turned = geometry["turned"]
        self.camera = Camera(self.given, self.prepared)
        self.figure: FigureName = "given"
        self.caption = ""
        self.folded: list[int] = []
        self.pool: list[int] = []
        self.begin = 0
        self.now = -1
        """The step at hand takes the ticks from `begin` to `now`."""
        self._marks: list[Mark] = []
        self._covers: list[Mark] = []
        self._shots: list[Shot] = []
        self._scopes: defaultdict[str, list[Mark]] = defaultdict(list)

    def open_step(self, moves: int) -> None:
        self.begin = self.now + 1
        self.now = self.begin + moves

    def close_step(self) -> None:
        self._shots.append(
            {
                "tick": self.now,
                "moves": self.now - self.begin,
                "figure": self.figure,
                "box": self.camera.box,
                "caption": self.caption,
                "folded": self.folded,
            }
        )

    def add(
        self,
        scope: str,
        kind: Kind,
        style: str,
        items: Iterable[int],
        legend: str = "",
        **extras: Unpack[Extras],
    ) -> Mark:
        """A mark that lives from the finished step until its scope is cleared."""
        life = {"start": self.now, "end": FOREVER}
        mark = cast(Mark, {"kind": kind, "style": style, "items": list(items), **life, **extras})
        if legend:
            mark["legend"] = legend
        self._marks.append(mark)
        self._scopes[scope].append(mark)
        return mark

    def flash(
        self,
        kind: Kind,
        style: str,
        items: Iterable[int],
        legend: str = "",
        **extras: Unpack[Extras],
    ) -> Mark:
        """A mark that ends with this step, unless it is given another end."""
        extras.setdefault("end", self.now + 1)
        return self.add("", kind, style, items, legend, **extras)

    def cover(self, scope: str, count: int) -> None:
        """Hide the first so many arcs of the pool, whatever their lines say."""
        self.add(scope, "line", "hidden", [])["span"] = 0, count
        self._covers.append(self._marks.pop())

    def point_out(self, arcs: Iterable[int], enter: Entry = "grow") -> None:
        self.flash("band", "now", arcs, "this step", enter=enter)

    def name(self, arcs: list[int], style: str, text: str, scope: str = "") -> None:
        """Write a path's name on its longest arc."""
        longest = max(arcs, key=self.camera.reach)
        end = FOREVER if scope else self.now + 1
        self.add(scope, "arc_label", style, [longest], text=text, end=end, urgent=True)

    def clear(self, *scopes: str) -> None:
        """End these scopes' marks before this step."""
        for scope in scopes:
            for mark in self._scopes.pop(scope, ()):
                mark["end"] = min(mark["end"], self.begin)

    def switch(self, figure: FigureName, caption: str) -> None:
        """Go over to another figure, on which no earlier mark has a meaning."""
        self.clear(*self._scopes)
        self.figure, self.caption = figure, caption
        self.camera.show_all(prepared=figure == "prepared")

    def tail(self, arc: int) -> int:
        return self.prepared["ends"][arc][0]

    def head(self, arc: int) -> int:
        return self.prepared["ends"][arc][1]

    def scene(self) -> Scene:
        marks = [
            mark
            for mark in self._marks
            if mark["start"] < mark["end"]
            and (mark["items"] or "spots" in mark or "span" in mark or mark["style"] == "plain")
        ]
        marks.sort(key=lambda mark: _RANK.get(mark["style"], 0) if mark["kind"] == "line" else 9)
        marks += self._covers
        for mark in marks:
            mark["end"] = min(mark["end"], self.now + 1)
        return {"shots": self._shots, "marks": marks, "pool": self.pool}


def walk(forwards: Iterable[int], backwards: list[int]) -> list[int]:
    """The darts along one path and back along another."""
    return [2 * arc for arc in forwards] + [2 * arc + 1 for arc in reversed(backwards)]
