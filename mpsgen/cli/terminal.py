"""Standard error: warnings, errors, and a line of progress on a terminal."""

import os
import sys
import time


class Terminal:
    def __init__(self) -> None:
        self._is_terminal = sys.stderr.isatty()
        self._next = time.monotonic() + 0.4  # quick work shows nothing
        self._drawn = False
        self._said: set[str] = set()

    def progress(self, text: str) -> None:
        if self._is_terminal and time.monotonic() >= self._next:
            width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
            printable = "".join(c for c in text if c.isprintable())
            print(f"\r\x1b[K{printable[: width - 1]}", end="", file=sys.stderr, flush=True)
            self._next, self._drawn = time.monotonic() + 0.1, True

    def clear(self) -> None:
        if self._drawn:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
            self._drawn = False

    def say(self, message: str) -> None:
        """Once, however often the work comes across it."""
        if message not in self._said:
            self._said.add(message)
            self.clear()
            print(message, file=sys.stderr)

    def result(self, text: str) -> None:
        self.clear()
        print(text, flush=True)


terminal = Terminal()
