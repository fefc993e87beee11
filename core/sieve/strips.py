r"""Section 5: slice a strip into minimal strips, in linear time.

The strip lies on its floor's left. A slicing path P from u to v is the down-strip's ceiling first,
and then, once that strip is finished, a part of the up-strip's floor:

      ___________________            __________v________
     /     up-strip      \          / up-strip /        \
    /    ___P____         \        /          P  down-   \
   /____/__down__\_________\      /__________/___strip____\
        u        v                           u
         forward path                     up-cross path

The walk along a floor unmarks what it passes. So a marked floor vertex is a later one, and no
positions are compared.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ..plane.darts import NONE
from ..reasons import Reason
from .search import search
from .state import CEILING, FLOOR, UNMARKED, Sieve


@dataclass(slots=True)
class UpStrip:
    """The strip above a slicing path, which waits until the down-strip is finished."""

    path: list[int]
    start: int
    end: int
    """The two vertices at which its floor and its ceiling meet."""
    ceiling: int
    """The first arc of its ceiling."""
    inner: list[int]
    """The arcs in it that were already scanned, and led nowhere."""


def slice_strip(sieve: Sieve, floor: list[int], arcs: Sequence[int] = ()) -> None:
    """Section 5.4: take a useful `floor`, and decide every arc that can be reached from it.

    The arcs of slicing paths are useful (Lemma 8), and those that remain inside a minimal strip are
    useless (Lemma 10). So are any of `arcs` that no search reaches. Each arc is scanned at most
    once (Lemma 7).
    """
    tail, head, left = sieve.tail, sieve.head, sieve.left
    mark, onward, closed, observer = sieve.mark, sieve.onward, sieve.closed, sieve.observer
    observer.strip()
    _link(sieve, floor, FLOOR)
    start, end = tail[floor[0]], head[floor[-1]]
    onward[start], mark[start], mark[end] = floor[0], FLOOR, FLOOR
    ceiling = NONE  # Its first arc. The dummy ceiling has none.
    inner: list[int] = []
    up_strips: list[UpStrip] = []
    vertex = start
    while True:
        while vertex != end:
            mark[vertex] = UNMARKED
            if not closed[left[vertex]]:
                if path := search(sieve, left[vertex], "slice", inner, observer):
                    landing = head[path[-1]]
                    forward = mark[landing] == FLOOR
                    observer.slice("forward" if forward else "up_cross", path)
                    sieve.decide(path, Reason.FORWARD_PATH if forward else Reason.UP_CROSS_PATH)
                    _link(sieve, path, CEILING)
                    # What was scanned so far hangs on the floor before P, so it is in the up-strip.
                    up_end, down_end = (end, landing) if forward else (landing, end)
                    up_strips.append(UpStrip(path, start, up_end, ceiling, inner))
                    start, end, ceiling, inner = vertex, down_end, path[0], []
                else:
                    observer.no_slice()
            vertex = head[onward[vertex]]

        if not up_strips:
            inner += [arc for arc in arcs if not closed[arc]]
        observer.finish(sieve.follow(onward[start], end), sieve.follow(ceiling, end), inner)
        sieve.decide(inner, Reason.INSIDE_STRIP)
        if not up_strips:
            mark[end] = UNMARKED
            return
        up = up_strips.pop()
        path, start, end, ceiling, inner = up.path, up.start, up.end, up.ceiling, up.inner
        _link(sieve, path, FLOOR)
        onward[tail[path[0]]] = path[0]
        vertex = head[path[0]]


def _link(sieve: Sieve, path: list[int], side: int) -> None:
    """Mark and link a path's inner vertices."""
    tail, mark, onward = sieve.tail, sieve.mark, sieve.onward
    for arc in path[1:]:
        vertex = tail[arc]
        mark[vertex], onward[vertex] = side, arc
