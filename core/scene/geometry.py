"""Where everything is drawn, at each stage of preparation.

Units are the picture's own: y grows upwards, longitude is already shrunk, and the given drawing's
longer side measures 1000. A curve is a flat list x0, y0, x1, y1, ... from tail to head, ends
included. No two curves of one stage cross or overlap, unless the graph is not planar.
"""

from typing_extensions import TypedDict

Curve = list[float]


class Figure(TypedDict):
    """One graph, ready to draw."""

    positions: list[tuple[float, float]]
    room: list[float]
    """Each vertex's distance to the nearest vertex, or curve that does not end at it."""
    ends: list[tuple[int, int]]
    """Each arc's tail and head."""
    curves: list[Curve]


class Geometry(TypedDict):
    given: Figure
    """Parallel edges are fanned out, and loops are visible."""
    turned: list[Curve]
    """The prepared arcs that have an origin, before degree reduction, between given vertices."""
    prepared: Figure | None
    """The prepared network, followed by the vertices and arcs of the inside cases' trees."""
