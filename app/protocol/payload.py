"""A body as workers make it and caches keep it: compressed once, sent many times."""

import gzip
from typing import NamedTuple, Self


class Payload(NamedTuple):
    compressed: bytes
    media_type: str
    final: bool = True
    """False if the same request may get a better answer later, so that no cache may keep it."""

    @classmethod
    def of(cls, body: bytes, media_type: str) -> Self:
        return cls(gzip.compress(body, compresslevel=3, mtime=0), media_type)
