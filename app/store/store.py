"""Saving and finding links. The database is first opened when a link is asked for."""

import asyncio
import base64
import gzip
import hmac
import json
import re
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from typing import TypeVar

import sqlalchemy as sa

from ..protocol.limits import MB, variable
from ..protocol.refusal import Refusal
from .database import FAULTS, STILL, connect, explain
from .link import FORMAT, Link, canonical
from .schema import link_key, links, migrate

ID_LENGTH = 20
"""Characters of base 32, so 100 bits."""
PATIENCE_SECONDS = 20
REST_SECONDS = 1

T = TypeVar("T")


class Store:
    def __init__(self, address: str | None, max_mb: int) -> None:
        self._address = address
        self._max_mb = max_mb
        self._lock = threading.Lock()
        self._engine: sa.Engine | None = None
        self._failure: tuple[float, Refusal] | None = None

    async def save(self, link: Link) -> str:
        """The link's id, once it is on disk. The same content gives the same id."""
        return await self._call(lambda engine: self._insert(engine, link))

    async def find(self, id: str) -> Link:
        link = None
        if re.fullmatch(f"[a-z2-7]{{{ID_LENGTH}}}", id):
            link = await self._call(lambda engine: _select(engine, id))
        if link is None:
            raise Refusal(404, "This server has no such link. Check that it was copied whole.")
        return link

    async def _call(self, task: Callable[[sa.Engine], T]) -> T:
        try:
            async with asyncio.timeout(PATIENCE_SECONDS):
                return await asyncio.to_thread(lambda: task(self._open()))
        except FAULTS as fault:
            raise explain(fault) from None

    def _open(self) -> sa.Engine:
        with self._lock:
            if self._engine:
                return self._engine
            # Those who queued behind a failed attempt do not each wait for one of their own.
            if self._failure and time.monotonic() < self._failure[0]:
                raise Refusal(*self._failure[1].args)
            try:
                engine = connect(self._address)
                migrate(engine)
            except FAULTS as fault:
                self._failure = (time.monotonic() + REST_SECONDS, explain(fault))
                raise self._failure[1] from None
            self._engine = engine
            return engine

    def _insert(self, engine: sa.Engine, link: Link) -> str:
        options = canonical(link.options)
        size = len(options) + len(link.packed)
        with engine.connect() as connection:
            # Without the key, nobody can work out the address of a well-known graph.
            key = connection.execute(sa.select(link_key.c.secret)).scalar_one()
            message = f"{FORMAT}{options}".encode() + gzip.decompress(link.packed)
            id = base64.b32encode(hmac.digest(key, message, "sha256")).decode().lower()[:ID_LENGTH]
            if connection.scalar(sa.select(links.c.id).where(links.c.id == id)):
                return id
            used = connection.scalar(sa.select(sa.func.sum(links.c.size))) or 0
            if used + size > self._max_mb * MB:
                raise Refusal(
                    507,
                    f"The link was not saved: the store is full at {self._max_mb:,} MB "
                    f"({variable('max_store_mb')}). {STILL}",
                )
            row = {"id": id, "format": FORMAT, "created": datetime.now(UTC), "size": size}
            with suppress(sa.exc.IntegrityError):  # Someone else has just saved the same link.
                connection.execute(
                    links.insert(), row | {"options": options, "content": link.packed}
                )
                connection.commit()
        return id


def _select(engine: sa.Engine, id: str) -> Link | None:
    with engine.connect() as connection:
        row = connection.execute(links.select().where(links.c.id == id)).first()
    if row and row.format > FORMAT:
        raise Refusal(503, "A newer release of arcsieve made this link. Upgrade this server.")
    return Link(json.loads(row.options), row.content) if row else None
