"""Go through the steps of a run, and collect their words, their marks or their pseudocode."""

from collections.abc import Iterator
from types import ModuleType

from ..result import Result
from ..scene.builder import SceneBuilder
from ..scene.geometry import Geometry
from ..scene.marks import Scene
from ..scene.player_data import CodeLine
from ..trace.events import TRACE_VERSION, Event
from ..trace.recorder import Span
from ..trace.steps import Chapter, Step, Trace, TracedResult
from . import (
    clockwise,
    closing,
    components,
    degree,
    given,
    open_strip,
    outside,
    primary_strip,
    slicing,
)
from .step import Run, StoryStep

CHAPTERS = {
    "Prepare": [given, clockwise, degree],
    "Decide": [components],
    "Outside": [outside],
    "Slice": [slicing],
    "Inside": [primary_strip, open_strip],
    "Back to your graph": [closing],
}
"""The modules under each heading of the pseudocode. Its lines follow the order of their classes."""


def _kinds_in(*modules: ModuleType) -> Iterator[type[StoryStep]]:
    for module in modules:
        for it in vars(module).values():
            is_kind = isinstance(it, type) and issubclass(it, StoryStep)
            if is_kind and it.__module__ == module.__name__:
                yield it


KINDS = {cls.kind: cls for modules in CHAPTERS.values() for cls in _kinds_in(*modules)}


def _steps(result: Result, events: list[Event], spans: list[Span]) -> Iterator[StoryStep]:
    run = Run(result, events, spans)
    for number, (kind, component, start, end) in enumerate(spans):
        if kind not in KINDS:
            raise LookupError(f"The kind of step {kind!r} has no class in any of the CHAPTERS.")
        yield KINDS[kind](run, number, component, events[start:end])


def narrate(result: Result, events: list[Event], spans: list[Span]) -> Trace:
    steps: list[Step] = []
    chapters: list[Chapter] = []
    for step, span in zip(_steps(result, events, spans), spans, strict=True):
        step.add_to_contents(chapters)
        steps.append(
            {
                "key": step.key(),
                "kind": step.kind,
                "chapter": len(chapters) - 1,
                "component": step.component,
                "start": span.start,
                "end": span.end,
                "text": step.sentence(),
                "why": step.why,
                "lemma": step.lemma,
            }
        )
    return {"version": TRACE_VERSION, "events": events, "steps": steps, "chapters": chapters}


def build_scene(result: TracedResult, geometry: Geometry) -> Scene:
    scene, trace = SceneBuilder(result, geometry), result["trace"]
    spans = [Span(it["kind"], it["component"], it["start"], it["end"]) for it in trace["steps"]]
    in_focus = None
    for step in _steps(result, trace["events"], spans):
        scene.begin_step(sum(event["type"] in ("advance", "retreat") for event in step.events))
        if step.component is not None and step.component != in_focus:
            in_focus = step.component
            components.focus_on(scene, step.run.components[in_focus])
        for event in step.events:
            if verdict := event.get("verdict"):
                scene.add("verdicts", "line", verdict, event["arcs"], verdict, enter="grow")
                scene.add("tree", "line", verdict, event["tree_arcs"], verdict, enter="grow")
        step.marks(scene)
        scene.end_step()
    return scene.finish()


def pseudocode() -> list[tuple[str, list[CodeLine]]]:
    """Each heading with its lines. It is a list because the offline file sorts JSON's keys."""
    code: dict[str, list[CodeLine]] = {}
    for heading, modules in CHAPTERS.items():
        lines = code[heading] = []
        for cls in _kinds_in(*modules):
            if not lines or lines[-1]["text"] != cls.code:
                lines.append({"text": cls.code, "kinds": [], "leads_to": ()})
            lines[-1]["kinds"].append(cls.kind)
            if cls.next_code:
                lines.append({"text": cls.next_code[0], "kinds": [], "leads_to": cls.next_code[1]})
    return list(code.items())
