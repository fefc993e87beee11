"""The counts above the arcs of a programming contest's input, such as `n m` or `n m s t`."""

from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError
from ..draft import Draft
from .choices import either, is_count, is_numbering
from .rows import Row


class _Counts(NamedTuple):
    """One way to read the first row."""

    n: int
    m: int
    terminals: list[str]
    arcs: list[Row]
    usual: bool = True
    """Whether the form is so common that it is believed even if the row could be an arc."""
    unused: str = ""


class _Ends:
    """The vertices that the rows below the first one name."""

    def __init__(self, body: list[Row]) -> None:
        self.names = {cell for row in body for cell in row.cells[:2]}
        self.numbered = all(map(is_count, self.names))
        self.needed = len(self.names)
        """How many vertices there are at least."""
        if self.numbered:
            self.needed = max(map(int, self.names)) + ("0" in self.names)

    def fit(self, counts: _Counts) -> bool:
        terminals = counts.terminals
        if not self.numbered:
            return self.needed <= counts.n
        shift = "0" in terminals and "0" not in self.names
        last = counts.n - ("0" in terminals or "0" in self.names)
        named = all(is_count(name) and int(name) <= last for name in terminals)
        return self.needed + shift <= counts.n and named


def below_counts(rows: list[Row], lone: list[Row], draft: Draft, *, chosen: bool) -> list[Row]:
    """The rows that are arcs. If the first row holds counts, this declares the vertices.

    `lone` are the rows above, each with one number. `chosen` is whether the user has said that
    there are counts.
    """
    (line, first), body = rows[0], rows[1:]
    draft.place = ("Line", line)
    if not body or not 2 <= len(first) <= 4 or not all(map(is_count, first)):
        if chosen and not lone:
            raise InputError("This is not a line of counts, such as 'n m' or 'n m s t'.")
        return _below_lone_numbers(rows, lone, draft)
    ends = _Ends(body)
    stands_out = all(len(row.cells) != len(first) for row in body)
    forms = list(_forms(first, body, lone))
    for counts in forms:
        if len(counts.arcs) != counts.m:
            continue
        if not (ends if counts.arcs is body else _Ends(counts.arcs)).fit(counts):
            continue
        if not (chosen or stands_out):
            if not counts.usual:
                exact = len(ends.names) == ends.needed == counts.n
                if (exact and counts.m > (2 if first[2:] else 5)) or first[0] == first[1]:
                    raise either(draft, "counts", "edges")
                continue
            if counts.n > 4 * len(ends.names) or (len(first) == 4 and _odd_terminals(counts)):
                raise either(draft, "counts", "edges")
        if not stands_out and not chosen:
            draft.warn(
                "line_read_as_counts",
                f"Line {line} is read as the numbers of vertices and arcs, not as an arc. If it "
                "is an arc, choose the format 'edges'.",
            )
        return _declare(counts, line, lone, draft)
    if len(lone) > 1 or (lone and lone[0].cells[0] != "1" and not stands_out):
        return _below_lone_numbers(rows, lone, draft)
    return _without_matching_counts(rows, forms[0], ends, stands_out, chosen, draft)


def _forms(first: list[str], body: list[Row], lone: list[Row]) -> Iterator[_Counts]:
    n, m = int(first[0]), int(first[1])
    terminals = first[2:] if len(first) == 4 else []
    unused = first[2] if len(first) == 3 else ""
    distinct = not terminals or terminals[0] != terminals[1]
    if len(first) == 3 and lone:  # n on a line of its own, and then s t m.
        yield _Counts(int(lone[-1].cells[0]), int(first[2]), first[:2], body, usual=False)
    if len(first) == 3 and n == m:  # A sparse matrix: its rows, its columns and its entries.
        yield _Counts(n, int(first[2]), [], body, usual=False)
    yield _Counts(n, m, terminals, body, distinct and not unused, unused)
    if len(first) == 2:
        pairs = [at for at, row in enumerate(body) if len(row.cells) == 2]
        if len(body) > 1 and pairs in ([0], [len(body) - 1]):  # The terminals have their own line.
            yield _Counts(n, m, body[pairs[0]].cells, body[: pairs[0]] + body[pairs[0] + 1 :])
        if len(body) > 1 and set(body[-1].cells) in ({"0"}, {"-1"}):  # A mark for the end.
            yield _Counts(n, m, [], body[:-1])
        if len(lone) == 2:  # n, m, and then s t.
            yield _Counts(int(lone[0].cells[0]), int(lone[1].cells[0]), first, body, usual=False)
    yield _Counts(m, n, terminals, body, False, unused)


def _odd_terminals(counts: _Counts) -> bool:
    """A few arcs can match by chance. A real source has arcs that leave it, and none that enter."""
    tails, heads = ({row.cells[at] for row in counts.arcs if row.cells[at:]} for at in (0, 1))
    source, sink = counts.terminals
    typical = counts.m > 1 and source in tails - heads and sink in heads - tails
    return counts.m < 5 and not typical


def _declare(counts: _Counts, line: int, lone: list[Row], draft: Draft) -> list[Row]:
    for row in lone:
        if int(row.cells[0]) not in (counts.n, counts.m):
            draft.skip_title(row.line, row.cells[0])
    if counts.unused:
        draft.warn("columns_unused", f"The third number on line {line} is not used.")
    named = {cell for row in counts.arcs for cell in row.cells[:2]}
    if all(map(is_count, named)):
        draft.allowance.imply(vertices=counts.n)
        base = 0 if "0" in named or "0" in counts.terminals else 1
        for number in range(base, counts.n + base):
            draft.declare(str(number))
    elif len(named) < counts.n:
        draft.warn(
            "counts_differ",
            f"Line {line} declares {counts.n:,} vertices, but the arcs name only {len(named):,}.",
        )
    draft.terminals.update(zip(("source", "sink"), counts.terminals, strict=False))
    return counts.arcs


def _without_matching_counts(
    rows: list[Row], counts: _Counts, ends: _Ends, stands_out: bool, chosen: bool, draft: Draft
) -> list[Row]:
    """The first row is an arc, unless it looks like counts that are wrong."""
    line, first = rows[0]
    n, m, found, fits = counts.n, counts.m, len(rows) - 1, ends.fit(counts)
    declared = f"{n:,} vertices and {m:,} arcs, but {found:,} rows follow"
    if not fits:
        declared += ", with other vertices"
    if chosen:
        draft.warn("counts_differ", f"Line {line} declares {declared}.")
        return _declare(counts, line, [], draft) if fits else rows[1:]
    if stands_out and (fits or found == m or (found > 2 and n > 1 and len(first) == 2)):
        raise InputError(f"This line seems to declare {declared}. Mend it or remove it.")
    if len(first) != 2:
        return rows
    if ends.needed == n and ends.numbered and found == m + 1 > n > 3:
        raise InputError(
            f"This line seems to declare {declared}. If one of them holds the source and the "
            "sink, move it to the end of this line. If all are arcs, choose the format 'edges'."
        )
    if ends.needed == n and m > n + 1 and is_numbering(ends.names):
        raise either(draft, "counts", "edges")
    if (fits and first[1] not in ends.names) or (found == m and len(ends.names) <= n + 1 and n > 2):
        draft.warn(
            "line_read_as_arc",
            f"Line {line} is read as an arc. As counts it would declare {declared}.",
        )
    return rows


def _below_lone_numbers(rows: list[Row], lone: list[Row], draft: Draft) -> list[Row]:
    """A number on a line of its own must be able to count the vertices, or the arcs."""
    for line, [number] in lone:
        draft.place = ("Line", line)
        if int(number) != len(rows) and int(number) < len(_Ends(rows).names):
            raise InputError(
                f"{number} is neither the number of vertices nor the number of arcs below it. If "
                "the file holds several test cases, keep only one, and remove this line."
            )
        draft.skip_title(line, number)
    return rows
