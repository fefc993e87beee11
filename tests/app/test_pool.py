import asyncio
import multiprocessing
import os
import sys
import threading
from contextlib import asynccontextmanager

import pytest

from arcsieve.app.protocol.limits import Limits
from arcsieve.app.protocol.refusal import Refusal
from arcsieve.app.workers import pool as pool_module
from arcsieve.app.workers import supervisor, worker
from arcsieve.app.workers.pool import Pool
from tests.app import unruly
from tests.app.awaiting import run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The caps are Linux's.")


@pytest.fixture(autouse=True)
def whatever_the_machine_s_speed(monkeypatch):
    monkeypatch.setattr(worker, "PRELOAD", unruly.__name__)
    monkeypatch.setattr(pool_module, "QUICK_SECONDS", 600)
    monkeypatch.setattr(supervisor, "STOP_SECONDS", 600)


def with_pool(scenario, **limits):
    """Run a scenario on a pool of two workers, and see that stopping it leaves nothing behind."""

    async def main():
        before = {*threading.enumerate(), *multiprocessing.active_children()}
        pool = Pool(Limits(workers=1, **limits))
        try:
            await scenario(pool)
        finally:
            pool.stop()
        await until(lambda: {*threading.enumerate(), *multiprocessing.active_children()} <= before)

    run(main())


async def until(condition):
    while not condition():
        await asyncio.sleep(0.01)


async def gone(pid):
    await until(lambda: not os.path.exists(f"/proc/{pid}"))


def niceness(pid):
    return os.getpriority(os.PRIO_PROCESS, pid) - os.nice(0)


async def refusal(job):
    with pytest.raises(Refusal) as caught:
        await job
    return caught.value.status, caught.value.detail


@asynccontextmanager
async def occupied(pool, search_seconds=0, job=unruly.endless):
    """The process id of a worker that is kept busy."""
    pids = asyncio.Queue()
    task = asyncio.create_task(pool.run(job, search_seconds, lambda pid, _: pids.put_nowait(pid)))
    try:
        yield await pids.get()
    finally:
        task.cancel()
        await asyncio.wait([task])


def test_a_bad_job_is_explained_and_the_next_one_runs():
    async def scenario(pool):
        for job, status, cause in [
            (unruly.greedy, 413, "ARCSIEVE_MAX_MEMORY_MB"),
            (unruly.dying, 503, "stopped"),
            (unruly.faulty, 500, "log"),
        ]:
            given, detail = await refusal(pool.run(job))
            assert given == status and cause in detail
            assert await pool.run(unruly.quick) == "done"
        # What a job leaves in memory would count against the next one.
        await gone(await pool.run(unruly.hoarding))

    with_pool(scenario, max_memory_mb=512)


def test_a_job_that_is_late_or_cancelled_and_does_not_stop_is_killed(monkeypatch):
    monkeypatch.setattr(supervisor, "STOP_SECONDS", 0.05)

    async def scenario(pool):
        async with occupied(pool, 600) as pid:
            status, detail = await refusal(pool.run(unruly.endless))
            assert status == 422 and "ARCSIEVE_MAX_RUN_SECONDS" in detail
        await gone(pid)
        assert await pool.run(unruly.quick, 600) == "done"

    with_pool(scenario, max_run_seconds=1)


def test_workers_outlive_refusals_and_jobs_cancelled_at_any_moment():
    async def scenario(pool):
        async def cancel_early():
            for turns in range(8):
                task = asyncio.create_task(pool.run(unruly.searching))
                for _ in range(turns):
                    await asyncio.sleep(0)
                task.cancel()
                await asyncio.wait([task])

        await cancel_early()  # No worker is warm yet.
        async with occupied(pool, 600) as held:
            other = await pool.run(unruly.pid)
            for _ in range(3):
                await cancel_early()
                async with occupied(pool, job=unruly.searching) as pid:
                    assert pid == other != held
                assert await refusal(pool.run(unruly.refused)) == (422, "No.")
                assert await pool.run(unruly.pid) == other

    with_pool(scenario)


def test_a_worker_that_dies_while_idle_costs_no_job():
    async def scenario(pool):
        async with occupied(pool, 600):
            pid = await pool.run(unruly.pid)
            await until(lambda: pool._supervisor._in_phase("idle"))
            [process] = [it for it in multiprocessing.active_children() if it.pid == pid]
            process.kill()
            process.join()
            assert await pool.run(unruly.pid) != pid

    with_pool(scenario)


def test_workers_that_cannot_start_turn_jobs_away_until_they_can(monkeypatch):
    async def scenario(pool):
        monkeypatch.setattr(worker, "PRELOAD", "no_such_module")
        assert (await refusal(pool.run(unruly.quick)))[0] == 503
        await until(lambda: not pool._supervisor._workers)
        monkeypatch.setattr(worker, "PRELOAD", unruly.__name__)
        assert await pool.run(unruly.quick) == "done"

    with_pool(scenario)


def test_searches_and_uploads_leave_room_for_other_work_until_the_server_stops():
    async def scenario(pool):
        async with occupied(pool, job=unruly.searching):
            assert await pool.run(unruly.quick, for_many=True) == "done"
        started = asyncio.Event()
        searches = [pool.run(unruly.endless, 600, lambda *_: started.set()) for _ in range(3)]
        # One runs, one waits for a worker, and one waits in the queue.
        outcomes = asyncio.gather(*searches, return_exceptions=True)
        await started.wait()
        with pytest.raises(Refusal) as caught:
            await pool.run(unruly.quick, 600)
        assert caught.value.status == 503 and caught.value.retry_after
        assert await pool.run(unruly.quick) == "done"
        pool.stop()
        assert [(it.status, it.retry_after) for it in await outcomes] == [(503, 5)] * 3

    with_pool(scenario, background_workers=2, max_queue=1)


def test_slow_runs_make_way_and_their_low_priority_is_not_kept(monkeypatch):
    monkeypatch.setattr(pool_module, "QUICK_SECONDS", 0.05)

    async def scenario(pool):
        job = unruly.searching
        async with occupied(pool, job=job) as first, occupied(pool, job=job) as second:
            await until(lambda: niceness(first) > 0 and niceness(second) > 0)
            monkeypatch.setattr(pool_module, "QUICK_SECONDS", 600)
            assert await pool.run(unruly.quick) == "done"
        await gone(first)
        await gone(second)
        async with occupied(pool, 600) as third:  # The places in the background are free again.
            assert niceness(third) == 0

    with_pool(scenario, background_workers=2)
