"""The rows of price lists that count, joined into one group for each offer."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables import tariffs
from mpsgen.kinds.purchase.tables.calendar import PERIOD, Calendar
from mpsgen.reading.tables.entries import TableEntry, read_entries, refuse_doubts
from mpsgen.reading.tables.names import NameMatcher
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import EACH, amount, units_of

_OF_THE_VENDOR = ("shipping", "free_from", "min_spend")


def groups_of(entries: list[TableEntry], items: NameMatcher, calendar: Calendar) -> list[tariffs.JoinedRows]:
    """Leaves out the offers of items that are not needed, and the rows that quote no price."""
    if not_needed := items.unify(entries, "item"):
        left_out = set(map(id, not_needed))
        entries = [entry for entry in entries if id(entry) not in left_out]
    if any(table.keys & {PERIOD, "periods"} for table in {entry.view.table for entry in entries}):
        _name_periods(entries, calendar)
    groups = list(tariffs.with_prices(tariffs.grouped(entries, ("vendor", "item", "periods"))))
    _report_not_needed(not_needed, groups, items)
    refuse_doubts(entry for group in groups for entry in group)
    return groups


def terms_in_rows(table: Table) -> Iterator[TableEntry]:
    """Yields the vendors' terms that stand in rows of their own, as in `Shipping | 4.95`."""
    for key, rows in table.rows.terms.items():
        for entry in read_entries(table, rows):
            if source := next((each for each in ("line_total", "price") if each in entry), None):
                values = {key: _for_the_order(entry[source]), **_owner(entry)}
                yield entry.with_values(values, **{key: entry.view.columns[source]})


def _for_the_order(value: object) -> object:
    """A term that stands in a column of unit prices is still paid once."""
    units = units_of(value)
    is_for_each = any(unit and unit.symbol == EACH for unit in (units.unit, units.per_unit))
    if isinstance(value, Decimal) and is_for_each:
        return amount(value, units._replace(unit=None, per=None, per_unit=None))
    return value


def terms_in_columns(entries: Iterable[TableEntry], items: NameMatcher) -> Iterator[TableEntry]:
    """Takes what is about the vendor's whole order out of the offers of items that are needed."""
    for entry in entries:
        terms = {key: entry.pop(key) for key in _OF_THE_VENDOR if key in entry}
        if terms and ("item" not in entry or items.find(entry["item"])):
            if "shipping" in terms:
                entry.assume_of_column("shipping", "it is paid once for a vendor's whole order, not for each line")
            yield entry.with_values(terms | _owner(entry))


def has_terms_in_columns(table: Table) -> bool:
    return not table.keys.isdisjoint(_OF_THE_VENDOR)


def _owner(entry: TableEntry) -> dict[str, object]:
    return {key: entry[key] for key in ("vendor", "currency") if key in entry}


def _name_periods(entries: Sequence[TableEntry], calendar: Calendar) -> None:
    for entry in entries:
        entry.rename(PERIOD, "periods")
        if isinstance(entry.get("periods"), str):
            entry["periods"] = calendar.listed_in(entry, "periods")


def _report_not_needed(entries: Sequence[TableEntry], groups: Sequence[tariffs.JoinedRows], items: NameMatcher) -> None:
    """A name that is nearly that of a needed item may be a slip. It is a fault if that item has no other offer."""
    if not entries:
        return
    first_rows: dict[str, TableEntry] = {}
    for entry in entries:
        first_rows.setdefault(entry["item"], entry)
    offered = {group[0].get("item") for group in groups}
    for name, near in items.near_misses(first_rows):
        message = f"no item {quoted(name)} under items. Did you mean {quoted(near)}?"
        if near in offered:
            first_rows[name].warn("item", f"{message} The row was left out", "items that are nearly needed")
        else:
            first_rows[name].fault("item", f"{message} Spell them alike")
    first, log = entries[0], entries[0].view.table.log
    names = ", ".join(map(quoted, list(first_rows)[:10])) + (
        f" and {len(first_rows) - 10:,} more" if len(first_rows) > 10 else ""
    )
    if not groups:
        first.fault("item", f"no item {quoted(first['item'])} under items, and no offer is for one that is needed")
    log.leave_out(f"{first.place()}: the offers of items that are not needed were left out: {names}", matters=True)
