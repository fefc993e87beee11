"""Player data is sent without validation, so its types are checked here."""

import gzip
import json

import pytest
from pydantic import TypeAdapter

from arcsieve.app.gallery import EXAMPLES
from arcsieve.app.protocol.limits import Limits
from arcsieve.app.workers import jobs
from arcsieve.app.workers.run_request import RunRequest, Upload
from arcsieve.core.scene.unrolled import WithUnrolled
from tests.networks import network

DATA = TypeAdapter(WithUnrolled)


def assert_typed(data, **options):
    payload = jobs.player_data(
        RunRequest(Upload(data, Limits()), **options), lambda decided, total: None
    )
    sent = gzip.decompress(payload.compressed)
    checked = DATA.dump_json(DATA.validate_json(sent, strict=True))
    assert json.loads(sent, parse_constant=pytest.fail) == json.loads(checked)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_examples_data_has_its_declared_types(name):
    assert_typed(EXAMPLES[name].path.read_bytes(), exact_seconds=10)


def test_random_runs_have_their_declared_types():
    for seed in range(40):
        graph, reduction = network(seed)
        assert_typed(json.dumps(graph).encode(), reduction=reduction)
