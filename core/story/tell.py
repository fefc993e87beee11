"""Go through the steps of a run, and collect their words, their marks or their pseudocode."""

from collections.abc import Iterator
from itertools import takewhile
from types import ModuleType

from ..proofs import proof_path
from ..result import Result
from ..scene.builder import SceneBuilder
from ..scene.geometry import Geometry
from ..scene.marks import Scene
from ..scene.player_data import CodeLine, LaterSteps, StepOutline
from ..trace.events import TRACE_VERSION, Event
from ..trace.recorder import Span
from ..trace.steps import Chapter, Step, Trace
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
_MOVES = {"advance", "retreat", "pivot"}
_ON_THE_GIVEN_GRAPH = ("given", "set_aside", "outer_face", "potential")


class Story:
    """The steps of a run. Their words and marks are made only when asked for."""

    def __init__(self, result: Result, events: list[Event], spans: list[Span]) -> None:
        self._run, self._events, self._spans = Run(result, events, spans), events, spans
        self.steps: list[StoryStep] = []
        self._chapters: list[Chapter] = []
        self._chapter_of: list[int] = []
        for number, (kind, component, start, end) in enumerate(spans):
            if kind not in KINDS:
                raise LookupError(f"The kind of step {kind!r} has no class in any of the CHAPTERS.")
            self.steps.append(KINDS[kind](self._run, number, component, events[start:end]))
            self.steps[-1].add_to_contents(self._chapters)
            self._chapter_of.append(len(self._chapters) - 1)
        self._keys = key_steps(self.steps)
        # A reader meets either the steps that are not idle, or only the key steps.
        busy = [step for step in self.steps if not step.idle()]
        for met in busy, [self.steps[number] for number in sorted(self._keys)]:
            for step in {step.kind: step for step in reversed(met)}.values():
                step.introduces = True

    def trace(self) -> Trace:
        return self._trace([self._describe(step) for step in self.steps], self._events)

    def show(self, geometry: Geometry) -> tuple[Trace, Scene]:
        steps, scene = self._show(self.steps, geometry)
        return self._trace(steps, self._events), scene

    def show_opening(self, geometry: Geometry) -> tuple[Trace, Scene, LaterSteps]:
        """The first steps, which need nothing of the prepared network, and the others' outline."""
        first = list(takewhile(lambda step: step.kind in _ON_THE_GIVEN_GRAPH, self.steps))
        steps, scene = self._show(first, geometry)
        places: dict[tuple[object, ...], int] = {}
        later: LaterSteps = {"outlines": [], "order": []}
        for outline in map(self._outline, self.steps[len(first) :]):
            place = places.setdefault(tuple(outline.values()), len(places))
            if place == len(later["outlines"]):
                later["outlines"].append(outline)
            later["order"].append(place)
        return self._trace(steps, []), scene, later

    def _trace(self, steps: list[Step], events: list[Event]) -> Trace:
        chapters = self._chapters
        return {"version": TRACE_VERSION, "events": events, "steps": steps, "chapters": chapters}

    def _outline(self, step: StoryStep) -> StepOutline:
        chapter, is_key = self._chapter_of[step.number], step.number in self._keys
        return {"kind": step.kind, "chapter": chapter, "idle": step.idle(), "key_step": is_key}

    def _describe(self, step: StoryStep) -> Step:
        span = self._spans[step.number]
        return {
            "key": step.key(),
            "kind": step.kind,
            "chapter": self._chapter_of[step.number],
            "component": step.component,
            "start": span.start,
            "end": span.end,
            "text": step.sentence(),
            "why": step.reason(),
            "lemma": step.lemma,
            "proof": proof_path(step.lemma) if step.lemma else None,
            "idle": step.idle(),
            "key_step": step.number in self._keys,
        }

    def _show(self, steps: list[StoryStep], geometry: Geometry) -> tuple[list[Step], Scene]:
        """Each step's words and marks. The vertices that a sentence names are marked too."""
        scene = SceneBuilder(self._run.result, self._events, geometry)
        in_focus, moves, names = None, MoveTeller(self._run), self._run.names
        described = []
        for step in steps:
            scene.begin_step(sum([event["type"] in _MOVES for event in step.events]))
            if step.component is not None and step.component != in_focus:
                in_focus = step.component
                components.focus_on(scene, self._run.components[in_focus])
            for event in step.events:
                if verdict := event.get("verdict"):
                    scene.add("verdicts", "line", verdict, event["arcs"], verdict, enter="grow")
                    scene.add("tree", "line", verdict, event["tree_arcs"], verdict, enter="grow")
            step.marks(scene)
            for text, reason in moves.tell(step):
                scene.tell_move(text, reason, names.take_noted())
            described.append(self._describe(step))
            scene.name_vertices(names.take_noted())
            scene.end_step()
        return described, scene.finish(REASONS)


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
