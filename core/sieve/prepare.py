"""Section 4: turn a plane graph into a network that the main algorithm can run on."""

from dataclasses import dataclass
from itertools import chain

import numpy as np

from ..capacity import Amounts, Units
from ..graph import Graph
from ..plane.darts import NONE, Mask, Plane, dart_of, ints, where
from ..result import Reduction
from .clockwise import remove_clockwise_cycles
from .degree import alternates, reduce_degrees
from .network import Network
from .observer import SILENT, Observer
from .trivial_arcs import AT_A_GLANCE, joined_to, outer_face, set_aside


@dataclass(frozen=True)
class Prepared:
    network: Network
    units: Units
    amounts: Amounts
    """The capacities of the arcs that have an origin. Added arcs are unbounded."""
    moved: bool
    """A face at the sink had to take the outer face's role."""
    disturbed: Mask
    """The given vertices at which preparation may have changed what a simple path can do."""


def prepare(graph: Graph, reduction: Reduction = "lean", observer: Observer = SILENT) -> Prepared:
    """Section 4: make the network that `decide` needs, from a graph with terminals and a rotation.

    The network has the graph's maximum flow and no clockwise cycle. Its source has one arc, its
    sink is on the outer face, and every other vertex has degree three or less. Its useful arcs need
    not be those of the graph: see `map_verdicts`.
    """
    assert graph.source is not None and graph.sink is not None
    outer = 0 if graph.outer is None else dart_of(graph.outer)
    units = Units.of([edge.capacity for edge in graph.edges])
    return prepare_plane(
        Plane.of(graph), graph.source, graph.sink, outer, units, reduction, observer
    )


def prepare_plane(
    whole: Plane,
    source: int,
    sink: int,
    outer: int,
    units: Units,
    reduction: Reduction = "lean",
    observer: Observer = SILENT,
) -> Prepared:
    """The same as `prepare`, for a graph in arrays. `outer` is a dart of its outer face."""
    aside = set_aside(whole.size, whole.tail, whole.head, source, sink)
    kept = joined_to(source, whole.size, whole.tail, whole.head, (aside == 0) & (units.amounts > 0))
    dropped = where((aside == 0) & ~kept)
    observer.set_aside(((reason, where(aside == reason)) for reason in AT_A_GLANCE), dropped)

    plane, origin = whole.keeping(kept), where(kept)
    outer, moved = outer_face(whole, outer, kept, plane, sink)
    vertices = ints(np.arange(whole.size))
    given = Network(plane, source, sink, outer, origin, np.zeros(len(origin), bool), vertices)
    if outer != NONE:
        observer.outer_face(chain.from_iterable(map(given.given_boundary, [outer])), moved)

    turned, amounts = remove_clockwise_cycles(given, units, observer)
    # A dropped edge changes what can be reached, however far away.
    disturbed = alternates(turned.plane) | (len(dropped) > 0)
    disturbed[turned.plane.tail[turned.reversed]] = True
    return Prepared(reduce_degrees(turned, reduction, observer), units, amounts, moved, disturbed)
