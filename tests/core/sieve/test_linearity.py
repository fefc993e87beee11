"""Linear time, guarded by counting work instead of timing it.

One line of Python can cost as much as the whole network, so lines are not all that is counted.
The counts cannot see a built-in that scans without allocating, such as `x in a_list` or
`max(a_list)`, unless it scans one of the `Sieve`'s own arrays. Nor can they see repeated
allocation between two function calls, a logarithm, or a shape of network that no family has.
"""

import json
import sys
import tracemalloc
from array import array
from collections import Counter

import pytest

from arcsieve.core.reasons import Reason
from arcsieve.core.run import trace
from arcsieve.core.sieve import decide as main_algorithm
from arcsieve.core.sieve.decide import decide
from arcsieve.core.sieve.state import Sieve
from benchmarks.families import FAMILIES
from tests import oracle

SMALL, LARGE = 600, 6000


def watched(table, counts):
    """A copy of an array that counts its whole length whenever a built-in scans it."""
    kind = type(table)

    def counting(name):
        def scan(self, *arguments):
            counts["items scanned"] += len(self)
            return getattr(kind, name)(self, *arguments)

        return scan

    scans = {name: counting(name) for name in ("__iter__", "__contains__", "index", "count")}
    subclass = type("Watched", (kind,), scans)
    return subclass(table.typecode, table) if kind is array else subclass(table)


def run_traced(sketch, tracer):
    plane, before = sketch.plane(), sys.gettrace()
    sys.settrace(tracer)
    try:
        decide(sketch.prepare(plane).network)
    finally:
        sys.settrace(before)


def operations(sketch, monkeypatch):
    """The lines run in arcsieve, the calls into NumPy and SciPy, and the scans of shared arrays."""
    counts = Counter()

    def watched_sieve(*arguments):
        sieve = Sieve(*arguments)
        for name, value in vars(sieve).items():
            if isinstance(value, array | bytearray):
                setattr(sieve, name, watched(value, counts))
        return sieve

    def line(frame, event, _):
        counts["lines"] += 1
        return line

    def call(frame, event, _):
        package = frame.f_globals.get("__name__", "").partition(".")[0]
        counts["library calls"] += package in ("numpy", "scipy")
        return line if package == "arcsieve" else None

    with monkeypatch.context() as patch:
        patch.setattr(main_algorithm, "Sieve", watched_sieve)
        run_traced(sketch, call)
    return counts


def bytes_per_arc(sketch):
    """The memory that arcsieve allocates, summed from call to call, even if it is freed at once."""
    total = held = 0

    def call(frame, event, _):
        nonlocal total, held
        now, peak = tracemalloc.get_traced_memory()
        tracemalloc.reset_peak()
        total, held = total + peak - held, now

    tracemalloc.start()
    try:
        run_traced(sketch, call)
    finally:
        tracemalloc.stop()
    return total / sketch.arcs


def growing_too_fast(family, monkeypatch):
    """The measures that grow faster than the network does."""
    small, large = FAMILIES[family](SMALL), FAMILIES[family](LARGE)
    few, many = operations(small, monkeypatch), operations(large, monkeypatch)
    growth = large.arcs / small.arcs
    # One call into NumPy or SciPy may cost the whole network, so their number must stay the same.
    allowed = {"lines": growth, "items scanned": growth, "library calls": 1}
    measures = {name for name in many if many[name] > 1.15 * allowed[name] * few[name]}
    # Tracing memory is slow, so it gets a smaller network.
    if bytes_per_arc(FAMILIES[family](3 * SMALL)) > 1.15 * bytes_per_arc(small):
        measures.add("bytes allocated")
    return measures


@pytest.mark.parametrize("family", FAMILIES)
def test_work_per_arc_does_not_grow(family, monkeypatch):
    assert growing_too_fast(family, monkeypatch) == set()


@pytest.mark.parametrize(
    ("mistake", "noticed_by"),
    [
        (lambda sieve: sorted(sieve.head), {"items scanned", "bytes allocated"}),
        (lambda sieve: max(sieve.closed), {"items scanned"}),
        (lambda sieve: [0] * sieve.arc_count, {"bytes allocated"}),
    ],
    ids=["sorting", "scanning", "allocating"],
)
def test_a_pass_over_the_network_for_every_component_is_noticed(mistake, noticed_by, monkeypatch):
    find_boundary = main_algorithm.find_boundary

    def quadratic(sieve, an_exit):
        mistake(sieve)
        return find_boundary(sieve, an_exit)

    monkeypatch.setattr(main_algorithm, "find_boundary", quadratic)
    assert growing_too_fast("small components", monkeypatch) == noticed_by


@pytest.mark.parametrize("family", FAMILIES)
def test_the_trace_per_arc_does_not_grow(family):
    def items_per_arc(arcs):
        graph = FAMILIES[family](arcs).graph()
        return json.dumps(trace(graph, exact_seconds=0)["trace"]).count(",") / len(graph.edges)

    assert items_per_arc(LARGE // 2) < 1.2 * items_per_arc(SMALL)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_families_are_plane_and_rightly_decided(family):
    sketch = FAMILIES[family](150)
    assert sketch.plane().is_plane()
    network = sketch.prepare(sketch.plane()).network
    arcs = list(zip(network.plane.tail.tolist(), network.plane.head.tolist(), strict=True))
    reasons = enumerate(map(Reason, decide(network)))
    useless = {arc for arc, reason in reasons if reason.verdict == "useless"}
    assert useless == oracle.useless_by_sat(arcs, network.source, network.sink)
