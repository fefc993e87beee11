"""Section 7: the inside case, where the component surrounds the source.

Cut along the lowest floor F*, the component is a band. The primary strip lies between F* and the
topmost ceiling U*, and the open strip between U* and the other side of the cut.
"""

from collections.abc import Sequence
from itertools import chain

from ..reasons import Reason
from .boundary import Boundary
from .humps import escapes, find_humps
from .labels import label_first, label_last
from .open_strip import decide_open_strip
from .search import search
from .state import GOAL, UNMARKED, Sieve
from .strips import slice_strip
from .tree import add_tree, describe, source_face


def inside_case(sieve: Sieve, arcs: Sequence[int], boundary: Boundary, an_entrance: int) -> None:
    """Section 7: decide all `arcs` of a component whose entrances lie inside its `boundary`.

    `an_entrance` is any arc that enters the component. The steps are to replace the source's side
    by a tree, find F* and U* (7.2), slice the primary strip (7.5), and label and decide the open
    strip (7.3). The time is linear in the size of the component.
    """
    observer = sieve.observer
    face, entrances = source_face(sieve, an_entrance)
    exits = list(boundary.exits.values())
    observer.boundary("inside", boundary.cycle, entrances, exits)
    tree = add_tree(sieve, entrances)
    observer.tree(face, describe(sieve, tree, entrances))

    floor = _lowest_floor(sieve, tree[0], boundary)
    landings = _landings(sieve, floor)
    ceiling = _topmost_ceiling(sieve, floor, landings)
    humps = find_humps(sieve, floor, ceiling, exits)

    departures = _departures(sieve, ceiling)
    if humps:
        # The only ways from the primary strip into the open strip are closed while it is sliced.
        ways_out = [arc for _, arc in departures]
        sieve.set_closed(ways_out, True)
        slice_strip(sieve, floor)
        sieve.set_closed(ways_out, False)

    closed = sieve.closed
    open_strip = [arc for arc in chain(arcs, tree) if not closed[arc]]
    observer.open_strip(open_strip)
    label_first(sieve, departures)
    label_last(sieve, landings)
    decide_open_strip(sieve, open_strip, escapes(humps))


def _lowest_floor(sieve: Sieve, root_arc: int, boundary: Boundary) -> list[int]:
    """F*: right-first until Q, then along Q to the last exit before the path would close."""
    cycle, head, position = boundary.cycle, sieve.head, sieve.position
    sieve.mark_tails(cycle, GOAL)
    # This search never retreats: only Q can close a right-first walk.
    floor = search(sieve, root_arc, "floor", [], sieve.observer)
    sieve.mark_tails(cycle, UNMARKED)

    met = cycle.index(sieve.right[head[floor[-1]]])
    for arc in cycle[met:] + cycle[: boundary.last_exit_before(met)]:
        sieve.observer.advance("floor", arc)
        floor.append(arc)
    for place, arc in enumerate(floor, 1):
        position[head[arc]] = place
    sieve.observer.floor(floor)
    sieve.decide(floor, Reason.FLOOR)
    return floor


def _topmost_ceiling(sieve: Sieve, floor: list[int], landings: list[tuple[int, int]]) -> list[int]:
    """U*: left-first to the end of F*, without the arcs on the right of F*."""
    on_the_right, end = [arc for _, arc in landings], sieve.head[floor[-1]]
    scanned: list[int] = []
    sieve.set_closed(floor, False)
    sieve.set_closed(on_the_right, True)
    sieve.mark[end] = GOAL
    ceiling = search(sieve, floor[0], "ceiling", scanned, sieve.observer)
    sieve.mark[end] = UNMARKED
    sieve.set_closed(ceiling + scanned + on_the_right, False)
    sieve.set_closed(floor, True)
    sieve.observer.ceiling(ceiling)
    return ceiling


def _landings(sieve: Sieve, floor: list[int]) -> list[tuple[int, int]]:
    """The arcs that enter F* from the right, in order, each with the position that it lands on."""
    head, from_right = sieve.head, sieve.from_right
    return [
        (position, landing)
        for position, arc in enumerate(floor, 1)
        if (landing := from_right[head[arc]]) != arc
    ]


def _departures(sieve: Sieve, ceiling: list[int]) -> list[tuple[int, int]]:
    """The arcs that leave U* to the left, in order, each with the latest position met on F*."""
    head, left, position = sieve.head, sieve.left, sieve.position
    departures, latest = [], 0
    for arc, following in zip(ceiling, [*ceiling[1:], None], strict=True):
        vertex = head[arc]
        if position[vertex] > latest:
            latest = position[vertex]
        if left[vertex] != following:
            departures.append((latest, left[vertex]))
    return departures
