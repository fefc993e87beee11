"""The network for each exercise and seed: random ones are run until one has enough to ask about.

Each function first chooses what its network shall show, so that rare cases come up as well.
"""

from collections import Counter
from collections.abc import Callable
from random import Random
from typing import Any

from ..errors import InputError
from ..generate import with_arcs_turned, without_clockwise_cycles
from ..generate.grid import busy_network, flow_network, grid_network
from ..graph import Graph
from ..layout.drawing import draw
from ..run import trace
from ..sieve.decide import decide
from ..sieve.prepare import prepare
from ..trace.recorder import Recorder
from .run_view import events_of
from .searches import first_searches

Events = list[Any]
_ATTEMPTS = 3000
_ATTEMPTS_FOR_PREFERRED = 120
_NOT_FOUND = "No network was found for this seed. Try another one."


def for_useless_arcs(rng: Random) -> Graph:
    def suits(events: Events) -> bool:
        reasons = _reasons(events)
        useless = sum(len(it["arcs"]) for it in events_of(events, "verdict", verdict="useless"))
        detours = reasons["forward_path"] + reasons["forward_flipped"]
        return detours > 0 and max(3, reasons["q2"] + 2) <= useless <= reasons.total() / 2

    return _find(rng, (10, 13), rng.random() < 0.5, suits)


def for_which_case(rng: Random) -> Graph:
    case = rng.choice(["outside", "inside"])
    # With an arc turned around, a source in the middle of the drawing may be outside the component.
    in_the_middle = case == "inside" or rng.random() < 0.6

    def suits(events: Events) -> bool:
        components = events_of(events, "component", parent=None)
        if len(components) != 1:
            return False
        boundary = events_of(events, "boundary")[0]
        between = _reasons(events)["between_components"]
        return (
            boundary["case"] == case
            and len(components[0]["arcs"]) > len(boundary["cycle"]) >= 4
            and between > len(boundary["entrances"]) + len(boundary["exits"])
        )

    return _find(rng, (12, 15), in_the_middle, suits, turned=1)


def for_right_first(rng: Random) -> Graph:
    def suits(events: Events) -> bool:
        searches = first_searches(events)
        if len(events_of(events, "boundary")) != 1 or not events_of(events, "slice"):
            return False
        actions = [action for action, _ in searches[0][1]]
        retreats = actions.count("retreat")
        return 1 <= retreats <= 4 and len(actions) - 2 * retreats >= 2

    # Keeping right means nothing to a search that comes to no fork.
    while True:
        graph = _find(rng, (14, 17), False, suits)
        leaving = Counter(edge.tail for edge in graph.edges)
        events = _events(graph)
        on_q = {graph.edges[arc].tail for arc in events_of(events, "boundary")[0]["cycle"]}
        reached = {graph.edges[arc].head for _, arc in first_searches(events)[0][1]}
        if any(leaving[vertex] == 2 for vertex in reached - on_q):
            return graph


def for_floor_and_ceiling(rng: Random) -> Graph:
    def suits(events: Events) -> bool:
        if not events_of(events, "hump"):
            return False
        floor, cycle = events_of(events, "floor")[0]["arcs"], events_of(events, "boundary")[0]
        moves = sum(event.get("search") in ("floor", "ceiling") for event in events)
        return len(set(floor) - set(cycle["cycle"])) >= 3 and 13 <= moves <= 20

    return _find(rng, (12, 15), True, suits)


def for_humps(rng: Random) -> Graph:
    wanted = rng.choice(["two humps", "an exit", "a long hump"])

    def suits(events: Events) -> bool:
        humps = events_of(events, "hump")
        if not humps or len(events_of(events, "boundary")[0]["exits"]) < 2:
            return False
        covered = sum(hump["end"] - hump["start"] for hump in humps)
        return (
            len(events_of(events, "floor")[0]["arcs"]) >= covered + 3
            and {
                "two humps": len(humps) > 1,
                "an exit": any(hump["last_exit"] for hump in humps),
                "a long hump": any(len(hump["ceiling"]) > 2 for hump in humps),
            }[wanted]
        )

    return _find(rng, (15, 17), True, suits)


def for_labels(rng: Random) -> Graph:
    def suits(events: Events) -> bool:
        reasons = _reasons(events)
        values = [
            {it["position"] for it in events_of(events, "label", label=label)}
            for label in ("first", "last")
        ]
        useful = reasons["forward_flipped"] + reasons["hump_exit"]
        return bool(useful and reasons["backward_flipped"]) and min(map(len, values)) > 1

    def has_hump_exit(events: Events) -> bool:
        return _reasons(events)["hump_exit"] > 0

    return _find(
        rng, (13, 17), True, suits, preferred=has_hump_exit if rng.random() < 0.5 else None
    )


def for_reversals(rng: Random) -> Graph:
    for _ in range(_ATTEMPTS):
        graph = draw(busy_network(rng)).graph
        faces = events_of(_events(graph), "potential")
        if 2 <= sum(face["distance"] != "0" for face in faces) <= len(faces) - 3:
            return graph
    raise InputError(_NOT_FOUND)


def for_rings(rng: Random) -> Graph:
    for _ in range(_ATTEMPTS):
        graph = draw(busy_network(rng)).graph
        closed = [event["closed"] for event in events_of(_events(graph), "ring")]
        if any(closed) and closed.count(False) >= 2:
            return without_clockwise_cycles(graph)
    raise InputError(_NOT_FOUND)


def for_pushes(rng: Random) -> Graph:
    source_inside = rng.random() < 0.5
    for _ in range(_ATTEMPTS):
        graph = draw(flow_network(source_inside, rng)).graph
        events = _events(graph)
        if events_of(events, "reversal") or events_of(events, "verdict", verdict="useless"):
            continue
        result = trace(graph, exact_seconds=0)
        is_decided = all(edge["verdict"] == "useful" for edge in result["input"]["edges"])
        if is_decided and 3 <= len(events_of(result["trace"]["events"], "augment")) <= 4:
            return graph
    raise InputError(_NOT_FOUND)


def _find(
    rng: Random,
    sizes: tuple[int, int],
    source_inside: bool,
    suits: Callable[[Events], bool],
    turned: int = 0,
    preferred: Callable[[Events], bool] | None = None,
) -> Graph:
    """A network that preparation leaves as it is, and in which reachability settles no arc.

    A `preferred` one is rare, so it is given up after a while.
    """
    found = None
    for attempt in range(_ATTEMPTS):
        graph = draw(_candidate(rng, sizes, source_inside, turned)).graph
        events = _events(graph)
        if _all_reachable(events) and suits(events):
            found = graph
            if not preferred or preferred(events):
                break
        if found and attempt >= _ATTEMPTS_FOR_PREFERRED:
            break
    if not found:
        raise InputError(_NOT_FOUND)
    return without_clockwise_cycles(found)


def _candidate(rng: Random, sizes: tuple[int, int], source_inside: bool, turned: int) -> Graph:
    """A strongly connected network on a grid, with a number of its arcs `turned` around."""
    graph = grid_network(rng.randint(*sizes), source_inside, rng)
    terminals = {graph.source, graph.sink}
    inner = [i for i, edge in enumerate(graph.edges) if not terminals & {edge.tail, edge.head}]
    return with_arcs_turned(graph, rng.sample(inner, turned))


def _events(graph: Graph) -> Events:
    recorder = Recorder()
    decide(prepare(graph, "lean", recorder).network, recorder)
    return recorder.events


def _reasons(events: Events) -> Counter[str]:
    return Counter(it["reason"] for it in events_of(events, "verdict") for _ in it["arcs"])


def _all_reachable(events: Events) -> bool:
    return not {"unreachable", "dead_end"} & set(_reasons(events))
