"""Why an edge's true verdict is not that of its arc in the prepared network.

Preparation drops edges of zero capacity, reverses cycles, and makes rings. The cause is read off
a path that exists on one side of such a change and cannot exist on the other.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Literal

import numpy as np

from ..plane.darts import NONE, Ints, Mask, parts, where
from ..reasons import Reason, Verdict
from ..result import Difference
from ..sieve.network import Network
from .answer import Answer
from .cycles import Cycles
from .digraph import Digraph

_STEPS, _STEPS_PER_ARC = 3_000_000, 200
_MOST_RINGS = 8


class DifferenceCauses:
    def __init__(
        self, given: Digraph, has_capacity: Mask, answer: Answer, network: Network
    ) -> None:
        """`has_capacity` marks the edges whose capacity is not zero."""
        self._given, self._answer, self._network = given, answer, network
        self._has_capacity = has_capacity
        arcs = where((network.origin != NONE) & ~network.reversed)
        self._arc = np.full(len(has_capacity), NONE, np.int32)
        """The arc that still runs each edge's way."""
        self._arc[network.origin[arcs]] = arcs
        self._cycles = Cycles(given, network.origin[network.reversed])

    def lost(self, edges: list[int]) -> Iterator[Difference]:
        """Useful edges that preparation made useless: each of their paths has lost an edge."""
        given, answer = self._given, self._answer
        simple = (given.head != given.source) & (given.tail != given.sink)
        zero_before = _zero_on_the_way(given, simple, self._has_capacity)
        zero_after = _zero_on_the_way(given.mirrored(), simple, self._has_capacity)
        rest = []
        for edge in edges:
            zero = max(zero_before.item(given.tail[edge]), zero_after.item(given.head[edge]))
            if not self._has_capacity[edge] or zero != NONE:
                yield self._for_edge(edge, "useless", zero if self._has_capacity[edge] else edge)
            else:
                rest.append(edge)
        for passage, places in _passages(answer, rest):
            gaps = where(self._arc[passage] == NONE).tolist()
            zero = max(
                zero_before.item(given.tail[passage[0]]), zero_after.item(given.head[passage[-1]])
            )
            for place in places:
                # A path that has no gap is cut off before its entrance or after its exit.
                cause = passage[_nearest(gaps, place)] if gaps else zero
                yield self._for_edge(passage[place], "useless", cause)

    def gained(self, edges: list[int]) -> Iterator[Difference]:
        """Useless edges that preparation made useful. Rings are the cause if reversal is not."""
        network, plane = self._network, self._network.plane
        origin, home = network.origin, network.home
        arcs: list[int] = self._arc[edges].tolist()
        # The arcs that have an origin come first, so they keep their numbers without the rings.
        tail, head = home[plane.tail[origin != NONE]], home[plane.head[origin != NONE]]
        turned = self._given._replace(tail=tail, head=head)
        any_reversed = network.reversed.any()
        answer = _search(turned, arcs if any_reversed else [])
        for passage, places in _passages(answer, arcs):
            reverses = where(network.reversed[passage]).tolist()
            for place in places:
                cause = origin.item(passage[_nearest(reverses, place)])
                yield self._for_edge(origin.item(passage[place]), "useful", cause)

        # A ring is proved to be the cause only where the arc is proved useless without rings.
        untraced = {arc for arc in arcs if answer.reasons[arc] is Reason.OUT_OF_TIME}
        for arc in untraced:
            yield _gained(origin.item(arc), "untraced", [])
        arcs = [arc for arc in arcs if arc not in answer.witness_of and arc not in untraced]
        prepared = Digraph(plane.size, plane.tail, plane.head, network.source, network.sink)
        rings: dict[int, list[int]] = {}
        for passage, places in _passages(_search(prepared, arcs, all_useful=True), arcs):
            rings |= _passed_twice(passage, home[plane.head[passage]].tolist(), places)
        for arc in arcs:
            edge = origin.item(arc)
            # With no path at hand, a vertex that is needed twice just before the rings will do.
            twice = (
                answer.needed_twice.get(arc)
                if any_reversed
                else self._answer.needed_twice.get(edge)
            )
            yield _gained(edge, "ring", rings.get(arc, [] if twice is None else [twice]))

    def _for_edge(self, edge: int, prepared: Verdict, cause: int) -> Difference:
        turned = self._has_capacity[cause]
        return {
            "edge": edge,
            "prepared": prepared,
            "cause": "reversal" if turned else "zero_capacity",
            "edges": self._cycles.through(cause) if turned else [cause],
            "vertices": [],
        }


def _gained(edge: int, cause: Literal["ring", "untraced"], vertices: list[int]) -> Difference:
    return {"edge": edge, "prepared": "useful", "cause": cause, "edges": [], "vertices": vertices}


def _zero_on_the_way(digraph: Digraph, among: Mask, has_capacity: Mask) -> Ints:
    """For each vertex that only edges of zero capacity lead to, one of them. Otherwise NONE."""
    size, tail, head = digraph.size, digraph.tail, digraph.head
    reached = digraph.reached(among & has_capacity)
    way = digraph.tree(among)
    # Beyond what is reached, the tree falls into subtrees that each hang from such an edge.
    beyond = way[~reached & (way != NONE)]
    top = reached[tail[beyond]]
    subtree = parts(size, tail[beyond[~top]], head[beyond[~top]])
    zero = np.full(size, NONE, np.int32)
    zero[subtree[head[beyond[top]]]] = beyond[top]
    return zero[subtree]


def _search(digraph: Digraph, arcs: list[int], all_useful: bool = False) -> Answer:
    """The exact search for some arcs only, with a limit on steps in place of time."""
    answer = Answer([Reason.NOT_SEARCHED] * len(digraph.tail))
    if arcs:
        from .rounds import Search
        from .task import OPEN

        for arc in arcs:
            answer.reasons[arc] = OPEN
        steps = _STEPS + _STEPS_PER_ARC * len(arcs)
        Search(answer, steps=steps, all_useful=all_useful).run(digraph)
    return answer


def _passages(answer: Answer, arcs: list[int]) -> Iterator[tuple[list[int], list[int]]]:
    """The passages that witness any of the arcs, each with the places of those arcs in it."""
    witnessed: dict[int, set[int]] = defaultdict(set)
    for arc in arcs:
        if arc in answer.witness_of:
            witnessed[answer.witness_of[arc]].add(arc)
    for index, wanted in witnessed.items():
        passage = list(answer.passages[index])
        yield passage, [place for place, arc in enumerate(passage) if arc in wanted]


def _nearest(places: Sequence[int], place: int) -> int:
    index = bisect_left(places, place)
    return min(places[max(0, index - 1) : index + 1], key=lambda other: abs(other - place))


def _passed_twice(passage: list[int], homes: list[int], places: list[int]) -> dict[int, list[int]]:
    """For the arcs at some places, the rings that are passed before and again after, latest first.

    `homes` holds the given vertex that each arc leads to.
    """
    last = {vertex: place for place, vertex in enumerate(homes)}
    wanted = set(places)
    pending: dict[int, None] = {}
    rings = {}
    for place, vertex in enumerate(homes):
        if place in wanted:
            rings[passage[place]] = list(islice(reversed(pending), _MOST_RINGS))
        pending.pop(vertex, None)
        if last[vertex] > place:
            pending[vertex] = None
    return rings
