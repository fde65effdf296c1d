"""Faults in an instance, and how they are told: file, line, column, subject and cause."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from mpsgen import limits
from mpsgen.errors import InputError, shown

if TYPE_CHECKING:
    from mpsgen.reading.tables.reading_log import ReadingLog

Location: TypeAlias = tuple[str | int, ...]


class Fault(NamedTuple):
    location: Location
    cause: str


@dataclass(frozen=True)
class Source:
    """Where an instance came from, and what reading it warned of. It has no part in equality.

    `locate` gives `file:line:column` for a location, and `log` says how its tables were read, if it has any.
    """

    locate: Callable[[Location], str] = field(default=lambda _: "instance", compare=False)
    paths: tuple[Path, ...] = field(default=(), compare=False)
    warnings: list[str] = field(default_factory=list, compare=False)
    log: "ReadingLog | None" = field(default=None, compare=False)

    def __reduce__(self) -> tuple[type["Source"], tuple[()]]:
        """Lets descriptions be pickled, without their places."""
        return Source, ()

    def tell(self, data: object, naming_keys: Sequence[str], location: Location, cause: str) -> str:
        """A message that starts with the place. A record with no name is called by its `naming_keys`."""
        return ": ".join(filter(None, (self.locate(location), _subject(data, naming_keys, location), cause)))


def refuse(messages: Iterable[str]) -> None:
    """Raises the first messages as one error, if there are any."""
    first = list(islice(_distinct(messages), limits.ERRORS_SHOWN + 1))
    if len(first) > limits.ERRORS_SHOWN:
        first[-1] = f"... and more; these are the first {limits.ERRORS_SHOWN}"
    if first:
        raise InputError("\n".join(first))


def _distinct(messages: Iterable[str]) -> Iterator[str]:
    seen = set()
    for message in messages:
        if message not in seen:
            seen.add(message)
            yield message


def value_of(record: object, key: str) -> Any:
    """A key of a description, whether that has been validated or is still plain data."""
    if isinstance(record, Mapping):
        return record.get(key)
    return getattr(record, "from_" if key == "from" else key, None)


def records_of(record: object, key: str) -> Sequence[object]:
    found = value_of(record, key)
    return found if isinstance(found, list | tuple) else ()


def _subject(data: object, naming_keys: Sequence[str], location: Location) -> str:
    """As in `links[2] (Oslo-Bergen)`."""
    if len(location) < 2 or location[1] == "[key]":
        return ""
    section, index = str(location[0]), location[1]
    if isinstance(index, str):
        return f"{section}.{shown(index)}"
    record = records_of(data, section)[index] if index < len(records_of(data, section)) else None
    for keys in (("name",), naming_keys):
        parts = [value_of(record, key) for key in keys]
        if parts and all(isinstance(part, str) for part in parts):
            return f"{section}[{index}] ({shown('-'.join(parts))})"
    return f"{section}[{index}]"
