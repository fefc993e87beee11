"""An Excel sheet as tab-separated text, for the readers of tables. Row n becomes line n."""

import re
import warnings
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from ..errors import InputError
from ..notes import Note
from .attributes import plain
from .limits import Allowance, Limits
from .text.columns import end_columns
from .values import shown

Rows = list[list[str]]


class _Fault(str):
    """In place of a cell, why it has no value. That only matters on the sheet that is read."""


def sheet_as_text(data: bytes, limits: Limits) -> tuple[str, list[Note]]:
    """The visible sheet that looks most like a list of arcs, or the first of several such."""
    try:
        with warnings.catch_warnings(action="ignore"):  # They are about styles and the like.
            sheets = list(_filled_sheets(data, limits))
    except (InputError, MemoryError):
        raise
    except Exception:  # openpyxl has no exception of its own for a damaged file.
        raise InputError("The Excel workbook is damaged. Save it again, or as CSV.") from None
    if not sheets:
        raise InputError("The Excel workbook has no visible sheet with anything in it.")
    title, rows = max(sheets, key=_likeness)
    _refuse_errors(rows)
    sentence = f"The workbook has several sheets. Only {shown(title)} was read."
    return _as_text(rows), [Note("first_graph_only", sentence)] if sheets[1:] else []


def _likeness(sheet: tuple[str, Rows]) -> tuple[bool, ...]:
    """A cover or a list of vertices often comes before the arcs."""
    title, rows = sheet
    return (
        any(end_columns(row) for row in rows[:20]),
        plain(title) in ("edges", "arcs", "links", "edgelist", "matrix", "adjacency"),
        sum(sum(map(bool, row)) > 1 or "->" in "".join(row) for row in rows) > 1,
    )


def _filled_sheets(data: bytes, limits: Limits) -> Iterator[tuple[str, Rows]]:
    from openpyxl import load_workbook  # Only here, since few files need it and it loads slowly.

    values, formulas = (
        load_workbook(BytesIO(data), read_only=True, data_only=computed, keep_links=False)
        for computed in (True, False)
    )
    allowance = Allowance(len(data), limits)
    size = 0
    has_formulas = re.search(rb"<(?:\w+:)?f[ >]", data) is not None
    for sheet in values.worksheets:
        if sheet.sheet_state != "visible":
            continue
        written = _cells(formulas[sheet.title]) if has_formulas else None
        rows = []
        for cells in _cells(sheet):
            allowance.copy(1 + len(cells))  # Gaps are filled in, and a file may have huge ones.
            rows.append(list(map(_text, cells, next(written) if written else cells)))
            size += sum(map(len, rows[-1]))  # A text is stored once, however many cells hold it.
            limits.check_unpacked(size)
        if any(map(any, rows)):
            yield sheet.title, rows


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # Some programs declare a smaller sheet than they write.
    yield from sheet.iter_rows()


def _refuse_errors(rows: Rows) -> None:
    for row in rows:
        for cell in row:
            if isinstance(cell, _Fault):
                raise InputError(cell)


def _text(cell: Any, as_written: Any) -> str:
    value = cell.value
    if as_written.data_type == "f" and value is None and cell.data_type == "n":
        return _Fault(
            f"Cell {cell.coordinate} has a formula whose value was not saved. Open the workbook "
            "in a spreadsheet program, and save it again."
        )
    if cell.data_type == "e":
        return _Fault(f"Cell {cell.coordinate} holds the error {shown(value)}.")
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e16:
        value = int(value)
    return "" if value is None else re.sub(r"[\t\r\n]+", " ", str(value).strip())


def _as_text(rows: Rows) -> str:
    """A table need not start in the first column."""
    filled = {column for row in rows for column, cell in enumerate(row) if cell}
    used = range(min(filled), max(filled) + 1)
    if len(used) == 1:  # Whole lines, such as "a -> b", were pasted into one column.
        return "\n".join("".join(row) for row in rows)
    if len(used) * len(rows) > 1_000_000 + 100 * sum(map(len, rows)):
        raise InputError("The sheet's cells are scattered too widely to be one table.")
    return "\n".join(
        "\t".join(_quoted(row[column]) if column < len(row) else "" for column in used)
        if any(row)
        else ""
        for row in rows
    )


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if re.search(r'[",;|\s]', cell) else cell
