"""Turn a path through a component into a checked s,t-path, and store it as a detour."""

from ..plane.darts import Mask
from ..result import Witness
from .digraph import Digraph


class Witnesses:
    """Each witness is stored and checked against one earlier path, in the time of its detour."""

    def __init__(self, digraph: Digraph, among: Mask, stored: list[Witness]) -> None:
        """Paths reach a component, and go on from it, in two trees of the edges `among`."""
        self._tail, self._head = digraph.tail.data, digraph.head.data
        self._source, self._sink = digraph.source, digraph.sink
        self._way_in, self._way_out = digraph.tree(among).data, digraph.mirrored().tree(among).data
        self._stored = stored
        self._base: int | None = None
        self._path: list[int] = []
        self._place = {digraph.source: 0, digraph.sink: 0}
        """How many edges of the base path come before each of its vertices."""
        self._written = 0

    def add(self, passage: list[int]) -> int:
        """Store a path that has the given edges, from an entrance to an exit. Returns its index."""
        tails, heads, place, path = self._tail, self._head, self._place, self._path
        detour = passage[::-1]
        while (tail := tails[detour[-1]]) not in place:
            detour.append(self._way_in[tail])
        detour.reverse()
        while (head := heads[detour[-1]]) not in place:
            detour.append(self._way_out[head])

        start, end = place[tail], place[head]
        first, last = 0, len(detour)
        while first < last and start < end and detour[first] == path[start]:
            first, start = first + 1, start + 1
        while first < last and start < end and detour[last - 1] == path[end - 1]:
            last, end = last - 1, end - 1
        detour = detour[first:last]
        self._check(start, detour, end)
        self._stored.append(
            {"base": self._base, "before": start, "edges": detour, "after": len(path) - end}
        )

        # A new base costs its length, so it waits until the detours have cost as much.
        self._written += len(detour)
        if self._written >= len(path):
            path[start:end] = detour
            self._place = {tails[edge]: index for index, edge in enumerate(path)}
            self._place[self._sink] = len(path)
            self._base, self._written = len(self._stored) - 1, 0
        return len(self._stored) - 1

    def _check(self, start: int, detour: list[int], end: int) -> None:
        """The base is a simple s,t-path. So it is with `detour` in place of `path[start:end]`."""
        tails, heads, path = self._tail, self._head, self._path
        leaves = heads[path[start - 1]] if start else self._source
        rejoins = tails[path[end]] if end < len(path) else self._sink
        vertices = [leaves, *map(heads.__getitem__, detour)]
        if not (
            start <= end
            and vertices == [*map(tails.__getitem__, detour), rejoins]
            and len(set(vertices)) == len(vertices)
            and all(start < self._place[v] < end for v in self._place.keys() & vertices[1:-1])
        ):
            raise AssertionError(f"The edges {detour} do not give a simple s,t-path.")
