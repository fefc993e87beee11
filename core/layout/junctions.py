"""Turn the crossings of a drawing into vertices. That makes a different graph, and a plane one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, pairwise

import numpy as np
from scipy.spatial import KDTree

from ..errors import InputError
from ..graph import Edge, Graph, Point, Vertex
from ..notes import Note
from ..plane.darts import Ints, Mask, ints, parts, where
from ..plane.embed import Points
from .crossings import has_crossing
from .curves import columns, ranges
from .drawing import draw
from .nearness import distance, near_pairs, touch
from .sketch import SIDE, Frame, Sketch

MOST_CROSSINGS = 500_000
_SNAP = 1e-7 * SIDE
"""Points that are closer than this become one, so that three arcs can cross in one junction."""
_ROUNDS = 30


def with_junctions(graph: Graph, most_crossings: int = MOST_CROSSINGS) -> Graph:
    """The graph with a vertex wherever arcs cross, touch, or begin or cease to overlap.

    Each piece of an arc has the arc's direction, capacity and label. Vertices in one place become
    one vertex. A graph without usable coordinates is drawn first.
    """
    places = {vertex.position for vertex in graph.vertices}
    if None in places or 2 * len(places) <= len(graph.vertices):
        graph = draw(graph).graph
    changed = graph
    if graph.vertices:
        ways = _Ways.of(graph)
        for _ in range(_ROUNDS):
            # Snapping moves a segment a little, which can make it meet yet another.
            ways = ways.snapped()
            if (finer := ways.split(most_crossings)) is None:
                break
            ways = finer
        changed = _cut_at_junctions(graph, ways)
    if (len(changed.vertices), len(changed.edges)) == (len(graph.vertices), len(graph.edges)):
        note = Note("no_crossings", "No arcs cross in the drawing, so no junction was added.")
        if not has_crossing(Sketch.of(graph)):
            return replace(graph, notes=[*graph.notes, note])
    if has_crossing(Sketch.of(changed)):
        raise InputError(
            "Some crossings lie too close together to be told apart at these coordinates. "
            "Move the arcs apart, or keep a smaller part of the map."
        )
    notes = [note for note in graph.notes if note.code != "not_planar"]
    return replace(changed, notes=[*notes, _note(graph, changed)])


@dataclass(frozen=True)
class _Ways:
    """Each arc as a row of numbered points. The graph's vertices are the first points."""

    given: Points
    """The points in the user's coordinates, which stay exact for those that the user gave."""
    frame: Frame
    point: Ints
    """The points of all arcs, one arc after the other."""
    arc: Ints
    """The arc that each entry of `point` belongs to."""
    merged: Ints
    """For each vertex, the first vertex in the same place."""

    @classmethod
    def of(cls, graph: Graph) -> "_Ways":
        given = [vertex.position or (0, 0) for vertex in graph.vertices]
        point: list[int] = []
        arc: list[int] = []
        for index, edge in enumerate(graph.edges):
            # A loop with a single bend encloses nothing, so its shape is not a way on the map.
            bends = () if edge.tail == edge.head and len(edge.points) < 2 else edge.points
            point += [edge.tail, *range(len(given), len(given) + len(bends)), edge.head]
            arc += [index] * (len(bends) + 2)
            given += bends
        points = np.array(given, np.float64).view(np.complex128).ravel()
        frame = Frame.around(points, graph.geographic)
        return cls(points, frame, ints(point), ints(arc), ints(np.arange(len(graph.vertices))))

    @property
    def reach(self) -> float:
        return max(_SNAP, 100 * self.frame.tolerance)

    def snapped(self) -> "_Ways":
        """Points in one place are replaced by the first of them."""
        spots, spot = np.unique(self.frame.to_picture(self.given), return_inverse=True)
        close = ints(KDTree(columns(spots)).query_pairs(2 * self.reach, output_type="ndarray"))
        group = parts(len(spots), close[:, 0], close[:, 1])[spot]
        first = ints(np.unique(group, return_index=True)[1][group])
        point = first[self.point]
        moves = (np.diff(point, prepend=-1) != 0) | (np.diff(self.arc, prepend=-1) != 0)
        return replace(self, point=point[moves], arc=self.arc[moves], merged=first[self.merged])

    def segments(self) -> tuple[Ints, Ints, Ints]:
        """The distinct segments as pairs of points, where in `point` each step begins, and which
        segment that step takes."""
        begins = where(self.arc[1:] == self.arc[:-1])
        ends = np.sort(np.column_stack((self.point[begins], self.point[begins + 1])))
        key = ends[:, 0].astype(np.int64) * len(self.given) + ends[:, 1]
        _, first, taken = np.unique(key, return_index=True, return_inverse=True)
        return ends[first], begins, ints(taken)

    def split(self, most_crossings: int) -> "_Ways | None":
        """Every segment gets a point where another meets it. None if there is no such place."""
        at = self.frame.to_picture(self.given)
        ends, begins, taken = self.segments()
        used = np.union1d(self.point, self.merged)
        segment, point = _points_on_segments(at, used, ends, self.reach)
        given = self.given
        if len(segment) == 0:
            one, other, spots = _crossings(at, ends, most_crossings)
            if len(spots) == 0:
                return None
            segment, point = np.append(one, other), np.tile(len(at) + np.arange(len(spots)), 2)
            at, given = np.append(at, spots), np.append(given, self.frame.to_user(spots))

        counts = ints(np.bincount(segment, minlength=len(ends)))
        step, place = ranges(counts[taken])
        added = point[np.argsort(segment)][(np.cumsum(counts) - counts)[taken[step]] + place]
        after = begins[step]
        order = np.lexsort((np.abs(at[added] - at[self.point[after]]), after))
        return replace(
            self,
            given=given,
            point=np.insert(self.point, after + 1, added[order]),
            arc=np.insert(self.arc, after + 1, self.arc[after]),
        )

    def is_vertex(self) -> Mask:
        """The points that are vertices, or where ways part, or where an arc turns back."""
        found = np.bincount(self.segments()[0].ravel(), minlength=len(self.given)) > 2
        turns_back = (self.point[2:] == self.point[:-2]) & (self.arc[2:] == self.arc[:-2])
        found[self.point[1:-1][turns_back]] = found[self.merged] = True
        return found


def _points_on_segments(at: Points, used: Ints, ends: Ints, reach: float) -> tuple[Ints, Ints]:
    """The segments that have a point on them between their ends, and those points."""
    a, b = at[ends[:, 0]], at[ends[:, 1]]
    found = [np.zeros((2, 0), np.int32)]
    for segment, near in near_pairs(a, b, reach, at[used], at[used]):
        point = used[near]
        lies_on = distance(at[point], a[segment], b[segment]) <= reach
        lies_on &= (ends[segment] != point[:, None]).all(axis=1)
        found.append(np.stack((segment, point))[:, lies_on])
    segments, points = np.hstack(found)
    return segments, points


def _crossings(at: Points, ends: Ints, most: int) -> tuple[Ints, Ints, Points]:
    """The pairs of segments that cross, and where. No end of one may lie on another."""
    a, b = at[ends[:, 0]], at[ends[:, 1]]
    found, total = [np.zeros((2, 0), np.int32)], 0
    for i, j in near_pairs(a, b, 0, a, b):
        apart = (i < j) & (ends[i, :, None] != ends[j, None, :]).all(axis=(1, 2))
        i, j = i[apart], j[apart]
        found.append(np.stack((i, j))[:, touch(a[i], b[i], a[j], b[j], 0)])
        total += found[-1].shape[1]
        if total > most:
            raise InputError(
                f"The drawing has more than {most:,} crossings, which is too many to turn into "
                "junctions. Keep a smaller part of it first."
            )
    i, j = np.hstack(found)
    across = (b[j] - a[j]).conj()
    share = ((a[j] - a[i]) * across).imag / ((b[i] - a[i]) * across).imag
    return i, j, a[i] + share * (b[i] - a[i])


def _cut_at_junctions(graph: Graph, ways: _Ways) -> Graph:
    is_vertex = ways.is_vertex()
    number = (np.cumsum(is_vertex) - 1).tolist()
    places: list[Point] = [(x, y) for x, y in columns(ways.given).tolist()]
    names, size = _free_names(graph), len(graph.vertices)
    vertices = [
        graph.vertices[point] if point < size else Vertex(name := next(names), name, places[point])
        for point in where(is_vertex).tolist()
    ]
    edges: list[Edge] = []
    bounds = np.searchsorted(ways.arc, np.arange(len(graph.edges) + 1)).tolist()
    for edge, (begin, end) in zip(graph.edges, pairwise(bounds), strict=True):
        way = ways.point[begin:end].tolist()
        stops = [place for place, point in enumerate(way) if is_vertex[point]]
        for first, last in pairwise(stops if len(way) > 1 else [0, 0]):
            bends = tuple(places[point] for point in way[first + 1 : last])
            edges.append(
                replace(edge, tail=number[way[first]], head=number[way[last]], points=bends)
            )
    source, sink = (
        None if v is None else number[ways.merged[v]] for v in (graph.source, graph.sink)
    )
    if source is not None and source == sink:
        raise InputError(
            "The source and the sink lie in the same place, so they would become one junction. "
            "Move one of them."
        )
    return Graph(vertices, edges, source, sink, geographic=graph.geographic)


def _free_names(graph: Graph) -> Iterator[str]:
    taken = {name for vertex in graph.vertices for name in (str(vertex.id), vertex.label)}
    return (name for number in count(1) if (name := f"j{number}") not in taken)


def _note(before: Graph, after: Graph) -> Note:
    old = {vertex.id for vertex in before.vertices}
    added = sum(vertex.id not in old for vertex in after.vertices)
    merged = len(before.vertices) + added - len(after.vertices)
    sentences = ["This is a different graph: a path can now turn wherever two arcs crossed or met."]
    if added:
        sentences.append(f"{added:,} {'junction was' if added == 1 else 'junctions were'} added.")
    if merged:
        which = "1 vertex was" if merged == 1 else f"{merged:,} vertices were"
        sentences.append(f"{which} merged with another in the same place.")
    return Note("junctions_added", " ".join(sentences))
