"""Sparing the garbage collector a search that would find nothing."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_collection() -> Iterator[None]:
    """For work that makes many objects and frees none. Looking for garbage could double its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # this makes them old, or the next collection would visit them all
            gc.freeze()
            gc.unfreeze()
        if was_enabled:
            gc.enable()
