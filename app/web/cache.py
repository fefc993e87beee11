"""Work that many clients ask for is done once."""

import asyncio
from collections.abc import Callable, Coroutine, Hashable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from cachetools import LRUCache

T = TypeVar("T")


@dataclass
class _Pending(Generic[T]):
    task: asyncio.Task[T]
    waiting: int = 0


class Cache(Generic[T]):
    """Keeps the latest values that pass `keep`, up to `size` by `measure`, and no failures."""

    def __init__(
        self, size: int, measure: Callable[[T], int], keep: Callable[[T], bool] = lambda _: True
    ) -> None:
        self._keep = keep
        self._values: LRUCache[Hashable, T] = LRUCache(size, measure)
        self._pending: dict[Hashable, _Pending[T]] = {}

    async def get(self, key: Hashable, make: Callable[[], Coroutine[Any, Any, T]]) -> T:
        """Callers with one key share one `make`, which is cancelled when the last one leaves."""
        if key in self._values:
            return self._values[key]
        if key not in self._pending:
            self._pending[key] = _Pending(asyncio.create_task(make()))
        pending = self._pending[key]
        pending.waiting += 1
        try:
            value = await asyncio.shield(pending.task)
        finally:
            pending.waiting -= 1
            if not pending.waiting:
                del self._pending[key]
                pending.task.cancel()
        if self._keep(value) and self._values.getsizeof(value) <= self._values.maxsize:
            self._values[key] = value
        return value
