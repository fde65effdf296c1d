"""Quantities in one unit or another."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

from mpsgen.reading.tables.entries import TableEntry
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import (
    CAPITAL_M,
    EACH,
    NO_UNITS,
    Qualifiers,
    Unit,
    amount,
    unit_named,
    units_in,
    units_of,
)
from mpsgen.reading.tables.vocabulary import Holds

_ONE_OFF = set(
    """order orders shipment delivery consignment po line link circuit site lot batch run setup bestellung lieferung
    auftrag position commande livraison pedido envio entrega""".split()  # noqa: SIM905
)
METRE = unit_named("m")


def has_units(table: Table) -> bool:
    return any(units._replace(currency=None) != NO_UNITS for units in table.units) or bool(table.keys & {"per", "uom"})


def decimal(value: Fraction) -> Decimal:
    """Exact if it can be, and else to 15 digits."""
    exact = Context(prec=28).divide(Decimal(value.numerator), Decimal(value.denominator))
    return exact if exact == value else Context(prec=15).plus(exact)


def is_measure(unit: Unit | None) -> bool:
    return unit is not None and unit.symbol != EACH and not unit.is_pack and not unit.is_unknown


def unit_in_settings(data: Mapping[str, Any], key: str, bit_rates: bool = False) -> Unit | None:
    """The unit that `tables.units` gives to a key. It also holds for numbers in the instance file itself."""
    text = data.get("tables", {}).get("units", {}).get(key)
    return None if text is None else (units_in(text, bit_rates) or Qualifiers(unit=unit_named(text))).unit


def needed_unit(entries: Sequence[TableEntry], keys: Sequence[str]) -> Unit | None:
    """Brings these keys of some entries into one unit, the smallest that the first key has, and returns it."""
    for entry in entries:
        row = entry.pop("uom", NO_UNITS)
        for key in keys:
            if key in entry and row != NO_UNITS and units_of(entry[key]).unit is None:
                unit = row.per_unit if row.per else row.per_unit or row.unit
                entry[key] = amount(entry[key] * (row.per or 1), units_of(entry[key])._replace(unit=unit))
    stated = [(entry, units_of(entry[keys[0]]).unit) for entry in entries if entry.get(keys[0])]
    units = [METRE if unit.symbol == CAPITAL_M else unit for _, unit in stated if unit]
    target = min(units, key=lambda unit: unit.size, default=None)
    if target and target.symbol == "kpcs":  # nobody who counts so prices by the thousand without saying it
        target = unit_named(EACH)
    for entry, unit in stated:
        if target and unit is None and len(set(units)) > (target.symbol == EACH):
            entry.fault(keys[0], f"{keys[0]} has no unit, but other rows are in {target.symbol}. Give it one")
        elif unit and unit.symbol == CAPITAL_M and not entry.view.table.columns_for("uom"):
            entry.fault(keys[0], f"{keys[0]} is in M: metres, thousands or millions? Write m, k or million")
        elif (per := units_of(entry[keys[0]]).per_unit) is not None:
            entry.assume_of_column(keys[0], f"it is read as the whole {keys[0]}, not per {per.symbol}", matters=True)
    for entry in entries:
        for key in keys:
            if key in entry and target:
                entry[key] = amount(in_unit(entry, key, target), units_of(entry[key])._replace(unit=None))
    return target


def in_unit(entry: TableEntry, key: str, target: Unit, unit: Unit | None = None) -> Decimal:
    """An entry's quantity in the target unit. `unit` is that of a number which has none."""
    value: Decimal = entry[key]
    unit = units_of(value).unit or unit
    return value if unit is None else times(value, factor(entry, key, unit, target))


def factor(entry: TableEntry, key: str, unit: Unit, target: Unit) -> Fraction:
    """How many of the target unit one unit is. Asks if they measure different things."""
    unit = METRE if unit.symbol == CAPITAL_M else unit
    if unit.dimension != target.dimension:
        advice = entry.in_layout(key, f"unit: {target.symbol}", LEAVE_OUT)
        if unit.is_pack:
            advice = 'Add a "Pack size" column, or give the table values: {size: COUNT} in the layout'
        question = f"how many {plural(target)} is one {unit.symbol}?"
        entry.fault(key, f"{key} is for {plural(unit)}, but what is needed is in {plural(target)}: {question} {advice}")
        return Fraction(1)
    if unit.size != target.size:
        entry.assume_of_column(key, f"converted from {unit.symbol} to {target.symbol}")
    return Fraction(unit.size) / Fraction(target.size)


def plural(unit: Unit) -> str:
    return "units" if unit.symbol == EACH else unit.symbol


def times(value: Decimal, by: Fraction) -> Decimal:
    """A number that is far beyond all limits is left for validation to refuse."""
    return Decimal(value) if by == 1 or abs(value.adjusted()) > 100 else decimal(Fraction(value) * by)


def refuse_mixed_times(entries: Iterable[TableEntry], keys: Sequence[str]) -> Unit | None:
    """The time in which these sums recur, if they say. A month's and a year's cannot be compared."""
    first: Unit | None = None
    for entry in entries:
        for key in keys:
            if every := units_of(entry.get(key)).every:
                first = first or every
                if every != first:
                    advice = "Give all for the same time"
                    entry.fault(key, f"{key} is per {every.symbol}, but others are per {first.symbol}. {advice}")
    return first


def refuse_sums_per_unit(entry: TableEntry) -> None:
    """A sum that is paid once cannot be given for each unit."""
    columns = entry.view.table.section.by_key
    for key, value in entry.items():
        units = units_of(value)
        if key in columns and columns[key].holds is Holds.MONEY and is_per_unit(units):
            entry.ask_of_column(key, f"{key} is paid once, not for each unit. Add this to the price.", LEAVE_OUT)


def is_per_unit(units: Qualifiers) -> bool:
    unit = units.per_unit or units.unit
    return bool(units.per or (unit and unit.symbol not in _ONE_OFF))
