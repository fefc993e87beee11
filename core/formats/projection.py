"""Longitude and latitude as Graphviz's points, of which there are 72 to an inch."""

import math
from statistics import median
from typing import NamedTuple, Self

from ..graph import Graph, Point
from .values import NUMBER

_USUAL_ARC = 144
_LARGEST_PAGE = 14_400
"""200 inches, the most that a PDF allows."""


class Projection(NamedTuple):
    west: float
    south: float
    x_scale: float
    y_scale: float

    @classmethod
    def fitting(cls, graph: Graph) -> Self | None:
        """Large enough that an arc of the usual length shows between its ends, if a page allows."""
        places = [vertex.position for vertex in graph.vertices]
        if not graph.geographic or not any(places):
            return None
        xs, ys = zip(*filter(None, places), strict=True)
        shrink = max(math.cos(math.radians((min(ys) + max(ys)) / 2)), 0.01)
        ends = ((places[edge.tail], places[edge.head]) for edge in graph.edges)
        lengths = [math.hypot((a[0] - b[0]) * shrink, a[1] - b[1]) for a, b in ends if a and b]
        extent = max((max(xs) - min(xs)) * shrink, max(ys) - min(ys), 1e-9)
        usual = median([length for length in lengths if length] or [extent])
        scale = min(_USUAL_ARC / usual, _LARGEST_PAGE / extent)
        return cls(min(xs), min(ys), scale * shrink, scale)

    @classmethod
    def parse(cls, text: str) -> Self | None:
        words = text.split()
        is_sound = len(words) == 4 and all(map(NUMBER.fullmatch, words))
        return cls(*map(float, words)) if is_sound else None

    def __str__(self) -> str:
        return " ".join(map(str, self))

    def place(self, at: Point) -> Point:
        x, y = (at[0] - self.west) * self.x_scale, (at[1] - self.south) * self.y_scale
        return round(x, 3), round(y, 3)
