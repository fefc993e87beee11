"""The scene as it is being written, one step after another.

A mark belongs to a *scope*, which is any name that the steps agree on, and lives until that scope
is cleared.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, TypeVar, Unpack, cast

from ..graph import Capacity
from ..result import Result
from ..trace.events import Event, Move
from .camera import Camera
from .geometry import Geometry
from .marks import Entry, FigureName, GraphName, Kind, Mark, MarkOptions, Scene, Shot
from .source_side import source_sides

T = TypeVar("T")
FOREVER = 2**31 - 1
MANY_LABELS = 9
"""So many labels of one kind would bury the drawing if all were shown at any cost."""

# Where two lines meet on one arc, the higher rank shows; within a rank, the later line.
_RANK = {"scanned": 1, "first": 1, "last": 1, "useful": 2, "useless": 2, "undecided": 2}
_RANK |= {"ceiling": 3, "floor": 4, "cut": 4, "search": 5, "full": 1, "primal": 2}


class SceneBuilder:
    def __init__(self, result: Result, events: list[Event], geometry: Geometry) -> None:
        self.result, self.geometry = result, geometry
        self.given, self.prepared = geometry["given"], geometry["prepared"] or geometry["given"]
        self.camera = Camera(self.given, self.prepared)
        self.figure: FigureName = "given"
        self.caption = ""
        self.folded: list[int] = []
        self.pool, self._source_side_sizes = source_sides(result, events, self.prepared["ends"])
        self.begin, self.now = 0, -1
        """The step at hand takes the ticks from `begin` to `now`."""
        self.scopes: defaultdict[str, list[Mark]] = defaultdict(list)
        self._marks: list[Mark] = []
        self._covers: list[Mark] = []
        self._shots: list[Shot] = []
        self._states: dict[type, Any] = {}
        self._move_words: list[tuple[str, str]] = []
        self._named_in_moves: list[tuple[int, int]] = []
        self._named_points: list[Sequence[float]] = []
        nodes = result["prepared"]["nodes"] if result["prepared"] else []
        self._first_copy = {nodes[v]["home"]: v for v in reversed(range(len(nodes)))}

    @cached_property
    def arcs_at(self) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in self.prepared["positions"]]
        for arc, (tail, head) in enumerate(self.prepared["ends"]):
            found[tail].append(arc)
            found[head].append(arc)
        return found

    def begin_step(self, moves: int) -> None:
        self.begin = self.now + 1
        self.now = self.begin + moves
        self._move_words, self._named_in_moves = [], []

    def end_step(self) -> None:
        self._shots.append(
            {
                "tick": self.now,
                "moves": self.now - self.begin,
                "figure": self.figure,
                "box": self.camera.box_with(self._named_points),
                "caption": self.caption,
                "folded": self.folded,
                "move_words": self._move_words,
            }
        )

    def finish(self, move_reasons: dict[str, str]) -> Scene:
        marks = [
            mark
            for mark in self._marks
            if mark["start"] < mark["end"]
            and (
                mark["items"]
                or "spots" in mark
                or mark.get("outlines")
                or "span" in mark
                or mark["style"] == "plain"
            )
        ]
        marks.sort(key=lambda mark: _RANK.get(mark["style"], 0) if mark["kind"] == "line" else 9)
        marks += self._covers
        for mark in marks:
            mark["end"] = min(mark["end"], self.now + 1)
        shots = self._shots
        return {"shots": shots, "marks": marks, "move_reasons": move_reasons, "pool": self.pool}

    def state(self, cls: type[T]) -> T:
        """This scene's one instance of a class, in which a chapter keeps data between its steps."""
        if cls not in self._states:
            self._states[cls] = cls()
        return cast(T, self._states[cls])

    def add(
        self,
        scope: str,
        kind: Kind,
        style: str,
        items: Iterable[int],
        legend: str = "",
        **options: Unpack[MarkOptions],
    ) -> Mark:
        """A mark that lives from the finished step until its scope is cleared."""
        return self._add(scope, kind, style, items, legend, FOREVER, options)

    def _add(
        self,
        scope: str,
        kind: Kind,
        style: str,
        items: Iterable[int],
        legend: str,
        end: int,
        options: MarkOptions,
    ) -> Mark:
        mark: Mark = {
            "kind": kind,
            "style": style,
            "items": list(items),
            "start": self.now,
            "end": end,
        }
        mark.update(cast(Mark, options))
        if legend:
            mark["legend"] = legend
        self._marks.append(mark)
        self.scopes[scope].append(mark)
        return mark

    def flash(
        self,
        kind: Kind,
        style: str,
        items: Iterable[int],
        legend: str = "",
        **options: Unpack[MarkOptions],
    ) -> Mark:
        """A mark that ends with this step, unless it is given another end."""
        return self._add("", kind, style, items, legend, self.now + 1, options)

    def clear(self, *scopes: str) -> None:
        """End these scopes' marks before this step."""
        for scope in scopes:
            for mark in self.scopes.pop(scope, ()):
                mark["end"] = min(mark["end"], self.begin)

    def show_figure(self, figure: FigureName, caption: str) -> None:
        """Go over to a figure, with its capacities and terminals. All earlier marks end."""
        self.clear(*self.scopes)
        self.figure, self.caption = figure, caption
        self.camera.show_all(prepared=figure == "prepared")
        self.add("figure", "line", "plain", [], "no verdict yet")
        given, prepared = self.result["input"], self.result["prepared"]
        edges = given["edges"] if figure == "given" or not prepared else prepared["edges"]
        if any(edge["capacity"] != 1 for edge in given["edges"]):
            drawn = edges if figure == "given" else edges[: len(self.geometry["turned"])]
            self.label_capacities(enumerate(edge["capacity"] for edge in drawn))
        graph = prepared if figure == "prepared" and prepared else given
        ids = [node["id"] for node in graph["nodes"]]
        for role, id_ in ("source", graph["graph"]["source"]), ("sink", graph["graph"]["sink"]):
            vertex = ids.index(id_)
            if graph["nodes"][vertex]["label"].rstrip("′").lower() not in ("s", "t", role):
                self.add("terminals", "vertex_label", "terminal", [vertex], text=role, urgent=True)
        if figure == "prepared":
            # The trees of the inside cases wait for their turn.
            self.add("figure", "line", "hidden", range(len(edges), len(self.prepared["ends"])))

    def show_search(self, events: list[Move], scope: str) -> list[int]:
        """Mark a step's moves, and return their arcs. What is backed out of stays in the scope."""
        begin, now = self.begin, self.now
        moves = dict(zip(range(begin, now), events, strict=False))
        taken = {move["arc"]: tick for tick, move in moves.items() if move["type"] == "advance"}
        undone = {move["arc"]: tick for tick, move in moves.items() if move["type"] == "retreat"}
        lives = [(tick, undone.get(arc, now)) for arc, tick in taken.items()]
        legend = "the search’s path"
        self.flash("line", "search", taken, legend, start=begin, lives=lives, enter="grow")
        lives = [(tick, FOREVER) for tick in undone.values()]
        self.add(scope, "line", "scanned", undone, "searched in vain", start=begin, lives=lives)
        arrives_at = {"advance": self.head, "retreat": self.tail}
        tips = (arrives_at[move["type"]](move["arc"]) for move in moves.values())
        self.flash("badge", "search", tips, start=begin, lives=[(tick, tick + 1) for tick in moves])
        return [move["arc"] for move in moves.values()]

    def tell_move(self, text: str, reason: str, named: list[tuple[GraphName, int]]) -> None:
        """Give the step's next move its words."""
        tick = self.begin + len(self._move_words)
        self._move_words.append((text, reason))
        for vertex in self._in_figure(named):
            self._named_in_moves.append((vertex, tick))

    def name_vertices(self, named: list[tuple[GraphName, int]]) -> None:
        """Mark the vertices that the words of the step and its moves name. The shot shows them."""
        if moves := self._named_in_moves:
            lives = [(tick, tick + 1) for _, tick in moves]
            vertices = (vertex for vertex, _ in moves)
            self.flash("named", "plain", vertices, start=self.begin, end=self.now, lives=lives)
        if in_step := self._in_figure(named):
            self.flash("named", "plain", in_step)
        positions = (self.prepared if self.figure == "prepared" else self.given)["positions"]
        spoken = {*in_step, *[vertex for vertex, _ in moves]}
        self._named_points = [positions[vertex] for vertex in spoken]

    def _in_figure(self, named: list[tuple[GraphName, int]]) -> list[int]:
        """A given vertex that became a ring or a path is found at the first of its copies."""
        moved = self._first_copy if self.figure == "prepared" else {}
        return list({moved.get(v, v) if graph == "input" else v: None for graph, v in named})

    def hide_source_side(self, scope: str, component: int) -> None:
        """Hide the arcs that an inside case's tree replaces, whatever their lines say."""
        self.add(scope, "line", "hidden", [])["span"] = 0, self._source_side_sizes[component]
        self._covers.append(self._marks.pop())

    def highlight(self, arcs: Iterable[int], enter: Entry = "grow") -> None:
        self.flash("band", "now", arcs, "this step", enter=enter)

    def label_path(self, arcs: list[int], style: str, text: str, scope: str = "") -> None:
        """Write a path's name on its longest arc. Without a scope, it ends with this step."""
        longest = max(arcs, key=self.camera.length)
        end = FOREVER if scope else self.now + 1
        self.add(scope, "arc_label", style, [longest], text=text, end=end, urgent=True)

    def label_capacities(self, arcs: Iterable[tuple[int, Capacity]]) -> None:
        by_text = defaultdict(list)
        for arc, capacity in arcs:
            by_text["∞" if capacity is None else str(capacity)].append(arc)
        for text, group in by_text.items():
            self.add("capacities", "arc_label", "capacity", group, "capacity", text=text)

    def tail(self, arc: int) -> int:
        return self.prepared["ends"][arc][0]

    def head(self, arc: int) -> int:
        return self.prepared["ends"][arc][1]

    def ends(self, path: list[int]) -> list[int]:
        return [self.tail(path[0]), self.head(path[-1])]

    def vertex_at(self, path: list[int], position: int) -> int:
        return self.head(path[position - 1]) if position else self.tail(path[0])

    def topmost(self, vertices: Iterable[int]) -> int:
        return max(vertices, key=lambda vertex: self.prepared["positions"][vertex][1])


def darts_around(forwards: Iterable[int], backwards: list[int]) -> list[int]:
    """The darts along one path and back along another."""
    return [2 * arc for arc in forwards] + [2 * arc + 1 for arc in reversed(backwards)]
