"""Section 4.1, step 1: remove clockwise cycles (Khuller, Naor and Klein).

Distances in the dual give a circulation that fills some arc of every clockwise cycle. What is left
over has the same maximum flow, since a circulation adds nothing to any cut.
"""

from collections.abc import Iterator
from heapq import heappop, heappush

import numpy as np

from ..capacity import Amounts, Units
from ..plane.darts import NONE, Ints, Plane, head_dart, ints, tail_dart, where
from .network import Network
from .observer import Observer


def remove_clockwise_cycles(
    network: Network, units: Units, observer: Observer
) -> tuple[Network, Amounts]:
    """Take a connected plane network, and return one without clockwise cycles, and its capacities.

    The vertices and the maximum flow stay the same. Each arc is kept, is reversed, or is split into
    two opposite arcs that share its capacity. This is step 1 of Section 4.1.
    """
    plane, capacity = network.plane, units.amounts[network.origin]
    distance = np.zeros(len(plane.face), capacity.dtype)
    if network.outer != NONE:
        for level, darts in dual_distances(plane, network.outer, capacity):
            distance[plane.face[darts]] = level
            observer.potentials(units.text(level), map(network.given_boundary, darts))
    circulation = distance[plane.right_face] - distance[plane.left_face]

    # Column 0 is the arc itself and column 1 its reverse. Each stays if it has capacity.
    residual = np.column_stack((capacity - circulation, circulation))
    stays = residual > 0
    number = ints(np.where(stays, np.cumsum(stays).reshape(-1, 2) - 1, NONE))
    observer.reversals(
        (
            network.origin.item(arc),
            units.text(int(circulation[arc])),
            number.item(arc, 0) if stays[arc, 0] else None,
            number.item(arc, 1),
        )
        for arc in where(stays[:, 1])
    )
    return _residual_network(network, number), residual[stays]


def dual_distances(plane: Plane, outer: int, capacity: Amounts) -> Iterator[tuple[int, list[int]]]:
    """Each distance from the outer face, with one dart of every face at that distance.

    The search entered each face across the arc of that dart.
    This is Dijkstra's search with one list for each distance. With unit capacities at most two
    lists exist at a time, which makes it a 0-1 breadth-first search, and linear.
    """
    face, cw = plane.face.data, plane.cw.data
    cost = np.zeros(len(face), capacity.dtype)
    # Crossing an arc from its left to its right costs its capacity. The way back is free.
    cost[tail_dart(np.arange(len(capacity), dtype=np.int32))] = capacity
    costs: list[int] = cost.tolist()
    settled = bytearray(len(face))
    waiting, distances = {0: [outer]}, [0]
    while distances:
        distance, level = heappop(distances), []
        for first in waiting[distance]:  # Free crossings lengthen this very list.
            if settled[face[first]]:
                continue
            settled[face[first]] = True
            level.append(first)
            dart = first
            while True:
                twin = dart ^ 1  # Its face is the one across the arc.
                if not settled[face[twin]]:
                    beyond = distance + costs[dart]
                    if beyond not in waiting:
                        waiting[beyond] = []
                        heappush(distances, beyond)
                    waiting[beyond].append(twin)
                dart = cw[twin]
                if dart == first:
                    break
        del waiting[distance]
        if level:
            yield distance, level


def _residual_network(network: Network, number: Ints) -> Network:
    """Put each reverse directly on its arc's left, so that the two form a counterclockwise pair."""
    plane, stays = network.plane, number != NONE
    kept, reverse = number.T
    # Two darts replace each old one, counterclockwise. Those of an absent arc are negative.
    at_tail = tail_dart(kept), head_dart(reverse)
    at_head = tail_dart(reverse), head_dart(kept)
    darts = np.column_stack((*at_tail, *at_head)).reshape(-1, 2)
    order = darts[plane.order].ravel()
    ends = np.column_stack((plane.tail, plane.head, plane.head, plane.tail)).reshape(-1, 2, 2)
    outer = [int(dart) for dart in darts[network.outer] if dart >= 0] if len(darts) else [NONE]
    old_arc, is_reverse = np.nonzero(stays)
    return Network(
        Plane(plane.size, ints(ends[stays].ravel()), ints(order[order >= 0])),
        network.source,
        network.sink,
        outer[-1],
        network.origin[old_arc],
        is_reverse == 1,
        network.home,
    )
