"""The closing chapter's data, read from whole results."""

from collections import Counter

import networkx as nx
import pytest
from shapely import LinearRing

from arcsieve.core.exact import difference_causes
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import solve
from tests import networks, oracle
from tests.core.exact import digraphs


def run(node_link, **options):
    return solve(from_node_link(node_link), **{"exact_seconds": 600} | options)


@pytest.fixture(scope="module")
def results():
    cases = [networks.network(seed) for seed in range(200)]
    cases += [(case, "lean") for case in networks.listed_cases("general")[:40]]
    return [run(graph, reduction=reduction) for graph, reduction in cases]


def given(result):
    return digraphs.numbered(result["input"])


def having(result, verdict):
    return {i for i, edge in enumerate(result["input"]["edges"]) if edge["verdict"] == verdict}


def stemming(result):
    return [arc for arc in result["prepared"]["edges"] if arc["origin"] is not None]


def differences(results, cause):
    found = [(r, d) for r in results for d in r["comparison"]["differences"] if d["cause"] == cause]
    assert len(found) > 20
    return found


def useless_before_rings(result):
    arcs, s, t = given(result)
    kept = stemming(result)
    turned = [arcs[arc["origin"]][:: -1 if arc["reversed"] else 1] for arc in kept]
    useless = oracle.useless(turned, s, t)
    return {kept[index]["origin"] for index in useless if not kept[index]["reversed"]}


def test_the_differences_are_the_edges_whose_verdicts_differ(results):
    for result in results:
        useless = oracle.useless(*given(result))
        assert having(result, "useless") == useless and not having(result, "undecided")
        there = {arc["origin"]: arc["verdict"] for arc in stemming(result) if not arc["reversed"]}
        expected = [
            (index, there.get(index, "useless"))
            for index, edge in enumerate(result["input"]["edges"])
            if edge["verdict"] != there.get(index, "useless")
        ]
        assert [(d["edge"], d["prepared"]) for d in result["comparison"]["differences"]] == expected


def test_a_reversal_names_a_clockwise_cycle_that_was_reversed(results):
    seen = Counter()
    for result, difference in differences(results, "reversal"):
        arcs, edge, cycle = given(result)[0], difference["edge"], difference["edges"]
        reverses = {arc["origin"] for arc in stemming(result) if arc["reversed"]}
        stays = {arc["origin"] for arc in stemming(result) if not arc["reversed"]}
        tails = [arcs[other][0] for other in cycle]
        assert [arcs[other][1] for other in cycle] == tails[1:] + tails[:1]
        assert len(set(tails)) == len(tails) > 1 and set(cycle) <= reverses
        if difference["prepared"] == "useless":
            assert cycle[0] not in stays and (edge in stays or cycle[0] == edge)
        else:
            assert edge not in useless_before_rings(result)
        if len(cycle) > 2 and not result["drawing"]["sink_inside"]:
            nodes = result["input"]["nodes"]
            assert not LinearRing([(nodes[v]["x"], nodes[v]["y"]) for v in tails]).is_ccw
            seen[difference["prepared"], cycle[0] == edge] += 1
    assert {("useless", True), ("useless", False), ("useful", False)} <= set(seen)


def test_a_ring_names_vertices_that_make_the_edge_useful_if_they_may_be_passed_again(results):
    for result, difference in differences(results, "ring"):
        (arcs, s, t), vertices = given(result), difference["vertices"]
        assert vertices and difference["edge"] in useless_before_rings(result)
        # A stand-in for each named vertex lets a path pass it a second time.
        doubled = {}
        for arc in stemming(result):
            tail, head = arcs[arc["origin"]][:: -1 if arc["reversed"] else 1]
            for one in {tail, ~tail if tail in vertices else tail}:
                for other in {head, ~head if head in vertices else head}:
                    doubled[arc["origin"], arc["reversed"], one, other] = one, other
        useless = oracle.useless_by_sat(list(doubled.values()), s, t)
        useful = {name[:2] for index, name in enumerate(doubled) if index not in useless}
        assert (difference["edge"], False) in useful


def test_zero_capacity_names_an_edge_that_has_it(results):
    for result, difference in differences(results, "zero_capacity"):
        (cause,) = difference["edges"]
        assert result["input"]["edges"][cause]["capacity"] == 0
        assert cause in having(result, "useful")


def test_reachability_and_the_flow(results):
    for result in results:
        (arcs, s, t), comparison = given(result), result["comparison"]
        graph = nx.DiGraph([(s, s), (t, t), *arcs])
        after, before = nx.descendants(graph, s) | {s}, nx.ancestors(graph, t) | {t}
        useless = sorted(having(result, "useless"))
        kept = [edge for edge in useless if arcs[edge][0] in after and arcs[edge][1] in before]
        assert comparison["reachability_keeps"] == kept
        assert comparison["simplified_flow"] == result["max_flow"]
        assert set(comparison["min_cut"]) <= having(result, "useful")


@pytest.mark.parametrize(
    ("name", "kind"),
    [("reversal-loses-an-arc", ("useless", "reversal")), ("ring-gains-an-arc", ("useful", "ring"))],
)
def test_the_two_directions(name, kind):
    found = run(networks.named_cases()[name])["comparison"]["differences"]
    assert kind in {(difference["prepared"], difference["cause"]) for difference in found}


def test_undecided_edges_are_no_differences_and_stay_in_the_flow():
    result = run(networks.named_cases()["reversal-loses-an-arc"], exact_seconds=0)
    assert having(result, "undecided") and not result["comparison"]["differences"]
    assert result["comparison"]["simplified_flow"] == result["max_flow"] > 0


def test_out_of_steps_a_ring_still_names_the_vertex_needed_twice(monkeypatch):
    monkeypatch.setattr(difference_causes, "_STEPS", 0)
    monkeypatch.setattr(difference_causes, "_STEPS_PER_ARC", 0)
    result = run(networks.named_cases()["ring-gains-an-arc"])
    edges, found = result["input"]["edges"], result["comparison"]["differences"]
    assert found
    for difference in found:
        assert difference["cause"] == "ring"
        assert difference["vertices"] == [edges[difference["edge"]]["vertex"]]


def test_out_of_steps_a_cause_is_the_true_one_or_untraced(results, monkeypatch):
    monkeypatch.setattr(difference_causes, "_STEPS", 0)
    monkeypatch.setattr(difference_causes, "_STEPS_PER_ARC", 0)
    hidden = set()
    for result in results:
        if not (traced := result["comparison"]["differences"]):
            continue
        hurried = run(result["input"], reduction=result["reduction"])["comparison"]["differences"]
        for true, told in zip(traced, hurried, strict=True):
            if told["cause"] == "untraced":
                assert told == true | {"cause": "untraced", "edges": [], "vertices": []}
                hidden.add(true["cause"])
            else:
                assert told["cause"] == true["cause"]
    assert hidden == {"reversal", "ring"}


def test_a_long_reversed_cycle_is_not_listed_for_each_of_its_edges():
    length = 3000
    positions = {v: (v, 1) for v in range(length)} | {"s": (-1, 1), "t": (length, 1), "u": (0, 0)}
    arcs = [("s", 0), *((v, v + 1) for v in range(length - 1)), (length - 1, "t")]
    result = run(networks.node_link(positions, [*arcs, (length - 1, "u"), ("u", 0)]))
    lists = [d["edges"] for d in result["comparison"]["differences"] if d["prepared"] == "useless"]
    assert len(lists) == length - 1 and len(lists[0]) == length + 1
    assert all(lists) and sum(map(len, lists)) < length**2 / 20
