"""The exceptions that bad input raises."""

from collections.abc import Iterable
from typing import NamedTuple


class InputError(ValueError):
    """A refusal. The message says what is wrong, where, and what to do about it."""


class Choice(NamedTuple):
    """One way to read a text."""

    format: str
    description: str
    """Such as "an adjacency matrix of 3 vertices"."""


class Ambiguous(InputError):
    """A refusal of text that has two plausible readings. Naming its format settles it."""

    def __init__(self, choices: Iterable[tuple[str, str]]) -> None:
        self.choices = tuple(Choice(*choice) for choice in choices)
        super().__init__(self.choices)  # Pickle rebuilds an exception from these arguments.

    def __str__(self) -> str:
        readings = ", or ".join(f"{what} (--format {name})" for name, what in self.choices)
        return f"This text could be {readings}. Choose one."
