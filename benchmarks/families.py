"""Plane networks of any size, each built to break linear time in its own way."""

import math
import random
from array import array
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from arcsieve.core.capacity import Units
from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.plane.darts import Plane, ints
from arcsieve.core.sieve.observer import SILENT, Observer
from arcsieve.core.sieve.prepare import Prepared, prepare_plane


class Sketch:
    """A straight-line drawing in flat arrays. Its last arc enters the sink from the outer face."""

    def __init__(self) -> None:
        self.xy, self.ends = array("d"), array("i")
        self.source = self.sink = 0

    def vertex(self, x: float, y: float) -> int:
        self.xy.extend((x, y))
        return len(self.xy) // 2 - 1

    def polar(self, radius: float, turns: float) -> int:
        return self.vertex(radius * math.cos(math.tau * turns), radius * math.sin(math.tau * turns))

    def path(self, *vertices: int) -> None:
        for arc in pairwise(vertices):
            self.ends.extend(arc)

    def finish(self, source: int, first: int, last: int, sink: int) -> "Sketch":
        self.path(source, first)
        self.path(last, sink)
        self.source, self.sink = source, sink
        return self

    def frame(self, floor: list[int], width: int, height: int) -> "Sketch":
        """Close a floor from (0, 0) to (width, 0) into one outside case."""
        entrance, last = self.vertex(-1, 0), self.vertex(width + 1, 0)
        corners = self.vertex(width + 1, height + 1), self.vertex(-1, height + 1)
        self.path(entrance, *floor, last, *corners, entrance)
        return self.finish(self.vertex(-2, 0), entrance, last, self.vertex(width + 2, 0))

    @property
    def arcs(self) -> int:
        return len(self.ends) // 2

    def plane(self) -> Plane:
        xy, vertex = np.array(self.xy).reshape(-1, 2), ints(self.ends)
        dx, dy = (xy[vertex[np.arange(len(vertex)) ^ 1]] - xy[vertex]).T
        return Plane(len(xy), vertex, ints(np.lexsort((np.arctan2(dy, dx), vertex))))

    def prepare(self, plane: Plane, observer: Observer = SILENT) -> Prepared:
        outer, units = 2 * self.arcs - 1, Units.of([1] * self.arcs)
        return prepare_plane(plane, self.source, self.sink, outer, units, "lean", observer)

    def graph(self) -> Graph:
        points = zip(self.xy[0::2], self.xy[1::2], strict=True)
        vertices = [Vertex(number, str(number), point) for number, point in enumerate(points)]
        edges = list(map(Edge, self.ends[0::2], self.ends[1::2]))
        return Graph(vertices, edges, self.source, self.sink)


def outside_case(arcs: int) -> Sketch:
    """One huge outside case: a brick wall whose joints point up or down at random."""
    sketch, rng, side = Sketch(), random.Random(1), round(math.sqrt(arcs / 1.5))
    rows = [[sketch.vertex(x, y) for x in range(side)] for y in range(side)]
    for y, (below, above) in enumerate(pairwise(rows)):
        sketch.path(below[0], *above, below[-1])
        for x in range(1 + y % 2, side - 1, 2):
            sketch.path(*rng.sample([below[x], above[x]], 2))
    return sketch.frame(rows[0], side - 1, side)


def nested_strips(arcs: int) -> Sketch:
    """Arches within arches, so that each slice is made inside the one before."""
    sketch, depth = Sketch(), arcs // 4
    floor = [sketch.vertex(x, 0) for x in range(2 * depth)]
    for x in range(depth):
        sketch.path(floor[x], sketch.vertex(depth - 0.5, depth - x), floor[-1 - x])
    return sketch.frame(floor, 2 * depth - 1, depth)


def up_cross_paths(arcs: int) -> Sketch:
    """A ladder: every rung is an up-cross path, and each passes on a long ceiling."""
    sketch, length = Sketch(), arcs // 3
    floor, ceiling = ([sketch.vertex(x, y) for x in range(length)] for y in (0, 1))
    sketch.path(floor[0], *ceiling, floor[-1])
    for x in range(1, length - 1):
        sketch.path(floor[x], ceiling[x])
    return sketch.frame(floor, length - 1, 1)


def spiral(arcs: int) -> Sketch:
    """One inside case: a long spiral with a hump and a flipped path every six vertices."""
    sketch, length = Sketch(), arcs // 9 * 6 + 5
    around = round(math.sqrt(length) / 3) * 6 + 3

    def at(index: int, inset: float = 0) -> int:
        return sketch.polar(around / 6 + index / around - inset, index / around)

    floor = [at(index) for index in range(length)]
    sketch.path(*floor)
    for index in range(0, length, 6):
        sketch.path(floor[index], at(index + 1, 0.5), floor[index + 2])
        if index + 4 >= around:
            sketch.path(floor[index + 4], floor[index + 4 - around])
    return sketch.finish(at(-1), floor[0], floor[-2], at(length - 2, -1))


def nested_inside_cases(arcs: int) -> Sketch:
    """Hexagons around the source, each with two entrances and two exits."""
    sketch, depth = Sketch(), arcs // 8
    rings = [[sketch.polar(2 + level, k / 6) for k in range(6)] for level in range(depth)]
    for level, ring in enumerate(rings):
        sketch.path(*ring, ring[0])
        for k in (level % 2, level % 2 + 2) if level else ():
            sketch.path(rings[level - 1][k], ring[k])
    return sketch.finish(
        sketch.vertex(0, 0), rings[0][0], rings[-1][4], sketch.polar(depth + 2, 4 / 6)
    )


def small_components(arcs: int) -> Sketch:
    """A chain of triangles, each a component of its own."""
    sketch, length = Sketch(), arcs // 2 // 2 * 2
    floor = [sketch.vertex(x, 0) for x in range(length)]
    sketch.path(*floor)
    for x in range(0, length, 2):
        sketch.path(floor[x + 1], sketch.vertex(x + 0.5, 1), floor[x])
    return sketch.finish(sketch.vertex(-1, 0), floor[0], floor[-1], sketch.vertex(length, 0))


def huge_degree(arcs: int) -> Sketch:
    """A fan whose spokes point in and out by turns, so that its hub becomes one huge ring."""
    sketch, length = Sketch(), arcs // 2
    floor, hub = [sketch.vertex(x, 0) for x in range(length)], sketch.vertex(length / 2, length / 2)
    sketch.path(*floor)
    for x, vertex in enumerate(floor):
        sketch.path(*((hub, vertex) if x % 2 else (vertex, hub)))
    return sketch.finish(sketch.vertex(-1, 0), floor[0], floor[-1], sketch.vertex(length, 0))


def one_way_streets(arcs: int) -> Sketch:
    """A grid of alternating one-way streets, with clockwise cycles all over."""
    sketch, side = Sketch(), round(math.sqrt(arcs / 2))
    rows = [[sketch.vertex(x, y) for x in range(side)] for y in range(side)]
    for k, (row, column) in enumerate(zip(rows, zip(*rows, strict=True), strict=True)):
        sketch.path(*(row[::-1] if k % 2 else row))
        sketch.path(*(column[::-1] if k % 2 else column))
    source = sketch.vertex(side // 2 + 0.5, side // 2 + 0.5)
    return sketch.finish(source, rows[side // 2][side // 2], rows[0][-1], sketch.vertex(side, 0))


FAMILIES: dict[str, Callable[[int], Sketch]] = {
    family.__name__.replace("_", " "): family
    for family in (
        outside_case,
        nested_strips,
        up_cross_paths,
        spiral,
        nested_inside_cases,
        small_components,
        huge_degree,
        one_way_streets,
    )
}
