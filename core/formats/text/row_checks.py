"""With no header to go by, rows are arcs only if nothing about them suggests something else."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import islice
from typing import NoReturn

from ...errors import InputError
from ..draft import Draft
from ..values import shown
from .choices import either, is_numbering
from .names import stray_mark, vertex_with_more, whole_arc
from .rows import SPACES, Row
from .table_form import is_number

_OTHERWISE = "If each row is one arc, choose the format 'edges'."
_SIF_RELATIONS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}


class RowChecks:
    def __init__(self, rows: list[Row], separator: str, draft: Draft) -> None:
        self._rows, self._separator, self._draft = rows, separator, draft
        self._widths = {len(row.cells) for row in rows}
        self._tails, self._heads, self._thirds = (
            dict.fromkeys(row.cells[at] for row in rows if len(row.cells) > at) for at in range(3)
        )

    def run(self, text: str) -> None:
        self._not_neighbours()
        self._ends_come_first()
        if found := stray_mark(self._tails, self._heads, text):
            self._refuse(lambda cells: found[0] in cells[:2], found[1])
        self._one_arc_a_row()
        name = vertex_with_more(self._tails, self._heads)
        if name and f'"{name}"' not in text:
            self._refuse(
                lambda cells: name in cells,
                f"{shown(name)} looks like a list of neighbours, or like a vertex with a value. "
                "If it is one name, put it in double quotation marks.",
            )
        self._not_points()
        self._not_a_grid()
        self._report_possible_header()

    def _refuse(self, guilty: Callable[[list[str]], object], sentence: str) -> NoReturn:
        """`sentence` may have ROW for the first row that is `guilty`."""
        line, cells = next(row for row in self._rows if guilty(row.cells))
        self._draft.place = ("Line", line)
        raise InputError(re.sub("^ROW", lambda _: shown(self._separator.join(cells)), sentence))

    def _not_neighbours(self) -> None:
        """NetworkX's adjacency list has one row for each vertex, and the rows differ in length."""
        rows = self._rows
        if len(self._tails) < len(rows) or len(self._widths) < 2 or max(self._widths) < 3:
            return
        names = {cell for row in rows for cell in row.cells}
        others = {cell for row in rows for cell in row.cells[2:]}
        if is_numbering(names) and self._widths == {2, 3}:
            raise either(self._draft, "neighbours", "edges")
        if is_numbering(names) or any(c in self._tails and not is_number(c) for c in others):
            self._refuse(
                lambda cells: len(cells) != 2,
                "ROW is not one arc. This looks like a list of neighbours. If it is, write a "
                "colon after the first name of each line, or choose the format 'neighbours'.",
            )

    def _ends_come_first(self) -> None:
        tails, heads, thirds = self._tails, self._heads, self._thirds
        if not thirds:
            return
        words = [cell for cell in thirds if not is_number(cell) and cell[:1] not in ("{", "")]
        chained = any(name in heads for name in tails)
        numbered = all(map(is_number, tails))
        middle = next(iter(heads))
        linked = len(thirds.keys() & tails) > 2 and all(
            r.cells[2:3] != r.cells[:1] for r in self._rows
        )
        if not chained and len(heads) == 1 and (linked or not is_number(middle)):
            between = not any(map(str.isalnum, middle)) or middle.lower() in ("to", "pp", "pd")
            if between or (len(self._rows) > 1 and (words or (numbered and thirds.keys() & tails))):
                self._refuse(
                    lambda cells: cells[2:],
                    f"ROW has {shown(middle)} in the middle, as every row does. This looks like "
                    "the Simple Interaction Format (SIF), or like a word for an arrow. Write each "
                    "arc as 'a -> b'.",
                )
        if words and not chained and heads.keys() <= _SIF_RELATIONS:
            self._refuse(
                lambda cells: cells[2:],
                "ROW has a relation in the middle. This looks like the Simple Interaction Format "
                "(SIF). Write each arc as 'a -> b'.",
            )
        if vertices := {word for word in words if word in tails or word in heads}:
            self._refuse(
                lambda cells: vertices.intersection(cells[2:3]),
                "ROW has a vertex in its third cell. This looks like a list of neighbours, or like "
                "arcs with a relation or a number before an end, as in the Simple Interaction "
                "Format (SIF). Add a header that names the columns 'source' and 'target'.",
            )
        if not (chained or words or any(map(is_number, tails))) and all(map(is_number, heads)):
            marker = len(tails) == 1 and next(iter(tails)).lower() in ("a", "e", "arc", "edge")
            if marker or (len(tails) == len(self._rows) > 1 and thirds.keys() & heads):
                self._refuse(
                    lambda cells: cells[2:],
                    f"ROW looks like a label and two numbers, not like an arc. {_OTHERWISE}",
                )

    def _one_arc_a_row(self) -> None:
        rows, spaces = self._rows, self._separator == SPACES
        not_an_arc = (
            "ROW is not one arc. Give its two ends and then only numbers, and put a name with "
            "spaces or brackets in quotation marks."
        )
        if 1 in self._widths:
            self._refuse(lambda cells: len(cells) == 1, not_an_arc)
        widest = max(self._widths)
        if widest > 3 and spaces and len(self._widths) > 1:
            self._refuse(lambda cells: len(cells) > 3, not_an_arc)
        if spaces or len(rows) == 1:
            values = self._thirds if widest < 4 else {c for row in rows for c in row.cells[2:]}
            if words := {cell for cell in values if not is_number(cell) and cell[:1] != "{"}:
                self._refuse(lambda cells: words.intersection(cells[2:]), not_an_arc)
        if name := whole_arc(self._tails, self._heads):
            sentence = f"{shown(name)} looks like a whole arc, not like a vertex. Write 'a -> b'."
            self._refuse(lambda cells: name in cells, f"{sentence} {_OTHERWISE}")
        if len(rows) == 1 and (widest > 4 or any(c.count(" ") > 2 for c in rows[0].cells[:2])):
            self._refuse(bool, f"ROW looks like more than one arc, or like prose. {_OTHERWISE}")

    def _not_points(self) -> None:
        fraction = re.compile(r"-?[0-9]*+\.0*+[1-9][0-9]*+")
        columns = (self._tails, self._heads)
        decimals = all(any(map(fraction.fullmatch, islice(c, 50))) for c in columns)
        if decimals and len(self._rows) > 1 and self._tails.keys().isdisjoint(self._heads):
            self._refuse(bool, f"ROW looks like coordinates, not like an arc. {_OTHERWISE}")

    def _not_a_grid(self) -> None:
        wide = [row.cells for row in self._rows[:50] if len(row.cells) > 2]
        if len(wide) < 2 or not all(is_number(cell) for cells in wide for cell in cells):
            return
        zero = re.compile(r"-?0(?:[.,]0*+)?(?:e\+0++)?")
        loops = sum(all(map(zero.fullmatch, cells[:2])) for cells in wide)
        entries = Counter(cell for cells in wide for cell in cells)
        zeros = sum(count for cell, count in entries.items() if zero.fullmatch(cell))
        signs = entries.keys() <= {"0", "1", "-1"} and entries.total() > 6
        if signs or (loops and 5 * zeros >= 2 * entries.total() and entries.total() > 8):
            self._refuse(
                lambda cells: cells[2:],
                "This looks like a matrix, but an adjacency matrix has as many rows as columns, "
                f"and nothing below them. {_OTHERWISE}",
            )

    def _report_possible_header(self) -> None:
        line, cells = self._rows[0]
        if len(self._rows) < 3 or is_number(cells[0]):
            return
        ends = Counter(cell for row in self._rows for cell in row.cells[:2])
        strange = [cell for cell in cells if ends[cell] == 1 and not is_number(cell)]
        only_word = strange == cells[:1] and len(cells[0]) > 2
        if strange == cells or (only_word and sum(map(is_number, ends)) + 1 == len(ends)):
            self._draft.warn(
                "line_read_as_arc",
                f"Line {line}, {shown(self._separator.join(cells))}, is read as an arc, not a "
                "header.",
            )
