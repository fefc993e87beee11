"""What a link keeps. Every later release must open it: see tests/app/fixtures."""

import gzip
import json
from dataclasses import dataclass
from typing import Any, Literal, Self, cast

from typing_extensions import TypedDict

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


class Options(TypedDict):
    reduction: Reduction
    exact_seconds: float
    place: Place | None


class Remarks(TypedDict):
    """What the first reading and drawing of a graph showed, and a second would not."""

    warnings: list[str]
    computed: bool


class Content(Remarks):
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

    def content(self) -> Content:
        return cast(Content, json.loads(gzip.decompress(self.packed)))


def canonical(value: Options | Content) -> str:
    return json.dumps(value, sort_keys=True, separators=(",", ":"), allow_nan=False)
