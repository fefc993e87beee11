"""A page to print, with a frame and its narration for each key step."""

from collections import Counter
from itertools import groupby

from ...core.scene.player_data import PlayerData
from ...core.trace.steps import Trace
from ..assets import templates
from .figures import Figures, Size
from .offline import self_contained

STAGE: Size = (600, 360)
"""Small, so that type is still legible at half a page's width."""


def handout(data: PlayerData, title: str) -> str:
    trace, figures = data["trace"], Figures(data)
    steps, numbers = trace["steps"], key_steps(trace)
    chapters = [
        (
            trace["chapters"][chapter]["title"],
            [(number, steps[number], figures.draw("svg", number, STAGE)) for number in members],
        )
        for chapter, members in groupby(numbers, lambda number: steps[number]["chapter"])
    ]
    page = templates.get_template("handout.html").render(
        title=title,
        chapters=chapters,
        shown=len(numbers),
        total=len(steps),
        components=len({step["component"] for step in steps} - {None}),
        followed=len({steps[number]["component"] for number in numbers} - {None}),
        verdicts=Counter(edge["verdict"] for edge in data["input"]["edges"]),
        warnings=data["warnings"],
    )
    return self_contained(page)


def key_steps(trace: Trace) -> list[int]:
    return [number for number, step in enumerate(trace["steps"]) if step["key_step"]]
