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
