"""What mpsgen raises and warns with. Every message is written to be shown to a user as it is."""

import difflib
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class MpsgenError(Exception):
    """Base of all errors. `exit_code` is what the command exits with."""

    exit_code = 1


class InputError(MpsgenError):
    """An instance, file or option is wrong."""

    exit_code = 2


class CheckError(MpsgenError):
    """A model file or a solution does not fit its instance."""


class InfeasibleError(MpsgenError):
    """The instance has no solution, and no solver was needed to see it."""


class SolverError(MpsgenError):
    """A solver crashed, refused the file or reached the limit of its licence, so nothing was decided."""

    exit_code = 3


class MpsgenWarning(UserWarning):
    """Something the user should know that does not stop the work."""


_collectors: ContextVar[tuple[list[str], ...]] = ContextVar("collectors", default=())
_is_silenced = ContextVar("is_silenced", default=False)


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """A list that receives every warning given inside the block. They are still warned as usual."""
    messages: list[str] = []
    token = _collectors.set((*_collectors.get(), messages))
    try:
        yield messages
    finally:
        _collectors.reset(token)


@contextmanager
def without_warnings() -> Iterator[None]:
    """Inside the block, `warn` does nothing."""
    token = _is_silenced.set(True)
    try:
        yield
    finally:
        _is_silenced.reset(token)


def warn(message: str) -> None:
    if _is_silenced.get():
        return
    for messages in _collectors.get():
        messages.append(message)
    warnings.warn(message, MpsgenWarning, stacklevel=2)


def cause_of(error: Exception) -> str:
    """Any failure in a few words, to end a message with."""
    if isinstance(error, OSError) and error.strerror:
        return error.strerror
    if isinstance(error, MemoryError):
        return "out of memory"
    return str(error) if isinstance(error, MpsgenError) else f"{type(error).__name__}: {error}"


def shown(text: str, most: int = 80) -> str:
    """A user's text on one line, free of control characters and cut to a readable length."""
    safe = "".join(c if c.isprintable() else repr(c)[1:-1] for c in text[:most])
    return safe + ("..." if len(text) > most else "")


def quoted(text: str) -> str:
    return f'"{shown(text)}"'


def did_you_mean(text: str, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest choice, to append to a message; empty when none is near."""
    folded = {choice.casefold(): choice for choice in choices}
    nearest = difflib.get_close_matches(text.casefold()[:200], folded, n=1)
    return f". Did you mean {quoted(folded[nearest[0]])}?" if nearest else ""
