"""Random networks, written in every spelling, read back as themselves."""

import os
import random
from itertools import permutations

import pytest

from arcsieve.core.errors import Ambiguous
from arcsieve.core.formats import read_graph
from tests.core.formats.reading import labels
from tests.core.formats.spellings import SPELLINGS, UNLABELLED, UNWEIGHTED

ROUNDS = int(os.environ.get("ARCSIEVE_FUZZ_ROUNDS", "500")) // 20
NAMES = (range(9), range(1, 10), "sabcdefgt", ["Well", "Mühle", "v1", "v2", "Tank", "東京", "x_3"])


def network(rng, pool):
    """A path from the first vertex to the last, and more arcs. None leaves the last vertex."""
    names = list(pool)[: rng.randint(3, len(pool))]
    order = [names[0], *rng.sample(names[1:-1], len(names) - 2), names[-1]]
    pairs = [(order[at], order[at + 1]) for at in range(len(order) - 1)]
    others = [pair for pair in permutations(names, 2) if pair not in pairs and pair[0] != names[-1]]
    pairs += rng.sample(others, rng.randint(1, min(len(others), len(names))))
    rng.shuffle(pairs)
    return names, [(*pair, rng.randint(1, 20)) for pair in pairs]


def readings(text, capacity):
    try:
        return [read_graph(text, capacity=capacity)]
    except Ambiguous as question:
        return [read_graph(text, capacity=capacity, format=c.format) for c in question.choices]


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_network_reads_back(spelling):
    rng = random.Random(spelling)
    capacity = "label" if "Mermaid" in spelling else None if spelling in UNWEIGHTED else "weight"
    questions = 0
    for _ in range(ROUNDS):
        names, arcs = network(rng, NAMES[0] if spelling in UNLABELLED else rng.choice(NAMES))
        text = SPELLINGS[spelling](names, arcs)
        expected = sorted((str(u), str(v), weight if capacity else 1) for u, v, weight in arcs)
        found = [
            sorted((labels(g)[edge.tail], labels(g)[edge.head], edge.capacity) for edge in g.edges)
            for g in readings(text, capacity)
            if len(g.vertices) == len(names)
        ]
        assert expected in found, text
        questions += len(readings(text, capacity)) > 1
    assert questions <= ROUNDS // 5
