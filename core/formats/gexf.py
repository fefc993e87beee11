"""GEXF, Gephi's own format. Its y grows upwards."""

from ..graph import Graph
from .draft import Draft
from .values import point, truth
from .xml_tree import Element, first_graph

_TIMES = ("start", "end", "timestamp", "timestamps", "intervals")


class _Columns:
    """What the <attributes> of one class, node or edge, declare."""

    def __init__(self, graph: Element, kind: str) -> None:
        self._titles: dict[str, str] = {}
        self._defaults: dict[str, str] = {}
        for columns in graph.all("attributes"):
            if columns.attributes.get("class", "node").lower() == kind:
                for column in columns.all("attribute"):
                    code = column.attributes.get("id", "")
                    title = self._titles[code] = column.attributes.get("title", code)
                    self._defaults.update((title, d.text.strip()) for d in column.all("default"))

    def attributes(self, element: Element, draft: Draft) -> dict[str, str]:
        found = draft.allowance.inherit(self._defaults) | element.attributes
        cells = _within(element, "attvalues", "attvalue")
        for cell in cells:
            code = cell.attributes.get("for") or cell.attributes.get("id", "")
            found[self._titles.get(code, code)] = cell.attributes.get("value", "")
        timed = any(name in part.attributes for part in (element, *cells) for name in _TIMES)
        if timed or element.all("spells"):
            draft.warn(
                "time_ignored",
                "The graph changes over time. All of it is read, with its last values.",
            )
        return found


def read_gexf(root: Element, draft: Draft) -> Graph:
    graph = first_graph(root, draft)
    _read_nodes(graph, draft)
    columns = _Columns(graph, "edge")
    usual = graph.attributes.get("defaultedgetype")
    for edge in graph.descendants():
        if edge.tag != "edge":
            continue
        draft.place = ("Line", edge.line)
        tail, head = (draft.find_or_add(edge.required(end)) for end in ("source", "target"))
        kind = edge.attributes.get("type", usual)
        if kind is None:
            draft.unstated_direction('<graph defaultedgetype="directed">')
        directed = kind is not None and truth(kind, "Whether an edge is directed")
        draft.connect(tail, head, columns.attributes(edge, draft), directed)
    return draft.finish()


def _read_nodes(graph: Element, draft: Draft) -> None:
    columns = _Columns(graph, "node")
    nodes = [element for element in graph.descendants() if element.tag == "node"]
    for node in nodes:
        draft.place = ("Line", node.line)
        position = next((point(at.attributes) for at in node.all("position")), None)
        draft.declare(node.required("id"), columns.attributes(node, draft), position)
    for vertex, node in enumerate(nodes):
        for member in _within(node, "nodes", "node"):
            draft.group(vertex, draft.index[member.attributes["id"]])
        if (parent := node.attributes.get("pid")) and parent in draft.index:
            draft.group(draft.index[parent], vertex)


def _within(element: Element, outer: str, inner: str) -> list[Element]:
    return [item for items in element.all(outer) for item in items.all(inner)]
