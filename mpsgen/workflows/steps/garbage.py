"""Keeps Python's garbage collector out of the way of large work."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def no_search_for_cycles() -> Iterator[None]:
    """A large instance is millions of objects that all stay. Searching them for garbage takes a third of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():
            gc.freeze()  # and unfreeze, which counts all objects as old ones, so that no search of them is due
            gc.unfreeze()
        if was_on:
            gc.enable()
