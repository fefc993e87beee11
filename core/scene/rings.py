"""Draw degree reduction: rings and paths at their vertices, and the added source.

Each replaced vertex has a disc to itself. Its arcs are cut off at the disc's rim, and go straight
from there to the ring. They keep their order and stay outside the ring, so nothing crosses.
"""

import numpy as np

from ..layout.curves import Curves, ranges, unit
from ..layout.nearness import distance, touch
from ..plane.darts import NONE, Ints, Mask, ints, where
from ..plane.embed import Floats, Points
from ..sieve.network import Network

_DISC = 0.47
"""The disc's radius, as a share of the vertex's room."""
_LARGEST_DISC = 95.0
_RING = 0.64
"""The ring's radius, as a share of the disc's."""
_MOST_SPREAD = 0.8 * np.arccos(_RING)
"""Beyond the arc cosine, the way from the rim would cut into the ring."""
_LONGEST_STUB = 110.0


def open_rings(
    network: Network, centres: Points, room: Floats, turned: Curves, others: Curves, step: float
) -> tuple[Points, Curves]:
    """The prepared network's positions and curves, from those before degree reduction.

    Rings get a bend every `step` radians at least. The added source also avoids the `others`.
    """
    plane, home = network.plane, network.home
    has_stub = len(turned) < len(plane.tail) and plane.tail[len(turned)] == network.source
    first_join = len(turned) + has_stub
    tail, head = plane.tail[first_join:], plane.head[first_join:]
    on_ring = np.zeros(plane.size, bool)
    on_ring[tail] = on_ring[head] = True
    centre = centres[home]
    disc = np.minimum(_DISC * room[home], _LARGEST_DISC) * on_ring

    vertex = plane.vertex[: 2 * len(turned)]
    inside, rim = _leave_discs(turned, disc[vertex])
    angle = np.zeros(plane.size)
    angle[vertex] = np.angle(rim - centre[vertex])
    if has_stub:
        foot = plane.head.item(len(turned))
        if on_ring[foot]:
            bounds = angle[[foot - 1, int(np.argmax(home == home[foot]))]]
        else:
            darts = plane.around(foot)[:-1]
            bounds = np.angle(turned.direction[darts[[-1, 0]]]) if len(darts) else np.zeros(2)
        at_source = np.column_stack((others.first, others.last)).ravel()
        at_source = others.points[at_source] == centre[foot]
        angle[foot] = _clearest(bounds[0], bounds[1], np.angle(others.direction[at_source]))
        others = others.take(where(~(at_source[0::2] | at_source[1::2])))
    spread = angle.copy()
    spread[on_ring] = _spread(angle[on_ring], home[on_ring])
    positions = centre + _RING * disc * np.exp(1j * spread)

    kinked = on_ring[vertex] & ((spread != angle)[vertex] | (inside > 1))
    arcs = _reattach(turned, inside, rim, kinked, positions[vertex])
    sweep = (spread[head] - spread[tail]) % (2 * np.pi)
    joins = _circular(centre[tail], positions[tail], positions[head], sweep, step)
    if has_stub:
        heading = np.exp(1j * spread[foot])
        positions[network.source] = _stub(positions[foot], heading, arcs + joins + others)
        arcs += Curves.straight(positions[[network.source]], positions[[foot]])
    return positions, arcs + joins


def _leave_discs(curves: Curves, disc: Floats) -> tuple[Ints, Points]:
    """For each dart, how many of its curve's points lie in its disc, and where the rim is met."""
    ends = ints(np.column_stack((curves.first, curves.last))).ravel()
    inside = np.empty(len(ends), np.int32)
    for side in (0, 1):
        dart = 2 * curves.owner + side
        within = np.abs(curves.points - curves.points[ends[dart]]) <= disc[dart]
        inside[side::2] = np.bincount(curves.owner[within], minlength=len(curves))
    onward = ints(np.tile((1, -1), len(curves)))
    last_in = curves.points[ends + onward * (inside - 1)]
    heading = unit(curves.points[ends + onward * inside] - last_in)
    seen = (last_in - curves.points[ends]) * heading.conj()
    return inside, last_in + heading * (np.sqrt(np.maximum(disc**2 - seen.imag**2, 0)) - seen.real)


def _clearest(begin: float, end: float, taken: Floats) -> float:
    """The angle between begin and end, counterclockwise, that is farthest from those taken."""
    span = 2 * np.pi - (begin - end) % (2 * np.pi)
    marks = (taken - begin) % (2 * np.pi)
    marks = np.sort(np.append(marks[marks < span], [0, span]))
    widest = np.diff(marks).argmax()
    return float(begin + marks[widest : widest + 2].mean())


def _spread(angle: Floats, ring: Ints) -> Floats:
    """Move the darts of each crowded ring part of the way towards equal spacing."""
    if len(ring) == 0:
        return angle
    first = where(np.diff(ring, prepend=NONE) != 0)
    degree = ints(np.diff(first, append=len(ring)))
    owner = ranges(degree)[0]
    before = np.arange(len(ring)) - 1
    before[first] += degree
    gap, even = (angle - angle[before]) % (2 * np.pi), 2 * np.pi / degree
    lag = np.cumsum(even[owner] - gap)
    lag -= (np.add.reduceat(lag, first) / degree)[owner]
    tightest = np.minimum.reduceat(gap, first)
    wanted = np.maximum(np.minimum(0.6 * even, 0.8) - tightest, 0) / np.maximum(
        even - tightest, 1e-9
    )
    allowed = _MOST_SPREAD / np.maximum(np.maximum.reduceat(np.abs(lag), first), 1e-9)
    spread: Floats = angle + np.minimum(wanted, allowed)[owner] * lag
    return spread


def _reattach(curves: Curves, inside: Ints, rim: Points, kinked: Mask, ends: Points) -> Curves:
    """Replace what lies in the discs by the new ends and, where kinked, the points on the rims."""
    counts = curves.counts + (kinked + 1 - inside).reshape(-1, 2).sum(axis=1)
    owner, place = ranges(counts)
    shift = (curves.first + inside[0::2] - 1 - kinked[0::2])[owner]
    result = Curves(curves.points.take(place + shift, mode="clip"), ints(counts))
    result.points[np.column_stack((result.first, result.last)).ravel()] = ends
    result.points[np.column_stack((result.first + 1, result.last - 1)).ravel()[kinked]] = rim[
        kinked
    ]
    return result


def _circular(centre: Points, tails: Points, heads: Points, sweep: Floats, step: float) -> Curves:
    pieces = ints(np.maximum(np.ceil(sweep / step - 1e-6), 1))
    owner, place = ranges(pieces + 1)
    turn = np.exp(1j * (sweep / pieces)[owner] * place)
    arcs = Curves(centre[owner] + (tails - centre)[owner] * turn, pieces + 1)
    arcs.points[arcs.first], arcs.points[arcs.last] = tails, heads
    return arcs


def _stub(foot: complex, heading: complex, curves: Curves) -> complex:
    """Where the added source stands: as far out as is clear of the curves."""
    a, b = curves.points[curves.segments], curves.points[curves.segments + 1]
    near = (distance(foot, a, b) < 2 * _LONGEST_STUB) & (a != foot) & (b != foot)
    a, b = a[near], b[near]
    lengths = np.abs(curves.points[curves.last] - curves.points[curves.first])
    length = min(_LONGEST_STUB, 0.6 * np.percentile(lengths, 85)) if len(curves) else _LONGEST_STUB
    for _ in range(100):
        tip, beyond = foot + length * heading, foot + 1.3 * length * heading
        ray = np.full(len(a), foot), np.full(len(a), beyond)
        if not touch(*ray, a, b, length / 100).any() and (distance(tip, a, b) > length / 4).all():
            break
        length *= 0.75
    return complex(tip)
