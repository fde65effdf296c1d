"""Rules on the columns that give no key. Each gets a reason, and those that look as if they matter raise a doubt."""

import re
from collections.abc import Iterator
from dataclasses import replace

from mpsgen.errors import did_you_mean, quoted
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, doubt, left_out
from mpsgen.reading.tables.guess.keys import counts_rows
from mpsgen.reading.tables.guess.wording import states_terms
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.units import units_in
from mpsgen.reading.tables.words import unaccented

_MATTERS = re.compile(
    r"fitted|block|\b(?:vat|tax|mwst|tva|iva)\b|dn[pf]|populat|option|valid|expir|status|activ|approv|prefer|exclu|"
    r"allow|avail|condition|term|gultig|aktiv|gesperrt|actif|estado|vigen"
)
_OF_TEXT = re.compile("not[ei]|comment|remar|desc|bemerk|observ")
_DESCRIBES = re.compile("desc|besch|bezeich|design|libell")
_OF_CODES = re.compile(r"#:?$|(?:\b|_)(?:id|no|nr|number|code|isbn|ean|upc|sku)\W*$")


def unread_notes(draft: Draft) -> Iterator[Finding]:
    """Doubts comments and notes that state terms, and cells that may be the end of a split 1,250.00."""
    for (line, place), comment in draft.sheet.comments.items():
        if states_terms(comment) and place < len(draft.columns):
            yield doubt(draft.columns[place], f"the comment {quoted(comment)} was not read", line=line)
    numeric = {column.place: known.key for column, known in draft.keyed() if known.holds.is_number}
    for column in draft.undecided():
        header = unaccented(column.text)
        may_be_split = draft.sheet.delimiter == "," and column.place - 1 in numeric and _OF_TEXT.search(header)
        for cell, line in draft.first_lines(column).items() if not column.is_ignored and not column.meaning else ():
            if may_be_split and re.fullmatch(r"\d{3}(\.\d+)?|\d\d", cell):
                saw = f"{quoted(cell)} may be the end of the {numeric[column.place - 1]} before it"
                yield doubt(column, f"{saw}. If so, put that number in quotes", line=line)
            elif not _DESCRIBES.search(header) and "://" not in cell and states_terms(cell):
                yield doubt(column, f"the note {quoted(cell)} was not read", line=line)
                break


def unknown_columns(draft: Draft) -> Iterator[Finding]:
    """Gives a reason to each column that is still without a key."""
    free_keys = [known.key for known in draft.section.columns if known.key not in draft.keys]
    for column in draft.undecided():
        cells, header = draft.filled(column), unaccented(column.text)
        if column.is_ignored:
            yield left_out(column, "tables.ignore names it", Standing.STATED)
        elif not cells:
            yield from [left_out(column, "it is empty", Standing.STATED)] if column.text else []
        elif column.is_aside or _OF_CODES.search(header):
            yield left_out(column, "no plan depends on it", Standing.STATED)
        elif len(set(cells)) == len(cells) > 2 and counts_rows(cells):
            yield left_out(column, "it only counts the rows", Standing.STATED)
        elif not draft.section.has_needs_and_offers and (hint := did_you_mean(column.text, free_keys)):
            finding = left_out(column, "its header is not known", Standing.DOUBTFUL)
            yield replace(finding, saw=f"column {quoted(column.text)} was ignored{hint}")
        else:
            has_words_of_a_key = column.meaning and column.meaning.holds.is_number
            matters = has_words_of_a_key or _MATTERS.search(header) or any(map(_qualifies_a_price, cells))
            choices = ["key: KEY"] if matters or any(map(is_number, cells)) else []
            standing = Standing.DOUBTFUL if matters else Standing.GUESSED
            yield left_out(column, "its header is not known", standing, *choices)


def _qualifies_a_price(cell: str) -> bool:
    """Returns whether a cell gives a currency, a basis or a scale, as `GBP`, `/100` and `annual` do."""
    units = units_in(cell) if len(cell) < 30 else None
    return bool(units and (units.currency or units.per or units.every or units.scale))
