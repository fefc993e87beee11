"""A graph's verdicts as a small picture, drawn by the stage's own code."""

import json

import numpy as np

from ...core.errors import InputError
from ...core.formats import read_graph
from ...core.result import Result
from ...core.run import Progress, solve, with_fixed_drawing
from ...core.scene.figures import geometry
from ...core.scene.geometry import Figure
from ..assets.bundler import join_modules
from ..assets.engine import quickjs
from . import EXAMPLES

ENTRY = "js/stage/thumbnail.js"
SIZE, MARGIN = np.array([320, 180]), 16

Thumbnail = list[dict[str, str | float]]
"""The attributes of each SVG element, which templates/lessons/parts.html writes out."""


def all_thumbnails(report: Progress) -> dict[str, Thumbnail]:
    """A job for a worker."""
    return {name: thumbnail(name) for name in EXAMPLES}


def thumbnail(name: str) -> Thumbnail:
    graph = read_graph(EXAMPLES[name].path.read_bytes())
    return thumbnail_of(solve(graph), geometry(with_fixed_drawing(graph), None, [])["given"])


def thumbnail_of(result: Result, figure: Figure) -> Thumbnail:
    """The figure keeps parallel arcs apart and shows loops, which bare coordinates may not."""
    try:
        engine = quickjs().Context()
    except InputError:
        return _plain_lines(result, figure)
    draw = engine.eval(f'{join_modules([ENTRY])}MODULES["{ENTRY}"].thumbnail')
    elements: Thumbnail = json.loads(draw(json.dumps([result["input"], figure])).json())
    return elements


def _plain_lines(result: Result, figure: Figure) -> Thumbnail:
    """The arcs alone, so that the pages have pictures where the engine is not installed."""
    curves = [np.reshape(curve, (-1, 2)) * (1, -1) for curve in figure["curves"]]
    if not curves:
        return []
    low, high = np.vstack(curves).min(axis=0), np.vstack(curves).max(axis=0)
    scale = ((high - low) / (SIZE - 2 * MARGIN)).max() or 1
    placed = ((curve - (low + high) / 2) / scale + SIZE / 2 for curve in curves)
    return [
        {
            "d": "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points),
            "fill": "none",
            "stroke": f"var(--{edge['verdict']})",
            "stroke-width": 2,
            "stroke-dasharray": "none" if edge["verdict"] == "useful" else "4 4",
        }
        for edge, points in zip(result["input"]["edges"], placed, strict=True)
    ]
