"""Where a new worker begins. This module imports little, so that its first lines run at once."""

import multiprocessing
import os
import signal
import threading
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any


def main(pipe: "Connection[Any, Any]", preload: str, memory_mb: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which ends workers.
    threading.Thread(target=_end_with_the_server, daemon=True).start()
    # Workers are the parallelism. A thread pool in each would only use up its memory cap.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    import_module(preload)
    from .process import work

    work(pipe, memory_mb)
    # Freeing everything object by object would only waste time.
    os._exit(0)


def _end_with_the_server() -> None:
    """A server that is killed cannot end its workers, and nobody else keeps their time."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)
