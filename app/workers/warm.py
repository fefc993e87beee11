"""Imported by each new worker, so that its first job finds everything loaded."""

import gc
import logging

from ...core.collector import OBJECTS_PER_COLLECTION
from ..gallery import EXAMPLES
from ..protocol.limits import Limits
from . import jobs, sharing
from .run_request import RunRequest, Upload


def _warm_up() -> None:
    """Do one run, for the sake of the imports, parsers and schemas that are made on first use."""
    example = next(iter(EXAMPLES.values()))
    for data in (example.path.read_bytes(), b"digraph { s -> a -> b -> a -> t; b -> t }"):
        run_request = RunRequest(Upload(data, Limits()), exact_seconds=1)
        for job in (jobs.solve, jobs.trace, jobs.player_data, jobs.read):
            job(run_request, lambda decided, total: None)
        sharing.make_link(
            sharing.RequestedPosition(None, 0, None, None),
            0,
            run_request,
            lambda decided, total: None,
        )


try:
    _warm_up()
except Exception:
    logging.getLogger("arcsieve").exception("Workers start cold")

# What is loaded by now stays, so the collection after each job need not look at it.
gc.collect()
gc.freeze()
gc.set_threshold(OBJECTS_PER_COLLECTION)
