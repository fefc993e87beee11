"""The life of one worker, which does one job."""

import logging
import os
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

from ...core.errors import Ambiguous, InputError
from ...core.formats import TooLarge
from ...core.terminals import MissingTerminals
from ..protocol.limits import MB, variable
from ..protocol.refusal import Choice, Refusal

PROGRESS_INTERVAL = 0.1

Report = Callable[[int, int], None]


class Progress(NamedTuple):
    decided: int
    total: int


def work(pipe: "Connection[Any, Any]", memory_mb: int, seconds: float) -> None:
    """Receive a job, and send its progress and then its value or a Refusal."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which ends workers.
    _cap(memory_mb, seconds)
    with suppress(ConnectionError, EOFError):  # The server has gone.
        pipe.send(_outcome(pipe.recv(), _reporter(pipe), memory_mb))
    # Freeing a large run object by object would only waste time.
    os._exit(0)


def _outcome(job: Callable[[Report], object], report: Report, memory_mb: int) -> object:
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
    except MemoryError:
        pass  # Leaving the handler frees what the job held.
    except ConnectionError:
        raise
    except Exception:
        logging.getLogger("arcsieve").exception("A job failed")
        return Refusal(500, "arcsieve failed on this graph. The server's log has the details.")
    return Refusal(
        413,
        f"This graph needs more than the {memory_mb} MB of memory that the server gives one run "
        f"({variable('max_memory_mb')}). Use `arcsieve solve`, which has no such limit.",
    )


def _reporter(pipe: "Connection[Any, Any]") -> Report:
    due = 0.0

    def report(decided: int, total: int) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + PROGRESS_INTERVAL
            pipe.send(Progress(decided, total))

    return report


def _cap(memory_mb: int, seconds: float) -> None:
    if sys.platform != "win32":
        import resource

        # The pool keeps the time. The cap on CPU time ends a worker whose server was killed.
        caps = {resource.RLIMIT_DATA: memory_mb * MB, resource.RLIMIT_CPU: int(seconds) + 5}
        for kind, cap in caps.items():
            with suppress(ValueError):  # The system's own cap is lower.
                resource.setrlimit(kind, (cap, cap))
