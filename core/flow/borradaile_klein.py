"""Borradaile and Klein's maximum flow algorithm for plane networks, in Erickson's form.

A dart's *slack* is its residual capacity. Along an arc that is what the arc can still take, and
against the arc it is the flow that could be taken back. Each arc is in one of two trees:

    the primal tree   `up[v]` is the dart by which vertex v goes on towards the sink.
    the dual tree     `into[f]` is the dart that is crossed, from its left to its right, to enter
                      face f on the way from the outer face. These darts have no slack.

Flow is pushed along the primal tree until a dart is full. A *pivot* then moves that dart to the
dual tree, and the arc that it replaces there reconnects the primal tree:

             before                                     after
                                                          :
    source ═══ full ═══▶ ═══▶ sink          source ─── full ────▶ ═══▶ sink
       ║                │                      ║          v      ║
       ║    face q  <···│···                   ║       face q    ║ freed
       ╚════════════════╛ old                  ╚═════════════════╝

    ═══ primal tree      ···> dual tree

The trees are plain parent pointers, so a round takes time in proportion to the path's length.
No dart pivots twice, which makes the whole O(n²). The published O(n log n) needs dynamic trees.
"""

from ..capacity import Amounts
from ..plane.darts import NONE, head_dart, tail_dart
from ..sieve.clockwise import dual_distances
from ..sieve.network import Network
from .observer import SILENT, FlowObserver


def borradaile_klein(
    network: Network, capacity: Amounts, observer: FlowObserver = SILENT
) -> list[int]:
    """The flow on each arc of a connected plane network whose outer face touches the sink.

    It is a maximum flow. It has no counterclockwise cycle, but may have clockwise ones.
    """
    vertex: list[int] = network.plane.vertex.tolist()
    face: list[int] = network.plane.face.tolist()

    distance, into = _dual_tree(network, capacity)
    observer.distances(distance)
    # These differences form a circulation, which fills an arc of every clockwise cycle.
    slack = []
    for arc, limit in enumerate(capacity.tolist()):
        flow = distance[face[head_dart(arc)]] - distance[face[tail_dart(arc)]]
        slack += [limit - flow, flow]
    observer.circulation(slack[1::2])
    up = _primal_tree(network, into)
    observer.trees(up, into)

    def climb(start: int, goal: int) -> list[int] | None:
        """The primal tree's darts from one vertex to another, or None if the sink comes first."""
        darts = []
        while start != goal:
            if start == network.sink:
                return None
            darts.append(up[start])
            start = vertex[up[start] ^ 1]
        return darts

    while True:
        path = climb(network.source, network.sink)
        assert path
        # Of several tightest darts, the one nearest to the sink leads to the fewest pivots.
        full = min(reversed(path), key=slack.__getitem__)
        if amount := slack[full]:
            for dart in path:
                slack[dart] -= amount
                slack[dart ^ 1] += amount
        observer.push(path, amount, slack)

        right = face[full ^ 1]
        old = into[right]
        climbed = None if old == NONE else climb(vertex[old ^ 1], vertex[full])
        if climbed is None:
            break  # The face on the right is an ancestor of that on the left: `full` closes a loop.
        for dart in [old, *climbed]:
            up[vertex[dart ^ 1]] = dart ^ 1
        into[right] = full
        observer.pivot(full, old ^ 1)

    cut = [full]
    while face[cut[-1]] != right:
        cut.append(into[face[cut[-1]]])
    observer.cut(cut)
    return slack[1::2]


def _dual_tree(network: Network, capacity: Amounts) -> tuple[list[int], list[int]]:
    """Each face's distance from the outer face, and the last dart that a shortest way crosses."""
    face = network.plane.face
    faces = int(face.max()) + 1
    distance, into = [0] * faces, [NONE] * faces
    for level, darts in dual_distances(network.plane, network.outer, capacity):
        for dart in darts:
            distance[face[dart]], into[face[dart]] = level, dart ^ 1
    into[face[network.outer]] = NONE
    return distance, into


def _primal_tree(network: Network, into: list[int]) -> list[int]:
    """The arcs that the dual tree does not cross form a spanning tree. Root it at the sink."""
    plane, crossed = network.plane, {dart // 2 for dart in into if dart != NONE}
    up, reached = [NONE] * plane.size, [network.sink]
    for parent in reached:
        for dart in plane.around(parent).tolist():
            if dart != up[parent] and dart // 2 not in crossed:
                child = plane.vertex.item(dart ^ 1)
                up[child] = dart ^ 1
                reached.append(child)
    return up
