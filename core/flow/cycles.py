"""Take away flow that only goes around cycles. What stays is a sum of simple paths."""

from collections import defaultdict
from collections.abc import Iterator

from scipy.sparse.csgraph import connected_components

from ..capacity import Amounts
from ..plane.darts import Ints, adjacency, where


def cancel_cycles(
    size: int, tail: Ints, head: Ints, flow: Amounts
) -> Iterator[tuple[list[int], int]]:
    """Change `flow` in place, and yield the arcs of each cycle with the amount taken from them."""
    used = where(flow > 0)
    _, part = connected_components(adjacency(size, tail[used], head[used]), connection="strong")
    leaving = defaultdict[int, list[int]](list)
    for arc in used[part[tail[used]] == part[head[used]]].tolist():
        leaving[tail.item(arc)].append(arc)

    # A depth-first search, which drops each arc once it is empty or leads to a dead end.
    for start in list(leaving):
        path: list[int] = []
        depth, vertex = {start: 0}, start
        while leaving[start]:
            if not leaving[vertex]:
                del depth[vertex]
                vertex = tail.item(path.pop())
                leaving[vertex].pop()
            elif not flow[arc := leaving[vertex][-1]]:
                leaving[vertex].pop()
            else:
                path.append(arc)
                vertex = head.item(arc)
                if vertex not in depth:
                    depth[vertex] = len(path)
                    continue
                cycle = path[depth[vertex] :]
                del path[depth[vertex] :]
                for arc in cycle[1:]:
                    del depth[tail.item(arc)]
                amount = int(flow[cycle].min())
                flow[cycle] -= amount
                yield cycle, amount
