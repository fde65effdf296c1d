"""Keeps Python's garbage collector out of the way of large work."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def no_search_for_cycles(*, all_stay: bool) -> Iterator[None]:
    """Switches off the cyclic garbage collector, whose scans take a third of the time on a large instance.

    One scan follows at the end, unless `all_stay` says that the new objects last. Garbage among them may then never be
    freed.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if all_stay and not gc.get_freeze_count():
            gc.freeze()  # and unfreeze, which counts all objects as old ones, so that no search of them is due
            gc.unfreeze()
        if was_on:
            gc.enable()
