"""Decide how a graph is drawn: as the user drew it, with crossing edges rerouted, or anew."""

from dataclasses import dataclass, replace

import numpy as np

from ..graph import Edge, Graph, Outer
from ..notes import Note
from ..plane.darts import NONE, Plane, dart_of
from ..result import Obstruction
from .computed import with_any_embedding, with_crossings, with_embedding
from .crossings import crossing_pairs, has_crossing
from .embedding import Embedding, as_drawn, given_embedding
from .planarity import find_obstruction, is_planar
from .rerouting import rerouted
from .sketch import Sketch, dart_vertices

_STRAIGHTENING_ROUNDS = 6
_MAP_EDGES = 300
"""With more edges, straightening is taken whenever it works, since it is much quicker."""


@dataclass(frozen=True)
class Drawing:
    graph: Graph
    """Every vertex has a position. `rotation` is set if and only if the graph is planar."""
    computed: bool
    """The coordinates are not the user's own."""
    obstruction: Obstruction | None = None
    tangled: bool = False
    """The user's coordinates were given up only because of their crossings."""


def draw(graph: Graph, *, redraw: bool = False) -> Drawing:
    """The graph with coordinates and an embedding. Drawing the result again changes nothing.

    `redraw` asks for new coordinates, with the sink outside.
    """
    drawing = _draw(graph, redraw)
    if graph.rotation is None and graph.outer and not _is_outer(drawing.graph, graph.outer):
        sentence = "The given outer face was ignored, because no rotation is given with it."
        return replace(drawing, graph=_warned(drawing.graph, "outer_face_ignored", sentence))
    return drawing


def _is_outer(graph: Graph, face: Outer) -> bool:
    if graph.outer is None:
        return False
    return dart_of(face) in Plane.of(graph).boundary(dart_of(graph.outer))


def _draw(graph: Graph, redraw: bool) -> Drawing:
    given = None if graph.rotation is None else given_embedding(graph)
    unplaced = sum(vertex.position is None for vertex in graph.vertices)
    plane_drawing = None if unplaced else _without_crossings(graph)
    planar = True
    if not unplaced and not redraw and _may_reroute(graph, plane_drawing):
        planar = bool(given or plane_drawing) or is_planar((e.tail, e.head) for e in graph.edges)
        if planar and (mended := _with_routes(graph, given, plane_drawing)):
            return Drawing(mended, False)
    kept = as_drawn(*plane_drawing, given) if plane_drawing else None
    if kept and not redraw:
        return Drawing(kept, False)

    if redraw:
        cause = "A new drawing was asked for"
    elif unplaced == len(graph.vertices):
        cause = "The graph has no coordinates"
    elif unplaced:
        cause = f"Coordinates are missing for {unplaced} of the {len(graph.vertices)} vertices"
    elif plane_drawing:
        cause = "The coordinates do not show the given rotation and outer face"
    else:
        cause = "In the given drawing, edges cross or touch other edges or vertices"

    if given and not redraw:
        sentence = f"{cause}, so a layout of the given embedding was computed."
        return Drawing(_warned(with_embedding(graph, given), "layout_computed", sentence), True)
    if known := (Plane.of(kept) if kept else given and given.plane):
        # The face in the sink's widest gap is the one that has acted as the outer face so far.
        at_sink = [] if graph.sink is None else known.around(graph.sink).tolist()
        at_sink = [dart for dart in at_sink if known.vertex[dart ^ 1] != graph.sink]
        drawn = with_embedding(graph, Embedding(known), at_sink[-1] if at_sink else NONE)
    elif planar and (found := with_any_embedding(graph)):
        drawn = found
    else:
        return _not_planar(graph, cause if redraw or unplaced else None)
    outside = "" if graph.sink is None else ", with the sink outside"
    sentence = f"{cause}, so a layout without crossings was computed{outside}."
    tangled = not (redraw or unplaced or _mostly_stacked(graph))
    return Drawing(_warned(drawn, "layout_computed", sentence), True, tangled=tangled)


def _without_crossings(graph: Graph) -> tuple[Graph, Sketch] | None:
    """The user's drawing, with bent edges straightened where they cross, if that is enough."""
    sketch = Sketch.of(graph)
    if not has_crossing(sketch):
        return graph, sketch
    straight = np.zeros(len(graph.edges), bool)
    for attempt in range(_STRAIGHTENING_ROUNDS):
        bent = np.append(sketch.curves.counts > 2, False)  # The last entry is for NONE.
        guilty = np.zeros(len(bent), bool)
        for pairs in crossing_pairs(sketch):
            if not bent[pairs].any(axis=1).all():
                return None
            guilty[pairs] = True
        if attempt == _STRAIGHTENING_ROUNDS - 1:
            guilty[:] = True
        straight |= (guilty & bent)[sketch.bundle] & sketch.proper
        edges = zip(graph.edges, straight.tolist(), strict=True)
        mended = replace(graph, edges=[replace(e, points=()) if cut else e for e, cut in edges])
        sketch = Sketch.of(mended)
        if not has_crossing(sketch):
            count = int(straight.sum())
            which = "1 edge is" if count == 1 else f"{count} edges are"
            sentence = f"{which} drawn straight, since bends caused crossings."
            return _warned(mended, "edges_straightened", sentence), sketch
    return None


def _may_reroute(graph: Graph, straightened: tuple[Graph, Sketch] | None) -> bool:
    return straightened is None or (straightened[0] is not graph and len(graph.edges) <= _MAP_EDGES)


def _with_routes(
    graph: Graph, given: Embedding | None, straightened: tuple[Graph, Sketch] | None
) -> Graph | None:
    """The user's drawing with crossing edges rerouted, unless straightening does just as well."""
    mended = rerouted(graph, Sketch.of(graph))
    if mended is None or has_crossing(sketch := Sketch.of(mended)):
        return None
    drawn, changed = as_drawn(mended, sketch, given), _changed_edges(graph, mended)
    if drawn is None:
        return None
    # A straight edge may pass the source on the other side, and that is another embedding.
    if (
        straightened
        and len(_changed_edges(graph, straightened[0])) <= len(changed)
        and as_drawn(*straightened, given_embedding(drawn))
    ):
        return None
    names = [f"{graph.vertices[e.tail].label} → {graph.vertices[e.head].label}" for e in changed]
    listed = ", ".join(names[:4]) + (f" and {len(names) - 4} more" if len(names) > 4 else "")
    which = "1 arc was" if len(names) == 1 else f"{len(names)} arcs were"
    sentence = f"{which} rerouted to avoid crossings: {listed}. Every vertex stays where it was."
    return _warned(drawn, "edges_rerouted", sentence)


def _changed_edges(before: Graph, after: Graph) -> list[Edge]:
    return [old for old, new in zip(before.edges, after.edges, strict=True) if old != new]


def _not_planar(graph: Graph, cause: str | None) -> Drawing:
    """`cause` says why new coordinates are needed, if they are."""
    obstruction = find_obstruction(len(graph.vertices), dart_vertices(graph))
    if cause is None and _mostly_stacked(graph):
        cause = "Most vertices lie on top of each other"
    if cause:
        graph = _warned(
            with_crossings(graph), "layout_computed", f"{cause}, so a layout was computed."
        )
    names = ", ".join(graph.vertices[v].label for v in obstruction["vertices"])
    sentence = (
        f"The graph is not planar: it contains a subdivision of {obstruction['kind']} on the "
        f"vertices {names}. The paper's algorithm does not apply to it."
    )
    graph = _warned(replace(graph, outer=None), "not_planar", sentence)
    return Drawing(graph, cause is not None, obstruction)


def _mostly_stacked(graph: Graph) -> bool:
    return 2 * len({vertex.position for vertex in graph.vertices}) <= len(graph.vertices)


def _warned(graph: Graph, code: str, sentence: str) -> Graph:
    if sentence in graph.warnings:
        return graph
    return replace(graph, notes=[*graph.notes, Note(code, sentence)])
