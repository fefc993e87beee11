"""The small graphs that the proofs are drawn on, from a notation that is quick to write by hand."""

import cmath
import math
from functools import cache
from itertools import pairwise
from typing import TypedDict

UNIT = 100
PIECES = 8
"""Straight pieces in a curve."""
CORNER = 0.9
"""A corner is rounded from at most this far away."""


class Drawing(TypedDict):
    """A figure as the browser's stage takes it."""

    names: list[str]
    source: int
    sink: int
    positions: list[list[int]]
    room: list[int]
    ends: list[list[int]]
    curves: list[list[int]]
    breaks: str


@cache
def drawing(places: str, routes: str, breaks: str = "") -> Drawing:
    """Each vertex has one letter, s and t are the terminals, and y points up.

    `places` is like "sabt 0 0, x 1.5 1". Several letters stand in a row, one unit apart.
    `routes` is like "sabt axb:-60 ba@2,2;1,2". After ":" come the degrees by which each arc of
    the route turns left, and after "@" the corners of a single arc.
    `breaks` names the ground rule that the graph breaks on purpose: "clockwise" or "degree".
    """
    at: dict[str, complex] = {}
    for place in places.split(","):
        letters, x, y = place.split()
        at |= {name: complex(float(x) + i, float(y)) for i, name in enumerate(letters)}
    names = list(at)

    ends, curves = [], []
    for word in routes.split():
        word, _, corners = word.partition("@")
        route, _, degrees = word.partition(":")
        for tail, head in pairwise(route):
            if corners:
                via = [complex(*map(float, corner.split(","))) for corner in corners.split(";")]
                points = _rounded([at[tail], *via, at[head]])
            else:
                points = _bow(at[tail], at[head], float(degrees or 0))
            ends.append([names.index(tail), names.index(head)])
            curves.append([value for point in points for value in _scaled(point)])
    return {
        "names": names,
        "source": names.index("s"),
        "sink": names.index("t"),
        "positions": [_scaled(point) for point in at.values()],
        "room": [round(UNIT * min(abs(at[u] - at[v]) for u in at if u != v)) for v in at],
        "ends": ends,
        "curves": curves,
        "breaks": breaks,
    }


def _scaled(point: complex) -> list[int]:
    return [round(point.real * UNIT), round(point.imag * UNIT)]


def _bow(start: complex, end: complex, degrees: float) -> list[complex]:
    """A piece of a circle."""
    if not degrees:
        return [start, end]
    half = math.radians(degrees) / 2
    turns = (half * i / (2 * PIECES) for i in range(2 * PIECES + 1))
    return [
        start + (end - start) * cmath.rect(math.sin(turn) / math.sin(half), turn - half)
        for turn in turns
    ]


def _rounded(points: list[complex]) -> list[complex]:
    """A polyline with a quadratic Bézier curve in place of each corner."""
    curve = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        one, other = _towards(corner, before), _towards(corner, after)
        for share in (i / PIECES for i in range(PIECES + 1)):
            curve.append(corner + one * (1 - share) ** 2 + other * share**2)
    return [*curve, points[-1]]


def _towards(corner: complex, neighbour: complex) -> complex:
    distance = abs(neighbour - corner)
    return (neighbour - corner) / distance * min(CORNER, 0.48 * distance)
