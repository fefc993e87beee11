"""Make a crossing-free drawing handsome without ever letting a vertex pass through an edge.

Newton steps lower the energy of some springs, plus a barrier that keeps each vertex off the edges
of its faces. In `relax` the springs are the stress. In `pull_taut` they shorten and smooth paths.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.sparse import csr_array, eye_array, kron
from scipy.sparse.linalg import splu

from ..plane.darts import Ints, Plane, adjacency, ints, where
from ..plane.embed import Floats, Points
from .curves import columns
from .gaps import Gaps, all_triples, near_triples
from .stress import Springs, Stress, gather, laplacian

_REACH = 0.85
"""The barrier acts within this many edge lengths."""
_MOMENTUM = 0.7
_ALL_PAIRS = 150_000
"""With more pairs of a vertex and an edge on one face, only those that are near are watched."""
_MOST_NARROW_GAPS = 2_500_000
"""Over all rounds. This bounds the time where thousands of edges crowd around one vertex."""
_CROWDED = 15
"""With this many narrow gaps per vertex, as among a hub's spokes, a round is very slow."""
_TRIAL_GAPS = 150_000
"""After this many narrow gaps, a crowded drawing is relaxed further only if that has helped."""
_MOST_CROWDED_GAPS = 600_000
"""A drawing that is still crowded after this many narrow gaps will stay so."""
_ROOMY = 0.022
"""A small drawing is widened until its narrowest gap is this share of its diagonal."""
_SMALL = 100
_BENDING = 0.9
"""How hard a taut path resists bending, compared with stretching."""


@dataclass(frozen=True)
class _Barrier:
    """Grows like 1 / u**power, where u is a gap's width over the reach."""

    strength: float
    power: int

    def energy(self, gaps: Gaps) -> float:
        u = np.minimum(gaps.width / (_REACH * gaps.wanted), 1)
        each = (u**-self.power - 1) / self.power + u - 1
        return self.strength * float((gaps.wanted**2 * each).sum())

    def push(self, gaps: Gaps) -> Floats:
        excess = (_REACH * gaps.wanted / gaps.width) ** (self.power + 1) - 1
        return self.strength / _REACH * gaps.wanted * excess

    def stiffness(self, gaps: Gaps) -> Floats:
        """A little less than the second derivative, so that narrow gaps open faster."""
        push = self.push(gaps) + self.strength / _REACH * gaps.wanted
        return 0.75 * (self.power + 1) * push / gaps.width


def relax(plane: Plane, outer: int, at: Points, rounds: int) -> Points:
    if rounds == 0:
        return at / float(np.median(np.abs(at[plane.tail] - at[plane.head])))
    stress = Stress(plane.size, plane.tail, plane.head)
    springs = partial(stress.springs, yielding=True)
    at = _descend(plane, stress.scaled(at), springs, _Barrier(20, 1), rounds, may_give_up=True)
    return _widened(plane, outer, at, stress) if plane.size <= _SMALL else at


def pull_taut(
    plane: Plane, at: Points, targets: Points, hold: Floats, gap: float, rounds: int
) -> Points:
    """Shorten and smooth the paths of a drawing, and keep them about `gap` apart.

    Each vertex is also pulled to its target, as hard as `hold` says.
    """
    scale = _REACH / gap
    darts = plane.start[where(plane.degree == 2)]
    before, after = plane.order[darts], plane.order[darts + 1]
    # The bending energy |a - 2b + c|² equals 2|a - b|² + 2|b - c|² - |a - c|².
    one = ints(np.append(plane.tail, plane.vertex[before ^ 1]))
    other = ints(np.append(plane.head, plane.vertex[after ^ 1]))
    bent = np.bincount(np.append(before, after) // 2, minlength=len(plane.tail))
    bending = _BENDING * np.append(2 * bent, np.full(len(darts), -1))

    def springs(at: Points) -> Springs:
        # A long edge pulls hardly more than a short one, or it would drag its ends together.
        tension = (0.1 + (2 * np.abs(at[plane.tail] - at[plane.head]) / _REACH) ** 2) ** -0.25
        weight = bending + np.pad(tension, (0, len(darts)))
        return Springs(one, other, 0 * weight, weight, targets * scale, hold)

    return _descend(plane, at * scale, springs, _Barrier(0.15, 1), rounds, _wanted(plane)) / scale


def _wanted(plane: Plane) -> Callable[[Ints], Floats]:
    """A vertex needs less of a gap from an edge that is up to three edges away, or paths buckle."""
    step = adjacency(plane.size, plane.vertex, plane.vertex[np.arange(len(plane.vertex)) ^ 1])
    step = step + eye_array(plane.size, format="csr")
    nearness = step.sign() + (step @ step).sign() + (step @ step @ step).sign()
    return lambda triple: (4 - np.maximum(*(nearness[triple[0], end] for end in triple[1:]))) / 4


def _descend(
    plane: Plane,
    at: Points,
    springs: Callable[[Points], Springs],
    barrier: _Barrier,
    rounds: int,
    wanted: Callable[[Ints], Floats | float] = lambda triple: 1.0,
    may_give_up: bool = False,
) -> Points:
    few = (np.bincount(plane.face).astype(float) ** 2).sum() <= _ALL_PAIRS
    every = all_triples(plane) if few else None
    shares = 1.0 if every is None else wanted(every)
    moved, narrow_gaps = np.zeros(plane.size, complex), 0
    start, narrowest = at, []
    for _ in range(rounds):
        triple, max_move = near_triples(plane, at) if every is None else (every, np.inf)
        gaps = Gaps.of(at, triple, wanted(triple) if every is None else shares)
        narrow_now = int((gaps.width < _REACH).sum())
        narrow_gaps += narrow_now
        narrowest.append(gaps.width.min(initial=np.inf) / _diagonal(at))
        crowded = narrow_now > _CROWDED * plane.size and narrow_gaps > _TRIAL_GAPS
        if may_give_up and crowded and len(narrowest) > 2 and narrowest[-1] <= narrowest[0]:
            return start
        if may_give_up and crowded and narrow_gaps > _MOST_CROWDED_GAPS:
            break
        moved = _move(at, moved, gaps, max_move, springs(at), barrier)
        at = at + moved
        settled = np.abs(moved).max() < 0.004 and gaps.width.min(initial=1) > 0.1
        if settled or narrow_gaps > _MOST_NARROW_GAPS:
            break
    return at


def _diagonal(at: Points) -> float:
    return float(np.hypot(np.ptp(at.real), np.ptp(at.imag)))


def _widened(plane: Plane, outer: int, at: Points, stress: Stress) -> Points:
    """Trade stress for the narrowest gap: squeeze the outer face against a very steep barrier."""
    triple, barrier = all_triples(plane), _Barrier(1, 12)
    is_outer = np.zeros(plane.size, bool)
    is_outer[plane.vertex[plane.face == plane.face[outer]]] = True
    best, widest, moved = at, 0.0, np.zeros(plane.size, complex)
    for _ in range(60):
        narrowest = Gaps.of(at, triple).width.min(initial=np.inf)
        share = narrowest / _diagonal(at)
        if share > widest:
            best, widest = at, share
        if share >= _ROOMY:
            break
        at = (at - at[is_outer].mean()) * (0.7 * _REACH / narrowest)
        gaps = Gaps.of(at, triple)
        close = gaps.within(_REACH)
        # The squeeze that just balances the barrier, so that the drawing keeps its size.
        squeeze = barrier.push(close) @ close.width / (np.abs(at[is_outer]) ** 2).sum()
        springs = stress.springs(at, yielding=True)
        springs = replace(
            springs, weight=springs.weight * squeeze / 50, hold=squeeze * is_outer, targets=0 * at
        )
        moved = _move(at, moved, gaps, np.inf, springs, barrier)
        at = at + moved
    return best


def _move(
    at: Points,
    last: Points,
    gaps: Gaps,
    max_move: Floats | float,
    springs: Springs,
    barrier: _Barrier,
) -> Points:
    """A move that closes no gap and, if possible, lowers the energy."""
    close, watched = gaps.within(_REACH), gaps.within(3 * _REACH)
    step = _newton(at, close, springs, barrier)
    now = springs.energy(at) + barrier.energy(close)
    bold = step + _MOMENTUM * last
    bold /= np.maximum(np.abs(bold) / max_move, 1)
    step /= max((np.abs(step) / max_move).max(), 1)
    for trial in (bold, step, step / 3, step / 10, step / 50):
        move = trial * gaps.harmless_share(at, trial)
        after = Gaps.of(at + move, watched.triple, watched.wanted)
        if springs.energy(at + move) + barrier.energy(after) < now:
            break
    return move


def _newton(at: Points, gaps: Gaps, springs: Springs, barrier: _Barrier) -> Points:
    size, triple, push = len(at), gaps.triple, barrier.push(gaps)
    widening = np.stack((np.ones_like(gaps.along), gaps.along - 1, -gaps.along)) * gaps.normal
    force = springs.force(at) + gather(size, triple.ravel(), (push * widening).ravel())

    values = columns(widening * np.sqrt(barrier.stiffness(gaps)))
    pair = np.broadcast_to(np.arange(len(push))[:, None], values.shape)
    unknown = 2 * triple[:, :, None] + np.arange(2)
    rows = csr_array((values.ravel(), (pair.ravel(), unknown.ravel())), shape=(len(push), 2 * size))
    # Sliding along an edge looks free, but turns it, and that closes a narrow gap just as well.
    drag = np.tile(0.1 * push / np.abs(at[triple[1]] - at[triple[2]]), 3)
    alike = springs.stiffness() + laplacian(size, triple.ravel(), triple[[1, 2, 0]].ravel(), drag)
    hessian = kron(alike, eye_array(2), format="csr") + rows.T @ rows
    hessian.setdiag((1 + 1e-12) * hessian.diagonal())  # Never singular by rounding.
    factors = splu(hessian.tocsc(), "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})
    return np.asarray(factors.solve(columns(force).ravel())).view(np.complex128)
