"""The true answer beside the paper's, and what removing the useless edges is good for."""

from typing import NamedTuple

import numpy as np

from ..capacity import Amounts, Units
from ..graph import Capacity, Graph
from ..plane.darts import NONE, Mask, where
from ..reasons import Reason, Verdict
from ..result import Comparison
from ..sieve.network import Network
from .answer import Answer
from .difference_causes import DifferenceCauses
from .digraph import Digraph
from .flow import flow_in


class Compared(NamedTuple):
    max_flow: Capacity
    """That of the graph as given."""
    comparison: Comparison
    units: Units
    kept: Mask
    """The edges of the simplified network."""
    flow: Amounts
    """A maximum flow on those edges."""


def compare(
    graph: Graph, answer: Answer, network: Network | None, prepared_reasons: bytes | bytearray
) -> Compared:
    """The maximum flow of the graph as given, and the closing chapter's data.

    Undecided edges are no differences, and stay in the simplified network.
    """
    digraph, units = Digraph.of(graph), Units.of([edge.capacity for edge in graph.edges])
    reasons = bytes(answer.reasons)
    useless = _having("useless", reasons)
    before = flow_in(digraph, units, np.ones(len(useless), bool))
    after = flow_in(digraph, units, ~useless) if useless.any() else before
    between = digraph.reached()[digraph.tail] & digraph.mirrored().reached()[digraph.head]

    differences = []
    if network is not None:
        arcs = (network.origin != NONE) & ~network.reversed & _having("useful", prepared_reasons)
        useful_there = np.zeros(len(useless), bool)
        useful_there[network.origin[arcs]] = True
        lost = where(_having("useful", reasons) & ~useful_there).tolist()
        gained = where(useless & useful_there).tolist()
        if lost or gained:
            causes = DifferenceCauses(digraph, units.amounts > 0, answer, network)
            differences = sorted(
                [*causes.lost(lost), *causes.gained(gained)], key=lambda d: d["edge"]
            )
    comparison: Comparison = {
        "differences": differences,
        "reachability_keeps": where(useless & between).tolist(),
        "simplified_flow": after.value,
        "min_cut": after.cut,
    }
    return Compared(before.value, comparison, units, ~useless, after.amounts)


def _having(verdict: Verdict, reasons: bytes | bytearray) -> Mask:
    meant = [reason for reason in Reason if reason.verdict == verdict]
    return np.isin(np.frombuffer(reasons, np.uint8), meant)
