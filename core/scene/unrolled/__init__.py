"""The unrolled figure of an inside case: the component, cut along F* and laid flat.

F* runs along y = 0, and its copy along the top.
"""

from math import inf

from typing_extensions import TypedDict

from ...layout.curves import columns
from ...layout.framed import draw_in_frame, positions_of
from ...layout.nearness import room
from ...plane.darts import ints
from ...trace.steps import TracedResult
from ..geometry import Figure
from ..player_data import PlayerData
from .cut import InsideCase, cut_open, inside_cases
from .outline import outline_of

ARCS_SENT_WITH_A_RUN = 60
"""Figures for this many arcs in all are quick to draw. The page asks for the others."""


class Unrolled(TypedDict):
    component: int
    figure: Figure
    """Its first vertices are those of F* and then of the copy, by position. So are its arcs."""
    length: int
    """The number of arcs on F*."""
    vertices: list[int]
    """The prepared vertex behind each vertex of the figure."""
    arcs: list[int]
    """The prepared arc behind each arc of the figure."""
    exits: list[int]
    """The positions on F* where an exit leaves."""
    overlaps: bool
    """Cycles are nested so deeply that the innermost arcs could not be kept apart."""


class WithUnrolled(PlayerData):
    unrolled: list[Unrolled]


def with_unrolled(data: PlayerData, most_arcs: float = ARCS_SENT_WITH_A_RUN) -> WithUnrolled:
    return {**data, "unrolled": unroll(data, most_arcs)}


def unroll(run: TracedResult, most_arcs: float = inf) -> list[Unrolled]:
    """The figures of a traced run's inside cases, the smallest first, for `most_arcs` in all."""
    cases = sorted(inside_cases(run["trace"]["events"]), key=lambda case: len(case.arcs))
    cases = [case for case in cases if (most_arcs := most_arcs - len(case.arcs)) >= 0]
    if not cases or run["prepared"] is None:
        return []
    nodes, edges = run["prepared"]["nodes"], run["prepared"]["edges"]
    index = {node["id"]: k for k, node in enumerate(nodes)}
    ends = {arc: (index[edge["source"]], index[edge["target"]]) for arc, edge in enumerate(edges)}
    ends |= {it["arc"]: (it["tail"], it["head"]) for case in cases for it in case.tree}
    rotation = [node["rotation"] for node in nodes]
    return [_unrolled(case, ends, rotation) for case in cases]


def _unrolled(
    case: InsideCase, ends: dict[int, tuple[int, int]], rotation: list[list[int]]
) -> Unrolled:
    cut = cut_open(case, ends, rotation)
    outline = outline_of(case, cut)
    curves, overlaps = draw_in_frame(cut.plane, outline.frame, outline.arches, outline.gap)
    positions = positions_of(cut.plane, curves)
    # The sides of the frame are not drawn.
    curves, darts = curves.take(ints(range(len(cut.arcs)))), cut.plane.vertex[:-4]
    leaving = {ends[arc][0] for arc in case.exits}
    return {
        "component": case.component,
        "figure": {
            "positions": [(x, y) for x, y in columns(positions).tolist()],
            "room": [float(f"{free:.3g}") for free in room(positions, darts, curves).tolist()],
            "ends": [(tail, head) for tail, head in darts.reshape(-1, 2).tolist()],
            "curves": curves.flat(14),
        },
        "length": len(case.floor),
        "vertices": cut.vertices,
        "arcs": cut.arcs,
        "exits": [p for p in range(len(case.floor) + 1) if cut.vertices[p] in leaving],
        "overlaps": overlaps,
    }
