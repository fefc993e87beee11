import asyncio
import os
import sys
from contextlib import asynccontextmanager

import pytest

from arcsieve.app.protocol.limits import Limits
from arcsieve.app.protocol.refusal import Refusal
from arcsieve.app.workers import pool as pool_module
from arcsieve.app.workers.pool import NICENESS_UNDER_LOAD, NICENESS_WHEN_SLOW, Pool
from tests.app import unruly
from tests.app.awaiting import run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The caps are Linux's.")


def niceness(pid):
    return os.getpriority(os.PRIO_PROCESS, pid) - os.nice(0)


@asynccontextmanager
async def occupied(pool, search_seconds=0):
    """The process id of a worker that is kept busy."""
    started = asyncio.Future()
    job = pool.run(unruly.endless, search_seconds, lambda pid, _: started.set_result(pid))
    task = asyncio.create_task(job)
    try:
        yield await started
    finally:
        task.cancel()
        await asyncio.wait([task])


@pytest.mark.parametrize(
    ("job", "status", "cause"),
    [
        (unruly.greedy, 413, "ARCSIEVE_MAX_MEMORY_MB"),
        (unruly.dying, 503, "stopped"),
        (unruly.faulty, 500, "log"),
        (unruly.endless, 422, "ARCSIEVE_MAX_RUN_SECONDS"),
    ],
)
def test_a_bad_job_is_explained_and_the_next_one_runs(job, status, cause):
    async def scenario():
        await Pool(Limits()).run(bool)
        seconds = 1 if job is unruly.endless else 60
        pool = Pool(Limits(workers=1, max_memory_mb=512, max_run_seconds=seconds))
        with pytest.raises(Refusal, match=cause) as caught:
            await pool.run(job)
        assert caught.value.status == status
        assert await pool.run(unruly.quick) == "done"

    run(scenario())


def test_cancelling_ends_the_process():
    async def scenario():
        async with occupied(Pool(Limits())) as pid:
            assert os.path.exists(f"/proc/{pid}")
        while os.path.exists(f"/proc/{pid}"):
            await asyncio.sleep(0.01)

    run(scenario())


def test_a_full_queue_of_searches_refuses_searches_but_not_quick_runs():
    async def scenario():
        pool = Pool(Limits(workers=1, background_workers=1, max_queue=1))
        async with occupied(pool, 10):
            queued = asyncio.create_task(pool.run(unruly.quick, 10))
            await asyncio.sleep(0)
            with pytest.raises(Refusal) as caught:
                await pool.run(unruly.quick, 10)
            assert caught.value.status == 503 and caught.value.retry_after
            assert await pool.run(unruly.quick) == "done"
            assert not queued.done()
        await queued

    run(scenario())


def test_a_run_for_many_does_not_queue_behind_uploads(monkeypatch):
    monkeypatch.setattr(pool_module, "QUICK_SECONDS", 600)

    async def scenario():
        pool = Pool(Limits(workers=1))
        async with occupied(pool):
            assert await pool.run(unruly.quick, for_many=True) == "done"

    run(scenario())


def test_stopping_tells_running_and_queued_clients_to_return():
    async def scenario():
        pool, started = Pool(Limits(background_workers=1)), asyncio.Event()
        jobs = [pool.run(unruly.endless, 10, lambda *_: started.set()) for _ in range(2)]
        outcomes = asyncio.gather(*jobs, return_exceptions=True)
        await started.wait()
        pool.stop()
        assert [(refusal.status, refusal.retry_after) for refusal in await outcomes] == [
            (503, 5)
        ] * 2

    run(scenario())


def test_a_slow_run_makes_way(monkeypatch):
    monkeypatch.setattr(pool_module, "QUICK_SECONDS", 0.05)

    async def scenario():
        pool = Pool(Limits(workers=1, background_workers=2))
        for _ in range(2):  # The second round finds every place given back.
            async with occupied(pool) as first, occupied(pool) as second:
                await pool.run(unruly.quick)
                assert niceness(first) == niceness(second) == NICENESS_WHEN_SLOW

    run(scenario())


def test_only_a_rush_of_quick_runs_yields_to_the_server(monkeypatch):
    monkeypatch.setattr(pool_module, "QUICK_SECONDS", 600)

    async def scenario():
        pool = Pool(Limits(workers=2))
        async with occupied(pool) as first, occupied(pool) as second:
            assert (niceness(first), niceness(second)) == (0, NICENESS_UNDER_LOAD)

    run(scenario())
