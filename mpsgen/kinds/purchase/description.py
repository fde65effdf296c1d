"""The keys of a purchase. `rules` has the checks that span several records."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import Discriminator, Field, Tag

from mpsgen import limits
from mpsgen.kinds.common.description import Description, Priced, unique_names
from mpsgen.kinds.purchase import rules
from mpsgen.kinds.purchase.vendor_terms import Vendor as Vendor
from mpsgen.reading.faults import Fault
from mpsgen.tariffs.values import Name, Number, Record


def _shape(value: object) -> str:
    return "<list>" if isinstance(value, list | tuple) else "<name>"


# One number for every period, or a list with one for each.
ByPeriod = Annotated[
    Annotated[Number, Tag("<name>")] | Annotated[tuple[Number, ...], Tag("<list>")], Discriminator(_shape)
]
CountOrNames = Annotated[
    Annotated[int, Field(ge=1, le=limits.PERIODS), Tag("<name>")]
    | Annotated[tuple[Name, ...], Field(min_length=1, max_length=limits.PERIODS), Tag("<list>")],
    Discriminator(_shape),
]


class Item(Record):
    """Something that is needed. `need`, `holding`, `min_stock` and `max_stock` may be lists, with one entry a period.

    Attributes:
        name: The name that its offers give as their `item`.
        need: The units needed. With periods, a single number is the need of each period.
        whole: It is bought in whole units.
        group: A name that discounts and charges may use for several items at once.
        weight: The weight of one unit, for terms `by: weight`.
        max_vendors: The most vendors that it is bought from, over all periods.
        unmet_price: Need may go unmet, at this price a unit. Unmet need is lost, not delivered later.
        holding: The cost of one unit in stock at the end of a period.
        opening_stock: The stock before the first period.
        closing_stock: The least stock at the end of the last period.
        min_stock: The least stock at the end of every period.
        max_stock: The most stock at the end of every period.

    Example:
        >>> Item(name="resin", need=[90, 95, 74], holding="0.2").total_need(3)
        Fraction(259, 1)
    """

    name: Name
    need: ByPeriod
    whole: bool = False
    group: Name | None = None
    weight: Number | None = None
    max_vendors: int | None = Field(default=None, ge=0, lt=10**9)
    unmet_price: Number | None = None
    holding: ByPeriod = Decimal(0)
    opening_stock: Number = Decimal(0)
    closing_stock: Number = Decimal(0)
    min_stock: ByPeriod = Decimal(0)
    max_stock: ByPeriod | None = None

    def total_need(self, periods: int) -> Fraction:
        """The need of all periods together, given how many there are."""
        return (
            sum(map(Fraction, self.need), Fraction(0))
            if isinstance(self.need, tuple)
            else Fraction(self.need) * periods
        )

    def is_in(self, scope: tuple[str, ...] | None) -> bool:
        """Whether a `counts` or `applies_to` takes in this item."""
        return scope is None or self.name in scope or self.group in scope


class Offer(Priced):
    """A vendor's tariff for an item. With periods, the tariff applies to each period's order.

    Attributes:
        vendor: The vendor's name. It needs an entry under `vendors` only if it has terms.
        item: The name of one of the `items`.
        tariff: A tariff, or the name of one under `tariffs`.
        name: What a plan calls it; `VENDOR-ITEM` if absent.
        lead_time: An order arrives this many periods after it is placed, in time for that period's need.
        periods: The periods in which it can be ordered. All, if absent.
        form: The form of this tariff, whatever form a command is given.
    """

    vendor: Name
    item: Name
    name: Name | None = None
    lead_time: int = Field(default=0, ge=0, lt=10**9)
    periods: Annotated[tuple[Name, ...], Field(min_length=1)] | None = None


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
        yield from rules.faults(self)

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


def by_period(value: Decimal | tuple[Decimal, ...], periods: int) -> list[Fraction]:
    """One number for each period, from a key that may hold one for all."""
    return [Fraction(each) for each in value] if isinstance(value, tuple) else [Fraction(value)] * periods
