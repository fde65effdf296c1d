"""Brings all sums of money into one currency."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from mpsgen.reading.tables.currencies import SHARED_SIGNS, named_currency
from mpsgen.reading.tables.entries import TableEntry
from mpsgen.reading.tables.ranges import QuantityRange
from mpsgen.reading.tables.reading_log import ReadingLog
from mpsgen.reading.tables.units import amount, scaled, units_of
from mpsgen.reading.tables.values import RangeCell, units_of_cell

CURRENCY = "currency"  # the key of the column that gives the currency of its row


class Exchange:
    """Converts the money in entries into the currency of the instance.

    Args:
        currency: The instance's, if it has one.
        rates: What one unit of each other currency is worth in it.
    """

    def __init__(self, currency: str | None, rates: Mapping[str, Decimal], log: ReadingLog) -> None:
        self.currency = currency and named_currency(currency)
        self.rates = {named_currency(name): rate for name, rate in rates.items()}
        self.log = log
        self._signs: dict[str, str] = {}

    def convert(self, entries: list[TableEntry], is_money: Mapping[str, object], owner: str) -> None:
        """Converts the entries' money in place, and settles `currency`.

        `is_money` has the keys that hold money. A sum that shows no currency is in that of its row, or else in the only
        one that the rows of its `owner` show, or else in the instance's.
        """
        tables = {entry.view.table for entry in entries}
        shown = {units.currency for table in tables for units in table.units} - {None}
        by_row = any(table.keys & {CURRENCY, "per", "uom"} for table in tables)
        if not by_row and len(shown | {self.currency} - {None}) <= 1 and not shown & self.rates.keys():
            self.currency = self.currency or next(iter(shown), None)
            return
        first_use: dict[str, tuple[TableEntry, str]] = {}
        by_owner: dict[object, set[str]] = {}
        for entry in entries:
            for key, currency in _currencies(entry):
                first_use.setdefault(currency, (entry, key))
                if owner in entry:
                    by_owner.setdefault(entry[owner], set()).add(currency)
        self._settle_signs(first_use)
        used = {self._code(currency): use for currency, use in reversed(first_use.items())}
        self._settle_currency(dict(reversed(used.items())))
        self.log.stop_at_faults()
        if used.keys() - {self.currency}:
            for entry in entries:
                self._convert(entry, is_money, by_owner.get(entry.get(owner), set()), owner)
        for entry in entries:
            entry.pop(CURRENCY, None)

    def _settle_signs(self, used: Mapping[str, object]) -> None:
        """Reads a shared sign such as `$` as the instance's dollar, or else as the only dollar that is named."""
        for sign, codes in SHARED_SIGNS.items():
            if sign in used and sign not in self.rates:
                named = [code for code in codes if code in used or code in self.rates or code == self.currency]
                # Beside A$ or CAD, a bare $ is more likely another dollar.
                is_the_only_one = len(named) == 1 and (sign != "$" or named[0] == "USD" or named[0] not in used)
                if self.currency in codes or is_the_only_one:
                    self._signs[sign] = self.currency if self.currency in codes else named[0]
                    message = f"{sign} is read as {self._signs[sign]}"
                    self.log.assume(message)
                    if len(named) > 1:
                        self.log.warn(f"{message}, unless its row names another currency")

    def _code(self, currency: str) -> str:
        return self._signs.get(currency, currency)

    def _settle_currency(self, used: dict[str, tuple[TableEntry, str]]) -> None:
        if self.currency in SHARED_SIGNS and self.currency not in used:
            self.currency = next((code for code in used if code in SHARED_SIGNS[self.currency]), self.currency)
        unrated = [currency for currency in used if currency not in self.rates and currency != self.currency]
        if self.currency is None and unrated:
            self.currency = unrated.pop(0)
        for currency in unrated:
            entry, key = used[currency]
            rates = ", ".join(f"{each}: RATE" for each in unrated)
            entry.fault(
                key,
                f"this is in {currency}, another currency than {self.currency}. What is one {currency} in "
                f"{self.currency}? In the instance file, give currency: {self.currency} and rates: {{{rates}}}. "
                f"In a Settings sheet, the key is rates.{currency}",
            )
        for currency in used:
            if currency != self.currency and currency in self.rates:
                self.log.assume(f"one {currency} is {self.rates[currency]:f} {self.currency or ''}".strip())

    def _convert(self, entry: TableEntry, is_money: Mapping[str, object], of_owner: set[str], owner: str) -> None:
        of_row = [currency for _, currency in _currencies(entry)]
        for key in [key for key in entry if key in is_money]:
            own = units_of_cell(entry[key]).currency
            if own in SHARED_SIGNS and entry.get(CURRENCY) in SHARED_SIGNS[own]:
                own = None
            elif own and CURRENCY in entry and self._code(own) != self._code(entry[CURRENCY]):
                entry.fault(key, f"{key} is in {own}, but its row says {entry[CURRENCY]}: which is it? Remove one")
            elif not own and not _is_money(entry, key, is_money):
                continue
            currency = own or entry.get(CURRENCY) or self._assumed(entry, key, set(of_row) or of_owner, owner)
            if currency and (code := self._code(currency)) != self.currency and code in self.rates:
                entry[key] = _times(entry[key], self.rates[code])

    def _assumed(self, entry: TableEntry, key: str, near: set[str], owner: str) -> str | None:
        """Returns the currency of a sum that shows none: the only one `near` it, or else the instance's."""
        codes = {self._code(currency) for currency in near}
        currency = codes.pop() if len(codes) == 1 else self.currency
        if entry[key] != 0:
            source = f"like other sums of its row or {owner}" if len(near) == 1 else "the currency of the instance"
            assumption = f"a sum that shows no currency is read in {currency}, {source}"
            entry.assume_of_column(key, assumption, matters=currency != self.currency or CURRENCY in entry.view.columns)
        return currency


def _is_money(entry: TableEntry, key: str, is_money: Mapping[str, object]) -> bool:
    test = is_money[key]
    return bool(test(entry) if callable(test) else test)


def _currencies(entry: TableEntry) -> Iterator[tuple[str, str]]:
    """Each key that shows a currency, with that currency. A sign gives way to the code in its row."""
    of_row = entry.get(CURRENCY)
    if of_row:
        yield CURRENCY, of_row
    for key, value in entry.items():
        if (currency := units_of_cell(value).currency) and of_row not in SHARED_SIGNS.get(currency, ()):
            yield key, currency


def _times(value: Any, rate: Decimal) -> Any:
    if isinstance(value, RangeCell):
        low, high = (None if end is None else _times(end, rate) for end in value.range[:2])
        return RangeCell(QuantityRange(low, high, value.range.is_open))
    return amount(scaled(value, rate), units_of(value)) if value else value


def money_keys(sections: Iterable[Any]) -> dict[str, object]:
    """The keys that always hold money."""
    return {column.key: True for section in sections for column in section.columns if column.holds.is_money}
