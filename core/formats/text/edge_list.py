"""Edge lists: one arc a row, parted by commas, semicolons, tabs or spaces."""

import re
from collections import Counter

from ...errors import InputError
from ...graph import Graph
from ..attributes import EdgeKeys, VertexKeys, is_weight, plain
from ..draft import Draft
from ..line_splitting import named_values
from ..values import counted, shown
from .cells import normalise_numbers, restored
from .counts import below_counts
from .row_checks import RowChecks
from .rows import Row, read_rows, separator_of
from .table_form import Table, table_of

_SAYS_UNDIRECTED = re.compile(r"[#%]\s*(?:undirected graph|sym\b)", re.IGNORECASE)


def read_edge_list(
    text: str, draft: Draft, *, chosen: str | None = None, header: int | None = None
) -> Graph:
    """`chosen` is "edges" or "counts" if the user has said so. `header` is a line's number."""
    separator = separator_of(text)
    rows, comments = read_rows(text, separator, draft)
    draft.place = None
    if not rows:
        raise InputError("The file has nothing but comments and blank lines.")
    table = table_of(rows, comments, separator, draft, header)
    if not table.has_header and chosen != "edges":
        arcs = below_counts(table.rows, list(table.lone), draft, chosen=bool(chosen))
        table = table._replace(rows=arcs)
        if arcs and not chosen:
            RowChecks(arcs, separator, draft).run(text)
    else:
        for line, [number] in table.lone:
            draft.skip_title(line, number)
    draft.place = None
    _report_comments(comments, table, draft)
    directed = not any(_SAYS_UNDIRECTED.match(" ".join(row.cells)) for row in comments[:5])
    _Columns(table, separator, draft).read(directed)
    _report_twins(draft)
    return draft.finish()


def _report_twins(draft: Draft) -> None:
    """pandas turns a column of whole numbers into decimals when one cell is blank."""
    for name in map(str, draft.index):
        if name.endswith(".0") and name[:-2] in draft.index:
            draft.warn(
                "names_doubtful",
                f"{shown(name)} and {shown(name[:-2])} are read as two vertices.",
                once=True,
            )


def _report_comments(comments: list[Row], table: Table, draft: Draft) -> None:
    """A name may start with # too."""
    first = table.rows[0].line if table.rows else 0
    like_rows = [
        line
        for line, cells in comments
        if len(cells) > 1
        and cells[0].lstrip("#%/")[:1].strip()
        and (line > first or len(cells) == len(table.names))
        and cells[1:] != table.names[1:]
    ]
    if like_rows:
        draft.warn(
            "lines_skipped",
            f"Comments that look like arcs were skipped: {counted(len(like_rows), 'line')}, from "
            f"line {like_rows[0]}. Put a name that starts with # or % in quotation marks.",
        )


class _Columns:
    """Deals a row's cells out to the arc and, for names such as source_x, to its ends."""

    def __init__(self, table: Table, separator: str, draft: Draft) -> None:
        self._table, self._draft = table, draft
        draft.allowance.copy(len(table.names) * len(table.rows))
        names = [name or f"column {place + 1}" for place, name in enumerate(table.names)]
        self._of_arc = dict(enumerate(names))
        del self._of_arc[table.tail], self._of_arc[table.head]
        self._of_ends = [self._take_for_end(names[end]) for end in (table.tail, table.head)]
        chosen = draft.capacity or ""
        if chosen.isascii() and chosen.isdigit() and chosen not in names and len(chosen) < 9:
            self._of_arc |= {p: chosen for p in self._of_arc if p == int(chosen) - 1}
        for place, name in self._of_arc.items():  # Gephi's column for the direction.
            if plain(name) == "type" and self._words(place) <= {
                "directed",
                "undirected",
                "mutual",
                "",
            }:
                self._of_arc[place] = "directed"
        keys = EdgeKeys.among(tuple(self._of_arc.values()), draft.capacity)
        self._check(names, keys)
        numbers = [[place for place, name in self._of_arc.items() if name == keys.capacity]]
        axes = [(end, VertexKeys.among(end.values()).axes) for end in self._of_ends]
        numbers.append([place for end, pair in axes for place in end if end[place] in pair])
        for columns in numbers:
            if warning := normalise_numbers(table.rows, columns, separator):
                draft.warn("numbers_assumed", warning)

    def read(self, directed: bool) -> None:
        table, draft = self._table, self._draft
        width = len(table.names)
        alone = []
        for line, cells in table.rows:
            draft.place = ("Line", line)
            if len(cells) > width:
                raise InputError(
                    f"The row has {len(cells)} cells, but the header has {width}. Put a cell that "
                    "holds the separator in quotation marks."
                )
            cells += [""] * (width - len(cells))
            if not cells[table.tail]:
                raise InputError(f"The cell for {shown(table.names[table.tail])} is empty.")
            tail = self._vertex(cells, table.tail, self._of_ends[0])
            attributes = {name: restored(cells[place]) for place, name in self._of_arc.items()}
            if not cells[table.head]:
                if any(attributes.values()):
                    raise InputError(f"The cell for {shown(table.names[table.head])} is empty.")
                alone.append(line)
                continue
            if not table.has_header and cells[-1].startswith("{"):
                attributes = named_values(cells[-1])
            head = self._vertex(cells, table.head, self._of_ends[1])
            draft.connect(tail, head, attributes, directed)
        if alone:
            draft.warn(
                "vertices_added",
                f"A row with no target adds a vertex and no arc: {counted(len(alone), 'row')}, "
                f"from line {alone[0]}.",
            )

    def _vertex(self, cells: list[str], column: int, about: dict[int, str]) -> int:
        name = restored(cells[column])
        found = self._draft.index.get(name)
        if found is not None:
            return found
        return self._draft.declare(name, {key: restored(cells[at]) for at, key in about.items()})

    def _take_for_end(self, end: str) -> dict[int, str]:
        stem = re.sub(r"(?<=.)(?:node|vertex)?(?:id)?$", "", plain(end), count=1)
        parts = {}
        for place, name in self._of_arc.items():
            if (word := plain(name)).startswith(stem) or word.endswith(stem):
                parts[place] = word[len(stem) :] if word.startswith(stem) else word[: -len(stem)]
        keys = VertexKeys.among(parts.values())
        parts = {p: part for p, part in parts.items() if part in (*keys.labels, *keys.axes, "role")}
        for place in parts:
            del self._of_arc[place]
        return parts

    def _words(self, place: int) -> set[str]:
        return {row.cells[place].lower() for row in self._table.rows if place < len(row.cells)}

    def _check(self, names: list[str], keys: EdgeKeys) -> None:
        repeats = Counter(map(plain, names))
        for name in (names[self._table.tail], names[self._table.head], *filter(None, keys)):
            if plain(name) and repeats[plain(name)] > 1:
                raise InputError(f"Two columns are named {shown(name)}. Rename one of them.")
        # The draft names the weights itself, when there is no capacity.
        unused = [
            name
            for name in self._of_arc.values()
            if name not in keys and (keys.capacity or not is_weight(name))
        ]
        if unused and self._table.has_header:
            more = " and others" if unused[20:] else ""
            self._draft.warn(
                "columns_unused",
                f"Columns not used: {', '.join(map(shown, unused[:20]))}{more}.",
                unused[:20],
            )
        elif len(names) > 4:
            self._draft.warn("columns_unused", "The columns after the fourth are not used.")
