"""GML, as NetworkX, igraph, yEd, Cytoscape, Gephi and the Topology Zoo write it."""

import re
from typing import Any, NamedTuple

from ..errors import InputError
from ..graph import Graph, Point
from .curves import between
from .draft import Draft
from .markup import without_entities, yed_text
from .values import flipped, point, shown, truth

# GML has no escapes, yet some tools write \" inside a string. At a line's end it closes one.
_TOKEN = re.compile(r'"(?:\\"(?![ \t]*+[\n\]])|[^"])*+"|\#[^\n]*+|[^\s\[\]"]++|[\[\]"\n]')
_KEY = re.compile(r"[^\W\d][\w.:-]*+")
# Gephi writes one key a line, and never quotes an id, whatever it holds.
_FROM_GEPHI = re.compile(r'\s*+(?:graph\s*+\[\s*+)?Creator\s++"Gephi', re.IGNORECASE)
_BARE_NAME = re.compile(
    r"^([ \t]*+(?:id|source|target) )"
    r"(?![^\n]*?\s(?:(?:label|source|target|graphics)\s|\][ \t]*+$))"
    r'((?=[^\n]*?(?:[ \t]\S|[#\[\]]))[^\s"][^\n"]*+)$',
    re.MULTILINE,
)


class _Block(NamedTuple):
    line: int
    entries: dict[str, list[Any]]
    """Each key, in lower case, with its values: texts and blocks."""

    def blocks(self, key: str) -> list["_Block"]:
        return [value for value in self.entries.get(key, ()) if isinstance(value, _Block)]

    def attributes(self) -> dict[str, Any]:
        """NetworkX writes a list by repeating its key."""
        texts = ((key, [v for v in found if type(v) is str]) for key, found in self.entries.items())
        return {key: found if found[1:] else found[0] for key, found in texts if found}


def read_gml(text: str, draft: Draft) -> Graph:
    if _FROM_GEPHI.match(text):
        text = _BARE_NAME.sub(r'\1"\2"', text)
    top = _parse(text, draft)
    graphs = top.blocks("graph")
    if not graphs:
        raise InputError("The GML file has no 'graph [ ... ]'.")
    draft.only_first(len(graphs))
    graph = graphs[0]
    draft.place = ("Line", graph.line)
    about = graph.attributes()
    if "node" in about or "edge" in about:
        raise InputError("In this graph, a 'node' or 'edge' is not followed by '['.")
    draft.describe(about)
    directed = truth(about.get("directed", False), "'directed'")
    y_down = "gephi" not in str((about | top.attributes()).get("creator")).lower()
    _read_nodes(graph.blocks("node"), y_down, draft)
    for edge in graph.blocks("edge"):
        draft.place = ("Line", edge.line)
        attributes = _labelled(edge)
        tail, head = (draft.find(_name(attributes, end, "edge")) for end in ("source", "target"))
        if "directed" not in about and "directed" not in attributes:
            draft.unstated_direction("'directed 1'")
        line = [
            _point(at, y_down)
            for graphics in edge.blocks("graphics")
            for points in graphics.blocks("line")
            for at in points.blocks("point")
        ]
        if directed and any(map(_points_back, edge.blocks("graphics"))):
            draft.drawn_backwards(draft.vertices[tail].label, draft.vertices[head].label)
        bends = between(line, draft.vertices[tail].position, draft.vertices[head].position)
        draft.connect(tail, head, attributes, directed, bends)
    return draft.finish()


def _read_nodes(nodes: list[_Block], y_down: bool, draft: Draft) -> None:
    boxes = []
    for node in nodes:
        draft.place = ("Line", node.line)
        attributes = _labelled(node)
        places = [
            _point(at, y_down)
            for graphics in node.blocks("graphics")
            for at in (graphics, *graphics.blocks("center"))
            if "x" in at.entries and "y" in at.entries
        ]
        draft.declare(_name(attributes, "id", "node"), attributes, places[0] if places else None)
        boxes.append(str(attributes.get("gid", "")))
    for vertex, box in enumerate(boxes):
        if box in draft.index and "isgroup" in nodes[draft.index[box]].entries:
            draft.group(draft.index[box], vertex)


def _labelled(block: _Block) -> dict[str, Any]:
    attributes = block.attributes()
    for graphics in block.blocks("labelgraphics"):
        if text := graphics.attributes().get("text"):
            attributes.setdefault("label", text)
    if isinstance(attributes.get("label"), str):
        attributes["label"] = yed_text(attributes["label"])
    return attributes


def _points_back(graphics: _Block) -> bool:
    return graphics.attributes().get("sourcearrow", "none") not in ("none", "NONE")


def _name(attributes: dict[str, Any], key: str, kind: str) -> str:
    name = attributes.get(key)
    if not isinstance(name, str):
        raise InputError(f"This {kind} needs exactly one {key!r}.")
    return name


def _point(block: _Block, y_down: bool) -> Point:
    at = point(block.attributes())
    return flipped(at) if y_down else at


def _parse(text: str, draft: Draft) -> _Block:
    stack = [_Block(1, {})]
    line, key = 1, None
    for found in _TOKEN.finditer(text):
        token = found[0]
        if token == "\n" or token[0] == "#":
            line += token == "\n"
        elif token == '"':
            raise InputError(f"Line {line}: A quotation mark opens here and is never closed.")
        elif key is None and token == "]" and len(stack) > 1:
            stack.pop()
        elif key is None:
            if not _KEY.fullmatch(token):
                raise InputError(f"Line {line}: GML needs a key here, not {shown(token)}.")
            key = token.lower()
        elif token == "]":
            raise InputError(f"Line {line}: The key {shown(key)} has no value.")
        else:
            siblings = stack[-1].entries.setdefault(key, [])
            if token == "[":
                draft.limits.check_depth(len(stack))
                siblings.append(_Block(line, {}))
                stack.append(siblings[-1])
                if key in ("node", "edge"):
                    draft.limits.check_size(
                        **{"arcs" if key == "edge" else "vertices": len(siblings)}
                    )
            elif token[0] == '"':
                line += token.count("\n")
                siblings.append(without_entities(token[1:-1].replace('\\"', '"')))
            else:
                siblings.append(token)
            key = None
    if len(stack) > 1:
        raise InputError(f"Line {stack[-1].line}: The '[' here is never closed.")
    if key is not None:
        raise InputError(f"Line {line}: The key {shown(key)} has no value.")
    return stack[0]
