"""Find a maximum flow by hand: each leftmost path, how much it takes, and then the cut."""

from typing import Any

from ..capacity import Units
from ..scene.player_data import PlayerData
from .exercise import Exercise, Move, StillMark, Unsuitable, mark, move, option
from .run_view import RunView, events_of

MOST_PUSHES = 8


class _Flow:
    """The flow so far, replayed from the run's events."""

    def __init__(self, data: PlayerData) -> None:
        self.run = run = RunView(data, given=True)
        run.hidden |= set(run.useless)
        self.arcs = run.by_name(set(run.arcs) - run.hidden)
        self.units = Units.of([edge["capacity"] for edge in data["input"]["edges"]])
        self.capacity: list[int] = self.units.amounts.tolist()
        self.flow = [0] * len(self.capacity)

    def room(self, dart: int) -> int:
        arc = dart // 2
        return self.flow[arc] if dart % 2 else self.capacity[arc] - self.flow[arc]

    def text(self, amount: int) -> str:
        return "∞" if amount > self.units.total else self.units.text(amount)

    def route(self, darts: list[int]) -> str:
        """With "←" where it goes against an arc."""
        names, ends = self.run.figure["names"], self.run.ends
        steps = ("→←"[dart % 2] + names[ends[dart // 2][1 - dart % 2]] for dart in darts)
        return names[self.run.source] + "".join(steps)

    def capacity_marks(self) -> list[StillMark]:
        texts = {arc: self.text(self.capacity[arc]) for arc in self.arcs}
        return [mark("arc_label", "capacity", [arc], "capacity", it) for arc, it in texts.items()]

    def marks(self) -> list[StillMark]:
        full = [arc for arc in self.arcs if not self.room(2 * arc)]
        texts = {arc: f"flow {self.text(self.flow[arc])}" for arc in self.arcs if self.flow[arc]}
        labels = (mark("arc_label", "flow", [arc], text=it) for arc, it in texts.items())
        return [mark("line", "full", full, "full"), *labels]


def pushes(data: PlayerData) -> Exercise:
    flow = _Flow(data)
    run, events = flow.run, events_of(flow.run.events, "augment")
    if not 1 <= len(events) <= MOST_PUSHES:
        raise Unsuitable(f"This exercise needs a flow that takes 1 to {MOST_PUSHES} pushes.")
    if events_of(run.events, "flow_faces")[0]["moved"]:
        raise Unsuitable("This exercise needs the sink on the outside of the drawing.")
    if events_of(run.events, "circulation"):
        raise Unsuitable("This exercise needs a graph without clockwise cycles.")
    moves, routes = [], []
    for push in events:
        moves += [_path_move(flow, push["darts"]), _amount_move(flow, push)]
        routes.append(f"{push['amount']} along {flow.route(push['darts'])}")
        amount = min(map(flow.room, push["darts"]))
        for dart in push["darts"]:
            flow.flow[dart // 2] += -amount if dart % 2 else amount
    cut = data["comparison"]["min_cut"]
    moves.append(_cut_move(flow, cut))
    return run.exercise(
        "Find a maximum flow, and then a minimum cut. Each time, push all that fits along the "
        "leftmost path that has room, as seen by someone who walks it. A path may go along an arc "
        "that is not full, or against an arc that carries flow.",
        flow.capacity_marks(),
        moves,
        f"Push {', then '.join(routes)}. That makes {data['max_flow']}, "
        f"and fills the minimum cut {run.arc_list(cut)}.",
        [*flow.marks(), mark("band", "now", cut, "minimum cut")],
    )


def _path_move(flow: _Flow, darts: list[int]) -> Move:
    run, route = flow.run, flow.route(darts)
    path = [dart // 2 for dart in darts]
    options = []
    for arc in flow.arcs:
        why = f"The leftmost path with room is {route}, which does not use {run.arc(arc)}."
        picture = [mark("line", "search", path, "the leftmost path")]
        if arc in path:
            why = f"The leftmost path with room is {route}, so it uses {run.arc(arc)}."
        elif not flow.room(2 * arc):
            why = f"{run.arc(arc)} is full, and the leftmost path does not go against it either."
            picture = []
        options.append(option(run.arc(arc), arc in path, why, picture, [arc]))
    prompt = (
        "Mark the arcs of the leftmost path that has room. To find it, search backwards from the "
        "sink, starting outside the drawing, and always turn right."
    )
    return move("many", prompt, options, flow.marks(), f"The leftmost path with room is {route}.")


def _amount_move(flow: _Flow, push: dict[str, Any]) -> Move:
    run, limit = flow.run, push["full"][0]
    least, name = flow.text(flow.room(limit)), run.arc(limit // 2)
    tight = [mark("band", "now", [limit // 2], "the least room")]
    reason = f"{name} has room for only {least}"
    if limit % 2:
        reason = f"going against {name} can take back only {least}"
    options = [option(least, True, f"The path takes {least}, since {reason}.", tight)]
    path = mark("line", "search", (dart // 2 for dart in push["darts"]), "the path")
    asked = move("number", "How much can be pushed along it?", options, [*flow.marks(), path])
    asked["otherwise"] = {
        "text": "Push the least room on the path. Along an arc, that is its capacity minus its "
        "flow. Against an arc, it is its flow.",
        "marks": tight,
    }
    return asked


def _cut_move(flow: _Flow, cut: list[int]) -> Move:
    run = flow.run
    near = [run.source]
    for vertex in near:
        for dart in (2 * arc + end for arc in flow.arcs for end in (0, 1)):
            start, end = run.ends[dart // 2][:: -1 if dart % 2 else 1]
            if start == vertex and flow.room(dart) and end not in near:
                near.append(end)
    picture = [mark("badge", "search", near, "still reached from the source")]
    options = []
    for arc in flow.arcs:
        tail, head = run.vertex(run.tail(arc)), run.vertex(run.head(arc))
        why = f"{run.arc(arc)} is in the cut: a path with room reaches {tail}, but not {head}."
        if arc not in cut:
            reach = f"a path with room still reaches {head}"
            if run.tail(arc) not in near:
                reach = f"no path with room reaches {tail}"
            why = f"{run.arc(arc)} is not in this cut, since {reach}."
        options.append(option(run.arc(arc), arc in cut, why, picture, [arc]))
    prompt = (
        "No path has room now. Find the vertices that the source can still reach, "
        "and mark the arcs that lead from them to the others. These form a minimum cut."
    )
    return move("many", prompt, options, flow.marks(), f"The cut is {run.arc_list(cut)}.")
