"""Standard error: warnings, errors, and a line of progress on a terminal."""

import os
import sys
import threading
import time
import unicodedata
from contextlib import suppress
from typing import TextIO

_SECONDS_UNTIL_SHOWN = 0.4  # quick work shows nothing
_SECONDS_BETWEEN_DRAWS = 0.1  # often enough to look live, and seldom enough not to slow the work


class Terminal:
    """Prints results and messages, and keeps a line of progress out of their way.

    That line is redrawn with a carriage return and spaces alone, as a classic Windows console would show an escape
    sequence as its characters.
    """

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._needs_drawer = sys.stderr is not None and sys.stderr.isatty()
        self._state = self._drawn = ""
        self._said: set[str] = set()

    def progress(self, text: str) -> None:
        """Sets the line of progress. A thread draws it, so that it appears even in the middle of a long step."""
        self._state = text
        if self._needs_drawer:
            self._needs_drawer = False
            threading.Thread(target=self._keep_drawing, daemon=True).start()

    def clear(self) -> None:
        """Removes the line of progress."""
        with self._lock:
            if self._drawn:
                _tell(f"\r{' ' * _width(self._drawn)}\r")
            self._state = self._drawn = ""

    def say(self, message: str) -> None:
        """Prints to standard error: once, however often the work comes across it."""
        if message not in self._said:
            self._said.add(message)
            self.clear()
            _tell(f"{message}\n")

    def result(self, text: str) -> None:
        """Prints to standard output. A reader that has seen enough, such as `head`, leaves the exit code as it is."""
        self.clear()
        try:
            print(text, flush=True)
        except BrokenPipeError:
            drop_unwritten(sys.stdout)

    def _keep_drawing(self) -> None:
        time.sleep(_SECONDS_UNTIL_SHOWN)
        while True:
            with self._lock:
                line = _fitted(self._state)
                if line and line != self._drawn:
                    padding = " " * (_width(self._drawn) - _width(line))
                    _tell(f"\r{line}{padding}")
                    self._drawn = line
            time.sleep(_SECONDS_BETWEEN_DRAWS)


def drop_unwritten(stream: TextIO) -> None:
    """Discards what is buffered. Python's flush at exit would fail on a full disk, and hang on a stalled pipe."""
    with suppress(OSError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def _tell(text: str) -> None:
    """Writes to standard error. A failure, as of a log on a full disk, does not stop the work."""
    try:
        print(text, end="", file=sys.stderr, flush=True)
    except OSError:
        drop_unwritten(sys.stderr)


def _fitted(text: str) -> str:
    """Returns as much of the text as fits on one line, in characters that the console can show."""
    try:
        columns = os.get_terminal_size(sys.stderr.fileno()).columns or 80
    except OSError:  # Windows calls NUL a terminal, but gives it no size
        columns = 80
    encoding = sys.stderr.encoding or "ascii"
    printable = "".join(character for character in text[:columns] if character.isprintable())
    line = printable.encode(encoding, "replace").decode(encoding)
    while line and _width(line) >= columns:
        line = line[:-1]
    return line


def _width(text: str) -> int:
    """Returns the width in columns of a terminal, where a Chinese character takes two."""
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


terminal = Terminal()
