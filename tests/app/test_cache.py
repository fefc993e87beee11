import asyncio
import gzip
import json
from functools import partial
from itertools import count

import pytest

from arcsieve.app.protocol.limits import Limits
from arcsieve.app.web.cache import Cache
from arcsieve.app.web.services import Services
from arcsieve.app.workers import jobs
from arcsieve.core.exact import budget
from tests.app.awaiting import run


class Maker:
    def __init__(self):
        self.started = self.finished = 0

    async def __call__(self, value):
        self.started += 1
        await asyncio.sleep(0.01)
        self.finished += 1
        return value.upper()


def test_many_callers_cost_one_run_within_a_bounded_size():
    async def scenario():
        cache, make = Cache(4, len), Maker()
        values = await asyncio.gather(*(cache.get(1, partial(make, "abc")) for _ in range(200)))
        assert {*values, await cache.get(1, partial(make, "new"))} == {"ABC"}
        assert make.started == 1
        assert await cache.get(2, partial(make, "too large")) == "TOO LARGE"
        await cache.get(3, partial(make, "def"))
        assert await cache.get(1, partial(make, "new")) == "NEW"

    run(scenario())


@pytest.mark.parametrize(("leaving", "finished"), [(1, 1), (2, 0)])
def test_work_stops_only_when_the_last_caller_leaves(leaving, finished):
    async def scenario():
        cache, make = Cache(9, len), Maker()
        callers = [asyncio.create_task(cache.get(1, partial(make, "a"))) for _ in range(2)]
        await asyncio.sleep(0)
        for caller in callers[:leaving]:
            caller.cancel()
        await asyncio.wait(callers)
        assert await cache.get(2, partial(Maker(), "b")) == "B"
        assert make.finished == finished

    run(scenario())


def test_a_failure_is_not_kept():
    async def scenario():
        cache = Cache(9, len)
        with pytest.raises(AttributeError):
            await cache.get(1, partial(Maker(), None))
        assert await cache.get(1, partial(Maker(), "a")) == "A"

    run(scenario())


@pytest.mark.parametrize("job", [jobs.solve, jobs.trace, jobs.player_data])
def test_a_search_that_ran_out_of_time_is_run_again_for_the_next_visitor(job, monkeypatch):
    services, runs = Services(Limits(), "sqlite://", None), []

    async def in_this_process(work, seconds, for_many):
        runs.append(work)
        return work(lambda decided, total: None)

    def timed_out():
        payload = run(services.run_example(job, "ring-gains-an-arc", 5))
        return "out_of_time" in json.loads(gzip.decompress(payload.compressed))["reasons"]

    monkeypatch.setattr(services.pool, "run", in_this_process)
    with monkeypatch.context() as busy:
        busy.setattr(budget, "monotonic", partial(next, count(step=60)))
        assert timed_out()
    assert [timed_out(), timed_out(), len(runs)] == [False, False, 2]
