"""The question that a reader asks when a text has two plausible readings."""

from collections.abc import Callable

from ...errors import Ambiguous, InputError
from ...graph import Graph
from ..draft import Draft
from ..limits import TooLarge
from ..values import counted

_DESCRIPTIONS = {
    "edges": "a list with one arc on each row",
    "counts": "a list of arcs below a line of counts",
    "matrix": "an adjacency matrix",
    "neighbours": "a list of each vertex's neighbours",
    "arrows": "a list in which each arrow is one arc",
}


def either(draft: Draft, *formats: str) -> Ambiguous:
    draft.place = None  # The question is about the whole text, not about a line.
    return Ambiguous((name, _DESCRIPTIONS[name]) for name in formats)


def settle(question: Ambiguous, read: Callable[[str], Graph]) -> Graph:
    """Try each reading. The user is asked unless they all give one graph, or all fail."""
    graphs: dict[tuple[str, str], Graph] = {}
    refusals = []
    for choice in question.choices:
        try:
            graphs[choice] = read(choice.format)
        except TooLarge:
            raise
        except InputError as error:
            refusals.append(error)
    if not graphs:
        raise refusals[-1]
    first, *others = graphs.values()
    if not refusals and all((g.vertices, g.edges) == (first.vertices, first.edges) for g in others):
        return first
    raise Ambiguous(
        (name, f"{what}, with {_size(graphs[name, what])}" if (name, what) in graphs else what)
        for name, what in question.choices
    )


def _size(graph: Graph) -> str:
    vertices = counted(len(graph.vertices), "vertex", "vertices")
    return f"{vertices} and {counted(len(graph.edges), 'arc')}"


def is_count(cell: str) -> bool:
    return cell.isascii() and cell.isdigit() and len(cell) < 19 and (cell[0] != "0" or cell == "0")


def is_numbering(names: set[str]) -> bool:
    """Whether the names count from 0 or 1 with no gap, as vertices do and weights do not."""
    if not names or not all(map(is_count, names)):
        return False
    return max(map(int, names)) == len(names) - ("0" in names)
