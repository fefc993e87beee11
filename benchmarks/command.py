"""`arcsieve solve` on a street grid, against NetworkX reading it and finding strong components."""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from arcsieve.core.formats import write_graph
from tests.serving import COMMAND

from .apart import apart
from .street_grid import street_grid

NETWORKX = """
import json, sys
import networkx as nx

with open(sys.argv[1]) as file:
    graph = nx.node_link_graph(json.load(file), edges="edges")
print(len(list(nx.strongly_connected_components(graph))))
"""


def write_grid(path: Path, arcs: int) -> None:
    path.write_text(write_graph(street_grid(arcs), "json"))


def cost(*command: str | Path) -> tuple[float, float]:
    """A whole process's CPU seconds, and its peak resident megabytes."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--arcs", type=int, default=400_000)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "grid.json")
        # A child's peak memory starts at that of this process, which must therefore stay small.
        apart(write_grid, path, parser.parse_args().arcs)
        ours = cost(COMMAND, "solve", "--exact-seconds", "0", path)
        theirs = cost(sys.executable, "-c", NETWORKX, path)
    print("| | arcsieve | NetworkX | Ratio |\n" + "| --- " * 4 + "|")
    for title, one, other in zip(("CPU seconds", "Peak MB"), ours, theirs, strict=True):
        print(f"| {title} | {one:,.1f} | {other:,.1f} | {one / other:.2f} |")


if __name__ == "__main__":
    main()
