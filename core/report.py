"""A solution as a result, whose two graphs are node-link JSON with a verdict on every edge."""

from collections.abc import Iterable
from typing import cast
from unicodedata import normalize

from .exact.answer import Answer
from .formats.node_link import to_node_link
from .graph import Capacity, Edge, Graph, Vertex
from .plane.darts import NONE, outer_of
from .reasons import Reason
from .result import RESULT_VERSION, InputGraph, Node, PreparedGraph, Result
from .short_names import short_names
from .sieve.network import Network
from .solution import Solution

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_WORDS = {reason.value: (reason.verdict, reason.code) for reason in Reason}


def report(solution: Solution, with_prepared: bool = True) -> Result:
    graph, prepared, answer = solution.graph, solution.prepared, solution.answer
    reasons = map(Reason, sorted({*answer.reasons, *solution.decided}))
    return {
        "version": RESULT_VERSION,
        "input": report_input(graph, answer, solution.flows),
        "prepared": report_prepared(solution) if prepared and with_prepared else None,
        "max_flow": solution.max_flow,
        "warnings": [note.text for note in solution.notes],
        "notes": [{"code": note.code, "text": note.text} for note in solution.notes],
        "reduction": solution.reduction,
        "drawing": {
            "computed": solution.drawing.computed,
            "sink_inside": prepared is not None and prepared.moved,
            "obstruction": solution.drawing.obstruction,
        },
        "reasons": {reason.code: solution.sentence(reason) for reason in reasons},
        "witnesses": answer.witnesses,
        "comparison": solution.comparison,
    }


def report_input(graph: Graph, answer: Answer, flows: list[Capacity]) -> InputGraph:
    written = cast(InputGraph, to_node_link(graph))
    _add_short_names(written["nodes"], short_names(graph))
    edges = written["edges"]
    for edge, reason in zip(edges, answer.reasons, strict=True):
        edge["verdict"], edge["reason"] = _WORDS[reason]
    for edge, flow in zip(edges, flows, strict=False):
        edge["flow"] = flow
    for index, witness in answer.witness_of.items():
        edges[index]["witness"] = witness
    for index, vertex in answer.needed_twice.items():
        edges[index]["vertex"] = vertex
    return written


def report_prepared(solution: Solution) -> PreparedGraph:
    graph, prepared, decided = solution.graph, solution.prepared, solution.decided
    assert prepared is not None
    network, plane = prepared.network, prepared.network.plane
    positions, bends = solution.placement.in_user_coordinates()
    capacities = [prepared.units.capacity(amount) for amount in prepared.amounts.tolist()]
    capacities += [None] * (len(decided) - len(capacities))
    names, homes = _names(graph, network), network.home.tolist()
    vertices = zip(names, homes, positions, strict=True)
    as_graph = Graph(
        [Vertex(id_, graph.vertices[home].label + end, at) for (id_, end), home, at in vertices],
        list(map(Edge, plane.tail.tolist(), plane.head.tolist(), capacities, bends)),
        network.source,
        network.sink,
        plane.rotation(),
        outer_of(network.outer),
        graph.geographic,
    )
    written = cast(PreparedGraph, to_node_link(as_graph))
    for node, home in zip(written["nodes"], homes, strict=True):
        node["home"] = home
    short = short_names(graph)
    copies = zip(homes, names, strict=True)
    spoken = (_copy_name(short[h], graph.vertices[h].label, end) for h, (_, end) in copies)
    _add_short_names(written["nodes"], spoken)
    for edge, reason, origin, turned in zip(
        written["edges"], decided, network.origin.tolist(), network.reversed.tolist(), strict=True
    ):
        edge["verdict"], edge["reason"] = _WORDS[reason]
        edge["origin"], edge["reversed"] = None if origin == NONE else origin, turned
    return written


def _copy_name(short: str, label: str, ending: str) -> str:
    """After a serial name, a subscript would be misread: v12₂ looks like v122. So it is v12/2."""
    if short != label and short[-1].isdigit() and ending.isdigit():
        return f"{short}/{normalize('NFKC', ending)}"
    return short + ending


def _add_short_names(nodes: Iterable[Node], names: Iterable[str]) -> None:
    for node, name in zip(nodes, names, strict=True):
        if name != node["label"]:
            node["short_name"] = name


def _names(graph: Graph, network: Network) -> list[tuple[str | int, str]]:
    """Each vertex's id, and the ending of its label: a ring has v₁, v₂, …, a new source is s′."""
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
            names.append((f"{vertex.id}{separator}{number}", subscript))
        else:
            names.append((vertex.id, ""))
    if added_source:
        vertex = graph.vertices[network.home[-1]]
        names.append((f"{vertex.id}{separator}0", "′"))
    return names
