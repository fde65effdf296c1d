"""Faults in an instance, each with its location, and how several are raised as one error."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple, TypeAlias

from mpsgen import limits
from mpsgen.errors import InputError

Location: TypeAlias = tuple[str | int, ...]


class Fault(NamedTuple):
    location: Location
    cause: str


def refuse_if_any(messages: Iterable[str]) -> None:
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
    """Returns the value under a key of a record, which may be validated or still plain data."""
    if isinstance(record, Mapping):
        return record.get(key)
    return getattr(record, "from_" if key == "from" else key, None)


def records_of(record: object, key: str) -> Sequence[object]:
    found = value_of(record, key)
    return found if isinstance(found, list | tuple) else ()
