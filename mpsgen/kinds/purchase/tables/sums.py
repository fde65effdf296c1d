"""Checks a priced list against its own line totals and totals."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from mpsgen.reading.tables.entries import TableEntry, read_entries
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import Qualifiers, units_of

CENT = 0.011  # two sums that were each rounded to a cent can differ by one
ROUNDED_PRICE = 0.01  # a line total may differ by this share, as its price is often shown with fewer digits


class _Amount(NamedTuple):
    """A row's money: by the reading, and by the row's own line total."""

    line: int
    read: float
    stated: float
    counts: bool


def is_line_total(bill: float, stated: float) -> bool:
    return abs(bill - stated) <= max(CENT, ROUNDED_PRICE * abs(stated))


def is_sum(added: float, stated: float) -> bool:
    """A total of a thousand or more may have been rounded to a whole number."""
    return abs(added - stated) <= (0.5 if abs(stated) >= 1000 and stated == round(stated) else CENT)


def check(table: Table, entries: Sequence[TableEntry]) -> None:
    """Tells the log what the table's own figures confirm, and warns of those that contradict the reading."""
    _check_line_totals(table, entries)
    if table.rows.totals:
        _check_totals(table, entries)


def _figure(entry: TableEntry, key: str) -> float | None:
    return float(value) if isinstance(value := entry.get(key), Decimal) else None


def _bills(entry: TableEntry) -> Iterator[float]:
    """Yields what a line may come to: for just its need, and for its need raised to the least order or whole packs."""
    need, price = _figure(entry, "need"), _figure(entry, "price")
    if need is None or price is None:
        return
    basis = entry["per"] if isinstance(entry.get("per"), Qualifiers) else units_of(entry["price"])
    unit, priced_unit = units_of(entry["need"]).unit, basis.per_unit
    size = _figure(entry, "size") or 1
    units_priced = float(basis.per or 1) if basis.per or basis.per_unit else size
    if unit and priced_unit and unit.dimension == priced_unit.dimension:
        units_priced *= float(priced_unit.size / unit.size)
    unit_price = price / units_priced * (1 - (_figure(entry, "percent") or 0) / 100)
    yield need * unit_price
    if 0 < size < math.inf and math.isfinite(least := max(need, _figure(entry, "min_quantity") or 0)):
        yield math.ceil(least / size) * size * unit_price


def _check_line_totals(table: Table, entries: Sequence[TableEntry]) -> None:
    checked = []
    for entry in entries:
        total = _figure(entry, "line_total")
        if total is not None and (bills := list(_bills(entry))) and (bills[0] or total):
            checked.append((entry, bills, total))
    wrong = [each for each in checked if not any(is_line_total(bill, each[2]) for bill in each[1])]
    if 2 * len(wrong) < len(checked):
        table.reading.lines_agree = True
        agreeing = f"{len(checked) - len(wrong):,} of {len(checked):,}"
        table.log.add("confirmed", f"{table.sheet.label}: quantity x price gives {agreeing} line totals")
    if wrong:
        entry, bills, total = wrong[0]
        others = f" {len(wrong):,} lines differ in all." if len(wrong) > 1 else ""
        message = f"quantity x price is {bills[0]:.10g}, which differs from this line total of {total:.10g}.{others}"
        advice = "The quantities and prices count. To go by the line totals, leave the prices out in the layout"
        entry.warn("line_total", f"{message} {advice}", "line totals that differ")


def _amount(entry: TableEntry, counts: bool) -> _Amount:
    stated = _figure(entry, "line_total")
    read = next(_bills(entry), _figure(entry, "price") if stated is None else stated) or 0.0
    return _Amount(entry.line, read, read if stated is None else stated, counts)


def _check_totals(table: Table, entries: Sequence[TableEntry]) -> None:
    """Each total should be the sum of the rows just above or just below it, with or without rows such as tax."""
    is_wide = any("vendor" in column.fixed for column in table.columns)
    aside = read_entries(table, [*table.rows.left_out, *(row for rows in table.rows.terms.values() for row in rows)])
    amounts: dict[object, list[_Amount]] = {}
    for counts, some in ((True, entries), (False, aside)):
        for entry in some:
            amounts.setdefault(is_wide and entry.get("vendor"), []).append(_amount(entry, counts))
    unconfirmed = {vendor: {each.line for each in own if each.counts and each.read} for vendor, own in amounts.items()}
    unexplained = []
    for entry in read_entries(table, table.rows.totals):
        key = "line_total" if _figure(entry, "line_total") or "line_total" in table.keys else "price"
        vendor = is_wide and entry.get("vendor")
        if (total := _figure(entry, key) or _figure(entry, "price")) and vendor in amounts:
            if lines := _lines_that_give(total, entry.line, sorted(amounts[vendor])):
                unconfirmed[vendor] -= lines
                first, last = map(entry.view.table.sheet.row_label, (min(lines), max(lines)))
                message = f"{entry.place(key)}: the total of {total:.12g} is that of rows {first} to {last}"
                table.log.add("confirmed", message, "totals")
            elif key in entry:
                unexplained.append((entry, key, total, vendor))
    table.reading.totals_agree = not any(unconfirmed.values())
    for entry, key, total, vendor in unexplained:
        if unconfirmed[vendor]:
            added = sum(each.read for each in amounts[vendor] if each.counts)
            message = f"this total of {total:.12g} is not that of the lines. All of them come to {added:.12g}"
            entry.warn(key, message, "totals that differ")
            return


def _lines_that_give(total: float, line: int, amounts: list[_Amount]) -> set[int]:
    above, below = [each for each in reversed(amounts) if each.line < line], [e for e in amounts if e.line > line]
    for run in (above, below):
        for rows in ([each for each in run if each.counts], run):
            for figures in ([each.stated for each in rows], [each.read for each in rows]):
                if ends := [end for end, added in enumerate(accumulate(figures), 1) if is_sum(added, total)]:
                    return {each.line for each in rows[: ends[-1]]}
    return set()
