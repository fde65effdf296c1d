"""The yes-or-no questions, and the single figures, that the kinds of problem ask of a tariff.

The kinds read none of a tariff's keys, so a new key or a new type of tariff is taught here and in the modules beside
this one. These answers are for mpsgen's own code, and are no part of the public API.
"""

from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Self

from mpsgen.tariffs.terms import Terms
from mpsgen.tariffs.values import fraction


class Traits(Terms):
    """What follows from a tariff's keys at a glance, without pricing any order."""

    # One price for every unit

    @property
    def unit_price(self) -> Fraction | None:
        """What each unit adds, with the usage price, if the tariff lists a single price; otherwise None."""
        if self.price is None:
            return None
        return fraction(self.price) + self.usage_rate if self.usage_price else fraction(self.price)

    @property
    def sells_any_quantity(self) -> bool:
        """Whether it has a single price, and never makes an order larger than is wanted."""
        return self.price is not None and not (self.min_quantity or self.multiple)

    @property
    def is_linear(self) -> bool:
        """Whether the bill for an order is its quantity times a price."""
        return self.sells_any_quantity and not self.setup

    @property
    def is_priced_by_the_unit(self) -> bool:
        """Whether any load within the capacity costs the setup plus `unit_price` for each unit."""
        return self.sells_any_quantity and not self.installed

    @property
    def has_one_price(self) -> bool:
        """Whether it is only a price, with at most a `max_quantity`."""
        return self.is_linear and not (self.installed or self.usage_price)

    # What is paid beside the goods

    @property
    def setup_cost(self) -> Fraction:
        return fraction(self.setup)

    @property
    def usage_rate(self) -> Fraction:
        return fraction(self.usage_price)

    @property
    def has_installed(self) -> bool:
        return self.installed is not None

    # Where nothing is needed

    @property
    def forced_quantity(self) -> Fraction:
        """The units that are bought in any case, in packs with a `min`."""
        return sum((fraction(pack.size) * fraction(pack.min) for pack in self.packs or () if pack.min), Fraction(0))

    @property
    def is_free_if_unused(self) -> bool:
        """Whether a load of 0 is sure to buy nothing, to cost nothing, and to leave nothing that could be used."""
        if self.installed or self.program or (self.points and self.points[0][1]):
            return False
        return not self.packs or not any(pack.min for pack in self.packs)

    @property
    def may_reward_an_order(self) -> bool:
        """Whether buying something may cost less than buying nothing, where either would do."""
        if self.points is not None:
            falls = any(cost < self.points[0][1] for _, cost in self.points)
            return falls and (self.free_surplus or self.buys_before_installed)
        return self.program is not None and self.buys_before_installed

    # The shape of the cost

    @property
    def has_exact_curve(self) -> bool:
        """False for a program, whose costs come from a solver."""
        return self.program is None

    @property
    def lists_unit_prices(self) -> bool:
        """Whether a bill is made of units at listed prices, so that it grows by at most the dearest for each unit."""
        return self.points is None and self.program is None

    @property
    def comes_in_steps(self) -> bool:
        """Whether capacity is bought in pieces, and not by the unit."""
        return self.multiple is not None or self.choose_one or not all(pack.divisible for pack in self.packs or ())

    @property
    def may_have_gaps(self) -> bool:
        """Whether some load within the capacity may be impossible. Whole packs may not add up to a `max_quantity`."""
        is_capped_in_steps = self.max_quantity is not None and bool(self.packs or self.multiple)
        return self.exact or self.program is not None or is_capped_in_steps

    @property
    def has_falling_points(self) -> bool:
        return any(after < before for (_, before), (_, after) in pairwise(self.points or ()))

    @property
    def states_exact(self) -> bool:
        """Whether its author has written `exact`, as true or as false."""
        return "exact" in self.model_fields_set

    # The same tariff under other rules

    def with_exact_stated(self) -> Self:
        return self.model_copy(update={"exact": self.exact})

    def without_surplus(self) -> Self:
        """Returns a tariff that buys no more than is wanted. One that never does is returned as it is."""
        return self if self.sells_any_quantity or self.exact else self.model_copy(update={"exact": True})

    def billed_exactly(self) -> Self:
        """Returns a tariff whose cost of x is the bill for an order of exactly x, with its usage price."""
        is_so_already = not self.installed and (self.exact or self.has_one_price)
        return self if is_so_already else self.model_copy(update={"exact": True, "installed": None})

    def with_nothing_for_sale(self) -> Self:
        """Returns a tariff that supplies nothing, and costs only the price of what is installed."""
        paid = (
            self.installed.model_copy(update={"size": Decimal(0)}) if self.installed and self.installed.price else None
        )
        return type(self)(price=Decimal(0), max_quantity=Decimal(0), installed=paid)
