"""Vendors from their tables. A vendor may have several rows: one for each tier of a discount or pack of a charge."""

from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from typing import Any

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables import quantities
from mpsgen.kinds.common.tables.base import PlainRecord, SectionRecords
from mpsgen.kinds.purchase.tables import totals
from mpsgen.kinds.purchase.tables.calendar import Calendar
from mpsgen.kinds.purchase.tables.items import Needed
from mpsgen.reading.tables.entries import TableEntry, agreed
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.names import NameMatcher
from mpsgen.reading.tables.units import units_of
from mpsgen.reading.tables.words import letters

_LIMITS = ("setup", "min_quantity", "max_quantity", "min_spend", "max_spend", "min_share", "max_share")
_ALIKE = 'A vendor has one for its whole order. For a cost of each line, give the offers a "Setup" column'
# Thresholds are money where they measure spend.
MONEY_THRESHOLDS = dict.fromkeys((*totals.THRESHOLDS, "size", "up_to"), totals.is_by_spend) | {
    "min_order": lambda entry: not units_of(entry["min_order"]).unit
}


def match_names(entries: Sequence[TableEntry], offering: Collection[str | None]) -> None:
    """Spells each vendor as its offers do."""
    names = NameMatcher("vendor", filter(None, offering))
    by_letters = {letters(name): name for name in names.known.values()}
    for entry in names.unify(entries, "vendor"):
        if near := by_letters.get(letters(entry["vendor"])):
            entry.warn("vendor", f"{quoted(entry['vendor'])} is read as the vendor {quoted(near)}", "spellings")
            entry["vendor"] = near


def lead_times(entries: Iterable[TableEntry], calendar: Calendar) -> dict[str, Decimal]:
    found = {}
    for entry in entries:
        if "lead_time" in entry and calendar.names:
            found[entry.get("vendor", "")] = calendar.lead_time(entry)
    return found


def records(entries: Sequence[TableEntry], needed: Needed, given: Sequence[Any]) -> SectionRecords:
    """`given` has the vendors that the instance file lists. Terms in the offers' tables are added to those."""
    found = SectionRecords()
    by_vendor: dict[object, list[TableEntry]] = {}
    for entry in entries:
        by_vendor.setdefault(entry.get("vendor"), []).append(entry)
    for vendor in given:
        name = vendor.get("name") if isinstance(vendor, dict) else None
        group = by_vendor.pop(name, []) if isinstance(name, str) else []
        found.add(_with_terms(vendor, group, needed, found) if group else vendor, [])
    for name, group in by_vendor.items():
        found.add(_with_terms({} if name is None else {"name": name}, group, needed, found), group)
    return found


def _with_terms(given: PlainRecord, group: list[TableEntry], needed: Needed, found: SectionRecords) -> PlainRecord:
    for entry in group:
        _settle_minimum_order(entry)
        totals.turn_freight_into_a_charge(entry)
        quantities.refuse_sums_per_unit(entry)
        for key in ("min_quantity", "max_quantity"):
            if key in entry:
                entry[key] = totals.in_unit_of("quantity", entry, key, entry[key], needed)
    terms = {key: agreed(group, key, _ALIKE) for key in _LIMITS} | {"shipping": _shipping(group)}
    for key, made in (("discounts", totals.discounts(group, needed)), ("charges", totals.charges(group, needed))):
        terms[key] = [record for record, _ in made] or None
        for position, (_, rows) in enumerate(made):
            found.parts[len(found.records), key, position] = rows
    terms = {key: value for key, value in terms.items() if value is not None}
    for key in terms.keys() & given.keys():
        group[0].fault(key, f"the vendor's {key} is also given in the instance file. Remove one")
    return given | terms


def _settle_minimum_order(entry: TableEntry) -> None:
    """`Minimum order` is a sum of money, unless it has a unit."""
    if "min_order" not in entry:
        return
    units = units_of(entry["min_order"])
    if not units.unit and not units.currency:
        assumption = f"it is read as money. Or does it count units? {entry.in_layout('min_order', 'key: min_quantity')}"
        entry.assume_of_column("min_order", assumption, matters=True)
    key = "min_quantity" if units.unit else "min_spend"
    if key in entry or not isinstance(entry["min_order"], Decimal):
        entry.ask_of_column("min_order", f"is it the {key}? It must be one number.", f"key: {key}", LEAVE_OUT)
    else:
        entry.rename("min_order", key)


def _shipping(group: list[TableEntry]) -> PlainRecord | None:
    price, free_from = (agreed(group, key, _ALIKE) for key in ("shipping", "free_from"))
    if price is None and free_from:
        entry = next(entry for entry in group if "free_from" in entry)
        entry.warn(
            "free_from", "shipping is free from this sum, but has no price below it. It is read as free", "shipping"
        )
    if price and free_from == 0:
        entry = next(entry for entry in group if "free_from" in entry)
        entry.warn("free_from", "shipping is free from 0, so always. If it never is, clear the cell", "shipping")
    return None if price is None else {"price": price, "free_from": free_from}
