"""Each method on its own. In the whole search, the later ones see only a few arcs."""

from collections import Counter
from math import inf

import networkx as nx
import numpy as np
import pytest

from arcsieve.core.exact.budget import Budget
from arcsieve.core.exact.component import SINK, SOURCE
from arcsieve.core.exact.digraph import Digraph
from arcsieve.core.exact.dominators import needing_a_vertex_twice
from arcsieve.core.exact.forced import force, reroute
from arcsieve.core.exact.planar import embed
from arcsieve.core.exact.sat import Formula
from arcsieve.core.exact.split import Split
from arcsieve.core.exact.witnesses import Witnesses
from arcsieve.core.reasons import Reason
from tests import oracle
from tests.core.exact import digraphs

UNLIMITED = Budget(inf, inf, lambda: None)


def components(family, seeds):
    """Each component, with its inner arcs and the useless ones among them."""
    for seed in seeds:
        arcs, s, t = family(seed)
        useless = oracle.useless(arcs, s, t)
        split = Split(Digraph.of(digraphs.graph_of(arcs, s, t)), UNLIMITED)
        for component in split.components(np.flatnonzero(split.reasons == 0), UNLIMITED):
            inner = [arc for arc, ends in enumerate(component.ends) if min(ends) > SINK]
            yield component, inner, {arc for arc in inner if component.edges[arc] in useless}


def check(component, arc, useless, finding):
    assert (finding.reason.verdict == "useless") == (arc in useless), (component.ends, arc)
    if finding.reason is Reason.WITNESS:
        assert arc in finding.path
        digraphs.check_path(component.ends, SOURCE, SINK, finding.path)
    return finding.reason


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
        in_one_pass = dict(needing_a_vertex_twice(component, UNLIMITED))
        for arc in inner:
            tail, head = component.ends[arc]
            needed = chain(before, tail) & chain(after, head)
            finding = force(component, arc, UNLIMITED)
            seen[finding and check(component, arc, useless, finding)] += 1
            if needed:
                assert finding.reason is Reason.FORCED_VERTEX and finding.vertex in needed
            else:
                assert not finding or finding.reason is not Reason.FORCED_VERTEX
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
