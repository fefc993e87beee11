"""Check many random networks against the oracle: `make soak`. The tests run the first few."""

import argparse
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from unittest.mock import patch

from arcsieve.core.exact import rounds, task
from arcsieve.core.formats.node_link import from_node_link
from arcsieve.core.run import solve, trace
from tests import oracle
from tests.audit import EVERYTHING, audit, having
from tests.core.exact import digraphs, methods
from tests.core.flow import invariants
from tests.networks import network

SEARCHED = {
    "grid": digraphs.streets,
    "cylinder": digraphs.cylinder,
    "grid with a bridge": partial(digraphs.streets, overpasses=1),
}


def audit_seed(seed):
    graph, reduction = network(seed)
    try:
        return audit(trace(from_node_link(graph), reduction=reduction, exact_seconds=0))
    except Exception as error:
        error.add_note(f"This is tests.networks.network({seed}).")
        raise


def search_seed(seed):
    """A whole run with the exact search. Returns the reasons that the search gave."""
    family = list(SEARCHED)[seed % len(SEARCHED)]
    arcs, s, t = SEARCHED[family](seed)
    try:
        # Every other graph is searched in the way of a huge one.
        with (
            patch.object(rounds, "LARGE", rounds.LARGE * (seed % 2)),
            patch.object(task, "HUGE", task.HUGE * (seed % 2)),
        ):
            result = solve(digraphs.graph_of(arcs, s, t), exact_seconds=600)
        assert not having(result["input"], "undecided")
        assert having(result["input"], "useless") == oracle.useless(arcs, s, t)
        paths = digraphs.paths_of(result["witnesses"])
        for path in paths:
            digraphs.check_path(arcs, s, t, path)
        edges = result["input"]["edges"]
        assert all(i in paths[e["witness"]] for i, e in enumerate(edges) if "witness" in e)
    except Exception as error:
        error.add_note(f"This is tests.soak.search_seed({seed}), a {family}.")
        raise
    found = {"witness", "forced_vertex", "exhaustive_search"} & {e["reason"] for e in edges}
    return {
        f"{family}: {name}" for name in found | (set() if result["prepared"] else {"not planar"})
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=50_000)
    parser.add_argument("--searches", type=int, default=6_000)
    parser.add_argument("--flows", type=int, default=20_000)
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    with ProcessPoolExecutor(options.workers) as pool:
        for check, count, expected in (
            (audit_seed, options.count, EVERYTHING),
            (search_seed, options.searches, ()),
            (methods.check_seed, options.searches, methods.EVERYTHING),
            (invariants.check_seed, options.flows, invariants.EVERYTHING),
        ):
            seen = Counter(dict.fromkeys(expected, 0))
            for done, names in enumerate(pool.map(check, range(count), chunksize=50), 1):
                seen.update(names)
                if done % 5000 == 0:
                    print(f"{done} networks so far", flush=True)
            for name in sorted(seen):
                print(f"{seen[name]:7} {name}")
    done = f"{options.count} audits, {options.searches} exact searches and {options.flows} flows"
    print(f"{done}, no disagreement")


if __name__ == "__main__":
    main()
