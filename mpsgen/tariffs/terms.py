"""The keys of a tariff, and the rules that they must keep."""

from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from mpsgen import limits
from mpsgen.tariffs.program import Program
from mpsgen.tariffs.values import Number, Positive, Record, UnitPrice, fraction

_ZERO = Fraction(0)


class TariffError(ValueError):
    """A tariff cannot be used as asked. The caller knows which link or offer it belongs to, and adds that."""


class UnboundedRangeError(TariffError):
    """The work asked for needs a largest quantity, and there is none."""

    def __init__(self) -> None:
        super().__init__("this form needs an upper bound on the quantity")


class Pack(Record):
    """A number of units that are sold together.

    Attributes:
        size: The units in one pack.
        price: The price of one pack.
        divisible: Whether part of a pack can be bought, for that part of the price.
        min: The fewest packs that are bought. They are bought even where nothing is needed.
        max: The most packs that can be bought; None for any number.

    >>> Pack(size=12, price="9.50").price
    Decimal('9.5')
    """

    size: Positive
    price: Number
    divisible: bool = False
    min: Number = Decimal(0)
    max: Number | None = None

    @model_validator(mode="after")
    def _counts(self) -> Self:
        if self.max is None and not self.min:
            return self
        if self.max is not None and self.min > self.max:
            raise ValueError(f"pack min {self.min} is above its max {self.max}")
        if not self.divisible and (self.min % 1 or (self.max or 0) % 1):
            raise ValueError("min and max count whole packs, so they must be whole numbers unless it is divisible")
        return self


class Tier(Record):
    """A unit price that holds from a quantity on.

    Attributes:
        from_: The quantity at which the tier starts, inclusive. In a file or a dictionary it is `from`. If the first
            tier starts above 0, that is a minimum order.
        price: The price of one unit.
    """

    from_: Number = Field(validation_alias="from", serialization_alias="from")
    price: UnitPrice


class Installed(Record):
    """Capacity that is already there. The rest of the tariff prices what is added to it.

    Attributes:
        size: The units that are there. They may stay unused.
        price: What they cost in all. It is always paid.
    """

    size: Number
    price: Number = Decimal(0)


class Terms(Record):
    """The data of a `Tariff`."""

    price: UnitPrice | None = None
    packs: tuple[Pack, ...] | None = Field(default=None, max_length=limits.PACKS)
    choose_one: bool = False
    tiers: tuple[Tier, ...] | None = Field(default=None, max_length=limits.BREAKPOINTS)
    discount: Literal["incremental", "all_units"] | None = None
    points: tuple[tuple[Number, Number], ...] | None = Field(default=None, max_length=limits.BREAKPOINTS)
    program: Program | None = None
    setup: Number = Decimal(0)
    min_quantity: Number = Decimal(0)
    max_quantity: Number | None = None
    multiple: Positive | None = None
    exact: bool = False
    usage_price: UnitPrice = Decimal(0)
    installed: Installed | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        packs, tiers, points = self.packs, self.tiers, self.points
        absent = (self.price is None, packs is None, tiers is None, points is None, self.program is None)
        if absent.count(False) != 1:
            given = [key for key in ("price", "packs", "tiers", "points", "program") if getattr(self, key) is not None]
            found = f"; this one has {' and '.join(given)}" if given else ""
            raise ValueError(f"a tariff needs exactly one of price, packs, tiers, points and program{found}")
        if self.choose_one and packs is None:
            raise ValueError("choose_one goes with packs")
        if self.multiple is not None and self.program is not None:
            raise ValueError("multiple does not go with a program: give the program an integer variable instead")
        if (self.discount is None) != (tiers is None):
            raise ValueError("tiers and discount go together: give discount: incremental or discount: all_units")
        if self.max_quantity is not None and self.min_quantity > self.max_quantity:
            raise ValueError(f"min_quantity {self.min_quantity} is above max_quantity {self.max_quantity}")
        if packs is not None:
            self._check_packs(packs)
        if tiers is not None:
            self._check_tiers(tiers)
        if points is not None:
            self._check_points(points)
        return self

    def _check_packs(self, packs: tuple[Pack, ...]) -> None:
        if not packs and self.installed is None:
            raise ValueError("packs is empty")
        if not self.choose_one and self.max_quantity is None:
            return
        forced = [pack for pack in packs if pack.min]
        if self.choose_one and (len(forced) > 1 or any(pack.min > 1 for pack in forced)):
            raise ValueError("choose_one allows one pack, once, but the packs' min asks for more")
        if self.max_quantity is not None and self.max_quantity < sum(pack.size * pack.min for pack in forced):
            raise ValueError(f"the packs' min counts come to more than max_quantity {self.max_quantity}")

    def _check_tiers(self, tiers: tuple[Tier, ...]) -> None:
        if not tiers:
            raise ValueError("tiers is empty")
        if self.max_quantity is not None and tiers[0].from_ > self.max_quantity:
            raise ValueError(
                f"the first tier, from {tiers[0].from_}, is a minimum order above max_quantity {self.max_quantity}"
            )
        for before, after in pairwise(tiers):
            if after.from_ <= before.from_:
                raise ValueError(f"tiers must rise in `from`, but {after.from_} follows {before.from_}")
            if self.discount == "all_units" and after.price > before.price:
                raise ValueError(
                    f"an all_units price cannot rise ({before.price} to {after.price}): no model can tell "
                    f"{after.from_} from just below it. Use points, where the lower cost holds at a jump"
                )

    def _check_points(self, points: tuple[tuple[Decimal, Decimal], ...]) -> None:
        if not points or points[0][0]:
            raise ValueError("points must start at quantity 0, as in [0, 0]. For a smallest order, add min_quantity")
        for (before, _), (after, _) in pairwise(points):
            if after < before:
                raise ValueError(f"points must be in order of quantity, but {after} follows {before}")

    @property
    def free_surplus(self) -> bool:
        """Whether more than x may be bought and left unused, so that the cost never falls as x rises."""
        return not self.exact and (self.program is None or self.program.is_monotone())

    @property
    def minimum_order(self) -> Decimal:
        """The least that is bought if anything is: `min_quantity`, or the start of the first tier if that is more."""
        return max(self.min_quantity, self.tiers[0].from_) if self.tiers else self.min_quantity

    @property
    def installed_size(self) -> Fraction:
        return fraction(self.installed.size) if self.installed else _ZERO

    @property
    def installed_price(self) -> Fraction:
        return fraction(self.installed.price) if self.installed else _ZERO

    @property
    def buys_before_installed(self) -> bool:
        """Whether all that is bought must be used, while what is installed may stay unused.

        A quantity x then takes any order of x - installed to x units.
        """
        return not self.free_surplus and self.installed_size > 0

    def beyond_installed(self, x: Fraction) -> Fraction:
        """How much of x must be bought."""
        return max(_ZERO, x - self.installed_size) if self.installed else x

    def of_orders_alone(self) -> Self:
        """The terms of what is bought, with nothing installed and no usage price."""
        return self.model_copy(update={"installed": None, "usage_price": Decimal(0)})
