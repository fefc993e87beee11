"""Choose the flow that a result reports: a maximum flow without cycles.

Such a flow is a sum of simple paths from source to sink. So it leaves every useless arc empty,
even one whose verdict is still undecided.
"""

import numpy as np

from ..capacity import Amounts, Units
from ..graph import Capacity, Graph
from ..plane.darts import Mask, Plane, dart_of, ints, where
from ..sieve.network import Network
from ..sieve.trivial_arcs import joined_to, outer_face
from .borradaile_klein import borradaile_klein
from .cycles import cancel_cycles
from .observer import SILENT, FlowObserver

MOST_ARCS = 2000
"""Borradaile and Klein's algorithm runs if no more arcs than this remain without the useless."""


def assign_flow(
    graph: Graph, units: Units, kept: Mask, found: Amounts, observer: FlowObserver = SILENT
) -> list[Capacity]:
    """The flow on each edge. `kept` are the edges not known to be useless.

    `found` is any bounded maximum flow on them. It is used where the planar algorithm does not run.
    """
    tail, head = ints([e.tail for e in graph.edges]), ints([e.head for e in graph.edges])
    flow = found.copy()
    if graph.rotation is None:
        observer.omit("not_planar")
    elif kept.sum() > MOST_ARCS:
        observer.omit("too_large")
    elif plane_network := _plane_network(graph, kept):
        network, moved = plane_network
        observer.begin(network, units, moved)
        flow[:] = 0
        flow[network.origin] = borradaile_klein(network, units.amounts[network.origin], observer)
    else:
        observer.omit("no_path")

    for cycle, amount in cancel_cycles(len(graph.vertices), tail, head, flow):
        observer.cancel(cycle, amount)
    amounts: list[int] = flow.tolist()
    as_given = {amount: units.capacity(amount) for amount in set(amounts)}
    return [as_given[amount] for amount in amounts]


def _plane_network(graph: Graph, kept: Mask) -> tuple[Network, bool] | None:
    """The kept edges that hang together with both terminals, and whether the outer face moved.

    Edges of capacity zero stay, so that the faces are those of the picture.
    """
    assert graph.source is not None and graph.sink is not None
    whole = Plane.of(graph)
    kept = joined_to(graph.source, whole.size, whole.tail, whole.head, kept)
    plane, origin = whole.keeping(kept), where(kept)
    if not plane.degree[graph.sink]:
        return None
    drawn_outer = 0 if graph.outer is None else dart_of(graph.outer)
    outer, moved = outer_face(whole, drawn_outer, kept, plane, graph.sink)
    reversed_, home = np.zeros(len(origin), bool), ints(np.arange(whole.size))
    return Network(plane, graph.source, graph.sink, outer, origin, reversed_, home), moved
