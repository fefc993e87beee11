import random
from fractions import Fraction

import networkx as nx
import pytest

from arcsieve.core.formats import read_graph
from tests import oracle
from tests.core.exact.digraphs import graph_of, max_flow, tangle
from tests.shared import public_file

CAPACITIES = {
    "unit": [1],
    "whole": [0, 1, 2, 7],
    "decimal": [0.1, 0.2, 0.3, 1.25],
    "unbounded": [None, None, 3, 0.5],
    "around 32 bits": [2**29 - 1, 2**30, 2**31 - 1, 2**31, 2**32 + 1, 1],
    "around 64 bits": [2**57, 2**63 + 5, 10**30 + 1, 3, None],
    "far apart": [1e-40, 0.1 + 0.2, 1e9],
}


@pytest.mark.parametrize("kind", CAPACITIES)
def test_the_flow_is_exact_and_the_cut_matches_it(kind):
    positive = 0
    for seed in range(80):
        rng, (arcs, s, t) = random.Random(seed), tangle(seed)
        capacities = [rng.choice(CAPACITIES[kind]) for _ in arcs]
        kept = [rng.random() < 0.9 for _ in arcs]
        left = [arc for arc in range(len(arcs)) if kept[arc]]
        exact = oracle.max_flow([arcs[a] for a in left], [capacities[a] for a in left], s, t)
        value, cut, _ = max_flow(graph_of(arcs, s, t, capacities), kept)
        if exact is None:
            assert (value, cut) == (None, [])
            continue
        assert value == (exact if exact.denominator == 1 else float(exact))
        assert sum(Fraction(str(capacities[arc])) for arc in cut) == exact
        rest = nx.DiGraph([(s, s), (t, t), *(arcs[arc] for arc in left if arc not in cut)])
        assert set(cut) <= set(left) and not nx.has_path(rest, s, t)
        positive += exact > 0
    assert positive > 15


def test_tenths_add_up():
    assert max_flow(graph_of([(0, 1), (0, 1)], 0, 1, [0.1, 0.2]))[:2] == (0.3, [0, 1])


def test_no_edges_no_flow():
    assert max_flow(graph_of([], 0, 1))[:2] == (0, [])


def test_a_network_built_against_flow_algorithms():
    graph = read_graph(public_file("igraph_ak-4102.max").read_bytes())
    value, cut, _ = max_flow(graph)
    assert value == sum(graph.edges[edge].capacity for edge in cut) == 8207
