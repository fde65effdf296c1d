"""Keeps the promise that a table which version 1 read is not refused for a column which that version ignored.

Version 1 read only tables that an instance file names, and only the columns that are headed by these keys.
"""

from collections.abc import Collection, Iterator

from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, left_out, stated
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.layout import OPEN

_KEYS = """from to amount name paths max_hops split unit direction form vendor item need tariff price size divisible min
    max choose_one from_quantity discount setup min_quantity max_quantity exact usage_price installed_size
    installed_price"""


def _was_ignored(column: Column, draft: Draft) -> bool:
    """Returns whether version 1 ignored a column. A second price and a currency do not count: that was wrong."""
    was_read = column.is_own and column.meant in _KEYS.split()
    is_in_version_1 = draft.is_named and draft.is_in_own_words and draft.section.key not in ("vendors", "nodes")
    return is_in_version_1 and not was_read and not column.is_chosen and column.meant not in ("price", "currency")


def columns_in_question(draft: Draft) -> Iterator[Finding]:
    """Answers the questions that are only about such columns, by leaving those out."""
    answered = [q for q in draft.questions if q.columns and all(_was_ignored(column, draft) for column in q.columns)]
    for asked in answered:
        yield from (left_out(c, asked.saw, Standing.UNCHECKED) for c in asked.columns if c.key == OPEN)
    if answered:
        yield stated(answered=tuple(answered))


def without_faulty_columns(draft: Draft, faulty: Collection[int]) -> Draft:
    """Leaves out the `faulty` columns that version 1 ignored."""
    columns = [column for column in draft.columns if column.place in faulty and _was_ignored(column, draft)]
    findings = [left_out(c, "its cells do not fit the rest", Standing.UNCHECKED) for c in columns]
    return draft.changed_by(*findings) if findings else draft
