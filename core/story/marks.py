"""Compile a trace into a scene: the one definition of what the picture shows."""

from typing import TYPE_CHECKING, get_args

from ..scene.builder import SceneBuilder
from ..scene.geometry import Geometry
from ..scene.marks import Scene
from ..trace.steps import StepKind
from .marks_closing import Closing
from .marks_components import Components, decide
from .marks_inside import Inside
from .marks_preparation import Preparation
from .marks_slicing import Slicing

if TYPE_CHECKING:
    from ..trace.steps import TracedResult

__all__ = ["Scene", "stage"]


def stage(result: "TracedResult", geometry: Geometry) -> Scene:
    script = SceneBuilder(result, geometry)
    slicing = Slicing(script)
    components = Components(script, slicing)
    parts = Preparation(script), components, slicing, Inside(script, slicing), Closing(script)
    methods = {
        kind: next(getattr(part, kind) for part in parts if hasattr(type(part), kind))
        for kind in get_args(StepKind)
    }
    for step in result["trace"]["steps"]:
        events = result["trace"]["events"][step["start"] : step["end"]]
        script.open_step(sum(event["type"] in ("advance", "retreat") for event in events))
        components.turn_to(step["component"])
        decide(script, events)
        methods[step["kind"]](events)
        script.close_step()
    return script.scene()
