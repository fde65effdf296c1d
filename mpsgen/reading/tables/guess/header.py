"""Finds a table's header, which may lie below a title and may take two rows, by its words or by the names in it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from mpsgen.reading.tables.cells import TableRow, TypedNumber, shown_text
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, stated
from mpsgen.reading.tables.guess.headings import Column, Rank, without_units
from mpsgen.reading.tables.guess.shapes import HEADER_RULES
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.spellings import is_no_bid
from mpsgen.reading.tables.units import NO_UNITS
from mpsgen.reading.tables.vocabulary import Matrix
from mpsgen.reading.tables.words import folded

TITLE_ROWS = 50  # the most rows that may stand above a header. Each is tried for every sheet and role
_NAMING_COLUMNS = 200  # only so many are searched for what a row is about, which bounds the time on wide sheets


def headed(blank: Draft, first: int, last: int) -> Draft:
    """Returns the draft whose header takes these rows of a blank draft. With `last` below `first`, it has none."""
    rows, reader = blank.body, blank.reader
    header, body = rows[first : last + 1], rows[last + 1 :]
    # In a text file, a row that is longer than the header has been split in the wrong place.
    width = max(
        map(len, (row.cells for row in (header if header and blank.sheet.delimiter else rows[first:]))), default=0
    )
    upper, lower = ([*map(shown_text, row.cells)] for row in (header[:1] + header[-1:] or [TableRow(0, [])] * 2))
    lower += [""] * (width - len(lower))
    tops = _spread(upper, lower) if first < last else lower
    columns = tuple(
        reader.read_stacked(*texts).but(place=place) for place, texts in enumerate(zip(tops, lower, strict=True))
    )
    return replace(blank, above=rows[:first], header=header, body=body, columns=columns).after(*HEADER_RULES)


def by_words(blank: Draft) -> Draft | None:
    """Returns the draft headed by the first row, or pair of rows, that has the columns which the section needs."""
    for index, row in enumerate(blank.body[:TITLE_ROWS]):
        if _names_a_row(row.cells, blank):
            fitting = [each for each in _candidate_headers(blank, index) if not blank.section.missing(each.keys)]
            best = max(fitting, key=_score, default=None)
            if best and not _heads_a_matrix(best):
                return best
    return None


def _score(draft: Draft) -> tuple[int, int, int]:
    """How much of a header is understood: a point for each column of its own, then its units, then its words."""
    taken = [column for column in draft.columns if column.key]
    distinct = {(column.key, *column.fixed.items()) for column in taken}
    with_units = sum(column.units != NO_UNITS for column in taken)
    return len(distinct), with_units, sum(len(column.text) for column in taken if not column.rest)


def _heads_a_matrix(draft: Draft) -> bool:
    """Whether a header such as `Source` is itself one of the known names, with something else than names below it."""
    own_keys = {column.key for column in draft.columns if column.is_own}
    for column in draft.columns:
        names = draft.known.get(column.key or "", frozenset())
        is_a_name = folded(column.text) in names and not column.fixed and column.key not in own_keys
        if is_a_name and names.isdisjoint(map(folded, draft.cells(column))):
            return True
    return False


def _names_a_row(cells: list[str], draft: Draft) -> bool:
    """Whether a row could be in a header, as it has a heading for what a row is about. `Supplier:` is a title."""
    texts = [cell for cell in cells[:_NAMING_COLUMNS] if cell and not isinstance(cell, TypedNumber)]
    if texts and texts[0].endswith(":") and not all(text.endswith(":") for text in texts):
        return False
    columns = (draft.reader.read(text) for text in texts if not text[0].isdigit())
    return any(column.is_understood and column.meant in (*draft.section.identity, "name") for column in columns)


def _candidate_headers(blank: Draft, index: int) -> Iterator[Draft]:
    """Yields the drafts headed by this row: alone, and with the row below or above if that may belong to it."""
    rows, alone = blank.body, headed(blank, index, index)
    naming = [column.place for column in alone.having(*blank.section.identity)]
    if alone.body and _continues(rows[index].cells, rows[index + 1].cells, naming, blank):
        yield headed(blank, index, index + 1)
    yield alone
    # A row above may stand over groups of columns. A title starts at the left, and is the only text in its row.
    upper = rows[index - 1].cells
    if index and (len(set(upper) - {""}) > 1 or not any(upper[: max(naming, default=0) + 1])):
        yield headed(blank, index - 1, index)


def _continues(upper: list[str], lower: list[str], naming: list[int], draft: Draft) -> bool:
    """Whether the lower row is the second of a header. A row of data has names of its own, or plain numbers."""
    tops = _spread(upper, lower)
    texts = {place: cell for place, cell in enumerate(lower) if cell and cell != tops[place]}
    for place, cell in texts.items():
        is_a_name = place in naming and draft.reader.read(f"{tops[place]} {cell}").rest
        if is_a_name or (is_number(cell) and Counter(tops)[tops[place]] == 1):
            return False
    return len(texts) > 1 or any(draft.reader.read(text).is_understood for text in texts.values())


def _spread(upper: list[str], lower: list[str]) -> list[str]:
    """The upper row of a header, with each heading carried to the right over the headings below it."""
    tops = upper + [""] * (len(lower) - len(upper))
    for place in range(1, len(lower)):
        if not tops[place] and lower[place] and lower[place - 1] and lower[place - 1] != tops[place - 1]:
            tops[place] = tops[place - 1]
    return tops


def as_matrix(blank: Draft) -> Draft | None:
    """Returns the draft headed by the first row that has names along it, above rows that each start with a name."""
    for matrix in blank.section.matrices:
        tops, sides = (blank.known.get(key, frozenset()) for key in (matrix.top, matrix.side))
        for index, (_, cells) in enumerate(blank.body[: min(len(blank.body) - 1, TITLE_ROWS)]):
            if matrix.any_heading and folded(next(filter(None, cells))) in sides:
                break  # the data has begun
            has_names = any(folded(cell) in tops or folded(cell.partition("(")[0]) in tops for cell in cells)
            if has_names or (matrix.any_heading and len({c for c in cells if c and not is_number(c)}) > 1):
                draft = headed(blank, index, index)
                if finding := _names_across(draft, matrix, tops, sides):
                    return draft.changed_by(finding)
    return None


def _names_across(draft: Draft, matrix: Matrix, tops: frozenset[str], sides: frozenset[str]) -> Finding | None:
    """Reads a header as a matrix's: one column names the rows, and the others each fix a name. None if it is not."""
    corner = next((column for column in draft.having(matrix.side) if folded(column.text) not in tops), None)
    if corner is None:
        place, name = next((place, folded(cell)) for place, cell in enumerate(draft.body[0].cells) if cell)
        is_strange = name not in sides and (sides or matrix.any_heading or name in tops)
        corner = draft.columns[min(place, len(draft.columns) - 1)]
        if matrix.side not in draft.section.identity or is_strange or folded(corner.text) in tops:
            return None
    columns = []
    for column in draft.columns[corner.place + 1 :]:
        name, units = (
            (column.text, NO_UNITS) if folded(column.text) in tops else without_units(column.text, draft.section)
        )
        is_free = column.rest and not (column.key or column.range or column.is_ignored)
        # Whether a column such as `Delta` or `Best` holds bids is for the rules on bidders to say.
        may_count = is_free and (not column.is_aside or matrix.top == draft.section.from_title)
        if folded(name) in tops or (may_count and _holds_figures(draft, column, matrix.any_heading)):
            taken = column.but(key=matrix.value, units=units, rank=Rank.USUAL, rest="", number=None, fixed={})
            columns.append(taken.fixing(**{matrix.top: name}))
    if not any(folded(c.fixed[matrix.top]) in tops for c in columns) and not (matrix.any_heading and len(columns) > 1):
        return None
    return stated(corner.but(key=matrix.side, rest="", fixed={}), *columns, is_matrix=True)


def _holds_figures(draft: Draft, column: Column, mostly: bool) -> bool:
    cells = draft.filled(column)
    bids = sum(is_number(cell) or (mostly and is_no_bid(cell)) for cell in cells)
    return bids > 0 and (not mostly or 2 * bids >= len(cells))


def nearest(blank: Draft) -> Draft:
    """Returns the draft headed by the row with the most known words, for a sheet in which no header fits."""

    def nearness(index: int) -> tuple[int, int]:
        texts = {cell for cell in blank.body[index].cells[:_NAMING_COLUMNS] if cell and not is_number(cell)}
        return sum(bool(blank.reader.read(text).meaning) for text in texts), len(texts)

    index = max(range(min(len(blank.body), TITLE_ROWS)), key=nearness, default=0)
    return headed(blank, index, index)
