"""Standard error: warnings, errors, and a line of progress on a terminal."""

import os
import sys
import threading
import time


class Terminal:
    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._drawer = threading.Thread(target=self._draw, daemon=True) if sys.stderr.isatty() else None
        self._state = self._drawn = ""
        self._said: set[str] = set()

    def progress(self, text: str) -> None:
        """A thread draws it, so that a long step shows although it began before there was anything to wait for."""
        self._state = text
        if self._drawer and not self._drawer.is_alive():
            self._drawer.start()

    def _draw(self) -> None:
        time.sleep(0.4)  # quick work shows nothing
        while True:
            with self._lock:
                if (state := self._state) and state != self._drawn:
                    width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
                    printable = "".join(c for c in state if c.isprintable())
                    print(f"\r\x1b[K{printable[: width - 1]}", end="", file=sys.stderr, flush=True)
                    self._drawn = state
            time.sleep(0.1)

    def clear(self) -> None:
        with self._lock:
            if self._drawn:
                print("\r\x1b[K", end="", file=sys.stderr, flush=True)
            self._state = self._drawn = ""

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
