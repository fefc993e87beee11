"""A graph's verdicts as a small picture, drawn by the stage's own code."""

import json

import quickjs

from ...core.formats import read_graph
from ...core.result import Result
from ...core.run import Progress, solve, with_fixed_drawing
from ...core.scene.figures import geometry
from ...core.scene.geometry import Figure
from ..assets.bundler import join_modules
from . import EXAMPLES

ENTRY = "js/stage/thumbnail.js"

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
    draw = quickjs.Context().eval(f'{join_modules([ENTRY])}MODULES["{ENTRY}"].thumbnail')
    elements: Thumbnail = json.loads(draw(json.dumps([result["input"], figure])).json())
    return elements
