"""Which verdicts hold for the graph as given, which is not the network that the paper decides."""

import numpy as np

from ..graph import Graph
from ..plane.darts import NONE, ints, where
from ..reasons import Reason
from .components import condense
from .prepare import Prepared
from .trivial_arcs import set_aside


def map_verdicts(graph: Graph, prepared: Prepared | None, decided: bytes) -> list[Reason]:
    """A reason for each given edge; NOT_SEARCHED where neither a plain search nor the paper tells.

    Usefulness within a strongly connected component depends only on the component and on which
    arcs lead into it and out of it. Reversing cycles and making rings keeps what reaches what.
    So the paper's verdicts hold in each component that preparation did not disturb.
    """
    assert graph.source is not None and graph.sink is not None
    size = len(graph.vertices)
    tail, head = ints([e.tail for e in graph.edges]), ints([e.head for e in graph.edges])
    reasons = set_aside(size, tail, head, graph.source, graph.sink)
    rest = where(reasons == 0)
    condensation = condense(size, tail[rest], head[rest], graph.source, graph.sink)
    reasons[rest] = condensation.reasons

    if prepared is not None:
        component, origin = condensation.component, prepared.network.origin
        disturbed = np.zeros(size, bool)
        disturbed[component[prepared.disturbed]] = True
        arcs = where(origin != NONE)
        edges = origin[arcs]
        holds = (reasons[edges] == 0) & ~disturbed[component[tail[edges]]]
        reasons[edges[holds]] = np.frombuffer(decided, np.uint8)[arcs[holds]]
    reasons[reasons == 0] = Reason.NOT_SEARCHED
    by_value = {reason.value: reason for reason in Reason}
    return [by_value[value] for value in reasons.tobytes()]
