"""The steps from a purchase's tables to its items, offers and vendors."""

from collections.abc import Mapping, Sequence
from typing import Any

from mpsgen.kinds.common.tables import quantities
from mpsgen.kinds.common.tables.base import PlainRecord, SectionRecords, names_in
from mpsgen.kinds.purchase.columns import ITEMS, OFFERS, SECTIONS, VENDORS
from mpsgen.kinds.purchase.tables import items, lines, offers, quotes, vendors
from mpsgen.kinds.purchase.tables.calendar import Calendar
from mpsgen.reading.faults import records_of, value_of
from mpsgen.reading.tables.entries import read_entries, refuse_doubts
from mpsgen.reading.tables.money import Exchange, money_keys
from mpsgen.reading.tables.names import NameMatcher
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import units_of
from mpsgen.reading.tables.words import folded


def read(tables: Sequence[Table], data: PlainRecord, exchange: Exchange) -> Mapping[str, SectionRecords]:
    of_items, of_offers, of_vendors = ([t for t in tables if t.section is each] for each in (ITEMS, OFFERS, VENDORS))
    of_lines = [table for table in tables if table.section.has_needs_and_offers]
    terms = [entry for table in of_vendors for entry in read_entries(table)]
    if not _has_terms_on_items([*records_of(data, "vendors"), *terms]):
        for table in of_items + of_lines:
            for key in ("group", "weight"):
                table.skip(key, f"no discount or charge depends on the {key}")

    calendar = Calendar(data.get("periods"))
    calendar.learn(of_items + of_lines)
    for table in of_offers + of_lines if not calendar.names else ():
        table.skip("periods", "the purchase has no periods", matters=True)
        table.skip("lead_time", "lead times count only in a purchase with periods")

    quoted = [entry for table in of_offers for entry in read_entries(table)]
    listed = lines.read(of_lines, {folded(entry["item"]) for entry in quoted if of_lines and "item" in entry})
    needs = [entry for table in of_items for entry in read_entries(table)] + listed.needs
    quoted = listed.offers + quoted
    item_names = NameMatcher(
        "item", names_in(data, "items", "name") | {each["item"] for each in needs if "item" in each}
    )
    if any(map(quotes.has_terms_in_columns, of_offers + of_lines)):
        terms += quotes.terms_in_columns(quoted, item_names)
    terms += [term for table in of_offers + of_lines for term in quotes.terms_in_rows(table)]
    refuse_doubts([*needs, *terms])
    groups = quotes.groups_of(quoted, item_names, calendar)
    priced = [entry for group in groups for entry in group]
    vendors.match_names(terms, names_in(data, "offers", "vendor") | {entry.get("vendor") for entry in priced})
    exchange.log.stop_at_faults()

    exchange.convert([*priced, *terms, *needs], money_keys(SECTIONS) | vendors.MONEY_THRESHOLDS, owner="vendor")
    exchange.log.stop_at_faults()

    needed = items.Needed(needs, calendar, quantities.unit_in_settings(data, "need"))
    records = {}
    if of_items or of_lines:
        records["items"] = needed.records
    if of_offers or of_lines:
        records["offers"] = offers.records(groups, needed, calendar, vendors.lead_times(terms, calendar))
    if terms or of_vendors:
        records["vendors"] = vendors.records(terms, needed, records_of(data, "vendors"))
    if calendar.names:
        data["periods"] = calendar.for_instance()
    return records


def _has_terms_on_items(vendors: list[Any]) -> bool:
    """Whether any vendor has a term that may depend on the groups or weights of items."""
    keys = ("discounts", "charges", "percent", "price", "tariff", "size", "up_to", "from_weight", "by", "threshold")
    is_by_weight = (quantities.is_per_unit(units_of(value_of(vendor, "shipping"))) for vendor in vendors)
    return any(value_of(vendor, key) is not None for vendor in vendors for key in keys) or any(is_by_weight)
