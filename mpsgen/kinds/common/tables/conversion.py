"""Brings the quantities of tariffs into the unit of what is needed, and prices to one such unit or to one pack."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.quantities import (
    METRE,
    decimal,
    factor,
    in_unit,
    is_measure,
    plural,
    refuse_sums_per_unit,
    times,
)
from mpsgen.reading.tables.entries import TableEntry
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.units import (
    CAPITAL_M,
    EACH,
    NO_UNITS,
    Qualifiers,
    Unit,
    amount,
    unit_named,
    units_of,
)

# Left in an entry for the tariff: its price was given for units, not packs; and the exact (units, price) of a price
# that no decimal number states for one unit.
PRICED_BY_UNIT, EXACT_LOT = "priced by unit", "exact lot"
_QUANTITIES = ("min_quantity", "max_quantity", "from_quantity", "last_quantity", "multiple", "stock", "installed_size")
_OF_A_PART = ("mm", "cm", "inch")  # a size in these is more likely a part's own than a pack's


class Converter:
    """Converts the entries of the tariffs that meet one need.

    Args:
        target: The unit of the need, if it states one.
        need_key: The key of the need, for messages.
        each_is_a_pack: `Price each` beside a size is the price of that size, as it is for a circuit.
    """

    def __init__(self, entries: Sequence[TableEntry], target: Unit | None, need_key: str, each_is_a_pack: bool) -> None:
        self.entries = entries
        self.need_key = need_key
        self.each_is_a_pack = each_is_a_pack
        self.is_stated = target is not None
        self.target = target or self._unit_of_the_offers() or unit_named(EACH)

    def _unit_of_the_offers(self) -> Unit | None:
        """Where the need has no unit, it is in the only one that its offers use."""
        uses: dict[Unit, tuple[TableEntry, str]] = {}
        for entry in self.entries:
            for key, unit in self._units_in(entry):
                uses.setdefault(unit_named(EACH) if unit.symbol in ("dozen", "kpcs") else unit, (entry, key))
        special = [unit for unit in uses if unit.symbol != EACH]
        if not special:
            return None
        unit = special[0]
        entry, key = uses[unit]
        hint = f"tables: {{units: {{{self.need_key}: {unit.symbol}}}}}"
        settle = f"Give its column {{unit: {unit.symbol}}} in the layout, or set {hint}"
        column = entry.view.columns.get(key)
        in_heading = column and unit in (column.units.unit, column.units.per_unit)
        if key == "size" and unit.symbol in _OF_A_PART:
            question = f"is this the size of a pack? If so, what unit is the {self.need_key} in? {settle}."
            entry.ask_of_column(key, f"{question} Or is it the size of the part itself?", LEAVE_OUT)
        elif len(uses) > 1:
            other = next(each for each in uses if each != unit)
            doubt = f"this is in {unit.symbol}, but {uses[other][0].place(uses[other][1])} is in {plural(other)}"
            entry.fault(key, f"{doubt}. What unit is the {self.need_key} in? {settle}")
        elif key == "size" and not in_heading and "uom" not in entry:
            entry.fault(key, f"{key} is in {unit.symbol}, but the {self.need_key} has no unit. What is it in? {settle}")
        else:
            entry.assume_of_column(
                key, f"the {self.need_key} has no unit, so it is read in {unit.symbol} too", matters=True
            )
        if len(uses) > 1 or key == "size":
            entry.view.table.log.stop_at_faults()
        return unit

    def _units_in(self, entry: TableEntry) -> Iterable[tuple[str, Unit]]:
        """The units that tell what an entry's quantities count."""
        for key in ("size", *_QUANTITIES, "price", "usage_price"):
            units = units_of(entry.get(key))
            unit = units.unit if key not in ("price", "usage_price") else units.per_unit or units.unit
            if unit and is_measure(unit) and unit.symbol != CAPITAL_M:
                yield key, unit
        for key in ("uom", "per"):
            row = entry.get(key, NO_UNITS)
            unit = row.per_unit or (row.unit if key == "uom" and "size" not in entry else None)
            if unit and (unit.symbol != CAPITAL_M or key == "uom"):
                yield key, METRE if unit.symbol == CAPITAL_M else unit

    def run(self) -> None:
        for entry in self.entries:
            refuse_sums_per_unit(entry)
            row = entry.get("uom", NO_UNITS)
            for key, said in (
                ("uom", row),
                ("per", entry.get("per", NO_UNITS)),
                ("price", units_of(entry.get("price"))),
            ):
                if said.unit and said.unit.is_pack and said.per and "size" not in entry:  # box of 100
                    entry["size"] = amount(said.per, Qualifiers(unit=said.per_unit))
                    entry.view.columns.setdefault("size", entry.view.columns[key])
            if "size" in entry:
                entry["size"] = self._size(entry, row)
            for key in _QUANTITIES:
                if key in entry:
                    entry[key] = self._quantity(entry, key, row)
            for key in ("price", "usage_price"):
                if key in entry:
                    self._price(entry, key, row)
            entry.pop("uom", None)
            entry.pop("per", None)

    def _size(self, entry: TableEntry, row: Qualifiers) -> Decimal:
        unit = units_of(entry["size"]).unit or row.per_unit
        if self.target.is_pack and unit is None:
            entry.assume_of_column(
                "size", f"it is read as a count of {self.target.symbol}, like the need", matters=True
            )
        elif unit is None and self.target.symbol != EACH and self.is_stated:
            entry.assume_of_column("size", f"it has no unit, so it is read in {self.target.symbol}")
        return in_unit(entry, "size", self.target, unit)

    def _quantity(self, entry: TableEntry, key: str, row: Qualifiers) -> Decimal:
        own = units_of(entry[key]).unit
        unit = own or row.unit or row.per_unit
        if unit and unit.is_pack and unit != self.target and "size" in entry:
            entry.assume_of_column(
                key, f"it is read as a count of packs, as its unit is {unit.symbol}", matters=not own
            )
            return amount(times(entry[key], Fraction(entry["size"])), Qualifiers(unit=self.target))
        if unit is None:
            return Decimal(entry[key])
        return amount(in_unit(entry, key, self.target, unit), Qualifiers(unit=self.target))

    def _price(self, entry: TableEntry, key: str, row: Qualifiers) -> None:
        size = entry.get("size") if key == "price" else None
        count = self._units_priced(entry, key, row, size)
        if count is None:
            entry[key] = Decimal(entry[key])
            return
        by = Fraction(size or 1) / count
        price, entry[key] = entry[key], times(entry[key], by)
        if size:
            entry[PRICED_BY_UNIT] = True
        elif key == "price" and abs(price.adjusted()) < 100 and entry[key] != Fraction(price) * by:
            entry[EXACT_LOT] = (decimal(count), Decimal(price))

    def _units_priced(self, entry: TableEntry, key: str, row: Qualifiers, size: Decimal | None) -> Fraction | None:
        """How many units a price is for; None if it is for the row's pack, or with no pack for one unit."""
        own = units_of(entry[key])
        count, unit, source = own.per, own.per_unit or own.unit, key
        says_each = count is None and unit is not None and unit.symbol == EACH
        if (per := entry.get("per")) is not None:
            if count is not None and count != (per.per or 1):
                doubt = f"{key} is per {count:f} by its header or cell, but per {per.per or 1:f} here: which is it?"
                entry.fault("per", f"{doubt} {entry.in_layout('per', LEAVE_OUT)}")
            count, source = per.per or count, "per"
            unit = per.per_unit or per.unit or (None if says_each else unit) or row.per_unit
            count = count or (Decimal(1) if unit is None else None)
        elif count is not None:
            unit = unit or row.per_unit
        elif row != NO_UNITS and (says_each or (unit is None and (size is None or (row.per and not row.unit)))):
            count, unit, source = row.per, row.per_unit or row.unit, "uom"
        elif says_each:
            return self._each(entry, key, size)
        if count is None and unit is None:
            return None
        return self._count_in_target(entry, source, Fraction(count or 1), unit, size)

    def _each(self, entry: TableEntry, key: str, size: Decimal | None) -> Fraction | None:
        symbol = self.target.symbol
        if size is None and self.target.is_pack:
            entry.assume_of_column(key, f"it is read as the price of a {symbol}, the unit of the need", matters=True)
        if size is None or size == 1 or self.each_is_a_pack:
            return None
        if is_measure(self.target) and self.target.dimension != "count":
            entry.ask_of_column(key, f"is it for a pack, or for one {symbol}?", "per: pack", f"per: {symbol}")
        entry.assume_of_column(key, f"it is the price of one unit, so a pack costs {entry.header('size')} times that")
        return Fraction(1)

    def _count_in_target(
        self, entry: TableEntry, key: str, count: Fraction, unit: Unit | None, size: Decimal | None
    ) -> Fraction | None:
        if unit is None or unit == self.target or (unit.symbol == EACH and not self.is_stated):
            return count
        if unit.symbol == CAPITAL_M and self.target.dimension != "length":
            entry.assume_of_column(key, "M is read as a thousand", matters=True)
            return count * 1000
        if size and (unit.is_pack or unit.is_unknown):
            return None if count == 1 else count * Fraction(size)
        if unit.is_unknown and (not self.is_stated or self.target.symbol == EACH):
            entry.assume_of_column(key, f"one {quoted(unit.symbol)} is read as one unit", matters=True)
            return count
        if unit.is_pack and key == "price" and entry.view.columns[key].units.per_unit == unit:
            entry.ask_of_column(key, f'how many units is a {unit.symbol}? Add a "Pack size" column.', "per: COUNT")
            return count
        return count * factor(entry, key, unit, self.target)
