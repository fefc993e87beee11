"""Node-link JSON, as NetworkX, d3 and this project write it."""

from array import array
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from ..errors import InputError
from ..graph import Graph
from .attributes import Attributes, Names, as_attributes, lookup
from .draft import Draft
from .embedding import with_embedding
from .table import Table
from .values import identifier, shown, truth

_NODE_LISTS = ("nodes", "vertices")
_EDGE_LISTS = ("edges", "links", "arcs")
_NESTS = {"attributes", "metadata", "data"}
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("tail", "head"), ("u", "v"))


def to_node_link(graph: Graph) -> dict[str, Any]:
    ids = [vertex.id for vertex in graph.vertices]
    about: dict[str, Any] = {}
    if graph.source is not None:
        about["source"] = ids[graph.source]
    if graph.sink is not None:
        about["sink"] = ids[graph.sink]
    if graph.outer is not None:
        about["outer"] = graph.outer._asdict()
    if graph.geographic:
        about["geographic"] = True
    nodes = []
    for index, vertex in enumerate(graph.vertices):
        node: dict[str, Any] = {"id": vertex.id, "label": vertex.label}
        if vertex.position is not None:
            node["x"], node["y"] = vertex.position
        if graph.rotation is not None:
            node["rotation"] = graph.rotation[index]
        nodes.append(node)
    edges = []
    for arc in graph.edges:
        edge: dict[str, Any] = {
            "source": ids[arc.tail],
            "target": ids[arc.head],
            "capacity": arc.capacity,
        }
        if arc.points:
            edge["points"] = [list(point) for point in arc.points]
        if arc.label is not None:
            edge["label"] = arc.label
        edges.append(edge)
    return {"directed": True, "multigraph": True, "graph": about, "nodes": nodes, "edges": edges}


def from_node_link(document: object) -> Graph:
    draft = Draft()
    with draft.locating():
        return read_node_link(document, draft)


def read_node_link(document: object, draft: Draft) -> Graph:
    if not isinstance(document, dict):
        raise InputError("A node-link graph is a JSON object with 'nodes' and 'edges'.")
    nodes, edges = _list(document, _NODE_LISTS), _list(document, _EDGE_LISTS)
    if edges is None:
        raise InputError(
            "The JSON has no list 'edges' or 'links', so it is not a node-link graph. "
            f"Its keys are {shown(list(document))}."
        )
    draft.limits.check_size(vertices=len(nodes or ()), arcs=len(edges))
    about = as_attributes(document.get("graph"))
    draft.describe(document)
    draft.describe(about)
    directed = _direction(document, about)
    if directed is None and edges:
        draft.warn(
            "direction_assumed",
            "The file does not say whether it is directed. Each edge is read as one arc.",
        )
    draft.y_down = directed is None and _is_from_a_screen(nodes or [], edges)
    named = _read_nodes(nodes or [], draft)
    ends = _Ends(draft, listed=bool(nodes), named=named, edges=edges)
    first_arc = _read_edges(edges, ends, directed is None or truth(directed, "'directed'"), draft)
    rows = [node.get("rotation") if isinstance(node, dict) else None for node in nodes or ()]
    if not any(isinstance(row, list) for row in rows) and "outer" not in about:
        return draft.finish()  # Elsewhere, a node's rotation is an angle.
    return with_embedding(draft.finish(), rows, about.get("outer"), first_arc)


def _list(document: dict[str, Any], names: tuple[str, ...]) -> list[Any] | None:
    keys = Names(document).every(*names)
    filled = [key for key in keys if document[key]]
    if len(filled) > 1 and document[filled[0]] != document[filled[1]]:
        raise InputError(f"The JSON has both {filled[0]!r} and {filled[1]!r}. Keep only one.")
    if not filled:
        return [] if keys else None
    items = document[filled[0]]
    if isinstance(items, dict) and all(isinstance(item, dict) for item in items.values()):
        return [{"id": name, **item} for name, item in items.items()]
    if not isinstance(items, list):
        raise InputError(f"{filled[0]!r} must be a list, not {shown(items)}.")
    return items


def _direction(document: Attributes, about: Attributes) -> object:
    options = document.get("options")
    if isinstance(options, dict) and options.get("type") in ("directed", "undirected"):
        return options["type"]  # Graphology
    return lookup({**about, **document}, "directed")


def _is_from_a_screen(nodes: list[Any], edges: list[Any]) -> bool:
    """d3's force layout leaves a velocity on each node, and vis.js says 'from' and 'to'."""
    node, edge = (
        items[0] if items and isinstance(items[0], dict) else {} for items in (nodes, edges)
    )
    return "x" in node and ("vx" in node or "px" in node or "from" in edge)


def _read_nodes(nodes: list[Any], draft: Draft) -> bool:
    """Whether the nodes have ids. Those without are known by their places in the list."""
    first = nodes[0] if nodes and isinstance(nodes[0], dict) else {"id": None}
    key = Names(first).first("id", "key")
    if key is not None and (table := _table(nodes)) and draft.declare_all(table.column(key), table):
        return True
    for number, node in enumerate(nodes):
        draft.place = ("Node", number)
        if not isinstance(node, dict):
            draft.declare(identifier(node))
        elif key is not None and key not in node:
            raise InputError(f"It has no {key!r}, though the first node has.")
        elif key is None and "id" in node:
            raise InputError("It has an 'id', though the first node has none.")
        else:
            draft.declare(number if key is None else identifier(node[key]), _flat(node))
    return key is not None


def _table(elements: list[Any]) -> Table | None:
    """The elements, if all have the same keys and none of those needs a closer look."""
    table = Table.of(elements)
    return table if table and {*_NESTS, "undirected"}.isdisjoint(table.keys) else None


def _flat(element: dict[str, Any]) -> Attributes:
    """Graphology and the JSON Graph Format keep attributes one level down."""
    if _NESTS.isdisjoint(element):
        return element
    inner = element[min(_NESTS.intersection(element))]
    return inner | element if isinstance(inner, dict) else element


class _Ends:
    """Finds the vertex that an edge names: by id, or as d3 does, by place or by name."""

    def __init__(self, draft: Draft, *, listed: bool, named: bool, edges: list[Any]) -> None:
        self._draft, self._listed, self._named = draft, listed, named
        first = edges[0] if edges and isinstance(edges[0], dict) else {}
        names = Names(first)
        self.keys = next((k for pair in _ENDS if len(k := names.every(*pair)) == 2), _ENDS[0])
        self._numbers = all(type(first.get(key)) is int for key in self.keys)

    def find(self, end: object) -> int:
        if isinstance(end, dict):  # d3 replaces each end by the node itself.
            end = lookup(end, *(("id",) if self._named else ("index", "name")))
        name = identifier(end)
        if not self._listed:
            return self._draft.mention(name)
        found = self._draft.index.get(name)
        if found is None:
            found = self._other_names.get(str(name))
        return self._draft.find(name) if found is None else found

    @cached_property
    def _other_names(self) -> dict[str, int | None]:
        vertices = self._draft.vertices
        ids = {str(vertex.id): index for index, vertex in enumerate(vertices)}
        others: dict[str, int | None] = {}
        if not self._named:
            for index, vertex in enumerate(vertices):
                others[vertex.label] = None if vertex.label in others else index
        elif self._numbers and not any(str(index) in ids for index in range(len(vertices) + 1)):
            self._draft.warn(
                "ends_are_indexes", "Ends that are not ids are read as places in 'nodes', from 0."
            )
            others = {str(index): index for index in range(len(vertices))}
        return ids | others


def _read_edges(edges: list[Any], ends: _Ends, directed: bool, draft: Draft) -> Sequence[int]:
    tail_key, head_key = ends.keys
    if directed and (table := _table(edges)) and set(ends.keys) <= set(table.keys):
        tails, heads = map(table.column, ends.keys)
        if draft.connect_all(tails, heads, table):
            return range(len(edges) + 1)
    first_arc = array("q", [0])
    known = draft.index.get
    for number, given in enumerate(edges):
        draft.place = ("Edge", number)
        edge = given if isinstance(given, dict) else _from_row(given, ends.keys)
        if tail_key not in edge or head_key not in edge:
            raise InputError(f"It needs a {tail_key!r} and a {head_key!r}, but is {shown(edge)}.")
        one, other = edge[tail_key], edge[head_key]
        tail = known(one) if type(one) is str or type(one) is int else None
        head = known(other) if type(other) is str or type(other) is int else None
        if tail is None or head is None:
            tail, head = ends.find(one), ends.find(other)
        if len(edge) == 2:
            draft.connect(tail, head, directed=directed)
        else:
            draft.connect(tail, head, _flat(edge), directed and edge.get("undirected") is not True)
        first_arc.append(len(draft.edges))
    return first_arc


def _from_row(row: object, keys: tuple[str, ...]) -> dict[str, Any]:
    if not isinstance(row, list) or len(row) not in (2, 3):
        raise InputError(f"An edge is an object with 'source' and 'target', not {shown(row)}.")
    rest = {} if len(row) == 2 else row[2] if isinstance(row[2], dict) else {"weight": row[2]}
    return rest | dict(zip(keys, row, strict=False))
