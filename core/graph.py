"""The graph as a user gives it: what every reader returns and every writer takes."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from .notes import Note

Point = tuple[float, float]
"""(x, y), with y growing upwards."""

Capacity = int | float | None
"""None is unbounded. A float stands for the decimal that it prints as: 0.1 is one tenth."""


@dataclass(frozen=True, slots=True)
class Vertex:
    id: str | int
    label: str
    position: Point | None = None


@dataclass(frozen=True, slots=True)
class Edge:
    """One arc. Its ends are indexes into `Graph.vertices`, and `points` are its bends."""

    tail: int
    head: int
    capacity: Capacity = 1
    points: tuple[Point, ...] = ()
    label: str | None = None


class Outer(NamedTuple):
    """The outer face, named by an edge that has it on one side."""

    edge: int
    side: Literal["left", "right"]


@dataclass(frozen=True, slots=True)
class Graph:
    vertices: list[Vertex]
    edges: list[Edge]
    source: int | None = None
    sink: int | None = None
    rotation: list[list[int]] | None = None
    """Each vertex's edges, counterclockwise. A loop stands twice, its tail first."""
    outer: Outer | None = None
    geographic: bool = False
    """Positions are (longitude, latitude), so a picture shrinks x by the latitude's cosine."""
    notes: list[Note] = field(default_factory=list)
    """What was assumed or left out on the way here."""

    @property
    def warnings(self) -> list[str]:
        return [note.text for note in self.notes]
