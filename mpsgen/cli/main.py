"""The entry point: turns errors, warnings and signals into messages and exit codes."""

import gc
import io
import math
import os
import signal
import sys
import time
import traceback
import warnings
from contextlib import suppress

import typer

from mpsgen.cli.app import app
from mpsgen.cli.terminal import drop_unwritten, terminal
from mpsgen.errors import MpsgenError, MpsgenWarning

_SECONDS_OF_ECHO = 1.0  # launchers such as `timeout` deliver one signal twice


class _Signals:
    """Makes Ctrl-C, and the signals that ask a process to end, raise `KeyboardInterrupt`.

    That unwinds like any error, which removes drafts and ends solvers. `received` is the last signal's number.
    """

    def __init__(self) -> None:
        self.received: int | None = None
        self._received_at = -math.inf
        signal.signal(signal.SIGINT, self._raise)
        for name in ("SIGTERM", "SIGHUP"):
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
                signal.signal(number, self._raise)

    def _raise(self, number: int, _: object) -> None:
        if time.monotonic() - self._received_at > _SECONDS_OF_ECHO:
            self.received, self._received_at = number, time.monotonic()
            raise KeyboardInterrupt


def main() -> None:
    # Large instances are millions of objects without cycles, which the default thresholds would scan again and again.
    gc.set_threshold(200_000, 50, 50)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its threads only spin while NumPy starts
    signals = _Signals()
    _replace_closed_streams()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    warnings.simplefilter("always", MpsgenWarning)
    warnings.showwarning = lambda message, *_, **__: terminal.say(f"warning: {message}")
    try:
        run_command()
    except (KeyboardInterrupt, SystemExit):  # Typer turns the first into the second
        if signals.received is None:
            raise
        drop_unwritten(sys.stdout)
        terminal.say("Interrupted.")
        sys.exit(128 + signals.received)
    finally:
        terminal.clear()
        gc.freeze()  # spares the interpreter a last scan of everything


def run_command(arguments: list[str] | None = None) -> None:
    """Runs a command and raises `SystemExit` with its code. Without `arguments`, it takes those of the process."""
    try:
        _run_app(arguments)
    except MpsgenError as error:
        _fail(str(error), error.exit_code)
    except MemoryError:
        _fail("Out of memory. The short form with routing: flow gives the smallest model.", 3)
    except BrokenPipeError:  # the reader wants no more, as `head` does
        drop_unwritten(sys.stdout)
        sys.exit(2)
    except OSError as error:  # such as a full disk under standard output
        drop_unwritten(sys.stdout)
        _fail(f"{error.filename or 'output'}: {error.strerror}", 2)
    except Exception:  # Python would exit with 1, which means infeasible
        _fail(f"{traceback.format_exc()}mpsgen failed unexpectedly, so nothing was decided.", 3)


def _fail(message: str, exit_code: int) -> None:
    with suppress(OSError):  # standard error may be what has failed
        terminal.say(message)
    sys.exit(exit_code)


def _run_app(arguments: list[str] | None) -> None:
    """Runs Typer, and raises again an `EOFError` or a closed pipe, for which Typer would exit with 1."""
    try:
        app(arguments, prog_name="mpsgen")
    except SystemExit as ending:
        error = ending.__context__.__cause__ if isinstance(ending.__context__, typer.Abort) else ending.__context__
        if isinstance(error, EOFError | BrokenPipeError):
            raise error from None
        raise


def _replace_closed_streams() -> None:
    """Points a standard stream at the null device if it was closed at the start, as by `>&-`, and so is None."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_WRONLY), "w"))
