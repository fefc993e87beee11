"""Enter `first` and `last` for a few arcs of an open strip, and read their verdicts off them."""

from typing import Any

from ..scene.player_data import PlayerData
from ..story.wording import labels_text
from .exercise import Exercise, Move, StillMark, Unsuitable, mark, move, option
from .inside_case import InsideCase
from .run_view import RunView

MOST_ASKED = 3
_FROM_LABELS = ("forward_flipped", "hump_exit", "backward_flipped")


def labels(data: PlayerData) -> Exercise:
    run = RunView(data)
    case = InsideCase(run)
    first, last = (
        {arc: event for event in case.events("label", label=name) for arc in event["arcs"]}
        for name in ("first", "last")
    )
    # One arc for each pair of labels, and each kind of verdict before any comes twice.
    candidates = [a for a in run.arcs if a in last and run.reasons[a] in _FROM_LABELS]
    distinct = list({(first[a]["position"], last[a]["position"]): a for a in candidates}.values())
    samples = {run.reasons[arc]: arc for arc in distinct}.values()
    asked = run.by_name(list(dict.fromkeys([*samples, *distinct]))[:MOST_ASKED])
    if not asked:
        raise Unsuitable("No arc of this graph gets its verdict from first and last.")

    moves: list[Move] = []
    written: list[StillMark] = []
    answers = []
    for arc in asked:
        i, j = first[arc]["position"], last[arc]["position"]
        shown = [*written, mark("band", "asked", [arc], "the arc in question")]
        both = mark("arc_label", "port", [arc], text=labels_text(i, j))
        moves += [
            _first_move(case, arc, first[arc], shown),
            _last_move(case, arc, last[arc], shown),
            _verdict_move(case, arc, i, j, [*shown, both]),
        ]
        verdict = "useless" if arc in run.useless else "useful"
        written += [both, mark("line", verdict, [arc], verdict)]
        answers.append(f"{run.arc(arc)} has first = {i} and last = {j}, and is {verdict}.")
    return run.exercise(
        "A flipped path turns off U*, goes around the source, and lands on the right of F*. For an "
        "arc on such paths, the label first is the earliest position at which one of them leaves "
        "F*, and the label last is the latest position at which one lands. A path that turns off "
        "the top of a hump has left F* where that hump begins.",
        [case.hump_mark(), *case.floor_marks(), *case.ceiling_marks(), *case.position_marks()],
        moves,
        " ".join(answers),
        written,
    )


def _first_move(case: InsideCase, arc: int, flood: Any, shown: list[StillMark]) -> Move:
    run, position, departure = case.run, flood["position"], flood["arcs"][0]
    way = [arc]
    if arc != departure:
        between = run.way(run.head(departure), run.tail(arc), within=flood["arcs"])
        way = [departure, *(between or []), arc]
    why = f"The earliest way to this arc leaves F* at {case.place(position)}."
    if run.tail(departure) not in case.floor_vertices:
        why = (
            f"The earliest way to this arc turns off U* at {run.vertex(run.tail(departure))}, in a "
            f"hump. It has already left F* where that hump begins: at {case.place(position)}."
        )
    return _position_move(
        case,
        f"What is the label first of the arc {run.arc(arc)}?",
        position,
        ("No path that leaves F* so early can get there.", "A path can leave F* earlier."),
        f"{why} So first = {position}.",
        mark("line", "way-in", way, "the earliest way to the arc"),
        shown,
    )


def _last_move(case: InsideCase, arc: int, flood: Any, shown: list[StillMark]) -> Move:
    run, position, landing = case.run, flood["position"], flood["arcs"][0]
    way = [arc]
    if arc != landing:
        between = run.way(run.head(arc), run.tail(landing), within=flood["arcs"])
        way = [arc, *(between or []), landing]
    return _position_move(
        case,
        f"What is the label last of the arc {run.arc(arc)}?",
        position,
        ("A path can land later.", "No path from this arc lands on the right of F* so late."),
        f"The latest landing from this arc is at {case.place(position)}. So last = {position}.",
        mark("line", "way-on", way, "the way to the latest landing"),
        shown,
    )


def _position_move(
    case: InsideCase,
    prompt: str,
    position: int,
    too_small_or_large: tuple[str, str],
    why: str,
    way: StillMark,
    shown: list[StillMark],
) -> Move:
    picture = [way, mark("badge", "right", [case.floor_vertices[position]])]
    options = [
        option(
            str(other),
            other == position,
            why if other == position else f"{too_small_or_large[other > position]} {why}",
            picture,
            vertices=[vertex],
        )
        for other, vertex in enumerate(case.floor_vertices)
    ]
    text = f"A label is a position on F*, so it is a whole number from 0 to {len(case.floor)}."
    return {**move("number", prompt, options, shown), "otherwise": {"text": text, "marks": []}}


def _verdict_move(
    case: InsideCase, arc: int, first: int, last: int, shown: list[StillMark]
) -> Move:
    run, landing = case.run, case.floor_vertices[last]
    behind = f"The path lands at {case.place(last)}, which is not past where it left F*."
    picture = [mark("badge", "port", [landing], "where the path lands")]
    if run.reasons[arc] == "forward_flipped":
        why = f"The path leaves F* at position {first}, and lands further on, at position {last}. "
        why += "From there it can follow F* to an exit, so the arc is useful."
    elif run.reasons[arc] == "hump_exit":
        why = f"{behind} But that is in a hump which the path went over, and the hump has an exit "
        why += "further on. So the arc is useful."
    else:
        why = f"{behind} From there it runs into a vertex that it has visited before it can reach "
        why += "an exit. So the arc is useless."
    useless = arc in run.useless
    options = [
        option("Useful", not useless, why, picture),
        option("Useless", useless, why, picture),
    ]
    prompt = f"{run.arc(arc)} has first = {first} and last = {last}. Is it useful?"
    return move("one", prompt, options, shown)
