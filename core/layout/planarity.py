"""Choose an embedding for a simple graph, or find the subdivision that rules one out.

NetworkX is slow to load, and a graph that comes with a good drawing never needs it.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from random import Random

import numpy as np
from scipy.sparse.csgraph import breadth_first_order

from ..plane.darts import Ints, Plane, adjacency, ints, parts
from ..result import Obstruction


def simple_edges(size: int, vertex: Ints) -> Ints:
    """The first edge between each two different vertices."""
    ends = np.sort(vertex.reshape(-1, 2)).astype(np.int64)
    first = np.sort(np.unique(ends[:, 0] * size + ends[:, 1], return_index=True)[1])
    return ints(first[ends[first, 0] != ends[first, 1]])


def is_planar(edges: Iterable[tuple[int, int]]) -> bool:
    """Whether the graph with these edges can be drawn without crossings."""
    import networkx as nx

    return bool(nx.is_planar(nx.Graph(edges)))


def find_plane(size: int, vertex: Ints) -> Plane | None:
    """An embedding of the simple graph with these darts, if it has one."""
    import networkx as nx

    ends = list(zip(vertex[0::2].tolist(), vertex[1::2].tolist(), strict=True))
    graph = nx.Graph(ends)
    embedding = nx.check_planarity(graph)[1]
    if not isinstance(embedding, nx.PlanarEmbedding):
        return None
    dart = {pair: 2 * arc for arc, pair in enumerate(ends)}
    dart |= {(v, u): number + 1 for (u, v), number in dart.items()}
    order = [dart[u, v] for u in sorted(graph) for v in embedding.neighbors_cw_order(u)]
    block = np.zeros(len(ends), np.int32)
    for number, edges in enumerate(nx.biconnected_component_edges(graph)):
        block[[dart[pair] // 2 for pair in edges]] = number
    return _unnested(Plane(size, vertex, ints(order)), block)


def _unnested(plane: Plane, block: Ints) -> Plane:
    """Blocks may hang in any face at a cut vertex. Each is moved to the one with the most space."""
    key = plane.vertex.astype(np.int64) * len(block) + np.repeat(block, 2)
    copies, copy = np.unique(key, return_inverse=True)
    apart = Plane(
        len(copies), ints(copy), plane.order[np.argsort(copy[plane.order], kind="stable")]
    )
    # Among faces of one size, every vertex must prefer the same.
    score = (np.bincount(apart.face)[apart.face] * np.int64(len(key)) + apart.face)[apart.order]
    around = copy[apart.order]
    best = np.lexsort((score, around))[apart.start[1:] - 1]
    place = (np.arange(len(key)) - best[around] - 1) % apart.degree[around]
    return Plane(plane.size, plane.vertex, apart.order[np.lexsort((place, around))])


@dataclass(slots=True)
class _Chain:
    """A path whose inner vertices have no other edges, so that it counts as one edge."""

    ends: tuple[int, int]
    edges: list[int]
    priority: float
    """The lowest are tried for deletion first."""
    needed: bool = False


def find_obstruction(size: int, vertex: Ints) -> Obstruction:
    """A subdivision of K5 or K3,3 in a graph that is not planar.

    Edges are deleted in blocks for as long as the rest is not planar. The edges of a breadth-first
    forest go last, so the rest soon shrinks to a few long chains, and the tests get cheap.
    """
    edges = simple_edges(size, vertex)
    tail, head = vertex[2 * edges], vertex[2 * edges + 1]
    roots = ints(np.unique(parts(size, tail, head), return_index=True)[1])
    rooted = adjacency(size + 1, np.append(tail, np.full_like(roots, size)), np.append(head, roots))
    visits, parent = breadth_first_order(rooted, size, directed=False)
    in_forest = (parent[tail] == head) | (parent[head] == tail)
    reached, random = np.argsort(visits), Random(0)
    chains = [
        _Chain((tail.item(k), head.item(k)), [edges.item(k)], in_forest.item(k) + random.random())
        for k in np.argsort(np.maximum(reached[tail], reached[head]), kind="stable").tolist()
    ]
    # A small ball around the root often suffices, and its subdivision is easier to see.
    ball = 16
    while 2 * ball < len(chains) and is_planar(chain.ends for chain in chains[:ball]):
        ball *= 3
    chains = _smoothed(chains[:ball] if 2 * ball < len(chains) else chains)

    share, skipped = 0.25, 0
    while doubtful := [chain for chain in chains if not chain.needed]:
        count = max(int(share * len(doubtful)), 1)
        block = doubtful[skipped:][:count] or doubtful[:count]
        deleted = set(map(id, block))
        rest = _smoothed([chain for chain in chains if id(chain) not in deleted])
        if not is_planar(chain.ends for chain in rest):
            chains, share, skipped = rest, min(1.3 * share, 0.4), 0
        elif len(block) == 1:
            block[0].needed = True
        else:
            share, skipped = 0.75 * share, (skipped + count) % len(doubtful)
    branches = sorted({end for chain in chains for end in chain.ends})
    return {
        "kind": "K5" if len(branches) == 5 else "K3,3",
        "edges": sorted(edge for chain in chains for edge in chain.edges),
        "vertices": branches,
    }


def _smoothed(chains: list[_Chain]) -> list[_Chain]:
    """Without dead ends, vertices of degree two and parallel chains, which planarity ignores."""
    around: dict[int, dict[int, _Chain]] = {}
    for chain in chains:
        u, v = chain.ends
        around.setdefault(u, {})[v] = around.setdefault(v, {})[u] = chain
    waiting = list(around)
    while waiting:
        middle = waiting.pop()
        if middle not in around or len(around[middle]) > 2:
            continue
        links = around.pop(middle)
        for end in links:
            del around[end][middle]
        waiting += links
        if len(links) == 2:
            (u, one), (v, other) = links.items()
            if v not in around[u]:
                around[u][v] = around[v][u] = _Chain(
                    (u, v),
                    one.edges + other.edges,
                    min(one.priority, other.priority),
                    one.needed or other.needed,
                )
    left = (chain for u, links in around.items() for v, chain in links.items() if u < v)
    return sorted(left, key=lambda chain: chain.priority)
