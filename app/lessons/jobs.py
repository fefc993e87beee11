"""What workers do for the lessons."""

import json
import math
from dataclasses import replace

from ...core.graph import Edge, Graph, Point, Vertex
from ...core.layout.drawing import draw
from ...core.scene.figures import geometry
from ...core.sieve.prepare import prepare
from ...core.sieve.rescanning import slice_both_ways
from ..protocol.payload import Payload
from ..workers import jobs
from ..workers.process import Report
from ..workers.run_request import RunRequest

MOST_PAIRS = 200


def with_paper_reduction(run_request: RunRequest, report: Report) -> Payload:
    """A run with the paper's own degree reduction."""
    return jobs.player_data(replace(run_request, reduction="paper"), report)


def race(pairs: int, report: Report) -> Payload:
    """Both slicings of `arches(pairs)`: how often each took each arc."""
    graph = draw(arches(pairs)).graph
    linear, quadratic = slice_both_ways(prepare(graph).network)
    arcs = range(len(graph.edges))  # Preparation leaves this family as it is.
    counts = {
        "figure": geometry(graph, None, [])["given"],
        "floor": linear.floors[0],
        "slices": [arc for _, ceiling in linear.strips for arc in ceiling],
        "linear": [linear.scans[arc] for arc in arcs],
        "quadratic": [quadratic.scans[arc] for arc in arcs],
        "strips": len(linear.strips),
        "agree": linear.strips == quadratic.strips,
    }
    return Payload.of(json.dumps(counts).encode(), "application/json")


def arches(pairs: int) -> Graph:
    """An outside case whose floor carries a backward link and a forward path, over and over."""
    sink = 4 * pairs + 3
    vertices = [Vertex(i, str(i), (i, 0)) for i in range(sink + 1)]
    edges = [Edge(i, i + 1) for i in range(sink)]
    for i in range(2, sink - 1, 4):
        edges.append(Edge(i + 1, i, points=_arch(i + 1, i)))
        edges.append(Edge(i + 2, i + 3, points=_arch(i + 2, i + 3)))
    edges.append(Edge(sink - 1, 1, points=((sink - 1, 2.5), (1, 2.5))))
    return Graph(vertices, edges, source=0, sink=sink)


def _arch(start: int, end: int) -> tuple[Point, ...]:
    angles = (math.pi * k / 12 for k in range(1, 12))
    return tuple((start + (end - start) * (1 - math.cos(a)) / 2, math.sin(a)) for a in angles)
