"""Discounts and charges on a vendor's whole order, from rows that each hold a tier, a pack or a band."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from mpsgen.kinds.common.tables import quantities
from mpsgen.kinds.common.tables.base import PlainRecord
from mpsgen.kinds.common.tables.breaks import range_of
from mpsgen.kinds.purchase.tables.items import Needed
from mpsgen.reading.tables.entries import TableEntry, agreed
from mpsgen.reading.tables.layout import LEAVE_OUT
from mpsgen.reading.tables.units import EACH, Unit, units_of
from mpsgen.reading.tables.values import units_of_cell

# The keys of a threshold, and the total that each says it is on.
THRESHOLDS = {"threshold": None, "from_spend": "spend", "from_quantity": "quantity", "from_weight": "weight"}
_ALIKE = 'If they are separate, give them names in a "Term" column'

Made = list[tuple[PlainRecord, list[TableEntry]]]


def _threshold_key(entry: TableEntry) -> str | None:
    return next((key for key in THRESHOLDS if key in entry), None)


def _measure(entry: TableEntry) -> str | None:
    """What a row's thresholds measure, if it says."""
    key = _threshold_key(entry)
    if measure := entry.get("by") or THRESHOLDS.get(key or ""):
        return str(measure)
    for each in (key, "size", "up_to", "price"):
        value = entry.get(each or "")
        units = units_of_cell(value)
        if unit := units.unit or units.per_unit:
            return "weight" if unit.dimension == "mass" else "quantity" if unit.dimension == "count" else None
        if units.currency and each != "price":
            return "spend"
    return None


def is_by_spend(entry: TableEntry) -> bool:
    measure = _measure(entry)
    return entry.view.table.section.key == "vendors" and (measure == "spend" or (not measure and "percent" in entry))


def turn_freight_into_a_charge(entry: TableEntry) -> None:
    """Shipping by the kilogram, by the unit, by the truck or in bands is a charge."""
    is_banded = "percent" not in entry.view.columns and (_threshold_key(entry) or entry.keys() & {"size", "up_to"})
    if (
        "shipping" in entry
        and "price" not in entry
        and (is_banded or quantities.is_per_unit(units_of(entry["shipping"])))
    ):
        entry.rename("shipping", "price")
        if "free_from" in entry:
            entry.ask_of_column("free_from", "only a flat shipping fee can be free from a sum.", LEAVE_OUT)


def in_unit_of(measure: str, entry: TableEntry, key: str, value: Decimal, needed: Needed) -> Decimal:
    unit = units_of(value).unit
    return quantities.times(value, _factor(measure, entry, key, unit, needed)) if unit else Decimal(value)


def _factor(measure: str, entry: TableEntry, key: str, unit: Unit, needed: Needed) -> Fraction:
    """How many of the units that a total is counted in make one of this unit."""
    targets = {needed.weight_unit} if measure == "weight" else set(needed.units.values()) or {needed.usual_unit}
    if unit.symbol == EACH or measure == "spend":
        return Fraction(1)
    if len(targets) > 1:
        entry.ask_of_column(key, f"it is in {unit.symbol}, but the items are in several units. Give them all in one")
    elif target := targets.pop():
        return quantities.factor(entry, key, unit, target)
    else:
        entry.assume_of_column(
            key, f"the items' {measure} has no unit, so it is read in {unit.symbol} too", matters=True
        )
    return Fraction(1)


def _groups(rows: Sequence[TableEntry], keys: Sequence[str]) -> list[list[TableEntry]]:
    """The rows of one table join if they are on the same total and agree in these keys."""
    groups: dict[object, list[TableEntry]] = {}
    for entry in rows:
        groups.setdefault((entry.view.table, _measure(entry), *(str(entry.get(key)) for key in keys)), []).append(entry)
    return list(groups.values())


def _shared_keys(rows: list[TableEntry], keys: Sequence[str]) -> PlainRecord:
    return {"name" if key == "term" else key: rows[0][key] for key in keys if key in rows[0]}


def discounts(group: Sequence[TableEntry], needed: Needed) -> Made:
    keys = ("term", "counts", "applies_to", "over")
    made = []
    for rows in _groups([entry for entry in group if "percent" in entry], keys):
        measure = _measure(rows[0]) or "spend"
        if not _measure(rows[0]) and (key := _threshold_key(rows[0])):
            rows[0].assume_of_column(key, "it is read as spend")
        starts = {id(entry): _start(entry, measure, needed) for entry in rows}
        rows.sort(key=lambda entry: starts[id(entry)])
        while rows and not rows[0]["percent"]:  # a first tier of 0% says nothing
            rows.pop(0)
        if not rows:
            continue
        discount = _shared_keys(rows, keys) | {"by": measure}
        discount["tiers"] = [{"from": starts[id(entry)], "percent": entry["percent"]} for entry in rows]
        if mode := agreed(rows, "discount", _ALIKE):
            discount["discount"] = mode
        made.append((discount, rows))
    for entry in group:
        if (key := _threshold_key(entry)) and not entry.keys() & {"percent", "price"}:
            entry.warn(key, "this threshold has no percentage or price beside it, so it was left out", "thresholds")
    return made


def _start(entry: TableEntry, measure: str, needed: Needed) -> Decimal:
    key = _threshold_key(entry)
    found = range_of(entry, key) if key else None
    if key is None or found is None or found.low is None:
        return Decimal(0)
    if found.is_open:
        entry.assume_of_column(key, "a total that is exactly at a threshold is read as reaching it")
    return in_unit_of(measure, entry, key, found.low, needed)


def charges(group: Sequence[TableEntry], needed: Needed) -> Made:
    keys = ("term", "counts", "over")
    made = []
    for rows in _groups([entry for entry in group if entry.keys() & {"price", "tariff"}], keys):
        first = rows[0]
        measure = _measure(first)
        if measure is None:
            choices = ("by: weight", "by: quantity", "by: spend", "key: shipping")
            first.ask_of_column("price" if "price" in first else "tariff", "what is it charged on?", *choices)
            continue
        tariff = agreed(rows, "tariff", _ALIKE) or _tariff(rows, measure, needed)
        made.append((_shared_keys(rows, keys) | {"by": measure, "tariff": tariff}, rows))
    return made


def _tariff(rows: list[TableEntry], measure: str, needed: Needed) -> PlainRecord:
    """Packs such as trucks; bands that each have a flat price; tiers of a unit price; or one unit price."""
    first = rows[0]
    key = _threshold_key(first)
    is_per_unit = quantities.is_per_unit(units_of(first["price"])) or "discount" in first
    if any("size" in entry for entry in rows):
        return {
            "packs": [_pack(entry, measure, needed) for entry in rows],
            "choose_one": agreed(rows, "choose_one", _ALIKE) or False,
        }
    ends = [entry.get("up_to") or (range_of(entry, key).high if key else None) for entry in rows]
    if not is_per_unit and all(ends):
        first.assume_of_column("price", "it is the price of a whole band, and nothing is carried beyond the last")
        sizes = [
            in_unit_of(measure, entry, key or "up_to", end or Decimal(0), needed)
            for entry, end in zip(rows, ends, strict=True)
        ]
        return {
            "choose_one": True,
            "packs": [{"size": size, "price": entry["price"]} for size, entry in zip(sizes, rows, strict=True)],
        }
    if key is None and len(rows) == 1 and not any(ends):
        return {"price": _unit_price(first, measure, needed)}
    if key is None or not is_per_unit:
        question = 'is it for a whole band, or for each unit? Give each band its end under "Up to", or say the unit.'
        first.ask_of_column("price", question, "per: kg")
    rows.sort(key=lambda entry: _start(entry, measure, needed))
    tiers = [{"from": _start(entry, measure, needed), "price": _unit_price(entry, measure, needed)} for entry in rows]
    return {"discount": agreed(rows, "discount", _ALIKE) or "all_units", "tiers": tiers}


def _pack(entry: TableEntry, measure: str, needed: Needed) -> PlainRecord:
    """A row with no size is the price of any part of one unit."""
    if "size" not in entry:
        return {"size": 1, "price": _unit_price(entry, measure, needed), "divisible": True}
    size = in_unit_of(measure, entry, "size", entry["size"], needed)
    price = entry["price"]
    if quantities.is_measure(units_of(price).per_unit):
        price = quantities.times(size, Fraction(_unit_price(entry, measure, needed)))
    return {"size": size, "price": price} | {key: entry[key] for key in ("divisible", "max") if key in entry}


def _unit_price(entry: TableEntry, measure: str, needed: Needed) -> Decimal:
    units = units_of(entry["price"])
    count = Fraction(units.per or 1)
    if unit := units.per_unit or units.unit:
        count *= _factor(measure, entry, "price", unit, needed)
    return quantities.times(entry["price"], 1 / count)
