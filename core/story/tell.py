"""Go through the steps of a run, and collect their words, their marks or their pseudocode."""

from collections.abc import Iterator
from types import ModuleType

from ..proofs import proof_path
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
    max_flow,
    open_strip,
    outside,
    primary_strip,
    slicing,
)
from .moves import REASONS, MoveTeller
from .pace import key_steps
from .step import Run, StoryStep

CHAPTERS = {
    "Prepare the graph": [given, clockwise, degree],
    "Decide each arc": [components],
    "Outside: a component beside the source": [outside],
    "Slice: find the detours of a floor": [slicing],
    "Inside: a component around the source": [primary_strip, open_strip],
    "Back to your graph": [closing],
    "Find the maximum flow (Borradaile and Klein)": [max_flow],
}
"""The modules under each heading of the pseudocode. Its lines follow the order of their classes."""


def _kinds_in(*modules: ModuleType) -> Iterator[type[StoryStep]]:
    for module in modules:
        for it in vars(module).values():
            is_kind = isinstance(it, type) and issubclass(it, StoryStep)
            if is_kind and it.__module__ == module.__name__:
                yield it


KINDS = {cls.kind: cls for modules in CHAPTERS.values() for cls in _kinds_in(*modules)}


def _steps(
    result: Result, events: list[Event], spans: list[Span]
) -> tuple[list[StoryStep], set[int]]:
    """The steps, and the numbers of the key steps."""
    run, steps = Run(result, events, spans), []
    for number, (kind, component, start, end) in enumerate(spans):
        if kind not in KINDS:
            raise LookupError(f"The kind of step {kind!r} has no class in any of the CHAPTERS.")
        steps.append(KINDS[kind](run, number, component, events[start:end]))
    keys = key_steps(steps)
    # A reader meets either the steps that are not idle, or only the key steps.
    for met in [step for step in steps if not step.idle()], [steps[n] for n in sorted(keys)]:
        for step in {step.kind: step for step in reversed(met)}.values():
            step.introduces = True
    return steps, keys


def narrate(result: Result, events: list[Event], spans: list[Span]) -> Trace:
    steps: list[Step] = []
    chapters: list[Chapter] = []
    story, keys = _steps(result, events, spans)
    for step, span in zip(story, spans, strict=True):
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
                "why": step.reason(),
                "lemma": step.lemma,
                "proof": proof_path(step.lemma) if step.lemma else None,
                "idle": step.idle(),
                "key_step": step.number in keys,
            }
        )
    return {"version": TRACE_VERSION, "events": events, "steps": steps, "chapters": chapters}


def build_scene(result: TracedResult, geometry: Geometry) -> Scene:
    scene, trace = SceneBuilder(result, geometry), result["trace"]
    spans = [Span(it["kind"], it["component"], it["start"], it["end"]) for it in trace["steps"]]
    story, _ = _steps(result, trace["events"], spans)
    in_focus, moves = None, MoveTeller(story[0].run)
    for step in story:
        scene.begin_step(sum(e["type"] in ("advance", "retreat", "pivot") for e in step.events))
        if step.component is not None and step.component != in_focus:
            in_focus = step.component
            components.focus_on(scene, step.run.components[in_focus])
        for event in step.events:
            if verdict := event.get("verdict"):
                scene.add("verdicts", "line", verdict, event["arcs"], verdict, enter="grow")
                scene.add("tree", "line", verdict, event["tree_arcs"], verdict, enter="grow")
        step.marks(scene)
        _mark_names(scene, step, moves)
        scene.end_step()
    return scene.finish(REASONS)


def _mark_names(scene: SceneBuilder, step: StoryStep, moves: MoveTeller) -> None:
    """Tell the step and its moves, and mark the vertices that each sentence names."""
    for text, reason in moves.tell(step):
        scene.tell_move(text, reason, step.names.take_noted())
    step.sentence()
    step.reason()
    scene.name_vertices(step.names.take_noted())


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
