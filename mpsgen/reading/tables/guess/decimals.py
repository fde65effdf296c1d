"""The rule on whether `1,234` and `1.234` have decimals or thousands."""

import re
from collections import Counter
from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.reading.tables.cells import TypedNumber
from mpsgen.reading.tables.guess.draft import SAMPLE, Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, stated
from mpsgen.reading.tables.notation import readings_of

_NAMES = {".": "point", ",": "comma"}
_WITH_A_DECIMAL_POINT = ("$", "USD", "GBP", "¥", "JPY", "CNY", "INR")
_THREE_DIGITS = re.compile(r"[.,]\d{3}")


def decimal_mark(draft: Draft) -> Iterator[Finding]:
    """Sets the decimal mark by the numbers that have one reading, or else by convention. It may stay open."""
    if hint := draft.reader.hints.decimal:
        yield stated(decimal=_NAMES.get(hint, hint))
        return
    cells = (cell for column, known in draft.keyed() if known.holds.is_number for cell in draft.cells(column, None))
    texts = {cell for cell in cells if type(cell) is not TypedNumber}
    unclear = sorted(cell for cell in filter(_THREE_DIGITS.search, texts) if len({*readings_of(cell)[0].values()}) > 1)
    if not unclear:
        return
    marks = decimal_marks(texts) or decimal_marks({cell for row in draft.body[:SAMPLE] for cell in row.cells})
    mark, standing = (min(marks), Standing.STATED) if marks else _by_custom(unclear, draft.sheet.delimiter)
    if mark and len(marks) < 2:
        saw = f"{quoted(unclear[0])} is read as {readings_of(unclear[0])[0][mark]}"
        otherwise = f"give the table {{decimal: {_NAMES[_other(mark)]}}}" if standing is Standing.UNCHECKED else ""
        yield Finding(saw, standing, table={"decimal": _NAMES[mark]}, otherwise=otherwise)


def decimal_marks(cells: set[str]) -> Counter[str]:
    """Counts the decimal marks of the texts that have only one reading."""
    readings = (readings_of(cell)[0] for cell in cells if not isinstance(cell, TypedNumber) and not cell.isdigit())
    return Counter(next(iter(each)) for each in readings if len(each) == 1)


def _by_custom(unclear: list[str], delimiter: str) -> tuple[str | None, Standing]:
    """Returns the mark by convention: `$1,234`, and several numbers that mostly end in 00, have thousands.

    But where cells are separated by commas, a bare `1.234` has decimals.
    """
    separators = {mark for cell in unclear for mark in _NAMES if mark in cell}
    currencies = {readings_of(cell)[1].currency for cell in unclear}
    are_round = len(unclear) > 1 and 2 * sum(bool(re.search(r"00\D*$", cell)) for cell in unclear) > len(unclear)
    if separators == {","} and currencies.issubset(_WITH_A_DECIMAL_POINT):
        return ".", Standing.STATED
    if separators == {"."} and delimiter == "," and currencies == {None}:
        return ".", Standing.UNCHECKED if are_round else Standing.STATED
    return _other(min(separators)) if are_round and len(separators) == 1 else None, Standing.UNCHECKED


def _other(mark: str) -> str:
    return "," if mark == "." else "."
