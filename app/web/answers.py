"""Pages, payloads and refusals as HTTP responses."""

import gzip
import re
from collections.abc import Coroutine, Iterator
from http import HTTPStatus
from io import BytesIO
from typing import Any
from urllib.parse import quote

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, JSONResponse, StreamingResponse

from ..assets import templates
from ..protocol.payload import Payload
from ..protocol.refusal import Refusal
from .services import while_connected

CHUNK = 1 << 18
GZIP_ACCEPTED = re.compile(r"\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))")


def root(request: Request) -> str:
    """The prefix of every URL: "" or "/sub/path"."""
    return str(request.scope.get("root_path", ""))


def route_path(request: Request) -> str:
    return str(request.scope["path"]).removeprefix(root(request))


def page(request: Request, template: str, **context: object) -> HTMLResponse:
    """`site` is set only while `arcsieve site` asks for the page."""
    shared = {"root": root(request), "site": request.scope.get("site")}
    return HTMLResponse(templates.get_template(template).render(shared, **context))


async def answer(
    request: Request, work: Coroutine[Any, Any, Payload], filename: str | None = None
) -> Response:
    """Send what `work` makes, as a download if it has a `filename`."""
    payload = await while_connected(request, work)
    response = deliver(payload, request.headers.get("accept-encoding", ""), stream=True)
    if filename:
        response.headers["Content-Disposition"] = _attachment(filename)
    return response


def deliver(payload: Payload, accepted_encodings: str, stream: bool = False) -> Response:
    headers = {"Vary": "Accept-Encoding"}
    if GZIP_ACCEPTED.search(accepted_encodings):
        headers["Content-Encoding"] = "gzip"
        return Response(payload.compressed, headers=headers, media_type=payload.media_type)
    if stream and len(payload.compressed) > CHUNK:
        return StreamingResponse(inflate(payload), headers=headers, media_type=payload.media_type)
    body = gzip.decompress(payload.compressed)
    return Response(body, headers=headers, media_type=payload.media_type)


def inflate(payload: Payload) -> Iterator[bytes]:
    with gzip.open(BytesIO(payload.compressed)) as body:
        while chunk := body.read(CHUNK):
            yield chunk


def refuse(request: Request, refusal: Refusal) -> Response:
    """JSON for programs, and a page for people."""
    detail = refusal.detail.encode(errors="backslashreplace").decode()
    response: Response
    if route_path(request).startswith(("/api/", "/ui/", "/static/")) or request.method == "POST":
        response = JSONResponse({"detail": detail, **refusal.more})
    else:
        title = next((s.phrase for s in HTTPStatus if s == refusal.status), "Refused")
        response = page(request, "error.html", title=title, detail=detail)
    response.status_code = refusal.status
    if refusal.retry_after:
        response.headers["Retry-After"] = str(refusal.retry_after)
    return response


def _attachment(filename: str) -> str:
    plain = re.sub(r"[^A-Za-z0-9._-]", "_", filename)
    return f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(filename, safe='')}"
