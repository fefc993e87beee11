"""The notes of one reading: what was assumed, and what was left out."""

from collections.abc import Sequence

from ..errors import InputError
from ..notes import Note
from .values import shown

_MAX_TITLE = 20


class NoteList:
    def __init__(self) -> None:
        self._notes: dict[str, Note] = {}
        self._title_lines = 0

    @property
    def notes(self) -> list[Note]:
        return list(self._notes.values())

    def warn(
        self, code: str, sentence: str, attributes: Sequence[str] = (), *, once: bool = False
    ) -> None:
        """Add a note, as `Note` describes it. With `once`, only the first of its code is kept."""
        self._notes.setdefault(code if once else sentence, Note(code, sentence, tuple(attributes)))

    def only_first(self, graphs: int) -> None:
        if graphs > 1:
            self.warn(
                "first_graph_only", "The file holds more than one graph. Only the first was read."
            )

    def skip_title(self, line: int, text: str) -> None:
        self._title_lines += 1
        if self._title_lines > _MAX_TITLE:
            raise InputError(f"The graph has not begun after {_MAX_TITLE} lines of other text.")
        self.warn("lines_skipped", f"Line {line}, {shown(text)}, was skipped as a title.")

    def unstated_direction(self, remedy: str) -> None:
        self.warn(
            "direction_assumed",
            "The file does not say whether it is directed, which in its format means that it is "
            f"not. If it is, add {remedy}.",
        )

    def drawn_backwards(self, tail: str, head: str) -> None:
        self.warn(
            "arrowheads_differ",
            f"Some arcs, such as the one from {shown(tail)} to {shown(head)}, are drawn with other "
            "arrowheads than one at the target. Each is read from its source to its target.",
            once=True,
        )
