"""Which kind of plain text this is. An edge list comes last, and has to pass checks of its own."""

from ...errors import InputError
from ...graph import Graph
from ..draft import Draft
from .arrow_syntax import has_arrows
from .arrows import read_arrows
from .choices import either
from .edge_list import read_edge_list
from .literal_syntax import is_literal
from .literals import read_literal
from .markdown import ruled_header, unruled
from .matrix import find_matrix, read_matrix
from .mermaid import is_mermaid_without_header, read_mermaid
from .neighbours import is_indexed, neighbour_readings, read_neighbours
from .other_languages import refuse_other_languages
from .unnamed_lists import find_unnamed_lists, read_unnamed_lists


def read_text(text: str, draft: Draft) -> Graph:
    if is_literal(text) and not is_indexed(text):
        return read_literal(text, draft)
    refuse_other_languages(text)
    if is_mermaid_without_header(text):
        return read_mermaid(text, draft)
    header, text = ruled_header(text), unruled(text)
    matrix = find_matrix(text, draft)
    if matrix and len(matrix.readings) > 1:
        raise either(draft, *matrix.readings)
    if matrix and matrix.readings == ("matrix",):
        return read_matrix(matrix, draft)
    if matrix and len(matrix.rows) > 2:
        draft.warn(
            "line_read_as_arc",
            "Each row is read as one arc. If the numbers are an adjacency matrix, choose the "
            "format 'matrix'.",
        )
    if lists := find_unnamed_lists(text):
        if not lists.like_arcs:
            raise either(draft, "neighbours", "edges")
        draft.warn(
            "line_read_as_arc",
            "Each row is read as one arc. If the rows list "
            f"{lists.description()}, choose the format 'neighbours'.",
        )
    readings = neighbour_readings(text)
    if len(readings) > 1:
        raise either(draft, *readings)
    if readings:
        return read_neighbours(text, draft)
    if has_arrows(text):
        return read_arrows(text, draft)
    return read_edge_list(text, draft, header=header)


def read_as(format: str, text: str, draft: Draft) -> Graph:
    """Read text in the format that the user has chosen, without asking what else it could be."""
    if format in ("matrix", "neighbours", "edges") and is_literal(text) and not is_indexed(text):
        return read_literal(text, draft, format)
    header, text = ruled_header(text), unruled(text)
    if format == "neighbours":
        if lists := find_unnamed_lists(text):
            return read_unnamed_lists(lists, draft)
        return read_neighbours(text, draft, chosen=True)
    if format == "arrows" or (format == "edges" and has_arrows(text)):
        return read_arrows(text, draft, chosen=True)
    if format != "matrix":
        return read_edge_list(text, draft, chosen=format, header=header)
    if matrix := find_matrix(text, draft):
        return read_matrix(matrix, draft)
    raise InputError(
        "This is not an adjacency matrix, which holds numbers in as many rows as columns. The "
        "vertices' names may stand above the columns and before the rows."
    )
