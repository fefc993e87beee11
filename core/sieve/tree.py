"""Section 7, the reduction: a new source and a tree replace all that is on the source's side.

Any entrance can be reached without touching the component, so the way there does not matter.
"""

from collections.abc import Iterator

from ..plane.darts import head_dart
from ..reasons import Reason
from .state import Sieve


def source_face(sieve: Sieve, an_entrance: int) -> tuple[list[int], list[int]]:
    """Take one entrance of an inside case, and walk around the face that holds the source.

    Returns the darts of that face and all the entrances, both counterclockwise.
    """
    cw, closed, reason = sieve.cw, sieve.closed, sieve.reason
    darts, entrances = [], [an_entrance]
    dart = cw[head_dart(an_entrance)]
    while dart // 2 != an_entrance:
        if not closed[dart // 2]:
            darts.append(dart)
            dart = cw[dart ^ 1]
        else:
            if reason[dart // 2] == Reason.BETWEEN_COMPONENTS:
                entrances.append(dart // 2)
            dart = cw[dart]
    return darts, entrances


def add_tree(sieve: Sieve, entrances: list[int]) -> range:
    """Section 7: add a new source, and a binary tree with one leaf in place of each entrance.

    Returns the tree's arcs: first that of the new source, then a right and a left one for each
    fork.
    """
    root_arc = arc = _add_arc(sieve, _add_vertex(sieve))
    for entrance in entrances[:-1]:
        fork = sieve.head[arc] = _add_vertex(sieve)
        sieve.from_right[fork] = sieve.from_left[fork] = arc
        leaf, arc = _add_arc(sieve, fork), _add_arc(sieve, fork)
        sieve.right[fork], sieve.left[fork] = leaf, arc
        _replace_entrance(sieve, leaf, entrance)
    _replace_entrance(sieve, arc, entrances[-1])
    source = sieve.tail[root_arc]
    sieve.right[source] = sieve.left[source] = root_arc
    return range(root_arc, sieve.arc_count)


def describe(
    sieve: Sieve, tree: range, entrances: list[int]
) -> Iterator[tuple[int, int, int, int | None]]:
    ports = {sieve.head[entrance]: entrance for entrance in entrances}
    for arc in tree:
        head = sieve.head[arc]
        yield arc, sieve.tail[arc], head, ports.get(head)


def _add_vertex(sieve: Sieve) -> int:
    sieve.vertex_count += 1
    return sieve.vertex_count - 1


def _add_arc(sieve: Sieve, tail: int) -> int:
    sieve.tail[sieve.arc_count] = tail
    sieve.arc_count += 1
    return sieve.arc_count - 1


def _replace_entrance(sieve: Sieve, leaf: int, entrance: int) -> None:
    vertex = sieve.head[leaf] = sieve.head[entrance]
    side = sieve.from_right if sieve.from_right[vertex] == entrance else sieve.from_left
    side[vertex] = leaf
