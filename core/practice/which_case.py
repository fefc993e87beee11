"""Tell the outside case from the inside case, find the boundary Q, and then its useless part."""

from typing import Any

from ..scene.player_data import PlayerData
from ..story.wording import listing
from .exercise import Exercise, Move, Unsuitable, mark, move, option
from .run_view import RunView, events_of


def which_case(data: PlayerData) -> Exercise:
    run = RunView(data)
    components = [
        (component["arcs"], boundary)
        for component in events_of(run.events, "component", parent=None)
        for boundary in events_of(run.events, "boundary", component=component["component"])
    ]
    if not components:
        raise Unsuitable("No cycle lies between the source and the sink, so neither case occurs.")
    arcs, boundary = max(components, key=lambda found: len(found[0]))
    cycle = boundary["cycle"]
    moves = [_boundary_move(run, arcs, cycle), _case_move(run, boundary)]
    marks = [
        mark("line", "boundary", cycle, "the boundary Q"),
        mark("arc_label", "port", boundary["entrances"], text="entrance"),
        mark("arc_label", "port", boundary["exits"], text="exit"),
    ]
    if boundary["case"] == "outside":
        q1 = events_of(run.events, "floor", component=boundary["component"])[0]["arcs"]
        moves.append(_q2_move(run, cycle, q1))
        marks.append(mark("line", "floor", q1, "Q1, the floor"))
        marks.append(mark("line", "useless", [a for a in cycle if a not in q1], "Q2, useless"))
    return run.exercise(
        "The highlighted arcs form a strongly connected component. Find the cycle that bounds it, "
        "and decide whether paths enter it from outside that cycle or from inside.",
        [mark("band", "component", arcs, "the component")],
        moves,
        " ".join(it["why"] for it in moves),
        marks,
    )


def _boundary_move(run: RunView, arcs: list[int], cycle: list[int]) -> Move:
    picture = [mark("line", "boundary", cycle, "the boundary Q")]
    options = []
    for arc in run.by_name(run.arcs):
        if arc in cycle:
            why = "is on Q: the rest of the component lies on its left, and none on its right."
        elif arc in arcs:
            why = "is not on Q. It runs through the inside of the component."
        else:
            why = "is not on Q, because it does not belong to the component."
        options.append(option(run.arc(arc), arc in cycle, f"{run.arc(arc)} {why}", picture, [arc]))
    prompt = "Mark the arcs of Q, the cycle that runs around the outside of the component."
    return move("many", prompt, options, why=f"The boundary Q is {run.route(cycle)}.")


def _case_move(run: RunView, boundary: Any) -> Move:
    case, entrances = boundary["case"], boundary["entrances"]
    why = (
        f"The source lies {case} Q, so paths enter the component from the {case}, at "
        f"{listing(run.vertex(run.head(arc)) for arc in entrances)}. This is the {case} case."
    )
    picture = [
        mark("region", "strip", [2 * arc for arc in boundary["cycle"]], "inside Q"),
        mark("arc_label", "port", entrances, text="entrance"),
    ]
    options = [option(f"The {it} case", it == case, why, picture) for it in ("outside", "inside")]
    shown = [mark("line", "boundary", boundary["cycle"], "the boundary Q")]
    return move("one", "Which case is this?", options, shown)


def _q2_move(run: RunView, cycle: list[int], q1: list[int]) -> Move:
    start, end = run.vertex(run.tail(q1[0])), run.vertex(run.head(q1[-1]))
    useful = f"It lies on Q1, which runs from the first entrance, {start}, to the last exit, {end}."
    useless = f"It lies on Q2, which only leads from the last exit, {end}, back to {start}."
    picture = [mark("line", "floor", q1, "Q1, the floor")]
    options = [
        option(
            run.arc(arc),
            arc not in q1,
            f"{run.arc(arc)} is " + (f"useful. {useful}" if arc in q1 else f"useless. {useless}"),
            picture,
            [arc],
        )
        for arc in run.by_name(cycle)
    ]
    why = f"The part of Q from the last exit, {end}, to the first entrance, {start}, is useless."
    shown = [mark("line", "boundary", cycle, "the boundary Q")]
    return move("many", "Mark the arcs of Q that are useless.", options, shown, why)
