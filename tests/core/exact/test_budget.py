"""Time, progress and fairness, on a clock that runs by the steps that the search takes."""

from itertools import pairwise

import pytest

from arcsieve.core.exact import budget
from arcsieve.core.exact.decide import decide_exactly
from arcsieve.core.reasons import Reason
from tests.core.exact import digraphs
from tests.core.exact.digraphs import check_evidence, graph_of, having, unknown


@pytest.fixture
def clock(monkeypatch):
    """A list whose only item is the time. A step takes a microsecond."""
    now, tick = [0.0], budget.Budget.tick

    def timed(self, steps):
        now[0] += steps / 1e6
        tick(self, steps)

    monkeypatch.setattr(budget.Budget, "tick", timed)
    monkeypatch.setattr(budget, "monotonic", lambda: now[0])
    return now


def hard_case(side=12):
    """A grid whose rim SAT cannot decide, kept from being planar by a K5 in one corner cell."""
    arcs, s, t = digraphs.two_way_grid(side)
    clique = [side + 1, *range(t + 1, t + 5)]
    arcs += [(one, other) for one in clique for other in clique if one != other]
    return [*arcs, (side + 2, t + 1), (t + 2, side + 2)], s, t


def test_hard_arcs_stay_undecided_and_do_not_starve_the_others(clock):
    arcs, s, t = hard_case()
    answer = decide_exactly(graph_of(arcs, s, t), unknown(arcs), 1)
    assert 1 <= clock[0] < 1.1
    check_evidence(arcs, s, t, answer)
    undecided = having(answer, "undecided")
    assert undecided and undecided == having(answer, Reason.OUT_OF_TIME)
    rim = {v for v in range(t + 1) if {0, 11} & {*divmod(v, 12)}}
    assert all({*arcs[arc]} <= rim for arc in undecided)


@pytest.mark.parametrize("seconds", [1e-9, 0.003, 0.02, 0.04])
def test_stopping_at_any_moment_leaves_only_true_verdicts(clock, seconds):
    arcs, s, t = digraphs.two_way_grid(10)
    answer = decide_exactly(graph_of(arcs, s, t), unknown(arcs), seconds)
    whole = decide_exactly(graph_of(arcs, s, t), unknown(arcs), 600)
    check_evidence(arcs, s, t, answer)
    assert having(answer, Reason.OUT_OF_TIME)
    assert all(having(answer, v) <= having(whole, v) for v in ("useful", "useless"))


def test_progress_is_steady_and_ends_on_the_true_count(clock):
    arcs, s, t = hard_case()
    heard = []
    answer = decide_exactly(
        graph_of(arcs, s, t), unknown(arcs), 1.2, lambda *counts: heard.append((clock[0], *counts))
    )
    times, decided, totals = zip(*heard, strict=True)
    assert all(0.2 < later - earlier < 1 for earlier, later in pairwise(times[:-1]))
    assert len(times) > 4 and list(decided) == sorted(decided) and set(totals) == {len(arcs)}
    assert decided[-1] == len(arcs) - len(having(answer, "undecided"))


def test_progress_cancels_by_raising(clock):
    def cancel(decided, total):
        if clock[0] > 0.2:
            raise InterruptedError

    arcs, s, t = hard_case()
    with pytest.raises(InterruptedError):
        decide_exactly(graph_of(arcs, s, t), unknown(arcs), 600, cancel)
    assert clock[0] < 0.5


def test_a_long_two_way_street_takes_linear_work(clock):
    length = 12_000
    arcs = [arc for v in range(length) for arc in ((v, v + 1), (v + 1, v))]
    answer = decide_exactly(graph_of(arcs, 0, length), unknown(arcs), 100e-6 * len(arcs))
    assert [reason.verdict for reason in answer.reasons] == ["useful", "useless"] * length
