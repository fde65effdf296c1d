"""Tariffs in table columns. Rows that are about the same thing join, one row a pack or a tier."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from mpsgen.kinds.common.tables.base import PlainRecord
from mpsgen.kinds.common.tables.breaks import FROM, TO
from mpsgen.kinds.common.tables.conversion import EXACT_LOT, PRICED_BY_UNIT
from mpsgen.kinds.common.tables.quantities import decimal
from mpsgen.reading.tables.entries import TableEntry, agreed
from mpsgen.reading.tables.units import QualifiedNumber, amount, scaled, units_of
from mpsgen.reading.tables.values import Dash

JoinedRows = list[TableEntry]
SEPARATE = "If they are separate, give them names in a name column"
_OF_A_PACK = ("divisible", "min", "max")
_KEYS_OF_A_PACK = ("size", "price", *_OF_A_PACK)
_MODIFIERS = ("setup", "min_quantity", "max_quantity", "multiple", "usage_price", "exact", "choose_one", "discount")
_INSTALLED = {"installed_size": "size", "installed_price": "price"}
_ORDINARY_PRICES = frozenset((Decimal, QualifiedNumber))
_STATE_A_TARIFF = ("price", "tariff", *_INSTALLED)
_BEYOND_A_PRICE = frozenset(("size", FROM, "tariff", "stock", EXACT_LOT, *_OF_A_PACK, *_MODIFIERS, *_INSTALLED))
_BEYOND_PACKS = (_BEYOND_A_PRICE | {"last_quantity"}) - set(_KEYS_OF_A_PACK)


def grouped(entries: Iterable[TableEntry], identity: Sequence[str]) -> list[JoinedRows]:
    """Rows join when they have the same name and the same values under `identity`."""
    groups: dict[tuple[Any, ...], JoinedRows] = {}
    keys = ("name", *identity)
    for entry in entries:
        groups.setdefault(tuple(map(entry.get, keys)), []).append(entry)
    if named := {key[1:] for key in groups if key[0] is not None}:
        for key, group in groups.items():
            if key[0] is None and key[1:] in named and "name" in group[0].view.columns:
                cause = "name is empty, but a like row has one. Repeat it if the rows join, or else give another"
                group[0].fault("name", cause)
    return list(groups.values())


def with_prices(groups: Iterable[JoinedRows], dash_is_zero_beside: Sequence[str] = ()) -> Iterator[JoinedRows]:
    """The groups without the rows that quote no price. What such a row says about the others is kept."""
    for group in groups:
        if _ORDINARY_PRICES.issuperset([type(entry.get("price")) for entry in group]):
            yield group
            continue
        for above, entry in zip([None, *group], group, strict=False):
            if isinstance(entry.get("price"), Dash):
                _settle_dash(entry, any(entry.get(key) for key in dash_is_zero_beside))
            elif "price" not in entry and "percent" in entry and above and "price" in above:
                entry["price"] = above["price"]  # a list price that is given once, with a discount for each break
        if not any(key in entry for entry in group for key in _STATE_A_TARIFF):
            _note_no_bid(group[0], matters=False)
            continue
        for entry in group:
            if "price" not in entry and entry.keys() & {"size", FROM, TO, "min", "max"}:
                _note_no_bid(entry, matters=True)
                for key in ("size", FROM, TO, *_OF_A_PACK):
                    entry.pop(key, None)
        is_bare = [len(entry.keys() & {*_BEYOND_A_PRICE, "price"}) == 0 for entry in group]
        yield [entry for entry, bare in zip(group, is_bare, strict=True) if not bare]


def _settle_dash(entry: TableEntry, is_zero: bool) -> None:
    if is_zero:
        entry.warn("price", "the dash is read as a price of 0", "dashes for prices")
    else:
        entry.warn(
            "price", "the dash is read as no bid. If the price is 0, write 0 in a plain format", "dashes for prices"
        )
        del entry["price"]


def _note_no_bid(entry: TableEntry, matters: bool) -> None:
    table = entry.view.table
    message = f"{entry.place('price')}: there is no price, so this was left out"
    table.log.leave_out(message, "rows with no price", matters or not table.section.several)


def parted(group: JoinedRows, keys: Sequence[str]) -> list[JoinedRows]:
    """Packs of several sizes are separate tariffs if each has breaks or terms of its own under these keys."""
    sizes = list(dict.fromkeys(entry.get("size") for entry in group))
    if len(sizes) == 1 or None in sizes or "name" in group[0]:
        return [group]
    differing = [key for key in keys if len({entry[key] for entry in group if key in entry}) > 1]
    if not differing and not any(FROM in entry for entry in group):
        return [group]
    group[0].assume_of_column("size", "sizes that have terms of their own are read as separate offers")
    return [[entry for entry in group if entry["size"] == size] for size in sizes]


def take_off_percentages(group: JoinedRows) -> None:
    """A discount that starts above the first unit leaves the list price to smaller orders."""
    if not any(entry.get("percent") for entry in group):
        return
    first = min(group, key=lambda entry: entry.get(FROM, 0))
    if first.get("percent") and "price" in first and first.get(FROM, 0) > 1:
        first.assume_of_column("percent", "below the first break, the price holds without the discount", matters=True)
        group.insert(0, first.with_values({**first, "percent": 0, FROM: Decimal(0)}))
    for entry in group:
        if (percent := entry.pop("percent", 0)) and "price" in entry:
            if not 0 <= percent <= 100:
                entry.fault("percent", f"a discount must be from 0% to 100%, got {percent}%")
            else:
                entry.assume_of_column("percent", "it is taken off the price in its row")
                entry["price"] = amount(scaled(entry["price"], 1 - percent / 100), units_of(entry["price"]))


def tariff_of(group: JoinedRows) -> PlainRecord | str:
    """The keys of the tariff, or its name. Puts the rows in the order of its tiers."""
    first = group[0]
    if len(group) == 1 and _BEYOND_A_PRICE.isdisjoint(first):
        return {"price": first["price"]}
    keys = set().union(*group)
    if len(group) > 1 and not keys & {"size", FROM}:
        naming = next(key for key in first.view.table.section.identity if key in first.view.columns)
        where = f"line {first.row_label()}" if first.view.table is group[1].view.table else first.place()
        group[1].fault(naming, f"this row repeats {where}. {SEPARATE}")
        return {}
    if FROM in keys:
        group.sort(key=lambda entry: (FROM not in entry, entry.get(FROM, 0)))
    if keys.isdisjoint(_BEYOND_PACKS) and all("size" in entry for entry in group):
        return _packs(group)
    tariff = {key: agreed(group, key, SEPARATE) for key in _MODIFIERS if key in keys}
    if "size" not in keys:
        _refuse_keys_of_packs(group)
    if FROM in keys:
        tariff |= _tiers(group, tariff)
    elif "size" in keys:
        tariff |= _packs(group)
    elif EXACT_LOT in first:
        tariff["packs"] = [{"size": first[EXACT_LOT][0], "price": first[EXACT_LOT][1], "divisible": True}]
    elif "price" in first:
        tariff["price"] = first["price"]
    if not keys.isdisjoint(_INSTALLED):
        tariff["installed"] = {part: agreed(group, key, SEPARATE) for key, part in _INSTALLED.items() if key in keys}
        if not tariff.keys() & {"price", "packs", "tiers"}:
            tariff["packs"] = []
    if "tariff" in keys:
        if tariff or "stock" in keys:
            first.fault("tariff", "give a tariff by its name or in columns, not both")
        return str(agreed(group, "tariff", SEPARATE))
    if tariff.get("multiple") == 0:
        del tariff["multiple"]
    if limits := keys & {"stock", "last_quantity"}:
        _limit(tariff, group, sorted(limits))
    return tariff


def _refuse_keys_of_packs(group: Iterable[TableEntry]) -> None:
    for entry in group:
        for key in _OF_A_PACK:
            if entry.get(key):
                entry.fault(key, f"{key} belongs to a pack, but the row has no size")


def _packs(group: JoinedRows) -> PlainRecord:
    packs = [entry for entry in group if "size" in entry]
    if len(packs) < len(group):
        group.sort(key=lambda entry: "size" not in entry)
        _refuse_keys_of_packs(group[len(packs) :])
        for entry in group[len(packs) :]:
            if "price" in entry:
                entry.fault("size", "size is empty, but a row that this one joins has one. For single units, write 1")
    return {"packs": [{key: entry[key] for key in _KEYS_OF_A_PACK if key in entry} for entry in packs]}


def _tiers(group: JoinedRows, modifiers: PlainRecord) -> PlainRecord:
    rows = [entry for entry in group if FROM in entry]
    tariff: PlainRecord = {}
    if sizes := {entry["size"] for entry in group if "size" in entry}:
        tariff = _multiple_of_packs(group, sizes, modifiers)
    if len(rows) == 1 and "discount" not in modifiers:
        least = max(rows[0][FROM], modifiers.get("min_quantity", 0))
        if rows[0][FROM] > 1:
            rows[0].assume_of_column(FROM, "nothing is sold below the first break")
        return tariff | {"price": rows[0]["price"], "min_quantity": least}
    if "discount" not in modifiers:
        rows[-1].assume_of_column(
            FROM, "price breaks are all-units: the price that is reached holds for the whole order"
        )
        tariff["discount"] = "all_units"
    if rows[0][FROM] > 1:
        rows[0].assume_of_column(FROM, "nothing is sold below the first break")
    return tariff | {"tiers": [{"from": entry[FROM], "price": entry.get("price")} for entry in rows]}


def _multiple_of_packs(group: JoinedRows, sizes: set[Decimal], modifiers: PlainRecord) -> PlainRecord:
    """Breaks on one pack are breaks on units that are bought in multiples of it. Turns the prices into unit prices."""
    size = max(sizes)
    entry = next(entry for entry in reversed(group) if FROM in entry)
    if len(sizes) > 1 or any("size" not in each or FROM not in each or each.keys() & _OF_A_PACK for each in group):
        entry.fault(FROM, "a row is a pack (size) or a tier (from_quantity), not both, unless all rows are one pack")
    elif size != 1 and not entry.get(PRICED_BY_UNIT) and not units_of(entry[FROM]).unit:
        entry.ask_of_column(FROM, "does it count packs or units?", "unit: pack", "unit: each")
    elif size > 0:
        for each in group:
            each["price"] = decimal(Fraction(each["price"]) / Fraction(size))
    multiple = modifiers.get("multiple") or size
    if size > 0 and multiple % size and size % multiple:
        entry.fault("multiple", f"{multiple} is no multiple of the pack size {size}. Change one of them")
    return {"multiple": max(multiple, size)}


def _limit(tariff: PlainRecord, group: JoinedRows, keys: Sequence[str]) -> None:
    """Makes the stock, and the end of the last range, the most that can be bought."""
    for key in keys:
        most = agreed(group, key, SEPARATE)
        tariff["max_quantity"] = min(most, tariff.get("max_quantity", most))
    if "stock" not in keys:
        return
    least = max(tariff.get("min_quantity", 0), tariff["tiers"][0]["from"] if "tiers" in tariff else 0)
    if multiple := tariff.get("multiple"):
        least = max(-(-Fraction(least) // Fraction(multiple)), 1) * multiple
    if tariff["max_quantity"] < least:
        entry = next(entry for entry in group if "stock" in entry)
        if stock := entry["stock"]:
            message = f"the stock of {stock:f} is below the minimum order of {least:f}, so nothing can be bought here"
            entry.warn("stock", message, "offers whose stock is below their minimum order")
        price = tariff["tiers"][0]["price"] if "tiers" in tariff else tariff.get("price")
        kept = {"packs": tariff["packs"]} if "packs" in tariff else {"price": price}
        tariff.clear()
        tariff.update(kept, max_quantity=0)
