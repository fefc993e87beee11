"""Keeps a few workers warm, lends them to jobs, and replaces those that are lost.

Starting a worker costs as much as dozens of small runs. So a job waits for the next worker that is
free, and new ones are started only in place of those that have died or are held by a slow job.
"""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import Literal, NamedTuple

from .worker import Worker

START_SECONDS = 120.0
STOP_SECONDS = 2.0
"""How long a worker may take to be ready again after its job, even a cancelled one."""


@dataclass
class _Status:
    phase: Literal["starting", "idle", "lent", "returning"] = "starting"
    searching: bool = False
    slow: bool = False
    replaced: bool = False
    """It has a low priority, and serves only until its replacement is warm."""


class _Request(NamedTuple):
    search: bool
    for_many: bool
    worker: asyncio.Future[Worker | None]
    """None says that no worker can be had."""


class Supervisor:
    def __init__(self, size: int, memory_mb: int) -> None:
        self._size, self._memory_mb = size, memory_mb
        self._workers: dict[Worker, _Status] = {}
        self._waiting: list[_Request] = []
        self._tasks: set[asyncio.Task[None]] = set()
        self._start_failed = False
        self.stopped = False

    def stop(self) -> None:
        self.stopped = True
        for worker in list(self._workers):
            self._end(worker)
        while self._waiting:
            self._turn_one_away()

    @asynccontextmanager
    async def lend(self, search: bool, for_many: bool) -> AsyncIterator[Worker]:
        """A worker for one job. Raises EOFError if there is none to be had."""
        if self.stopped:
            raise EOFError
        request = _Request(search, for_many, asyncio.get_running_loop().create_future())
        self._waiting.append(request)
        self._waiting.sort(key=lambda request: (not request.for_many, request.search))
        try:
            self._balance()
            # Shielded, so that a request is either waiting or answered, even once it is cancelled.
            worker = await asyncio.shield(request.worker)
            if worker is None:
                raise EOFError
            yield worker
        finally:
            if not request.worker.done():
                self._waiting.remove(request)
            elif (lent := request.worker.result()) and lent in self._workers:
                self._workers[lent].phase = "returning"
                self._expect(lent, STOP_SECONDS)

    def note_slow(self, worker: Worker) -> None:
        if status := self._workers.get(worker):
            status.slow = True
            self._balance()

    def _balance(self) -> None:
        """Called after every change."""
        if self.stopped:
            return
        for worker in self._in_phase("idle"):
            if not worker.is_alive():
                self._end(worker)
        self._hand_out()
        if self._waiting or not self._in_phase("idle"):
            for worker, status in self._workers.items():
                if status.phase == "lent" and status.slow and not status.replaced:
                    status.replaced = True
                    worker.lower_priority()
        self._start_missing()
        if not self._waiting and not self._in_phase("starting"):
            for worker in self._in_phase("idle"):
                if self._workers[worker].replaced:
                    self._end(worker)

    def _hand_out(self) -> None:
        while self._waiting and (idle := self._in_phase("idle")):
            soon_free = sum(
                status.phase != "starting" and not status.searching and not status.slow
                for status in self._workers.values()
            )
            # A search may be long, so it leaves the last worker to quick runs.
            request = next((it for it in self._waiting if not it.search or soon_free >= 2), None)
            if request is None:
                return
            self._waiting.remove(request)
            worker = min(idle, key=lambda worker: self._workers[worker].replaced)
            status = self._workers[worker]
            status.phase, status.searching = "lent", request.search
            request.worker.set_result(worker)

    def _start_missing(self) -> None:
        # Each failed start turns a job away, and only a job leads to another try. So a machine on
        # which workers cannot start is not kept busy with trying.
        while sum(not status.replaced for status in self._workers.values()) < self._size:
            if self._start_failed and not self._waiting:
                return
            try:
                worker = Worker(self._memory_mb)
            except OSError:
                self._note_failed_start()
            else:
                self._workers[worker] = _Status()
                self._expect(worker, START_SECONDS)

    def _expect(self, worker: Worker, seconds: float) -> None:
        task = asyncio.create_task(self._make_idle(worker, self._workers[worker], seconds))
        self._tasks.add(task)  # The event loop alone would not keep the task alive.
        task.add_done_callback(self._tasks.discard)

    async def _make_idle(self, worker: Worker, status: _Status, seconds: float) -> None:
        try:
            async with asyncio.timeout(seconds):
                await worker.ready()
        except Exception:  # It has died, is too late, or has sent what cannot be read.
            self._end(worker)
            if status.phase == "starting":
                self._note_failed_start()
        else:
            if status.phase == "starting":
                self._start_failed = False
            status.phase, status.searching, status.slow = "idle", False, False
        self._balance()

    def _note_failed_start(self) -> None:
        self._start_failed = True
        if self._waiting:
            self._turn_one_away()

    def _turn_one_away(self) -> None:
        self._waiting.pop().worker.set_result(None)

    def _end(self, worker: Worker) -> None:
        self._workers.pop(worker, None)
        worker.end()

    def _in_phase(self, phase: str) -> list[Worker]:
        return [worker for worker, status in self._workers.items() if status.phase == phase]
