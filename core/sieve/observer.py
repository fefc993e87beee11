"""What the algorithm reports as it works. This observer is silent; a recorder listens."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from ..plane.darts import Ints
from ..reasons import Reason

Search = Literal["floor", "ceiling", "slice"]
"""What a search looks for: F* (right-first), U* (left-first) or a slicing path (right-first)."""
Case = Literal["outside", "inside"]
Link = Literal["forward", "up_cross"]
LabelName = Literal["first", "last"]


class Observer:
    """One method for each thing that the algorithm does.

    Whatever costs work to list comes as a lazy iterator, so that silence is nearly free.
    """

    def set_aside(self, groups: Iterator[tuple[Reason, Ints]], dropped: Ints) -> None: ...

    def outer_face(self, boundary: Iterator[int], moved: bool) -> None: ...

    def potentials(self, distance: str, boundaries: Iterator[list[int]]) -> None: ...

    def reversals(self, turned: Iterator[tuple[int, str, int | None, int]]) -> None:
        """Each is (edge, circulation, kept arc, reverse arc)."""

    def new_source(self, vertex: int, arc: int) -> None: ...

    def rings(self, rings: Iterator[tuple[int, bool, list[int], list[int]]]) -> None:
        """Each is (home, closed, vertices, arcs)."""

    def components(self, components: Iterable[Sequence[int]]) -> None:
        """The network's components or, within an inside case, those of its open strip."""

    def begin_component(self, arcs: Sequence[int]) -> None:
        """Work starts on one of the components."""

    def boundary(
        self, case: Case, cycle: list[int], entrances: list[int], exits: list[int]
    ) -> None: ...

    def tree(self, face: list[int], arcs: Iterator[tuple[int, int, int, int | None]]) -> None:
        """Each is (arc, tail, head, the entrance that a leaf stands for)."""

    def advance(self, search: Search, arc: int) -> None: ...

    def retreat(self, search: Search, arc: int) -> None: ...

    def floor(self, arcs: list[int]) -> None: ...

    def ceiling(self, arcs: list[int]) -> None: ...

    def humps(self, humps: Sequence[tuple[int, int, list[int], int | None]]) -> None:
        """Each is (start, end, ceiling, last exit)."""

    def strip(self) -> None: ...

    def slice(self, link: Link, path: list[int]) -> None: ...

    def no_slice(self) -> None:
        """The search has backed out of the arc that it began with."""

    def finish(self, floor: Iterator[int], ceiling: Iterator[int], inner: list[int]) -> None: ...

    def open_strip(self, arcs: list[int]) -> None: ...

    def label(self, label: LabelName, position: int, arcs: list[int]) -> None: ...

    def verdict(self, reason: Reason, arcs: Sequence[int] | Ints) -> None:
        """The list of arcs may be empty."""


SILENT = Observer()
