"""What one server holds, and how a route gets work done by it."""

import asyncio
from collections.abc import Callable, Coroutine, Hashable
from functools import partial
from typing import Any, TypeVar, cast

from fastapi import Request

from ..gallery import SERVED, Example
from ..gallery.thumbnails import Thumbnail, all_thumbnails
from ..protocol.limits import MB, Limits
from ..protocol.payload import Payload
from ..protocol.refusal import Refusal
from ..store.link import Link
from ..store.store import Store
from ..workers.pool import Pool
from ..workers.process import Report
from ..workers.run_request import RunRequest, Upload
from .cache import Cache

ENTRY_BYTES = 2048
"""About what the objects around a cached link's content take."""

T = TypeVar("T")
Job = Callable[[RunRequest, Report], T]


class Services:
    def __init__(self, limits: Limits, database_url: str | None, public_url: str | None) -> None:
        self.limits = limits
        self.store = Store(database_url, limits.max_store_mb)
        self.public_url = public_url
        self.pool = Pool(limits)
        self.thumbnails: dict[str, Thumbnail] = {}
        quarter = limits.cache_mb * MB // 4
        self._links = Cache[Link](quarter, lambda link: len(link.packed) + ENTRY_BYTES)
        self._runs = Cache[Payload](
            3 * quarter, lambda run: len(run.compressed), keep=lambda run: run.final
        )

    async def start(self) -> None:
        """Have a worker solve the gallery's thumbnails now, so that no page waits for a worker."""
        self.thumbnails = await self.pool.run(all_thumbnails)

    async def run(self, job: Job[T], run_request: RunRequest, report: Report | None = None) -> T:
        return await self.pool.run(partial(job, run_request), run_request.exact_seconds, report)

    async def link(self, id: str) -> Link:
        return await self._links.get(id, partial(self.store.find, id))

    async def run_link(self, job: Job[Payload], id: str, seconds: float | None) -> Payload:
        """Run a link once for all who ask, by default with the budget that it was shared with."""
        link = await self.link(id)
        if seconds is None:
            seconds = min(link.options["exact_seconds"], self.limits.max_exact_seconds)
        run_request = RunRequest(link, reduction=link.options["reduction"], exact_seconds=seconds)
        return await self._run_once(id, job, run_request)

    async def run_example(self, job: Job[Payload], name: str, seconds: float) -> Payload:
        data = find_example(name).path.read_bytes()
        run_request = RunRequest(Upload(data, Limits()), exact_seconds=seconds)
        return await self._run_once(data, job, run_request)

    async def run_cached(self, key: Hashable, job: Callable[[Report], Payload]) -> Payload:
        """Run a job that reads no graph once, for all who ask with the same key."""
        return await self._runs.get(key, partial(self.pool.run, job, for_many=True))

    async def _run_once(
        self, key: str | bytes, job: Job[Payload], run_request: RunRequest
    ) -> Payload:
        work = partial(
            self.pool.run, partial(job, run_request), run_request.exact_seconds, for_many=True
        )
        return await self._runs.get((key, job, run_request.exact_seconds), work)


def services(request: Request) -> Services:
    return cast(Services, request.app.state.services)


def find_example(name: str) -> Example:
    if name not in SERVED:
        raise Refusal(404, f"There is no example named {name[:80]!r}. The gallery lists them all.")
    return SERVED[name]


def link_url(request: Request, id: str) -> str:
    return f"{services(request).public_url or str(request.base_url).rstrip('/')}/s/{id}"


async def while_connected(request: Request, work: Coroutine[Any, Any, T]) -> T:
    """Await `work`, and cancel it if the client leaves. The request's body must have been read."""

    async def leave() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass

    working, leaving = asyncio.create_task(work), asyncio.create_task(leave())
    try:
        await asyncio.wait([working, leaving], return_when=asyncio.FIRST_COMPLETED)
        if not working.done():
            raise Refusal(499, "The client left.")
        return working.result()
    finally:
        working.cancel()
        leaving.cancel()
