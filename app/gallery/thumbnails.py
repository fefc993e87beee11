"""An example's verdicts as a small picture, which templates/lessons/parts.html draws."""

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...core.formats import read_graph
from ...core.reasons import Verdict
from ...core.result import Result
from ...core.run import Progress, pin, solve
from ...core.scene.figures import geometry
from ...core.scene.geometry import Figure
from . import EXAMPLES

WIDTH, HEIGHT, MARGIN = 320, 180, 16


class Stroke(NamedTuple):
    verdict: Verdict
    points: str
    arrow: str
    """The transform that puts an arrowhead on its middle."""


class Dot(NamedTuple):
    x: float
    y: float
    terminal: str | None


class Thumbnail(NamedTuple):
    box: str
    strokes: list[Stroke]
    dots: list[Dot]


def all_thumbnails(report: Progress) -> dict[str, Thumbnail]:
    """A job for a worker."""
    return {name: thumbnail(name) for name in EXAMPLES}


def thumbnail(name: str) -> Thumbnail:
    graph = read_graph(EXAMPLES[name].path.read_bytes())
    return thumbnail_of(solve(graph), geometry(pin(graph), None, [])["given"])


def thumbnail_of(result: Result, figure: Figure) -> Thumbnail:
    """The figure keeps parallel arcs apart and shows loops, which bare coordinates may not."""
    graph = result["input"]
    at = {
        node["id"]: complex(x, -y)
        for node, (x, y) in zip(graph["nodes"], figure["positions"], strict=True)
    }
    curves = [
        [complex(x, -y) for x, y in zip(curve[0::2], curve[1::2], strict=True)]
        for curve in figure["curves"]
    ]
    points = [*at.values(), *(z for curve in curves for z in curve)]
    xs, ys = [z.real for z in points], [z.imag for z in points]
    middle = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
    spans = (max(xs) - min(xs)) / (WIDTH - 2 * MARGIN), (max(ys) - min(ys)) / (HEIGHT - 2 * MARGIN)
    scale = 1 / (max(spans) or 1)
    terminals = {graph["graph"]["source"]: "s", graph["graph"]["sink"]: "t"}
    places = {vertex: (z - middle) * scale for vertex, z in at.items()}
    return Thumbnail(
        f"{-WIDTH / 2} {-HEIGHT / 2} {WIDTH} {HEIGHT}",
        [
            _stroke(edge["verdict"], [(z - middle) * scale for z in curve])
            for edge, curve in zip(graph["edges"], curves, strict=True)
            if len(set(curve)) > 1
        ],
        [Dot(round(z.real, 1), round(z.imag, 1), terminals.get(v)) for v, z in places.items()],
    )


def _stroke(verdict: Verdict, curve: list[complex]) -> Stroke:
    lengths = list(accumulate(abs(b - a) for a, b in pairwise(curve)))
    half = lengths[-1] / 2
    piece = next(i for i, far in enumerate(lengths) if far >= half)
    along = curve[piece + 1] - curve[piece]
    spot = curve[piece + 1] - along / abs(along) * (lengths[piece] - half)
    angle = math.degrees(math.atan2(along.imag, along.real))
    return Stroke(
        verdict,
        " ".join(f"{z.real:.1f},{z.imag:.1f}" for z in curve),
        f"translate({spot.real:.1f} {spot.imag:.1f}) rotate({angle:.0f})",
    )
