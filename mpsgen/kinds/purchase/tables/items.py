"""Items from a list of needs or a bill of materials."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables import quantities
from mpsgen.kinds.common.tables.base import PlainRecord, SectionRecords
from mpsgen.kinds.purchase.tables.calendar import PERIOD, Calendar
from mpsgen.reading.tables.entries import TableEntry, agreed
from mpsgen.reading.tables.units import EACH, Unit, units_of

_QUANTITIES = ("need", "opening_stock", "closing_stock", "min_stock", "max_stock")
_BY_PERIOD = ("holding", "min_stock", "max_stock")
_ONCE = ("whole", "group", "weight", "max_vendors", "unmet_price", "opening_stock", "closing_stock")
_ALIKE = "The rows of one item must agree"


class Needed:
    """
    Attributes:
        records: The items.
        units: The unit of each item's need, where it states one.
        weight_unit: The unit of all weights, if they state one.
    """

    def __init__(self, entries: Sequence[TableEntry], calendar: Calendar, usual_unit: Unit | None) -> None:
        self.calendar = calendar
        self.usual_unit = usual_unit
        self.units: dict[str, Unit | None] = {}
        self.weight_unit = _convert_weights(entries)
        self.records = SectionRecords()
        by_item: dict[object, list[TableEntry]] = {}
        for entry in entries:
            by_item.setdefault(entry.get("item", entry.line), []).append(entry)
        has_units = any(map(quantities.has_units, {entry.view.table for entry in entries}))
        for group in by_item.values():
            if has_units:
                self._convert(group)
            self.records.add(self._item(group), group)

    def unit_of(self, item: str) -> Unit | None:
        return self.units.get(item) or self.usual_unit

    def _convert(self, group: list[TableEntry]) -> None:
        unit = self.units[group[0].get("item", "")] = quantities.needed_unit(group, _QUANTITIES)
        for entry in group:
            for key in ("need", "holding", "unmet_price"):
                units = units_of(entry.get(key))
                by = Fraction(1)
                if key != "need":
                    per_unit = units.per_unit or units.unit
                    by /= Fraction(units.per or 1)
                    if unit and per_unit and per_unit.symbol != EACH:
                        by /= quantities.factor(entry, key, per_unit, unit)
                is_of_a_period = PERIOD in entry and key == "need"
                if units.every and self.calendar.names and not is_of_a_period:
                    by *= self.calendar.part_of(entry, key, units.every)
                if by != 1:
                    entry[key] = quantities.times(entry[key], by)

    def _item(self, group: list[TableEntry]) -> PlainRecord:
        first = group[0]
        if len(group) == 1 and first.keys() == {"item", "need"}:
            return {"name": first["item"], "need": first["need"]}
        item = {"name": first.get("item")} | {key: agreed(group, key, _ALIKE) for key in _ONCE}
        if any(PERIOD in entry.view.table.keys for entry in group):
            item |= self._by_period(group)
        else:
            item |= {"need": _total(group)} | {key: agreed(group, key, _ALIKE) for key in _BY_PERIOD}
        return {key: value for key, value in item.items() if value is not None}

    def _by_period(self, group: list[TableEntry]) -> PlainRecord:
        """A period that has no number has no need. The other keys are lists only where they differ by period."""
        rows: dict[str, list[TableEntry]] = {name: [] for name in self.calendar.names}
        for entry in group:
            if PERIOD in entry:
                rows.get(self.calendar.name(entry, PERIOD, entry[PERIOD]), []).append(entry)
            elif entry.get("need"):
                entry.fault(PERIOD, "period is missing")
        keys: PlainRecord = {"need": [_total(each) or Decimal(0) for each in rows.values()]}
        for key in _BY_PERIOD:
            given = {entry[key] for entry in group if key in entry}
            is_by_column = any(column.fixed for column in group[0].view.table.columns_for(key))
            if len(given) > 1 or (given and is_by_column):
                absent = None if key == "max_stock" else Decimal(0)
                keys[key] = [_or(agreed(each, key, _ALIKE), absent) for each in rows.values()]
            else:
                keys[key] = next(iter(given), None)
        return keys


def _or(value: Any, default: Any) -> Any:
    return default if value is None else value


def _total(group: Sequence[TableEntry]) -> Any:
    """Lines of a bill of materials add up."""
    lines = [entry for entry in group if "need" in entry]
    if len(group) < 2:
        return lines[0]["need"] if lines else None
    for entry in group:
        if entry.get("need", 0) < 0 or ("need" not in entry and PERIOD not in entry):
            entry.fault("need", "need must be at least 0" if "need" in entry else "need is missing")
    total = sum(Fraction(entry["need"]) for entry in lines if abs(entry["need"].adjusted()) < 100)
    places = ", ".join(entry.row_label() for entry in group[:10])
    message = f"{group[0].place()}: {quoted(group[0]['item'])} is in the lines {places}, which add up"
    group[0].view.table.log.assume(message, "items in several lines")
    return quantities.decimal(Fraction(total))


def _convert_weights(entries: Sequence[TableEntry]) -> Unit | None:
    """Brings all weights to one unit of an item, and into the first unit that any of them states."""
    weighed = [entry for entry in entries if "weight" in entry]
    target = next(filter(None, (units_of(entry["weight"]).unit for entry in weighed)), None)
    for entry in weighed:
        per = Fraction(units_of(entry["weight"]).per or 1)
        weight = quantities.in_unit(entry, "weight", target) if target else entry["weight"]
        entry["weight"] = quantities.times(weight, 1 / per)
    return target
