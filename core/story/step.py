"""What each kind of step must provide, and what it can read."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Literal

from ..result import PreparedEdge, Result
from ..scene.builder import SceneBuilder
from ..scene.marks import GraphName
from ..trace.events import Event
from ..trace.recorder import Span
from ..trace.steps import Chapter, ChapterKind, StepKind
from .wording import LONGEST_LIST, Names, agree

# A step's kind fixes the types of its events, which a type checker cannot follow.
Events = list[Any]


class Run:
    """A result, with its events indexed so that a step can look at other steps."""

    def __init__(self, result: Result, events: list[Event], spans: Iterable[Span]) -> None:
        self.result, self.names = result, Names(result, events)
        self.components = {e["component"]: e for e in events if e["type"] == "component"}
        self.events: defaultdict[tuple[StepKind, int | None], Events] = defaultdict(list)
        for kind, component, start, end in spans:
            self.events[kind, component] += events[start:end]
        self.on_topmost_ceilings = {a for e in events if e["type"] == "ceiling" for a in e["arcs"]}
        """The arcs of each U*, on whose left no strip has any area."""
        self._ports = {
            it["arc"]: it["port"] for e in events if e["type"] == "tree" for it in e["arcs"]
        }

    def happened(self, *kinds: StepKind) -> bool:
        """Whether a step of one of these kinds, outside the components, has any event."""
        return any(self.events[kind, None] for kind in kinds)

    @cached_property
    def unchanged(self) -> bool:
        """The prepared network is the graph as given, arc for arc."""
        return not self.happened("set_aside", "reversal", "new_source", "paths", "rings")

    @cached_property
    def verdicts_carry_over(self) -> bool:
        """Preparation did nothing that can change a verdict."""
        dropped = any(event["type"] == "dropped" for event in self.events["set_aside", None])
        return not (dropped or self.happened("reversal", "rings"))

    def turns_right(self, arc: int, other: int) -> bool:
        """Of the two arcs that leave a fork, whether `arc` is the one on the right."""
        if arc in self._ports:
            return arc < other  # A tree lists each fork's right arc first.
        assert self.result["prepared"]
        around = self.result["prepared"]["nodes"][self.names.ends[arc][0]]["rotation"]
        return around[around.index(other) - 1] == arc


@dataclass
class StoryStep:
    """One step of a run. Each kind of step is a subclass: `class Q2(StoryStep, kind="q2")`."""

    kind: ClassVar[StepKind]
    code: ClassVar[str]
    """Its line of pseudocode, indented by two spaces a level. Neighbours may share a line."""
    why: ClassVar[str]
    """Why it is right. Override `reason` where that depends on what happened."""
    lemma: ClassVar[str | None]
    """Where the paper proves it."""
    next_code: ClassVar[tuple[str, tuple[StepKind, ...]] | None] = None
    """A following line that has no step of its own, and the kinds that it leads to."""
    chapter: ClassVar[tuple[ChapterKind, str] | None] = None
    """The kind and title of the chapter that it begins, unless that has begun already."""
    key_step: ClassVar[Literal["first", "last"] | None] = "first"
    """Which step of this kind can be a key step: the first as an example, the last for the outcome,
    or none because the story is clear without it."""

    run: Run
    number: int
    component: int | None
    events: Events
    introduces: bool = False
    """It is the first step of its kind that a reader meets, so it explains its terms."""

    def __init_subclass__(cls, kind: StepKind) -> None:
        cls.kind = kind
        # A kind may inherit its marks, but inherited words would describe another step.
        missing = [part for part in ("code", "why", "lemma", "sentence") if part not in vars(cls)]
        missing += ["marks"] if cls.marks is StoryStep.marks else []
        if missing:
            raise TypeError(f"The kind of step {kind!r} has no {' and no '.join(missing)}.")

    def __post_init__(self) -> None:
        self.result, self.names = self.run.result, self.run.names

    def sentence(self) -> str:
        """What happens, in the names of this graph."""
        raise NotImplementedError

    def reason(self) -> str:
        return self.why

    def idle(self) -> bool:
        """Whether nothing happens in it, so that the player passes over it."""
        return False

    def about(
        self,
        arcs: Sequence[int],
        template: str,
        graph: GraphName = "prepared",
        room: int = LONGEST_LIST,
        **fields: object,
    ) -> str:
        """A sentence in which `{arcs}` names these arcs, and each "[is|are]" agrees with them."""
        return agree(len(arcs), template, arcs=self.names.arcs(arcs, graph, room), **fields)

    def marks(self, scene: SceneBuilder) -> None:
        """Draw what happens. The lines for the step's verdicts are drawn already."""
        raise NotImplementedError

    def key(self) -> str:
        """The name that links store. A kind that recurs within a component overrides this."""
        return self.kind if self.component is None else f"{self.kind}:c{self.component}"

    def add_to_contents(self, chapters: list[Chapter]) -> None:
        if self.chapter and not (chapters and chapters[-1]["kind"] == self.chapter[0]):
            chapters.append(self.new_chapter(*self.chapter))

    def new_chapter(self, kind: ChapterKind, title: str) -> Chapter:
        title = title if self.component is None else f"Component C{self.component + 1}: {title}"
        return {"kind": kind, "title": title, "start": self.number, "component": self.component}

    def events_of(self, kind: StepKind) -> Events:
        """The events of all steps of a kind that have the same component as this one, or none."""
        return self.run.events[kind, self.component]

    @property
    def arcs(self) -> list[int]:
        """The arcs that the step's events list, with those of a tree."""
        return [arc for e in self.events for arc in e.get("arcs", []) + e.get("tree_arcs", [])]

    @property
    def floor(self) -> list[int]:
        """The component's lowest floor: Q1 in the outside case, and F* in the inside case."""
        arcs: list[int] = (self.events_of("q1") or self.events_of("floor"))[-2]["arcs"]
        return arcs

    def floor_vertex(self, position: int) -> int:
        """The vertex at a position after the start of the lowest floor."""
        return self.names.ends[self.floor[position - 1]][1]

    @property
    def prepared_arcs(self) -> list[PreparedEdge]:
        return self.result["prepared"]["edges"] if self.result["prepared"] else []
