"""Run a search move by move: right-first in a strip, and the two that find F* and U*."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

from ..scene.player_data import PlayerData
from .exercise import Exercise, Move, StillMark, Unsuitable, mark, move, option
from .inside_case import InsideCase
from .run_view import RunView, events_of


@dataclass
class _Search:
    """Replays the moves of a right-first or left-first search, and asks for each."""

    run: RunView
    side: str
    barred: Callable[[int], str]
    """Why the search may not take an arc, or "" if it may."""
    unfinished: Callable[[int], str]
    """Why the search does not stop at a vertex."""
    shown: list[StillMark] = field(default_factory=list)
    path: list[int] = field(default_factory=list)
    abandoned: list[int] = field(default_factory=list)

    def marks(self) -> list[StillMark]:
        return [
            *self.shown,
            mark("line", "scanned", self.abandoned, "tried, and led nowhere"),
            mark("line", "search", self.path, "your path"),
            mark("badge", "search", map(self.run.head, self.path[-1:])),
        ]

    def replay(self, action: str, arc: int) -> Move:
        run, here = self.run, self.run.head(self.path[-1])
        if action == "retreat":
            reasons = " ".join(map(self._closed, run.leaving(here)))
            asked = self.ask("back", f"{reasons} So the search backs up from {run.vertex(here)}.")
            self.abandoned.append(self.path.pop())
            return asked
        why = f"From {run.vertex(here)}, the search can only take {run.arc(arc)}."
        if sum(not self._closed(other) for other in run.leaving(here)) > 1:
            why = (
                f"Arrive at {run.vertex(here)} along {run.arc(self.path[-1])}, and look ahead. Of "
                f"the two arcs, {run.arc(arc)} is further to your {self.side}, so it comes first."
            )
        asked = self.ask(arc, why)
        self.path.append(arc)
        return asked

    def ask(self, expected: int | str, why: str) -> Move:
        """`expected` is an arc to take, "back" or "stop"."""
        run, here = self.run, self.run.head(self.path[-1])
        picture = [mark("badge", "right", [here])]
        if isinstance(expected, int):
            picture = [mark("band", "right", [expected], "the correct arc")]
        elif expected == "back":
            picture = [mark("band", "right", self.path[-1:], "back up along this arc")]
        options = [
            option(
                f"Take {run.arc(arc)}",
                arc == expected,
                why if isinstance(expected, str) else self._closed(arc) or why,
                picture,
                [arc],
                [run.head(arc)],
            )
            for arc in run.leaving(here)
        ]
        too_early = "A search backs up only when it has no arc to take. "
        back = why if isinstance(expected, str) else too_early + why
        stop = why if expected == "stop" else self.unfinished(here)
        options.append(option("Back up", expected == "back", back, picture))
        options.append(option("Stop here", expected == "stop", stop, picture))
        return move(
            "one", f"You are at {run.vertex(here)}. What comes next?", options, self.marks()
        )

    def _closed(self, arc: int) -> str:
        if arc in self.path or arc in self.abandoned:
            return f"{self.run.arc(arc)} has been taken before, and no arc is taken twice."
        return self.barred(arc)


def _titled(title: str, moves: Iterable[Move]) -> list[Move]:
    return [{**it, "prompt": f"{title} {it['prompt']}"} for it in moves]


def right_first(data: PlayerData) -> Exercise:
    """The searches of an outside case, until the first of them finds a slicing path."""
    run = RunView(data)
    found = max(first_searches(run.events), key=lambda it: len(it[1]), default=None)
    if not found or not found[1]:
        raise Unsuitable("No outside case of this graph has an arc that leaves its floor.")
    number, actions = found
    floor = events_of(run.events, "floor", component=number)[0]["arcs"]
    cycle = events_of(run.events, "boundary", component=number)[0]["cycle"]
    arcs = events_of(run.events, "component", component=number)[0]["arcs"]
    on_floor = [run.tail(floor[0]), *map(run.head, floor)]

    def barred(arc: int) -> str:
        if arc in floor:
            return f"{run.arc(arc)} is part of the floor, which the search never follows."
        if arc in cycle:
            return f"{run.arc(arc)} is already known to be useless."
        return "" if arc in arcs else f"{run.arc(arc)} leaves the component."

    def unfinished(vertex: int) -> str:
        start, name = run.vertex(run.tail(search.path[0])), run.vertex(vertex)
        if vertex in on_floor:
            return f"On the floor, {name} comes before {start}. The search needs a later vertex."
        return f"The search stops only on the floor, further on than {start}. It is not there yet."

    search, moves = _Search(run, "right", barred, unfinished), []
    for action, arc in actions:
        if search.path:
            moves.append(search.replay(action, arc))
            continue
        why = f"Walk along the floor from {run.vertex(on_floor[0])}. The first untried arc that "
        why += f"leaves it for the strip is {run.arc(arc)}."
        starts = [a for a in arcs if run.tail(a) in on_floor and a not in search.abandoned]
        picture = [mark("band", "right", [arc], "the correct arc")]
        options = [
            option(run.arc(a), a == arc, barred(a) or why, picture, [a])
            for a in run.by_name(starts)
        ]
        moves.append(move("one", "With which arc does a search start?", options, search.marks()))
        search.path.append(arc)

    answer = "Every search backs all the way out, so this strip has no forward path."
    if search.path:
        start, end = run.vertex(run.tail(search.path[0])), run.vertex(run.head(search.path[-1]))
        answer = f"The search stops at {end}, which is further along the floor than {start}. "
        answer += f"It has found the forward path {run.route(search.path)}."
        moves.append(search.ask("stop", answer))
    return run.exercise(
        "Walk along the floor, and start a search at each arc that leaves it for the strip on its "
        "left. At a fork, try the arc on your right first. Back up when there is no new arc to "
        "take. Stop when a search reaches the floor further on than it started.",
        [
            mark("line", "floor", floor, "the floor"),
            mark("line", "useless", [a for a in cycle if a not in floor], "known to be useless"),
        ],
        moves,
        answer,
        [search.marks()[0], mark("line", "useful", search.path, "the forward path")],
    )


def first_searches(events: list[dict[str, Any]]) -> list[tuple[int, list[tuple[str, int]]]]:
    """For each outside case that is sliced: its number, and its moves before the first slice."""
    outside = {it["component"] for it in events_of(events, "boundary", case="outside")}
    found = []
    for index, event in enumerate(events):
        if event["type"] == "strip" and event["component"] in outside:
            moves = takewhile(lambda it: "search" in it, events[index + 1 :])
            found.append((event["component"], [(it["type"], it["arc"]) for it in moves]))
    return found


def floor_and_ceiling(data: PlayerData) -> Exercise:
    run = RunView(data)
    case = InsideCase(run)
    floor, ceiling = run.route(case.floor), run.route(case.ceiling)
    return run.exercise(
        "Draw the floor F*: keep right until you meet the boundary Q, then follow Q, and stop at "
        "the last exit before you would come full circle. Then draw the ceiling U*: search "
        "left-first for the end of F*, and never take an arc that enters F* from its right.",
        [mark("arc_label", "port", case.exits, text="exit")],
        _titled("Draw F*.", _floor_moves(case)) + _titled("Draw U*.", _ceiling_moves(case)),
        f"F* is {floor}, and U* is {ceiling}.",
        [*case.floor_marks(), *case.ceiling_marks()],
    )


def _floor_moves(case: InsideCase) -> list[Move]:
    run = case.run
    on_q = set(map(run.tail, case.cycle))
    met = run.vertex(next(vertex for vertex in case.floor_vertices if vertex in on_q))
    end = run.vertex(case.floor_vertices[-1])

    def barred(arc: int) -> str:
        if arc not in case.arcs:
            return f"{run.arc(arc)} leaves the component, and F* stays inside it."
        if run.tail(arc) in on_q and arc not in case.cycle:
            return f"F* has met Q at {met}, and from there on it follows Q."
        return ""

    def unfinished(vertex: int) -> str:
        if vertex in map(run.tail, case.exits):
            return f"F* ends at the last exit, and Q still leads on to the exit at {end}."
        return f"F* ends at an exit, and no exit leaves from {run.vertex(vertex)}."

    boundary = mark("band", "component", case.cycle, "the boundary Q")
    search = _Search(run, "right", barred, unfinished, [boundary], case.floor[:1])
    moves = [search.replay(*action) for action in case.search("floor")[1:]]
    why = f"F* ends at {end}, because Q has no further exit before it comes back to {met}."
    return [*moves, search.ask("stop", why)]


def _ceiling_moves(case: InsideCase) -> list[Move]:
    run, end = case.run, case.run.vertex(case.floor_vertices[-1])

    def barred(arc: int) -> str:
        if arc in case.landings:
            return f"{run.arc(arc)} enters F* from its right, so U* may not take it."
        return "" if arc in case.arcs else f"{run.arc(arc)} leaves the component."

    goal = f"U* ends where F* ends, at {end}."
    floor = case.floor_marks("band")
    search = _Search(run, "left", barred, lambda _: goal, floor, case.ceiling[:1])
    moves = [search.replay(*action) for action in case.search("ceiling")[1:]]
    return [*moves, search.ask("stop", goal)]
