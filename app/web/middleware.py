"""What every request passes first: rates, sizes and security headers."""

import time
from collections import Counter

from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..protocol.limits import MB, Limits, variable
from ..protocol.refusal import Refusal, busy
from .answers import refuse, route_path
from .static import static_file

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
    "font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-src 'self'"
)
FORM_ALLOWANCE = 16 * 1024
"""Bytes for the other fields of a form, so that a file of exactly the limit fits."""


class LimitsMiddleware:
    def __init__(self, app: ASGIApp, limits: Limits) -> None:
        self._app = app
        self._limits = limits
        self._buffered_bytes = 0
        self._minute = 0
        self._counts = Counter[tuple[str, str]]()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        if scope["method"] == "HEAD":
            scope = {**scope, "method": "GET"}  # The server still knows to leave the body out.
        request = Request(scope)
        path = route_path(request)
        received = 0

        async def receive_within_limits() -> Message:
            nonlocal received
            message = await receive()
            size = len(message.get("body", b""))
            received += size
            self._buffered_bytes += size
            if size and (refusal := self._check_size(received)):
                # FastAPI passes only this kind of exception on from reading a form.
                raise HTTPException(refusal.status) from refusal
            return message

        async def send_secured(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_security_headers(path)]
            await send(message)

        try:
            app = self._admit(request, path)
        except Refusal as refusal:
            app = refuse(request, refusal)
        try:
            await app(scope, receive_within_limits, send_secured)
        finally:
            self._buffered_bytes -= received

    def _admit(self, request: Request, path: str) -> ASGIApp:
        if path.startswith("/static/") and request.method == "GET":
            return static_file(request.scope, path.removeprefix("/static/"))
        if path != "/healthz":
            self._count(request, "requests_per_minute")
        if request.method == "POST":
            self._count(request, "uploads_per_minute")
            if path == "/api/v1/shares":
                self._count(request, "shares_per_minute")
            if refusal := self._check_size(int(request.headers.get("content-length", 0))):
                raise refusal
        return self._app

    def _count(self, request: Request, rate: str) -> None:
        minute, second = divmod(int(time.monotonic()), 60)
        if minute != self._minute:
            self._minute = minute
            self._counts.clear()
        key = (request.client.host if request.client else "", rate)
        self._counts[key] += 1
        allowed = getattr(self._limits, rate)
        if self._counts[key] > allowed:
            raise Refusal(
                429,
                f"Your address is past its {allowed:,} {rate.replace('_', ' ')} "
                f"({variable(rate)}). Try again in {60 - second} s.",
                60 - second,
            )

    def _check_size(self, size: int) -> Refusal | None:
        limits = self._limits
        if size > limits.max_upload_mb * MB + FORM_ALLOWANCE:
            return too_large(limits)
        if self._buffered_bytes > max(size, limits.max_queue_mb * MB):
            return busy()
        return None


def too_large(limits: Limits) -> Refusal:
    return Refusal(
        413,
        f"The upload is larger than the {limits.max_upload_mb} MB that this server takes "
        f"({variable('max_upload_mb')}). Use `arcsieve solve`, which has no such limit.",
    )


def _security_headers(path: str) -> list[tuple[bytes, bytes]]:
    policy = POLICY if path.startswith("/embed/") else f"{POLICY}; frame-ancestors 'none'"
    return [
        (b"content-security-policy", policy.encode()),
        (b"x-content-type-options", b"nosniff"),
        # The address of a link is its secret.
        (b"referrer-policy", b"no-referrer"),
    ]
