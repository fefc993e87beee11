"""Lay out a whole graph: each connected part by itself, turned upright, and then side by side."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..plane.darts import NONE, Ints, Plane, ints, parts, where
from ..plane.embed import Points
from .curves import unit
from .planarity import find_plane
from .relax import relax
from .stress import stress_layout
from .tutte import first_drawing

_MOST_RELAXED = 15_000
"""With more edges, the few rounds that there is time for would change little."""
_MARGIN = 1.2
"""Between two parts, in edge lengths."""


@dataclass(frozen=True)
class Terminals:
    source: int | None
    sink: int | None


def outer_darts(plane: Plane, terminals: Terminals, wished: int = NONE) -> Ints:
    """For each part with an edge, a dart of the face to put outside: a large one, at the sink.

    A face at the source, and the face of the `wished` dart, win over larger ones, up to a point.
    """
    score = np.bincount(plane.face).astype(float)
    if wished != NONE:
        score[plane.face[wished]] *= 1.6
    if terminals.source is not None:
        score[plane.face[plane.around(terminals.source)]] *= 2
    if terminals.sink is not None:
        score[plane.face[plane.around(terminals.sink)]] += 3 * len(plane.face)
    best_first = np.argsort(-score[plane.face], kind="stable")
    part = parts(plane.size, plane.tail, plane.head)[plane.vertex]
    return ints(best_first[np.unique(part[best_first], return_index=True)[1]])


def plane_layout(plane: Plane, outers: Ints, terminals: Terminals, polish: bool = True) -> Points:
    """Straight lines that show this simple plane graph, with these darts' faces outside."""
    is_outer = np.isin(plane.face, plane.face[outers])
    edges = len(plane.tail) + 1
    rounds = min(10 * _MOST_RELAXED // edges, 120) if polish and edges < _MOST_RELAXED else 0
    rounds = min(rounds, _rounds_each(plane))
    known: dict[bytes, Points] = {}

    def lay_out(part: Plane, darts: Ints) -> Points:
        outer = int(is_outer[darts].argmax())
        key = ints(np.concatenate((part.vertex, part.order, [outer]))).tobytes()
        if key not in known:
            known[key] = relax(
                part, outer, first_drawing(part, outer), min(rounds, 4 * part.size + 20)
            )
        return known[key]

    return _by_parts(plane, terminals, lay_out)


def free_layout(size: int, vertex: Ints, terminals: Terminals) -> Points:
    """A readable drawing of a simple graph that is not planar. Its planar parts do not cross."""
    whole = Plane(size, vertex, ints(np.argsort(vertex, kind="stable")))
    rounds = int(np.clip(1_000_000 // (len(vertex) + 1), 15, 100))
    small_rounds = min(rounds // 3, _rounds_each(whole))

    def lay_out(part: Plane, _: Ints) -> Points:
        plane = find_plane(part.size, part.vertex) if part.size < min(size, 100) else None
        if plane is None:
            return stress_layout(part.size, part.tail, part.head, rounds)
        outer = int(outer_darts(plane, Terminals(None, None))[0])
        return relax(plane, outer, first_drawing(plane, outer), small_rounds)

    return _by_parts(whole, terminals, lay_out)


def _rounds_each(plane: Plane) -> int:
    """A round costs a few milliseconds however small the part, so many parts get few each."""
    sizes = np.bincount(parts(plane.size, plane.tail, plane.head))
    return 3000 // max(int((sizes > 2).sum()), 1)


def _by_parts(
    plane: Plane, terminals: Terminals, lay_out: Callable[[Plane, Ints], Points]
) -> Points:
    members, drawings = [], []
    for vertices, darts, part in _split(plane):
        at = lay_out(part, darts) if part.size > 2 else np.arange(part.size, dtype=complex)
        source, sink = (where(vertices == end) for end in (terminals.source, terminals.sink))
        members.append(vertices)
        drawings.append(_upright(at, part, source, sink) if part.size > 1 else at)
    positions = np.zeros(plane.size, complex)
    if members:
        positions[np.concatenate(members)] = np.concatenate(_packed(drawings))
    return positions


def _split(plane: Plane) -> Iterator[tuple[Ints, Ints, Plane]]:
    """Each connected part's vertices and darts, and the part as a plane graph of its own."""
    part = parts(plane.size, plane.tail, plane.head)
    count = int(part.max(initial=NONE)) + 1

    def grouped(items: Ints, group: Ints) -> list[Ints]:
        bounds = np.cumsum(np.bincount(group, minlength=count))
        return np.split(items[np.argsort(group, kind="stable")], bounds)[:-1]

    of_dart = part[plane.vertex]
    for vertices, darts, order in zip(
        grouped(ints(np.arange(plane.size)), part),
        grouped(ints(np.arange(len(of_dart))), of_dart),
        grouped(plane.order, of_dart[plane.order]),
        strict=True,
    ):
        vertex = ints(np.searchsorted(vertices, plane.vertex[darts]))
        yield vertices, darts, Plane(len(vertices), vertex, ints(np.searchsorted(darts, order)))


def _upright(at: Points, part: Plane, source: Ints, sink: Ints) -> Points:
    """The drawing turned so that it lies flat, and flows from left to right."""
    at = at - at.mean()
    steps = at[part.head] - at[part.tail]
    flow = at[sink].sum() - at[source].sum() if len(source) + len(sink) else steps.sum()
    squareness, lengthwise = (unit(steps) ** 4).mean(), (at**2).sum()
    if abs(squareness) > 0.4:
        axes = np.angle(squareness) / 4 + np.pi / 2 * np.arange(4)
    elif abs(lengthwise) > 0.3 * (np.abs(at) ** 2).sum():
        axes = np.angle(lengthwise) / 2 + np.pi * np.arange(2)
    else:
        axes = np.angle([flow])
    turns = np.exp(-1j * axes)
    forward = (flow * turns).real
    if len(source) + len(sink) and forward.max() < 0.25 * abs(flow):
        return np.asarray(at * abs(flow) / flow, complex)
    width = np.ptp((at * turns[:, None]).real, axis=1)
    best = np.lexsort((forward, width.round(3), forward >= 0.25 * abs(flow)))[-1]
    return np.asarray(at * turns[best], complex)


def _packed(drawings: list[Points]) -> list[Points]:
    """The drawings moved onto shelves, the tallest first, to fill a landscape picture."""
    sizes = np.array([complex(np.ptp(at.real), np.ptp(at.imag)) for at in drawings])
    sizes += complex(_MARGIN, _MARGIN)
    square = np.sqrt(sizes.real @ sizes.imag)
    trials = [_shelve(sizes, max(sizes.real.max(), f * square)) for f in (1, 1.3, 1.6, 2, 2.6)]
    corners = min(trials, key=lambda c: max((c + sizes).real.max(), 1.5 * (sizes - c).imag.max()))
    return [
        at + corner - complex(at.real.min(), at.imag.max())
        for at, corner in zip(drawings, corners, strict=True)
    ]


def _shelve(sizes: Points, width: float) -> Points:
    """The top left corner of each box."""
    corners, x, top, bottom = np.zeros_like(sizes), 0.0, 0.0, 0.0
    for k in np.argsort(-sizes.imag, kind="stable").tolist():
        size = sizes.item(k)
        if x + size.real > width:
            x, top = 0.0, bottom
        corners[k] = complex(x, top)
        x, bottom = x + size.real, min(bottom, top - size.imag)
    return corners
