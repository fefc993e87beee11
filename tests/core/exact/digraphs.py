"""Seeded digraphs as (arcs, s, t), and independent checks of what the exact search says."""

import random
from itertools import product

import networkx as nx
import numpy as np

from arcsieve.core.capacity import Units
from arcsieve.core.exact.digraph import Digraph
from arcsieve.core.exact.flow import flow_in
from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.reasons import Reason
from tests import networks


def graph_of(arcs, s, t, capacities=None):
    size = 1 + max([s, t, *map(max, arcs)])
    capacities = capacities or [1] * len(arcs)
    edges = [Edge(*arc, capacity) for arc, capacity in zip(arcs, capacities, strict=True)]
    return Graph([Vertex(v, str(v)) for v in range(size)], edges, s, t)


def unknown(arcs):
    return [Reason.NOT_SEARCHED] * len(arcs)


def numbered(node_link):
    number = {node["id"]: index for index, node in enumerate(node_link["nodes"])}
    arcs = [(number[edge["source"]], number[edge["target"]]) for edge in node_link["edges"]]
    return arcs, number[node_link["graph"]["source"]], number[node_link["graph"]["sink"]]


def tangle(seed):
    """Any arcs at all: loops, parallel arcs, and often no planar drawing."""
    rng = random.Random(seed)
    size = rng.randint(2, 16)
    count = rng.randint(size, 3 * size + 4)
    arcs = [(rng.randrange(size), rng.randrange(size)) for _ in range(count)]
    return arcs, *rng.sample(range(size), 2)


def streets(seed, side=None, overpasses=0):
    """A grid of mostly one-way streets, where the two halves of a path get in each other's way."""
    rng = random.Random(seed)
    side = side or rng.randint(3, 6)
    two_way, missing = rng.choice([0, 0.2, 0.6]), rng.choice([0, 0.1])
    diagonal = rng.choice([0, 0, 0.3])
    arcs = []
    for row, column in product(range(side), repeat=2):
        here = row * side + column
        for step, exists, turned in (
            (1, column + 1 < side, row % 2),
            (side, row + 1 < side, 1 - column % 2),
            (side + 1, max(row, column) + 1 < side and rng.random() < diagonal, rng.randrange(2)),
        ):
            if exists and rng.random() >= missing:
                arc = (here + step, here) if turned else (here, here + step)
                arcs += [arc, arc[::-1]] if rng.random() < two_way else [arc]
    arcs += [tuple(rng.sample(range(side * side), 2)) for _ in range(overpasses)]
    return arcs, *rng.sample(range(side * side), 2)


def corner_to_corner(seed):
    """Streets with both terminals in the outer face, each joined to two vertices at a corner."""
    side = 4 + seed % 7 % 3
    arcs, last = streets(seed, side)[0], side * side - 1
    s, t = last + 1, last + 2
    return [*arcs, (s, 0), (s, 1), (last, t), (last - 1, t)], s, t


def cylinder(seed):
    """Circles joined by spokes, from the innermost to the outermost. A path may wind round it."""
    rng = random.Random(seed)
    circles, around, two_way = rng.randint(2, 5), rng.randint(3, 8), rng.choice([0, 0.2, 0.6, 1])
    arcs = []
    for circle, place in product(range(circles), range(around)):
        here = circle * around + place
        edges = [((here, circle * around + (place + 1) % around), 0.15)]
        edges += [((here, here + around), 0.4)] * (circle + 1 < circles)
        for arc, backwards in edges:
            arc = arc[::-1] if rng.random() < backwards else arc
            arcs += [arc, arc[::-1]] if rng.random() < two_way else [arc]
    return arcs, rng.randrange(around), circles * around - 1 - rng.randrange(around)


def walls(seed):
    return numbered(networks.network(seed)[0])


def two_way_grid(side):
    """From corner to opposite corner. Only the arcs that run back along the rim are useless."""
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
    return list(grid.to_directed().edges), 0, side * side - 1


def paths_of(witnesses):
    paths = []
    for witness in witnesses:
        base = [] if witness["base"] is None else paths[witness["base"]]
        rest = base[len(base) - witness["after"] :]
        paths.append(base[: witness["before"]] + witness["edges"] + rest)
    return paths


def check_path(arcs, s, t, path):
    vertices = [s, *(arcs[arc][1] for arc in path)]
    assert vertices == [*(arcs[arc][0] for arc in path), t]
    assert len(set(vertices)) == len(vertices)


def check_evidence(arcs, s, t, answer):
    """Every witness is a simple path through its arc, and both halves need each named vertex."""
    paths = paths_of(answer.witnesses)
    for path in paths:
        check_path(arcs, s, t, path)
    assert set(answer.witness_of) == having(answer, Reason.WITNESS)
    members = [set(path) for path in paths]
    assert all(arc in members[index] for arc, index in answer.witness_of.items())

    assert set(answer.needed_twice) == having(answer, Reason.FORCED_VERTEX)
    graph = nx.DiGraph((tail, head) for tail, head in arcs if head != s and tail != t)
    for arc, vertex in answer.needed_twice.items():
        without = nx.restricted_view(graph, [vertex], [])
        for start, end in (s, arcs[arc][0]), (arcs[arc][1], t):
            assert vertex in (start, end) or not nx.has_path(without, start, end)


def having(answer, wanted):
    """The arcs with a reason, or with a verdict."""
    return {arc for arc, reason in enumerate(answer.reasons) if wanted in (reason, reason.verdict)}


def max_flow(graph, kept=None):
    kept = np.ones(len(graph.edges), bool) if kept is None else np.asarray(kept, bool)
    return flow_in(Digraph.of(graph), Units.of([edge.capacity for edge in graph.edges]), kept)
