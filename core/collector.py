"""Keep Python's garbage collector out of the way while a large graph is read or solved."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

OBJECTS_PER_COLLECTION = 200_000


@contextmanager
def rare_collections() -> Iterator[None]:
    """Nearly all that a run makes lives until its end, so frequent collections only cost time."""
    usual = gc.get_threshold()[0]
    # A caller who collects even less often, or another thread that is in here, is left alone.
    if not 0 < usual < OBJECTS_PER_COLLECTION:
        yield
        return
    gc.set_threshold(OBJECTS_PER_COLLECTION)
    try:
        yield
    finally:
        gc.set_threshold(usual)
