"""The keys of a purchase's items and offers."""

from decimal import Decimal
from fractions import Fraction
from typing import Annotated

from pydantic import Discriminator, Field, Tag

from mpsgen import limits
from mpsgen.kinds.common.description import Priced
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
        if isinstance(self.need, tuple):
            return sum(map(Fraction, self.need), Fraction(0))
        return Fraction(self.need) * periods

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


def by_period(value: Decimal | tuple[Decimal, ...], periods: int) -> list[Fraction]:
    """Returns one number for each period, from a key that may hold one for all."""
    return [Fraction(each) for each in value] if isinstance(value, tuple) else [Fraction(value)] * periods
