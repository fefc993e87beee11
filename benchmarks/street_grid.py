"""A planar street map of any size."""

import math
import random

import networkx as nx

from arcsieve.core.graph import Edge, Graph, Vertex

TWO_WAY = 0.3
MISSING = 0.05


def street_grid(arcs: int, seed: int = 1) -> Graph:
    """A square grid of alternating one-way streets, with about that many arcs.

    Each block of a street may be missing or two-way. The source and the sink are the first and the
    last vertex of the largest strong component, so they lie near opposite corners.
    """
    rng = random.Random(seed)
    side = round(math.sqrt(arcs / (2 * (1 - MISSING) * (1 + TWO_WAY))) + 0.5)
    vertices = [Vertex(v, str(v), (float(v % side), float(v // side))) for v in range(side * side)]
    edges = []
    for street in range(side):
        for block in range(side - 1):
            west, south = street * side + block, block * side + street
            for ends in (west, west + 1), (south, south + side):
                if rng.random() < MISSING:
                    continue
                tail, head = ends[::-1] if street % 2 else ends
                edges.append(Edge(tail, head))
                if rng.random() < TWO_WAY:
                    edges.append(Edge(head, tail))
    digraph = nx.DiGraph((edge.tail, edge.head) for edge in edges)
    largest = max(nx.strongly_connected_components(digraph), key=len)
    return Graph(vertices, edges, min(largest), max(largest))
