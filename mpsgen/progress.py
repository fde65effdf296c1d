"""How long work tells what it is doing, and how it knows when to stop."""

import math
import time
from collections.abc import Callable
from typing import TypeAlias

Progress: TypeAlias = Callable[[str], None]


def silent(_: str) -> None:
    """Progress that nobody watches."""


class OutOfTimeError(Exception):
    """The deadline came in the middle of a step that has nothing to show for part of its work."""


class Deadline:
    """The end of a time limit that starts now. Without a limit it never comes."""

    def __init__(self, seconds: float | None = None) -> None:
        self._end = math.inf if seconds is None else time.monotonic() + seconds

    def left(self) -> float | None:
        """Returns the seconds that remain, or None if there is no limit."""
        return None if math.isinf(self._end) else max(0.0, self._end - time.monotonic())

    def share(self, part: float) -> "Deadline":
        """Returns a deadline that comes once this part of the time that is left has gone."""
        left = self.left()
        return Deadline(None if left is None else part * left)

    def has_passed(self) -> bool:
        return time.monotonic() >= self._end

    def check(self) -> None:
        """Raises `OutOfTimeError` if it has passed."""
        if self.has_passed():
            raise OutOfTimeError
