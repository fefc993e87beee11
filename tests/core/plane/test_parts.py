import numpy as np
from scipy.sparse.csgraph import connected_components

from arcsieve.core.plane.darts import adjacency, ints, parts


def test_a_small_graph_has_the_parts_that_scipy_finds_and_in_its_order():
    rng = np.random.default_rng(0)
    for size in range(1, 100):
        ends = ints(rng.integers(size, size=(2, rng.integers(2 * size))))
        expected = connected_components(adjacency(size, *ends), directed=False)[1]
        assert parts(size, *ends).tolist() == expected.tolist()
