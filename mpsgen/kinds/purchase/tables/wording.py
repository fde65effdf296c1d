"""What a purchase needs, and its vendors' terms, in words."""

from collections.abc import Iterator
from decimal import Decimal

from mpsgen.kinds.purchase.description import Item, Purchase
from mpsgen.kinds.purchase.vendor_terms import Charge, Discount, Vendor
from mpsgen.tariffs.wording import figure, tariff_in_words


def terms_in_words(purchase: Purchase) -> Iterator[tuple[str, str]]:
    if purchase.periods:
        yield "periods", ", ".join(purchase.period_names())
    if purchase.max_vendors is not None:
        yield "vendors", f"at most {purchase.max_vendors} are ordered from"
    if purchase.exact:
        yield "needs", "exactly what is needed is bought"
    for item in purchase.items:
        yield item.name, "; ".join(_of_item(item))
    for offer, name in zip(purchase.offers, purchase.offer_names(), strict=True):
        if offer.lead_time:
            yield name, f"lead time {offer.lead_time}"
        if offer.periods:
            yield name, f"can be ordered in {', '.join(offer.periods)}"
    for vendor in purchase.vendors:
        if terms := "; ".join(_of_vendor(purchase, vendor)):
            yield vendor.name, terms


def _of_item(item: Item) -> Iterator[str]:
    yield f"need {_value(item.need)}"
    for key, field in type(item).model_fields.items():
        if key not in ("name", "need") and (value := getattr(item, key)) != field.default:
            yield "in whole units" if key == "whole" else f"{key.replace('_', ' ')} {_value(value)}"


def _value(value: object) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(_value, value))
    return figure(value) if isinstance(value, Decimal) else str(value)


def _of_vendor(purchase: Purchase, vendor: Vendor) -> Iterator[str]:
    if vendor.setup:
        yield f"{figure(vendor.setup)} once for any order"
    for measure in ("quantity", "spend", "share"):
        if least := getattr(vendor, f"min_{measure}"):
            yield f"a {measure} of at least {figure(least)}"
        if (most := getattr(vendor, f"max_{measure}")) is not None:
            yield f"a {measure} of at most {figure(most)}"
    if shipping := vendor.shipping:
        free = "" if shipping.free_from is None else f", free from a spend of {figure(shipping.free_from)}"
        yield f"shipping {figure(shipping.price)}{free}"
    for discount in vendor.discounts:
        tiers = (f"{figure(tier.percent)}% off from a {discount.by} of {figure(tier.from_)}" for tier in discount.tiers)
        part = ", each on its own part" if discount.discount == "incremental" else ""
        on = f", on {', '.join(discount.applies_to)}" if discount.applies_to else ""
        yield f"{', '.join(tiers)}{part}{on}{_scope(discount)}"
    for charge in vendor.charges:
        yield f"a charge by {charge.by}{_scope(charge)}: {tariff_in_words(purchase.tariff_of(charge))}"


def _scope(term: Discount | Charge) -> str:
    counting = f", counting {', '.join(term.counts)}" if term.counts else ""
    return counting + (", over all periods" if term.over == "horizon" else "")
