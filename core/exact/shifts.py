"""Schrijver's cohomology feasibility problem, in the free group on two letters.

A crossing leads from a face F to a face G and reads a word w. Find a shift f for each face so that
every crossing allows f(F)⁻¹ w f(G). What a crossing allows is the empty word and some letters.

A claim (F, p) says that f(F) starts with p. A word that is too long stays so unless one of its two
ends moves inwards, and a face moves by lengthening its shift or by giving up its last letter. That
is a clause of two claims, so this is 2-SAT, over infinitely many claims. Only those that come up
are made. A claim implies finitely many others: otherwise all shifts would grow for ever, towards
an infinite word that both a and b leave unchanged, and there is none.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial

from .budget import Budget
from .free_group import inverse, shifted

Crossing = tuple[int, str, str]
"""The face that it leads to, the word that it reads, and the letters that it allows."""
Crossings = Callable[[int], list[Crossing]]
"""Those that start in a face. Each has its reverse."""
Shifts = dict[int, str]
"""A face that is left out has the empty word."""
Claim = tuple[int, str]


def find_shifts(crossings: Crossings, suspects: Iterable[int], budget: Budget) -> Shifts | None:
    """Only crossings that start in the `suspects` may read more than the empty word."""
    from pysat.formula import IDPool
    from pysat.solvers import Minisat22

    implied = cache(partial(_implied, crossings, budget))
    claims = IDPool()
    unshifted = dict.fromkeys(suspects, "")
    with Minisat22() as solver:
        while solver.solve_limited(expect_interrupt=True):
            made = [literal for literal in solver.get_model() if literal > 0]
            shifts, maker = dict(unshifted), dict[int, int]()
            clauses: set[tuple[int, ...]] = set()
            for claim in made:
                consequences = implied(claims.obj(claim))
                if consequences is None:
                    clauses.add((-claim,))
                    break
                budget.spend(len(consequences))
                for face, word in consequences.items():
                    if shifts.get(face, "").startswith(word):
                        continue
                    if word.startswith(shifts.get(face, "")):
                        shifts[face], maker[face] = word, claim
                    else:
                        clauses.add((-claim, -maker[face]))
            if not clauses:
                for face in shifts:
                    for other, word, _ in _violated(crossings, shifts, face, budget):
                        clauses.add(
                            tuple(
                                -maker[end]
                                if _leads_back(shifts.get(end, ""), letter)
                                else claims.id((end, shifts.get(end, "") + letter))
                                for end, letter in ((face, word[0]), (other, inverse(word[-1])))
                            )
                        )
            if not clauses:
                return shifts
            solver.append_formula(sorted(clauses))
    return None


def _implied(crossings: Crossings, budget: Budget, claim: Claim) -> Shifts | None:
    """The shortest shifts that a claim leaves possible, or None if it contradicts itself."""
    shifts = dict([claim])
    queue, waiting = deque(shifts), set(shifts)
    while queue:
        face = queue.popleft()
        waiting.remove(face)
        shift = shifts[face]
        for other, word, allowed in _violated(crossings, shifts, face, budget):
            if _leads_back(shift, word[0]):
                pull = inverse(word[1:] if word[0] in allowed else word)
                if _leads_back(shifts.get(other, ""), pull[0]):
                    return None
                shifts[other] = shifts.get(other, "") + pull
                if other not in waiting:
                    waiting.add(other)
                    queue.append(other)
    return shifts


def _violated(
    crossings: Crossings, shifts: Shifts, face: int, budget: Budget
) -> Iterator[Crossing]:
    """The crossings from a face that do not allow what they now read, with that word."""
    shift, around = shifts[face], crossings(face)
    budget.spend((2 + len(around)) * (1 + len(shift) // 16))
    for other, word, allowed in around:
        word = shifted(shift, word, shifts.get(other, ""))
        if len(word) > 1 or word not in allowed:
            yield other, word, allowed


def _leads_back(shift: str, letter: str) -> bool:
    return shift[-1:] == letter.swapcase()
