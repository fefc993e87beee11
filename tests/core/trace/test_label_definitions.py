"""The floods give the labels that the lesson and the glossary define in words."""

import networkx as nx

from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import trace
from tests.audit import arcs_of, of_type
from tests.networks import network


def defined_labels(ends, floor, ceiling, open_strip, landings):
    position = {ends[floor[0]][0]: 0} | {ends[arc][1]: i for i, arc in enumerate(floor, 1)}

    def off_the_floor(arcs):
        """Links each arc to those that may follow it, but not at a vertex of F*."""
        links = nx.DiGraph()
        links.add_nodes_from(arcs)
        turns = [(a, b) for a in arcs for b in arcs if ends[a][1] == ends[b][0]]
        links.add_edges_from((a, b) for a, b in turns if ends[a][1] not in position)
        return links

    there, onward = off_the_floor({*open_strip, *ceiling}), off_the_floor(open_strip)
    labels = {}
    for arc in open_strip:
        tails = {ends[it][0] for it in {arc} | nx.ancestors(there, arc)}
        labels["first", arc] = min(position[it] for it in tails if it in position)
        if reached := landings & ({arc} | nx.descendants(onward, arc)):
            labels["last", arc] = max(position[ends[it][1]] for it in reached)
    return labels


def compare(seed):
    """Returns the number of labels compared."""
    graph, reduction = network(seed)
    result = trace(from_node_link(graph), reduction=reduction, exact_seconds=0)
    number = {node["id"]: i for i, node in enumerate(result["prepared"]["nodes"])}
    ends = {i: (number[u], number[v]) for i, (u, v) in enumerate(arcs_of(result["prepared"]))}
    compared = 0
    for strip in of_type(result, "open_strip"):
        [tree], [floor], [ceiling], floods = (
            [it for it in of_type(result, kind) if it["component"] == strip["component"]]
            for kind in ("tree", "floor", "ceiling", "label")
        )
        ends |= {it["arc"]: (it["tail"], it["head"]) for it in tree["arcs"]}
        given = {(it["label"], arc): it["position"] for it in floods for arc in it["arcs"]}
        # Which side of F* an arc arrives on is taken from the run.
        landings = {it["arcs"][0] for it in floods if it["label"] == "last"}
        assert given == defined_labels(
            ends, floor["arcs"], ceiling["arcs"], strip["arcs"], landings
        ), seed
        compared += len(given)
    return compared


def test_the_floods_give_the_labels_as_defined():
    assert sum(map(compare, range(60))) > 200
