"""What stands above an edge list's arcs: a title, a header, or a line of counts."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from ...errors import InputError
from ..attributes import plain
from ..draft import Draft
from ..values import NUMBER, shown
from .choices import is_count
from .columns import end_columns
from .rows import SAMPLE, SPACES, Row, third_column, without_margin

_END_WORDS = {"source", "target", "from", "to"}
_NOT_ENDS = {"", "id", "edge", "edgeid", "linkid", "node", "capacity", "weight", "label"}
_NAME_THE_ENDS = "Add a header that names the columns 'source' and 'target'."


class Table(NamedTuple):
    names: list[str]
    tail: int
    head: int
    rows: list[Row]
    has_header: bool = True
    lone: Sequence[Row] = ()
    """The lines above the rows that hold one number each."""


def table_of(
    rows: list[Row], comments: list[Row], separator: str, draft: Draft, header: int | None = None
) -> Table:
    """`header` is the number of a line that is known to be the header."""
    table = _under_header(rows, draft) or _under_comment(rows, comments, separator)
    if table:
        return table
    rows = without_margin(rows)
    if rows[1:] and rows[0].cells in (["", "0", "1"], ["", "0", "1", "2"]):  # pandas, unnamed.
        return Table(
            ["", "source", "target", third_column(draft)][: len(rows[0].cells)], 1, 2, rows[1:]
        )
    _refuse_matrix(rows, draft)
    lone, rows = _below_title(rows, separator, draft)
    if separator == "\t":  # Tabs that only line the columns up.
        rows = [Row(line, list(filter(None, cells))) for line, cells in rows]
    draft.place = ("Line", rows[0].line)
    names = rows[0].cells
    words = [plain(name) for name in names]
    is_header = _is_unknown_header(rows) or (
        rows[0].line == header and bool(rows[1:] and names[1:])
    )
    # Such words beside one another are a header that lacks one of the ends.
    partial = not _END_WORDS.isdisjoint(words) and bool({"capacity", "weight"} & {*words})
    points = is_header and words[:2] in (["x", "y"], ["lon", "lat"], ["lat", "lon"])
    if (
        partial
        or (points and any("." in row.cells[0] for row in rows[:SAMPLE]))
        or (is_header and (len(names) > 3 or _NOT_ENDS & {*words[:2]} or _END_WORDS & {*words[2:]}))
    ):
        raise InputError(f"The ends cannot be told among {shown(names)}. {_NAME_THE_ENDS}")
    if is_header and len(names) == 2:
        draft.skip_title(rows[0].line, " ".join(names))
        rows = rows[1:]
    elif is_header:
        draft.warn(
            "line_read_as_header",
            f"Line {rows[0].line} is read as a header, with arcs from {shown(names[0])} to "
            f"{shown(names[1])}.",
        )
        return Table(names, 0, 1, rows[1:])
    width = max(len(row.cells) for row in rows)
    names = [
        "column 1",
        "column 2",
        third_column(draft),
        *(f"column {n + 1}" for n in range(3, width)),
    ]
    return Table(names[: max(width, 2)], 0, 1, rows, has_header=False, lone=lone)


def is_number(cell: str) -> bool:
    return bool(NUMBER.fullmatch(cell.replace(",", "."))) or cell.lower() in ("inf", "∞")


def _under_header(rows: list[Row], draft: Draft) -> Table | None:
    for at, (line, names) in enumerate(rows[:SAMPLE]):
        ends = end_columns(names)
        if ends is None or is_number(names[-1]):
            continue
        body = [row for row in rows[at + 1 :] if row.cells != names]
        if names[2:] and body and all(_repeats_at(ends, names, row.cells) for row in body):
            draft.place = ("Line", line)
            raise InputError(
                f"Every line has {shown(names[ends[0]])} and {shown(names[ends[1]])} in it, so "
                "this looks like sentences, not like a table. Write each arc as 'a -> b'."
            )
        if len(names) == 2:  # Vertices too may be called u and v, or source and sink.
            usual = {plain(name) for name in names} <= _END_WORDS
            recurs = _recurs(names, [*rows[:at], *body])
            if recurs and (not usual or _recurs(names, rows[:at])):
                if at == 0:
                    draft.warn(
                        "line_read_as_arc",
                        f"Line {line} is read as an arc, since other arcs have its ends.",
                    )
                continue
            if recurs or not usual:
                draft.warn(
                    "line_read_as_header",
                    f"Line {line}, {shown(' '.join(names))}, is read as a header.",
                )
        for row in rows[:at]:
            draft.skip_title(row.line, " ".join(row.cells))
        return Table(names, *ends, body)
    return None


def _repeats_at(columns: tuple[int, int], names: list[str], cells: list[str]) -> bool:
    return all(at < len(cells) and plain(cells[at]) == plain(names[at]) for at in columns)


def _under_comment(rows: list[Row], comments: list[Row], separator: str) -> Table | None:
    """SNAP and NumPy put the header in a comment, and a column of row numbers may be called #."""
    width = max(len(row.cells) for row in rows[:SAMPLE])
    for line, cells in reversed(comments):
        names = [cells[0].lstrip("#%/ "), *cells[1:]]
        if not names[0] and separator in (SPACES, "\t") and len(names) > width:
            del names[0]
        fits = len(names) == width or (len(names) > width and separator != SPACES)
        if line < rows[0].line and fits and (ends := end_columns(names)):
            return Table(names, *ends, rows)
    return None


def _recurs(cells: list[str], others: list[Row]) -> bool:
    ends = set(cells[:2])
    return any(not ends.isdisjoint(row.cells[:2]) for row in others)


def _is_unknown_header(rows: list[Row]) -> bool:
    """Words that no arc uses, above a column of numbers or above wider rows."""
    first, body = rows[0].cells, rows[1:]
    if not body or len(first) < 2 or any(map(is_number, first)) or _recurs(first, body):
        return False
    if len(first) == 2 and all(len(row.cells) > 2 for row in body):
        return True
    return any(
        all(
            column < len(row.cells) and is_number(row.cells[column]) for row in islice(body, SAMPLE)
        )
        for column in range(2 if first[2:] else 0, len(first))
    )


def _below_title(rows: list[Row], separator: str, draft: Draft) -> tuple[list[Row], list[Row]]:
    """The lone numbers among the titles, and the rows below the titles."""

    def is_title(cells: list[str]) -> bool:
        prose = separator == SPACES and not all(is_number(c) or c[:1] == "{" for c in cells[2:])
        return len(cells) == 1 or prose

    first = next((at for at, row in enumerate(rows) if not is_title(row.cells)), None)
    if first is None and len(rows) > 1 and all(len(row.cells) > 2 for row in rows[:2]):
        return [], rows  # The checks of the rows will say what they look like.
    if first is None:
        draft.place = ("Line", rows[0].line)
        raise InputError(
            f"{shown(' '.join(rows[0].cells))} is not an arc, and the file is in no known format. "
            "Write one arc a line, as in 'a -> b', or use a format such as JSON, DOT or GraphML."
        )
    if separator == SPACES and first and _is_unknown_header(rows[first - 1 :]):
        first -= len(rows[first - 1].cells) == len(rows[first].cells)
    lone = [row for row in rows[: min(first, 4)] if len(row.cells) == 1 and is_count(row.cells[0])]
    for row in rows[:first]:
        if row in lone:
            continue
        draft.place = ("Line", row.line)
        if row.cells[1:] and _recurs(row.cells, rows[first:]):
            raise InputError(
                f"{shown(' '.join(row.cells))} has more than two names. {_NAME_THE_ENDS}"
            )
        draft.skip_title(row.line, " ".join(row.cells))
    return lone, rows[first:]


def _refuse_matrix(rows: list[Row], draft: Draft) -> None:
    """The matrix reader has not taken the table, though its rows are named like its columns."""
    names = rows[0].cells
    if not 3 <= len(rows) <= len(names) + 1 or any(map(is_number, names)):
        return
    entries = [cell for row in rows[1:] for cell in row.cells[1:]]
    if (
        names[1 - len(rows) :] == [row.cells[0] for row in rows[1:]]
        and not {*names} >= {*entries}
        and len(rows[1].cells) > 2
    ):
        draft.place = ("Line", rows[0].line)
        raise InputError(
            "This looks like an adjacency matrix, but not all its entries are numbers."
        )
