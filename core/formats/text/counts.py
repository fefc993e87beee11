"""The first line of a programming contest's input: `n m`, or `n m s t`."""

from ...errors import InputError
from ..draft import Draft
from .rows import Row


def below_counts(rows: list[Row], draft: Draft) -> list[Row]:
    """The rows that are arcs. If the first row holds counts, this declares the vertices."""
    (line, first), body = rows[0], rows[1:]
    if not body or len(first) not in (2, 4) or not all(map(_is_count, first)):
        return rows
    n, m = int(first[0]), int(first[1])
    terminals = first[2:]
    if not terminals and len(body) == m + 1 > 1:
        pairs = [at for at, row in enumerate(body) if len(row.cells) == 2]
        if pairs in ([0], [m]):  # The terminals have a line of their own.
            terminals = body.pop(pairs[0]).cells
    ends = dict.fromkeys(cell for row in body for cell in row.cells[:2])
    numbered = all(map(_is_count, ends))
    base = 0 if "0" in ends or "0" in terminals else 1
    fits = all(int(end) < n + base for end in ends) if numbered else len(ends) <= n
    stands_out = all(len(row.cells) != len(first) for row in body)
    draft.place = ("Line", line)
    if not (fits and len(body) == m):
        counts = f"{n:,} vertices and {m:,} arcs, but {len(body):,} arcs follow"
        if not fits:
            counts += ", with other vertices"
        if stands_out and (fits or len(body) == m):
            raise InputError(f"This line seems to declare {counts}. Mend it or remove it.")
        if (fits and first[1] not in ends) or (len(body) == m and len(ends) <= n + 1 and n > 2):
            draft.warn(
                "line_read_as_arc",
                f"Line {line} is read as an arc. As counts it would declare {counts}.",
            )
        return rows
    if terminals and not stands_out and len(first) == 4:
        return rows
    if not stands_out:
        draft.warn(
            "line_read_as_counts",
            f"Line {line} is read as the numbers of vertices and arcs, not as an arc.",
        )
    if numbered:
        draft.allowance.imply(vertices=n)
        for number in range(base, n + base):
            draft.declare(str(number))
    elif len(ends) < n:
        draft.warn(
            "counts_differ",
            f"Line {line} declares {n:,} vertices, but the arcs name only {len(ends):,}.",
        )
    draft.terminals.update(zip(("source", "sink"), terminals, strict=False))
    return body


def _is_count(cell: str) -> bool:
    return cell.isascii() and cell.isdigit() and len(cell) < 19 and (cell[0] != "0" or cell == "0")
