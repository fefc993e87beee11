"""From the lines and splines that tools draw to an arc's bends."""

import math

from ..errors import InputError
from ..graph import Point
from .values import point, shown

_SAMPLES = (0.25, 0.5, 0.75, 1.0)
_STRAIGHT = 1.0
"""In points. Graphviz rounds, so its straight lines wobble by up to this much."""


def oriented(line: list[Point], start: Point | None, end: Point | None) -> list[Point]:
    """A line that may be stored either way round, running from `start` to `end`."""
    forward, backward = (
        sum(math.dist(at, tip) for at, tip in zip((start, end), tips, strict=True) if at)
        for tips in ((line[0], line[-1]), (line[-1], line[0]))
    )
    return line[::-1] if backward < forward else line


def between(line: list[Point], start: Point | None, end: Point | None) -> list[Point]:
    """Without the first and last points, where they only repeat the arc's ends."""
    if line and start and math.dist(line[0], start) < 1e-3:
        line = line[1:]
    if line and end and math.dist(line[-1], end) < 1e-3:
        line = line[:-1]
    return line


def spline_bends(pos: str, start: Point, end: Point) -> list[Point]:
    """Samples of a Graphviz spline: its arrow tips "s,x,y" and "e,x,y", then cubic Béziers."""
    words = pos.partition(";")[0].split()
    tips = {word[0]: [point(word[2:])] for word in words if word[:2] in ("s,", "e,")}
    controls = [point(word) for word in words if word[:2] not in ("s,", "e,")]
    if len(controls) % 3 != 1:
        raise InputError(f"An edge's pos needs 3n + 1 control points, but is {shown(pos)}.")
    line = [*tips.get("s", ()), controls[0]]
    for at in range(0, len(controls) - 1, 3):
        line += (_bezier(controls[at : at + 4], t) for t in _SAMPLES)
    line = oriented(line + tips.get("e", []), start, end)
    if all(_distance(sample, start, end) <= _STRAIGHT for sample in line):
        return []
    bends = [start]
    for sample, following in zip(line, [*line[1:], end], strict=True):
        if _distance(sample, bends[-1], following) > _STRAIGHT / 50:
            bends.append(sample)
    return bends[1:]


def passes_through(pos: str, bends: list[Point]) -> bool:
    """Whether the pieces of a Graphviz spline join at exactly these points."""
    words = [word for word in pos.partition(";")[0].split() if word[:2] not in ("s,", "e,")]
    return bool(bends) and [point(word) for word in words[3:-1:3]] == bends


def _bezier(controls: list[Point], t: float) -> Point:
    weights = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)
    x, y = (
        math.fsum(w * c[axis] for w, c in zip(weights, controls, strict=True)) for axis in (0, 1)
    )
    return round(x, 3), round(y, 3)


def _distance(at: Point, start: Point, end: Point) -> float:
    """From a point to a segment."""
    offset, span = complex(*at) - complex(*start), complex(*end) - complex(*start)
    along = min(1.0, max(0.0, (offset / span).real)) if span else 0.0
    return abs(offset - along * span)
