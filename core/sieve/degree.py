"""Section 4.1, step 2: one arc out of the source, and degree three or less but at the sink.

A vertex is replaced by one new vertex for each of its arcs, joined counterclockwise. If its in-arcs
are consecutive, the join from the last out-arc back to the first in-arc can be left out: the path
that remains collects the in-arcs, then hands out the out-arcs, and can be passed only once.
"""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ..plane.darts import NONE, Mask, Plane, ints
from ..result import Reduction
from .network import Network
from .observer import Observer


def reduce_degrees(network: Network, reduction: Reduction, observer: Observer) -> Network:
    new_source = reduction == "paper" or network.plane.degree[network.source] != 1
    if new_source:
        network = _add_source(network)
    plane = network.plane
    replaced = plane.degree > (1 if reduction == "paper" else 3)
    replaced[network.sink] = False
    closed = replaced if reduction == "paper" else replaced & alternates(plane)
    reduced = _replace(network, replaced, closed)
    if new_source:
        observer.new_source(reduced.source, len(plane.tail) - 1)
    observer.rings(_rings(reduced, len(plane.tail)))
    return reduced


def alternates(plane: Plane) -> Mask:
    """The vertices whose in-arcs are not consecutive. A path can pass their rings twice."""
    turns = np.bincount(plane.vertex[_last_out(plane)], minlength=plane.size)
    return turns > 1


def _last_out(plane: Plane) -> Mask:
    """The darts of the out-arcs that an in-arc follows, counterclockwise."""
    return np.less(np.arange(len(plane.ccw)) % 2, plane.ccw % 2)


def _add_source(network: Network) -> Network:
    plane, old = network.plane, network.source
    dart = len(plane.vertex)
    order = np.append(np.insert(plane.order, plane.start[old + 1], dart + 1), dart)
    return Network(
        Plane(plane.size + 1, ints(np.append(plane.vertex, [plane.size, old])), ints(order)),
        plane.size,
        network.sink,
        dart if network.outer == NONE else network.outer,
        ints(np.append(network.origin, NONE)),
        np.append(network.reversed, False),
        ints(np.append(network.home, network.home[old])),
    )


def _replace(network: Network, replaced: Mask, closed: Mask) -> Network:
    plane = network.plane
    # Vertices that lost all their arcs are left out here, but for the sink.
    copies = np.where(replaced, plane.degree, plane.degree > 0)
    copies[network.sink] = 1
    first_copy = np.cumsum(copies) - copies
    around = plane.vertex[plane.order]
    place = np.arange(len(around)) - plane.start[around]
    vertex = np.empty_like(plane.vertex)
    vertex[plane.order] = first_copy[around] + place * replaced[around]

    # Each join runs from one dart's new vertex to that of the next.
    joined = replaced[plane.vertex] & ~_gaps(plane, replaced & ~closed)
    joins = plane.order[joined[plane.order]]
    join_darts = len(vertex) + 2 * np.arange(len(joins))
    darts = np.full((len(vertex), 3), NONE, np.int32)  # Counterclockwise: own arc, onward, back.
    darts[:, 0] = np.arange(len(vertex))
    darts[joins, 1] = join_darts
    darts[plane.ccw[joins], 2] = join_darts + 1
    order = darts[plane.order].ravel()
    join_ends = np.column_stack((vertex[joins], vertex[plane.ccw[joins]]))
    return Network(
        Plane(int(copies.sum()), np.append(vertex, join_ends), order[order != NONE]),
        int(first_copy[network.source]),
        int(first_copy[network.sink]),
        network.outer,
        ints(np.append(network.origin, np.full(len(joins), NONE))),
        np.append(network.reversed, np.zeros(len(joins), bool)),
        np.repeat(network.home, copies),
    )


def _gaps(plane: Plane, paths: Mask) -> Mask:
    """For each vertex that becomes a path, the dart at which the path ends."""
    gaps = _last_out(plane) & paths[plane.vertex]
    one_way = paths.copy()
    one_way[plane.vertex[gaps]] = False
    gaps[plane.order[plane.start[1:][one_way] - 1]] = True
    return gaps


def _rings(network: Network, first_join: int) -> Iterator[tuple[int, bool, list[int], list[int]]]:
    tail, head, home = network.plane.tail.data, network.plane.head.data, network.home.data
    for vertex, joins in groupby(range(first_join, len(tail)), lambda arc: home[tail[arc]]):
        arcs = list(joins)
        # A path's joins are numbered around the vertex, which may not be from its start.
        start = next((k for k, arc in enumerate(arcs) if tail[arc] != head[arcs[k - 1]]), None)
        if start is None:
            yield vertex, True, [tail[arc] for arc in arcs], arcs
        else:
            arcs = arcs[start:] + arcs[:start]
            yield vertex, False, [tail[arc] for arc in arcs] + [head[arcs[-1]]], arcs
