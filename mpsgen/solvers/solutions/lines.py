"""What the readers of solution files share.

A reader is given text without trailing spaces, and returns None if the text is not in its layout. It looks for its
heading anywhere, since a solution may come inside a log, as it does from the NEOS server.
"""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from mpsgen.errors import quoted
from mpsgen.solvers.base import NUMBER

_NUMBER = re.compile(NUMBER)
NAME_AND_VALUE = rf"(?P<name>\S+)\s+(?P<value>{NUMBER})"


class UnreadableError(ValueError):
    """A solution file is recognised, but cannot be used."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.line = line


class Entry(NamedTuple):
    """A column's value, as the file spells it."""

    name: str
    value: str
    line: int | None = None


def number(text: str, line: int | None = None) -> float:
    if not _NUMBER.fullmatch(text) or not math.isfinite(float(text)):
        raise UnreadableError(f"{quoted(text[:40])} is not a finite number", line)
    return float(text)


def values_of(entries: Iterable[Entry]) -> dict[str | int, float]:
    values: dict[str | int, float] = {}
    for name, value, line in entries:
        if name in values:
            raise UnreadableError(f"{quoted(name)} has a value twice", line)
        values[name] = number(value, line)
    return values


def last_match(pattern: str, text: str) -> re.Match[str] | None:
    """Returns the last match, with `^` and `$` at any line. Of several solutions in a log, the last is the best."""
    matches = list(re.finditer(pattern, text, re.MULTILINE))
    return matches[-1] if matches else None


def is_at_top(heading: re.Match[str]) -> bool:
    return not heading.string[: heading.start()].strip()


def rows_below(heading: re.Match[str], row: str, is_whole_file: bool) -> Iterator[tuple[int, re.Match[str]]]:
    """The line number and match of each row below a heading. Empty lines and `#` comments are skipped.

    Args:
        heading: It ends where a line ends.
        row: The pattern of a whole line.
        is_whole_file: If so, a line of any other kind is damage. Otherwise it is where the rows end.
    """
    text, pattern = heading.string, re.compile(row)
    for line, content in enumerate(text[heading.end() :].split("\n"), text.count("\n", 0, heading.end()) + 1):
        if not content or content == "#" or content.startswith("# "):
            continue
        if match := pattern.fullmatch(content.lstrip()):
            yield line, match
        elif is_whole_file:
            raise UnreadableError(
                f"expected a name and a value, but found {quoted(content.lstrip())}: it is damaged or cut short", line
            )
        else:
            return


def values_below(
    heading: re.Match[str], row: str, is_whole_file: bool, most: int | None = None
) -> dict[str | int, float]:
    """The values in the first `most` of `rows_below`, whose pattern has the groups `name` and `value`."""
    rows = islice(rows_below(heading, row, is_whole_file), most)
    return values_of(Entry(match["name"], match["value"], line) for line, match in rows)
