"""An exercise as plain data. docs/internals/practice.md tells how it is shown and graded."""

from collections.abc import Iterable
from typing import Literal, NotRequired

from typing_extensions import TypedDict

from ..errors import InputError
from ..scene.geometry import Figure
from ..scene.marks import Kind


class Unsuitable(InputError):
    """The graph has nothing for this exercise to ask about."""


class NamedFigure(Figure):
    names: list[str]
    source: int
    sink: int


class StillMark(TypedDict):
    """A mark of core/scene/marks.py, without a lifetime."""

    kind: Kind
    style: str
    items: list[int]
    text: NotRequired[str]
    urgent: NotRequired[bool]
    legend: NotRequired[str]
    spots: NotRequired[list[tuple[float, float, float]]]


class Explanation(TypedDict):
    text: str
    marks: list[StillMark]


class Option(TypedDict):
    text: str
    """On its button. In a `number` move, it is what the student types."""
    right: bool
    arcs: list[int]
    vertices: list[int]
    """A click on any of these arcs or vertices chooses it."""
    why: Explanation
    """Why it is right, or why it is wrong. Its marks are added to the picture."""


class Move(TypedDict):
    kind: Literal["one", "many", "number"]
    """Choose one right option; mark all the right ones; or type the right one."""
    prompt: str
    marks: list[StillMark]
    """Added to the exercise's own marks while this move is asked."""
    options: list[Option]
    why: str
    """The expected move and its reason, as an answer key would give them."""
    otherwise: NotRequired[Explanation]
    """For a typed number that is none of the options."""


class Exercise(TypedDict):
    task: str
    figure: NamedFigure
    marks: list[StillMark]
    """Shown throughout, also with the model answer."""
    moves: list[Move]
    answer: Explanation


def mark(
    kind: Kind, style: str, items: Iterable[int], legend: str = "", text: str = ""
) -> StillMark:
    made: StillMark = {"kind": kind, "style": style, "items": list(items)}
    if legend:
        made["legend"] = legend
    if text:
        made["text"] = text
        made["urgent"] = True  # A question may depend on any label, so none is left out.
    return made


def option(
    text: str,
    right: bool,
    why: str,
    marks: Iterable[StillMark] = (),
    arcs: Iterable[int] = (),
    vertices: Iterable[int] = (),
) -> Option:
    return {
        "text": text,
        "right": right,
        "arcs": list(arcs),
        "vertices": list(vertices),
        "why": {"text": why, "marks": list(marks)},
    }


def move(
    kind: Literal["one", "many", "number"],
    prompt: str,
    options: list[Option],
    marks: Iterable[StillMark] = (),
    why: str = "",
) -> Move:
    """Without a reason of its own, a move has that of its right option."""
    why = why or next(it["why"]["text"] for it in options if it["right"])
    return {"kind": kind, "prompt": prompt, "marks": list(marks), "options": options, "why": why}
