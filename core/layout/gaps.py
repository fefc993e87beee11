"""The gaps between vertices and the edges of their faces. While none closes, nothing crosses."""

from dataclasses import dataclass

import numpy as np

from ..plane.darts import Ints, Plane, ints
from ..plane.embed import Floats, Points
from .curves import ranges
from .nearness import distance, foot, near_pairs, nearest

_CLOSING = 0.8
"""A step goes no more than this share of the way to a collision."""


@dataclass(frozen=True)
class Gaps:
    triple: Ints
    """Three rows: the vertex, and the edge's tail and head."""
    along: Floats
    """Where on the edge the vertex is nearest."""
    width: Floats
    normal: Points
    """From the edge towards the vertex."""
    wanted: Floats
    """The share of the usual width that is enough for this gap."""

    @classmethod
    def of(cls, at: Points, triple: Ints, wanted: Floats | float = 1.0) -> "Gaps":
        point, a, b = at[triple]
        along = foot(point, a, b)
        across = point - a - along * (b - a)
        width = np.maximum(np.abs(across), 1e-30)
        return cls(triple, along, width, across / width, np.broadcast_to(wanted, len(width)))

    def within(self, reach: float) -> "Gaps":
        near = np.flatnonzero(self.width < reach * self.wanted)
        rest = self.along[near], self.width[near], self.normal[near], self.wanted[near]
        return Gaps(self.triple[:, near], *rest)

    def harmless_share(self, at: Points, step: Points) -> float:
        """How much of the step can be taken before a vertex comes to an edge."""
        # Most pairs stay on the two sides of one line.
        vertex, ends, facing = self.triple[0], self.triple[1:], self.normal.conj()
        free = np.maximum(((at[vertex] - at[ends]) * facing).real, self.width)
        closing_rate = (((step[ends] - step[vertex]) * facing).real / free).max(axis=0) / _CLOSING
        risky = closing_rate > 1

        # For the rest, solve a t² + b t + c = 0 for the times at which the three are in line.
        vertex, tail, head = self.triple[:, risky]
        edge, arm = at[head] - at[tail], at[vertex] - at[tail]
        edge_step, arm_step = step[head] - step[tail], step[vertex] - step[tail]
        a, c = (edge_step.conj() * arm_step).imag, (edge.conj() * arm).imag
        b = (edge.conj() * arm_step + edge_step.conj() * arm).imag
        with np.errstate(all="ignore"):
            q = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
            times = np.stack((q / a, c / q))
            along = ((arm + times * arm_step) / (edge + times * edge_step)).real
            hits = (times > 0) & (np.abs(along - 0.5) < 0.51)
            exact = np.where(hits, 1 / (_CLOSING * times), 0).max(axis=0)
        # The equation says nothing about three that are in line already.
        in_line = np.abs(c) < 1e-3 * np.abs(edge) * self.width[risky]
        return 1 / float(
            np.minimum(closing_rate[risky], np.where(in_line, np.inf, exact)).max(initial=1)
        )


def all_triples(plane: Plane) -> Ints:
    """Each vertex with each edge of its faces."""
    by_face, length = np.argsort(plane.face), np.bincount(plane.face)
    dart, place = ranges(ints(length[plane.face]))
    other = by_face[(np.cumsum(length) - length)[plane.face[dart]] + place]
    pairs = np.unique(plane.vertex[dart].astype(np.int64) * len(plane.tail) + other // 2)
    return _triples(plane, *np.divmod(pairs, len(plane.tail)))


def near_triples(plane: Plane, at: Points) -> tuple[Ints, Floats]:
    """How far each vertex may move, and the triples that could meet within that distance."""
    max_move = np.minimum(nearest(at, 15) / 2, 1.5)
    a, b, reach = at[plane.tail], at[plane.head], 1.1 * max_move
    edge_reach = np.maximum(reach[plane.tail], reach[plane.head])
    visits = np.unique(plane.face.astype(np.int64) * plane.size + plane.vertex)
    found = []
    for edge, vertex in near_pairs(a, b, edge_reach, at, at, reach):
        near = distance(at[vertex], a[edge], b[edge]) < edge_reach[edge] + reach[vertex]
        edge, vertex = edge[near], vertex[near]
        beside = plane.face.reshape(-1, 2)[edge].T.astype(np.int64) * plane.size + vertex
        shared = (visits.take(np.searchsorted(visits, beside), mode="clip") == beside).any(axis=0)
        found.append(_triples(plane, vertex[shared], edge[shared]))
    return np.hstack(found), max_move


def _triples(plane: Plane, vertex: Ints, edge: Ints) -> Ints:
    triple = ints(np.stack((vertex, plane.tail[edge], plane.head[edge])))
    return triple[:, (triple[0] != triple[1]) & (triple[0] != triple[2])]
