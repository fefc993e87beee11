"""The graph that a reader is filling in. What all formats share is checked here, once."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain, repeat
from typing import Any

from ..errors import InputError
from ..graph import Capacity, Edge, Graph, Point, Vertex
from . import values
from .attributes import Attributes, EdgeKeys, VertexKeys, is_weight, lookup, plain, street_name
from .curves import oriented
from .groups import settle_groups
from .limits import DEFAULT_LIMITS, Allowance, Limits, TooLarge
from .note_list import NoteList
from .table import (
    Table,
    are_plain_capacities,
    are_plain_coordinates,
    are_plain_ids,
    are_plain_texts,
    from_columns,
)
from .values import counted, shown

_NOTHING: Attributes = {}
_DEGREES = ("epsg4326", "projlonglat", "projlatlong", "wgs84", "crs84", "epsg4269", "epsg4258")
_FLOW_AND_CAPACITY = re.compile(
    rf"\s*+({values.NUMBER.pattern})\s*+/\s*+({values.NUMBER.pattern}|inf|∞)\s*+"
)


class Draft(NoteList):
    def __init__(
        self, capacity: str | None = None, limits: Limits = DEFAULT_LIMITS, characters: int = 0
    ) -> None:
        super().__init__()
        self.capacity = capacity or None
        self.limits = limits
        self.allowance = Allowance(characters, limits)
        self.vertices: list[Vertex] = []
        self.edges: list[Edge] = []
        self.index: dict[str | int, int] = {}
        self.terminals: dict[str, object] = {}
        """The ids that the file gives for "source" and "sink"."""
        self.geographic = False
        self.y_down = False
        """Whether every coordinate that follows is to be flipped."""
        self.place: tuple[str, int] | None = None
        """Where the reader is, such as ("Line", 7). A refusal starts with it."""
        self._vertex_keys: dict[tuple[Any, ...], VertexKeys] = {}
        self._edge_keys: dict[tuple[Any, ...], EdgeKeys] = {}
        self._roles: dict[str, list[str | int]] = {"source": [], "sink": []}
        self._groups: dict[int, list[int]] = {}
        self._tally: Counter[str] = Counter()
        self._with_capacity = 0

    @contextmanager
    def locating(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if self.place is None or isinstance(error, TooLarge):
                raise
            raise InputError("{} {}: {}".format(*self.place, error)) from None
        finally:
            self.place = None

    def describe(self, attributes: Attributes) -> None:
        """Take the attributes of the graph as a whole."""
        for role, names in (("source", ("source", "s")), ("sink", ("sink", "target", "t"))):
            if (name := lookup(attributes, *names)) is not None:
                self.terminals[role] = name
        crs = plain(lookup(attributes, "crs"))
        if "projcs" not in crs and "projcrs" not in crs and "utm" not in crs:
            self.geographic |= crs == "4326" or any(name in crs for name in _DEGREES)
        self.geographic |= plain(lookup(attributes, "geographic")) in ("true", "1")

    def declare(
        self, name: str | int, attributes: Attributes = _NOTHING, position: Point | None = None
    ) -> int:
        """Add a vertex. `position` outranks whatever its attributes say."""
        if name in self.index:
            raise InputError(f"Two vertices have the id {shown(name)}. Give each its own.")
        label = str(name)
        self.limits.check_label(label)
        if attributes:
            shape = tuple(attributes)
            keys = self._vertex_keys.get(shape)
            if keys is None:
                keys = self._vertex_keys[shape] = VertexKeys.among(shape)
            for key in keys.labels:
                if attributes[key] == label:
                    break
                if attributes[key] not in (None, ""):
                    label = self._label(attributes[key])
                    break
            position = position or self._position(attributes, keys)
            for key in keys.roles:
                self._roles.get(str(attributes[key]).lower(), []).append(name)
        if position and self.y_down:
            position = values.flipped(position)
        index = self.index[name] = len(self.vertices)
        if index >= self.limits.vertices:
            self.limits.check_size(vertices=index + 1)
        self.vertices.append(Vertex(name, label, position))
        return index

    def declare_all(self, names: list[Any], table: Table) -> bool:
        """A quick `declare` of every row. If any is not plain, it adds none and returns False."""
        keys = VertexKeys.among(table.keys)
        if self.vertices or self.y_down or keys.roles or keys.position is not None:
            return False
        if not are_plain_ids(names):
            return False
        index, ids = dict(zip(names, range(len(names)), strict=True)), list(map(str, names))
        labels = table.column(keys.labels[0]) if keys.labels else ids
        axes = [table.column(axis) for axis in keys.axes]
        if not (
            len(index) == len(names) <= self.limits.vertices
            and are_plain_texts(labels)
            and max(map(len, chain(ids, labels))) <= self.limits.label_length
            and all(map(are_plain_coordinates, axes))
        ):
            return False
        positions = zip(map(float, axes[0]), map(float, axes[1]), strict=True) if axes else None
        self.vertices += from_columns(Vertex, len(names), names, labels, positions or repeat(None))
        self.index |= index
        self.geographic |= keys.geographic
        return True

    def mention(self, name: str | int) -> int:
        """A vertex in a format where naming one is enough to make it."""
        found = self.index.get(name)
        return self.declare(name) if found is None else found

    def find(self, name: str | int) -> int:
        found = self.index.get(name)
        if found is None:
            raise InputError(f"An edge ends at {shown(name)}, but no vertex has that id.")
        return found

    def find_or_add(self, name: str) -> int:
        """For XML, where tools are known to leave out the vertices that have no attributes."""
        if name not in self.index:
            sentence = f"Edges end at undeclared vertices, such as {shown(name)}. These were added."
            self.warn("vertices_added", sentence, once=True)
        return self.mention(name)

    def group(self, box: int, member: int) -> None:
        self._groups.setdefault(box, []).append(member)

    def connect(
        self,
        tail: int,
        head: int,
        attributes: Attributes = _NOTHING,
        directed: bool = True,
        bends: Sequence[Point] = (),
    ) -> None:
        """Add an arc, or two opposite ones. An attribute `directed` outranks the argument."""
        capacity: Capacity = 1
        label = None
        if attributes:
            shape = tuple(attributes)
            keys = self._edge_keys.get(shape)
            if keys is None:
                keys = self._edge_keys[shape] = EdgeKeys.among(shape, self.capacity)
            if keys.capacity is not None:
                capacity = self._capacity(self._without_flow(keys.capacity, attributes))
            if keys.label is not None and attributes[keys.label] not in (None, ""):
                label = self._label(attributes[keys.label])
            elif keys.street is not None and self.geographic:
                label = street_name(attributes[keys.street])
            if keys.directed is not None and attributes[keys.directed] not in (None, ""):
                directed = values.truth(attributes[keys.directed], "'directed'")
            if keys.bends is not None and attributes[keys.bends] is not None:
                bends = bends or self._bends(attributes[keys.bends])
            elif keys.geometry is not None and not bends:
                bends = self._along(tail, head, attributes[keys.geometry])
        through = tuple(map(values.flipped, bends) if self.y_down else bends) if bends else ()
        self.edges.append(Edge(tail, head, capacity, through, label))
        if not directed:
            self.edges.append(Edge(head, tail, capacity, through[::-1], label))
            self._tally["undirected"] += 1
        if len(self.edges) > self.limits.arcs:
            self.limits.check_size(arcs=len(self.edges))

    def connect_all(self, tails: list[Any], heads: list[Any], table: Table) -> bool:
        """As `connect` for each row, with the ends given by id. See `declare_all`."""
        shape = table.keys if len(table.keys) > 2 else ()  # Two keys are only the ends.
        keys = EdgeKeys.among(shape, self.capacity)
        capacities = [1] * len(tails) if keys.capacity is None else table.column(keys.capacity)
        if not (
            all(key is None for key in keys._replace(capacity=None))
            and len(self.edges) + len(tails) <= self.limits.arcs
            and set(map(type, chain(tails, heads))) <= {int, str}
            and are_plain_capacities(capacities)
        ):
            return False
        try:
            ends = [list(map(self.index.__getitem__, names)) for names in (tails, heads)]
        except KeyError:
            return False
        self.edges += from_columns(Edge, len(tails), *ends, capacities, repeat(()), repeat(None))
        self._edge_keys[shape] = keys
        self._with_capacity += 0 if keys.capacity is None else len(capacities)
        return True

    def finish(self) -> Graph:
        self.place = None
        settle_groups(self._groups, self.vertices, self)
        self._report_capacities()
        if count := self._tally["undirected"]:
            self.warn(
                "undirected", f"Each undirected edge ({count:,} in all) became two opposite arcs."
            )
        if count := self._tally["geometry"]:
            self.warn(
                "geometry_ignored",
                f"The geometry of {counted(count, 'edge')} is not one line, and was ignored.",
            )
        placed = [vertex.position for vertex in self.vertices if vertex.position]
        if 0 < len(placed) < len(self.vertices):
            self.warn(
                "coordinates_incomplete",
                f"Only {len(placed):,} of the {len(self.vertices):,} vertices have coordinates, "
                "which is not enough to keep the file's drawing.",
            )
        in_degrees = self.geographic and all(abs(x) <= 360 and abs(y) <= 90 for x, y in placed)
        source, sink = self._terminal("source"), self._terminal("sink")
        return Graph(
            self.vertices,
            self.edges,
            source,
            sink,
            geographic=in_degrees and bool(placed),
            notes=self.notes,
        )

    def _label(self, value: object) -> str:
        label = values.text_of(value)
        self.limits.check_label(label)
        return label

    def _position(self, attributes: Attributes, keys: VertexKeys) -> Point | None:
        if keys.axes:
            x, y = attributes[keys.axes[0]], attributes[keys.axes[1]]
            if isinstance(x, str | None) and str(x).strip().lower() in values.MISSING:
                return None
            self.geographic |= keys.geographic
            return values.coordinate(x), values.coordinate(y)
        if keys.position is not None:
            try:
                return values.point(attributes[keys.position])
            except InputError:  # It may be a part of speech, or a job.
                self.warn(
                    "geometry_ignored",
                    f"The attribute {shown(keys.position)} is not always a point.",
                )
        return None

    def _without_flow(self, key: object, attributes: Attributes) -> object:
        """Textbooks label an arc "flow/capacity". Elsewhere that could be a fraction."""
        value = attributes[key]
        both = _FLOW_AND_CAPACITY.fullmatch(value) if type(value) is str and "/" in value else None
        if not both or not re.search("label|flow", plain(key)):
            return value
        if values.NUMBER.fullmatch(both[2]) and float(both[1]) > float(both[2]):
            raise InputError(f"{shown(value)} cannot be flow/capacity, since the flow is larger.")
        sentence = f"A text such as {shown(value)} is read as flow/capacity. The flow is not used."
        self.warn("flows_ignored", sentence, once=True)
        return both[2]

    def _capacity(self, value: object) -> Capacity:
        if value == "":
            return 1
        self._with_capacity += 1
        if type(value) is int and 0 <= value < 1e300:
            return value
        capacity, rounded = values.capacity_of(value)
        self._tally["rounded"] += rounded
        return capacity

    def _bends(self, value: object) -> list[Point]:
        if isinstance(value, list) or not values.NUMBER.fullmatch(str(value)):
            return values.points(value)
        self.warn(
            "geometry_ignored",
            "An edge's 'points' is a number, not a list of bends, and was ignored.",
        )
        return []

    def _along(self, tail: int, head: int, geometry: object) -> list[Point]:
        """The bends of a line that includes its ends, and may run either way."""
        line = values.line_string(geometry)
        if not line:
            self._tally["geometry"] += str(geometry).strip().lower() not in values.MISSING
            return []
        line = oriented(line, self.vertices[tail].position, self.vertices[head].position)
        for vertex, tip in ((tail, line[0]), (head, line[-1])):
            if self.vertices[vertex].position is None:
                self.vertices[vertex] = replace(self.vertices[vertex], position=tip)
        return line[1:-1]

    def _report_capacities(self) -> None:
        names = list(dict.fromkeys(key for shape in self._edge_keys for key in shape))
        edges = len(self.edges) - self._tally["undirected"]
        if count := self._tally["rounded"]:
            self.warn(
                "capacity_rounded",
                f"{counted(count, 'capacity', 'capacities')} had to be rounded to 17 digits.",
            )
        if 0 < self._with_capacity < edges:
            self.warn(
                "capacity_assumed",
                f"Capacity 1 is assumed for {counted(edges - self._with_capacity, 'edge')}.",
            )
        if self._with_capacity or not edges:
            return
        if self.capacity is not None:
            known = ", ".join(map(shown, names[:20])) or "none"
            raise InputError(
                f"No edge has a value for {shown(self.capacity)}, which was chosen as the "
                f"capacity. The edges' attributes are: {known}."
            )
        weights = [name for name in names if is_weight(name)][:20]
        if self._labelled_with_numbers():
            weights.append("label")
        if weights:
            self.warn(
                "weights_unused",
                f"The edges have {' and '.join(map(shown, weights))}. That is not taken as a "
                "capacity, so every capacity is 1. The capacity option can choose it.",
                weights,
            )

    def _labelled_with_numbers(self) -> bool:
        labels = (edge.label or "" for edge in self.edges)
        return all(values.NUMBER.fullmatch(it) or _FLOW_AND_CAPACITY.fullmatch(it) for it in labels)

    def _terminal(self, role: str) -> int | None:
        if role not in self.terminals:
            marked = self._roles[role]
            if len(marked) > 1:
                self.warn(
                    "terminal_ignored",
                    f"{len(marked):,} vertices are marked as the {role}, so none is taken.",
                )
            return self.index[marked[0]] if len(marked) == 1 else None
        given = self.terminals[role]
        name = None if isinstance(given, dict) else values.identifier(given)
        if name in self.index:
            return self.index[name]
        found = [i for i, vertex in enumerate(self.vertices) if str(vertex.id) == str(name)]
        found = found or [i for i, vertex in enumerate(self.vertices) if vertex.label == name]
        if len(found) != 1:
            self.warn(
                "terminal_ignored",
                f"The file's {role}, {shown(given)}, is not a vertex, and was ignored.",
            )
        return found[0] if len(found) == 1 else None
