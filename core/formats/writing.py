"""From a Graph to a file's text, which reads back as the same graph."""

import re
from collections.abc import Callable, Iterable
from html import escape
from itertools import pairwise

from ..errors import InputError
from ..graph import Edge, Graph, Point
from .dimacs import write_dimacs
from .json_text import write_json
from .projection import Projection
from .text.cells import defused

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_NOT_IN_DOT = re.compile("[\x00\r]")
_DOT_PIECE = 4000  # A character takes up to four bytes.
_WHITE_SPACE = {ord(space): f"&#{ord(space)};" for space in "\t\n\r"}
_NEEDS_QUOTES = re.compile(r'[",;\t\n]|\A[#%/]')

Fields = dict[str, str]


def write_graph(graph: Graph, format: str) -> str:
    writer = _WRITERS.get(format.lower())
    if writer is None:
        raise InputError(f"{format!r} cannot be written. Choose one of {', '.join(_WRITERS)}.")
    return writer(graph)


def _write_dot(graph: Graph) -> str:
    names = _names(graph, _NOT_IN_DOT)

    def statement(subject: str, fields: Fields) -> str:
        settings = ", ".join(
            f"{key}={_dot_label(value) if key == 'label' else _dot_string(value)}"
            for key, value in fields.items()
        )
        return f"  {subject} [{settings}];" if fields else f"  {subject};"

    # Degrees would put a whole city on one point, so a map has them beside its `pos`.
    projection = Projection.fitting(graph)

    def on_page(places: Iterable[Point]) -> str:
        return _pairs(map(projection.place, places) if projection else places)

    lines = ["digraph {"]
    about = _graph_fields(graph, names) | ({"projection": str(projection)} if projection else {})
    if about:
        lines.append(statement("graph", about))
    for name, vertex in zip(names, graph.vertices, strict=True):
        # Graphviz would look for escapes and entities in a name that stands in for the label.
        fields = {} if vertex.label == name and "&" not in name else {"label": vertex.label}
        if vertex.position:
            fields["pos"] = on_page([vertex.position]) + "!"
            fields |= _coordinates(vertex.position, ("lon", "lat")) if projection else {}
        lines.append(statement(_dot_string(name), fields))
    for edge in graph.edges:
        fields = _edge_fields(edge, "inf")
        start, end = graph.vertices[edge.tail].position, graph.vertices[edge.head].position
        if edge.points and start and end:
            legs = pairwise((start, *edge.points, end))  # Each as a straight Bézier curve.
            fields["pos"] = on_page([start, *(at for a, b in legs for at in (a, b, b))])
        ends = (_dot_string(names[edge.tail]), _dot_string(names[edge.head]))
        lines.append(statement(" -> ".join(ends), fields))
    return "\n".join([*lines, "}\n"])


def _dot_string(text: str) -> str:
    """Graphviz takes at most 16,384 bytes in one string, but joins strings at a plus sign."""
    pieces = [text[at : at + _DOT_PIECE] for at in range(0, len(text), _DOT_PIECE)] or [""]
    return " + ".join('"' + it.replace("\\", "\\\\").replace('"', '\\"') + '"' for it in pieces)


def _dot_label(text: str) -> str:
    text = re.sub(
        r"[\x00-\x09\x0b-\x1f]|\n\Z", lambda c: f"&#{ord(c[0])};", text.replace("&", "&amp;")
    )
    return _dot_string(text).replace("\n", "\\n")


def _write_graphml(graph: Graph) -> str:
    names = _names(graph, _NOT_IN_XML)
    whole = all(type(edge.capacity) is int and edge.capacity < 2**63 for edge in graph.edges)
    keys = {
        "graph": {"source": "string", "sink": "string", "geographic": "boolean"},
        "node": {"label": "string", "x": "double", "y": "double"},
        "edge": {"capacity": "long" if whole else "double", "label": "string", "points": "string"},
    }

    def data(scope: str, fields: Fields) -> str:
        cells = []
        for key, value in fields.items():
            space = "" if value == value.strip() else ' xml:space="preserve"'
            cells.append(f'<data key="{scope}_{key}"{space}>{_xml(value)}</data>')
        return "".join(cells)

    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(
            f'  <key id="{scope}_{key}" for="{scope}" attr.name="{key}" attr.type="{kind}"/>'
            for scope, kinds in keys.items()
            for key, kind in kinds.items()
        ),
        f'  <graph edgedefault="directed">{data("graph", _graph_fields(graph, names))}',
    ]
    for name, vertex in zip(names, graph.vertices, strict=True):
        fields = {"label": vertex.label} | _coordinates(vertex.position, ("x", "y"))
        lines.append(f'    <node id="{_xml(name)}">{data("node", fields)}</node>')
    for edge in graph.edges:
        ends = f'source="{_xml(names[edge.tail])}" target="{_xml(names[edge.head])}"'
        lines.append(f"    <edge {ends}>{data('edge', _edge_fields(edge, 'Infinity'))}</edge>")
    return "\n".join([*lines, "  </graph>", "</graphml>\n"])


def _xml(text: str) -> str:
    return escape(_NOT_IN_XML.sub("\ufffd", text)).translate(_WHITE_SPACE)


def _write_csv(graph: Graph) -> str:
    """One arc a row, with what is known of its ends. A vertex with no arc has a row to itself."""
    names = _names(graph, None)
    axes = ("lon", "lat") if graph.geographic else ("x", "y")
    roles = {graph.source: "source", graph.sink: "sink"}

    def end(side: str, index: int) -> Fields:
        vertex = graph.vertices[index]
        fields = {} if vertex.label == names[index] else {"label": defused(vertex.label)}
        fields |= _coordinates(vertex.position, axes)
        if index in roles:
            fields["role"] = roles[index]
        return {side: defused(names[index])} | {f"{side}_{key}": v for key, v in fields.items()}

    rows = [
        end("source", edge.tail)
        | end("target", edge.head)
        | {key: defused(value) for key, value in _edge_fields(edge, "inf").items()}
        for edge in graph.edges
    ]
    touched = {vertex for edge in graph.edges for vertex in (edge.tail, edge.head)}
    rows += (end("source", index) for index in range(len(names)) if index not in touched)
    used = {key for row in rows for key in row}
    optional = (
        *("label", "points"),
        *(f"{side}_{key}" for side in ("source", "target") for key in ("label", *axes, "role")),
    )
    header = ["source", "target", "capacity", *(key for key in optional if key in used)]
    lines = [header, *([_csv_cell(row.get(key, "")) for key in header] for row in rows)]
    return "".join(",".join(cells) + "\n" for cells in lines)


def _csv_cell(text: str) -> str:
    """The csv module cannot be told to quote what would read as a comment, or as two cells."""
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _names(graph: Graph, forbidden: re.Pattern[str] | None) -> list[str]:
    """The ids as text. Any that would then be equal, such as 1 and "1", are told apart."""
    wanted = [str(vertex.id) for vertex in graph.vertices]
    if forbidden:
        wanted = [forbidden.sub("\ufffd", name) for name in wanted]
    reserved, names = set(wanted), dict[str, None]()
    for number, name in enumerate(wanted):
        if name in names:
            while name in reserved or name in names:
                name = f"{name}_{number}"
        names[name] = None
    return list(names)


def _graph_fields(graph: Graph, names: list[str]) -> Fields:
    terminals = (("source", graph.source), ("sink", graph.sink))
    fields = {role: names[vertex] for role, vertex in terminals if vertex is not None}
    return fields | {"geographic": "true"} if graph.geographic else fields


def _edge_fields(edge: Edge, unbounded: str) -> Fields:
    fields = {"capacity": unbounded if edge.capacity is None else str(edge.capacity)}
    if edge.label:
        fields["label"] = edge.label
    if edge.points:
        fields["points"] = _pairs(edge.points)
    return fields


def _coordinates(position: Point | None, axes: tuple[str, str]) -> Fields:
    return dict(zip(axes, map(str, position or ()), strict=False))


def _pairs(points: Iterable[Point]) -> str:
    return " ".join(f"{x},{y}" for x, y in points)


_WRITERS: dict[str, Callable[[Graph], str]] = {
    "json": write_json,
    "dot": _write_dot,
    "graphml": _write_graphml,
    "dimacs": write_dimacs,
    "csv": _write_csv,
}
