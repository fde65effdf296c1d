"""Offers from their groups of rows, and warnings about prices that look wrong."""

import statistics
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables import quantities, tariffs
from mpsgen.kinds.common.tables.base import PlainRecord, SectionRecords
from mpsgen.kinds.common.tables.breaks import FROM, TO, find_breaks
from mpsgen.kinds.common.tables.conversion import Converter
from mpsgen.kinds.purchase.tables.calendar import Calendar
from mpsgen.kinds.purchase.tables.items import Needed
from mpsgen.reading.tables.entries import TableEntry, agreed
from mpsgen.reading.tables.units import units_of

# An offer that has none of these keys is taken as it stands, unless it has several rows that may be several offers.
_NEED_A_LOOK = frozenset(("min", "max", FROM, TO, "percent", "min_quantity", "multiple", "stock"))
_MAY_PART_ROWS = frozenset(("setup", "max_quantity", "lead_time"))
_JUST_A_PRICE = {"vendor", "item", "price"}
_TERMS_OF_A_PACK = ("setup", "min_quantity", "max_quantity", "multiple", "stock", "lead_time")
# A price is far from the others if it is this many times their median, or that part of it. A slipped decimal point
# gives 10.
_FAR = 8


def records(
    groups: Sequence[tariffs.JoinedRows], needed: Needed, calendar: Calendar, lead_times: Mapping[str, Decimal]
) -> SectionRecords:
    """`lead_times` has those of vendors, for offers that give none."""
    ready: list[tariffs.JoinedRows] = []
    for group in groups:
        keys = group[0] if len(group) == 1 else set().union(*group)
        if _NEED_A_LOOK.isdisjoint(keys) and (len(group) == 1 or _MAY_PART_ROWS.isdisjoint(keys)):
            ready.append(group)
            continue
        for part in _separate_offers(group):
            find_breaks(part)
            tariffs.take_off_percentages(part)
            _warn_of_doubtful_terms(part, calendar)
            ready.append(part)
    by_item: dict[str, list[TableEntry]] = {}
    for group in ready:
        by_item.setdefault(group[0].get("item", ""), []).extend(group)
    if any(map(quantities.has_units, {group[0].view.table for group in ready})):
        for item, entries in by_item.items():
            quantities.refuse_mixed_times(entries, ("price",))
            Converter(entries, needed.unit_of(item), "need", each_is_a_pack=False).run()
    for entries in by_item.values():
        table = entries[0].view.table
        if not table.reading.lines_agree and (len(entries) > 1 or not table.section.has_needs_and_offers):
            _warn_of_odd_prices(entries)
    return SectionRecords([_offer(group, calendar, lead_times) for group in ready], list(ready))


def _separate_offers(group: tariffs.JoinedRows) -> Iterator[tariffs.JoinedRows]:
    """One price for quick delivery and one for slow are two offers."""
    lead_times = {entry.get("lead_time") for entry in group}
    if (
        len(lead_times) == len(group)
        and "name" not in group[0]
        and not any(e.keys() & {FROM, "size", "min_quantity", "min"} for e in group)
    ):
        yield from ([entry] for entry in group)
    else:
        yield from tariffs.parted(group, _TERMS_OF_A_PACK)


def _offer(group: tariffs.JoinedRows, calendar: Calendar, lead_times: Mapping[str, Decimal]) -> PlainRecord:
    first = group[0]
    if len(group) == 1 and first.keys() == _JUST_A_PRICE and not lead_times:
        return {"vendor": first["vendor"], "item": first["item"], "tariff": {"price": first["price"]}}
    offer = {key: first[key] for key in ("vendor", "item", "name", "periods") if key in first}
    if "form" in first.view.columns:
        offer["form"] = agreed(group, "form", tariffs.SEPARATE)
    if calendar.names:
        for entry in group:
            if "lead_time" in entry:
                entry["lead_time"] = calendar.lead_time(entry)
        own = agreed(group, "lead_time", tariffs.SEPARATE)
        offer["lead_time"] = lead_times.get(first.get("vendor", ""), 0) if own is None else own
    offer["tariff"] = tariffs.tariff_of(group)
    return offer


def _warn_of_doubtful_terms(group: tariffs.JoinedRows, calendar: Calendar) -> None:
    for entry in group:
        if entry.get("min") and "size" in entry:
            forced = (
                f"{entry.header('min')} forces a purchase of {entry['min']:f} packs, even if another offer is cheaper"
            )
            entry.warn(
                "min", f'{forced}. For a minimum order, call the column "MOQ" and give it in units', "forced purchases"
            )
        for key in ("min_quantity", "multiple", "stock"):
            if entry.get("size", 1) != 1 and entry.get(key) and not units_of(entry[key]).unit and "uom" not in entry:
                assumption = f"it counts units. Or does it count packs? {entry.in_layout(key, 'unit: pack')}"
                is_usual = key != "stock" and entry[key] == 1  # a least order of 1 means none
                entry.assume_of_column(key, assumption, matters=entry[key] < entry["size"] and not is_usual)
        if "stock" in entry and len(calendar.names) > 1:
            entry.assume_of_column("stock", "it limits the order of each period, not their total", matters=True)


def _warn_of_odd_prices(entries: Sequence[TableEntry]) -> None:
    """`entries` are the rows of one item. Each vendor's dearest unit price is compared with those of the others."""
    priced = [entry for entry in entries if "price" in entry]
    unit_prices = [float(entry["price"]) / (float(entry.get("size", 1)) or 1) for entry in priced]
    if not priced or 0 < max(unit_prices) < _FAR * min(unit_prices):
        return
    dearest: dict[object, tuple[float, TableEntry]] = {}
    for price, entry in zip(unit_prices, priced, strict=True):
        vendor = entry.get("vendor")
        if not price:
            doubt = f"the price of {quoted(entry.get('item', ''))} is 0, so it is free"
            entry.warn("price", f"{doubt}. For no bid, clear the cell", "prices of 0")
        elif price > 0 and (vendor not in dearest or price > dearest[vendor][0]):
            dearest[vendor] = price, entry
    prices = sorted(price for price, _ in dearest.values())
    if len(prices) < 2 or prices[-1] < _FAR * prices[0]:
        return
    usual = statistics.median_high(prices)
    for price, entry in dearest.values():
        if not usual / _FAR < price < usual * _FAR:
            bids = f"{price:.6g} a unit, where another bid is {usual:.6g}"
            doubt = f"the price of {quoted(entry.get('item', ''))} is far from the others: {bids}"
            entry.warn("price", f"{doubt}. Is it for another quantity?", "prices that are far from the others")
