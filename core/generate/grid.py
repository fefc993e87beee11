"""Small networks that are drawn along the lines of a grid, like a metro map.

A network starts as a counterclockwise rectangle. Random paths are added across it, each between
two points that have only two arcs so far. So it stays planar and strongly connected, no degree
exceeds three, and no two arcs come closer than the grid's lines. Its junctions are the vertices.
"""

import cmath
import math
import random
from collections import defaultdict
from itertools import combinations, pairwise

from ..graph import Edge, Graph, Point, Vertex

LETTERS = "abcdefghjkmnpqruvwxyz"
"""Without the terminals' names, and without the letters that look like digits."""

_UNIT = 100
_RADIUS = 0.4
_DIRECTIONS = (1, 1j, -1, -1j)


class _NoRoom(Exception):
    """The paths drawn so far leave no room for the next one."""


def grid_network(size: int, source_inside: bool, rng: random.Random) -> Graph:
    """A network of 8 to 20 vertices, without parallel arcs. It may have clockwise cycles."""
    while True:
        try:
            return _Grid(size, source_inside, rng).graph()
        except _NoRoom:
            continue


def busy_network(rng: random.Random) -> Graph:
    """A grid of twelve vertices with some diagonals and random directions, so of higher degree."""
    points = [complex(x, y) for x in range(4) for y in (2, 1, 0)]
    pairs = [(a, b) for a, b in combinations(points, 2) if abs(a - b) == 1]
    for corner in rng.sample([complex(x, y) for x in range(3) for y in range(2)], 3):
        pairs.append(rng.choice([(corner, corner + 1 + 1j), (corner + 1, corner + 1j)]))
    arcs = [(-1 + 1j, 1j), (3 + 1j, 4 + 1j), *(rng.sample(pair, 2) for pair in pairs)]
    points = [-1 + 1j, 4 + 1j, *points]
    return _lettered(points, [Edge(points.index(u), points.index(v)) for u, v in arcs])


def flow_network(source_inside: bool, rng: random.Random) -> Graph:
    """Six vertices in two rows between the terminals, or around the source, with capacities."""
    rim = [complex(1.4 * x, y) for x, y in [(0, 0), (1, 0), (2, 0), (2, 2), (1, 2), (0, 2)]]
    points = [1.4 + 1j if source_inside else -1.1 + 1j, 3.9 + 1j, *rim]
    arcs = [(2, 3), (3, 4), (7, 6), (6, 5), (4, 1), (5, 1), rng.sample((4, 5), 2)]
    if source_inside:
        arcs += [rng.sample((2, 7), 2), *((0, end) for end in rng.sample((2, 3, 6, 7), 3))]
    else:
        arcs += [(0, 2), (0, 7), rng.sample((2, 7), 2), rng.sample((3, 6), 2)]
        arcs.append(rng.choice([(2, 6), (7, 3), (3, 5), (6, 4)]))
    return _lettered(points, [Edge(tail, head, rng.randint(2, 9)) for tail, head in arcs])


class _Grid:
    """One candidate. Points are complex numbers with whole parts."""

    def __init__(self, size: int, source_inside: bool, rng: random.Random) -> None:
        self.rng = rng
        self.width, self.height = (4, 3) if size < 12 else (5, 4) if size < 16 else (6, 4)
        self.onward: defaultdict[complex, list[complex]] = defaultdict(list)
        self.degree: defaultdict[complex, int] = defaultdict(int)
        width, height = self.width, self.height
        self.rim = [complex(x, 0) for x in range(width)]
        self.rim += [complex(width, y) for y in range(height)]
        self.rim += [complex(width, height) - point for point in self.rim]
        self._add([*self.rim, self.rim[0]])

        # A second exit adds one vertex, and a second entrance or a path across adds two.
        exits = 2 if size % 2 else rng.choice([1, 3]) if size > 14 else 1
        entrances = 1 if source_inside or size < 12 else rng.randint(1, 2)
        self.sink = self._join_outside(complex(width + 1, rng.randint(0, height)), exits, True)
        if source_inside:
            self.source = complex(rng.randint(2, width - 2), rng.randint(1, height - 1))
            self.degree[self.source] = 3  # Keeps the paths across away from it.
        elif entrances == 1:
            self.source = self._join_outside(complex(-1, rng.randint(0, height)), 1, False)
        else:
            fork = self._join_outside(complex(-1, rng.randint(1, height - 1)), 2, False)
            self.source = fork - 1
            self._add([self.source, fork])
        for _ in range((size - 1 - exits - 2 * entrances) // 2):
            self._add(self._walk([point for point, arcs in self.degree.items() if arcs == 2], 4))
        if source_inside:
            self._add(self._walk([self.source], 1))

    def graph(self) -> Graph:
        terminals = [self.source, self.sink]
        junctions = [p for p, arcs in self.degree.items() if arcs == 3 and p not in terminals]
        points = terminals + sorted(junctions, key=lambda point: (point.real, -point.imag))
        paths = [
            self._follow(start, step, points) for start in points for step in self.onward[start]
        ]
        if len({frozenset((path[0], path[-1])) for path in paths}) < len(paths):
            raise _NoRoom
        place = _without_empty_lines([point for path in paths for point in path])
        edges = [
            Edge(
                points.index(path[0]),
                points.index(path[-1]),
                points=_rounded_corners([place[point] for point in path]),
            )
            for path in paths
        ]
        return _lettered([place[point] for point in points], edges)

    def _follow(self, start: complex, step: complex, vertices: list[complex]) -> list[complex]:
        """The two ends of one arc, with its corners between them."""
        path = [start, step]
        while path[-1] not in vertices:
            path += self.onward[path[-1]]
        triples = zip(path, path[1:], path[2:], strict=False)
        return [start, *(b for a, b, c in triples if b - a != c - b), path[-1]]

    def _add(self, path: list[complex]) -> None:
        for tail, head in pairwise(path):
            self.onward[tail].append(head)
            self.degree[tail] += 1
            self.degree[head] += 1

    def _join_outside(self, end: complex, count: int, leaving: bool) -> complex:
        """Join an outer point to the rectangle: straight across, or around the top or bottom."""
        side, inwards = (self.width, -1) if leaving else (0, 1)
        ways = [[end, complex(side, end.imag)]]
        for row, up in (self.height, 1), (0, -1):
            run = self.rng.randint(2, self.width // 2 + 1)
            way = [complex(end.real, y) for y in range(int(end.imag), row + 2 * up, up)]
            way += [way[-1] + inwards * x for x in range(1, run + 1)]
            ways.append([*way, way[-1] - up * 1j])
        if count == 1 and self.rng.random() < 0.25:
            chosen = [self.rng.choice(ways[1:])]
        else:
            chosen = [ways[0], *self.rng.sample(ways[1:], count - 1)]
        for way in chosen:
            if any(self.degree.get(point) for point in way[1:-1]) or self.degree[way[-1]] != 2:
                raise _NoRoom
            self._add(way[::-1] if leaving else way)
        return end

    def _walk(self, starts: list[complex], longest: int) -> list[complex]:
        """A path with at most one corner, through free points inside the rectangle."""
        for _ in range(60):
            path, direction = [self.rng.choice(starts)], self.rng.choice(_DIRECTIONS)
            corner = self.rng.randint(1, 4)
            for step in range(longest):
                direction *= self.rng.choice((1j, -1j)) if step == corner else 1
                point = path[-1] + direction
                if not (self._inside(path[0]) and self._inside(point)):
                    break
                if point in self.onward[path[-1]] or path[-1] in self.onward[point]:
                    break
                path.append(point)
                if self.degree.get(point) == 2:
                    return path
                if self.degree.get(point):
                    break
        raise _NoRoom

    def _inside(self, point: complex) -> bool:
        return 0 <= point.real <= self.width and 0 <= point.imag <= self.height


def _lettered(points: list[complex], edges: list[Edge]) -> Graph:
    """The first two points are the source and the sink."""
    names = "st" + LETTERS
    vertices = [Vertex(names[i], names[i], _scaled(point)) for i, point in enumerate(points)]
    return Graph(vertices, edges, 0, 1)


def _without_empty_lines(points: list[complex]) -> dict[complex, complex]:
    """Where each point goes when unused grid lines are closed up, and a tall drawing is widened."""
    xs, ys = sorted({point.real for point in points}), sorted({point.imag for point in points})
    stretch = max(1, 1.35 * (len(ys) - 1) / (len(xs) - 1))
    return {
        point: complex(stretch * xs.index(point.real), ys.index(point.imag)) for point in points
    }


def _rounded_corners(path: list[complex]) -> tuple[Point, ...]:
    bends = []
    for before, corner, after in zip(path, path[1:], path[2:], strict=False):
        arriving, leaving = (step / abs(step) for step in (corner - before, after - corner))
        centre, turn = corner + _RADIUS * (leaving - arriving), (leaving / arriving).imag
        spokes = (cmath.rect(_RADIUS, turn * math.pi * part / 12) for part in range(7))
        bends += [_scaled(centre - leaving * spoke) for spoke in spokes]
    return tuple(bends)


def _scaled(point: complex) -> Point:
    return round(_UNIT * point.real, 1), round(_UNIT * point.imag, 1)
