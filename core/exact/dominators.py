"""Find in one pass most arcs that need a vertex twice. Arc by arc, that can take quadratic time."""

from collections.abc import Iterator

from ..reasons import Reason
from .budget import Budget
from .component import Component, Finding, Steps


class NeededTwice:
    """Finds a vertex that is on every way to an arc's tail, and on every way from its head."""

    def __init__(self, component: Component, budget: Budget) -> None:
        back, on = component.back, component.on
        self._ends = component.ends
        self._before = _Dominators(back.goal, on.steps, back.steps, budget)
        self._after = _Dominators(on.goal, back.steps, on.steps, budget)
        self._above = dict(self._before.parents)

    def in_one_pass(self, budget: Budget) -> Iterator[tuple[int, Finding]]:
        """Most of the arcs that have such a vertex."""
        before, after = self._before, self._after
        # A vertex's bottleneck is on every way to it and from it, as in a dead-end street.
        bottleneck = list(range(len(before.parents) + 1))
        for vertex, parent in budget.ticking(before.parents):
            for candidate in bottleneck[parent], parent:
                if after.dominates(candidate, vertex):
                    bottleneck[vertex] = candidate
        for arc, (tail, head) in budget.ticking(enumerate(self._ends)):
            for vertex in head, tail, bottleneck[tail], bottleneck[head]:
                if before.dominates(vertex, tail) and after.dominates(vertex, head):
                    yield arc, Finding(Reason.FORCED_VERTEX, vertex=vertex)
                    break

    def of(self, arc: int, budget: Budget) -> Finding | None:
        """Never misses the vertex, but tries every dominator of the tail."""
        vertex, head = self._ends[arc]
        while vertex in self._above:
            if self._after.dominates(vertex, head):
                return Finding(Reason.FORCED_VERTEX, vertex=vertex)
            budget.tick(1)
            vertex = self._above[vertex]
        return None


class _Dominators:
    """The Semi-NCA algorithm. NetworkX's `immediate_dominators` cannot be interrupted."""

    def __init__(self, root: int, ahead: Steps, behind: Steps, budget: Budget) -> None:
        number, parent = _depth_first(root, ahead, budget)
        order = list(number)
        semi, ancestor = list(range(len(order))), parent.copy()
        lowest = semi.copy()
        for node in reversed(range(1, len(order))):
            least, steps = node, 0
            for vertex, _ in behind[order[node]]:
                first = link = number[vertex]
                chain = []
                while ancestor[link] > node:
                    chain.append(link)
                    link = ancestor[link]
                steps += 1 + len(chain)
                while chain:
                    above, link = link, chain.pop()
                    if lowest[above] < lowest[link]:
                        lowest[link] = lowest[above]
                    ancestor[link] = ancestor[above]
                if lowest[first] < least:
                    least = lowest[first]
            lowest[node] = semi[node] = least
            budget.tick(steps)
        for node in budget.ticking(range(1, len(order))):
            while parent[node] > semi[node]:
                budget.tick(1)
                parent[node] = parent[parent[node]]
        self.parents = [(order[n], order[parent[n]]) for n in budget.ticking(range(1, len(order)))]
        """Each vertex with its immediate dominator, which comes earlier."""

        # Number the tree so that what a vertex dominates is a range.
        self._size = [1] * len(order)
        for vertex, above in budget.ticking(reversed(self.parents)):
            self._size[above] += self._size[vertex]
        self._start, free = [0] * len(order), [1] * len(order)
        for vertex, above in budget.ticking(self.parents):
            self._start[vertex], free[vertex] = free[above], free[above] + 1
            free[above] += self._size[vertex]

    def dominates(self, one: int, other: int) -> bool:
        return 0 <= self._start[other] - self._start[one] < self._size[one]


def _depth_first(root: int, ahead: Steps, budget: Budget) -> tuple[dict[int, int], list[int]]:
    """Each vertex's number in preorder, and for each number that of its parent."""
    number: dict[int, int] = {}
    parent: list[int] = []
    stack = [(root, 0)]
    while stack:
        vertex, above = stack.pop()
        if vertex not in number:
            budget.tick(len(ahead[vertex]))
            number[vertex] = len(parent)
            parent.append(above)
            for other, _ in ahead[vertex]:
                if other not in number:
                    stack.append((other, number[vertex]))
    return number, parent
