"""Long work as lines of JSON: its progress, and then its data or a refusal."""

import asyncio
import json
from collections.abc import AsyncIterator, Callable, Coroutine
from typing import Any

from fastapi import Request, Response
from fastapi.responses import StreamingResponse
from starlette.concurrency import iterate_in_threadpool

from ..protocol.payload import Payload
from ..protocol.refusal import Refusal
from ..workers.process import Report
from .answers import inflate
from .services import while_connected


async def answer_with_progress(
    request: Request, work: Callable[[Report], Coroutine[Any, Any, Payload]]
) -> Response:
    updates = asyncio.Queue[dict[str, int] | None]()

    def report(decided: int, total: int) -> None:
        updates.put_nowait({"decided": decided, "total": total})

    def finish(task: asyncio.Task[Payload]) -> None:
        if not task.cancelled():
            task.exception()  # Once the client has left, nobody else would collect it.
        updates.put_nowait(None)

    working = asyncio.create_task(while_connected(request, work(report)))
    working.add_done_callback(finish)
    # Until the first report, a refusal can still have its status and its Retry-After.
    first = await updates.get()
    if first is None:
        working.result()

    async def lines() -> AsyncIterator[bytes]:
        try:
            update = first
            while update:
                yield json.dumps(update).encode() + b"\n"
                update = await updates.get()
            payload = working.result()
            yield b'{"data":'
            async for chunk in iterate_in_threadpool(inflate(payload)):
                yield chunk
            yield b"}\n"
        except Refusal as refusal:
            yield json.dumps({"detail": refusal.detail}).encode() + b"\n"
        finally:
            working.cancel()

    # The header keeps nginx from holding the progress back.
    headers = {"X-Accel-Buffering": "no"}
    return StreamingResponse(lines(), headers=headers, media_type="application/x-ndjson")
