"""The thresholds in a vendor's terms that an order may be made larger to reach."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from mpsgen.kinds.purchase.vendor_terms import Measure, Vendor
from mpsgen.tariffs.values import text


class TermThreshold(NamedTuple):
    """An order that measures at least `at` gets what `name` says. The tiers of one discount share their `term`."""

    name: str
    by: Measure
    at: Fraction
    term: str
    counts: tuple[str, ...] | None = None
    over: str = "order"

    def words(self) -> str:
        """Returns a phrase such as `free shipping (spend of 50)`."""
        return f"{self.name} ({self.by} of {text(self.at)})"


def thresholds_of(vendor: Vendor, with_incremental: bool = False) -> Iterator[TermThreshold]:
    """Yields each term's thresholds in rising order. Those of incremental discounts never make buying more pay."""
    if vendor.min_quantity:
        yield TermThreshold("the minimum order", "quantity", Fraction(vendor.min_quantity), "min_quantity")
    if vendor.min_spend:
        yield TermThreshold("the minimum order", "spend", Fraction(vendor.min_spend), "min_spend")
    if vendor.shipping and vendor.shipping.price and vendor.shipping.free_from:
        yield TermThreshold("free shipping", "spend", Fraction(vendor.shipping.free_from), "shipping")
    for index, discount in enumerate(vendor.discounts):
        is_incremental = discount.discount == "incremental"
        if is_incremental and not with_incremental:
            continue
        for tier in discount.tiers:
            if tier.from_:
                name = f"{text(tier.percent)}% off" + (" further spend" if is_incremental else "")
                name = f"{discount.name}: {name}" if discount.name else name
                term = f"discounts[{index}]"
                yield TermThreshold(name, discount.by, Fraction(tier.from_), term, discount.counts, discount.over)
