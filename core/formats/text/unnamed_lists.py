"""Lists of neighbours that do not name their vertex: n, and then one line for each vertex in turn.

Each line may start with the length of its list. A vertex with no neighbour has a blank line.
"""

from typing import NamedTuple

from ...graph import Graph
from ..draft import Draft
from .choices import is_count
from .rows import content_lines


class UnnamedLists(NamedTuple):
    line: int
    """The line that holds n."""
    vertices: range
    heads: dict[int, list[int]]
    like_arcs: bool
    """Whether the lines are also a common list of arcs, perhaps weighted or below a count."""

    def description(self) -> str:
        return f"the neighbours of the vertices {self.vertices[0]} to {self.vertices[-1]} in turn"


def find_unnamed_lists(text: str) -> UnnamedLists | None:
    lines = content_lines(text)
    top, count = next(lines, (0, ""))
    if not is_count(count) or (n := int(count)) < 3:
        return None
    rows: dict[int, list[int]] = {}
    for number, line in lines:
        cells = line.replace(",", " ").split()
        if number - top > n or not all(map(is_count, cells)):
            return None
        rows[number - top - 1] = [*map(int, cells)]
    if 2 * len(rows) <= n:
        return None
    first, *others = rows.values()
    widths = {len(row) for row in (others if first == [len(others)] else rows.values())}
    like_arcs = widths in ({2}, {3})
    if len(rows) == n and all(row[:1] == [len(row) - 1] for row in rows.values()):
        rows = {at: row[1:] for at, row in rows.items()}
    base = int(any(n in row for row in rows.values()))
    vertices = range(base, base + n)
    heads = {at + base: row for at, row in rows.items()}
    # A list of arcs soon names the number of its own line, which here would be a loop.
    for tail, row in heads.items():
        if len({tail, *row}) <= len(row) or not all(head in vertices for head in row):
            return None
    return UnnamedLists(top, vertices, heads, like_arcs)


def read_unnamed_lists(lists: UnnamedLists, draft: Draft) -> Graph:
    draft.warn(
        "line_read_as_counts",
        f"Line {lists.line} is read as the number of vertices, and the lines below it as "
        f"{lists.description()}.",
    )
    index = {vertex: draft.declare(str(vertex)) for vertex in lists.vertices}
    for tail, heads in lists.heads.items():
        for head in heads:
            draft.connect(index[tail], index[head], {})
    return draft.finish()
