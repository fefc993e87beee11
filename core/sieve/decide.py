"""Section 3: the main algorithm, which gives every arc of a prepared network its reason."""

from ..plane.darts import where
from ..reasons import Reason
from .boundary import find_boundary
from .components import Components, condense
from .inside import inside_case
from .network import Network
from .observer import SILENT, Observer
from .outside import outside_case
from .state import Sieve


def decide(network: Network, observer: Observer = SILENT) -> bytes:
    """Section 3: take a network from `prepare`, and return one `Reason` for each arc.

    The reason's verdict is "useful" exactly if the arc lies on a simple path from the source to the
    sink. The time is linear in the number of arcs.
    """
    plane = network.plane
    condensation = condense(plane.size, plane.tail, plane.head, network.source, network.sink)
    reasons = condensation.reasons
    components = Components(plane.tail, plane.head, condensation)
    observer.verdict(Reason.UNREACHABLE, where(reasons == Reason.UNREACHABLE))
    observer.verdict(Reason.DEAD_END, where(reasons == Reason.DEAD_END))
    observer.components(components)
    observer.verdict(Reason.BETWEEN_COMPONENTS, where(reasons == Reason.BETWEEN_COMPONENTS))

    sieve = Sieve(plane, reasons, observer)
    for arcs, an_entrance, an_exit in zip(
        components, components.an_entrance, components.an_exit, strict=True
    ):
        observer.begin_component(arcs)
        boundary = find_boundary(sieve, an_exit)
        if boundary.entrances:
            outside_case(sieve, arcs, boundary)
        else:
            inside_case(sieve, arcs, boundary, an_entrance)
    return bytes(sieve.reason[: len(reasons)])
