"""All that the player and the exports draw from. It is not part of the public interface."""

from typing_extensions import TypedDict

from ..trace.steps import StepKind, TracedResult
from .geometry import Geometry
from .marks import Scene


class CodeLine(TypedDict):
    text: str
    """Indented by two spaces a level."""
    kinds: list[StepKind]
    """The kinds of step at which the line is marked."""
    leads_to: tuple[StepKind, ...]


class PlayerData(TracedResult):
    geometry: Geometry
    scene: Scene
    pseudocode: list[tuple[str, list[CodeLine]]]


class StepOutline(TypedDict):
    """What the timeline and the controls need to know of a step."""

    kind: StepKind
    chapter: int
    idle: bool
    key_step: bool


class LaterSteps(TypedDict):
    outlines: list[StepOutline]
    """Each only once, since thousands of steps are alike."""
    order: list[int]
    """For each step, an index into `outlines`."""


class Opening(PlayerData):
    """The first steps of a run, which show only the graph as given.

    It has all the chapters, but no events and no prepared network.
    """

    later_steps: LaterSteps
