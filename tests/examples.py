"""Runs of the gallery's examples, whose arcs are named by two letters."""

from functools import cache
from itertools import pairwise

from arcsieve.app.gallery import SERVED
from arcsieve.core.formats import read_graph
from arcsieve.core.run import player_data


@cache
def run(name, reduction="lean"):
    return player_data(read_graph(SERVED[name].path.read_bytes()), reduction=reduction)


def arcs(routes):
    """`arcs("abc xy")` is {"ab", "bc", "xy"}."""
    return {tail + head for route in routes.split() for tail, head in pairwise(route)}


def names(name, graph="input"):
    """Each arc's name, in order."""
    given = run(name)[graph]
    label = {node["id"]: node["label"] for node in given["nodes"]}
    return [label[edge["source"]] + label[edge["target"]] for edge in given["edges"]]


def _having(name, graph, field, value):
    edges = zip(names(name, graph), run(name)[graph]["edges"], strict=True)
    return {arc for arc, edge in edges if edge[field] == value}


def with_reason(name, reason):
    return _having(name, "input", "reason", reason)


def with_verdict(name, verdict, graph="input"):
    return _having(name, graph, "verdict", verdict)
