"""What a link keeps. Every later release must open it: see tests/app/fixtures."""

import gzip
import json
from dataclasses import dataclass
from typing import Any, Literal, NotRequired, Self, cast

from typing_extensions import TypedDict

from ...core.notes import Note, from_sentence
from ...core.result import Reduction

FORMAT = 1


class SelectedArc(TypedDict):
    graph: Literal["input", "prepared"]
    index: int


class Place(TypedDict):
    step: str
    """The step's key. Its number only serves if a later release has no step with that key."""
    step_number: int
    move: int | None
    arc: SelectedArc | None


class Presentation(TypedDict, total=False):
    """How the link's page presents the run. What is not set is left out, so ids stay the same."""

    title: str
    note: str
    exercise: str
    """The name of an exercise, which the page sets before it offers the run."""


class Options(Presentation):
    reduction: Reduction
    exact_seconds: float
    place: Place | None


class ReadingFacts(TypedDict):
    """What the first reading and drawing of a graph showed, and a second would not."""

    warnings: list[str]
    codes: NotRequired[list[str]]
    """A code for each warning. Left out when the sentences tell them, so that ids stay the same."""
    computed: bool


def reading_facts_of(notes: list[Note], computed: bool) -> ReadingFacts:
    facts: ReadingFacts = {"warnings": [note.text for note in notes], "computed": computed}
    if any(note.code != from_sentence(note.text).code for note in notes):
        facts["codes"] = [note.code for note in notes]
    return facts


def notes_in(facts: ReadingFacts) -> list[Note]:
    if "codes" not in facts:
        return [from_sentence(text) for text in facts["warnings"]]
    return [Note(*pair) for pair in zip(facts["codes"], facts["warnings"], strict=True)]


class Content(ReadingFacts):
    graph: dict[str, Any]
    """Node-link JSON with terminals, coordinates and embedding."""


@dataclass(frozen=True)
class Link:
    options: Options
    packed: bytes
    """The content as compressed JSON. It may be large, so only workers parse it."""

    @classmethod
    def of(cls, options: Options, content: Content) -> Self:
        return cls(options, gzip.compress(canonical(content).encode(), compresslevel=6, mtime=0))

    def presented(self, presentation: Presentation) -> Self:
        return type(self)({**self.options, **presentation}, self.packed)

    def content(self) -> Content:
        return cast(Content, json.loads(gzip.decompress(self.packed)))


def canonical(value: Options | Content) -> str:
    return json.dumps(value, sort_keys=True, separators=(",", ":"), allow_nan=False)
