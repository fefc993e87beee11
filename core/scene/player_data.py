"""All that the player and the exports draw from. It is not part of the public interface."""

from ..trace.steps import TracedResult
from .geometry import Geometry
from .marks import Scene


class PlayerData(TracedResult):
    geometry: Geometry
    scene: Scene
