"""Rules on single cells of a priced list that are not what their column holds."""

import re
from collections.abc import Iterator
from itertools import pairwise

from mpsgen.errors import quoted
from mpsgen.kinds.purchase.guess.figures import figure, figure_among_words, is_a_label
from mpsgen.reading.tables.cells import TableRow, Unusable
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.notation import Notation, is_number
from mpsgen.reading.tables.spellings import DITTOS
from mpsgen.reading.tables.units import NO_UNITS
from mpsgen.reading.tables.values import CellReader, Doubt

_RESCALES = re.compile(r"/|\bper\b|\d\s*[kKmM]\b")


def words_among_figures(draft: Draft) -> Iterator[Finding]:
    """A quantity such as `2 sheets` is its number. A price such as `have it` is none, so its line total counts."""
    money = draft.having("price", "line_total")
    for column, known in draft.keyed():
        if known.key in ("need", "price", "line_total", "min_quantity", "multiple", "stock"):
            words = {cell for cell in set(draft.cells(column, None)) if cell and not is_number(cell)} - DITTOS
            odd = [row for row in draft.data if words and column.cell(row) in words and any(c.cell(row) for c in money)]
            values = CellReader(known, NO_UNITS, Notation(None)).read_all([column.cell(row) for row in odd])
            for row, value in zip(odd, values, strict=True):
                if isinstance(value, Doubt) and (reading := _reading_of(column, row, draft)):
                    text, standing = reading
                    saw = f"{quoted(column.cell(row))} is read as {text or f'no {known.key}'}"
                    yield Finding(saw, standing, [column], {row.line: {column.letter: text}})


def _reading_of(column: Column, row: TableRow, draft: Draft) -> tuple[str, Standing] | None:
    cell = column.cell(row)
    totals = [each for each in draft.having("line_total") if is_number(each.cell(row))]
    if is_a_label(column, row) or column.total_of is not None or any(each.total_of == column.place for each in totals):
        return "", Standing.STATED
    if (number := figure_among_words(cell, draft.likely_mark)) is not None and (totals or not _RESCALES.search(cell)):
        text = f"{number:.15g}".replace(".", "," if draft.decimal == "comma" else ".")
        has_a_price = any(is_number(each.cell(row)) for each in draft.having("price"))  # to check it against
        return text, Standing.STATED if totals and has_a_price and column.key == "need" else Standing.DOUBTFUL
    if column.key == "need":  # as for a lump sum, whose price is its total
        is_one = any(each.total_of is None or each.cell(row) == row.cells[each.total_of] for each in totals)
        return ("1", Standing.STATED) if is_one else None
    if isinstance(cell, Unusable) or re.search(r"\d", cell):
        return None
    return "0" if column.key == "stock" else "", Standing.STATED


def merged_sums(draft: Draft) -> Iterator[Finding]:
    """A sum that is merged down over several lines is paid once for all of them."""
    for column in draft.having("line_total", *["price"] * ("need" not in draft.keys)):
        for above, row in pairwise(draft.data) if not draft.sheet.delimiter else ():
            if getattr(column.cell(row), "merged", False) and column.cell(row) is column.cell(above):
                saw = f"this sum is merged over several lines, so it is paid with row {above.line} or one above it"
                yield Finding(saw, Standing.STATED, [column], {row.line: {column.letter: ""}})


def bids_of_nothing(draft: Draft) -> Iterator[Finding]:
    """Among several bids, a 0 is what a formula or an export leaves for no bid."""
    prices = [column for column in draft.having("price") if "vendor" in column.fixed]
    has_zeros = any(figure(cell, ".") == 0 for column in prices for cell in set(draft.cells(column, None)))
    for row in draft.data if has_zeros else ():
        values = {column: figure(column.cell(row), ".") for column in prices}
        zeros = [column for column, value in values.items() if value == 0]
        if zeros and any(values.values()):
            cleared = {row.line: {column.letter: "" for column in zeros}}
            otherwise = f"take row {row.line} out of other_rows"
            yield Finding("a price of 0 is read as no bid", Standing.UNCHECKED, zeros[:1], cleared, otherwise=otherwise)
