"""Graphviz DOT: what its labels, positions and splines mean. Its y grows upwards."""

import re

from ..graph import Graph, Point
from .curves import passes_through, spline_bends
from .dot_syntax import DotEdge, DotFile, Settings
from .dot_tokens import Html
from .draft import Draft
from .markup import without_entities, without_tags
from .projection import Projection
from .values import NUMBER, point, points

_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_RECORD_MARK = re.compile(r"(\\.)|<[^<>]*+>|[{|}]")
_LINE_ENDS = dict.fromkeys("nlr", "\n")


def read_dot(text: str, draft: Draft) -> Graph:
    dot = DotFile(text, draft)
    # Graphviz's own 'target' is a browser's window.
    draft.describe({key: _name(value) for key, value in dot.settings.items() if key != "target"})
    degrees = _in_degrees(dot, draft)
    index = {}
    for name, (line, settings) in dot.nodes.items():
        draft.place = ("Line", line)
        is_record = settings.get("shape", "").lower() in ("record", "mrecord")
        names = {"N": _name(name), "G": dot.name}
        if label := settings.get("label") or settings.get("xlabel"):
            settings["label"] = _label(label, names, draft, is_record=is_record)
        pos = settings.pop("pos", None)
        position = degrees.get(name) or (point(pos) if pos else None)
        index[name] = draft.declare(names["N"], settings, position)
    for edge in dot.edges:
        draft.place = ("Line", edge.line)
        if degrees:  # Its spline is in points, but its bends are in degrees.
            edge = edge._replace(settings=edge.settings | {"pos": ""})
        _read_edge(edge, index[edge.tail], index[edge.head], dot, draft)
    return draft.finish()


def _in_degrees(dot: DotFile, draft: Draft) -> dict[str, Point]:
    """The places on a map that we wrote, unless a layout has since moved its vertices."""
    nodes = {name: node.settings for name, node in dot.nodes.items() if "pos" in node.settings}
    projection = Projection.parse(dot.settings.get("projection", ""))
    if not projection or not all({"lon", "lat"} <= node.keys() for node in nodes.values()):
        return {}
    degrees = {name: point([node["lon"], node["lat"]]) for name, node in nodes.items()}
    drawn = [point(node["pos"]) for node in nodes.values()]
    draft.geographic = drawn == [projection.place(at) for at in degrees.values()]
    if not draft.geographic:
        for edge in dot.edges:
            edge.settings.pop("points", None)
    return degrees if draft.geographic else {}


def _read_edge(edge: DotEdge, tail: int, head: int, dot: DotFile, draft: Draft) -> None:
    settings = edge.settings
    if label := settings.get("label") or settings.get("xlabel"):
        whole = edge.tail + ("->" if dot.directed else "--") + edge.head
        names = {"T": edge.tail, "H": edge.head, "E": whole, "G": dot.name}
        settings = settings | {"label": _label(label, names, draft)}
    if "invis" in settings.get("style", ""):
        draft.warn("invisible_edges", "Invisible edges are read like any others.")
    arrows = settings.get("dir", "forward" if dot.directed else "none")
    if dot.directed and arrows != "forward":
        draft.drawn_backwards(edge.tail, edge.head)
    has_one_arrow = not dot.directed and arrows in ("forward", "back")
    if has_one_arrow:
        draft.warn(
            "direction_assumed",
            "The graph is undirected, but 'dir' draws edges with an arrow. Each of those is read "
            "as one arc, in the direction of its arrow.",
        )
    start, end = draft.vertices[tail].position, draft.vertices[head].position
    bends = []
    if start and end and settings.get("pos") and not _has_current_points(settings):
        bends = spline_bends(settings["pos"], start, end)
        settings = {key: value for key, value in settings.items() if key != "points"}
    if has_one_arrow and arrows == "back":
        tail, head, bends = head, tail, bends[::-1]
    draft.connect(tail, head, settings, dot.directed or has_one_arrow, bends)


def _has_current_points(settings: Settings) -> bool:
    """A new layout replaces an edge's spline, but leaves our list of its bends as it was."""
    if "points" not in settings or NUMBER.fullmatch(settings["points"]):
        return False
    return passes_through(settings["pos"], points(settings["points"]))


def _name(text: str) -> str:
    return text.replace("\\\\", "\\")


def _label(text: str, names: dict[str, str], draft: Draft, *, is_record: bool = False) -> str:
    if isinstance(text, Html):
        return without_tags(text)
    if is_record:
        text = " ".join(_RECORD_MARK.sub(lambda mark: mark[1] or " ", text).split())
    meanings = _LINE_ENDS | names
    if "\\" not in text:
        return without_entities(text)
    if sum(text.count("\\" + letter) * len(name) for letter, name in names.items()) > 100_000:
        draft.warn(
            "text_unexpanded",
            "A label that repeats names at great length was left as it is written.",
        )
        return text
    shown = _ESCAPE.sub(lambda escape: meanings.get(escape[1], escape[1]), text)
    return without_entities(shown.removesuffix("\n"))
