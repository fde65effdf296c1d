"""Rules on the rows below a header: totals, notes, headings, repeated headers, and names that are left blank."""

import re
from collections.abc import Iterator
from itertools import pairwise

from mpsgen.errors import quoted
from mpsgen.reading.tables import spellings
from mpsgen.reading.tables.cells import TableRow, first_text
from mpsgen.reading.tables.guess import wording
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, row_left_out
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.layout import HEADING, OPEN, TOTAL
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.words import folded
from mpsgen.tolerances import ROUNDING

NOTE = "it is a note"
_LONGEST_GROUP = 1000  # the rows that a subtotal is looked for over. The search is quadratic without a limit


def _naming(draft: Draft) -> list[Column]:
    """Returns the columns that say what a row is about."""
    sides = [matrix.side for matrix in draft.section.matrices if any(matrix.top in c.fixed for c in draft.columns)]
    return draft.having(*draft.section.identity, *sides)


def _numeric(draft: Draft) -> list[Column]:
    return [column for column, known in draft.keyed() if known.holds.is_number]


def _odd_rows(draft: Draft) -> Iterator[tuple[int, TableRow]]:
    """Yields the rows that lack a name or their first value, or whose name may be none. Most tables have few."""
    odd: set[int] = set()
    naming = _naming(draft)
    for column in naming:
        cells = draft.cells(column, None)
        strange = {"", column.text, *map(column.cell, draft.header), *filter(wording.may_be_no_name, set(cells))}
        if not strange.isdisjoint(cells):
            odd.update(index for index, cell in enumerate(cells) if cell in strange)
    for value in _numeric(draft)[:1] if naming else ():
        cells = draft.cells(value, None)
        words = {cell for cell in set(cells) if not cell[-1:].isdigit() and not is_number(cell)}
        odd.update(index for index, cell in enumerate(cells if words else ()) if cell in words)
    return ((index, draft.data[index]) for index in sorted(odd))


def rows_without_data(draft: Draft) -> Iterator[Finding]:
    """Finds the rows that hold no data: repeated headers, headings of the rows below, totals and notes."""
    naming, numeric, rows = _naming(draft), _numeric(draft), draft.data
    met: set[str] = set()
    for index, row in _odd_rows(draft):
        names = {column: column.cell(row) for column in naming if column.cell(row)}
        unknown = [n for c, n in names.items() if n not in met and folded(n) not in draft.known.get(c.key or "", ())]
        has_numbers = any(is_number(column.cell(row)) for column in numeric)
        below = rows[index + 1] if index + 1 < len(rows) else None
        is_a_nameless_end = not names and not below
        if any(row.cells == each.cells for each in draft.header):
            yield row_left_out(row, "it repeats the header", Standing.STATED)
        elif names and below and _heads_a_group(row, below, next(iter(names))):
            yield Finding(standing=Standing.STATED, rows={row.line: {"is": HEADING}})
        elif unknown and not has_numbers and all(name == column.text for column, name in names.items()):
            saw = "this header differs from the one above. Does another table start here?"
            otherwise = f"end this table's rows at {row.line - 1}, and add a table for the rest"
            yield Finding(saw, Standing.OPEN, rows={row.line: {"is": OPEN}}, otherwise=otherwise)
        elif _is_a_total(draft, row, names, unknown) or (is_a_nameless_end and _adds_up(row, rows[:index], numeric)):
            is_sure = not unknown or any(map(wording.is_only_total, unknown)) or not has_numbers
            saw = f"the row {quoted(next(iter(unknown), first_text(row)))} was ignored as a total"
            yield Finding(saw, Standing.STATED if is_sure else Standing.GUESSED, rows={row.line: {"is": TOTAL}})
        elif not names and any(_is_a_label(c.cell(row)) for c in numeric) and wording.states_terms(" ".join(row.cells)):
            yield row_left_out(row, NOTE, Standing.STATED)  # as `Shipping | 20` below the lines of a quotation
        elif has_numbers or len(unknown) < len(names):
            met.update(names.values())
        elif _is_a_note(row, next(iter(unknown), first_text(row)), draft):
            yield row_left_out(row, NOTE, Standing.STATED)
        elif _only_text(row):
            matters = bool(names) and draft.section.required
            yield row_left_out(row, NOTE, Standing.DOUBTFUL if matters else Standing.STATED)


def _heads_a_group(row: TableRow, below: TableRow, naming: Column) -> bool:
    """Whether a row holds just a name, which the rows below it leave blank."""
    return sum(map(bool, row.cells)) == 1 and not naming.cell(below) and not _only_text(below)


def _is_a_total(draft: Draft, row: TableRow, names: dict[Column, str], unknown: list[str]) -> bool:
    """Returns whether a row is a total. A vendor or node may be called Total, but then its row has other names."""
    if not names:
        return any(map(wording.is_only_total, row.cells))
    totals = [column.key for column, name in names.items() if name in unknown and wording.is_total(name)]
    return len(totals) == len(names) or (draft.section.several and draft.section.identity[-1] in totals)


def _is_a_note(row: TableRow, text: str, draft: Draft) -> bool:
    """Returns whether a row is a note. In a text file, a sentence may have been split at its commas."""
    is_split = bool(draft.sheet.delimiter) and len(row.cells) > max(len(each.cells) for each in draft.header)
    return spellings.is_note(text) and (is_split or _only_text(row) or spellings.starts_a_note(text))


def _is_a_label(cell: str) -> bool:
    return cell.replace(" ", "").rstrip(":").isalpha() and not spellings.is_no_bid(cell) and not spellings.is_free(cell)


def _only_text(row: TableRow) -> bool:
    """Whether a row holds one text and nothing else. A merged cell gives that text several times."""
    texts = set(row.cells) - {""}
    return len(texts) == 1 and not re.fullmatch(r"[\d\W]+", texts.pop())


def _adds_up(row: TableRow, above: list[TableRow], numeric: list[Column], fewest: int = 2) -> bool:
    """Whether every number in a row is the sum of those above it."""
    try:
        sums = [(float(c.cell(row)), sum(float(c.cell(each) or 0) for each in above)) for c in numeric if c.cell(row)]
    except ValueError:
        return False
    return len(above) >= fewest and bool(sums) and all(abs(own - total) <= ROUNDING * abs(total) for own, total in sums)


def nameless_amounts(draft: Draft) -> Iterator[Finding]:
    """Decides whether a row with no name is a subtotal, or a further line of the row above."""
    naming, numeric = _naming(draft), _numeric(draft)
    if "period" in draft.keys or not any(known.adds_up for _, known in draft.keyed()):
        return
    group: list[TableRow] = []
    for row in draft.body:
        if row.line in draft.other_rows:
            group = []
        elif not any(column.cell(row) for column in naming) and _adds_up(row, group[-_LONGEST_GROUP:], numeric, 1):
            yield row_left_out(row, "it has no name, and is the sum of the rows above")
            group = []
        else:
            group.append(row)
            if not any(column.cell(row) for column in naming):
                yield Finding("this row has no name, so it is added to the one above", Standing.DOUBTFUL, line=row.line)


def blank_names(draft: Draft) -> Iterator[Finding]:
    """A blank name repeats the one above, unless the row is about another thing.

    It is if a second column of such names changes there. Outside price lists, it also is after a name that is new.
    """
    naming = _naming(draft)
    for position, column in enumerate(naming):
        if all(draft.cells(column, None)):
            continue
        telling = [c for c in draft.columns if not c.key and c.is_understood and c.meant == column.key]
        telling += [] if draft.section.several else naming[:position]
        blanks = ((above, row) for above, row in pairwise(draft.data) if not column.cell(row))
        if not any("" != c.cell(above) != c.cell(row) != "" for above, row in blanks for c in telling):
            saw = f"a blank {quoted(column.text)} repeats the row above"
            yield Finding(saw, Standing.STATED, [column.but(repeats=True)])
