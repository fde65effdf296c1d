"""Gives many warnings of one kind as one: the first in full, and then their count and the first few places."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from mpsgen.errors import warn

Case = TypeVar("Case")

_PLACES_SHOWN = 4  # enough to see a pattern in the names, and few enough for one line


class Occurrence(NamedTuple):
    """One case of a warning. `message` is the warning as it would stand alone, and `place` is its entry in a list."""

    place: str
    message: str


class RepeatedWarnings:
    """Collects warnings by kind. A kind is a plural that can follow a count, such as `free rows`."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._first: dict[str, list[Occurrence]] = {}

    def add(self, kind: str, cases: Sequence[Case], describe: Callable[[Case], Occurrence]) -> None:
        """Counts the cases. Only the first few are described, since finding a place in a file can be slow."""
        if cases:
            self._counts[kind] += len(cases)
            first = self._first.setdefault(kind, [])
            first += map(describe, cases[: _PLACES_SHOWN - len(first)])

    def warn(self) -> None:
        """Gives one warning for each kind, in the order in which the kinds were met."""
        for kind, first in self._first.items():
            count, places = self._counts[kind], ", ".join(each.place for each in first)
            more = f" and {count - len(first):,} more" if count > len(first) else ""
            warn(first[0].message + (f". There are {count:,} {kind}: {places}{more}" if count > 1 else ""))


def warn_once(kind: str, cases: Sequence[Case], describe: Callable[[Case], Occurrence]) -> None:
    """Gives one warning for all the cases, or none if there are none."""
    warnings = RepeatedWarnings()
    warnings.add(kind, cases, describe)
    warnings.warn()
