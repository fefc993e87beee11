"""Remove a drawing's crossings by giving a few of the edges that cross a new way.

No vertex moves, and no edge that is free of crossings changes. Enough edges are taken out to leave
no crossing, and are put back one by one. An edge that finds no free way takes out those that block
it, and an edge that is often taken out becomes dearer to cross. On circuit boards, this is called
rip-up and reroute. An edge here stands for its whole bundle.
"""

from collections import deque
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..graph import Graph
from ..plane.darts import NONE, ints
from ..plane.embed import Floats, Points
from .corridors import Route, Walls, find_route, triangulate
from .crossings import crossing_pairs
from .curves import columns
from .nearness import distance, near_pairs, nearest_vertex
from .sketch import SIDE, Sketch
from .smoothing import edges_met, is_clear, smoothed

MOST_REROUTED = 100
_MOST_PAIRS = 20_000
# Work is counted in triangulated points, because a clock would not give the same drawing each time.
_BASE_WORK, _WORK_PER_EDGE, _MOST_WORK = 50_000, 4_000, 250_000
_WORK_PER_SEARCH = 400
_WORK_FOR_CHOICES = 20_000
"""After a success, other choices of edges are tried until this much work is done."""
_FEW_WALLS = 600
"""A drawing with no more is searched whole at once."""
_WIDEST_CLEARANCE = 0.055 * SIDE

Conflicts = dict[int, set[int]]
"""For each edge that has a crossing, the edges that it meets. Itself, if it cannot stay at all."""
Routes = dict[int, Points]


def rerouted(graph: Graph, sketch: Sketch) -> Graph | None:
    """The graph with new bends for as few edges as were found to be enough, if any are."""
    conflicts = _conflicts(sketch)
    if conflicts is None:
        return None
    router = _Router(sketch, conflicts)
    routes = router.best_routes()
    if routes is None:
        return None
    edges = list(graph.edges)
    for edge, curve in router.smoothed(routes).items():
        bends = tuple((x, y) for x, y in columns(sketch.frame.to_user(curve[1:-1])).tolist())
        for twin in np.flatnonzero(sketch.bundle == edge).tolist():
            forwards = edges[twin].tail == edges[edge].tail
            edges[twin] = replace(edges[twin], points=bends if forwards else bends[::-1])
    return replace(graph, edges=edges)


def _conflicts(sketch: Sketch) -> Conflicts | None:
    """None if no choice of edges can help, or if there are too many crossings."""
    tolerance, positions = sketch.frame.tolerance, sketch.positions
    if len(np.unique(positions)) < len(positions) or nearest_vertex(positions).min() <= tolerance:
        return None
    conflicts: Conflicts = {}
    found = 0
    for pairs in crossing_pairs(sketch):
        if (found := found + len(pairs)) > _MOST_PAIRS:
            return None
        for one, other in pairs.tolist():
            if NONE in (one, other):
                one = other = max(one, other)
            conflicts.setdefault(one, set()).add(other)
            conflicts.setdefault(other, set()).add(one)
    walls = _walls_of({edge: sketch.curves[edge] for edge in conflicts})
    for i, vertex in near_pairs(walls.a, walls.b, tolerance, positions, positions):
        edge = walls.edge[i]
        through = distance(positions[vertex], walls.a[i], walls.b[i]) <= tolerance
        through &= (sketch.tail[edge] != vertex) & (sketch.head[edge] != vertex)
        for blocked in edge[through].tolist():
            conflicts[blocked].add(blocked)
    return conflicts


def _walls_of(curves: Routes) -> Walls:
    none = np.zeros(0, complex)
    return Walls(
        np.concatenate([none, *(curve[:-1] for curve in curves.values())]),
        np.concatenate([none, *(curve[1:] for curve in curves.values())]),
        np.repeat(ints(list(curves)), ints([len(curve) - 1 for curve in curves.values()])),
    )


def _length(curve: Points) -> float:
    return float(np.abs(np.diff(curve)).sum())


def _box(points: Points, margin: float) -> tuple[complex, complex]:
    x, y, pad = points.real, points.imag, margin * (1 + 1j)
    return complex(x.min(), y.min()) - pad, complex(x.max(), y.max()) + pad


class _Router:
    def __init__(self, sketch: Sketch, conflicts: Conflicts) -> None:
        self.sketch, self.conflicts = sketch, conflicts
        self.old = {edge: sketch.curves[edge] for edge in sorted(conflicts)}
        self.arcs = np.bincount(sketch.bundle)
        """How many arcs each edge stands for."""
        self.spacing = nearest_vertex(sketch.positions)
        # Far more than what counts as touching, since the bends are still to be rounded.
        self.tolerance = 10 * sketch.frame.tolerance
        self.work = 0
        self.budget = min(_BASE_WORK + _WORK_PER_EDGE * len(self._cover(set())), _MOST_WORK)
        innocent = np.setdiff1d(sketch.representatives, list(conflicts))
        curves = sketch.curves.take(ints(innocent))
        begins, spots = curves.segments, sketch.positions
        self.fixed = Walls(spots, spots, np.full(len(spots), NONE, np.int32)) + Walls(
            curves.points[begins], curves.points[begins + 1], ints(innocent[curves.owner[begins]])
        )

    def best_routes(self) -> Routes | None:
        """New ways for the fewest arcs, and among those the shortest, of the choices tried."""
        best: Routes | None = None
        tried: list[list[int]] = []
        choices = deque([set[int]()])
        while choices and self.work < (self.budget if best is None else _WORK_FOR_CHOICES):
            cover = self._cover(spared := choices.popleft())
            self.work += len(self.conflicts) * len(cover) // 4
            if cover in tried or len(cover) > MOST_REROUTED:
                continue
            tried.append(cover)
            choices += [spared | {edge} for edge in cover]
            if best is not None and self.arcs[cover].sum() > self._cost(best)[0]:
                continue
            routes = self._route_all(cover)
            if routes is not None and (best is None or self._cost(routes) < self._cost(best)):
                best = routes
        return best

    def smoothed(self, routes: Routes) -> Routes:
        placed = self.old | routes
        # Curves that run side by side make room for each other in a second round.
        for edge in list(routes) * (2 if 1 < len(routes) <= 12 else 1):
            walls, clearance = self._walls(placed, edge), self._clearance(edge)
            placed[edge] = smoothed(placed[edge], walls, clearance, self.tolerance)
        return {edge: placed[edge] for edge in routes}

    def _cost(self, routes: Routes) -> tuple[int, float]:
        detour = sum(_length(curve) - _length(self.old[edge]) for edge, curve in routes.items())
        return int(self.arcs[list(routes)].sum()), detour

    def _cover(self, spared: set[int]) -> list[int]:
        """Edges without which nothing crosses: a small vertex cover of the conflicts."""
        left = {edge: set(others) for edge, others in self.conflicts.items()}
        first = {edge for edge in left if edge in left[edge] or left[edge] & spared}
        cover: list[int] = []

        def urgency(edge: int) -> tuple[bool, bool, float, int]:
            # An edge with a single crossing is best freed by taking out the other one.
            frees = any(
                len(left[it]) == 1 and self.arcs[it] >= self.arcs[edge] for it in left[edge]
            )
            return edge in first, frees, len(left[edge]) / self.arcs.item(edge), edge

        while left and len(cover) <= MOST_REROUTED:
            cover.append(edge := max(left, key=urgency))
            for other in left.pop(edge) - {edge}:
                left[other].remove(edge)
                if not left[other]:
                    del left[other]
        return sorted(cover, key=lambda edge: _length(self.old[edge]))

    def _route_all(self, cover: list[int]) -> Routes | None:
        placed = {edge: curve for edge, curve in self.old.items() if edge not in cover}
        toll = np.full(len(self.sketch.tail), np.inf)
        toll[list(self.old)] = self.arcs[list(self.old)]
        waiting = deque(cover)
        for _ in range(12 + 6 * len(cover)):
            if not waiting or self.work > self.budget:
                break
            edge = waiting.popleft()
            route = self._route(edge, placed, toll)
            if route is None:
                return None
            for blocking in sorted(route.crossed):
                del placed[blocking]
                toll[blocking] += 1
                waiting.append(blocking)
            placed[edge] = route.points
        if waiting:
            return None
        # An edge may have its old way back, now that the others have moved.
        for edge, curve in self.old.items():
            if placed[edge] is not curve and self._blocking_old_way(edge, placed) == set():
                placed[edge] = curve
        return {edge: curve for edge, curve in placed.items() if curve is not self.old[edge]}

    def _route(self, edge: int, placed: Routes, toll: Floats) -> Route | None:
        """The way with the least toll. The search looks nearby first, as a map may be large."""
        old, blocking = self.old[edge], self._blocking_old_way(edge, placed)
        best = None if blocking is None else Route(old, blocking)
        walls, clearance = self._walls(placed, edge), self._clearance(edge)
        for low, high in self._windows(old, walls, clearance):
            if (best and not best.crossed) or self.work > self.budget:
                break
            mesh = triangulate(walls, low, high)
            self.work += mesh.work + _WORK_PER_SEARCH
            route = find_route(mesh, old, toll, clearance)
            if route is None:
                continue
            if not best or toll[list(route.crossed)].sum() < toll[list(best.crossed)].sum():
                others = walls.only(~np.isin(walls.edge, list(route.crossed)))
                best = route if is_clear(route.points, others, self.tolerance) else best
        return best

    def _windows(
        self, old: Points, walls: Walls, clearance: float
    ) -> Iterator[tuple[complex, complex]]:
        """Ever larger boxes around the old curve. The last holds all, if the budget allows that."""
        margin = max(4 * clearance, abs(old[-1] - old[0]) / 2)
        while len(walls.a) > _FEW_WALLS and margin < SIDE:
            near = len(walls.near(old, margin).a)
            if near > self.budget / 8:
                return
            if near > len(walls.a) / 2:
                break
            yield _box(old, margin)
            margin *= 3
        if len(walls.a) <= self.budget / 8:
            yield _box(np.append(walls.a, old), 3 * _WIDEST_CLEARANCE)

    def _blocking_old_way(self, edge: int, placed: Routes) -> set[int] | None:
        """The edges that now cross this edge's old way. None if that way can never be free."""
        if edge in self.conflicts[edge]:
            return None
        blocking = {it for it in self.conflicts[edge] if placed.get(it) is self.old[it]}
        moved = {it: way for it, way in placed.items() if it != edge and way is not self.old[it]}
        return blocking | edges_met(self.old[edge], _walls_of(moved), self.tolerance)

    def _walls(self, placed: Routes, without: int) -> Walls:
        return self.fixed + _walls_of({it: way for it, way in placed.items() if it != without})

    def _clearance(self, edge: int) -> float:
        """How far to keep from other things: a share of the distance between vertices nearby."""
        old = self.old[edge]
        away = distance(self.sketch.positions, old[:1], old[-1:])
        nearby = np.argsort(away, kind="stable")[:12]
        return min(0.5 * float(np.median(self.spacing[nearby])), _WIDEST_CLEARANCE)
