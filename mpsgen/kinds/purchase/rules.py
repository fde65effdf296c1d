"""The rules of a purchase that span several records."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from typing import TypeAlias

from mpsgen import limits
from mpsgen.errors import did_you_mean, quoted, warn
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.purchase.items_and_offers import Item, Offer
from mpsgen.kinds.purchase.vendor_terms import Charge, Discount, Vendor
from mpsgen.reading import references
from mpsgen.reading.faults import Fault, Location
from mpsgen.tariffs.orders import cheapest_between

Periods: TypeAlias = tuple[str, ...] | None  # their names, or None in a purchase without periods


def reference_faults(data: object) -> Iterator[Fault]:
    """Yields the names that are repeated or lead nowhere. `data` is a purchase, or plain data with other faults."""
    yield from references.repeated_names(data, "items", "offers", "vendors")
    if items := references.used(data, "items", "name"):
        yield from references.unknown_names(data, "offers", "item", items, "under items")
    if vendors := references.used(data, "offers", "vendor"):
        references.warn_of_twins("vendors", vendors)
        for name in sorted(references.used(data, "vendors", "name") - vendors)[: limits.ERRORS_SHOWN]:
            warn(f"vendor {quoted(name)} has no offer{did_you_mean(name, vendors)}")


def period_faults(periods: Periods, offers: Sequence[Offer]) -> Iterator[Fault]:
    known: set[str] = set()
    for index, name in enumerate(periods or ()):
        if name in known:
            yield Fault(("periods", index), f"the period {quoted(name)} is listed twice")
        known.add(name)
    if periods is None and any(offer.lead_time for offer in offers):
        warn("lead times have no effect, because the purchase has no periods")
    for index, offer in enumerate(offers):
        if offer.periods is None:
            continue
        if periods is None:
            yield Fault(("offers", index, "periods"), "the purchase has no periods. Add them at the top level")
            continue
        for place, name in enumerate(offer.periods):
            if name not in known:
                cause = f"no period {quoted(name)} under periods{did_you_mean(name, sorted(known))}"
                yield Fault(("offers", index, "periods", place), cause)


def item_faults(periods: Periods, items: Sequence[Item]) -> Iterator[Fault]:
    for index, item in enumerate(items):
        yield from _item_faults(periods, item, ("items", index))


def _item_faults(periods: Periods, item: Item, location: Location) -> Iterator[Fault]:
    count = len(periods) if periods else 1
    wrong_length = False
    for key in ("need", "holding", "min_stock", "max_stock"):
        value = getattr(item, key)
        if isinstance(value, tuple) and len(value) != count:
            wrong_length = True
            has = f"there {'is 1 period' if count == 1 else f'are {count} periods'}"
            if periods is None:
                has = f"the purchase has no periods. Add periods: {len(value) or 1}"
            entries = "entry" if len(value) == 1 else "entries"
            yield Fault((*location, key), f"{key} has {len(value)} {entries}, but {has}")
    if item.max_stock is None or wrong_length:
        return
    least, most = (_listed(value, count) for value in (item.min_stock, item.max_stock))
    for low, high in zip(least, most, strict=True):
        if low > high:
            yield Fault((*location, "min_stock"), f"min_stock {low} is above max_stock {high}")
    if item.closing_stock > most[-1]:
        yield Fault((*location, "closing_stock"), f"closing_stock {item.closing_stock} is above max_stock {most[-1]}")


def _listed(value: Decimal | tuple[Decimal, ...], count: int) -> tuple[Decimal, ...]:
    return value if isinstance(value, tuple) else (value,) * count


def vendor_faults(
    purchase: Description, periods: Periods, items: Sequence[Item], offers: Sequence[Offer], vendors: Sequence[Vendor]
) -> Iterator[Fault]:
    with_terms = {vendor.name: set[str]() for vendor in vendors if vendor.discounts or vendor.charges}
    if not with_terms:
        return
    for offer in offers:
        if offer.vendor in with_terms:
            with_terms[offer.vendor].add(offer.item)
    known = {name for item in items for name in (item.name, item.group) if name}
    for index, vendor in enumerate(vendors):
        if vendor.name in with_terms:
            sold = [item for item in items if item.name in with_terms[vendor.name]]
            yield from _term_faults(purchase, vendor, sold, known, ("vendors", index))
            yield from _incremental_faults(vendor, sold, len(periods or ()) > 1, ("vendors", index))


def _term_faults(
    purchase: Description, vendor: Vendor, sold: list[Item], known: set[str], location: Location
) -> Iterator[Fault]:
    """`sold` has the items that the vendor offers, and `known` the names of all items and groups."""
    for index, discount in enumerate(vendor.discounts):
        yield from _scope_faults(discount, sold, known, (*location, "discounts", index))
    for index, charge in enumerate(vendor.charges):
        place = (*location, "charges", index)
        yield from _scope_faults(charge, sold, known, place)
        if isinstance(charge.tariff, str) and charge.tariff not in purchase.tariffs:
            hint = did_you_mean(charge.tariff, sorted(purchase.tariffs))
            yield Fault((*place, "tariff"), f"no tariff {quoted(charge.tariff)} under tariffs{hint}")
        elif cheapest_between(tariff := purchase.tariff_of(charge), Fraction(0), tariff.capacity()) is None:
            yield Fault((*place, "tariff"), "this tariff allows no total at all")
        elif tariff.has_falling_points and tariff.free_surplus:
            cause = (
                "its points fall, so a small total pays the lower cost of a larger one. If it must not, add exact: true"
            )
            warn(purchase.tell(place, cause))


def _scope_faults(term: Discount | Charge, sold: list[Item], known: set[str], location: Location) -> Iterator[Fault]:
    for key in ("counts", "applies_to"):
        for place, name in enumerate(getattr(term, key, None) or ()):
            if name not in known:
                cause = f"no item or group {quoted(name)} under items{did_you_mean(name, sorted(known))}"
                yield Fault((*location, key, place), cause)
    if term.by == "weight":
        weightless = [item.name for item in sold if item.is_in(term.counts) and item.weight is None]
        if weightless:
            others = f" and {len(weightless) - 1} more have" if len(weightless) > 1 else " has"
            cause = f"it is by weight, but item {quoted(weightless[0])}{others} no weight. Give one, which may be 0"
            yield Fault((*location, "by"), cause)


def _incremental_faults(vendor: Vendor, sold: list[Item], has_periods: bool, location: Location) -> Iterator[Fault]:
    """Refuses a percentage that compounds with an incremental discount on only a part of that one's spend.

    An incremental discount takes a sum off all that it counts, and does not say how much of it off which item.
    """

    def names(scope: tuple[str, ...] | None) -> set[str]:
        return {item.name for item in sold if item.is_in(scope)}

    def lies_within(inner: Discount, outer: Discount) -> bool:
        in_time = not has_periods or inner.over == "order" or outer.over == "horizon"
        return in_time and names(inner.applies_to) <= names(outer.applies_to)

    for index, discount in enumerate(vendor.discounts):
        if discount.discount == "incremental" and names(discount.counts) != names(discount.applies_to):
            cause = "an incremental discount comes off the spend that it counts: give counts and applies_to alike"
            yield Fault((*location, "discounts", index), cause)
    for (earlier, first), (later, second) in combinations(enumerate(vendor.discounts), 2):
        if not names(first.applies_to) & names(second.applies_to):
            continue
        for inner, outer in ((first, second), (second, first)):
            if inner.discount == "incremental" and not lies_within(inner, outer):
                cause = (
                    f"discounts[{earlier}] and discounts[{later}] cannot compound: one is incremental, and the other "
                    "covers only a part of its spend. Give both the same applies_to and over"
                )
                yield Fault((*location, "discounts", later), cause)
