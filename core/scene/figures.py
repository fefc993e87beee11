"""The curves of every stage of a run, from the graph as it is drawn."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from ..graph import Graph, Point
from ..layout.curves import Curves, columns
from ..layout.lanes import fan
from ..layout.loops import with_loops
from ..layout.nearness import nearest_vertex, room
from ..layout.sketch import Sketch, user_positions
from ..plane.darts import NONE, Ints, Plane, ints, where
from ..plane.embed import Floats, Points, corners, embed
from ..sieve.network import Network
from ..trace.events import Tree
from .geometry import Figure, Geometry
from .rings import open_rings
from .trees import draw_tree


@dataclass(frozen=True)
class _Layer:
    positions: Points
    room: Floats
    vertex: Ints
    """The vertex of each dart."""
    curves: Curves

    def finest(self) -> float:
        """The size of the smallest detail that rounding must not close up."""
        direction = self.curves.direction
        # Loops count as well here, so each dart gets a vertex of its own at the far end.
        far = len(self.positions) + np.arange(len(direction))
        vertex = ints(np.column_stack((self.vertex, far)).ravel())
        plane = embed(len(self.positions) + len(far), vertex, np.repeat(direction, 2))
        corner = np.minimum(corners(plane, np.repeat(direction, 2)), 1)
        wedge = np.minimum(corner, corner[plane.cw])[0::2] * np.abs(direction)
        # Arcs that reach a ring side by side are closest at their last bends.
        tips = self.curves.points[np.append(self.curves.first + 1, self.curves.last - 1)]
        details = np.concatenate((self.room, wedge, nearest_vertex(tips)))
        return float(details[details > 0].min(initial=1))

    def figure(self, digits: int) -> Figure:
        return {
            "positions": _pairs(columns(self.positions).round(digits)),
            "room": self.room.round(digits).tolist(),
            "ends": list(zip(self.vertex[0::2].tolist(), self.vertex[1::2].tolist(), strict=True)),
            "curves": self.curves.flat(digits),
        }


def geometry(graph: Graph, network: Network | None, trees: list[Tree]) -> Geometry:
    return Placement(graph, network).geometry(trees)


@dataclass(frozen=True)
class Placement:
    """Where a graph and its prepared network lie. The result and the player share this work."""

    graph: Graph
    network: Network | None

    def geometry(self, trees: list[Tree], *, only_given: bool = False) -> Geometry:
        """The given figure depends on the network too, as it leaves room for the reversed arcs."""
        sketch, network, planar = self._sketch, self.network, self.graph.rotation is not None
        fanned, turned, free = self._lanes
        given = _Layer(
            sketch.positions, free, sketch.vertex, with_loops(sketch, fanned, free, planar)
        )
        prepared = None
        if network is not None and not only_given:
            positions, curves = self._rings
            home, centre = network.home, sketch.positions[network.home]
            left = np.maximum(
                free[home] - np.abs(positions - centre), np.abs(positions - centre) / 4
            )
            space = np.minimum(nearest_vertex(positions), left)
            prepared = _with_trees(_Layer(positions, space, network.plane.vertex, curves), trees)

        finest = min(layer.finest() for layer in (given, prepared) if layer) if planar else 1
        if planar and (sketch.curves.counts > 2).any():
            # Lanes may be pinched at a bend, and a bend may pass close to another edge.
            finest = min(finest, nearest_vertex((fanned + turned).points).min(), 0.01)
        digits = int(np.ceil(-np.log10(max(finest, 1e-12) / 10)))
        return {
            "given": given.figure(digits),
            "turned": [] if only_given else turned.flat(digits),
            "prepared": prepared.figure(digits) if prepared else None,
        }

    def in_user_coordinates(self) -> tuple[list[Point], list[tuple[Point, ...]]]:
        """The prepared network's positions and bends, in the user's own coordinates."""
        graph, network, sketch = self.graph, self.network, self._sketch
        assert network is not None
        positions, curves = self._rings
        unmoved = positions == sketch.positions[network.home]
        spots = np.where(
            unmoved, user_positions(graph)[network.home], sketch.frame.to_user(positions)
        )

        inner = np.ones(len(curves.points), bool)
        inner[curves.first] = inner[curves.last] = False
        points = _pairs(columns(sketch.frame.to_user(curves.points[inner])))
        bounds = [0, *np.cumsum(curves.counts - 2).tolist()]
        return _pairs(columns(spots)), [tuple(points[a:b]) for a, b in pairwise(bounds)]

    @cached_property
    def _sketch(self) -> Sketch:
        return Sketch.of(self.graph)

    @cached_property
    def _lanes(self) -> tuple[Curves, Curves, Floats]:
        return _before_reduction(self.graph, self._sketch, self.network)

    @cached_property
    def _rings(self) -> tuple[Points, Curves]:
        assert self.network is not None
        return _after_reduction(self._sketch, self.network, *self._lanes)


def _pairs(points: Floats) -> list[Point]:
    return list(zip(points[:, 0].tolist(), points[:, 1].tolist(), strict=True))


def _detail(sketch: Sketch) -> tuple[int, float]:
    """The bends in a lane, and the angle between a ring's bends. Large graphs get fewer."""
    edges = len(sketch.tail)
    samples, degrees = (11, 12) if edges <= 1000 else (5, 24) if edges <= 20_000 else (1, 100)
    return samples, float(np.radians(degrees))


def _before_reduction(
    graph: Graph, sketch: Sketch, network: Network | None
) -> tuple[Curves, Curves, Floats]:
    """The edges in their lanes, the arcs that stem from them, and each vertex's room."""
    origin, backwards = ints([]), np.zeros(0, bool)
    if network is not None:
        origin, backwards = (a[network.origin != NONE] for a in (network.origin, network.reversed))
    second = where(np.diff(origin, prepend=NONE) == 0)
    plane = None if graph.rotation is None else Plane.of(graph)
    fanned, beside = fan(sketch, plane, origin[second], _detail(sketch)[0])
    every, index = fanned + beside, origin.copy()
    index[second] = len(fanned) + np.arange(len(second))
    turned = every.take(index, backwards)
    if plane is None:
        return fanned, turned, nearest_vertex(sketch.positions)
    edges = ints(np.append(np.arange(len(fanned)), origin[second]))
    proper = where(sketch.proper[edges])
    vertex = sketch.vertex.reshape(-1, 2)[edges[proper]].ravel()
    return fanned, turned, room(sketch.positions, vertex, every.take(proper))


def _after_reduction(
    sketch: Sketch, network: Network, fanned: Curves, turned: Curves, free: Floats
) -> tuple[Points, Curves]:
    absent = sketch.proper.copy()
    absent[network.origin[: len(turned)]] = False
    others = fanned.take(where(absent))
    return open_rings(network, sketch.positions, free, turned, others, _detail(sketch)[1])


def _with_trees(layer: _Layer, trees: list[Tree]) -> _Layer:
    """The layer with the trees' vertices and arcs, under the numbers that the trace gives them."""
    arcs = [arc for tree in trees for arc in tree["arcs"]]
    if not arcs:
        return layer
    drawn = [draw_tree(tree, layer.positions, layer.curves) for tree in trees]
    curves = Curves.of([curve for tree in drawn for curve in tree.curves])
    inset = np.repeat([tree.inset for tree in drawn], [len(tree.curves) for tree in drawn])
    ends = ints([(arc["tail"], arc["head"]) for arc in arcs])
    # Every vertex of a tree is the tail of one of its arcs.
    _, leaving = np.unique(ends[:, 0], return_index=True)
    added = curves.points[curves.first[leaving]]
    order = ints(np.argsort([arc["arc"] for arc in arcs]))
    return _Layer(
        np.append(layer.positions, added),
        np.append(layer.room, np.minimum(inset[leaving], nearest_vertex(added))),
        np.append(layer.vertex, ends[order]),
        layer.curves + curves.take(order),
    )
