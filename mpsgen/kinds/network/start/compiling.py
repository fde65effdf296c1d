"""Gets the compiled search ready, without overrunning a time limit. Numba keeps it on disk after the first time.

That cache only saves time. If it is damaged or cannot be written, the search is compiled again or left out.
"""

import math
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from mpsgen.errors import shown
from mpsgen.kinds.network.start import cache_files, state
from mpsgen.kinds.network.start.state import Advance
from mpsgen.progress import Deadline, Progress

_SECONDS_TO_LOAD = 2.0  # with less time left than this, importing Numba does not pay
_SECONDS_TO_COMPILE = 10.0  # the same for compiling, which takes about six seconds
_AMPLE_SECONDS = 60.0  # with this much left, compiling ends in time even on a slow machine
_SHARE_OF_TIME = 0.75  # for compiling, so that some is left for a solver if it does not end in time
_NO_TIME = "the time limit was too short to compile it"
_NO_CACHE = "Numba cannot store it, and the time limit was short. Set NUMBA_CACHE_DIR to a folder that can be written"

_ready: Advance | None = None  # kept for the later solves of this process


class SearchUnavailableError(Exception):
    """The message says why the search cannot be used."""


def compiled_search(deadline: Deadline, progress: Progress) -> Advance:
    """Returns the search as machine code. Raises `SearchUnavailableError` if Numba fails or the time is too short."""
    global _ready
    try:
        _ready = _ready or _loaded_or_compiled(deadline, progress)
    except SearchUnavailableError:
        raise
    except Exception as error:  # a broken installation raises errors of any class
        raise SearchUnavailableError(f"Numba failed with {shown(repr(error), 200)}") from error
    return _ready


def _loaded_or_compiled(deadline: Deadline, progress: Progress) -> Advance:
    left = deadline.left()
    seconds = math.inf if left is None else left
    if seconds < _SECONDS_TO_LOAD:
        raise SearchUnavailableError("the time limit was too short to load it")
    import numba

    if numba.config.DISABLE_JIT:
        raise SearchUnavailableError("NUMBA_DISABLE_JIT is set, and it is too slow as plain Python")
    if advance := _loaded():
        return advance
    if seconds < _SECONDS_TO_COMPILE:
        raise SearchUnavailableError(_NO_TIME)
    progress("compiling the search for a starting plan, which is needed only once")
    return compiled_here() if seconds >= _AMPLE_SECONDS else _compiled_within(_SHARE_OF_TIME * seconds)


def _loaded() -> Advance | None:
    """Returns the search from the cache, if it is there. A damaged cache is removed, for compiling to fill anew."""
    from numba.core import event

    class NotCachedError(Exception):
        """Numba has nothing stored for this machine and this version of the search."""

    class Refusal(event.Listener):  # type: ignore[misc]
        def on_start(self, _: object) -> None:
            raise NotCachedError

        def on_end(self, _: object) -> None:
            """Compiling never starts."""

    if (advance := _cacheable_search()) is None:
        return None
    if cache_files.are_intact(_folder_of(advance)):
        with suppress(Exception):  # unpickling raises errors of any class
            try:
                with event.install_listener("numba:compile", Refusal()):
                    return _called_once(advance)
            except NotCachedError:
                return None
    cache_files.remove(_folder_of(advance))
    return None


def compiled_here() -> Advance:
    """Compiles the search in this process, and stores it if that is possible."""
    from mpsgen.kinds.network.start import kernel

    advance = _cacheable_search()
    if advance is None or not cache_files.are_intact(_folder_of(advance)):
        return _called_once(kernel.entry_point(cache=False))
    with suppress(OSError):  # Numba keeps in memory what it fails to save, so the second call finds it
        _called_once(advance)
        cache_files.record_checksum(_folder_of(advance))
    return _called_once(advance)


def _compiled_within(seconds: float) -> Advance:
    """Compiles in a process of its own, which can be stopped, and which hands the search over through the cache."""
    if _cacheable_search() is None:
        raise SearchUnavailableError(_NO_CACHE)
    package_folder = str(Path(__file__).parents[__name__.count(".")])
    script = f"import sys; sys.path.append(sys.argv[1]); import {__name__} as compiling; compiling.compiled_here()"
    try:
        subprocess.run(
            [sys.executable, "-P", "-c", script, package_folder], capture_output=True, timeout=seconds, check=True
        )
    except subprocess.TimeoutExpired:
        raise SearchUnavailableError(_NO_TIME) from None
    except subprocess.CalledProcessError as error:
        raise SearchUnavailableError(f"compiling it failed with exit code {error.returncode}") from error
    if advance := _loaded():
        return advance
    raise SearchUnavailableError(_NO_CACHE)


def _cacheable_search() -> Advance | None:
    """Returns the search, not yet loaded or compiled, or None if Numba finds no folder that it can write to."""
    from mpsgen.kinds.network.start import kernel

    try:
        return kernel.entry_point(cache=True)
    except RuntimeError:
        return None


def _folder_of(dispatcher: Any) -> Path:
    return Path(dispatcher.stats.cache_path)


def _called_once(advance: Advance) -> Advance:
    """Makes Numba load or compile the search, by asking it for no work on empty tables."""
    records = state.PIECE, state.LINK, state.ARC, state.NODE, state.DEMAND, state.WAITING, state.TOTALS
    tables = [state.table(record, 1) for record in records]
    advance(state.Search._make([*tables, np.zeros(0, np.int64), np.zeros((0, 0, 0, 0), np.int64)]), 0.0, 0.0)
    return advance
