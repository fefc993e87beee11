"""Exercises, in which a student does the algorithm on the drawing.

`KINDS[name].make(run)` sets an exercise on any run, and `seeded(name, seed)` on a random network.
"""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from ..graph import Graph
from ..run import player_data
from ..scene.player_data import PlayerData
from . import networks
from .exercise import Exercise
from .humps import humps
from .labels import labels
from .preparation import reversals, rings
from .pushes import pushes
from .searches import floor_and_ceiling, right_first
from .useless_arcs import useless_arcs
from .which_case import which_case


class ExerciseKind(NamedTuple):
    title: str
    summary: str
    make: Callable[[PlayerData], Exercise]
    """Raises `Unsuitable` if the run has nothing for it to ask about."""
    network: Callable[[Random], Graph]


KINDS = {
    "useless-arcs": ExerciseKind(
        "Mark the useless arcs",
        "Find the arcs that no simple path from the source to the sink can take.",
        useless_arcs,
        networks.for_useless_arcs,
    ),
    "reversals": ExerciseKind(
        "Remove the clockwise cycles",
        "Find the faces that a clockwise cycle encloses, and the arcs that are turned around.",
        reversals,
        networks.for_reversals,
    ),
    "rings": ExerciseKind(
        "Path or ring?",
        "Find the vertices with too many arcs, and decide what replaces each of them.",
        rings,
        networks.for_rings,
    ),
    "right-first": ExerciseKind(
        "Run a right-first search",
        "Keep right, back out of dead ends, and find a path that slices the strip.",
        right_first,
        networks.for_right_first,
    ),
    "which-case": ExerciseKind(
        "Outside or inside?",
        "Find the boundary of a component, and tell from which side paths enter it.",
        which_case,
        networks.for_which_case,
    ),
    "floor-and-ceiling": ExerciseKind(
        "Draw F* and U*",
        "Draw the lowest floor and the topmost ceiling of an inside case, arc by arc.",
        floor_and_ceiling,
        networks.for_floor_and_ceiling,
    ),
    "humps": ExerciseKind(
        "Mark the humps",
        "Find where the ceiling runs apart from the floor, and which exits lie there.",
        humps,
        networks.for_humps,
    ),
    "labels": ExerciseKind(
        "Enter first and last",
        "Work out the two labels of an arc, and read its verdict off them.",
        labels,
        networks.for_labels,
    ),
    "max-flow": ExerciseKind(
        "Find a maximum flow",
        "Push flow along the leftmost path until none has room, and find the minimum cut.",
        pushes,
        networks.for_pushes,
    ),
}


def network(name: str, seed: int) -> Graph:
    return KINDS[name].network(Random(f"{name} {seed}"))


def seeded(name: str, seed: int) -> Exercise:
    """The same name and seed always give the same exercise."""
    return KINDS[name].make(player_data(network(name, seed), exact_seconds=0))
