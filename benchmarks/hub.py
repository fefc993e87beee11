"""The time to lay out a hub with two-way spokes, and how it grows with their number."""

import time

from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.layout.drawing import draw


def hub(spokes: int) -> Graph:
    vertices = [Vertex(number, str(number)) for number in range(spokes + 1)]
    edges = [Edge(*ends) for leaf in range(1, spokes + 1) for ends in ((0, leaf), (leaf, 0))]
    return Graph(vertices, edges, 1, 2)


def seconds(graph: Graph) -> float:
    start = time.process_time()
    draw(graph)
    return time.process_time() - start


def main() -> None:
    small, large = (min(seconds(hub(spokes)) for _ in range(3)) for spokes in (250, 2500))
    print("| 250 spokes | 2,500 spokes | Ratio |\n" + "| --- " * 3 + "|")
    print(f"| {small:.2f} s | {large:.2f} s | {large / small:.1f} |")


if __name__ == "__main__":
    main()
