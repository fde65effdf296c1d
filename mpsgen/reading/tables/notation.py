"""Numbers as people write them in tables: with thousands separators, decimal commas, currency signs and units."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal, InvalidOperation
from functools import lru_cache

from mpsgen.errors import quoted
from mpsgen.reading.tables.cells import TypedNumber
from mpsgen.reading.tables.currencies import currency_of
from mpsgen.reading.tables.units import NO_UNITS, Qualifiers, units_in
from mpsgen.reading.tables.words import DASHES

_ONE_READING = re.compile(r"[0-9]+\.(?:[0-9]{1,2}|[0-9]{4,})")  # the usual case
_WHOLE = re.compile("[0-9]+")
_WHOLE_OR_ONE_READING = re.compile(f"{_ONE_READING.pattern}|{_WHOLE.pattern}")
_PARTS = re.compile(
    r"""(?P<sign>[-+]?) \s* (?P<currency>[^-+\d\s.,]*\.??) \s*
    (?P<digits>[-+]? [.,]? \d (?:[\d.,' ]*\d)? (?:[.,](?![a-zA-Z]))? (?:[eE][-+]?\d+)?)
    (?:(?<=[.,])[-\u2013\u2014]+)?   # no cents, as in 5,-
    \s* (?P<units>.*)""",
    re.VERBOSE | re.ASCII,
)
# For each decimal mark: digits in groups of three (or of two, as in India), then decimals and an exponent.
_SHAPES = {
    mark: re.compile(
        rf"[-+]?(?:\d*|[1-9]\d{{0,2}}([{group}' ])(?:\d\d\1)*\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?(?:[eE][-+]?\d+)?"
    )
    for mark, group in (".,", ",.")
}


class AmbiguityError(ValueError):
    """A cell has several readings. Each of the `choices` is a line of the layout that settles it."""

    def __init__(self, cause: str, *choices: str) -> None:
        super().__init__(cause)
        self.choices = choices


class Notation:
    """How one table writes its numbers. Without a `decimal` mark, only numbers that have one reading are read."""

    def __init__(self, decimal: str | None, bit_rates: bool = False) -> None:
        self._mark = {"point": ".", "comma": ","}.get(decimal or "")
        self.bit_rates = bit_rates

    def plain_numbers(self, cells: Iterable[str]) -> dict[str, Decimal]:
        """The values of the texts that are bare numbers with one reading, which most are."""
        pattern = _WHOLE if self._mark == "," else _WHOLE_OR_ONE_READING
        return {cell: Decimal(cell) for cell in filter(pattern.fullmatch, cells)}

    def number(self, cell: str) -> tuple[Decimal, Qualifiers]:
        """The number, and the units that the cell gives it. Raises ValueError, with the cause, when in doubt."""
        if isinstance(cell, TypedNumber) or (cell.isdigit() and cell.isascii()):
            return Decimal(cell), NO_UNITS
        readings, units = readings_of(cell, self.bit_rates)
        try:
            return Decimal(self._choose(cell, readings)), units
        except InvalidOperation as error:  # an exponent of twenty digits
            raise ValueError(f"{quoted(cell)} is not a number") from error

    def _choose(self, cell: str, readings: dict[str, str]) -> str:
        if not readings:
            raise ValueError(f"{quoted(cell)} is not a number")
        if self._mark and self._mark not in readings:
            raise ValueError(f"{quoted(cell)} does not fit the decimal mark that is set")
        if self._mark or len(set(readings.values())) == 1:
            return readings[self._mark or next(iter(readings))]
        raise AmbiguityError(
            f"{quoted(cell)} is ambiguous: {readings['.']} or {readings[',']}? For the first, set tables: "
            "{decimal: point}, or give the table {decimal: point} in the layout. For the second, write comma"
        )


def is_plain_number(cell: str) -> bool:
    """Whether a text is a bare number with one reading, as most are."""
    return _WHOLE_OR_ONE_READING.fullmatch(cell) is not None


def is_number(cell: str) -> bool:
    return isinstance(cell, TypedNumber) or is_plain_number(cell) or bool(readings_of(cell, True)[0])


def accounting_dash(cell: str) -> str | None:
    """The currency of a cell such as `$ -`, which is how accountants write 0."""
    sign = re.sub(rf"^[{DASHES}]\s*|\s*[{DASHES}]$", "", cell, count=1)
    return currency_of(sign) if sign != cell else None


def readings_of(cell: str, bit_rates: bool = True) -> tuple[dict[str, str], Qualifiers]:
    """The plain number under each decimal mark that fits, and its units."""
    if _ONE_READING.fullmatch(cell):
        return {".": cell}, NO_UNITS
    parts = _PARTS.fullmatch(_in_plain_signs(cell)) if len(cell) < 100 else None
    units = _units(parts["currency"], parts["units"], bit_rates) if parts else None
    if parts is None or units is None:
        return {}, NO_UNITS
    digits = parts["sign"] + parts["digits"]
    readings = {
        mark: re.sub(rf"[^-+\deE{mark}]", "", digits).replace(",", ".")
        for mark, shape in _SHAPES.items()
        if shape.fullmatch(digits)
    }
    return readings, units


def _in_plain_signs(cell: str) -> str:
    if cell.isascii():
        return cell
    text = "".join(" " if c.isspace() else c for c in cell).replace("\u2019", "'").replace("\u2212", "-")
    return "".join(unicodedata.normalize("NFKC", c) if "\uff00" < c < "\uffef" else c for c in text)  # full width


@lru_cache(maxsize=1000)
def _units(before: str, after: str, bit_rates: bool) -> Qualifiers | None:
    """Returns the units around a number, or None if more than a currency precedes it, or an operator follows."""
    if (before and not currency_of(before)) or re.search(rf"^[\d.,]|[{DASHES}+*?<>=~:;&!]", after):
        return None
    if after == "p":
        after = "pence"
    if before and after in ("m", "M"):
        after = "million"
    return units_in(f"{before} {after}", bit_rates)
