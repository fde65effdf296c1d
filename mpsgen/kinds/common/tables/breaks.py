"""Price breaks as people write them, as rows that each have the quantity from which their price holds."""

from collections.abc import Sequence
from decimal import Decimal

from mpsgen.reading.tables.entries import TableEntry
from mpsgen.reading.tables.ranges import QuantityRange
from mpsgen.reading.tables.units import amount, units_of
from mpsgen.reading.tables.values import RangeCell

FROM, TO = "from_quantity", "to_quantity"


def find_breaks(group: Sequence[TableEntry]) -> None:
    """Gives `from_quantity` to the rows of one tariff, where other columns or ranges state its breaks."""
    keys = set().union(*group)
    if "size" not in keys and not keys.isdisjoint(("min", "max")):
        for entry in group:  # with no pack to count, these are quantities
            for key, new_key in (("min", "min_quantity" if FROM in entry else FROM), ("max", TO)):
                if entry.get(key) == 0 and (key == "max" or len(group) == 1 or FROM in entry):
                    del entry[key]
                elif new_key not in entry:
                    entry.rename(key, new_key)
    if (
        not keys.isdisjoint(("min", "min_quantity", "max_quantity"))
        and len({entry.get("size") for entry in group}) == 1
    ):
        _rename_if_they_differ(group, "min_quantity", FROM)
        _rename_if_they_differ(group, "max_quantity", TO)
    if any(TO in entry or isinstance(entry.get(FROM), RangeCell) for entry in group):
        _resolve_ranges(group)
    if any(FROM in entry for entry in group):
        for entry in group:
            if FROM not in entry and "price" in entry and "size" not in entry:
                entry[FROM] = Decimal(0)


def _rename_if_they_differ(group: Sequence[TableEntry], key: str, new_key: str) -> None:
    """A least or most quantity that changes from row to row is an end of a price break."""
    if len(group) < 2 or any(new_key in entry for entry in group):
        return
    values = {entry[key] for entry in group if key in entry}
    if len(values) > 1 or (new_key == TO and _ends_the_first_of_two(group, key)):
        for entry in group:
            if key in entry:
                entry.assume_of_column(key, "where it differs between the rows of one offer, it marks price breaks")
                entry.rename(key, new_key)


def _ends_the_first_of_two(group: Sequence[TableEntry], key: str) -> bool:
    """As the 99 of `1 | 99` above `100 | blank` does. Any other number that is given once holds for all rows."""
    if len(group) != 2 or not all(isinstance(entry.get(FROM), Decimal) for entry in group):
        return False
    first, second = sorted(group, key=lambda entry: entry[FROM])
    return key in first and key not in second and second[FROM] - first[key] in (0, 1)


def range_of(entry: TableEntry, key: str = FROM) -> QuantityRange:
    value = entry.get(key)
    found = value.range if isinstance(value, RangeCell) else QuantityRange(value, None)
    return found._replace(high=entry[TO]) if TO in entry else found


def _resolve_ranges(group: Sequence[TableEntry]) -> None:
    """Where the last range has an end, that is the most that can be bought."""
    rows = [(range_of(entry), entry) for entry in group if "price" in entry or FROM in entry or TO in entry]
    if all(found.low is not None for found, _ in rows):
        rows.sort(key=lambda row: row[0].low or 0)
    before = None
    for found, entry in rows:
        entry[FROM] = _start(found, before)
        if found.high is not None and found.high < entry[FROM] and units_of(found.high) == units_of(entry[FROM]):
            entry.fault(FROM, f"the range ends at {found.high:f}, before it starts. List the breaks in rising order")
        elif before and before.high is not None and units_of(before.high) == units_of(entry[FROM]):
            _check_step(entry, before.high)
        entry.pop(TO, None)
        before = found
    last, entry = rows[-1]
    if last.high is not None:
        most = _step(last.high, -1) if last.is_open else last.high
        entry["last_quantity"] = most
        entry.view.columns.setdefault("last_quantity", entry.view.columns.get(TO) or entry.view.columns[FROM])
        entry.assume_of_column("last_quantity", "no more can be bought than the end of the last range")


def _start(found: QuantityRange, before: QuantityRange | None) -> Decimal:
    if found.low is None:
        if before is None or before.high is None:
            return Decimal(0)
        return before.high if before.is_open else _step(before.high, 1)
    meets_open_end = before is not None and before.is_open and before.high == found.low
    return _step(found.low, 1) if found.is_open and not meets_open_end else found.low


def _step(quantity: Decimal, step: int) -> Decimal:
    """The next whole number. An end that is not whole is taken as the border itself."""
    return amount(quantity + step, units_of(quantity)) if quantity == quantity.to_integral_value() else quantity


def _check_step(entry: TableEntry, end_before: Decimal) -> None:
    start = entry[FROM]
    if start < end_before:
        entry.fault(FROM, f"this range starts at {start:f}, but the one before ends at {end_before:f}. Part them")
    elif start > end_before + 1:
        message = f"no range covers the quantities between {end_before:f} and {start:f}. They get the price before"
        entry.warn(FROM, message, "gaps between ranges")
