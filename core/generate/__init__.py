"""Random plane networks that show a chosen case of the algorithm.

Small candidates are drawn on a grid, and larger ones as wheels. Chance decides much, so each
candidate is run, and is kept only if the algorithm really met that case.
"""

import random
from collections import Counter
from dataclasses import replace
from typing import Literal

from ..errors import InputError
from ..graph import Edge, Graph
from ..layout.drawing import draw
from ..reasons import Reason
from ..sieve.decide import decide
from ..sieve.observer import Case, Link, Observer
from ..sieve.prepare import prepare
from .grid import grid_network
from .wheel import Wheel

Feature = Literal["outside", "inside", "nested"]

SMALLEST: dict[Feature, int] = {"outside": 10, "inside": 10, "nested": 20}
"""With fewer vertices there is no room for the feature and something to slice."""

_SMALLEST_WHEEL: dict[Feature, int] = {"outside": 12, "inside": 14, "nested": 20}
_ATTEMPTS = 2000


def random_network(size: int, feature: Feature, seed: int) -> Graph:
    """A drawn network of `size` vertices, or of the fewest that the feature needs.

    It has no clockwise cycle and needs no ring, so the paper's verdicts are its own.
    """
    if feature not in SMALLEST:
        raise InputError(f"The feature is {feature!r}. Choose one of {', '.join(SMALLEST)}.")
    rng, size = random.Random(seed), max(size, SMALLEST[feature])
    for _ in range(_ATTEMPTS):
        if size < _SMALLEST_WHEEL[feature]:
            drawing = draw(grid_network(size, feature == "inside", rng))
        else:
            drawing = draw(Wheel(size, feature, rng).graph())
        if drawing.computed:
            continue
        graph = without_clockwise_cycles(drawing.graph)
        if _shows(graph, feature):
            return graph
    raise InputError(f"No such network of {size} vertices was found. Try another seed or size.")


def without_clockwise_cycles(graph: Graph) -> Graph:
    """A drawn graph with those arcs turned around that preparation would turn."""
    network = prepare(graph).network
    turned = network.origin[network.reversed].tolist()
    return draw(with_arcs_turned(graph, turned)).graph if turned else graph


def with_arcs_turned(graph: Graph, arcs: list[int]) -> Graph:
    edges = list(graph.edges)
    for arc in arcs:
        edges[arc] = Edge(edges[arc].head, edges[arc].tail, points=edges[arc].points[::-1])
    return replace(graph, edges=edges, rotation=None, outer=None)


class _Census(Observer):
    def __init__(self) -> None:
        self.cases: Counter[Case] = Counter()
        self.slices = 0

    def boundary(
        self, case: Case, cycle: list[int], entrances: list[int], exits: list[int]
    ) -> None:
        self.cases[case] += 1

    def slice(self, link: Link, path: list[int]) -> None:
        self.slices += 1


def _shows(graph: Graph, feature: Feature) -> bool:
    """Whether a run meets the feature, slices, and finds useless arcs that reachability misses."""
    census = _Census()
    network = prepare(graph).network
    if not set(network.origin.tolist()) >= set(range(len(graph.edges))):
        return False  # A circle has come loose, and was set aside.
    reasons = decide(network, census)[: len(graph.edges)]
    plain = sum(reason in (Reason.UNREACHABLE, Reason.DEAD_END) for reason in reasons)
    useless = sum(Reason(reason).verdict == "useless" for reason in reasons)
    # Every inside case surrounds the source, so of any two, one lies within the other.
    met = ("outside", "inside", "nested")[min(census.cases["inside"], 2)]
    return (
        met == feature
        and census.slices >= min(len(reasons) // 11, 4)
        and plain <= len(reasons) / 5
        and plain + min(len(reasons) // 6, 8) <= useless <= len(reasons) * 0.7
    )
