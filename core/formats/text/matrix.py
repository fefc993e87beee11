"""Adjacency matrices: the entry in row u and column v is the weight of the arc from u to v."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ...errors import InputError
from ...graph import Graph
from ..draft import Draft
from ..values import NUMBER, shown
from .cells import normalise_numbers
from .choices import is_count, is_numbering
from .columns import end_columns
from .rows import SPACES, Row, content_lines, read_rows, separator_of, third_column, without_margin

_BLANK = {"", "-", "–", "—", ".", "·", "false", "none", "null", "nan", "na"}
_INFINITE = {"inf", "+inf", "infinity", "∞"}
_MAX_ABOVE = 22
"""How many lines of titles and counts may stand above a matrix."""
_LOOSE_CELL = re.compile(r'"([^"]*+)"|([^\s,;|:\[\]()⎡-⎦]++)')
_TOTAL = re.compile(r"(?i)(?:grand )?totals?|sum|all|Σ")
_TITLE = re.compile(r"(?i)matri|adjacen|graph|network|[:=]$")


class Matrix(NamedTuple):
    tails: list[str]
    heads: list[str]
    rows: list[Row]
    """Only the entries. A row that ends early ends in blanks."""
    readings: tuple[str, ...] = ("matrix",)
    """The formats that fit: "matrix", "edges" or both."""
    titles: Sequence[Row] = ()
    separator: str = SPACES


def read_matrix(matrix: Matrix, draft: Draft) -> Graph:
    for line, cells in matrix.titles:
        draft.skip_title(line, " ".join(cells))
    _check_names(matrix, draft)
    for name in matrix.heads if {*matrix.heads} >= {*matrix.tails} else matrix.tails + matrix.heads:
        draft.mention(name)
    entries = {cell for row in matrix.rows for cell in row.cells}
    absent = {cell for cell in entries if _is_zero(cell)} | _stand_ins(matrix, entries, draft)
    weighted = draft.capacity or any(_value(cell) != 1 for cell in entries - absent)
    weight = third_column(draft, "weight")
    arcs = [
        (tail, head, Row(row.line, ["1" if cell.lower() == "true" else cell]))
        for tail, row in zip(matrix.tails, matrix.rows, strict=True)
        for head, cell in zip(matrix.heads, row.cells, strict=False)
        if cell not in absent
    ]
    if draft.capacity and (doubt := normalise_numbers([a[2] for a in arcs], [0], matrix.separator)):
        draft.warn("numbers_assumed", doubt)
    for tail, head, (line, cells) in arcs:
        draft.place = ("Line", line) if line else None
        draft.connect(draft.index[tail], draft.index[head], {weight: cells[0]} if weighted else {})
    return draft.finish()


def _check_names(matrix: Matrix, draft: Draft) -> None:
    for name in (matrix.tails[-1], matrix.heads[-1]):
        if _TOTAL.fullmatch(name):
            raise InputError(f"The matrix seems to end with its sums, {shown(name)}. Remove them.")
    if one_sided := {*matrix.tails} ^ {*matrix.heads}:
        draft.warn(
            "names_doubtful",
            "The matrix's rows and columns do not have the same names. Each of these is read as a "
            f"vertex of its own: {', '.join(map(shown, sorted(one_sided)[:10]))}.",
        )


def _stand_ins(matrix: Matrix, entries: set[str], draft: Draft) -> set[str]:
    """What stands for "no arc" besides 0. A table of distances has inf or -1 there."""
    infinite = {cell for cell in entries if cell.lower() in _INFINITE}
    negative = {cell for cell in entries if (_value(cell) or 0) < 0}
    has_gaps = any(
        len(row.cells) < len(matrix.heads)
        or any(
            _is_zero(c) and head != tail for head, c in zip(matrix.heads, row.cells, strict=True)
        )
        for tail, row in zip(matrix.tails, matrix.rows, strict=True)
    )
    if has_gaps:
        if unusual := infinite | negative:
            sentence = f"In the matrix, 0 means no arc, and {shown(min(unusual))} is an arc."
            draft.warn("entries_assumed", sentence)
        return set()
    absent = infinite or (negative if {*map(_value, negative)} == {-1} else set())
    if absent:
        draft.warn("entries_assumed", f"In the matrix, {shown(min(absent))} is read as no arc.")
    elif len(matrix.tails) > 2 and len(entries) > 2:
        sentence = "The matrix joins every two vertices. Write 0 where there is no arc."
        draft.warn("entries_assumed", sentence)
    return absent


def bare_matrix(rows: list[Row]) -> Matrix | None:
    """A square of entries with no names."""
    if not rows or not _is_block(rows, len(rows)):
        return None
    top = rows[0].cells[1:]
    if len(top) > 1 and top == [row.cells[0] for row in rows[1:]] and _counts_up(top):
        inner = [row.cells[1:] for row in rows[1:]]
        sparse = sum(_is_zero(cell) for row in inner for cell in row) > len(top) > 2
        if sparse or not NUMBER.fullmatch(rows[0].cells[0]):
            return None  # The first row and column number the vertices.
    names = list(map(str, range(len(rows))))
    return Matrix(names, names, rows, _readings([row.cells for row in rows]))


def _readings(block: list[list[str]]) -> tuple[str, ...]:
    """Whether a square of numbers is a matrix, a few arcs with their weights, or either.

    A matrix nearly always has an empty diagonal. Its zeros make loops and repeated arcs out of
    its first two columns, and an edge list seldom has those.
    """
    size = len(block)
    cells = [cell for row in block for cell in row]
    zeros = sum(map(_is_zero, cells))
    binary = _is_binary(block)
    hollow = _is_hollow(block)
    ends = [tuple(row[:2]) for row in block]
    odd = len(set(ends)) < size or any(pair[0] == pair[-1] for pair in ends)
    if size < 2:
        return ("edges",)
    if size == 2:
        plain = not odd and is_numbering(set(cells))
        return ("matrix", "edges") if (hollow or binary) and not plain else ("edges",)
    if hollow:
        return ("matrix",) if odd or size > 3 else ("matrix", "edges")
    if size > 3 and (binary or (odd and 2 * zeros >= size * size)):
        return ("matrix",)
    named = all(map(is_count, (cell for pair in ends for cell in pair)))
    apart = len({end for pair in ends for end in pair}) == 2 * size
    if size > 4 or binary or apart or (odd and (4 * zeros >= size * size or not named)):
        return ("matrix", "edges")
    return ("edges",)


def find_matrix(text: str, draft: Draft) -> Matrix | None:
    """The matrix that the text could be, with whatever names and titles it has."""
    top = [line for _, line in islice(content_lines(text), _MAX_ABOVE + 2)]
    widths = (len(s) if s.isdigit() else len(re.findall(r"[\s,;|]", s)) + 1 for s in top)
    if next(islice(content_lines(text), max(widths, default=0) + _MAX_ABOVE, None), None):
        return None  # There are far more rows than columns.
    for separator, rows in _splittings(text, draft):
        for start in range(min(len(rows), _MAX_ABOVE)):
            if matrix := _below(rows[:start], rows[start:]):
                return matrix._replace(separator=separator)
    return None


def _splittings(text: str, draft: Draft) -> Iterator[tuple[str, list[Row]]]:
    separator = separator_of(text)
    try:
        rows, comments = read_rows(text, separator, draft)
    except InputError:
        rows, comments = [], []
    draft.place = None
    rows = without_margin(rows)
    if comments and rows and comments[-1].line == rows[0].line - 1:  # NumPy's header.
        first, *others = comments[-1].cells
        names = [*filter(None, [first.lstrip("#%/ ")]), *others]
        if len(names) == len(rows) and not _TITLE.search(" ".join(names)):
            yield separator, [Row(comments[-1].line, names), *rows]
    yield separator, rows
    loose = [
        Row(number, [quoted or bare for quoted, bare in cells])
        for number, line in content_lines(text)
        if (cells := _LOOSE_CELL.findall(line))
    ]
    if re.search(r"[|:\[⎡\t]", text):  # R's [1,], or a bar or a colon after each row's name.
        yield SPACES, loose
    size = len(loose[-1].cells[0]) if loose else 0
    digits = re.compile(f"[01]{{{size}}}")  # Rows such as 0110, with nothing between the entries.
    if size > 2 and digits.fullmatch(" ".join(loose[-1].cells)):
        spread = (Row(n, [*c[0]] if digits.fullmatch(" ".join(c)) else c) for n, c in loose)
        yield SPACES, list(spread)


def _below(above: list[Row], body: list[Row]) -> Matrix | None:
    """The matrix whose rows are `body`, if everything above it is a header, a count or a title."""
    matrix = _with_header(above[-1].cells, body) if above else None
    if matrix:
        above = above[:-1]
    else:
        matrix = bare_matrix(body) or _with_row_names(body)
    if matrix is None:
        return None
    titles = []
    for row in above:
        numbers = [cell for cell in row.cells if NUMBER.fullmatch(cell)]
        if len(numbers) == len(row.cells):
            if numbers[0] != str(len(body)) or len(numbers) > min(2, len(body) - 1):
                return None
            if numbers[1:] and matrix.readings == ("matrix", "edges"):
                matrix = matrix._replace(readings=("matrix", "counts"))
        elif end_columns(row.cells) or (numbers and len(row.cells) >= len(body[0].cells)):
            return None
        else:
            titles.append(row)
    return matrix._replace(titles=titles)


def _with_header(header: list[str], body: list[Row]) -> Matrix | None:
    size = len(body)
    tails = [row.cells[0].removesuffix(":") for row in body]
    entries = [Row(row.line, row.cells[1:]) for row in body]
    block = [row.cells for row in entries]
    heads = header[1:] if len(header) == size + 1 or not header[0] else header
    if len(set(heads)) < len(heads) or len(heads) < 2 or "" in heads:
        return None
    numbered = all(map(NUMBER.fullmatch, heads))
    named_rows = len(set(tails)) == size and _is_block(entries, len(heads), short=True)
    if named_rows and not (heads != header and NUMBER.fullmatch(header[0]) and size < 3):
        full = _is_block(entries, size)
        typical = full and (_is_hollow(block) or _is_binary(block))
        if set(tails) == set(heads) and (typical or not numbered or size > 3 or not header[0]):
            sure = typical or not numbered or (full and size > 3) or not (full or header[0])
            return Matrix(tails, heads, entries) if sure else None
        if not header[0] and not numbered and not set(tails).isdisjoint(heads):
            return Matrix(tails, heads, entries)  # A cross table leaves out its empty rows.
        if typical and _counts_up(tails) and len(heads) == size and not end_columns(heads):
            # pandas numbers the rows. Two rows under `id,x,y` are a table of vertices, though.
            doubtful = numbered or (size == 2 and heads != header and header[0])
            return None if doubtful else Matrix(heads, heads, entries)
    bare = bare_matrix(body)
    if not bare or len(header) != size or end_columns(header) or _TITLE.search(" ".join(header)):
        return None
    if any(map(NUMBER.fullmatch, header)) and not (
        _counts_up(header) and bare.readings == ("matrix",) and _is_hollow([r.cells for r in body])
    ):
        return None
    return bare._replace(tails=header, heads=header)


def _with_row_names(body: list[Row]) -> Matrix | None:
    names = [row.cells[0].removesuffix(":") for row in body]
    matrix = bare_matrix([Row(row.line, row.cells[1:]) for row in body])
    if matrix is None or len(set(names)) < len(names) or len(names) < 2:
        return None
    if any(map(NUMBER.fullmatch, names)):
        fits = _counts_up(names) and matrix.readings == ("matrix",)
    else:
        fits = "matrix" in matrix.readings or _is_hollow([row.cells for row in matrix.rows])
    return Matrix(names, names, matrix.rows) if fits else None


def _counts_up(names: list[str]) -> bool:
    return is_numbering(set(names)) and names == sorted(names, key=int)


def _is_block(rows: list[Row], width: int, *, short: bool = False) -> bool:
    if not all(len(row.cells) == width or (short and len(row.cells) < width) for row in rows):
        return False
    return all(_value(cell) is not None for cell in {c for row in rows for c in row.cells})


def _is_hollow(block: list[list[str]]) -> bool:
    diagonal = {_value(row[at]) for at, row in enumerate(block)}
    return diagonal in ({0}, {-1}, {float("inf")})


def _is_binary(block: list[list[str]]) -> bool:
    return {*map(_value, {cell for row in block for cell in row})} <= {0, 1}


def _is_zero(cell: str) -> bool:
    return _value(cell) == 0


def _value(cell: str) -> float | None:
    word = cell.lower().replace(",", ".").replace("−", "-")
    if NUMBER.fullmatch(word):
        return float(word)
    if word in _INFINITE:
        return float("inf")
    return 0 if word in _BLANK else 1 if word == "true" else None
