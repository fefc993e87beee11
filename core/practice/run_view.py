"""What the exercises read from a run: its drawing, its names, its events and short paths."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from ..scene.player_data import PlayerData
from ..story.wording import listing, shown_name, spoken
from .exercise import Exercise, Move, NamedFigure, StillMark, Unsuitable, mark

MOST_ARCS = 60
"""A larger drawing is too much to work through by hand."""


def events_of(events: Sequence[Any], type_: str, **fields: object) -> list[Any]:
    return [e for e in events if e["type"] == type_ and all(e[k] == v for k, v in fields.items())]


class RunView:
    """The prepared network of a run or, with `given`, the graph as it was given."""

    def __init__(self, data: PlayerData, given: bool = False) -> None:
        prepared, shapes = data["prepared"], data["geometry"]["prepared"]
        if prepared is None or shapes is None:
            raise Unsuitable("This graph is not planar, so the paper's algorithm cannot run on it.")
        graph, figure = (data["input"], data["geometry"]["given"]) if given else (prepared, shapes)
        if len(graph["edges"]) > MOST_ARCS:
            raise Unsuitable(
                f"This network has {len(graph['edges'])} arcs. "
                f"An exercise can have at most {MOST_ARCS}."
            )
        self.events: list[Any] = data["trace"]["events"]
        changes = ("set_aside", "dropped", "reversal", "new_source", "ring")
        self._changed = not given and any(event["type"] in changes for event in self.events)
        self.ends = figure["ends"]
        self.arcs = range(len(graph["edges"]))
        self.useless = [arc for arc in self.arcs if graph["edges"][arc]["verdict"] == "useless"]
        self.reasons = [edge["reason"] for edge in graph["edges"]]
        self.hidden = set(range(len(self.arcs), len(self.ends)))
        """The arcs that are left out of the drawing: at first, the trees of the inside cases."""
        ids = [node["id"] for node in graph["nodes"]]
        self.source, self.sink = (ids.index(graph["graph"][end]) for end in ("source", "sink"))
        names = [shown_name(node) for node in graph["nodes"]]
        names += [f"z{i + 1}" for i in range(len(figure["positions"]) - len(names))]
        self.figure: NamedFigure = {
            **figure,
            "names": names,
            "source": self.source,
            "sink": self.sink,
        }

    def exercise(
        self,
        task: str,
        marks: list[StillMark],
        moves: list[Move],
        answer: str,
        answer_marks: list[StillMark],
    ) -> Exercise:
        if self._changed:
            task = f"This is the prepared network, which differs from the graph as given. {task}"
        return {
            "task": task,
            "figure": self.figure,
            "marks": [*marks, mark("line", "hidden", sorted(self.hidden))],
            "moves": moves,
            "answer": {"text": answer, "marks": answer_marks},
        }

    def tail(self, arc: int) -> int:
        return self.ends[arc][0]

    def head(self, arc: int) -> int:
        return self.ends[arc][1]

    def leaving(self, vertex: int) -> list[int]:
        """In the order of their names, which tells nothing about left and right."""
        arcs = (a for a, ends in enumerate(self.ends) if ends[0] == vertex and a not in self.hidden)
        return self.by_name(arcs)

    def by_name(self, arcs: Iterable[int]) -> list[int]:
        return sorted(arcs, key=self.arc)

    def vertex(self, vertex: int) -> str:
        return spoken(self.figure["names"][vertex])

    def arc(self, arc: int) -> str:
        return self.route([arc])

    def route(self, path: Sequence[int]) -> str:
        vertices = [self.tail(path[0]), *map(self.head, path)]
        return "→".join(self.figure["names"][vertex] for vertex in vertices)

    def arc_list(self, arcs: Iterable[int]) -> str:
        return listing(map(self.arc, self.by_name(arcs)))

    def way(
        self,
        start: int,
        end: int,
        avoiding: Collection[int] = (),
        within: Collection[int] | None = None,
    ) -> list[int] | None:
        """The arcs of a shortest path that avoids some vertices, and stays within some arcs."""
        ways: dict[int, list[int]] = {start: []}
        queue = [] if start in avoiding else [start]
        for vertex in queue:
            if vertex == end:
                return ways[end]
            for arc in self.leaving(vertex):
                head = self.head(arc)
                if head not in ways and head not in avoiding and (within is None or arc in within):
                    ways[head] = [*ways[vertex], arc]
                    queue.append(head)
        return None
