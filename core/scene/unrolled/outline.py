"""The parts of an unrolled figure that are placed by rule: its frame, and an arch for each hump.

Lengths are in units of a short arc.
"""

from dataclasses import dataclass
from math import sqrt

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ...plane.darts import Plane, adjacency
from ...plane.embed import Points
from .cut import Cut, InsideCase

_ASPECT = 1.3
"""A figure is this much wider than it is high, unless F* is very long."""
_TALLEST_UNFORCED = 26
_AREA_PER_ARC = 1.3
_BENDS_OF_ARCH = 5
"""An arch needs this many bends, and one more for each position under it."""


@dataclass(frozen=True)
class Outline:
    frame: dict[int, Points]
    """The curves of F*, its copy and the two sides, by their arc in the cut."""
    arches: dict[int, Points]
    """The curves of the humps' ceilings."""
    gap: float
    """How far apart the other arcs should stay."""


def outline_of(case: InsideCase, cut: Cut) -> Outline:
    length, loads = len(case.floor), _loads(case)
    # Positions are evenly spaced, except under a hump that holds too much for that.
    steps = np.ones(length)
    for hump, load in zip(case.humps, loads, strict=True):
        needed = max(0.6 * len(hump["ceiling"]), 1.3 * sqrt(load))
        steps[hump["start"] : hump["end"]] = max(1, needed / (hump["end"] - hump["start"]))
    area = _AREA_PER_ARC * (len(cut.arcs) - 2 * length)
    width = max(steps.sum(), sqrt(area * _ASPECT))
    height = max(area / width, min(width / _ASPECT, _TALLEST_UNFORCED))
    xs = np.append(0, np.cumsum(steps)) * width / steps.sum() + 0j
    roomy = min(height / 5, sqrt(width * height / area))
    # With too wide a gap, a path of many arcs would buckle.
    gap = min(roomy, 0.55 * height / _depth(cut.plane, length))

    floors = [xs[p : p + 2] + 1j * y for y in (0, height) for p in range(length)]
    side = np.array([0, roomy, roomy + 1j * height, 1j * height])
    frame = dict(enumerate(floors)) | {
        len(cut.arcs): xs[-1] + side,
        len(cut.arcs) + 1: -side.conj(),
    }

    number = {arc: k for k, arc in enumerate(cut.arcs)}
    arches: dict[int, Points] = {}
    for hump, load in zip(case.humps, loads, strict=True):
        start, end, ceiling = hump["start"], hump["end"], hump["ceiling"]
        radius = (xs[end] - xs[start]).real / 2
        needed = max(0.95 * roomy, 0.55 * load * roomy**2 / radius)
        handsome = min(0.8 * radius, (0.32 if load else 0.2) * height)
        rise = min(0.42 * height, 1.5 * radius, max(needed, handsome))
        if load:
            gap = min(gap, 1.4 * sqrt(radius * rise / load), 2.5 * (radius + rise) / len(ceiling))
        each = 1 + max(2, -(-(_BENDS_OF_ARCH + end - start) // len(ceiling)))
        arch = xs[start] + _arch(radius, rise, each * len(ceiling))
        arch[[0, -1]] = xs[[start, end]]
        arches |= {number[a]: arch[k * each : (k + 1) * each + 1] for k, a in enumerate(ceiling)}
    return Outline(frame, arches, gap)


def _arch(radius: float, rise: float, segments: int) -> Points:
    """The upper half of an ellipse, from 0 to twice the radius, in about even segments."""
    share, roundness = np.linspace(0, 1, segments + 1), min(1, rise / radius) ** 0.8
    angle = roundness * np.pi * share + (1 - roundness) * np.arccos(1 - 2 * share)
    return np.asarray(radius * (1 - np.cos(angle)) + 1j * rise * np.sin(angle), complex)


def _depth(plane: Plane, length: int) -> float:
    """About how many arcs lie between the farthest point and F* or its copy."""
    links, floors = adjacency(plane.size, plane.tail, plane.head), np.arange(2 * length + 2)
    hops = dijkstra(links, directed=False, indices=floors, unweighted=True, min_only=True)
    return float(hops.max()) + 1 / 3


def _loads(case: InsideCase) -> list[int]:
    """How many arcs lie within each hump. Slicing finishes the humps' strips in their order."""
    loads = [-len(hump["ceiling"]) for hump in case.humps]
    starting_at = {case.floor[hump["start"]]: k for k, hump in enumerate(case.humps)}
    hump = waiting = 0
    for event in case.slicing:
        if event["type"] == "slice":
            waiting += len(event["path"])
        elif event["ceiling"]:
            for arc in event["floor"]:
                hump = starting_at.get(arc, hump)
            loads[hump] += waiting + len(event["inner"])
            waiting = 0
    return [max(0, load) for load in loads]
