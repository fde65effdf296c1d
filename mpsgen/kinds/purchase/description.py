"""The keys of a purchase. `items_and_offers` and `vendor_terms` have its records, and `rules` their checks."""

from collections.abc import Iterable, Iterator
from typing import Literal

from pydantic import Field

from mpsgen.kinds.common.description import Description, unique_names
from mpsgen.kinds.purchase import rules
from mpsgen.kinds.purchase.items_and_offers import CountOrNames
from mpsgen.kinds.purchase.items_and_offers import Item as Item
from mpsgen.kinds.purchase.items_and_offers import Offer as Offer
from mpsgen.kinds.purchase.vendor_terms import Vendor as Vendor
from mpsgen.reading.faults import Fault


class Purchase(Description):
    """Needs to cover from vendors' offers, at the least total bill.

    Attributes:
        items: What is needed.
        offers: Who sells it, under which tariff.
        vendors: Terms on a vendor's whole order.
        max_vendors: The most vendors that are ordered from, over all items and periods.
        exact: Buy exactly what is needed. Without it, extra units are bought where that costs less.
        periods: The names of the periods, or their count; they are then named 1, 2, ...
        name: What plans and model files call the purchase.
        tariffs: Tariffs by name, for offers and charges to share.

    Example:
        >>> offer = Offer(vendor="Depot", item="bolts", tariff={"packs": [{"size": 50, "price": 11}]})
        >>> Purchase(items=[Item(name="bolts", need=120)], offers=[offer]).offer_names()
        ['Depot-bolts']
    """

    priced_section = "offers"
    naming_keys = ("vendor", "item")

    kind: Literal["purchase"] = "purchase"
    items: tuple[Item, ...] = Field(min_length=1)
    offers: tuple[Offer, ...] = Field(min_length=1)
    vendors: tuple[Vendor, ...] = ()
    max_vendors: int | None = Field(default=None, ge=0, lt=10**9)
    exact: bool = False
    periods: CountOrNames | None = None

    @classmethod
    def reference_faults(cls, data: object) -> Iterator[Fault]:
        yield from super().reference_faults(data)
        yield from rules.reference_faults(data)

    def _faults(self) -> Iterable[Fault]:
        yield from super()._faults()
        periods = None if self.periods is None else self.period_names()
        yield from rules.period_faults(periods, self.offers)
        yield from rules.item_faults(periods, self.items)
        yield from rules.vendor_faults(self, periods, self.items, self.offers, self.vendors)

    def priced(self) -> tuple[Offer, ...]:
        return self.offers

    def offer_names(self) -> list[str]:
        """The name of each offer, given or made up."""
        return unique_names([(offer.name, f"{offer.vendor}-{offer.item}") for offer in self.offers])

    def period_names(self) -> tuple[str, ...]:
        """The name of each period. A purchase without `periods` has one, named 1."""
        if isinstance(self.periods, tuple):
            return self.periods
        return tuple(str(number + 1) for number in range(self.periods or 1))
