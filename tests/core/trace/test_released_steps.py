"""Course pages hold step numbers, and stored links hold keys, so released steps never move.

A line of released_steps.txt is a gallery example, a reduction, and the key of each step in release
d5c90f3. Do not regenerate it from later code: new steps belong after the last released one.
"""

from pathlib import Path

import pytest

from arcsieve.app.gallery import EXAMPLES
from arcsieve.core.formats import read_graph
from arcsieve.core.run import trace

LINES = Path(__file__).with_name("released_steps.txt").read_text(encoding="utf-8").splitlines()
RELEASED = {(name, reduction): keys for name, reduction, *keys in map(str.split, LINES)}


@pytest.mark.parametrize(("name", "reduction"), RELEASED)
def test_each_released_step_keeps_its_number_and_its_key(name, reduction):
    graph, keys = read_graph(EXAMPLES[name].path.read_bytes()), RELEASED[name, reduction]
    steps = trace(graph, reduction=reduction, exact_seconds=0)["trace"]["steps"]
    assert [step["key"] for step in steps[: len(keys)]] == keys
