"""A plane flow network on its way through preparation."""

from dataclasses import dataclass

from ..plane.darts import Ints, Mask, Plane


@dataclass(frozen=True)
class Network:
    """Arcs that stem from the given graph come first, in its order; added arcs follow."""

    plane: Plane
    source: int
    sink: int
    outer: int
    """A dart of the outer face, or NONE when there are no arcs."""
    origin: Ints
    """The given edge behind each arc, or NONE for an added arc."""
    reversed: Mask
    """Whether each arc runs against its origin."""
    home: Ints
    """The given vertex behind each vertex. An added source has the old source as its home."""

    def given_boundary(self, dart: int) -> list[int]:
        """A face's boundary in darts of the given edges, while no arc is reversed or added."""
        return [2 * self.origin.item(d // 2) + d % 2 for d in self.plane.boundary(dart)]
