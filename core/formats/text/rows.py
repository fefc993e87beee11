"""Text as rows of cells: which character parts them, and which lines are comments."""

import csv
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...errors import InputError
from ..attributes import plain
from ..draft import Draft
from ..line_splitting import split_words
from .columns import end_columns

SPACES = " "
SAMPLE = 50
"""How many rows are looked at to tell a table's form."""

_THIRD_COLUMN = ("3", "column3", "weight", "capacity", "value")
_EMPTY_CORNER = re.compile(r"\n*+([\t,;])(?=[^\n]*?\1)[^\n]*+\n++(?!\1)[^\n]*?\1")
_COMMENT = ("#", "%", "//")
_LINE = re.compile(r"[^\n]*+\n|[^\n]++")
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_SPACED = re.compile(r"[^\s,;]++\s++[^\s,;]++\s++(?:\{.*|[-\d.,\s]++)")
_TRAILING_COMMENT = re.compile(r"""("[^"]*+"|'[^']*+')|\s(?:\#|//)(?!\S).*""")


class Row(NamedTuple):
    line: int
    cells: list[str]


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    for number, found in enumerate(_LINE.finditer(text), 1):
        line = found[0].strip()
        if line and not line.startswith(_COMMENT):
            yield number, line


def third_column(draft: Draft, otherwise: str = "column 3") -> str:
    """The name of an unnamed value after an arc's ends: whatever the user has called it."""
    chosen = draft.capacity or ""
    return chosen if plain(chosen) in _THIRD_COLUMN else otherwise


def separator_of(text: str) -> str:
    if hint := _EXCEL_HINT.match(text):
        return hint[1]
    if corner := _EMPTY_CORNER.match(text, 0, 100_000):  # A matrix, whose cells may be blank.
        return corner[1]
    lines = [line for _, line in islice(content_lines(text), SAMPLE)]
    widths = {}
    for separator in "\t;,|":
        table = [_loose_cells(line, separator) for line in lines]
        if any(end_columns(cells) for cells in table):
            return separator
        widths[separator] = [len(cells) for cells in table]
    if 2 * sum(bool(_SPACED.fullmatch(line)) and "\t" not in line for line in lines) > len(lines):
        return SPACES  # Its commas are decimal, or inside NetworkX's attributes.
    for separator, counts in widths.items():
        mixed = separator == "\t" and 1 in counts[1:]
        if 2 * sum(count > 1 for count in counts) >= len(lines) and not mixed:
            return separator
    return SPACES


def _loose_cells(line: str, separator: str) -> list[str]:
    cells = re.sub(r'"[^"]*+"', lambda quoted: quoted[0].replace(separator, ""), line)
    return [cell for cell in cells.split(separator) if cell.strip()]


def read_rows(text: str, separator: str, draft: Draft) -> tuple[list[Row], list[Row]]:
    """The rows that are not blank, and the comments, which may hold a header or a row."""
    rows: list[Row] = []
    comments: list[Row] = []
    start = 0  # The line on which the row that is being read began, or 0 between rows.

    def lines() -> Iterator[str]:
        nonlocal start
        for number, found in enumerate(_LINE.finditer(text), 1):
            line = found[0]
            if not start and line.lstrip().startswith(_COMMENT):
                cells = line.split(None if separator == SPACES else separator)
                comments.append(Row(number, [cell.strip() for cell in cells]))
            elif number > 1 or not _EXCEL_HINT.match(line):
                start = start or number
                draft.place = ("Line", start)
                yield line

    split = map(_words, lines()) if separator == SPACES else _cells(lines(), separator)
    for cells in split:
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(start, cells))
        start = 0
        if len(rows) > SAMPLE + draft.limits.arcs + draft.limits.vertices:
            draft.limits.check_size(arcs=len(rows))
    return rows, comments


def without_margin(rows: list[Row]) -> list[Row]:
    """A table need not start in a sheet's first column."""
    if not rows or rows[0].cells[0]:
        return rows
    margin = min(next(at for at, cell in enumerate(row.cells) if cell) for row in rows)
    return [Row(line, cells[margin:]) for line, cells in rows]


def _words(line: str) -> list[str]:
    """NetworkX ends a line with the edge's attributes in braces, which stay one cell."""
    if "#" in line or "//" in line:
        line = _TRAILING_COMMENT.sub(r"\1", line)
    ends, brace, attributes = line.partition(" {")
    if brace and attributes.rstrip().endswith("}"):
        return [*split_words(ends), "{" + attributes.rstrip()]
    return split_words(line)


def _cells(lines: Iterator[str], separator: str) -> Iterator[list[str]]:
    # A street's geometry can pass the module's limit on a cell, and there is no local setting.
    csv.field_size_limit(2**31 - 1)
    gap = re.compile(rf'(?<=[^"{re.escape(separator)}]") ++(?=[{re.escape(separator)}\n]|\Z)')
    tidy = (gap.sub("", line) if '" ' in line else line for line in lines)
    try:
        for cells in csv.reader(tidy, delimiter=separator, skipinitialspace=True, strict=True):
            yield [cell.strip() for cell in cells]
    except (csv.Error, ValueError, TypeError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(
            'A quotation mark is not closed, or text follows it. Inside quotes, write " twice.'
        ) from None
