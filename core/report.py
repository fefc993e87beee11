"""The two graphs of a result, as node-link JSON with a verdict on every edge."""

from typing import cast

from .exact.answer import Answer
from .formats.node_link import to_node_link
from .graph import Edge, Graph, Vertex
from .plane.darts import NONE, outer_of
from .reasons import Reason
from .result import InputGraph, PreparedGraph
from .scene.figures import place
from .sieve.network import Network
from .sieve.prepare import Prepared

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_WORDS = {reason.value: (reason.verdict, reason.code) for reason in Reason}


def report_input(graph: Graph, answer: Answer) -> InputGraph:
    report = cast(InputGraph, to_node_link(graph))
    edges = report["edges"]
    for edge, reason in zip(edges, answer.reasons, strict=True):
        edge["verdict"], edge["reason"] = _WORDS[reason]
    for index, witness in answer.witness_of.items():
        edges[index]["witness"] = witness
    for index, vertex in answer.needed_twice.items():
        edges[index]["vertex"] = vertex
    return report


def report_prepared(graph: Graph, prepared: Prepared, decided: bytes) -> PreparedGraph:
    network, plane = prepared.network, prepared.network.plane
    positions, bends = place(graph, network)
    capacities = [prepared.units.capacity(amount) for amount in prepared.amounts.tolist()]
    capacities += [None] * (len(decided) - len(capacities))
    as_graph = Graph(
        [Vertex(*name, at) for name, at in zip(_names(graph, network), positions, strict=True)],
        list(map(Edge, plane.tail.tolist(), plane.head.tolist(), capacities, bends)),
        network.source,
        network.sink,
        plane.rotation(),
        outer_of(network.outer),
        graph.geographic,
    )
    report = cast(PreparedGraph, to_node_link(as_graph))
    for node, home in zip(report["nodes"], network.home.tolist(), strict=True):
        node["home"] = home
    for edge, reason, origin, turned in zip(
        report["edges"], decided, network.origin.tolist(), network.reversed.tolist(), strict=True
    ):
        edge["verdict"], edge["reason"] = _WORDS[reason]
        edge["origin"], edge["reversed"] = None if origin == NONE else origin, turned
    return report


def _names(graph: Graph, network: Network) -> list[tuple[str | int, str]]:
    """An id and a label for each vertex. Those of a ring are v₁, v₂, …, and a new source is s′."""
    separator = "#"
    marked = [v.id for v in graph.vertices if isinstance(v.id, str) and separator in v.id]
    while any(separator in name for name in marked):
        separator *= 2
    homes: list[int] = network.home.tolist()
    if added_source := network.origin[network.plane.around(network.source)[0] // 2] == NONE:
        homes.pop()
    names: list[tuple[str | int, str]] = []
    number = 0
    for before, home, after in zip([NONE, *homes[:-1]], homes, [*homes[1:], NONE], strict=True):
        vertex = graph.vertices[home]
        number = number + 1 if home == before else 1
        if home in (before, after):
            subscript = str(number).translate(_SUBSCRIPTS)
            names.append((f"{vertex.id}{separator}{number}", vertex.label + subscript))
        else:
            names.append((vertex.id, vertex.label))
    if added_source:
        vertex = graph.vertices[network.home[-1]]
        names.append((f"{vertex.id}{separator}0", f"{vertex.label}′"))
    return names
