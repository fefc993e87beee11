"""How much a reader takes in before it refuses."""

from collections.abc import Mapping
from dataclasses import dataclass
from sys import maxsize

from ..errors import InputError


@dataclass(frozen=True, slots=True)
class Limits:
    arcs: int = maxsize
    vertices: int = maxsize
    depth: int = 100
    """How deep brackets, braces or elements may nest."""
    label_length: int = maxsize
    """In characters, for ids as well."""
    unpacked_bytes: int = maxsize

    def check_size(self, *, vertices: int = 0, arcs: int = 0) -> None:
        if arcs > self.arcs:
            raise TooLarge(f"The graph has more than {self.arcs:,} arcs, the limit here.")
        if vertices > self.vertices:
            raise TooLarge(f"The graph has more than {self.vertices:,} vertices, the limit here.")

    def check_unpacked(self, size: int) -> None:
        if size > self.unpacked_bytes:
            megabytes = self.unpacked_bytes / 2**20
            raise TooLarge(f"The file unpacks to more than {megabytes:g} MB, the limit here.")

    def check_depth(self, depth: int) -> None:
        if depth > self.depth:
            raise TooLarge(f"The file nests more than {self.depth:,} levels deep, the limit here.")

    def check_label(self, label: str) -> None:
        if len(label) > self.label_length:
            raise TooLarge(
                f"The name or label that starts {label[:20]!r} is longer than "
                f"{self.label_length:,} characters, the limit here."
            )


class TooLarge(InputError):
    """A refusal for size alone."""


DEFAULT_LIMITS = Limits()


class Allowance:
    """Keeps a few bytes from filling the memory, by a count, a product of sets or defaults."""

    def __init__(self, characters: int, limits: Limits) -> None:
        self._limits = limits
        self._implied = 250_000 + characters
        self._copies = 1_000_000 + 10 * characters

    def imply(self, *, vertices: int = 0, arcs: int = 0) -> None:
        self._limits.check_size(vertices=vertices, arcs=arcs)
        if max(vertices, arcs) > self._implied:
            what = f"{vertices:,} vertices" if vertices > arcs else f"{arcs:,} arcs"
            raise TooLarge(f"The file calls for {what}, far more than it lists one by one.")

    def copy(self, count: int) -> None:
        self._copies -= count
        if self._copies < 0:
            raise TooLarge("The file's defaults, columns or sets multiply out to far too much.")

    def inherit(self, defaults: Mapping[str, str], times: int = 1) -> dict[str, str]:
        """A copy of default attributes. A long one counts by its length."""
        if defaults:
            self.copy(times * sum(max(1, len(value) - 200) for value in defaults.values()))
        return dict(defaults)
