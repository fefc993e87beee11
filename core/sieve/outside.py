"""Section 6: the outside case, where entrances and exits lie in the same face."""

from collections.abc import Sequence

from ..reasons import Reason
from .boundary import Boundary
from .state import Sieve
from .strips import slice_strip


def outside_case(sieve: Sieve, arcs: Sequence[int], boundary: Boundary) -> None:
    """Section 6.1: decide all `arcs` of a component whose `boundary` has entrances on its outside.

    Q1 runs along the boundary from the first entrance to the last exit, and is useful. The rest of
    the boundary, Q2, is useless (Lemma 9). The other arcs form one strip with Q1 as its floor, so
    slicing decides them (Lemmas 8 and 10). The time is linear in the size of the component.
    """
    cycle, entrances, exits = boundary
    sieve.observer.boundary("outside", cycle, list(entrances.values()), list(exits.values()))

    # Lemma 9: the entrances are consecutive on Q, and so are the exits. Q starts at an exit.
    first_entrance = min(entrances)
    last_exit = boundary.last_exit_before(first_entrance)
    q1, q2 = cycle[first_entrance:] + cycle[:last_exit], cycle[last_exit:first_entrance]
    sieve.observer.floor(q1)
    sieve.decide(q1, Reason.FLOOR)
    sieve.decide(q2, Reason.Q2)
    if len(arcs) > len(cycle):
        slice_strip(sieve, q1, arcs)
