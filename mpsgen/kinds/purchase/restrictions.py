"""The terms of a purchase that can make it infeasible, in the user's words."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import partial

from mpsgen.errors import InputError, shown
from mpsgen.kinds.common.restriction import Restriction
from mpsgen.kinds.purchase.description import Item, Offer, Purchase
from mpsgen.kinds.purchase.modelling.bounds import Bounds
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.kinds.purchase.vendor_terms import Vendor
from mpsgen.tariffs.restrictions import limits_on_load, limits_on_orders, without_limits
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import text

NOBODY = ""  # the vendor of the empty offer that stands in where an item has none. No real vendor has this name

_Term = tuple[str, str, object]  # its words, its key, and the value that lifts it


def restrictions_of(purchase: Purchase) -> list[Restriction]:
    """From the narrowest to the widest. Every offer must have a name."""
    found = []
    for index, offer in enumerate(purchase.offers):
        for words, key, lifted in _of_offer(purchase, offer):
            words = f"{shown(offer.name or '')}'s {words}"
            if offer.vendor == NOBODY:
                words = f"the lack of an offer for {shown(offer.item)}"
            found.append(Restriction(words, "offers", index, key, lifted))
    for index, item in enumerate(purchase.items):
        for words, key, lifted in _of_item(item):
            found.append(Restriction(f"{shown(item.name)}'s {words}", "items", index, key, lifted))
    for index, vendor in enumerate(purchase.vendors):
        for words, key, lifted in terms_of_vendor(purchase, vendor):
            found.append(Restriction(f"{shown(vendor.name)}'s {words}", "vendors", index, key, lifted))
    if purchase.max_vendors is not None:
        found.append(Restriction(f"max_vendors of {purchase.max_vendors}", "", 0, "max_vendors", None))
    if purchase.exact:
        meaning = "no surplus" if purchase.periods is None else "no more than closing_stock is left"
        found.append(Restriction(f"exact ({meaning})", "", 0, "exact", False))
    return found


def _enough(purchase: Purchase, offer: Offer, tariff: Tariff) -> Fraction:
    """The most that any plan has to order of the offer under this tariff, whichever terms are lifted.

    The model's own bound on an order tells it, once every term is gone that could only lower that bound.
    """
    item = next(item for item in purchase.items if item.name == offer.item)
    vendors = [vendor for vendor in purchase.vendors if vendor.name == offer.vendor]
    alone = {
        "items": (item.model_copy(update={"max_stock": None, "opening_stock": Decimal(0)}),),
        "offers": (offer.model_copy(update={"tariff": tariff, "lead_time": 0, "periods": None}),),
        "vendors": tuple(vendor.model_copy(update={"max_quantity": None}) for vendor in vendors),
        "exact": False,
    }
    return max(Bounds(Schedule(purchase.model_copy(update=alone))).most)


def _of_offer(purchase: Purchase, offer: Offer) -> Iterator[_Term]:
    tariff = purchase.tariff_of(offer)
    if limits := limits_on_orders(tariff):
        with suppress(InputError):  # no quantity is known to be enough, so nothing can be proved about this tariff
            yield f"tariff ({limits})", "tariff", without_limits(tariff, partial(_enough, purchase, offer))
    if offer.lead_time and purchase.periods is not None:
        yield f"lead_time of {offer.lead_time}", "lead_time", 0
    if offer.periods is not None:
        yield f"periods ({shown(', '.join(offer.periods))})", "periods", None


def _of_item(item: Item) -> Iterator[_Term]:
    if item.whole:
        yield "whole units", "whole", False
    if item.max_vendors is not None:
        yield f"max_vendors of {item.max_vendors}", "max_vendors", None
    if item.max_stock is not None:
        opening = f" (with an opening_stock of {item.opening_stock})" if item.opening_stock else ""
        yield _with_value("max_stock", item.max_stock) + opening, "max_stock", None
    for key in ("min_stock", "closing_stock"):
        if value := getattr(item, key):
            yield _with_value(key, value), key, Decimal(0)


def _with_value(key: str, value: Decimal | tuple[Decimal, ...]) -> str:
    return key if isinstance(value, tuple) else f"{key} of {value}"


def terms_of_vendor(purchase: Purchase, vendor: Vendor) -> Iterator[_Term]:
    for key in ("min_quantity", "max_quantity", "min_spend", "max_spend", "min_share", "max_share"):
        value, lifted = getattr(vendor, key), Vendor.model_fields[key].default
        if value != lifted:
            yield f"{key} of {text(100 * value)}%" if key.endswith("share") else f"{key} of {value}", key, lifted
    limited = [(charge.by, limits_on_load(purchase.tariff_of(charge))) for charge in vendor.charges]
    if any(limits for _, limits in limited):
        yield " with its ".join(f"charge by {by} ({limits})" for by, limits in limited if limits), "charges", ()
