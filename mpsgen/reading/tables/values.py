"""One cell as the value that its column holds."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from mpsgen.errors import quoted
from mpsgen.reading.tables import spellings
from mpsgen.reading.tables.cells import DateCell, MarkedNumber, TypedNumber, Unusable, shown_text, text_of
from mpsgen.reading.tables.currencies import named_currency
from mpsgen.reading.tables.notation import AmbiguityError, Notation, accounting_dash, is_number
from mpsgen.reading.tables.ranges import QuantityRange, cut_range
from mpsgen.reading.tables.units import (
    EACH,
    NO_UNITS,
    QualifiedNumber,
    Qualifiers,
    amount,
    label_number,
    read_units,
    scaled,
    unit_named,
    units_in,
    units_of,
)
from mpsgen.reading.tables.vocabulary import Holds, KnownColumn
from mpsgen.reading.tables.words import NUMBER, letters, phrases, spelling, tokens

_IN_STOCK = re.compile(r"(?i)\s*(in stock|available|auf lager|en stock)$")
_PACKED = re.compile(
    rf"(?P<before>[^\W\d_]*)\W*(?:of|de|[aà]|zu|x)?\W*(?P<count>{NUMBER})(?P<after>\D*)", re.IGNORECASE
)


class Doubt(NamedTuple):
    """Stands for a cell that could not be read. It is a fault only if its row turns out to count."""

    cause: str
    choices: tuple[str, ...] | None = None  # what its column could be given in the layout, to settle it


class Dash(QualifiedNumber):
    """A 0 that is shown as a dash, as in `$ -`. As a price, it may as well mean that there is none."""

    __slots__ = ()


class RangeCell(NamedTuple):
    """A range such as `100-499`, whose ends have their units."""

    range: QuantityRange

    @property
    def units(self) -> Qualifiers:
        return units_of(self.range.high if self.range.low is None else self.range.low)


def units_of_cell(value: object) -> Qualifiers:
    """Returns the units of what a cell gave: a number, a range, or units alone."""
    if isinstance(value, RangeCell):
        return value.units
    return value if isinstance(value, Qualifiers) else units_of(value)


class CellReader:
    """Reads the cells of one column. A cell that says there is no value, such as `n/a`, gives None.

    Args:
        stated: The units that the layout gives it.
    """

    def __init__(self, column: KnownColumn, stated: Qualifiers, notation: Notation) -> None:
        self.column = column
        self.stated = stated
        self.notation = notation
        self.bit_rates = notation.bit_rates
        self.seen: set[Qualifiers] = set()  # the units of all numbers that were read
        is_plain_number = column.holds.is_number and column.holds not in (Holds.PERCENT, Holds.SHARE)
        self._bare = is_plain_number and stated == NO_UNITS

    def read_all(self, cells: list[str]) -> list[Any]:
        """Reads each distinct text once. Cells that carry more than their text are read one by one."""
        if self.column.holds is Holds.NAME and not self.column.read:
            return [(cell or None) if type(cell) is str else self._read(cell) for cell in cells]
        texts = {cell for cell in cells if type(cell) is str}
        known: dict[str, Any] = self.notation.plain_numbers(texts) if self._bare else {}
        known |= {cell: self._read(cell) for cell in texts - known.keys()}
        numbers = {cell for cell in cells if type(cell) is TypedNumber}
        typed = {cell: self._read(cell) for cell in numbers if not self._bare or "n" in cell}  # inf and nan
        typed |= {cell: Decimal(cell) for cell in numbers - typed.keys()}
        return [
            known[cell] if type(cell) is str else typed[cell] if type(cell) is TypedNumber else self._read(cell)
            for cell in cells
        ]

    def _read(self, cell: str) -> Any:
        if not cell:
            return None
        holds = self.column.holds
        if isinstance(cell, Unusable) and not (holds is Holds.PERIOD and isinstance(cell, DateCell) and cell.day):
            return Doubt(str(cell))
        try:
            if holds.is_number:
                return self._number(cell)
            if holds is not Holds.NAME and not self.column.choices and spellings.is_dashes(cell):
                return None
            return (self.column.read or self._text_reader())(cell)
        except ValueError as error:
            return Doubt(str(error), error.choices if isinstance(error, AmbiguityError) else None)

    def _text_reader(self) -> Callable[[str], Any]:
        readers: dict[Holds, Callable[[str], Any]] = {
            Holds.NAMES: _names,
            Holds.WORD: self._word,
            Holds.FLAG: _flag,
            Holds.PERIOD: text_of,
            Holds.CURRENCY: named_currency,
            Holds.UNIT: lambda cell: unit_of_row(shown_text(cell), self.bit_rates),
        }
        return readers.get(self.column.holds, str)

    def _word(self, cell: str) -> str | None:
        for value, words in self.column.choices.items():
            if spelling(cell) in phrases(f"{value}, {words}"):
                return value
        return None if spellings.is_dashes(cell) else re.sub(r"[\s-]+", "_", cell.casefold())

    def _number(self, cell: str) -> Any:
        if isinstance(cell, TypedNumber):
            return self._typed(cell)
        try:
            value, units = self.notation.number(cell)
        except ValueError:
            if not is_number(cell) and (word := self._other_than_a_number(cell)) is not NotImplemented:
                return word
            raise
        return value if self._bare and units is NO_UNITS else self._with_units(value, units, cell)

    def _typed(self, cell: TypedNumber) -> Decimal:
        value = Decimal(cell)
        if not value.is_finite():
            raise ValueError(f"{quoted(cell)} is not a number")
        if not isinstance(cell, MarkedNumber):
            return value if self._bare else self._with_units(value, NO_UNITS, cell)
        units, others = read_units(tokens(cell.label), self.bit_rates) if cell.label else (NO_UNITS, [])
        if any(token.word[0].isdigit() for token in others):
            raise ValueError(f"is formatted with {quoted(cell.label)}: what does that mean? Remove the format")
        if not self.column.holds.is_money and self.column.holds is not Holds.THRESHOLD:
            units = units._replace(currency=None)  # perhaps a format that spilled over from the prices
        return self._dash(units) if cell.as_dash else self._with_units(value, units, f"{cell} {cell.label}".strip())

    def _other_than_a_number(self, cell: str) -> Any:
        """The value of a word or a range; NotImplemented if it has none in this column."""
        holds = self.column.holds
        if currency := accounting_dash(cell):
            return self._dash(Qualifiers(currency))
        if self.column.adds_up and spellings.is_dashes(cell):
            return Decimal(0)
        for value, words in self.column.choices.items():
            if cell.casefold().rstrip(".") in map(str.strip, words.split(",")):
                return Decimal(value) if value else None
        if holds.is_money and spellings.is_free(cell):
            return Decimal(0)
        if spellings.is_no_bid(cell) if self.column.is_bid else spellings.is_nothing(cell):
            return None
        if self.column.choices and is_number(count := _IN_STOCK.sub("", cell)):
            return self._number(count)
        found, rest = cut_range(cell)
        if found and (units := units_in(rest, self.bit_rates)) is not None:
            low, high = (None if end is None else self._with_units(end, units, cell) for end in found[:2])
            if holds is Holds.THRESHOLD:
                return RangeCell(QuantityRange(low, high, found.is_open))
            if holds is Holds.DURATION and high is not None:  # of `3-5 days`, only the 5 can be relied on
                return high
            if holds is Holds.QUANTITY and high is None and not self.column.adds_up:  # as of a stock of `500+`
                return low
        if holds is Holds.QUANTITY and (packed := _packed(cell, self.bit_rates)) and packed.unit and packed.per:
            return self._with_units(packed.per, Qualifiers(unit=packed.per_unit), cell)
        return NotImplemented

    def _dash(self, units: Qualifiers) -> Decimal:
        dash = Dash(0)
        dash.units = units.over(self.stated)._replace(scale=None)
        return dash

    def _with_units(self, value: Decimal, own: Qualifiers, cell: str) -> Decimal:
        holds = self.column.holds
        if own.scale and self.stated.scale and own.scale != self.stated.scale:
            raise ValueError(f"{quoted(cell)} has another scale than its header. Leave out one of them")
        units = own.over(self.stated)
        if holds.is_money and own.unit and own.unit.symbol == "ft" and cell.endswith("Ft"):  # forint, not feet
            units = units._replace(currency="HUF", unit=None)
        if own.per or own.per_unit:  # `12.00/100` is not also per the kg of its header
            units = units._replace(per=own.per, per_unit=own.per_unit or self.stated.per_unit)
        if own.currency == "$" and (self.stated.currency or "").endswith("D"):
            units = units._replace(currency=self.stated.currency)
        if holds in (Holds.PERCENT, Holds.SHARE):
            return _part_of_a_whole(value, own, units, holds, cell)
        if units.percent:
            raise ValueError(f"{quoted(cell)} is not a number of its own but a percentage. Give the amount itself")
        value, units = scaled(value, units.scale), units._replace(scale=None)
        self.seen.add(units)
        return amount(value, units)


def _part_of_a_whole(value: Decimal, own: Qualifiers, units: Qualifiers, holds: Holds, cell: str) -> Decimal:
    """A percentage from 0 to 100, or a share from 0 to 1."""
    if own._replace(percent=False) != NO_UNITS or units.currency:
        raise ValueError(f"{quoted(cell)} must be a percentage, as in 10%")
    if own.percent or not value or units.scale:
        percent = value if own.percent else scaled(value, units.scale)
    elif holds is Holds.SHARE and value <= 1 and not units.percent:
        return value
    elif value < 1 or (value == 1 and holds is Holds.SHARE):
        raise AmbiguityError(f"{quoted(cell)} is in doubt: {value:f}% or {100 * value:f}%?", "times: 1", "times: 100")
    elif holds is Holds.PERCENT and not units.percent:
        raise AmbiguityError(f"{quoted(cell)} is in doubt: a percentage, or a sum of money?", 'unit: "%"')
    else:
        percent = value
    return percent / 100 if holds is Holds.SHARE else percent


def _names(cell: str) -> list[str] | None:
    if letters(cell) in ("all", "any", "alle", "tous", "tout", "todos", "todo"):
        return None
    return [name.strip() for name in re.split(r"[,;|\n]", cell) if name.strip()]


def _flag(cell: str) -> bool | str:
    """Returns True or False. A cell that is neither yes nor no stays text, for validation to judge."""
    word = letters(cell)
    return True if word in spellings.YES or cell in "✓✔" else False if word in spellings.NO else cell.casefold()


def unit_of_row(cell: str, bit_rates: bool) -> Qualifiers:
    """Reads a cell such as `kg`, `100`, `EUR/1000 pcs` or `box of 50` as `per` of `per_unit`, in a pack `unit`."""
    found = _packed(cell, bit_rates)
    if found is None:
        if re.search(r"\d", cell) and units_in(cell, bit_rates) is None:
            raise ValueError(f"{quoted(cell)} is not a unit. Write it as kg, 100 or box of 50")
        said = units_in(cell, bit_rates) or units_in(f"/{cell}", bit_rates) or Qualifiers(unit=unit_named(cell))
        unit = said.per_unit or said.unit
        found = Qualifiers(said.currency, per=said.per or said.scale, per_unit=unit)
        if said.currency and said.scale:
            raise ValueError(f"{quoted(cell)} is not a unit. Put the scale of the money in the header of the price")
        if unit and unit.is_pack:
            found = found._replace(unit=unit, per_unit=None)
    if found.per == 0:
        raise ValueError("cannot be 0")
    return found


def _packed(cell: str, bit_rates: bool) -> Qualifiers | None:
    """Reads a pack's content, as in `100`, `100 pcs`, `box of 100`, `BX100`, `100/box` or `25 kg bag`."""
    match = _PACKED.fullmatch(cell) if len(cell) < 100 else None
    if not match or re.search(r"[-+<>%]", cell):
        return None
    words = [token.typed for token in tokens(f"{match['before']} {match['after']}") if token.word != "per"]
    named = [(units_in(word, bit_rates) or NO_UNITS).unit for word in words]
    packs = [unit for unit in named if unit and unit.is_pack]
    measures = [unit for unit in named if unit and not unit.is_pack]
    if len(packs) > 1 or len(measures) > 1 or None in named or (match["before"] and not packs):
        return None
    measure = measures[0] if measures else unit_named(EACH) if packs else None
    return Qualifiers(unit=packs[0] if packs else None, per=label_number(match["count"]), per_unit=measure)
