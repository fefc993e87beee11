"""The method for planar components: polynomial, and it always decides.

It is the case of Schrijver's "Finding k disjoint paths in a directed planar graph" that one arc uv
needs. Write a on the half from the source to u, and b on the half from v to the sink. Whoever
crosses an edge reads its letter, or the inverse from the other side. Shrink uv to a point. On a
sphere, any curve from the source through that point to the sink can be deformed into any other,
with the three points fixed, and moving a curve over a face only shifts that face's words.

So draw one such curve, with no regard for directions. The arc is useful exactly if some shifts of
the faces leave each edge with at most one letter, along an arc, and no vertex with both.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, pairwise

from .budget import Budget
from .component import NO_PATH, SINK, SOURCE, Component, Finding
from .free_group import inverse, shifted, times
from .shifts import Crossing, find_shifts

Dart = tuple[int, int]
Curve = dict[Dart, str]
"""What is read on crossing each dart, in the order of the ring around its first vertex."""

MOST_EDGES = 25_000
"""NetworkX's planarity test cannot be interrupted, and takes about a second at this size."""


def embed(component: Component, arcs: list[int], budget: Budget) -> "Embedding | None":
    """The embedding of some of a component's arcs, if they are planar and not too many."""
    ends = map(component.ends.__getitem__, budget.ticking(arcs))
    edges = {(min(pair), max(pair)) for pair in ends}
    if len(edges) > MOST_EDGES:
        return None
    import networkx as nx

    embedding = nx.check_planarity(nx.Graph(sorted(edges)))[1]
    budget.tick(30 * len(edges))
    if not isinstance(embedding, nx.PlanarEmbedding):
        return None
    return Embedding(component, arcs, embedding.get_data(), budget)


def inherit(
    component: Component, rotation: Sequence[Sequence[int]], budget: Budget
) -> "Embedding | None":
    """The embedding that a plane graph gives to its component, with no test of planarity."""
    one_of_each = {
        (tail, head) if tail < head else (head, tail): edge
        for edge, (tail, head) in budget.ticking(zip(component.edges, component.ends, strict=True))
    }
    both_ends = {edge: x + y for (x, y), edge in budget.ticking(one_of_each.items())}
    rings = {
        vertex: [both_ends[edge] - vertex for edge in rotation[given] if edge in both_ends]
        for vertex, given in budget.ticking(enumerate(component.vertices))
        if vertex not in (SOURCE, SINK)
    }
    # All entrances lie in one face, and so do all exits. A walk round it meets them in order.
    for terminal, side in (SOURCE, component.on), (SINK, component.back):
        first = side.steps[terminal][0][0]
        met: list[int] = []
        before, vertex = terminal, first
        while not met or met[-1] != first:
            ring = rings[vertex]
            budget.tick(len(ring))
            after = ring[(ring.index(before) + 1) % len(ring)]
            if after == terminal:
                met.append(vertex)
            before, vertex = (after, vertex) if after in (SOURCE, SINK) else (vertex, after)
        if len(met) != len({other for other, _ in side.steps[terminal]}):
            return None
        rings[terminal] = met[::-1]
    embedding = Embedding(component, list(range(len(component.ends))), rings, budget)
    # Euler's formula confirms that these rings are a drawing in the plane.
    return embedding if len(rings) - len(one_of_each) + embedding.faces == 2 else None


class Embedding:
    """Parallel and opposite arcs share one edge."""

    def __init__(
        self, component: Component, arcs: list[int], rings: dict[int, list[int]], budget: Budget
    ) -> None:
        self._component, self._rings = component, rings
        self._arc = {component.ends[arc]: arc for arc in budget.ticking(arcs)}
        turn = {
            (before, vertex): (vertex, after)
            for vertex, ring in budget.ticking(rings.items())
            for before, after in pairwise(ring + ring[:1])
        }
        self._face: dict[Dart, int] = {}
        """The face that comes before each dart in its ring."""
        self._boundaries: list[list[Dart]] = []
        for dart in budget.ticking(turn):
            if dart not in self._face:
                self._boundaries.append([])
            while dart not in self._face:
                self._face[dart] = len(self._boundaries) - 1
                self._boundaries[-1].append(dart)
                dart = turn[dart]
        self.faces = len(self._boundaries)

    def backwards_on_a_rim(self, budget: Budget) -> Iterator[Dart]:
        """The (tail, head) of arcs that run towards the source along a face with both terminals.

        Their halves would have to cross. Without such an arc the face may be larger, and show more.
        """
        at_sink = {self._face[SINK, other] for other in self._rings.get(SINK, ())}
        ring = self._rings.get(SOURCE, [])
        for before, after in pairwise(ring + ring[:1]):
            if self._face[SOURCE, after] in at_sink:
                yield from self._along_a_rim(after, 1, budget)
                yield from self._along_a_rim(before, -1, budget)

    def _along_a_rim(self, first: int, turn: int, budget: Budget) -> Iterator[Dart]:
        """Walk round the face to the sink, erasing each edge that has no arc in that direction."""
        walked: set[Dart] = set()
        erased: set[Dart] = set()
        x, y = SOURCE, first
        while x != SINK:
            if (y, x) in self._arc:
                yield y, x
            if (y, x) in walked or ((x, y) in self._arc and (y, x) not in erased):
                walked.add((x, y))
                x, y = y, x
            else:
                erased.add((x, y))
            ring = self._rings[x]
            budget.tick(len(ring))
            y = ring[(ring.index(y) + turn) % len(ring)]

    def decide(self, arc: int, budget: Budget) -> Finding:
        ends = self._component.ends[arc]
        curve = self._curve(ends, budget)
        if curve is None:
            return NO_PATH
        suspects = [self._face[x, y] for x in {x for x, _ in curve} for y in self._rings[x]]
        crossings = cache(lambda face: list(self._crossings(ends, curve, budget, face)))
        shifts = find_shifts(crossings, suspects, budget)
        if shifts is None:
            return NO_PATH
        lettered = [arc]
        for (x, y), other in self._arc.items():
            before, after = shifts.get(self._face[x, y], ""), shifts.get(self._face[y, x], "")
            if {x, y} != {*ends} and shifted(before, curve.get((x, y), ""), after).islower():
                lettered.append(other)
        return self._component.witness(lettered)

    def _curve(self, ends: Dart, budget: Budget) -> Curve | None:
        """Two branches of a tree that grows from the arc. They may touch, but never cross."""
        parent = {end: end for end in ends}
        queue = list(ends)
        for vertex in queue:
            if SOURCE in parent and SINK in parent:
                break
            budget.spend(len(self._rings[vertex]))
            for other in self._rings[vertex]:
                if other not in parent:
                    parent[other] = vertex
                    if other not in (SOURCE, SINK):
                        queue.append(other)
        if SOURCE not in parent or SINK not in parent:
            return None
        curve: Curve = {}
        for vertex, word in (SOURCE, "a"), (SINK, "B"):
            while vertex not in ends:
                up = parent[vertex]
                if (vertex, up) in curve:
                    # The branches run side by side, in the order in which they met.
                    ring = self._rings[vertex]
                    below = ring[ring.index(up) + 1 :] + ring[: ring.index(up)]
                    word = inverse("".join(curve.get((vertex, other), "") for other in below))
                curve[vertex, up], curve[up, vertex] = word, inverse(word)
                vertex = up
        return curve

    def _crossings(self, ends: Dart, curve: Curve, budget: Budget, face: int) -> Iterator[Crossing]:
        """From a face, over each edge of its boundary and through each vertex."""
        for x, y in self._boundaries[face]:
            if x not in ends or y not in ends:
                allowed = self._letters(ends, x, y) + self._letters(ends, y, x).upper()
                yield self._face[y, x], curve.get((x, y), ""), allowed
            ring = self._rings[x]
            # Around a vertex of degree three, any two faces share an edge.
            if len(ring) > 3 and x not in (SOURCE, SINK, *ends):
                budget.spend(3 * len(ring))
                ring = ring[ring.index(y) :] + ring[: ring.index(y)]
                read = list(accumulate((curve.get((x, z), "") for z in ring), times))
                for z, word in zip(ring[2:-1], read[1:], strict=False):
                    yield self._face[x, z], word, "abAB"

    def _letters(self, ends: Dart, tail: int, head: int) -> str:
        """The halves that may go from one vertex to another."""
        if (tail, head) not in self._arc or tail == ends[0] or head == ends[1]:
            return ""
        return "a" * (tail != ends[1]) + "b" * (head != ends[0])
