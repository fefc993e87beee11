"""GeoJSON: each line is an edge. Its ends are named by its properties, or else by their places."""

from collections import defaultdict
from itertools import pairwise
from typing import Any, NamedTuple

from ..errors import InputError
from ..graph import Graph, Point
from .attributes import lookup
from .draft import Draft
from .text.columns import end_columns
from .values import counted, identifier, point, shown

_WRAPPERS = ("FeatureCollection", "Feature", "Topology")
_LINES = ("LineString", "MultiLineString")
_OTHER_SHAPES = ("Point", "MultiPoint", "Polygon", "MultiPolygon", "GeometryCollection")
# The values of OpenStreetMap's tag `oneway`, and the sense in which each lets traffic go.
_SENSES = {"yes": 1, "true": 1, "1": 1, "-1": -1, "reverse": -1, "no": 0, "false": 0, "0": 0}

Name = str | int


class _Feature(NamedTuple):
    number: int
    properties: dict[str, Any]
    kind: str | None
    parts: list[list[Point]]
    """Its lines, or its one point."""


def is_geojson(document: object) -> bool:
    if not isinstance(document, dict) or document.keys() & {"nodes", "edges", "links", "elements"}:
        return False
    return document.get("type") in (*_WRAPPERS, *_LINES, *_OTHER_SHAPES)


def read_geojson(document: dict[str, Any], draft: Draft) -> Graph:
    if document["type"] == "Topology":
        raise InputError("The file is TopoJSON. Convert it to GeoJSON first.")
    draft.describe({"crs": document.get("crs") or "4326"})
    features = _features(document, draft)
    draft.place = None
    lines = [it for it in features if it.kind in _LINES or (it.kind is None and _ends(it))]
    places = [it for it in features if it.kind == "Point"]
    if not lines:
        raise InputError("The GeoJSON has no lines. Each arc must be a LineString.")
    if count := len(features) - len(lines) - len(places):
        sentence = f"Features that are neither lines nor points were left out ({count:,} in all)."
        draft.warn("geometry_ignored", sentence)
    unnamed = [line for line in lines if not _ends(line)]
    if 2 * len(unnamed) > len(lines):
        _join_by_place(lines, places, draft)
    elif unnamed:
        draft.place = ("Feature", unnamed[0].number)
        raise InputError("Other lines name their two ends in their properties, but not this one.")
    else:
        _join_by_name(lines, places, draft)
    return draft.finish()


def _features(document: dict[str, Any], draft: Draft) -> list[_Feature]:
    listed = document.get("features") if document["type"] == "FeatureCollection" else [document]
    if not isinstance(listed, list):
        raise InputError("A FeatureCollection needs a list of 'features'.")
    features = []
    for number, feature in enumerate(listed):
        draft.place = ("Feature", number)
        if not isinstance(feature, dict):
            raise InputError(f"A feature must be an object, not {shown(feature)}.")
        geometry = feature if "coordinates" in feature else feature.get("geometry") or {}
        given = feature.get("properties") or {}
        if not isinstance(geometry, dict) or not isinstance(given, dict):
            raise InputError("A feature's 'geometry' and 'properties' must be objects.")
        # In a map's table, null is a cell that nobody filled in, and not an unbounded capacity.
        properties = {key: value for key, value in given.items() if value is not None}
        properties.pop("points", None)
        if geometry.get("type") == "Point" and feature.get("id") is not None:
            properties.setdefault("id", feature["id"])
        features.append(_Feature(number, properties, geometry.get("type"), _parts(geometry)))
    return features


def _parts(geometry: dict[str, Any]) -> list[list[Point]]:
    kind, coordinates = geometry.get("type"), geometry.get("coordinates")
    if kind == "Point":
        return [[_position(coordinates)]]
    if kind not in _LINES:
        if geometry and kind not in _OTHER_SHAPES:
            raise InputError(f"GeoJSON has no geometry of the type {shown(kind)}.")
        return []
    parts = coordinates if kind == "MultiLineString" and coordinates else [coordinates]
    if not isinstance(parts, list) or not all(isinstance(it, list) and it[1:] for it in parts):
        raise InputError("A line needs a list of at least two positions as its 'coordinates'.")
    return [[_position(at) for at in part] for part in parts]


def _position(value: object) -> Point:
    return point(value[:2] if isinstance(value, list) else value)


def _ends(feature: _Feature) -> tuple[Any, Any] | None:
    columns = end_columns(list(feature.properties))
    if columns is None:
        return None
    values = list(feature.properties.values())
    return values[columns[0]], values[columns[1]]


def _join_by_name(lines: list[_Feature], places: list[_Feature], draft: Draft) -> None:
    spellings: dict[str, Name] = {}

    def named(value: object) -> Name:
        name = identifier(value)
        return spellings.setdefault(str(name), name)  # So 7 and "7" are one vertex.

    nameless = []
    for place in places:
        draft.place = ("Feature", place.number)
        name = lookup(place.properties, "nodeid", "osmid", "id", "node", "name")
        if name is None:
            nameless.append(place)
        else:
            draft.declare(named(name), place.properties, place.parts[0][0])
    _report_unused(nameless, draft)
    arcs = []
    for line in lines:
        draft.place = ("Feature", line.number)
        tail, head = map(named, _ends(line) or ())
        arcs.append((tail, head, _one_line(line.parts)))
    junctions = _junctions(arcs)
    for line, (tail, head, course) in zip(lines, arcs, strict=True):
        draft.place = ("Feature", line.number)
        for name in (tail, head):
            if name not in draft.index:
                draft.declare(name, position=junctions.get(name))
        geometry = {"type": "LineString" if course else line.kind, "coordinates": course}
        attributes = line.properties | {"geometry": geometry if line.kind else None}
        draft.connect(draft.index[tail], draft.index[head], attributes)


def _one_line(parts: list[list[Point]]) -> list[Point]:
    """The parts end to end, or nothing if there is a gap between them."""
    if not parts or any(before[-1] != after[0] for before, after in pairwise(parts)):
        return []
    return [parts[0][0], *(at for part in parts for at in part[1:])]


def _junctions(arcs: list[tuple[Name, Name, list[Point]]]) -> dict[Name, Point]:
    """Where the lines to different neighbours meet. A line may be stored either way round."""
    tips: dict[Name, dict[Name, set[Point]]] = defaultdict(dict)
    for tail, head, course in arcs:
        if course:
            tips[tail][head] = tips[head][tail] = {course[0], course[-1]}
    shared = {name: set.intersection(*by_neighbour.values()) for name, by_neighbour in tips.items()}
    return {name: common.pop() for name, common in shared.items() if len(common) == 1}


def _join_by_place(lines: list[_Feature], places: list[_Feature], draft: Draft) -> None:
    described = {place.parts[0][0]: place for place in places}
    vertex_at: dict[Point, int] = {}

    def vertex(at: Point) -> int:
        if at not in vertex_at:
            attributes = dict(described[at].properties) if at in described else {}
            if "id" in attributes:
                attributes.setdefault("name", attributes["id"])
            vertex_at[at] = draft.declare(str(len(vertex_at) + 1), attributes, at)
        return vertex_at[at]

    tags = [lookup(line.properties, "oneway") for line in lines]
    # Where some lines are marked as one-way, the others are not.
    usual = 0 if any(tag is not None for tag in tags) else 1
    for line, tag in zip(lines, tags, strict=True):
        draft.place = ("Feature", line.number)
        sense = _SENSES.get(str(tag).strip().lower(), usual)
        for part in line.parts:
            course = part[::-1] if sense < 0 else part
            tail, head = vertex(course[0]), vertex(course[-1])
            attributes = line.properties | {"geometry": None}
            draft.connect(tail, head, attributes, sense != 0, course[1:-1])

    direction = "Each is one arc, from its first point to its last."
    draft.warn(
        "ends_by_place",
        "The lines do not name their ends, so they are joined where they end at the same point. "
        + (direction if usual else "Each runs both ways, unless its property 'oneway' forbids it."),
    )
    _report_unused([place for place in places if place.parts[0][0] not in vertex_at], draft)
    ends_of = defaultdict(set)
    for edge in draft.edges:
        for at in edge.points:
            ends_of[at].add(frozenset((edge.tail, edge.head)))
    if count := sum(at in vertex_at or len(ends) > 1 for at, ends in ends_of.items()):
        draft.warn(
            "lines_not_joined",
            f"At {counted(count, 'point')}, lines meet where one of them does not end, and they "
            "are not joined there. If those are junctions, split the lines at them.",
        )


def _report_unused(places: list[_Feature], draft: Draft) -> None:
    if places:
        sentence = f"Points that no line is known to end at were left out ({len(places):,} in all)."
        draft.warn("geometry_ignored", sentence)
