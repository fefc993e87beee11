"""A worker as the server sees it: a spawned process, and a thread that talks to it.

Workers are spawned on every platform. Windows cannot fork, and on macOS a forked process may crash
in the system's numerical libraries.
"""

import asyncio
import multiprocessing
import os
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing.connection import wait

from . import entry
from .process import Progress, Ready, Report

PRELOAD = f"{__package__}.warm"
LOW_PRIORITY = 10


class Worker:
    """If the process is dead, waiting for it raises EOFError or OSError."""

    def __init__(self, memory_mb: int) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(
            target=entry.main, args=(far_end, PRELOAD, memory_mb), daemon=True
        )
        with far_end:
            self._process.start()
        self._thread = ThreadPoolExecutor(1)
        self._ended = False
        # Only the thread uses these two. A call that is cancelled may or may not have reached it.
        self._is_ready = self._had_a_job = False

    async def ready(self) -> None:
        """Wait until the worker can take a job. If it is still at one, ask it to stop."""
        await self._call(self._wait_until_ready)

    async def do(self, job: Callable[[Report], object], report: Report | None) -> object:
        message = await self._call(lambda: self._begin(job))
        while isinstance(message, Progress):
            if report:
                report(*message)
            message = await self._call(self._receive)
        return message

    def is_alive(self) -> bool:
        return self._process.is_alive()

    def lower_priority(self) -> None:
        """This is for good, as only an administrator may raise a priority."""
        if sys.platform != "win32" and self._process.pid:
            with suppress(OSError):  # It has just ended.
                os.setpriority(os.PRIO_PROCESS, self._process.pid, os.nice(0) + LOW_PRIORITY)

    def end(self) -> None:
        if not self._ended:
            self._ended = True
            self._process.kill()
            # The thread may still be using the pipe, so it is the one to close it.
            self._thread.submit(self._close)
            self._thread.shutdown(wait=False)

    async def _call(self, blocking: Callable[[], object]) -> object:
        if self._ended:
            raise EOFError
        return await asyncio.wrap_future(self._thread.submit(blocking))

    def _wait_until_ready(self) -> None:
        if self._had_a_job and not self._is_ready:
            self._pipe.send(None)
        while not self._is_ready:
            self._is_ready = isinstance(self._receive(), Ready)

    def _begin(self, job: Callable[[Report], object]) -> object:
        self._is_ready, self._had_a_job = False, True
        self._pipe.send(job)
        return self._receive()

    def _receive(self) -> object:
        # On Windows, the pipe stays open if the process dies before it has picked up its end.
        wait([self._pipe, self._process.sentinel])
        if not self._pipe.poll():
            raise EOFError
        return self._pipe.recv()

    def _close(self) -> None:
        self._pipe.close()
        self._process.join()
