"""What the exact search knows about the graph as given."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..reasons import Reason
from ..result import Witness


@dataclass
class Answer:
    reasons: list[Reason]
    """One for each edge."""
    witnesses: list[Witness] = field(default_factory=list)
    witness_of: dict[int, int] = field(default_factory=dict)
    """For each edge with the reason WITNESS, its index in `witnesses`."""
    passages: list[Sequence[int]] = field(default_factory=list)
    """Of each witness, the edges from the entrance to the exit of the component searched."""
    needed_twice: dict[int, int] = field(default_factory=dict)
    """For each edge with the reason FORCED_VERTEX, that vertex."""
    lacks_solver: bool = False
    """Whether edges were left undecided because PySAT is not installed."""
