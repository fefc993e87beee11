"""Every limit of the server, in one table. The command line has none of them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Self

from ...core import formats
from ...core.errors import InputError

MB = 1024 * 1024


@dataclass(frozen=True)
class Limits:
    """The variable ARCSIEVE_<NAME> sets each. docs/hosting.md says what they mean."""

    max_upload_mb: int = 20
    max_arcs: int = 50_000
    max_vertices: int = 100_000
    max_depth: int = 100
    max_label_length: int = 1_000
    max_exact_seconds: int = 120
    max_run_seconds: int = 120
    max_memory_mb: int = 3_072
    workers: int = 4
    background_workers: int = 24
    max_queue: int = 400
    max_queue_mb: int = 512
    cache_mb: int = 256
    requests_per_minute: int = 12_000
    uploads_per_minute: int = 6_000
    shares_per_minute: int = 600
    max_store_mb: int = 1_024

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        values = {}
        for limit in fields(cls):
            text = environment.get(variable(limit.name), "").strip()
            if not text:
                continue
            if not text.isdecimal() or not 0 < int(text) <= 10**9:
                raise InputError(
                    f"{variable(limit.name)} is {text!r}. Set it to a whole number from 1 to "
                    f"1000000000, or unset it for the default, {limit.default}."
                )
            values[limit.name] = int(text)
        return cls(**values)

    def for_readers(self) -> formats.Limits:
        return formats.Limits(
            arcs=self.max_arcs,
            vertices=self.max_vertices,
            depth=self.max_depth,
            label_length=self.max_label_length,
            unpacked_bytes=self.max_upload_mb * MB,
        )


def variable(name: str) -> str:
    return f"ARCSIEVE_{name.upper()}"
