"""The whole search, against the oracle."""

import subprocess
import sys
from collections import Counter

import networkx as nx
import pytest

from arcsieve.core.exact import rounds, sat, task
from arcsieve.core.exact.decide import decide_exactly
from arcsieve.core.formats import read_graph
from arcsieve.core.reasons import Reason
from tests import networks, oracle
from tests.core.exact import digraphs
from tests.core.exact.digraphs import check_evidence, graph_of, having, unknown
from tests.shared import public_file
from tests.soak import SEARCHED, search_seed

AMPLE = 600


def decide(arcs, s, t):
    answer = decide_exactly(graph_of(arcs, s, t), unknown(arcs), AMPLE)
    check_evidence(arcs, s, t, answer)
    assert not having(answer, "undecided")
    return answer


def test_the_general_cases_give_the_known_answers():
    for case in networks.listed_cases("general"):
        assert having(decide(*digraphs.numbered(case)), "useless") == {*case["graph"]["useless"]}


@pytest.mark.parametrize("as_if_huge", [False, True])
def test_random_digraphs_agree_with_the_oracle(as_if_huge, monkeypatch):
    if as_if_huge:
        monkeypatch.setattr(rounds, "LARGE", 0)
        monkeypatch.setattr(task, "HUGE", 0)
    cases = [digraphs.tangle(seed) for seed in range(300)]
    cases += [digraphs.streets(seed, overpasses=seed % 3) for seed in range(90)]
    reasons, planar = Counter(), Counter()
    for arcs, s, t in cases:
        answer = decide(arcs, s, t)
        assert having(answer, "useless") == oracle.useless(arcs, s, t), (arcs, s, t)
        reasons.update(answer.reasons)
        planar[nx.is_planar(nx.Graph(arcs))] += 1
    assert min(planar[True], planar[False]) > 50
    assert min(reasons[r] for r in (Reason.WITNESS, Reason.FORCED_VERTEX)) > 300
    assert reasons[Reason.EXHAUSTIVE_SEARCH] > 100


def test_the_start_of_the_soak_needs_the_search_in_every_family():
    seen = set().union(*map(search_seed, range(30)))
    assert seen >= {f"{family}: exhaustive_search" for family in SEARCHED}
    assert "grid with a bridge: not planar" in seen


def test_arcs_whose_halves_would_cross_are_decided_in_a_grid_too_large_for_sat():
    side = 14
    arcs, s, t = digraphs.two_way_grid(side)
    backwards = {
        arc
        for arc, (tail, head) in enumerate(arcs)
        for place, other in zip(divmod(tail, side), divmod(head, side), strict=True)
        if place == other and place in (0, side - 1) and head < tail
    }
    assert having(decide(arcs, s, t), "useless") == backwards


@pytest.mark.parametrize(
    "name", ["nx_links_denver.json", "osmnxr_rome.graphml", "osmnxr_manhattan.graphml"]
)
def test_street_maps_are_decided_whole(name):
    graph = read_graph(public_file(name).read_bytes(), name)
    arcs = [(edge.tail, edge.head) for edge in graph.edges]
    for s, t in (68, 291), (113, 224):
        decide(arcs, s, t)


@pytest.mark.parametrize("side", [5, 9], ids=["small", "large"])
def test_without_the_solver_the_search_stops_with_only_true_verdicts(side, monkeypatch):
    arcs, s, t = digraphs.two_way_grid(side)
    whole = decide(arcs, s, t)
    monkeypatch.setattr(sat, "INSTALLED", False)
    monkeypatch.setitem(sys.modules, "pysat.solvers", None)
    answer = decide_exactly(graph_of(arcs, s, t), unknown(arcs), AMPLE)
    assert answer.lacks_solver and having(answer, "undecided")
    assert all(having(answer, v) <= having(whole, v) for v in ("useful", "useless"))


def test_the_same_graph_gives_the_same_answer():
    case = digraphs.streets(5, side=9, overpasses=1)
    assert decide(*case) == decide(*case)


def test_known_reasons_are_kept():
    arcs = [(0, 1), (1, 2), (2, 1), (2, 3)]
    known = [Reason.BETWEEN_COMPONENTS, Reason.FLOOR, Reason.NOT_SEARCHED, Reason.NOT_SEARCHED]
    answer = decide_exactly(graph_of(arcs, 0, 3), known, AMPLE)
    assert answer.reasons == [*known[:2], Reason.FORCED_VERTEX, Reason.BETWEEN_COMPONENTS]
    assert known[2] is Reason.NOT_SEARCHED


def test_no_time_means_no_search_and_no_solver():
    arcs = [(0, 1), (1, 2), (2, 1), (2, 3)]
    assert decide_exactly(graph_of(arcs, 0, 3), unknown(arcs), 0).reasons == unknown(arcs)
    code = "import sys, arcsieve.core.exact.decide; print('pysat' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"


def test_witnesses_through_a_chain_of_components_take_linear_space():
    arcs = []
    for v in range(0, 900, 3):
        arcs += [(v, v + 1), (v, v + 2), (v + 1, v + 2), (v + 2, v + 1), (v + 1, v + 3)]
        arcs += [(v + 2, v + 3)]
    answer = decide(arcs, 0, 900)
    assert len(answer.witness_of) == 600
    assert sum(len(witness["edges"]) for witness in answer.witnesses) < 2 * len(arcs)
