"""Static files, answered from memory before any routing: a class asks for them all at once.

The player's hundred files also come bundled, as player.css and player.js.
"""

import mimetypes
import time
import zlib
from functools import lru_cache
from pathlib import Path

from fastapi import Response
from starlette.types import Scope

from ..assets import PACKAGE, STATIC, templates
from ..assets.bundler import script_of, style_of
from ..protocol.payload import Payload
from ..protocol.refusal import Refusal
from .answers import deliver

FOLDER = STATIC.resolve()
# A system's own table may name a type for these that browsers refuse.
TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
BUNDLES = {"player.css": style_of, "player.js": script_of}


def static_file(scope: Scope, name: str) -> Response:
    headers = dict(scope["headers"])
    encodings, tags = headers.get(b"accept-encoding", b""), headers.get(b"if-none-match", b"")
    return _response(name, encodings, tags, int(time.monotonic()))


def build_bundles() -> None:
    """Spare the first visitors the wait."""
    for name in BUNDLES:
        _bundle(name, _last_change(0))


@lru_cache(1024)
def _response(name: str, encodings: bytes, tags: bytes, second: int) -> Response:
    """With `second` in the key, an edited file shows within a second."""
    payload, tag = _bundle(name, _last_change(second)) if name in BUNDLES else _find(name)
    fresh = tag.encode() in tags
    response = Response(status_code=304) if fresh else deliver(payload, encodings.decode("latin-1"))
    # Modules import each other by plain names, so after an upgrade none may be stale.
    response.headers.update({"ETag": f"W/{tag}", "Cache-Control": "no-cache"})
    return response


def _find(name: str) -> tuple[Payload, str]:
    try:
        path = (FOLDER / name).resolve()
        if not path.is_relative_to(FOLDER):
            raise ValueError(name)
        return _load(path, path.stat().st_mtime_ns)
    except (OSError, ValueError):
        raise Refusal(404, "There is no such file.") from None


@lru_cache(1024)
def _load(path: Path, modified: int) -> tuple[Payload, str]:
    return _tagged(path, path.read_bytes())


@lru_cache(1)
def _last_change(second: int) -> int:
    paths = [*FOLDER.rglob("*.js"), *FOLDER.glob("css/*.css"), *PACKAGE.glob("templates/*.html")]
    return max(path.stat().st_mtime_ns for path in paths)


@lru_cache(len(BUNDLES))
def _bundle(name: str, modified: int) -> tuple[Payload, str]:
    page = templates.get_template("player.html").render(boot={})
    return _tagged(Path(name), BUNDLES[name](page).encode())


def _tagged(path: Path, body: bytes) -> tuple[Payload, str]:
    media_type = TYPES.get(path.suffix) or mimetypes.guess_type(path)[0]
    return Payload.of(body, media_type or "application/octet-stream"), f'"{zlib.crc32(body):x}"'
