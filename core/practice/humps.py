"""Mark the humps of an inside case, and then the exits that lie under them."""

from ..scene.player_data import PlayerData
from ..story.wording import listing
from .exercise import Exercise, Move, Unsuitable, mark, move, option
from .inside_case import InsideCase
from .run_view import RunView


def humps(data: PlayerData) -> Exercise:
    case = InsideCase(RunView(data))
    if not case.humps:
        raise Unsuitable("In this graph U* never leaves F*, so there is no hump.")
    moves = [_floor_move(case), _exit_move(case)]
    return case.run.exercise(
        "The floor F* is drawn, with its right side hatched. Work out the ceiling U*, which keeps "
        "as far left as it can and never enters F* from its right. A hump begins where U* leaves "
        "F*, and ends where it comes back.",
        case.floor_marks(),
        moves,
        " ".join(it["why"] for it in moves),
        [case.hump_mark(), *case.ceiling_marks()],
    )


def _floor_move(case: InsideCase) -> Move:
    run = case.run
    over = {arc: hump for hump in case.humps for arc in case.floor[hump["start"] : hump["end"]]}
    options = []
    for arc in case.floor:
        why = f"{run.arc(arc)} is in no hump. No detour on the left of F* gets past it, so U* "
        why += "takes this arc too."
        picture = []  # It explains one mistake, and gives no other hump away.
        if arc in over:
            top = over[arc]["ceiling"]
            why = f"{run.arc(arc)} is in a hump: U* gets past it along {run.route(top)}."
            picture = [case.hump_mark(over[arc]), mark("line", "ceiling", top, "part of U*")]
        options.append(option(run.arc(arc), arc in over, why, picture, [arc]))
    detours = listing(run.route(hump["ceiling"]) for hump in case.humps)
    number = "one hump" if len(case.humps) == 1 else f"{len(case.humps)} humps"
    why = f"U* runs apart from F* along {detours}, which makes {number}."
    return move("many", "Mark every arc of F* that lies in a hump.", options, why=why)


def _exit_move(case: InsideCase) -> Move:
    run = case.run
    inner = {v for h in case.humps for v in case.floor_vertices[h["start"] + 1 : h["end"]]}
    options = []
    for arc in run.by_name(case.exits):
        tail, within = run.tail(arc), run.tail(arc) in inner
        why = f"U* visits {run.vertex(tail)} too, so the exit {run.arc(arc)} is in no hump."
        if within:
            why = f"U* gets past {run.vertex(tail)} without visiting it, so the exit "
            why += f"{run.arc(arc)} leaves from a hump."
        picture = [mark("badge", "port", [tail])]
        options.append(option(run.arc(arc), within, why, picture, [arc]))
    why = "No exit leaves from a hump."
    if found := [arc for arc in case.exits if run.tail(arc) in inner]:
        why = f"From a hump, a path can leave by {run.arc_list(found)}."
    prompt = "Mark each exit that leaves from a hump. There may be none."
    return move("many", prompt, options, [case.hump_mark(), *case.ceiling_marks()], why)
