"""Curves that lie between the arcs: the links of the dual, and the two sides of a cut."""

from collections.abc import Collection, Sequence
from itertools import pairwise

import numpy as np
import shapely
from scipy.sparse.csgraph import breadth_first_order
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..plane.darts import adjacency, ints
from .faces import are_bounded, label_spots, outlines
from .geometry import Curve, Figure

Spot = tuple[float, float]
_MOST_SMOOTHED = 300
_SAMPLES = 300, 2_000, 12_000
"""About so many points stand for all arcs together, when the plane is shared out between sides.
Fewer are quicker, so the next number is used only if the border lands in a wrong place."""


def _line(curve: Curve) -> shapely.LineString:
    return shapely.LineString(np.reshape(curve, (-1, 2)))


def _flat(points: object) -> Curve:
    curve: Curve = np.round(np.asarray(points, float), 2).ravel().tolist()
    return curve


def margin_of(figure: Figure) -> float:
    """How far these curves may reach beyond the drawing."""
    spans = [np.hypot(c[0] - c[-2], c[1] - c[-1]) for c in figure["curves"]]
    return float(np.clip(np.median(spans or [0]) / 4, 12, 60))


class DualDrawing:
    """A spot in each face, and links that join two spots by crossing one arc."""

    def __init__(self, figure: Figure, faces: list[list[int]]) -> None:
        self._curves, self._margin = figure["curves"], margin_of(figure)
        self._crossings: dict[int, tuple[float, np.ndarray]] = {}
        self._face = {dart: face for face, darts in enumerate(faces) for dart in darts}
        self._rings = outlines(self._curves, faces)
        self.bounded = are_bounded(self._rings)
        self.spots = label_spots(self._rings, self.bounded)

    def link(self, dart: int) -> Curve:
        """From the face on the dart's left to that on its right."""
        return _flat([*reversed(self._to_spot(dart)), *self._to_spot(dart ^ 1)[1:]])

    def _to_spot(self, dart: int) -> list[Spot]:
        """From an arc into the face on the dart's left. In the unbounded face it soon ends."""
        face, (length, (before, on, after)) = self._face[dart], self._crossing(dart // 2)
        dx, dy = (before - after) if dart % 2 else (after - before)
        left = np.array([-dy, dx]) / (np.hypot(dx, dy) or 1)
        start, ring = tuple(on + left * length / 500), self._rings[face]
        if not self.bounded[face]:
            end = on + left * self._margin
            while shapely.LineString([start, end]).crosses(ring):
                end = (on + end) / 2
            return [tuple(on), tuple(end)]
        spot = self.spots[face][:2]
        if _is_clear(start, spot, ring):
            return [tuple(on), spot]
        return [tuple(on), *_way_within(ring, start, spot, length / 1000)]

    def _crossing(self, arc: int) -> tuple[float, "np.ndarray"]:
        """The arc's length, and its points just before, at and just after a link's crossing."""
        if arc not in self._crossings:
            line = _line(self._curves[arc])
            # A little off the middle, where the arrowhead is.
            points = shapely.line_interpolate_point(line, [0.419, 0.42, 0.421], normalized=True)
            self._crossings[arc] = line.length, shapely.get_coordinates(points)
        return self._crossings[arc]


def _is_clear(start: Spot, end: Spot, ring: BaseGeometry) -> bool:
    """Whether a straight line neither meets a face's boundary, nor grazes it on the way."""
    line = shapely.LineString([start, end])
    middle = shapely.LineString(start + np.outer([0.1, 0.95], np.subtract(end, start)))
    return not line.intersects(ring) and middle.distance(ring) > line.length / 60


def _way_within(ring: BaseGeometry, start: Spot, end: Spot, gap: float) -> list[Spot]:
    """The bends and the end of a way around the corners of a face, through a triangulation."""
    face = shapely.Polygon(shapely.get_coordinates(ring)).buffer(0)
    inside = face.difference(ring.buffer(gap, quad_segs=1))
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(inside))
    if not len(triangles):
        return [end]
    # The way may join the middles of two sides of one triangle, and its ends to those around them.
    corners = shapely.get_coordinates(triangles).reshape(-1, 4, 2)
    middles = ((corners[:, :3] + corners[:, 1:]) / 2).reshape(-1, 2)
    points, side, uses = np.unique(middles, axis=0, return_inverse=True, return_counts=True)
    sides = side.reshape(-1, 3)
    pairs = [(a, b) for own in sides for a in own for b in own if uses[a] == uses[b] == 2]
    for number, spot in enumerate((start, end), len(points)):
        nearest = shapely.distance(triangles, shapely.Point(spot)).argmin()
        pairs += [(number, it) for it in sides[nearest]]
    points = np.vstack([points, start, end])
    graph = adjacency(len(points), *ints(pairs).T)
    onward = breadth_first_order(graph, len(points) - 1, directed=False)[1]
    way = [len(points) - 2]
    while onward[way[-1]] >= 0:
        way.append(onward[way[-1]])
    # Leave out each bend that the way can do without.
    bends = [start]
    for here, following in pairwise(points[way[1:]].tolist()):
        if not _is_clear(bends[-1], following, ring):
            bends.append(tuple(here))
    return [*bends[1:], end]


class Sides:
    """Two areas that share out the drawing: each holds its side's vertices and halves of arcs."""

    def __init__(
        self, figure: Figure, edges: Sequence[int], source_side: Collection[int], planar: bool
    ) -> None:
        ends = np.array([figure["ends"][edge] for edge in edges])
        on_side = np.isin(np.arange(len(figure["positions"])), list(source_side))
        vertices = np.unique(ends)
        points, near = np.array(figure["positions"])[vertices], on_side[vertices]
        is_cut = on_side[ends[:, 0]] != on_side[ends[:, 1]]
        self._margin = margin_of(figure)
        self._vertices = points, near
        self._cut = self._uncut = np.empty(0, object)
        # Where arcs cross, pieces of them would only speckle the picture.
        tries = sorted({min(30, it // len(edges) // 2) for it in _SAMPLES}) if planar else [0]
        if tries[-1]:
            lines = np.array([_line(figure["curves"][edge]) for edge in edges])
            self._cut, self._uncut = lines[is_cut], lines[~is_cut]
        outline = np.vstack([points, *map(shapely.get_coordinates, (self._cut, self._uncut))])
        self._hull = shapely.LineString(outline).convex_hull.buffer(self._margin)
        surroundings = self._hull.envelope.buffer(20 * self._margin, quad_segs=1)
        for pieces in tries:
            samples, chosen = points, near
            if pieces:
                shares = (np.arange(2 * pieces) + 0.5) / (2 * pieces)
                along = shapely.line_interpolate_point(lines[:, None], shares, normalized=True)
                samples = np.vstack([points, shapely.get_coordinates(along)])
                chosen = np.append(near, np.repeat(on_side[ends], pieces))
            area = _around(samples, chosen).intersection(surroundings)
            if pieces == tries[-1] or self._crosses_only_the_cut(area, self._margin / 20):
                break
        if 0 < len(self._uncut) <= _MOST_SMOOTHED:
            area = self._smoothed(area)
        self._source_side = area.intersection(self._hull).simplify(self._margin / 200)

    def _smoothed(self, area: BaseGeometry) -> BaseGeometry:
        """The area with its corners rounded as far as its border still crosses only the cut."""
        for radius in self._margin * np.array([2, 1, 0.5, 0.2]):
            smooth = area
            for distance in radius, -2 * radius, radius:
                smooth = smooth.buffer(distance, quad_segs=8).simplify(self._margin / 1000)
            fits = self._crosses_only_the_cut(smooth, self._margin / 4)
            if fits and self._rings(smooth) == self._rings(area):
                return smooth
        return area

    def _rings(self, area: BaseGeometry) -> int:
        return len(_outlines(area.intersection(self._hull)))

    def _crosses_only_the_cut(self, area: BaseGeometry, gap: float) -> bool:
        """Whether the border crosses each arc of the cut once, and keeps `gap` from all others."""
        (points, near), border = self._vertices, area.boundary
        return bool(
            (shapely.contains_xy(area, *points.T) == near).all()
            and (shapely.get_num_geometries(shapely.intersection(border, self._cut)) == 1).all()
            and (shapely.distance(border, self._uncut) > gap).all()
        )

    def areas(self) -> tuple[list[Curve], list[Curve]]:
        """The outlines of the source's side and of the sink's."""
        rest = self._hull.difference(self._source_side.buffer(self._margin / 20))
        return _outlines(self._source_side), _outlines(rest)

    def loop(self) -> list[Curve]:
        """The closed border of the source's side, which crosses the arcs of the cut."""
        rings = _outlines(self._source_side)
        return [ring for ring in rings if shapely.intersects(_line(ring), self._cut).any()]


def _around(points: "np.ndarray", chosen: "np.ndarray") -> BaseGeometry:
    """An area that holds the chosen points. Its border runs midway between them and the others."""
    from scipy.spatial import Delaunay

    points, unique = np.unique(points.round(3), axis=0, return_index=True)
    # A circle of far points keeps the triangulation from being flat, and closes the border.
    angles = np.linspace(0.1, 0.1 + 2 * np.pi, 24, endpoint=False)
    far = points.mean(axis=0) + 4000 * np.column_stack((np.cos(angles), np.sin(angles)))
    points, chosen = np.vstack([points, far]), np.append(chosen[unique], [False] * len(far))
    # A triangle with both kinds of corner has two such sides, and the border joins their middles.
    one = Delaunay(points).simplices
    other = np.roll(one, 1, axis=1)
    mixed = chosen[one] != chosen[other]
    middles = (points[one[mixed]] + points[other[mixed]]) / 2
    area: BaseGeometry = shapely.build_area(shapely.multilinestrings(middles.reshape(-1, 2, 2)))
    return area


def _outlines(area: BaseGeometry) -> list[Curve]:
    """Holes run the other way round, so that they stay empty when filled."""
    parts = [orient(it) for it in shapely.get_parts(area) if isinstance(it, shapely.Polygon)]
    return [_flat(ring.coords) for it in parts for ring in (it.exterior, *it.interiors) if it.area]
