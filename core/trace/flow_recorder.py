"""The observer that writes down how the maximum flow is found, and parts that into steps."""

from collections.abc import Iterable

import numpy as np

from ..capacity import Units
from ..flow.observer import FlowObserver, Omission
from ..plane.darts import NONE
from ..sieve.network import Network
from .events import Event
from .steps import StepKind

MOST_PUSHES = 200
MOST_DARTS = 100_000
"""The paths of all rounds together, with those that push nothing. The scene draws each of them."""


class FlowRecorder(FlowObserver):
    """Its events number edges and darts as the given graph does."""

    def __init__(self) -> None:
        self._steps: list[tuple[StepKind, list[Event]]] = []
        self._omitted: Omission | None = None
        self._pivots: list[Event] = []
        self._cycles: list[Event] = []
        self._pushes = self._darts = self._total = 0

    def steps(self) -> list[tuple[StepKind, list[Event]]]:
        """The chapter, or only its last picture. An unbounded flow has neither."""
        if self._omitted:
            return [("final_flow", [{"type": "flow_omitted", "reason": self._omitted}])]
        if not self._steps:
            return []
        if any(kind == "circulation" for kind, _ in self._steps):
            return [*self._steps, ("cancel_cycles", self._cycles), ("final_flow", [])]
        return [*self._steps, ("final_flow", [])]

    def _given(self, darts: Iterable[int]) -> list[int]:
        return [2 * self._edges[dart // 2] + dart % 2 for dart in darts if dart != NONE]

    def omit(self, reason: Omission) -> None:
        self._omitted = reason

    def begin(self, network: Network, units: Units, moved: bool) -> None:
        self._network, self._units, self._moved = network, units, moved
        self._edges: list[int] = network.origin.tolist()

    def distances(self, distance: list[int]) -> None:
        network = self._network
        first_darts = np.unique(network.plane.face, return_index=True)[1].tolist()
        event: Event = {
            "type": "flow_faces",
            "faces": [network.given_boundary(dart) for dart in first_darts],
            "distances": [self._units.text(amount) for amount in distance],
            "outer": network.plane.face.item(network.outer),
            "moved": self._moved,
        }
        self._steps.append(("flow_start", [event]))

    def circulation(self, flow: list[int]) -> None:
        if carried := {edge: it for edge, it in zip(self._edges, flow, strict=True) if it}:
            amounts = [self._units.text(amount) for amount in carried.values()]
            event: Event = {"type": "circulation", "edges": list(carried), "amounts": amounts}
            self._steps.append(("circulation", [event]))

    def trees(self, up: list[int], into: list[int]) -> None:
        event: Event = {"type": "flow_trees", "primal": self._given(up), "dual": self._given(into)}
        self._steps.append(("two_trees", [event]))

    def push(self, path: list[int], amount: int, slack: list[int]) -> None:
        self._pushes += amount > 0
        self._darts += len(path)
        self._total += amount
        if self._pushes > MOST_PUSHES or self._darts > MOST_DARTS:
            self.omit("too_long")
        elif amount:
            event: Event = {
                "type": "augment",
                "darts": self._given(path),
                "amount": self._units.capacity(amount),
                "total": self._units.capacity(self._total),
                "full": self._given(dart for dart in path if not slack[dart]),
            }
            self._end_step("augment", event)

    def pivot(self, full: int, freed: int) -> None:
        full, freed = self._given([full, freed])
        self._pivots.append({"type": "pivot", "full": full, "freed": freed})

    def cut(self, darts: list[int]) -> None:
        self._end_step("dual_loop", {"type": "dual_loop", "darts": self._given(darts)})

    def cancel(self, cycle: list[int], amount: int) -> None:
        if not self._omitted:
            text = self._units.text(amount)
            self._cycles.append({"type": "flow_cycle", "edges": cycle, "amount": text})

    def _end_step(self, kind: StepKind, event: Event) -> None:
        """The pivots that led to an event are its step's moves."""
        self._steps.append((kind, [*self._pivots, event]))
        self._pivots = []
