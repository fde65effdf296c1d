"""Checks of the names by which one part of an instance refers to another.

They work on plain data too, so that a file with other faults still gets all its errors at once.
"""

import unicodedata
from collections.abc import Collection, Iterator, Mapping

from mpsgen.errors import did_you_mean, quoted, warn
from mpsgen.reading.faults import Fault, records_of


def texts(data: object, section: str, key: str) -> Iterator[tuple[int, str]]:
    """The position of each record of a section that has text under the key, and that text."""
    return ((index, value) for index, value in enumerate(_values(data, section, key)) if isinstance(value, str))


def used(data: object, section: str, key: str) -> set[str]:
    """The texts that the records of a section have under the key."""
    return {value for value in _values(data, section, key) if isinstance(value, str)}


def _values(data: object, section: str, key: str) -> list[object]:
    records = records_of(data, section)
    if isinstance(data, Mapping):
        return [record.get(key) if isinstance(record, Mapping) else None for record in records]
    field = "from_" if key == "from" else key
    return [record.__dict__.get(field) for record in records]


def repeated_names(data: object, *sections: str) -> Iterator[Fault]:
    for section in sections:
        seen = set()
        for index, name in texts(data, section, "name"):
            if name in seen:
                yield Fault((section, index, "name"), f"the name {quoted(name)} is used twice")
            seen.add(name)


def unknown_names(
    data: object, section: str, key: str, known: Collection[str], where: str, noun: str = ""
) -> Iterator[Fault]:
    """A fault such as `no item "nuts" under items` for each name under the key that is not known."""
    for index, name in enumerate(_values(data, section, key)):
        if isinstance(name, str) and name not in known:
            hint = did_you_mean(name, sorted(known))
            yield Fault((section, index, key), f"no {noun or key} {quoted(name)} {where}{hint}")


def warn_of_twins(noun: str, names: set[str]) -> None:
    """Warns of names that differ only in case, spaces or final punctuation."""
    first_spelling: dict[str, str] = {}
    for name in sorted(names):
        plain = "".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".,;")
        twin = first_spelling.setdefault(plain, name)
        if twin != name:
            warn(f"{quoted(twin)} and {quoted(name)} differ only in how they are typed, but count as two {noun}")
