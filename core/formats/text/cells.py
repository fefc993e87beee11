"""One cell of a spreadsheet: text that must stay text, and numbers as a locale writes them."""

import json
import re
from contextlib import suppress

from ...errors import InputError
from ..values import shown, text_of
from .rows import Row

_FORMULA = re.compile(r"'*+[=+\-@＝＋－＠]")  # noqa: RUF001
_FRAGILE = re.compile(r"""\A\Z|\A\s|\s\Z|\A'"|[\x00-\x09\x0b-\x1f]|" +[,\n]""")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:([ \xa0\u202f'’.,])[0-9]{3})(?:\1[0-9]{3})*+")
_LOCAL = re.compile(r"[^-+.0-9a-zA-Z]|\.[0-9]*+\.")
_DECIMAL = re.compile(r"(.*[0-9])([.,])([0-9]++(?:[eE][-+]?[0-9]++)?)")


def defused(text: str) -> str:
    """Text that no spreadsheet runs as a formula, and that `restored` gives back unchanged."""
    if _FRAGILE.search(text):
        return "'" + json.dumps(text, ensure_ascii=False).replace('" ', '"\\u0020')
    return "'" + text if _FORMULA.match(text) else text


def restored(cell: str) -> str:
    if not cell.startswith("'"):
        return cell
    if cell.startswith("'\""):
        with suppress(json.JSONDecodeError):
            return text_of(json.loads(cell[1:]))
    return cell[1:] if _FORMULA.match(cell) else cell


def normalise_numbers(rows: list[Row], columns: list[int], separator: str) -> str | None:
    """Rewrite the numbers of some columns with a decimal point and no grouping. May warn."""
    cells = [
        (row, column)
        for column in columns
        for row in rows
        if column < len(row.cells) and not row.cells[column].isdigit()
    ]
    if separator != ";" and not any(_LOCAL.search(row.cells[column]) for row, column in cells):
        return None
    marks = {_decimal_mark(row.cells[column]) for row, column in cells} - {None}
    warning = None
    for row, column in cells:
        cell = row.cells[column] = row.cells[column].replace("−", "-")
        mark = _decimal_mark(cell)
        if mark is None and (grouped := _GROUPED.fullmatch(cell)):
            if (
                grouped[1] not in ".,"
                or cell.count(grouped[1]) > 1
                or marks == set(".,") - {grouped[1]}
            ):
                row.cells[column] = cell.replace(grouped[1], "")
                continue
            mark = grouped[1]
            doubt = f"Line {row.line}: {shown(cell)} may have a decimal mark or a thousands mark"
            if mark == "," and separator != ";" and marks != {","}:
                raise InputError(f"{doubt}. Write it as {cell.replace(',', '.')} or without one.")
            if separator == ";" and mark not in marks:
                warning = warning or f"{doubt}. It was read as a decimal."
        if mark is not None:
            whole, _, fraction = cell.rpartition(mark)
            grouped = _GROUPED.fullmatch(whole)
            row.cells[column] = f"{whole.replace(grouped[1], '') if grouped else whole}.{fraction}"
    return warning


def _decimal_mark(cell: str) -> str | None:
    """The mark, if the cell shows beyond doubt that it is a decimal one."""
    found = None if len(cell) > 400 or _GROUPED.fullmatch(cell) else _DECIMAL.fullmatch(cell)
    return found[2] if found and found[2] not in found[1] else None
