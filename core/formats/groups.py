"""Boxes that only group vertices. An edge may end at one, so each stays a vertex."""

from dataclasses import replace

from ..graph import Vertex
from .note_list import NoteList
from .values import counted, shown


def settle_groups(groups: dict[int, list[int]], vertices: list[Vertex], notes: NoteList) -> None:
    """Put each box that has no place of its own above and to the left of its members."""
    for box, members in sorted(groups.items(), reverse=True):
        placed = [at for member in members if (at := vertices[member].position)]
        if placed and vertices[box].position in (None, *placed):
            xs, ys = zip(*placed, strict=True)
            gap = max(max(xs) - min(xs), max(ys) - min(ys)) / 8 or 20.0
            vertices[box] = replace(vertices[box], position=(min(xs) - gap, max(ys) + gap))
    if groups:
        notes.warn(
            "groups_kept",
            f"The file has {counted(len(groups), 'box', 'boxes')} around vertices, such as "
            f"{shown(vertices[min(groups)].label)}. A box is kept as an ordinary vertex, and is "
            "not joined to what it holds.",
        )
