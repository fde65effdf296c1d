"""Tables whose rows state both a need and its prices, as entries for items and entries for offers.

In a priced list, every row is a line to buy. In a comparison, the rows of one item are rival offers, and each of them
repeats the need.
"""

from collections import Counter
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field
from decimal import Decimal

from mpsgen import limits
from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.breaks import FROM, TO
from mpsgen.kinds.purchase.columns import COMPARISON, ITEMS, OFFERS
from mpsgen.kinds.purchase.tables import sums
from mpsgen.reading.tables.entries import TableEntry, agreed, read_entries
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import amount, units_of
from mpsgen.reading.tables.values import Dash
from mpsgen.reading.tables.words import folded

_OF_AN_OFFER = {*OFFERS.by_key, "period"} - {"need"}
_OF_A_NEED = set(ITEMS.by_key) - {"item", "currency"}
_IF_LINES = "If each row is a line of its own, give the table {role: priced_list} in the layout"
_NAMESAKES = 100  # the earlier lines of its name that a line is compared with
_LISTED = 12  # the unpriced lines that a plan names
_LONGEST_NAME = limits.NAME_LENGTH // 5  # it becomes a part of longer names


@dataclass
class Lines:
    needs: list[TableEntry] = field(default_factory=list)
    offers: list[TableEntry] = field(default_factory=list)


def read(tables: Sequence[Table], offered: Set[str]) -> Lines:
    """`offered` has the `folded` names of the items that other tables price."""
    found = Lines()
    groups: dict[object, list[TableEntry]] = {}
    for table in tables:
        entries = read_entries(table)
        sums.check(table, entries)
        for entry in entries:
            is_a_rival = table.section is COMPARISON and "item" in entry
            groups.setdefault(folded(_name(entry)) if is_a_rival else (table, entry.line), []).append(entry)
    namesakes: dict[str, list[list[TableEntry]]] = {}
    unpriced = []
    for group in groups.values():
        name, row = _name(group[0]), _row(group[0], has_one_table=len(tables) == 1)
        priced = [entry for entry in group if _take_price(entry)]
        if not priced and folded(name) in offered:
            found.needs += _needs(group, name)
            continue
        if not priced:
            unpriced += [f"{quoted(name)} ({row})"] if name and group[0].get("need") else []
            continue
        # Lines that have the same name and the same offers are one item, so that they reach a least order together.
        offers, earlier = _offers(priced), namesakes.setdefault(name or row, [])
        if not (same := next((each for each in earlier[-_NAMESAKES:] if _are_the_same(offers, each)), None)):
            for offer in offers:
                offer["item"] = f"{name} ({row})" if earlier else name or row
            _name_repeated_offers(offers)
            earlier.append(same := offers)
            found.offers += offers
        found.needs += _needs(group, same[0]["item"])
    if unpriced:
        tables[0].log.notes.append(_note_on(unpriced))
    if len(tables) == 1:
        found.offers.sort(key=lambda offer: offer.line)
    return found


def _note_on(unpriced: list[str]) -> str:
    count = len(unpriced)
    start = "1 line has no price, so it is" if count == 1 else f"{count:,} lines have no price, so they are"
    more = f" and {count - _LISTED:,} more" if count > _LISTED else ""
    return f"{start} not in the plan: {', '.join(unpriced[:_LISTED])}{more}."


def _name(entry: TableEntry) -> str:
    keys = ("item", "variant") if "item" in entry or "variant" in entry else ("description",)
    return ", ".join(
        [name.replace("\n", " ")[:_LONGEST_NAME] for key in keys if isinstance(name := entry.get(key), str)]
    )


def _row(entry: TableEntry, has_one_table: bool) -> str:
    row = f"row {entry.row_label()}"
    return row if has_one_table else f"{entry.view.table.sheet.title[:30]} {row}"


def _take_price(entry: TableEntry) -> bool:
    """Returns whether the entry quotes a price. A line total with no price beside it is the price of the whole need."""
    if isinstance(entry.get("price"), Dash):
        del entry["price"]
    total, need = entry.pop("line_total", None), entry.get("need")
    if "price" in entry:
        return True
    if total and not isinstance(total, Decimal):
        entry["price"] = total  # it cannot be read, which is now a fault
        entry.view.columns.setdefault("price", entry.view.columns["line_total"])
    elif total and need != 0:
        count = need if isinstance(need, Decimal) and need != 1 else None
        units = units_of(total)._replace(per=count, per_unit=units_of(need).unit)
        entry["price"] = amount(total, units)
        entry.view.table.units.add(units)
        entry.view.columns.setdefault("price", entry.view.columns["line_total"])
    return bool(entry.keys() & {"price", "tariff"}) or entry.keys() >= {"percent", FROM}


def _offers(priced: list[TableEntry]) -> list[TableEntry]:
    return [entry.with_values({key: value for key, value in entry.items() if key in _OF_AN_OFFER}) for entry in priced]


def _are_the_same(offers: list[TableEntry], others: list[TableEntry]) -> bool:
    def terms(some: list[TableEntry]) -> list[object]:
        return [(key, value, units_of(value)) for offer in some for key, value in offer.items() if key != "item"]

    return terms(offers) == terms(others)


def _needs(group: list[TableEntry], item: str) -> Iterator[TableEntry]:
    """Yields the need that the rows of a line or of an item repeat, or one for each period."""
    keys = _OF_A_NEED & group[0].view.table.keys
    if "uom" in keys and any(units_of(entry.get("need")).unit for entry in group):
        keys -= {"uom"}  # it is the unit of the price alone
    for period in dict.fromkeys(entry.get("period") for entry in group):
        rows = [entry for entry in group if entry.get("period") == period]
        need = {key: value for key in keys if (value := agreed(rows, key, _IF_LINES)) is not None}
        if "uom" in need and need["uom"].per and group[0].view.table.keys & {"size", "per"}:
            del need["uom"]  # it describes the pack on offer
        yield rows[0].with_values(need | {"item": item})


def _name_repeated_offers(offers: list[TableEntry]) -> None:
    """Rows in which one vendor quotes one item again, with no pack or break to join them, are separate offers."""
    if len({offer["vendor"] for offer in offers}) == len(offers):
        return
    plain = [offer for offer in offers if offer.keys().isdisjoint(("size", FROM, TO, "min_quantity", "min", "name"))]
    quoted_by = Counter((offer["vendor"], offer.get("period")) for offer in plain)
    for offer in plain:
        if quoted_by[offer["vendor"], offer.get("period")] > 1:
            if offer.view.table.section is COMPARISON:
                twice = (
                    f"{quoted(offer['vendor'])} quotes {quoted(offer['item'])} more than once, and it is bought once"
                )
                offer.warn("price", f"{twice}. If these are several lines, name them apart", "repeated quotes")
            cell = offer.view.table.sheet.within(offer.place("price"))
            offer["name"] = f"{offer['vendor'][:_LONGEST_NAME]}-{offer['item']} ({cell})"
