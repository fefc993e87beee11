import numpy as np
import pytest

from arcsieve.core.graph import Edge, Graph, Vertex
from arcsieve.core.layout import crossings, sweep
from arcsieve.core.layout.sketch import Sketch


def segments(seed, count=300):
    """On whole coordinates, so that many boxes only touch, and some are points."""
    rng = np.random.default_rng(seed)
    a = rng.integers(0, 40, (count, 2)) @ [1, 1j]
    return a, a + rng.integers(-3, 4, (count, 2)) @ [1, 1j]


@pytest.mark.parametrize("reach", [1e-9, 1.0])
def test_each_pair_of_boxes_that_meet_comes_once(reach, monkeypatch):
    monkeypatch.setattr(sweep, "_TRIALS_AT_ONCE", 50)
    for seed in range(10):
        a, b = segments(seed)
        meet = np.ones((len(a), len(a)), bool)
        for part in np.real, np.imag:
            near = np.minimum(part(a), part(b)) <= np.maximum(part(a), part(b))[:, None] + reach
            meet &= near & near.T
        found = np.vstack([np.column_stack(batch) for batch in sweep.swept_pairs(a, b, reach)])
        assert sorted(found.tolist()) == np.argwhere(np.triu(meet, 1)).tolist()


def test_crowded_boxes_are_left_to_the_tree():
    assert sweep.swept_pairs(np.zeros(200, complex), np.exp(1j * np.arange(200)), 1e-9) is None


def test_the_sweep_finds_the_crossings_that_the_tree_finds(monkeypatch):
    points = np.column_stack(segments(0)).ravel()
    vertices = [Vertex(v, "", (at.real, at.imag)) for v, at in enumerate(points.tolist())]
    sketch = Sketch.of(Graph(vertices, [Edge(v, v + 1) for v in range(0, len(points), 2)]))

    def found():
        return sorted(np.vstack(list(crossings.crossing_pairs(sketch))).tolist())

    by_tree = found()
    monkeypatch.setattr(crossings, "_WORTH_A_SWEEP", 0)
    assert len(by_tree) > 50 and found() == by_tree
