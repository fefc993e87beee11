"""Stress: how far a connected graph's drawn distances are from its distances along edges.

Near pairs are joined by springs. Far pairs only pull each vertex towards a target, and in a large
graph a sample of pivots stands for all the far vertices.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array, diags_array, triu
from scipy.sparse.csgraph import dijkstra
from scipy.sparse.linalg import cg

from ..plane.darts import Ints, ints
from ..plane.embed import Floats, Points
from .curves import unit

_FAR_PAIRS = 100_000
_FEWEST_PIVOTS = 24
_YIELD_POINT = 1.3
_HIGH_DEGREE = 10
"""The neighbours of a vertex of higher degree are too many to join in pairs."""


def gather(size: int, index: Ints, vectors: Points) -> Points:
    """The sum of the vectors for each index."""
    sums = np.bincount(index, vectors.real, size) + 1j * np.bincount(index, vectors.imag, size)
    return np.asarray(sums, complex)


def laplacian(size: int, one: Ints, other: Ints, weight: Floats) -> "csr_array[np.float64]":
    rows, cols = np.concatenate((one, other, one, other)), np.concatenate((one, other, other, one))
    values = np.concatenate((weight, weight, -weight, -weight))
    return csr_array((values, (rows, cols)), shape=(size, size))


@dataclass(frozen=True)
class Springs:
    """What stands for the stress near one drawing."""

    one: Ints
    other: Ints
    length: Floats
    weight: Floats
    targets: Points
    """Where the far pairs would have each vertex, if the others stayed."""
    hold: Floats
    """How hard each vertex is pulled to its target."""

    def energy(self, at: Points) -> float:
        stretch = np.abs(at[self.one] - at[self.other]) - self.length
        return (
            float(
                (self.weight * stretch**2).sum()
                + (self.hold * np.abs(at - self.targets) ** 2).sum()
            )
            / 2
        )

    def force(self, at: Points) -> Points:
        apart = at[self.one] - at[self.other]
        push = self.weight * (self.length * unit(apart) - apart)
        springs = gather(len(at), self.one, push) - gather(len(at), self.other, push)
        return springs + self.hold * (self.targets - at)

    def stiffness(self) -> "csr_array[np.float64]":
        springs = laplacian(len(self.hold), self.one, self.other, self.weight)
        return springs + diags_array(self.hold, format="csr")


class Stress:
    def __init__(self, size: int, tail: Ints, head: Ints) -> None:
        degree = np.bincount(np.append(tail, head), minlength=size)
        # A vertex of high degree needs a longer way round for its neighbours to stand on.
        length = np.maximum(np.sqrt(degree[tail] + degree[head]) / 3, 1)
        lengths = csr_array((length, (tail, head)), shape=(size, size))
        lengths = lengths + lengths.T
        self.pivots, self.distance = _pivots(lengths)

        linked = (lengths > 0).astype(float)
        through = linked @ diags_array((degree <= _HIGH_DEGREE).astype(float))
        ways, total = through @ linked, through @ lengths
        second = triu((total + total.T).multiply(ways.power(-1)), k=1).tocsr()
        second = (second - second.multiply(linked)).tocoo()
        second.eliminate_zeros()
        self.one, self.other = ints(np.append(tail, second.row)), ints(np.append(head, second.col))
        self.length: Floats = np.append(length, second.data)

        near = laplacian(size, self.one, self.other, self.length)[:, self.pivots].toarray() != 0
        self.ideal = np.maximum(self.distance, 1)  # Only a pivot is nearer, to itself.
        stands_for = np.minimum(size / len(self.pivots), self.ideal)
        self.far_weight = ~near * stands_for / self.ideal**2

    def scaled(self, at: Points) -> Points:
        """The drawing at the size that has the least stress."""
        ratio = np.abs(at[:, None] - at[self.pivots]) / self.ideal
        return at * float(ratio.sum() / (ratio**2).sum())

    def springs(self, at: Points, yielding: bool = False) -> Springs:
        """Yielding springs give up when overstretched, as those around a small outer face must."""
        apart = at[:, None] - at[self.pivots]
        ratio = np.maximum(np.abs(apart), 1e-12) / self.ideal
        weight, far_weight = self.length**-2, self.far_weight
        if yielding:
            near_ratio = np.abs(at[self.one] - at[self.other]) / self.length
            weight = weight / np.maximum(near_ratio / _YIELD_POINT, 1)
            far_weight = far_weight / np.maximum(ratio / _YIELD_POINT, 1)
        # The small addition holds a graph without far pairs in its place.
        hold = far_weight.sum(axis=1) + 1e-3
        targets = at + np.einsum("ij,ij->i", far_weight * (1 / ratio - 1), apart) / hold
        return Springs(self.one, self.other, self.length, weight, targets, hold)


def _pivots(lengths: "csr_array[np.float64]") -> tuple[Ints, Floats]:
    """Vertices spread over the graph, and every vertex's distance to each."""
    size = lengths.shape[0]
    if size**2 <= _FAR_PAIRS:
        return ints(np.arange(size)), dijkstra(lengths)
    pivots, rows, nearest = [], [], np.full(size, np.inf)
    for _ in range(max(_FAR_PAIRS // size, _FEWEST_PIVOTS)):
        pivots.append(int(nearest.argmax()))
        rows.append(dijkstra(lengths, indices=pivots[-1:])[0])
        nearest = np.minimum(nearest, rows[-1])
    return ints(pivots), np.column_stack(rows)


def stress_layout(size: int, tail: Ints, head: Ints, rounds: int) -> Points:
    """A drawing with little stress, and no regard for crossings."""
    stress = Stress(size, tail, head)
    # Classical scaling on some of the pivots is the start.
    squares = stress.distance[:, :: max(len(stress.pivots) // 50, 1)] ** 2
    squares = squares - squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    axes = squares @ np.linalg.eigh(squares.T @ squares)[1][:, -2:]
    at = stress.scaled(axes[:, 1] + 1j * axes[:, 0])
    # Vertices with the same neighbours would otherwise stay in the same place.
    at += 0.2 * np.exp(2j * np.pi * np.random.default_rng(0).random(size))
    stiffness = stress.springs(at).stiffness().astype(complex)
    jacobi = diags_array(1 / stiffness.diagonal())
    for _ in range(rounds):
        at += cg(stiffness, stress.springs(at).force(at), rtol=0.1, maxiter=8, M=jacobi)[0]
    return at
