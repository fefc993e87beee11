"""Relax a route into a smooth curve that keeps its distance from the rest of the drawing.

The curve is an elastic rod: it resists stretching and bending, and walls push it away. Its energy
is a sum of squares, which Gauss-Newton steps lower. No step is taken that would cause a crossing.
"""

import numpy as np
import shapely

from ..plane.darts import NONE, Ints
from ..plane.embed import Floats, Points
from .corridors import Walls
from .curves import columns, unit
from .nearness import foot, near_pairs, touch

_STEPS = 25
_MOST_POINTS = 160
_STIFFNESS = 2.0
"""Bends are rounded over about this many clearances."""
_OPENING = 0.6
"""Near its ends, the curve asks for only this share of its distance from the end as clearance."""


def is_clear(curve: Points, walls: Walls, tolerance: float) -> bool:
    """Whether the curve meets neither itself nor a wall, other than at its two ends."""
    if not np.diff(curve).all() or not shapely.is_simple(shapely.linestrings(columns(curve))):
        return False
    return not edges_met(curve, walls, tolerance)


def edges_met(curve: Points, walls: Walls, tolerance: float) -> set[int]:
    """The edges that the curve meets between its ends. NONE stands for any vertex."""
    a, b = curve[:-1].copy(), curve[1:].copy()
    a[0] += (curve[1] - curve[0]) / 100
    b[-1] += (curve[-2] - curve[-1]) / 100
    walls = walls.near(curve, tolerance)
    met: set[int] = set()
    for i, j in near_pairs(a, b, tolerance, walls.a, walls.b):
        met.update(walls.edge[j[touch(a[i], b[i], walls.a[j], walls.b[j], tolerance)]].tolist())
    return met


def smoothed(curve: Points, walls: Walls, clearance: float, tolerance: float) -> Points:
    """A curve that is clear of the walls, as the given one must be."""
    for _ in range(_STEPS):
        near = walls.near(curve, 3 * clearance)
        curve = _evenly_spaced(curve, near, clearance, tolerance)
        if len(curve) > 2 * _MOST_POINTS:
            break
        normal = np.pad(1j * unit(curve[2:] - curve[:-2]), 1)
        residuals, slopes = _energy(curve, normal, near, clearance)
        slopes = slopes[:, 1:-1]
        # Some damping keeps the curve from overshooting into walls that it does not feel yet.
        stiffness = slopes.T @ slopes + np.eye(len(curve) - 2) * 0.02 / clearance
        shift = np.pad(np.linalg.solve(stiffness, -slopes.T @ residuals), 1)
        shift *= min(1, clearance / max(np.abs(shift).max(), tolerance))
        for share in (1, 0.4, 0.1, 0.02):
            moved = curve + share * shift * normal
            lower = (_energy(moved, normal, near, clearance)[0] ** 2).sum() < (residuals**2).sum()
            if lower and is_clear(moved, near, tolerance):
                curve = moved
                break
        else:
            break
        if np.abs(shift).max() < clearance / 50:
            break
    return _with_fewer_bends(curve, walls, clearance, tolerance)


def _evenly_spaced(curve: Points, walls: Walls, clearance: float, tolerance: float) -> Points:
    """The same line with evenly spaced points, unless that cuts a corner through a wall."""
    reached = np.append(0, np.cumsum(np.abs(np.diff(curve))))
    count = int(np.clip(2.5 * reached[-1] / clearance, 16, _MOST_POINTS // 2))
    for points in (count, 2 * count):
        even = np.interp(np.linspace(0, reached[-1], points), reached, curve)
        even[[0, -1]] = curve[[0, -1]]
        if is_clear(even, walls, tolerance):
            return even
    return curve


def _with_fewer_bends(curve: Points, walls: Walls, clearance: float, tolerance: float) -> Points:
    line = shapely.simplify(shapely.linestrings(columns(curve)), clearance / 400)
    fewer = shapely.get_coordinates(line).view(np.complex128).ravel()
    return fewer if is_clear(fewer, walls, tolerance) else curve


def _energy(curve: Points, normal: Points, walls: Walls, clearance: float) -> tuple[Floats, Floats]:
    """The terms whose squares are the energy, and how each changes as a point moves sideways."""
    length = np.abs(np.diff(curve))
    around = (length[1:] + length[:-1]) / 2
    difference = np.diff(np.eye(len(curve)), axis=0)
    stretching = difference / np.sqrt(length)[:, None]
    bending = np.diff(difference / length[:, None], axis=0) / np.sqrt(around)[:, None]
    rod = np.vstack((stretching, _STIFFNESS * clearance * bending))
    rod_terms, rod_slopes = rod @ (curve - curve[0]), rod * normal

    segment, share, wall, weight = _contacts(curve, normal, walls, clearance)
    spot = curve[segment] + share * (curve[segment + 1] - curve[segment])
    from_end = np.minimum(np.abs(spot - curve[0]), np.abs(spot - curve[-1]))
    wanted = np.minimum(clearance, _OPENING * from_end)
    apart = np.maximum(np.abs(spot - wall), 1e-12)
    weight = np.sqrt(weight) * (apart < wanted)
    push = -weight / apart * unit(spot - wall).conj()
    slopes = np.zeros((len(segment), len(curve)))
    rows = np.arange(len(segment))
    slopes[rows, segment] = (1 - share) * (push * normal[segment]).real
    slopes[rows, segment + 1] = share * (push * normal[segment + 1]).real
    terms = weight * np.log(np.maximum(wanted / apart, 1))
    return (
        np.concatenate((rod_terms.real, rod_terms.imag, terms)),
        np.vstack((rod_slopes.real, rod_slopes.imag, slopes)),
    )


def _contacts(
    curve: Points, normal: Points, walls: Walls, clearance: float
) -> tuple[Ints, Floats, Points, Floats]:
    """Where walls push: the curve's segment, how far along it, the wall's point, and how hard.

    Each point of the curve is pushed by the nearest wall on either side. Each corner of a wall
    pushes too, since it could slip between two points, and a vertex pushes hardest.
    """
    inner = np.arange(1, len(curve) - 1)
    nearest = walls.a + foot(curve[inner, None], walls.a, walls.b) * (walls.b - walls.a)
    seen = (nearest - curve[inner, None]) * normal[inner, None].conj()
    around = np.abs(curve[2:] - curve[:-2]) / 2
    found = []
    for side in (seen.real > 0, seen.real <= 0):
        wall = np.where(side, np.abs(seen), np.inf).argmin(axis=1)
        weight = 10 * around * side[inner - 1, wall]
        found.append((inner, np.zeros(len(inner)), nearest[inner - 1, wall], weight))

    share = foot(walls.a[:, None], curve[:-1], curve[1:])
    apart = np.abs(curve[:-1] + share * np.diff(curve) - walls.a[:, None])
    close = np.flatnonzero(apart.min(axis=1) < clearance)
    segment = apart[close].argmin(axis=1)
    weight = clearance * np.where(walls.edge[close] == NONE, 60, 0.3)
    found.append((segment, share[close, segment], walls.a[close], weight))
    segments, shares, points, weights = map(np.concatenate, zip(*found, strict=True))
    return segments, shares, points, weights
