"""Ends a step at its deadline although the step never looks at the clock, as a YAML parser does not."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from mpsgen.progress import Deadline, OutOfTimeError


class _Alarm(BaseException):
    """The timer's signal. It is no `Exception`, so that nothing in the step can take it for a fault in the input."""


def _ring(*_: object) -> None:
    raise _Alarm


@contextmanager
def cut_off_at(deadline: Deadline) -> Iterator[None]:
    """Raises `OutOfTimeError` from wherever the block is when the deadline comes.

    That needs a timer signal. Without one, as on Windows or in a thread, the block runs until it checks the deadline
    itself or ends.
    """
    deadline.check()
    seconds = deadline.left()
    if not seconds or not _is_timer_free():
        yield
        return
    signal.signal(signal.SIGALRM, _ring)
    try:
        try:
            signal.setitimer(signal.ITIMER_REAL, min(seconds, 1e8))  # macOS refuses more
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
    except _Alarm:
        raise OutOfTimeError from None
    finally:
        signal.signal(signal.SIGALRM, signal.SIG_DFL)


def _is_timer_free() -> bool:
    """Whether the timer signal exists and is unused. A program that calls mpsgen may be using it itself."""
    if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
        return False
    return signal.getsignal(signal.SIGALRM) == signal.SIG_DFL and signal.getitimer(signal.ITIMER_REAL)[0] == 0
