"""The public functions that solve, and that take NetworkX graphs."""

from collections.abc import Hashable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from . import run
from .errors import InputError
from .exact.decide import SOLVER_MISSING, decide_exactly
from .formats.networkx_graph import from_networkx
from .graph import Edge, Graph, Vertex
from .reasons import Verdict
from .result import Reduction, Result
from .sieve.decide import decide
from .sieve.map_verdicts import map_verdicts
from .sieve.prepare import prepare

if TYPE_CHECKING:
    import networkx as nx

Arc = tuple[Hashable, ...]
"""(u, v), or (u, v, key) in a multigraph."""


class Undecided(Exception):
    """Time ran out on some arcs. What is known is here, as three sets that share no arc."""

    _advice = "Give exact_seconds more time."

    def __init__(self, useful: set[Arc], useless: set[Arc], undecided: set[Arc]) -> None:
        super().__init__(useful, useless, undecided)
        self.useful, self.useless, self.undecided = useful, useless, undecided

    def __str__(self) -> str:
        return f"{len(self.undecided)} arcs are still undecided. {self._advice}"


def solve(
    graph: "Graph | nx.Graph[Any]",
    source: Hashable = None,
    sink: Hashable = None,
    *,
    reduction: Reduction = "lean",
    exact_seconds: float = run.DEFAULT_SECONDS,
    trace: bool = False,
) -> Result:
    """What `arcsieve solve --json` prints, for a graph from `read_graph` or from NetworkX."""
    solver = run.trace if trace else run.solve
    return solver(*as_graph(graph, source, sink), reduction=reduction, exact_seconds=exact_seconds)


def as_graph(
    graph: "Graph | nx.Graph[Any]", source: Hashable, sink: Hashable
) -> tuple[Graph, run.Name, run.Name]:
    """A caller's graph and terminals, as the functions of `run` take them."""
    if isinstance(graph, Graph):
        names = [t if t is None or isinstance(t, int) else str(t) for t in (source, sink)]
        return graph, names[0], names[1]
    converted = from_networkx(graph)
    if source is not None:
        converted = replace(converted, source=_index(graph, source, "source"))
    if sink is not None:
        converted = replace(converted, sink=_index(graph, sink, "sink"))
    return converted, None, None


def useless_arcs(
    G: "nx.Graph[Any]", s: Hashable, t: Hashable, *, exact_seconds: float = run.DEFAULT_SECONDS
) -> set[Arc]:
    """The arcs on no simple path from s to t. Raises `Undecided` rather than guess at any.

    An undirected edge counts as two opposite arcs. Attributes play no part.
    """
    source, sink = _index(G, s, "source"), _index(G, t, "sink")
    if source == sink:
        raise InputError(f"The source and the sink are both {s!r}. Choose two different vertices.")
    run.check_seconds(exact_seconds)
    directed = G if G.is_directed() else G.to_directed(as_view=True)
    arcs: list[Arc] = list(directed.edges)
    number = {vertex: index for index, vertex in enumerate(G)}
    vertices = [Vertex(index, "") for index in range(len(number))]
    edges = [Edge(number[arc[0]], number[arc[1]]) for arc in arcs]
    graph = Graph(vertices, edges, source, sink, _any_rotation(len(vertices), edges))

    prepared, decided = None, b""
    if graph.rotation is not None:
        prepared = prepare(graph)
        decided = decide(prepared.network)
    answer = decide_exactly(graph, map_verdicts(graph, prepared, decided), exact_seconds)

    having: dict[Verdict, set[Arc]] = {"useful": set(), "useless": set(), "undecided": set()}
    for arc, reason in zip(arcs, answer.reasons, strict=True):
        having[reason.verdict].add(arc)
    if having["undecided"]:
        error = Undecided(having["useful"], having["useless"], having["undecided"])
        if answer.lacks_solver:
            error._advice = SOLVER_MISSING.text
        raise error
    return having["useless"]


def _index(network: "nx.Graph[Any]", terminal: Hashable, role: str) -> int:
    if terminal not in network:
        raise InputError(f"The {role} {terminal!r} is not a vertex of the graph.")
    return list(network).index(terminal)


def _any_rotation(size: int, edges: list[Edge]) -> list[list[int]] | None:
    """An embedding if there is one. No drawing is needed, since nothing is shown."""
    import networkx as nx

    between: dict[tuple[int, int], list[int]] = {}
    for index, edge in enumerate(edges):
        between.setdefault((edge.tail, edge.head), []).append(index)
    planar, embedding = nx.check_planarity(nx.Graph(list(between)))
    if not planar:
        return None
    rotation: list[list[int]] = [[] for _ in range(size)]
    assert isinstance(embedding, nx.PlanarEmbedding)
    for u in embedding:
        for v in [u, *embedding.neighbors_cw_order(u)]:
            rotation[u] += between.get((u, v), []) + between.get((v, u), [])[::-1]
    return rotation
