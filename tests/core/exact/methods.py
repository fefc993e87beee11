"""Check single methods against the oracle, for the tests and for the soak."""

from functools import partial
from math import inf
from unittest.mock import patch

import networkx as nx
import numpy as np

from arcsieve.core.exact import forced, neighbourhood
from arcsieve.core.exact.budget import Budget
from arcsieve.core.exact.component import SINK, SOURCE
from arcsieve.core.exact.digraph import Digraph
from arcsieve.core.exact.planar import embed, inherit
from arcsieve.core.exact.split import Split
from arcsieve.core.reasons import Reason
from tests import oracle
from tests.core.exact import digraphs

FAMILIES = [
    digraphs.streets,
    digraphs.corner_to_corner,
    digraphs.cylinder,
    digraphs.tangle,
    digraphs.walls,
    partial(digraphs.streets, overpasses=2),
]
EVERYTHING = (
    "neighbourhood: useful, found in a part of the component",
    "neighbourhood: useless, proved in a part of the component",
    "rim: in an inherited embedding",
    "rim: in a computed embedding",
)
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


def check_seed(seed):
    """The methods for large components, on every arc of a small one. Returns what came up."""
    family = FAMILIES[seed % len(FAMILIES)]
    # With these sizes, even a small component is larger than a neighbourhood and a batch.
    with patch.object(neighbourhood, "FIRST_SIZE", 1 + seed % 5), patch.object(forced, "_BATCH", 4):
        try:
            rotation = rotation_of(*family(seed))
            return {
                name
                for case in components(family, [seed])
                for name in (*check_neighbourhoods(*case), *check_rims(*case, rotation))
            }
        except Exception as error:
            error.add_note(f"This is tests.core.exact.methods.check_seed({seed}).")
            raise


def check_neighbourhoods(component, inner, useless):
    possible = set(range(len(component.ends)))
    for arc in inner:
        around = neighbourhood.Neighbourhood(component, arc, possible.__contains__)
        check(component, arc, useless, around.decide(UNLIMITED))
        if sum(other >= 0 for other, _, _ in around.arcs()) < len(possible):
            yield EVERYTHING[arc in useless]
        possible -= {arc} & useless


def check_rims(component, inner, useless, rotation):
    embeddings = {"a computed": embed(component, list(range(len(component.ends))), UNLIMITED)}
    if rotation:
        embeddings["an inherited"] = inherited = inherit(component, rotation, UNLIMITED)
        for arc in inner[::5]:
            check(component, arc, useless, inherited.decide(arc, UNLIMITED))
    for name, embedding in embeddings.items():
        for ends in embedding.backwards_on_a_rim(UNLIMITED) if embedding else ():
            if min(ends) > SINK:
                assert component.ends.index(ends) in useless
                yield f"rim: in {name} embedding"


def rotation_of(arcs, s, t):
    """Each vertex's arcs in the order of a plane drawing, if there is one."""
    halves = [(end, ("arc", arc)) for arc, ends in enumerate(arcs) for end in ends]
    planar, embedding = nx.check_planarity(nx.Graph(halves))
    if planar:
        rings = embedding.get_data()
        return [[arc for _, arc in rings.get(v, ())] for v in range(1 + max(s, t, *map(max, arcs)))]
    return None
