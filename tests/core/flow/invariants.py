"""Follow Borradaile and Klein's algorithm from its reports alone, and check each invariant."""

import random
from fractions import Fraction

import networkx as nx
import numpy as np

from arcsieve.core.capacity import Units
from arcsieve.core.flow.assign import assign_flow
from arcsieve.core.flow.observer import FlowObserver
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import with_fixed_drawing
from tests import networks, oracle
from tests.core.exact.digraphs import max_flow

CAPACITIES = [
    [1],
    [1, 2, 3, 5, 8, 13],
    [0, 0, 1, 2, 7],
    [0.1, 0.2, 0.3, 1.25],
    [None, None, 3, 0.5],
    [2**63 + 5, 10**30 + 1, 3, None],
]
EVERYTHING = {
    "push of zero",
    "positive push after a push of zero",
    "push against an arc",
    "opposite arcs",
    "parallel arcs",
    "terminals on different faces",
    "outer face moved",
    "circulation",
    "cycle cancelled",
    "unbounded arc in a circulation",
    "useless arc, and no clockwise cycle",
    "graph falls apart",
    "cut off by arcs of capacity zero",
}


class Checker(FlowObserver):
    def __init__(self):
        self.seen, self.pivoted, self.pushes = set(), set(), []

    def omit(self, reason):
        assert reason == "no_path"
        self.seen.add("graph falls apart")

    def begin(self, network, units, moved):
        self.network, self.plane, self.units = network, network.plane, units
        self.vertex, self.face = self.plane.vertex.tolist(), self.plane.face.tolist()
        self.capacity = units.amounts[network.origin].tolist()
        arcs = list(zip(self.vertex[::2], self.vertex[1::2], strict=True))
        at_source, at_sink = (
            {self.face[dart] for dart in self.plane.around(terminal)}
            for terminal in (network.source, network.sink)
        )
        assert self.face[network.outer] in at_sink
        self.note("terminals on different faces", not at_source & at_sink)
        self.note("opposite arcs", any(u != v and (v, u) in arcs for u, v in arcs))
        self.note("parallel arcs", len(set(arcs)) < len(arcs))
        self.note("outer face moved", moved)

    def note(self, name, happened):
        self.seen |= {name} if happened else set()

    def circulation(self, flow):
        self.slack = [x for c, f in zip(self.capacity, flow, strict=True) for x in (c - f, f)]
        self.circulates = any(flow)
        self.note("circulation", any(flow))
        self.note("unbounded arc in a circulation", max(flow) > self.units.total)

    def trees(self, up, into):
        # These are the algorithm's own lists, so later checks see them as they are then.
        self.up, self.into = up, into
        self.check_trees()

    def check_trees(self):
        primal, dual = ([dart for dart in tree if dart >= 0] for tree in (self.up, self.into))
        assert sorted(dart // 2 for dart in primal + dual) == list(range(len(self.capacity)))
        assert all(self.slack[dart] == 0 for dart in dual)
        assert all(dart < 0 or self.vertex[dart] == v for v, dart in enumerate(self.up))
        assert all(dart < 0 or self.face[dart ^ 1] == f for f, dart in enumerate(self.into))
        for tree, node in (primal, self.vertex), (dual, self.face):
            assert not tree or nx.is_tree(nx.MultiGraph((node[d], node[d ^ 1]) for d in tree))

    def push(self, path, amount, slack):
        assert amount == min(self.slack[dart] for dart in path)
        self.note("push of zero", amount == 0)
        if amount:
            assert path == self.right_first_from_the_sink()
            self.note("push against an arc", any(dart % 2 for dart in path))
            self.note("positive push after a push of zero", 0 in self.pushes)
        for dart in path:
            self.slack[dart] -= amount
            self.slack[dart ^ 1] += amount
        self.pushes.append(amount)
        assert min(self.slack) >= 0 and self.slack == slack
        if not self.circulates:  # Then there is no cycle, and so no flow on a useless arc, ever.
            used = [d for d in range(1, len(self.slack), 2) if self.slack[d]]
            carrying = nx.DiGraph((self.vertex[d ^ 1], self.vertex[d]) for d in used)
            assert nx.is_directed_acyclic_graph(carrying)

    def right_first_from_the_sink(self):
        network, visited = self.network, set()

        def search(behind):
            here = self.vertex[behind]
            if here == network.source:
                return []
            visited.add(here)
            around = self.plane.around(here).tolist()
            turn = around.index(behind) + 1
            for dart in around[turn:] + around[:turn]:
                is_open = self.slack[dart ^ 1] and self.vertex[dart ^ 1] not in visited
                if is_open and (path := search(dart ^ 1)) is not None:
                    return [*path, dart ^ 1]
            return None

        return search(network.outer)

    def pivot(self, full, freed):
        assert full not in self.pivoted and full in self.into and freed in self.up
        self.pivoted.add(full)
        self.check_trees()

    def cut(self, darts):
        assert all(self.slack[dart] == 0 for dart in darts)
        assert sum(self.capacity[dart // 2] for dart in darts if dart % 2 == 0) == sum(self.pushes)
        assert [self.face[d] for d in darts] == [self.face[d ^ 1] for d in darts[1:] + darts[:1]]
        rest = nx.Graph()
        rest.add_nodes_from(self.vertex)
        uncut = set(range(len(self.capacity))) - {dart // 2 for dart in darts}
        rest.add_edges_from(self.vertex[2 * arc : 2 * arc + 2] for arc in uncut)
        side = nx.node_connected_component(rest, self.network.source)
        assert self.network.sink not in side
        assert all(self.vertex[d] in side and self.vertex[d ^ 1] not in side for d in darts)

    def cancel(self, cycle, amount):
        assert self.circulates and amount > 0
        self.seen.add("cycle cancelled")


def check_flow(arcs, capacities, flows, s, t):
    """The flows are within the capacities, conserved, without a cycle, and as large as can be."""
    flows = [Fraction(str(flow)) for flow in flows]
    excess = dict.fromkeys([s, t, *(end for arc in arcs for end in arc)], 0)
    for (tail, head), capacity, flow in zip(arcs, capacities, flows, strict=True):
        assert flow >= 0 and (capacity is None or flow <= Fraction(str(capacity)))
        excess[tail] -= flow
        excess[head] += flow
    assert excess.pop(t) == -excess.pop(s) == oracle.max_flow(arcs, capacities, s, t)
    assert not any(excess.values())
    carrying = nx.DiGraph(arc for arc, flow in zip(arcs, flows, strict=True) if flow)
    assert nx.is_directed_acyclic_graph(carrying)


def check_seed(seed):
    """Run on a random plane network, with or without its useless arcs. Returns what occurred."""
    rng = random.Random(seed)
    data = networks.scattered(rng) if seed % 4 else networks.bent_wall(rng, rng.randint(2, 3), 6)
    choices = rng.choice(CAPACITIES)
    for edge in data["edges"]:
        edge["capacity"] = rng.choice(choices)
    graph = with_fixed_drawing(from_node_link(data))
    arcs, s, t = [(edge.tail, edge.head) for edge in graph.edges], graph.source, graph.sink
    capacities = [edge.capacity for edge in graph.edges]
    useless = oracle.useless(arcs, s, t)
    # Keeping useless arcs is what a run does while they are undecided.
    dropped = rng.choice([0, 0, 0.5, 1])
    kept = np.array(
        [arc not in useless or rng.random() >= dropped for arc in range(len(arcs))], bool
    )
    value, _, found = max_flow(graph, kept)
    if value is None:
        return set()
    checker = Checker()
    try:
        flows = assign_flow(graph, Units.of(capacities), kept, found, checker)
        check_flow(arcs, capacities, flows, s, t)
        assert not any(flows[arc] for arc in useless)
    except Exception as error:
        error.add_note(f"This is tests.core.flow.invariants.check_seed({seed}).")
        raise
    if checker.pushes:
        some_useless = not useless.isdisjoint(checker.network.origin.tolist())
        checker.note("useless arc, and no clockwise cycle", some_useless and not checker.circulates)
        checker.note("cut off by arcs of capacity zero", not value and len(useless) < len(arcs))
    return checker.seen
