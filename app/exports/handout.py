"""A page to print, with a frame and its narration for each key step."""

from collections import Counter
from itertools import groupby

from ...core.scene.player_data import PlayerData
from ...core.story.tell import KINDS
from ...core.trace.steps import Trace
from ..assets import templates
from .figures import Figures, Size
from .offline import self_contained

STAGE: Size = (600, 360)
"""Small, so that type is still legible at half a page's width."""
MOST_COMPONENTS = 3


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
        components=len(_work(trace)),
        most_components=MOST_COMPONENTS,
        verdicts=Counter(edge["verdict"] for edge in data["input"]["edges"]),
        warnings=data["warnings"],
    )
    return self_contained(page)


def key_steps(trace: Trace) -> list[int]:
    """One step of each kind in each chapter, for the components that take the most steps."""
    followed = {None, *dict(_work(trace).most_common(MOST_COMPONENTS))}
    chosen: dict[tuple[int, str], int] = {}
    for number, step in enumerate(trace["steps"]):
        slot = step["chapter"], step["kind"]
        which = KINDS[step["kind"]].key_step if step["component"] in followed else None
        if which == "last" or (which == "first" and slot not in chosen):
            chosen[slot] = number
    return sorted(chosen.values())


def _work(trace: Trace) -> Counter[int]:
    return Counter(step["component"] for step in trace["steps"] if step["component"] is not None)
