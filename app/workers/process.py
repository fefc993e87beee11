"""The life of a worker, which does one job after another.

The worker sends `Ready`, and receives a job. It sends any number of `Progress` messages, then the
job's value or a Refusal, and then `Ready` again. The server sends None to say that it is no longer
waiting for the job.
"""

import gc
import logging
import mmap
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple

from ...core.errors import Ambiguous, InputError
from ...core.formats import TooLarge
from ...core.terminals import MissingTerminals
from ..protocol.limits import MB, variable
from ..protocol.refusal import Choice, Refusal

PROGRESS_INTERVAL = 0.1
LEFTOVER_SHARE = 1 / 16
"""A worker ends itself once its jobs have left this share of its memory cap in use."""

Report = Callable[[int, int], None]


class Progress(NamedTuple):
    decided: int
    total: int


class Ready:
    """The worker waits for a job."""


class _Abandoned(BaseException):
    """Nobody waits for the job any longer. No `except Exception` in a job may catch this."""


def work(pipe: "Connection[Any, Any]", memory_mb: int) -> None:
    """Do jobs until the server has gone, or until a job leaves this process unfit for the next."""
    _cap(memory_mb)
    most_memory = _memory_in_use() + LEFTOVER_SHARE * memory_mb * MB
    with suppress(ConnectionError, EOFError):
        while _memory_in_use() <= most_memory:
            pipe.send(Ready())
            if not _do_next_job(pipe, memory_mb):
                return
            gc.collect()


def _do_next_job(pipe: "Connection[Any, Any]", memory_mb: int) -> bool:
    """Returns False after a failure, which may have left a library in any state."""
    while (job := pipe.recv()) is None:
        pass  # This was meant for a job that is over.
    try:
        pipe.send(_outcome(job, _reporter(pipe)))
        return True
    except _Abandoned:
        pipe.send(None)
        return True
    except ConnectionError:
        raise
    except MemoryError:
        pass  # Leaving the handler frees what the job held.
    except Exception:
        logging.getLogger("arcsieve").exception("A job failed")
        pipe.send(Refusal(500, "arcsieve failed on this graph. The server's log has the details."))
        return False
    detail = (
        f"This graph needs more than the {memory_mb} MB of memory that the server gives one run "
        f"({variable('max_memory_mb')}). Use `arcsieve solve`, which has no such limit."
    )
    pipe.send(Refusal(413, detail))
    return False


def _outcome(job: Callable[[Report], object], report: Report) -> object:
    try:
        return job(report)
    except Refusal as refusal:
        return refusal
    except MissingTerminals as error:
        fields = " and ".join(f"`{role}`" for role in error.missing)
        return Refusal(422, f"{error} Give {fields}, as a vertex's id or label.")
    except Ambiguous as error:
        choices = [
            Choice(field="format", value=name, description=what) for name, what in error.choices
        ]
        readings = ", or ".join(f"{what} (`format={name}`)" for name, what in error.choices)
        return Refusal(
            422, f"This text could be {readings}. Choose one.", more={"choices": choices}
        )
    except TooLarge as error:
        return Refusal(413, f"{error} Whoever hosts this server can raise it.")
    except InputError as error:
        return Refusal(422, str(error))


def _reporter(pipe: "Connection[Any, Any]") -> Report:
    due = 0.0

    def report(decided: int, total: int) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + PROGRESS_INTERVAL
            if pipe.poll():
                raise _Abandoned
            pipe.send(Progress(decided, total))

    return report


def _cap(memory_mb: int) -> None:
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # The system's own cap is lower.
            resource.setrlimit(resource.RLIMIT_DATA, (memory_mb * MB, memory_mb * MB))


def _memory_in_use() -> int:
    """The bytes that count against the cap. Only Linux has the cap, and this file."""
    try:
        return int(Path("/proc/self/statm").read_bytes().split()[5]) * mmap.PAGESIZE
    except OSError:
        return 0
