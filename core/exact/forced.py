"""The quick method: look for a witness, and for vertices that a half of the path cannot avoid.

A simple path through uv has two halves with no vertex in common: one back from u to the source,
and one on from v to the sink. All searches start at the arc and head for their goal, so they
seldom see much of a large component.
"""

from collections.abc import Container, Iterator, Sequence
from heapq import heappop, heappush
from itertools import zip_longest

from ..reasons import Reason
from .budget import Budget
from .component import NO_PATH, SOURCE, Component, Finding, Side

Route = dict[int, int]
"""The vertices from an end of the arc to a goal, in order, each with the arc that reaches it."""

_BATCH = 64
"""How many vertices a search scans before it pays for them, and looks from its goal."""
_TRIES = {0, 4, 16}
"""When in a batch a search looks whether the rest of its way is clear."""


def extend(
    component: Component,
    middle: Sequence[int],
    budget: Budget,
    start: Sequence[int] = (),
    end: Sequence[int] = (),
) -> Finding | None:
    """Lengthen a simple path to a witness, by one half and then the other, in either order.

    The witness's first and last arcs may be given too, as paths that share no vertex with it.
    """
    ends = component.ends
    tail, head = ends[middle[0]][0], ends[middle[-1]][1]
    back = component.back._replace(goal=ends[start[-1]][1]) if start else component.back
    on = component.on._replace(goal=ends[end[0]][0]) if end else component.on
    taken = {vertex for arc in (*start, *middle, *end) for vertex in ends[arc]}
    not_back, not_on = taken - {tail, back.goal}, taken - {head, on.goal}
    first = _route(back, tail, not_back, budget)
    if not first:
        return None
    second = _route(on, head, not_on.union(first), budget)
    if not second:
        second = _route(on, head, not_on, budget)
        first = second and _route(back, tail, not_back.union(second), budget)
    if not first:
        return None
    return Finding(Reason.WITNESS, (*start, *_witness(first, middle, second).path, *end))


def force(component: Component, arc: int, budget: Budget) -> Finding | None:
    """Each half avoids what the other is forced to use, until that tells nothing new."""
    back, on = component.back, component.on
    tail, head = component.ends[arc]
    needed_back: set[int] = set()
    needed_on: set[int] = set()
    while True:
        first = _route(back, tail, needed_on, budget)
        if first and (rest := _route(on, head, first, budget)):
            return _witness(first, [arc], rest)
        second = _route(on, head, needed_back, budget)
        if not first or not second:
            return NO_PATH
        if rest := _route(back, tail, second, budget):
            return _witness(rest, [arc], second)

        before = len(needed_back) + len(needed_on)
        for early, late in zip_longest(
            _forced(back, first, set(needed_on), budget),
            _forced(on, second, set(needed_back), budget),
        ):
            for vertex, own, other in (
                (early, needed_back, needed_on),
                (late, needed_on, needed_back),
            ):
                if vertex is None:
                    continue
                if vertex in other:
                    # After the first pass a vertex is forced only because of others.
                    return NO_PATH if before else Finding(Reason.FORCED_VERTEX, vertex=vertex)
                own.add(vertex)
        if len(needed_back) + len(needed_on) == before:
            return None


def reroute(component: Component, arc: int, path: Sequence[int], budget: Budget) -> Finding | None:
    """Keep one half of a path that passes an end of the arc, and look for the other half anew."""
    tail, head = component.ends[arc]
    vertices = [SOURCE, *(component.ends[other][1] for other in path)]
    budget.spend(len(path))
    if tail in vertices:
        place = vertices.index(tail)
        first = dict(zip(vertices[place::-1], [-1, *reversed(path[:place])], strict=True))
        if rest := _route(component.on, head, first, budget):
            return _witness(first, [arc], rest)
    if head in vertices:
        place = vertices.index(head)
        second = dict(zip(vertices[place:], [-1, *path[place:]], strict=True))
        if rest := _route(component.back, tail, second, budget):
            return _witness(rest, [arc], second)
    return None


def _witness(back: Route, middle: Sequence[int], on: Route) -> Finding:
    return Finding(Reason.WITNESS, (*list(back.values())[:0:-1], *middle, *list(on.values())[1:]))


def _route(side: Side, start: int, blocked: Container[int], budget: Budget) -> Route:
    """A short route, or an empty one if there is none. This is A* with a doubled estimate."""
    goal, steps, distance = side.goal, side.steps, side.distance
    came_by = {start: (start, -1)}
    heap = [] if start in blocked else [(0, 0, start)]
    from_goal = _from_goal(side, came_by, blocked)
    while heap and goal not in came_by:
        found = len(came_by)
        for scanned in range(_BATCH):
            _, length, vertex = heappop(heap)
            if scanned in _TRIES and (rest := _straight_on(side, vertex, came_by, blocked)):
                budget.tick(len(rest))
                return _traced(came_by, start, vertex) | rest
            for other, arc in steps[vertex]:
                if other not in came_by and other not in blocked:
                    came_by[other] = vertex, arc
                    heappush(heap, (length + 2 * distance[other], length + 1, other))
            if not heap or goal in came_by:
                break
        else:
            if not next(from_goal, True):
                return {}
        budget.spend(3 * (1 + len(came_by) - found))
    return _traced(came_by, start, goal) if goal in came_by else {}


def _traced(came_by: dict[int, tuple[int, int]], start: int, vertex: int) -> Route:
    backwards = []
    while vertex != start:
        before, arc = came_by[vertex]
        backwards.append((vertex, arc))
        vertex = before
    return dict([(start, -1), *reversed(backwards)])


def _straight_on(side: Side, vertex: int, found: Container[int], blocked: Container[int]) -> Route:
    """The rest of a route, if nothing is in the way of a shortest one. A* would find this too."""
    goal, steps, distance, _, nearer = side
    rest: Route = {}
    if distance[goal] != 0 or distance[vertex] < 0:
        return rest  # The distances are those to another goal, or there is no way.
    while vertex != goal:
        if vertex not in nearer:
            closer = distance[vertex] - 1
            nearer[vertex] = min(step for step in steps[vertex] if distance[step[0]] == closer)
        vertex, arc = nearer[vertex]
        if vertex in blocked or vertex in found:
            return {}
        rest[vertex] = arc
    return rest


def _from_goal(side: Side, found: Container[int], blocked: Container[int]) -> Iterator[bool]:
    """Whether a route may still exist, asked again and again while the search for it goes on.

    A goal that is walled in shows at once from inside, and from outside only when all is searched.
    """
    seen, queue = {side.goal}, [side.goal]
    for scanned, vertex in enumerate(queue, 1):
        for other, _ in side.opposite[vertex]:
            if other in found:
                return
            if other not in seen and other not in blocked:
                seen.add(other)
                queue.append(other)
        if scanned % (_BATCH // 4) == 0:
            yield True
    yield False


def _forced(side: Side, route: Route, blocked: set[int], budget: Budget) -> Iterator[int]:
    """The vertices of a route that no detour gets past, nearest first."""
    steps, distance = side.steps, side.distance
    vertices = list(route)
    place = {vertex: index for index, vertex in enumerate(vertices)}
    seen = blocked | place.keys()
    heap: list[tuple[int, int]] = []
    furthest = released = 0
    while furthest < len(vertices) - 1:
        # The furthest vertex is held back. If the search runs dry without it, it is forced.
        if not heap and released == furthest:
            yield vertices[furthest]
            heap.append((0, vertices[furthest]))
            released += 1
        while released < furthest:
            heappush(heap, (distance[vertices[released]], vertices[released]))
            released += 1
        vertex = heappop(heap)[1]
        budget.spend(1 + len(steps[vertex]))
        for other, _ in steps[vertex]:
            if other not in seen:
                seen.add(other)
                heappush(heap, (distance[other], other))
            elif other in place:
                furthest = max(furthest, place[other])
