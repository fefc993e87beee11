"""Fan edges that coincide out into lanes, within the space that their neighbours leave."""

import numpy as np

from ..plane.darts import Ints, Mask, Plane, ints, where
from ..plane.embed import Floats, Points, corners, embed
from .curves import Curves, ranges, unit
from .nearness import Segments, distance, foot, gap, near_pairs
from .sketch import Sketch

_SHARE = 0.36
"""How much of a free distance or angle one bundle takes. Its neighbour may take as much."""
_REVERSE = 0.7
"""From an edge's lane to that of its reverse, where the next edge's lane is 2 away."""


def fan(sketch: Sketch, plane: Plane | None, doubled: Ints, samples: int) -> tuple[Curves, Curves]:
    """Every edge's curve, and a curve directly left of each doubled edge, running the same way.

    A straight edge gets `samples` bends. Without a plane, crossings are not avoided.
    """
    bundle = sketch.bundle
    size = ints(np.bincount(bundle, minlength=len(bundle))[bundle])
    crowded = where((size > 1) & sketch.proper)
    edges = np.append(crowded, doubled)
    if len(edges) == 0:
        return sketch.curves, Curves.of([])
    # Lanes run from -1 to 1, from right to left as the bundle's representative sees them.
    backwards = sketch.tail != sketch.tail[bundle]
    lane = (2.0 * _ranks(bundle, backwards, plane) - size + 1)[edges]
    lane[len(crowded) :] += np.where(backwards[doubled], -_REVERSE, _REVERSE)
    lane /= size[edges] - 1 + _REVERSE

    representatives, which = np.unique(bundle[edges], return_inverse=True)
    middle, sideways = _center_and_offsets(
        sketch, ints(representatives), size[representatives], samples, plane is not None
    )
    chosen, turned = ints(which), backwards[edges]
    middle, sideways = middle.take(chosen, turned), sideways.take(chosen, turned)
    lanes = Curves(middle.points + lane[middle.owner] * sideways.points, middle.counts)
    index = ints(np.arange(len(edges)))
    given = sketch.curves.replacing(crowded, lanes.take(index[: len(crowded)]))
    return given, lanes.take(index[len(crowded) :])


def _ranks(bundle: Ints, backwards: Mask, plane: Plane | None) -> Ints:
    """Each edge's place in its bundle, counterclockwise at the representative's tail."""
    edges = np.arange(len(bundle))
    place = backwards if plane is None else np.argsort(plane.order)[2 * edges + backwards]
    order = np.lexsort((place, bundle))
    rank = np.empty_like(bundle)
    rank[order] = edges - np.searchsorted(bundle[order], bundle[order])
    return rank


def _center_and_offsets(
    sketch: Sketch, representatives: Ints, size: Ints, samples: int, careful: bool
) -> tuple[Curves, Curves]:
    """Each bundle's curve with more points, and at each point the way to the leftmost lane."""
    curves = sketch.curves.take(representatives)
    begins, owner = curves.segments, curves.owner[curves.segments]
    along = curves.points[begins + 1] - curves.points[begins]
    length, straight = np.abs(along), curves.counts[owner] == 2

    # A parabola of height h over a length l leaves its ends with slope 4h / l.
    opening = np.radians(np.minimum(16 + 5 * np.maximum(size, 2), 54))
    angle = np.minimum(_SHARE * (np.pi - np.abs(curves.turns())), np.radians(54))
    angle[curves.first] = angle[curves.last] = opening
    widest = np.bincount(owner, length) * np.tan(opening) / 4
    width = np.minimum(widest, 20.0 * (size + 1))[owner] * np.where(straight, 1, 0.5)
    if careful:
        segments = Segments.of(sketch)
        rank = ints(np.searchsorted(sketch.representatives, representatives))
        beside = _SHARE * _angles_beside(sketch, segments).reshape(-1, 2)[rank]
        angle[curves.first], angle[curves.last] = np.minimum(opening, beside.T)
    width = np.minimum(width, length * np.tan(np.minimum(angle[begins], angle[begins + 1])) / 4)
    if careful:
        first_segment = (segments.curves.first[rank] - rank)[owner]
        width = _clear_of_others(
            segments, first_segment + begins - curves.first[owner], width, straight
        )

    normal = 1j * unit(along)
    at_bend = np.zeros(len(curves.points), complex)
    inner = where(owner[1:] == owner[:-1])
    at_bend[begins[inner + 1]] = unit(normal[inner] + normal[inner + 1]) * np.minimum(
        width[inner], width[inner + 1]
    )
    bulge = width - np.maximum(np.abs(at_bend[begins]), np.abs(at_bend[begins + 1]))
    pieces = np.ones(len(curves.points), np.int32)
    pieces[begins] += np.where(straight, samples, (bulge > width / 3) * min(samples, 3))
    swell = np.zeros(len(curves.points), complex)
    swell[begins] = bulge * normal

    point, piece = ranges(pieces)
    share, following = piece / pieces[point], np.minimum(point + 1, len(pieces) - 1)
    middle = curves.points[point]
    middle += share * (curves.points[following] - middle)
    sideways = at_bend[point]
    sideways += share * (at_bend[following] - sideways)
    sideways += _arch(share) * swell[point]
    counts = ints(np.bincount(curves.owner[point]))
    return Curves(middle, counts), Curves(sideways, counts)


def _arch(share: Floats) -> Floats:
    return 4 * share * (1 - share)


def _angles_beside(sketch: Sketch, segments: Segments) -> Floats:
    """For each dart of a representative, the angle to the nearest other bundle at its vertex."""
    vertex = sketch.vertex.reshape(-1, 2)[sketch.representatives].ravel()
    plane = embed(len(sketch.positions), vertex, segments.curves.direction)
    corner = corners(plane, segments.curves.direction)
    return np.minimum(corner, corner[plane.cw])


def _clear_of_others(segments: Segments, own: Ints, width: Floats, straight: Mask) -> Floats:
    """The widths of the segments `own`, cut down for the segments that they do not meet."""
    a, b, width = segments.a[own], segments.b[own], width.copy()
    for i, j in near_pairs(a, b, width / _SHARE, segments.a, segments.b):
        apart = ~np.logical_or(*segments.meetings(own[i], j))
        i, c, d = i[apart], segments.a[j[apart]], segments.b[j[apart]]
        free = gap(a[i], b[i], c, d)
        arched = straight[i] & (_SHARE * free < width[i])
        free[arched] = _free_under_arch(a[i[arched]], b[i[arched]], c[arched], d[arched])
        np.minimum.at(width, i, _SHARE * free)
    return width


def _free_under_arch(a: Points, b: Points, c: Points, d: Points) -> Floats:
    """An arch is thin near its ends, so a segment cd that comes close there matters less."""
    evenly = np.broadcast_to(np.arange(1, 8)[:, None] / 8, (7, len(a)))
    share = np.vstack((evenly, foot(c, a, b), foot(d, a, b))).clip(1e-9, 1 - 1e-9)
    free: Floats = (distance(a + share * (b - a), c, d) / _arch(share)).min(axis=0)
    return free
