"""Many vertices or edges with the same attributes, checked a column at a time.

A *plain* value is one that `values.py` would accept unchanged and without a note. A table with any
other value is read row by row, so every conversion and every refusal still has one home.
"""

from collections import deque
from collections.abc import Iterable
from dataclasses import fields
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from ..graph import Edge, Vertex
from .values import MAX_COORDINATE, SAFE_INTEGER, SURROGATE

Item = TypeVar("Item", Vertex, Edge)


class Table(NamedTuple):
    keys: tuple[Any, ...]
    rows: list[dict[Any, Any]]

    @classmethod
    def of(cls, rows: list[Any]) -> "Table | None":
        """None unless there are rows, and all are dictionaries with the same keys in one order."""
        shapes = set(map(tuple, rows)) if set(map(type, rows)) == {dict} else set()
        return cls(shapes.pop(), rows) if len(shapes) == 1 else None

    def column(self, key: object) -> list[Any]:
        return list(map(itemgetter(key), self.rows))


def from_columns(kind: type[Item], count: int, *columns: Iterable[object]) -> list[Item]:
    """Vertices or edges from a column for each field. A frozen class's `__init__` is far slower."""
    items = list(map(object.__new__, [kind] * count))
    for field, column in zip(fields(kind), columns, strict=True):
        deque(map(getattr(kind, field.name).__set__, items, column), maxlen=0)
    return items


def are_plain_ids(column: list[Any]) -> bool:
    if set(map(type, column)) == {int}:
        return bool(max(map(abs, column)) < SAFE_INTEGER)
    return are_plain_texts(column)


def are_plain_texts(column: list[Any]) -> bool:
    if set(map(type, column)) != {str} or not all(column):
        return False
    return not SURROGATE.search("".join(column))


def are_plain_coordinates(column: list[Any]) -> bool:
    if not set(map(type, column)) <= {int, float}:
        return False
    try:
        # The sum is below the limit only if every term is, and none is NaN.
        return bool(sum(map(abs, column), 0.0) < MAX_COORDINATE)
    except OverflowError:
        return False


def are_plain_capacities(column: list[Any]) -> bool:
    return set(map(type, column)) == {int} and min(column) >= 0 and max(column) < 1e300
