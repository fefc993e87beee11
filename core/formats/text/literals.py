"""The graph in a list or a dict: a matrix, each vertex's neighbours, or a list of arcs."""

from collections.abc import Iterator
from typing import Any

from ...errors import InputError
from ...graph import Graph
from ..attributes import Names
from ..draft import Draft
from ..node_link import read_node_link
from ..values import NUMBER, UNBOUNDED, identifier, shown
from .choices import either
from .columns import end_columns
from .literal_syntax import Braces, Real, parse_literals
from .matrix import bare_matrix, read_matrix
from .rows import Row, third_column

NODE_LINK_KEYS = {"nodes", "vertices", "edges", "links", "arcs", "elements"}
_VERTEX_LISTS = {"v", "nodes", "vertices", "labels", "names"}
_ROLES = {"s": "source", "source": "source", "t": "sink", "sink": "sink", "target": "sink"}
_ENVELOPES = ("graph", "edges", "adjacency", "adj", "adjacencylist", "matrix", "adjacencymatrix")


def read_literal(text: str, draft: Draft, shape: str | None = None) -> Graph:
    """`shape` is "matrix", "neighbours" or "edges", if the user has said which."""
    found = parse_literals(text, draft)
    loose_rows = all(_is_flat(value) for _, value in found) and not any(n for n, _ in found[1:])
    if len(found) > 1 and loose_rows:
        found = [("", [value for _, value in found])]
    graphs = []
    vertices: list[str] = []
    for name, value in found:
        if name.lower() in _VERTEX_LISTS and _is_flat(value):
            vertices = [_name(item) for item in value]
        elif isinstance(value, list | tuple | dict):
            graphs.append(value)
        elif name.lower() in _ROLES:
            draft.terminals[_ROLES[name.lower()]] = _name(value)
        else:
            draft.warn("lines_skipped", f"The value of {shown(name)} is not used.", once=True)
    if len(graphs) != 1:
        raise InputError(
            f"The text holds {len(graphs):,} lists or dicts that could be the graph. Keep only one."
        )
    graph = graphs[0]
    if isinstance(graph, tuple) and not any(map(_is_row, graph)):
        graph = [graph]
    if _is_row(graph) and all(isinstance(item, Braces) for item in graph) and ";" in text:
        graph = [list(item) for item in graph]  # These are C's arrays, not sets.
    return read_structure(graph, draft, shape, vertices)


def read_structure(
    value: Any, draft: Draft, shape: str | None = None, vertices: list[str] | None = None
) -> Graph:
    """Read a parsed literal, or parsed JSON. `vertices` are names from a list beside it."""
    if isinstance(value, dict):
        if is_node_link(value):
            return read_node_link(_as_json(value), draft)
        key = Names(value).first(*_ENVELOPES)
        inner: Any = value.get(key)
        listed = Names(value).first(*sorted(_VERTEX_LISTS)) if _is_row(inner) else None
        settings = {name: item for name, item in value.items() if name not in (key, listed)}
        nested = isinstance(inner, dict) or (_is_row(inner) and any(map(_is_row, inner)))
        if nested and not any(isinstance(item, list | dict) for item in settings.values()):
            draft.describe(
                {name: _name(item) for name, item in settings.items() if item is not None}
            )
            if listed and _is_flat(value[listed]):
                vertices = list(map(_name, value[listed]))
            return read_structure(inner, draft, shape, vertices)
        _declare(vertices, draft)
        return _read_dict(value, draft)
    kinds = set(map(type, value))
    if not kinds <= {list, tuple, Braces, dict}:
        raise InputError(
            f"{shown(list(value))} is one flat list. A graph is a list of arcs such as "
            "[('a', 'b'), ('b', 'c')], a matrix, or a dict of neighbours."
        )
    if dict in kinds and any(isinstance(row, dict) and row for row in value):
        return read_node_link({"edges": _as_json(value)}, draft)
    rows = list(value)
    if rows and all(len(row) == 2 and _is_row(row[1]) and _is_name(row[0]) for row in rows):
        return _read_neighbours(_by_tail(rows), draft)
    matrix = (
        bare_matrix([Row(0, list(map(str, row))) for row in rows]) if _is_square(rows) else None
    )
    shape = shape or _shape_of(value, matrix.readings if matrix else (), draft)
    names = vertices if vertices and len(vertices) == len(rows) else None
    if shape == "matrix":
        if matrix is None:
            raise InputError("An adjacency matrix holds numbers, in as many rows as columns.")
        return read_matrix(matrix._replace(tails=names, heads=names) if names else matrix, draft)
    if shape == "neighbours":
        return _read_neighbours(dict(enumerate(rows)), draft)
    return _read_arcs(value, vertices, draft)


def is_node_link(document: dict[Any, Any]) -> bool:
    rows = document.get("edges")
    if len(document) == 1 and isinstance(rows, list) and rows and all(map(_is_row, rows)):
        return False  # These rows could be a matrix.
    return bool(Names(document).every(*NODE_LINK_KEYS))


def _shape_of(rows: list[Any], square: tuple[str, ...], draft: Draft) -> str:
    if square == ("matrix", "edges") and all(isinstance(row, tuple) for row in rows[:4]):
        square = ("edges",) if len(rows) < 4 else square
    if len(square) == 2:
        raise either(draft, *square)
    if square:
        return square[0]
    lengths = {len(row) for row in rows}
    items = [item for row in rows for item in row]
    if items and all(_is_row(item) and len(item) == 2 for item in items):
        places = all(type(item[0]) is int and 0 <= item[0] < len(rows) for item in items)
        return "neighbours" if lengths != {2} and places else "edges"
    if len(lengths) > 1 and all(type(item) is int and 0 <= item < len(rows) for item in items):
        if lengths == {2, 3}:
            raise either(draft, "neighbours", "edges")
        if all(len(set(row)) == len(row) for row in rows):
            return "neighbours"
    if (
        (len(lengths) > 1 and not lengths <= {2, 3})
        or not lengths <= {2, 3, 4}
        or (
            min(lengths, default=0) > 2
            and len(items) > 6
            and all(item in (0, 1, -1) for item in items)
        )
    ):
        raise InputError(
            "These rows are not arcs, which have two ends and perhaps a weight. They are not an "
            "adjacency matrix either, which has as many rows as columns."
        )
    return "edges"


def _read_arcs(rows: list[Any], vertices: list[str] | None, draft: Draft) -> Graph:
    names = ["source", "target", third_column(draft, "weight"), "column 4"]
    tail, head = 0, 1
    if rows and len(rows[0]) > 1 and all(type(cell) is str for cell in rows[0]):
        recurs = any(cell in rows[0] for row in rows[1:] for cell in row[:2])
        if rows[1:] and not recurs and (ends := end_columns(list(rows[0]))):
            names, rows, (tail, head) = list(rows[0]), rows[1:], ends
    _declare(vertices, draft)
    known = {str(vertex.id): index for index, vertex in enumerate(draft.vertices)}

    def vertex(end: Any) -> int:
        name = str(end) if type(end) is int else _name(end)
        if name not in known:
            known[name] = draft.declare(_id(end))
        return known[name]

    others = [(at, name) for at, name in enumerate(names) if at not in (tail, head)]
    fewest = max(tail, head) + 1
    for number, row in enumerate(rows):
        draft.place = ("Edge", number)
        if not fewest <= len(row) <= len(names):
            raise InputError(f"An arc has two ends and perhaps a weight, not {shown(row)}.")
        attributes: dict[str, Any] = {}
        for at, name in others[: len(row) - 2]:
            if isinstance(row[at], dict):
                attributes |= _as_json(row[at])
            else:
                attributes[name] = row[at]
        draft.connect(vertex(row[tail]), vertex(row[head]), attributes, type(row) is not Braces)
    ragged = len({*map(len, rows)}) > 1
    for number, row in enumerate(rows if head == 1 else ()):
        is_word = len(row) > 2 and type(row[2]) is str and not _is_amount(row[2])
        if is_word and (row[2] in known or ragged):
            draft.place = ("Edge", number)
            raise InputError(f"{shown(row)} has a name in third place, where a weight belongs.")
    return draft.finish()


def _read_dict(lists: dict[Any, Any], draft: Draft) -> Graph:
    keys, values = list(lists), list(lists.values())
    pairs = keys and all(_is_row(key) and len(key) == 2 for key in keys)
    if pairs and not any(
        _is_row(v) or (isinstance(v, dict) and not _is_flat([*v])) for v in values
    ):
        return _read_arcs([(*key, value) for key, value in lists.items()], None, draft)
    if not lists or not all(isinstance(v, list | tuple | dict | None) for v in values):
        raise InputError(
            "This has no list 'edges' or 'links', and it does not give each vertex a list or a "
            f"dict of its neighbours. Its keys are {shown(keys)}."
        )
    header = list(map(str, keys))
    is_table = all(map(_is_flat, values)) and len({*map(len, values)}) == 1 and end_columns(header)
    if is_table and not any(item in keys for column in values for item in column):
        return _read_arcs([header, *zip(*values, strict=True)], None, draft)
    return _read_neighbours(lists, draft)


def _read_neighbours(lists: dict[Any, Any], draft: Draft) -> Graph:
    tails = {_name(key) for key in lists}
    arcs = []
    for key, heads in lists.items():
        draft.place = None
        draft.mention(_name(key))
        arcs += [(_name(key), *arc) for arc in _arcs_to(heads or (), tails, draft)]
    named = {head for _, head, _ in arcs}
    numbers = [head for head in named if NUMBER.fullmatch(head)]
    if numbers and not any(map(NUMBER.fullmatch, tails)):
        raise InputError(
            f"This looks like a dict of neighbours, but {shown(min(numbers))} is more like a value "
            "than a vertex. Write it as {'a': {'b': 3}}, or as {'a': ['b']}."
        )
    records = all(isinstance(v, dict) and len(v) == len(named) > 1 for v in lists.values())
    if records and len(lists) > 1 and tails.isdisjoint(named):
        raise InputError(f"{shown(sorted(named))} look like attributes, not like neighbours.")
    weight = third_column(draft, "weight")
    is_full = named == tails and len(arcs) == len(tails) ** 2 > 1
    if is_full and all(isinstance(heads, dict) for heads in lists.values()):
        arcs = [arc for arc in arcs if str(arc[2].get(weight)) not in ("0", "0.0")]
        draft.warn(
            "entries_assumed",
            "The dict is read as a matrix whose outer keys are the tails, with 0 for no arc.",
        )
    elif len(arcs) == len(tails) ** 2 > 4 and len({arc[:2] for arc in arcs}) < len(arcs):
        raise InputError("This looks like a matrix in a dict. If it is, write its rows in a list.")
    for tail, head, attributes in arcs:
        draft.connect(draft.index[tail], draft.mention(head), attributes)
    return draft.finish()


def _arcs_to(heads: Any, tails: set[str], draft: Draft) -> Iterator[tuple[str, dict[Any, Any]]]:
    """Each head in one vertex's list or dict, with the arc's attributes."""
    weight = third_column(draft, "weight")
    for item in heads.items() if isinstance(heads, dict) else heads:
        if isinstance(item, dict):
            key = Names(item).first("to", "target", "node", "vertex", "id", "dest", "v")
            if key is None and len(item) != 1:
                raise InputError(f"{shown(item)} does not say which vertex it leads to.")
            item = next(iter(item.items())) if key is None else (item[key], item)
        elif not isinstance(heads, dict) and (
            not _is_row(item) or _name(item) in tails or next(iter(tails))[:1] == "("
        ):
            item = (item, {})
        if len(item) != 2 or not (isinstance(item[1], dict) or _is_amount(item[1])):
            raise InputError(f"{shown(item)} is not a neighbour with its weight, such as ('b', 3).")
        head, about = item
        if not isinstance(about, dict):
            yield _name(head), {weight: about}
        elif about and all(isinstance(inner, dict) for inner in about.values()):
            yield from ((_name(head), _as_json(inner)) for inner in about.values())  # A multigraph.
        else:
            yield _name(head), _as_json(about)


def _declare(vertices: list[str] | None, draft: Draft) -> None:
    for name in vertices or ():
        draft.mention(name)


def _is_row(value: object) -> bool:
    return isinstance(value, list | tuple)


def _by_tail(pairs: list[Any]) -> dict[Any, list[Any]]:
    """From `[('a', ['b', 'c']), ...]`."""
    lists: dict[Any, list[Any]] = {}
    for tail, heads in pairs:
        lists.setdefault(tail, []).extend(heads)
    return lists


def _is_name(value: object) -> bool:
    return isinstance(value, str | int)


def _is_flat(value: Any) -> bool:
    return _is_row(value) and not any(map(_is_row, value))


def _is_square(rows: list[list[Any]]) -> bool:
    return bool(rows) and all(len(row) == len(rows) for row in rows)


def _is_amount(value: object) -> bool:
    return bool(NUMBER.fullmatch(str(value))) or str(value).lower() in UNBOUNDED


def _id(value: object) -> str | int:
    if isinstance(value, Real) and float(value).is_integer() and abs(float(value)) < 1e15:
        return int(float(value))
    return identifier(value)


def _name(value: object) -> str:
    """JSON's keys are always text, so 1 and "1" have to be one vertex."""
    return str(_id(value))


def _as_json(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _as_json(item) for key, item in value.items()}
    if _is_row(value):
        return list(map(_as_json, value))
    return str(value) if isinstance(value, Real) else value
