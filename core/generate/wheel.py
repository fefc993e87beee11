"""Networks of any size, whose vertices lie on concentric circles that are joined by spokes.

A counterclockwise circle around the source makes an inside case, and a second one that no spoke
leads back from makes a nested one. With the source beside the circles, the case is an outside one.
"""

import cmath
import math
import random
from collections import Counter
from itertools import pairwise

from ..graph import Edge, Graph, Vertex

LETTERS = "abcdefghijkmnopqruvwxyz"
_SOURCE, _SINK = 0, 1


class Wheel:
    """One candidate. No vertex but a terminal gets more than three arcs."""

    def __init__(self, size: int, feature: str, rng: random.Random) -> None:
        self.rng, self.feature = rng, feature
        count = max(3 if feature == "nested" else 2, round(math.sqrt(size / 2.6) - 0.5))
        radii = [1.2 + layer for layer in range(count)]
        beyond = radii[-1] + 1.2
        self.spots = [complex(0), complex(beyond)]
        if feature == "outside":
            # Paths need a longer floor to reach the depths of a larger wheel.
            self.spots[_SOURCE] = cmath.rect(beyond, math.pi if count < 3 else math.pi / 3)
        self.circles = self._place(size - 2, radii)
        self.free = set(range(2, size))
        """The vertices that have no third arc yet."""
        self.fixed: list[tuple[int, int]] = []
        self.loose: list[tuple[int, int]] = []
        """The arcs that may still be turned round."""

        self._join_terminals()
        # No arc leads inwards to these circles, so each one closes a component.
        walls = {count - 1}
        if feature == "nested":
            walls |= set(range(rng.choice([0, 1]), count - 1, max(2, count // 3)))
        for layer, circle in enumerate(self.circles):
            for arc in pairwise([*circle, circle[0]]):
                self._add(arc, layer in walls, backwards=0.12)
            if layer + 1 < count:
                for arc in self._spokes(circle, self.circles[layer + 1]):
                    self._add(arc, layer in walls, backwards=0.45)
        self._open_dead_ends()

    def graph(self) -> Graph:
        others = range(len(self.spots) - 2)
        few = len(others) <= len(LETTERS)
        names = ["s", "t", *(LETTERS[i] if few else str(i + 1) for i in others)]
        vertices = [
            Vertex(name, name, (round(100 * spot.real, 1), round(100 * spot.imag, 1)))
            for name, spot in zip(names, self.spots, strict=True)
        ]
        edges = [Edge(*arc) for arc in sorted(self.fixed + self.loose)]
        return Graph(vertices, edges, _SOURCE, _SINK)

    def _place(self, count: int, radii: list[float]) -> list[range]:
        circles = []
        for layer, radius in enumerate(radii):
            share = round(count * radius / sum(radii[layer:]))
            count -= share
            circles.append(range(len(self.spots), len(self.spots) + share))
            start = self.rng.random()
            for place in range(share):
                turns = (start + place + self.rng.uniform(-0.1, 0.1)) / share
                self.spots.append(cmath.rect(radius, math.tau * turns))
        return circles

    def _join_terminals(self) -> None:
        def facing(terminal: int) -> list[int]:
            return sorted(self.circles[-1], key=lambda v: abs(self.spots[v] - self.spots[terminal]))

        exits = facing(_SINK)[: self.rng.randint(1, 2)]
        near = facing(_SOURCE)[:2] if self.feature == "outside" else list(self.circles[0])
        entrances = self.rng.sample(near, self.rng.randint(1, 2))
        self.fixed += [(_SOURCE, v) for v in entrances] + [(v, _SINK) for v in exits]
        self.free -= {*entrances, *exits}

    def _spokes(self, inner: range, outer: range) -> list[tuple[int, int]]:
        """Arcs from about half of a circle's vertices, each to its nearest on the next circle."""
        spokes = []
        for tail in inner:
            turns = cmath.phase(self.spots[tail] / self.spots[outer[0]]) / math.tau
            place = round(turns * len(outer))
            near = [outer[(place + step) % len(outer)] for step in (-1, 0, 1)]
            head = min(near, key=lambda v: abs(self.spots[v] - self.spots[tail]))
            if {tail, head} <= self.free and self.rng.random() < 0.85:
                self.free -= {tail, head}
                spokes.append((tail, head))
        return spokes

    def _add(self, arc: tuple[int, int], fixed: bool, backwards: float) -> None:
        turned = not fixed and self.rng.random() < backwards
        (self.fixed if fixed else self.loose).append((arc[1], arc[0]) if turned else arc)

    def _open_dead_ends(self) -> None:
        """Turn arcs until few vertices lack a way in or out: reachability would settle those."""
        leaving = Counter(tail for tail, _ in self.fixed + self.loose)
        entering = Counter(head for _, head in self.fixed + self.loose)
        for _ in range(20):
            for index, (tail, head) in enumerate(self.loose):
                if not (entering[tail] and leaving[head]) and self.rng.random() < 0.4:
                    self.loose[index] = (head, tail)
                    leaving.update({tail: -1, head: 1})
                    entering.update({tail: 1, head: -1})
