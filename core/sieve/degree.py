"""Section 4.1, step 2: one arc out of the source, and degree three or less but at the sink.

A vertex is replaced by one new vertex for each of its arcs, joined counterclockwise. If its in-arcs
are consecutive, the join from the last out-arc back to the first in-arc can be left out: the path
that remains collects the in-arcs, then hands out the out-arcs, and can be passed only once.
"""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ..plane.darts import NONE, Mask, Plane, head_dart, ints, is_outgoing, tail_dart
from ..result import Reduction
from .network import Network
from .observer import Observer


def reduce_degrees(network: Network, reduction: Reduction, observer: Observer) -> Network:
    """Take a network without clockwise cycles, and bring its degrees down (Section 4.1, step 2).

    Afterwards the source has one arc, and only the sink can have more than three. The maximum flow
    stays the same, and no clockwise cycle appears. The "paper" reduction makes a ring of every
    vertex with two or more arcs. The "lean" one replaces only those with four or more, by a path if
    it can.
    """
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
    darts = np.arange(len(plane.ccw), dtype=np.int32)
    return is_outgoing(darts) & ~is_outgoing(plane.ccw)


def _add_source(network: Network) -> Network:
    plane, old = network.plane, network.source
    arc = len(plane.tail)
    # The new arc comes last around the old source, and is the only one at the new source.
    order = np.append(np.insert(plane.order, plane.start[old + 1], head_dart(arc)), tail_dart(arc))
    return Network(
        Plane(plane.size + 1, ints(np.append(plane.vertex, [plane.size, old])), ints(order)),
        plane.size,
        network.sink,
        tail_dart(arc) if network.outer == NONE else network.outer,
        ints(np.append(network.origin, NONE)),
        np.append(network.reversed, False),
        ints(np.append(network.home, network.home[old])),
    )


def _replace(network: Network, replaced: Mask, closed: Mask) -> Network:
    """Split each `replaced` vertex into one copy per arc: a ring if `closed`, or else a path."""
    plane = network.plane
    # Vertices that lost all their arcs are left out here, but for the sink.
    copies = np.where(replaced, plane.degree, plane.degree > 0)
    copies[network.sink] = 1
    first_copy = np.cumsum(copies) - copies
    old_vertex = plane.vertex[plane.order]
    place = np.arange(len(old_vertex)) - plane.start[old_vertex]
    # The k-th dart around a replaced vertex moves to its k-th copy.
    vertex = np.empty_like(plane.vertex)
    vertex[plane.order] = first_copy[old_vertex] + place * replaced[old_vertex]

    # A join is an added arc, from one dart's copy to that of the next dart counterclockwise.
    joined = replaced[plane.vertex] & ~_path_ends(plane, replaced & ~closed)
    joins = plane.order[joined[plane.order]]
    join_arcs = ints(len(plane.tail) + np.arange(len(joins)))
    # Around each copy, counterclockwise: its own arc, the join that leaves, the join that enters.
    darts = np.full((len(vertex), 3), NONE, np.int32)
    darts[:, 0] = np.arange(len(vertex))
    darts[joins, 1] = tail_dart(join_arcs)
    darts[plane.ccw[joins], 2] = head_dart(join_arcs)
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


def _path_ends(plane: Plane, paths: Mask) -> Mask:
    """For each vertex that becomes a path, the dart at which the path ends."""
    ends = _last_out(plane) & paths[plane.vertex]
    one_way = paths.copy()
    one_way[plane.vertex[ends]] = False
    # Where all arcs enter or all leave, the path may end anywhere.
    last_dart = plane.order[plane.start[1:][one_way] - 1]
    ends[last_dart] = True
    return ends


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
