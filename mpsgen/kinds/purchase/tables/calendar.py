"""The periods of a purchase, as its tables name them."""

import math
import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from mpsgen.errors import did_you_mean, quoted
from mpsgen.reading.tables import periods
from mpsgen.reading.tables.entries import TableEntry
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import Unit, unit_named, units_of
from mpsgen.reading.tables.words import DASHES, folded

PERIOD = "period"
_MOST_COUNTED = 100_000  # a larger count is left for validation to refuse


class Calendar:
    """`names` is empty if the purchase has no periods."""

    def __init__(self, declared: object) -> None:
        self._declared = declared
        self._count = int(declared) if isinstance(declared, str) and re.fullmatch("[0-9]{1,9}", declared) else 0
        listed = [name for name in declared if isinstance(name, str)] if isinstance(declared, list) else []
        self._set(listed or [str(number + 1) for number in range(min(self._count, _MOST_COUNTED))])

    def _set(self, names: list[str]) -> None:
        self.names = names
        self.known = {folded(name): name for name in names}
        self._by_meaning = {period: name for name in names if (period := periods.period_of(name))}
        length = periods.length_of(names)
        self.length = unit_named(length) if length else None

    def for_instance(self) -> object:
        return self._declared if self._declared is not None and self.names[-1] == str(self._count) else self.names

    def learn(self, tables: Iterable[Table]) -> None:
        """Takes the periods from the needs, unless the instance names them."""
        for table in tables:
            names = list({folded(name): name for name in table.texts(PERIOD)}.values())
            if table.columns_for(PERIOD):
                names = periods.in_order(names)
            if not names or (self.names and (len(names) != self._count or self._find(names[0]))):
                continue
            self._set(names)
            table.log.assume(f"{table.sheet.label}: the periods are {_listed(names)}")
            if gap := periods.first_gap(names):
                advice = "If periods lie between them, list them all under periods"
                table.log.warn(
                    f"{table.sheet.label}: {quoted(gap[1])} is read as the period after {quoted(gap[0])}. {advice}"
                )

    def _find(self, name: str) -> str | None:
        period = periods.period_of(name)
        if found := self.known.get(folded(name)) or (period and self._by_meaning.get(period)):
            return found
        return self.known.get(str(period.number)) if period and self._count and period.length != "day" else None

    def name(self, entry: TableEntry, key: str, text: str) -> str:
        """The period as the instance spells it."""
        found = self._find(text)
        if found is None and not self.names:
            doubt = f"this is for the period {quoted(text)}, but the purchase has no periods"
            advice = "Give the needs by period, or keep one price and take away its period. "
            advice += entry.in_layout(key, LEAVE_OUT)
            entry.ask_of_column(key, f"{doubt}. {advice}")
        elif found is None:
            entry.fault(key, f"no period {quoted(text)} among {_listed(self.names)}{did_you_mean(text, self.names)}")
        return found or text

    def listed_in(self, entry: TableEntry, key: str) -> tuple[str, ...] | None:
        """The periods in a cell such as `Jan`, `Jan, Mar` or `Jan-Mar`; None for all."""
        text = entry[key]
        if folded(text) in ("all", "any", "alle", "tous", "todos"):
            return None
        names: list[str] = []
        for part in [text] if self._find(text) else filter(None, map(str.strip, re.split("[,;|]", text))):
            ends = [self._find(end.strip()) for end in re.split(rf"[{DASHES}]|\.\.| to | bis ", part)]
            if not self._find(part) and len(ends) == 2 and ends[0] and ends[1]:
                names += self.names[self.names.index(ends[0]) : self.names.index(ends[1]) + 1]
            else:
                names.append(self.name(entry, key, part))
        return tuple(names)

    def lead_time(self, entry: TableEntry) -> Decimal:
        """In periods. A part of a period counts as a whole one, so that nothing arrives later than planned."""
        value: Decimal = entry["lead_time"]
        unit = units_of(value).unit
        if not value or unit is None or unit.dimension == "period" or unit == self.length:
            if value and unit is None:
                entry.assume_of_column("lead_time", "it has no unit, so it is read in periods")
                if value >= len(self.names):
                    doubt = f"a lead time of {value} periods ends after the last"
                    entry.warn("lead_time", f"{doubt}. If it is in days, put (days) in its header", "long lead times")
            return value
        if self.length is None or unit.dimension != "time":
            advice = 'Give it in periods, or name the periods as months or weeks, such as "Jan" or "Week 1"'
            entry.ask_of_column("lead_time", f"how many periods is a {unit.symbol}? {advice}.", "unit: period")
            return value
        count = Fraction(min(value, Decimal(10**9))) * Fraction(unit.size) / Fraction(self.length.size)
        assumption = f"it is rounded up to whole periods of {self.length.size} days"
        entry.assume_of_column("lead_time", assumption, matters=count.denominator != 1)
        return Decimal(math.ceil(count))

    def part_of(self, entry: TableEntry, key: str, every: Unit) -> Fraction:
        """How much of this time one period is."""
        if every.dimension == "period" or every == self.length:
            return Fraction(1)
        if self.length is None:
            entry.assume_of_column(key, f"a period is read as a {every.symbol}", matters=True)
            return Fraction(1)
        entry.assume_of_column(key, f"it is converted from a {every.symbol} to a {self.length.symbol}", matters=True)
        if (self.length.symbol, every.symbol) == ("week", "year"):
            return Fraction(1, 52)
        return Fraction(self.length.size) / Fraction(every.size)


def _listed(names: list[str]) -> str:
    return ", ".join(map(quoted, names)) if len(names) < 7 else f"{quoted(names[0])} to {quoted(names[-1])}"
