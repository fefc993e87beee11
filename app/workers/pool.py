"""Which jobs may run, and for how long.

Quick runs and long work have queues of their own. Searches start in the background queue. Whatever
turns out slow moves there, and so leaves its slot to the next quick run.
"""

import asyncio
import os
from collections.abc import Callable
from typing import TypeVar, cast

from ..protocol.limits import Limits, variable
from ..protocol.refusal import Refusal, busy
from .process import Report
from .supervisor import Supervisor
from .worker import Worker

QUICK_SECONDS = 1.0

T = TypeVar("T")


class Pool:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._quick = _Queue(limits.workers, limits.max_queue)
        self._reserved = _Queue(1, 0)
        self._background = _Queue(limits.background_workers, limits.max_queue)
        self._queue_of: dict[object, _Queue] = {}
        # A spare keeps the cores busy while a worker waits for its next job. Two workers are the
        # fewest that let a quick run pass a search.
        warm = max(2, min(limits.workers, (os.cpu_count() or 1) + 1))
        self._supervisor = Supervisor(warm, limits.max_memory_mb)

    def stop(self) -> None:
        """Refuse all work, running or not, so that its clients can try another server."""
        self._supervisor.stop()

    async def run(
        self,
        job: Callable[[Report], T],
        search_seconds: float = 0,
        report: Report | None = None,
        *,
        for_many: bool = False,
    ) -> T:
        """The value of `job` in a worker. Cancelling this stops the job."""
        queue = self._background if search_seconds else self._quick
        if for_many and queue is self._quick and not self._reserved.slots.locked():
            queue = self._reserved  # A whole class may be waiting for this one run.
        await queue.enter()
        ticket = object()
        self._queue_of[ticket] = queue
        moving: asyncio.Task[None] | None = None
        try:
            async with self._supervisor.lend(bool(search_seconds), for_many) as worker:
                moving = asyncio.create_task(self._move_if_slow(ticket, worker))
                async with asyncio.timeout(self._limits.max_run_seconds + search_seconds):
                    outcome = await worker.do(job, report)
        except TimeoutError:
            raise Refusal(
                422,
                f"This graph takes longer than the {self._limits.max_run_seconds} s that the "
                f"server gives one run ({variable('max_run_seconds')}). Use `arcsieve solve`, "
                "which has no such limit.",
            ) from None
        except (EOFError, OSError) as error:
            if self._supervisor.stopped:
                raise Refusal(503, "The server is stopping. Try again shortly.", 5) from None
            raise Refusal(
                503, "The worker for this graph stopped, perhaps for lack of memory. Try again."
            ) from error
        finally:
            if moving:
                moving.cancel()
            self._queue_of.pop(ticket).slots.release()
        if isinstance(outcome, Refusal):
            raise outcome
        return cast(T, outcome)

    async def _move_if_slow(self, ticket: object, worker: Worker) -> None:
        await asyncio.sleep(QUICK_SECONDS)
        self._supervisor.note_slow(worker)
        if self._queue_of[ticket] is not self._background:
            await self._background.slots.acquire()
            self._queue_of[ticket].slots.release()
            self._queue_of[ticket] = self._background


class _Queue:
    def __init__(self, workers: int, length: int) -> None:
        self.slots = asyncio.Semaphore(workers)
        self._may_wait = length

    async def enter(self) -> None:
        if self.slots.locked() and not self._may_wait:
            raise busy()
        self._may_wait -= 1
        try:
            await self.slots.acquire()
        finally:
            self._may_wait += 1
