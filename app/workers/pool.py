"""Who gets a worker, and when.

Quick runs and long work have queues of their own. Searches start in the background queue. Whatever
turns out slow loses priority and moves there, and so leaves its slot to the next quick run.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar, cast

from ..protocol.limits import Limits, variable
from ..protocol.refusal import Refusal, busy
from .process import Report
from .worker import Worker

QUICK_SECONDS = 1.0
NICENESS_UNDER_LOAD = 7
NICENESS_WHEN_SLOW = 10

T = TypeVar("T")


class Pool:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._quick = _Queue(limits.workers, limits.max_queue)
        self._reserved = _Queue(1, 0)
        self._background = _Queue(limits.background_workers, limits.max_queue)
        self._queue_of: dict[Worker, _Queue] = {}
        self._threads = ThreadPoolExecutor(limits.workers + 1 + limits.background_workers)
        self._stopping = False

    def stop(self) -> None:
        """Refuse all work, running or not, so that its clients can try another server."""
        self._stopping = True
        for worker in self._queue_of:
            worker.end()

    async def run(
        self,
        job: Callable[[Report], T],
        search_seconds: float = 0,
        report: Report | None = None,
        *,
        for_many: bool = False,
    ) -> T:
        """The value of `job` in a worker. Cancelling this kills the worker."""
        queue = self._background if search_seconds else self._quick
        if for_many and queue is self._quick and not self._reserved.slots.locked():
            queue = self._reserved  # A whole class may be waiting for this one run.
        seconds = self._limits.max_run_seconds + search_seconds
        worker = Worker(self._threads)
        await queue.enter()
        self._queue_of[worker] = queue
        moving: asyncio.Task[None] | None = None
        try:
            if self._stopping:
                raise EOFError
            async with asyncio.timeout(seconds):
                await worker.start(job, self._limits.max_memory_mb, seconds)
                moving = asyncio.create_task(self._demote_if_slow(worker))
                outcome = await worker.outcome(report)
        except TimeoutError:
            raise Refusal(
                422,
                f"This graph takes longer than the {self._limits.max_run_seconds} s that the "
                f"server gives one run ({variable('max_run_seconds')}). Use `arcsieve solve`, "
                "which has no such limit.",
            ) from None
        except (EOFError, OSError) as error:
            if self._stopping:
                raise Refusal(503, "The server is stopping. Try again shortly.", 5) from None
            raise Refusal(
                503, "The worker for this graph stopped, perhaps for lack of memory. Try again."
            ) from error
        finally:
            worker.end()
            if moving:
                moving.cancel()
            self._queue_of.pop(worker).slots.release()
        if isinstance(outcome, Refusal):
            raise outcome
        return cast(T, outcome)

    async def _demote_if_slow(self, worker: Worker) -> None:
        searching = self._queue_of[worker] is self._background
        if self._queue_of[worker] is self._quick and self._quick.slots.locked():
            # Many uploads at once must leave the server time to hand out pages and links.
            worker.lower_priority(NICENESS_UNDER_LOAD)
        # Most searches are over at once, but under load there is no time to find that out.
        if not (searching and len(self._queue_of) > self._limits.workers):
            await asyncio.sleep(QUICK_SECONDS)
        worker.lower_priority(NICENESS_WHEN_SLOW)
        if not searching:
            await self._background.slots.acquire()
            self._queue_of[worker].slots.release()
            self._queue_of[worker] = self._background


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
