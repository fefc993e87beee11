"""What the search for a maximum flow reports as it works. This observer ignores all of it."""

from typing import Literal

from ..capacity import Units
from ..sieve.network import Network

Omission = Literal["not_planar", "too_large", "too_long", "no_path"]
"""Why a run has no steps that show how its flow was found."""


class FlowObserver:
    """Arcs, darts and faces are those of the network given to `begin`. Amounts are in its units."""

    def omit(self, reason: Omission) -> None:
        """Borradaile and Klein's algorithm does not run."""

    def begin(self, network: Network, units: Units, moved: bool) -> None:
        """`moved` says that a face at the sink acts as the outer one."""

    def distances(self, distance: list[int]) -> None:
        """Each face's distance from the outer face."""

    def circulation(self, flow: list[int]) -> None:
        """What each arc carries before the first push."""

    def trees(self, up: list[int], into: list[int]) -> None:
        """The first primal tree and dual tree."""

    def push(self, path: list[int], amount: int, slack: list[int]) -> None:
        """An amount, perhaps zero, went along the primal tree's path, and left these slacks."""

    def pivot(self, full: int, freed: int) -> None:
        """The dart `full` moves to the dual tree, and `freed` replaces it in the primal tree."""

    def cut(self, darts: list[int]) -> None:
        """The darts that the loop in the dual crosses, from the source's side to the sink's."""

    def cancel(self, cycle: list[int], amount: int) -> None:
        """Flow that only went around a cycle is taken away. These are edges of the given graph."""


SILENT = FlowObserver()
