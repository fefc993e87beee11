"""What is true of a proof's picture, from its geometry alone. Nothing here imports arcsieve."""

import cmath
import math
from functools import cached_property
from itertools import combinations, pairwise

import networkx as nx

from tests.oracle import useless_by_listing


def cross(a, b):
    return a.real * b.imag - a.imag * b.real


def area(points):
    """Positive for a counterclockwise polygon."""
    return sum(cross(a, b) for a, b in pairwise([*points, points[0]]))


def meet(a, b, c, d):
    apart = min(a.real, b.real) > max(c.real, d.real) or max(a.real, b.real) < min(c.real, d.real)
    apart |= min(a.imag, b.imag) > max(c.imag, d.imag) or max(a.imag, b.imag) < min(c.imag, d.imag)
    return (
        not apart
        and cross(b - a, c - a) * cross(b - a, d - a) <= 0
        and cross(d - c, a - c) * cross(d - c, b - c) <= 0
    )


def arcs_of(route):
    return list(pairwise(route))


class Picture:
    def __init__(self, figure):
        names = figure["names"]
        self.breaks = figure["breaks"]
        self.at = {name: complex(*xy) for name, xy in zip(names, figure["positions"], strict=True)}
        self.curves = {
            (names[tail], names[head]): list(map(complex, curve[::2], curve[1::2]))
            for (tail, head), curve in zip(figure["ends"], figure["curves"], strict=True)
        }
        assert len(self.curves) == len(figure["ends"]), "Routes cannot name parallel arcs."
        self.graph = nx.DiGraph(list(self.curves))
        arcs = list(self.curves)
        self.useless = {arcs[index] for index in useless_by_listing(arcs, "s", "t")}

    def crossings(self):
        """Pairs of arcs that touch anywhere but at a common end."""
        found = []
        for one, other in combinations(self.curves, 2):
            common = {self.at[vertex] for vertex in {*one} & {*other}}
            if any(
                meet(*p, *q) and not common & {*p} & {*q}
                for p in pairwise(self.curves[one])
                for q in pairwise(self.curves[other])
            ):
                found.append((one, other))
        return found

    def outline(self, route):
        """The points along a route, which may go against the arrows."""
        return [
            point
            for u, v in pairwise(route)
            for point in self.curves.get((u, v)) or self.curves[v, u][::-1]
        ]

    def broken_rule(self):
        cycles = nx.simple_cycles(self.graph)
        if any(area(self.outline([*cycle, cycle[0]])) < 0 for cycle in cycles):
            return "clockwise"
        return "degree" if any(d > 3 for v, d in self.graph.degree if v != "t") else ""

    def surrounds(self, vertex):
        """Whether some cycle of arcs, in any directions, winds around the vertex."""
        for cycle in nx.cycle_basis(nx.Graph(self.graph.subgraph(set(self.at) - {vertex}))):
            points = [point - self.at[vertex] for point in self.outline([*cycle, cycle[0]])]
            if abs(sum(cmath.phase(b / a) for a, b in pairwise(points))) > math.pi:
                return True
        return False

    def is_simple(self, route):
        return len(set(route)) == len(route) and all(arc in self.curves for arc in arcs_of(route))

    def is_dual_tree(self, links, full):
        """Whether the links leave a spanning tree uncrossed, and each enters from the proper side.

        That is the left of an arc that is full, and the right of any other.
        """
        uncrossed = nx.Graph(self.graph)
        for start, end in links:
            crossed = [
                (arc, cross(q - p, end - start) <= 0)
                for arc, curve in self.curves.items()
                for p, q in pairwise(curve)
                if meet(start, end, p, q)
            ]
            if len(crossed) != 1:
                return False
            [(arc, from_the_left)] = crossed
            if from_the_left != (arc in full):
                return False
            uncrossed.remove_edge(*arc)
        return nx.is_tree(uncrossed)

    # The inside case, from its definitions. The graph must have one component, around s.

    def from_right_to_left(self, before, vertex):
        """The other neighbours of a vertex, as one sees them on arriving from `before`."""

        def heading(other):
            return self.outline([vertex, other])[1] - self.at[vertex]

        others = set(nx.all_neighbors(self.graph, vertex)) - {before}
        return sorted(others, key=lambda v: cmath.phase(heading(v) / heading(before)) % math.tau)

    def onward(self, path):
        turns = self.from_right_to_left(*path[-2:])
        return [v for v in turns if v != "t" and (path[-1], v) in self.curves]

    @cached_property
    def floor(self):
        path = ["s", *self.graph["s"]]
        while (vertex := self.onward(path)[0]) not in path:
            path.append(vertex)
        while "t" not in self.graph[path[-1]]:
            path.pop()
        return path

    @cached_property
    def landings(self):
        """The arcs that arrive on the right of F*, with their positions."""
        path = [*self.floor, "t"]
        return {
            (rightmost, path[i]): i
            for i in range(1, len(self.floor))
            if (rightmost := self.from_right_to_left(path[i - 1], path[i])[0]) != path[i + 1]
            and (rightmost, path[i]) in self.curves
        }

    @cached_property
    def ceiling(self):
        def leftmost(path):
            if path[-1] == self.floor[-1]:
                return path
            for vertex in reversed(self.onward(path)):
                free = vertex not in path and (path[-1], vertex) not in self.landings
                if free and (found := leftmost([*path, vertex])):
                    return found
            return None

        return leftmost(self.floor[:2])

    def labels(self, arc):
        """Found by listing the paths that leave F* and stay off it until they land."""
        off_floor = self.graph.subgraph(set(self.graph) - {*self.floor, "t"})

        def joined(one, other):
            ends = one[1], other[0]
            return one == other or (
                all(end in off_floor for end in ends) and nx.has_path(off_floor, *ends)
            )

        leaving = [(u, v) for u, v in self.curves if u in self.floor]
        return {
            "first": min(self.floor.index(start[0]) for start in leaving if joined(start, arc)),
            "last": max(place for end, place in self.landings.items() if joined(arc, end)),
        }
