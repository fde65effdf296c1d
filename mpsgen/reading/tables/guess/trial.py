"""Lets a rule look at the entries that a draft would give."""

from dataclasses import replace

from mpsgen.reading.tables.entries import TableEntry, read_entries
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.layout import OPEN
from mpsgen.reading.tables.reading_log import ReadingLog, TableReading
from mpsgen.reading.tables.table import Table


def entries_of(draft: Draft) -> list[TableEntry]:
    """Returns the entries that a draft gives. Their faults are dropped, as the real reading will report them."""
    settled = replace(draft, columns=tuple(c.but(key=None) if c.key == OPEN else c for c in draft.columns))
    return read_entries(Table(TableReading(settled.layout(), draft.sheet), draft.section, ReadingLog(), str))
