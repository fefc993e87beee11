"""Mark the useless arcs. A mistake is answered with a path, or with what stands in its way."""

from collections import deque

from ..scene.player_data import PlayerData
from .exercise import Exercise, StillMark, mark, move, option
from .run_view import RunView


def useless_arcs(data: PlayerData) -> Exercise:
    run = RunView(data)
    paths = _shortest_path_through_each_arc(run)
    options = []
    for arc in run.by_name(run.arcs):
        if arc in run.useless:
            why, marks = _obstacle(run, arc)
        else:
            why = f"{run.arc(arc)} is useful. The path {run.route(paths[arc])} takes it, "
            why += "and visits no vertex twice."
            marks = [mark("line", "useful", paths[arc], "a simple path through the arc")]
        options.append(option(run.arc(arc), arc in run.useless, why, marks, [arc]))
    answer = "No arc is useless."
    if run.useless:
        answer = f"No simple path can take these arcs: {run.arc_list(run.useless)}."
    useful = [arc for arc in run.arcs if arc not in run.useless]
    return run.exercise(
        f"An arc is useless if no path from {run.vertex(run.source)} to {run.vertex(run.sink)} "
        "can take it without visiting some vertex twice.",
        [],
        [move("many", "Mark every useless arc.", options, why=answer)],
        answer,
        [mark("line", "useful", useful, "useful"), mark("line", "useless", run.useless, "useless")],
    )


def _shortest_path_through_each_arc(run: RunView) -> dict[int, list[int]]:
    """Lists all simple paths, which a network of this size allows."""
    leaving = {vertex: run.leaving(vertex) for vertex in range(len(run.figure["names"]))}
    shortest: dict[int, list[int]] = {}
    queue: deque[list[int]] = deque([arc] for arc in leaving[run.source])
    while queue:
        path = queue.popleft()
        if run.head(path[-1]) == run.sink:
            shortest = dict.fromkeys(path, path) | shortest
        visited = set(map(run.tail, path))
        queue += ([*path, a] for a in leaving[run.head(path[-1])] if run.head(a) not in visited)
    return shortest


def _obstacle(run: RunView, arc: int) -> tuple[str, list[StillMark]]:
    tail, head = run.ends[arc]
    s, t, u, v = map(run.vertex, (run.source, run.sink, tail, head))
    verdict = f"{run.arc(arc)} is useless."
    there, onward = run.way(run.source, tail), run.way(head, run.sink)
    if there is None:
        return f"{verdict} No path leads from {s} to {u}.", [mark("badge", "obstruction", [tail])]
    if onward is None:
        return f"{verdict} No path leads from {v} to {t}.", [mark("badge", "obstruction", [head])]

    ways = [
        mark("band", "way-there", there, "a way there"),
        mark("line", "way-on", onward, "a way on"),
    ]
    visited = {run.source, *map(run.head, there)}
    shared = [vertex for vertex in (head, *map(run.head, onward)) if vertex in visited]
    for vertex in shared:
        if run.way(run.source, tail, [vertex]) is None is run.way(head, run.sink, [vertex]):
            x = run.vertex(vertex)
            why = f"Every way from {s} to {u} visits {x}, and so does every way from {v} to {t}."
            if vertex == head:
                why = f"Every way from {s} to {u} has already visited {v}."
            elif vertex == tail:
                why = f"Every way from {v} to {t} comes back to {u}."
            clash = mark("badge", "obstruction", [vertex], "visited twice")
            return f"{verdict} {why}", [*ways, clash]
    return (
        f"{verdict} Whichever way you take from {s} to {u}, it cuts {v} off from {t}. "
        f"For example, the two ways in the picture meet at {run.vertex(shared[0])}.",
        [*ways, mark("badge", "obstruction", shared[:1], "visited twice")],
    )
