"""How much of a street map the exact search decides in its budget, and how fast.

python -m benchmarks.streets [FILE...] [--pairs 10] [--seconds 10] [--seed 0] [--cpu-clock]

Without files it measures two street grids, and Berlin and Philadelphia if their files are at hand.
"""

import argparse
import random
import statistics
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

import networkx as nx

from arcsieve.core.exact import budget
from arcsieve.core.formats import read_graph
from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.run import DEFAULT_SECONDS, solve
from benchmarks.street_grid import street_grid

ROADS = Path(__file__).resolve().parents[2] / "shared" / "roads"
CITIES = "berlin-center_net.tntp", "Philadelphia_net.tntp"
GRIDS = 5_000, 50_000
GRID_SEEDS = 1, 2, 3


def without_zones(text: str) -> Graph:
    """A TNTP network without the vertices that traffic may not pass, and with no parallel arcs."""
    first = int(text.partition("<FIRST THRU NODE>")[2].split()[0])
    rows = (line.split() for line in text.splitlines())
    links = {(int(row[0]), int(row[1])) for row in rows if row and row[0].isdigit()}
    arcs = sorted(link for link in links if min(link) >= first)
    vertices = [Vertex(v, str(v)) for v in range(first, max(map(max, arcs)) + 1)]
    return Graph(vertices, [Edge(tail - first, head - first) for tail, head in arcs])


def terminal_pairs(graph: Graph, seed: int) -> Iterator[tuple[int, int]]:
    """A pair with no path is drawn again: all of its arcs are useless, which is too easy."""
    rng = random.Random(seed)
    digraph = nx.DiGraph((edge.tail, edge.head) for edge in graph.edges)
    vertices = sorted(digraph)
    while True:
        source, sink = rng.sample(vertices, 2)
        if nx.has_path(digraph, source, sink):
            yield source, sink


def with_random_terminals(path: Path, seed: int) -> Iterator[Graph]:
    if path.suffix == ".tntp":
        graph = without_zones(path.read_text(encoding="utf-8"))
    else:
        graph = read_graph(path.read_bytes(), path.name)
    for source, sink in terminal_pairs(graph, seed):
        yield replace(graph, source=source, sink=sink)


def measure(name: str, graphs: Iterable[Graph], seconds: float) -> str:
    verdicts: Counter[str] = Counter()
    undecided, times, searches = [], [], []
    # The search reports its progress when it begins and when it ends.
    reports: list[float] = []

    def note_time(decided: int, total: int) -> None:
        reports.append(time.monotonic())

    for graph in graphs:
        reports.clear()
        start = time.process_time()
        edges = solve(graph, exact_seconds=seconds, progress=note_time)["input"]["edges"]
        times.append(time.process_time() - start)
        searches.append(reports[-1] - reports[0] if reports else 0)
        counts = Counter(edge["verdict"] for edge in edges)
        verdicts.update(counts)
        undecided.append(counts["undecided"])
    return (
        f"| {name} | {verdicts.total() // len(times):,} | {undecided.count(0)} of {len(times)} "
        f"| {max(undecided)} | {verdicts['useless'] / verdicts.total():.0%} "
        f"| {statistics.median(times):.2f} | {max(times):.2f} | {max(searches):.2f} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--pairs", type=int, default=10)
    parser.add_argument("--seconds", type=float, default=DEFAULT_SECONDS)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument(
        "--cpu-clock", action="store_true", help="count the budget in CPU time, on a busy machine"
    )
    options = parser.parse_args()
    if options.cpu_clock:
        vars(budget)["monotonic"] = time.process_time
    seeds = [options.seed + offset for offset in GRID_SEEDS]
    solve(street_grid(500))  # No row should pay for the imports.
    print("| Map | Arcs | Runs decided whole | Most undecided | Useless ", end="")
    print("| Median CPU s | Most CPU s | Longest search s |\n" + "| --- " * 8 + "|")
    for arcs in () if options.files else GRIDS:
        grids = (street_grid(arcs, seed) for seed in seeds)
        print(measure("Street grid", grids, options.seconds), flush=True)
    for path in options.files or [ROADS / city for city in CITIES]:
        if options.files or path.exists():
            graphs = islice(with_random_terminals(path, options.seed), options.pairs)
            print(measure(path.name, graphs, options.seconds), flush=True)
        else:
            print(f"| {path.name} | skipped: not in {ROADS} |")


if __name__ == "__main__":
    main()
