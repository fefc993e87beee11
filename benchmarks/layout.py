"""The figures in docs/drawing.md: `python -m benchmarks.layout`."""

import time
from collections.abc import Callable
from statistics import median
from typing import Any, TypeVar

from arcsieve.core.formats import read_graph
from arcsieve.core.layout.drawing import draw
from arcsieve.core.scene.figures import Placement, geometry
from tests.core.layout import families
from tests.core.layout.pictures import smallest_gap, stages
from tests.shared import FILES

T = TypeVar("T")


def timed(function: Callable[..., T], *arguments: object) -> tuple[T, float]:
    start = time.process_time()
    result = function(*arguments)
    return result, time.process_time() - start


def row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def layouts() -> None:
    row("Computed layout", "Least gap", "Median gap", "Time")
    for name, graphs in {
        "Sparse Delaunay, 40 vertices": [families.delaunay(40, seed) for seed in range(20)],
        "Full Delaunay, 40 vertices": [families.delaunay(40, seed, 1) for seed in range(20)],
        "Stacked triangulation, 40 vertices": [families.stacked(40, seed) for seed in range(20)],
        "Tree, 40 vertices": [families.tree(40, seed) for seed in range(20)],
        "Sparse Delaunay, 300 vertices": [families.delaunay(300, seed) for seed in range(5)],
    }.items():
        drawings, seconds = zip(*(timed(draw, graph) for graph in graphs), strict=True)
        gaps = [smallest_gap(drawing.graph) for drawing in drawings]
        row(name, f"{min(gaps):.1%}", f"{median(gaps):.1%}", f"{median(seconds):.2f} s")


def large_graphs() -> None:
    row("Without coordinates", "Arcs", "Time")
    graphs = {
        "Sparse Delaunay": families.delaunay(3000),
        "Not planar: random": families.tangle(1000),
        "Not planar: torus": families.torus(23),
        "Not planar: grid and one edge": families.crossed_grid(23),
        "Not planar: random, large": families.tangle(50_000),
        "Not planar: grid and one edge, large": families.crossed_grid(158),
    }
    if (path := FILES / "igraph_ak-4102.max").exists():
        graphs[path.name] = read_graph(path.read_bytes(), path.name)
    for name, graph in graphs.items():
        row(name, f"{len(graph.edges):,}", f"{timed(draw, graph)[1]:.1f} s")


def given_drawings() -> None:
    row("Arcs of a drawn grid", "`draw`", "`geometry`", "`in_user_coordinates`")
    for side in (10, 46, 144):
        given = families.drawn_grid(side)
        graph, network, trees = stages(given)
        calls: list[Any] = [
            (draw, given),
            (geometry, graph, network, trees),
            (lambda *both: Placement(*both).in_user_coordinates(), graph, network),
        ]
        seconds = [min(timed(*call)[1] for _ in range(3)) for call in calls]
        row(f"{len(graph.edges):,}", *(f"{1000 * s:.0f} ms" for s in seconds))


if __name__ == "__main__":
    for table in (given_drawings, large_graphs, layouts):
        table()
        print()
