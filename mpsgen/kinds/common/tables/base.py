"""What a kind provides so that tables and workbooks can state its instances."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeAlias

from mpsgen.reading import references
from mpsgen.reading.faults import Location
from mpsgen.reading.tables.entries import TableEntry
from mpsgen.reading.tables.money import Exchange
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.vocabulary import Section

if TYPE_CHECKING:
    from mpsgen.reading.tables.guess.book import Book
    from mpsgen.reading.tables.guess.draft import Draft

PlainRecord: TypeAlias = dict[str, Any]  # a record, as an instance file would hold it


@dataclass
class SectionRecords:
    """The records of one section, and the entries that each was made from.

    Attributes:
        parts: The entries of records that lie within others, by their location in the section.
    """

    records: list[PlainRecord] = field(default_factory=list)
    origins: list[Sequence[TableEntry]] = field(default_factory=list)
    parts: dict[Location, Sequence[TableEntry]] = field(default_factory=dict)

    def add(self, record: PlainRecord, entries: Sequence[TableEntry]) -> None:
        self.records.append(record)
        self.origins.append(entries)

    def locate(self, location: Location) -> str | None:
        """The row, and if possible the cell, of a location such as `(3, "tariff", "packs", 1, "size")`."""
        index = location[0]
        entries, inside = (self.origins[index] if isinstance(index, int) else ()), location[1:]
        if location[:3] in self.parts:
            entries, inside = self.parts[location[:3]], location[3:]
        if not entries:
            return None
        position = next((step for step in inside if isinstance(step, int)), None)
        key = str(next((step for step in reversed(inside) if isinstance(step, str)), ""))
        holding = next((entry for entry in entries if key in entry), entries[0])
        entry = entries[position] if position is not None and position < len(entries) else holding
        return re.sub(r":\d+(: cell \w+)$", r"\1", entry.place(key))


@dataclass(frozen=True)
class Tables:
    """A kind's `tables.definition` module has one of these under the name TABLES.

    Attributes:
        sections: Its tables, in the order in which they get a sheet whose header fits several.
        guess: Guesses the layout of each sheet that it can use.
        read: Makes the records of the sections that are given as tables. It may add top-level keys to the data.
        terms_in_words: What an instance says besides its tariffs, for `mpsgen check`: names, each with its words.
        settings: The top-level keys that a Settings sheet may give, each with the other words for it.
        starter: The sheets of the workbook that `mpsgen new` writes, by name.
        starter_yaml: The same instance as a file.
    """

    sections: tuple[Section, ...]
    guess: Callable[["Book", PlainRecord], list["Draft"]]
    read: Callable[[Sequence[Table], PlainRecord, Exchange], Mapping[str, SectionRecords]]
    terms_in_words: Callable[[Any], Iterable[tuple[str, str]]]
    settings: Mapping[str, str]
    starter: Mapping[str, Sequence[Sequence[object]]]
    starter_yaml: str


def names_in(data: PlainRecord, section: str, *keys: str) -> set[str]:
    """The names under these keys in a section that the instance file lists itself."""
    return {name for key in keys for name in references.used(data, section, key)}
