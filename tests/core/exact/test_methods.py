"""Each method on its own. In the whole search, the later ones see only a few arcs."""

from collections import Counter
from math import inf

import networkx as nx
import numpy as np
import pytest

from arcsieve.core.exact.budget import Budget
from arcsieve.core.exact.component import SINK, SOURCE
from arcsieve.core.exact.digraph import Digraph
from arcsieve.core.exact.dominators import NeededTwice
from arcsieve.core.exact.forced import extend, force, reroute
from arcsieve.core.exact.planar import embed
from arcsieve.core.exact.sat import Formula
from arcsieve.core.exact.split import Split
from arcsieve.core.exact.witnesses import Witnesses
from arcsieve.core.reasons import Reason
from tests.core.exact import digraphs, methods
from tests.core.exact.methods import UNLIMITED, check, components


@pytest.mark.parametrize("method", [embed, Formula])
@pytest.mark.parametrize(
    ("family", "count"), [(digraphs.tangle, 200), (digraphs.streets, 50), (digraphs.walls, 40)]
)
def test_a_complete_method_agrees_with_the_oracle_on_every_arc(method, family, count):
    seen = Counter()
    for component, inner, useless in components(family, range(count)):
        decider = method(component, list(range(len(component.ends))), UNLIMITED)
        if decider is None:
            assert not nx.is_planar(nx.Graph(component.ends))
            continue
        seen.update(check(component, a, useless, decider.decide(a, UNLIMITED)) for a in inner)
    assert min(seen[Reason.WITNESS], seen[Reason.EXHAUSTIVE_SEARCH]) > 100


def test_the_quick_method_finds_every_vertex_that_both_halves_need():
    seen = Counter()
    for component, inner, useless in components(digraphs.streets, range(60)):
        graph = nx.DiGraph(component.ends)
        before = nx.immediate_dominators(graph, SOURCE)
        after = nx.immediate_dominators(graph.reverse(), SINK)
        needed_twice = NeededTwice(component, UNLIMITED)
        in_one_pass = dict(needed_twice.in_one_pass(UNLIMITED))
        for arc in inner:
            tail, head = component.ends[arc]
            needed = chain(before, tail) & chain(after, head)
            finding = force(component, arc, UNLIMITED)
            seen[finding and check(component, arc, useless, finding)] += 1
            if needed:
                assert finding.reason is Reason.FORCED_VERTEX and finding.vertex in needed
            else:
                assert not finding or finding.reason is not Reason.FORCED_VERTEX
            named = needed_twice.of(arc, UNLIMITED)
            assert named.vertex in needed if needed else named is None
            if arc in in_one_pass or needed & {tail, head}:
                assert in_one_pass[arc].vertex in needed
    assert len(seen) == 4


def test_rerouting_gives_only_true_witnesses():
    found = 0
    for component, inner, useless in components(digraphs.streets, range(30)):
        finding = force(component, inner[0], UNLIMITED)
        for arc in inner if finding and finding.path else ():
            if rerouted := reroute(component, arc, finding.path, UNLIMITED):
                found += check(component, arc, useless, rerouted) is Reason.WITNESS
    assert found > 100


def test_neighbourhoods_and_rims_agree_with_the_oracle():
    seen = Counter(name for seed in range(60) for name in methods.check_seed(seed))
    assert all(seen[name] >= 5 for name in methods.EVERYTHING), seen


def test_a_goal_that_is_walled_in_is_noticed_without_searching_the_rest():
    arcs, s, t = digraphs.two_way_grid(40)
    split = Split(Digraph.of(digraphs.graph_of([*arcs, (t, t + 1)], s, t + 1)), UNLIMITED)
    (component,) = split.components(np.flatnonzero(split.reasons == 0), UNLIMITED)
    path = [component.edges.index(arcs.index(arc)) for arc in [(t - 1, t), (t, t - 40)]]
    budget = Budget(inf, inf, lambda: None)
    budget.steps = len(arcs) // 2
    assert extend(component, path, budget) is None


def chain(dominators, vertex):
    vertices = set()
    while vertex > SINK:
        vertices.add(vertex)
        vertex = dominators[vertex]
    return vertices


@pytest.mark.parametrize(
    "passage",
    [[0, 2], [0, 1, 3, 1, 2], [0, 4, 5, 1, 2], [0, 1, 6, 7, 2], [2, 0]],
    ids=["gap", "arc twice", "vertex before", "vertex after", "backwards"],
)
def test_a_witness_that_is_no_simple_path_is_refused(passage):
    arcs = [(0, 1), (1, 2), (2, 3), (2, 1), (1, 4), (4, 1), (2, 5), (5, 2)]
    stored = []
    witnesses = Witnesses(Digraph.of(digraphs.graph_of(arcs, 0, 3)), np.ones(8, bool), stored)
    witnesses.add([0, 1, 2])
    with pytest.raises(AssertionError, match="simple"):
        witnesses.add(passage)
    assert len(stored) == 1
