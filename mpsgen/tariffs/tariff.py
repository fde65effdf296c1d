"""The tariff as users see it."""

from fractions import Fraction

from mpsgen.errors import InputError
from mpsgen.tariffs.curve import Curve, curve_of
from mpsgen.tariffs.orders import Order, cheapest_order
from mpsgen.tariffs.terms import Pack, TariffError
from mpsgen.tariffs.traits import Traits
from mpsgen.tariffs.values import Amount, exact, round_down


class Tariff(Traits):
    """The least cost of obtaining at least x units. Give exactly one of price, packs, tiers, points and program.

    Attributes:
        price: The price of one unit.
        packs: The packs on offer, which may be mixed freely.
        choose_one: With `packs`: at most one pack is bought, once.
        tiers: Unit prices that hold from a quantity on, in rising order of quantity.
        discount: With `tiers`: whether a tier's price is for the units above its start (`incremental`) or for all
            units (`all_units`).
        points: (quantity, cost) pairs from quantity 0 on, joined by straight lines. A repeated quantity is a jump.
        program: A small mixed-integer program whose optimum is the cost.
        setup: Paid if anything is bought.
        min_quantity: If anything is bought, at least this much is.
        max_quantity: At most this much is bought, surplus included.
        multiple: The quantity bought is a multiple of this. A program cannot have one.
        exact: Whether exactly x is bought. Otherwise more is bought where that costs less.
        usage_price: Paid on each unit of x, on top of the rest.
        installed: Capacity that is already there.

    >>> eggs = Tariff(packs=[{"size": 1, "price": 1, "divisible": True}, {"size": 12, "price": 10}])
    >>> eggs.cost(23)
    Fraction(20, 1)
    >>> Tariff(price=3, multiple=5).buy(12).quantity
    Fraction(15, 1)
    """

    def buy(self, x: Amount) -> Order | None:
        """A cheapest order for x; None if x cannot be had.

        Args:
            x: The quantity that is needed. A float counts as the decimal that it prints as.
        """
        return cheapest_order(self, _quantity(x))

    def cost(self, x: Amount) -> Fraction | None:
        """What a cheapest order for x costs; None if x cannot be had.

        Args:
            x: The quantity that is needed.
        """
        order = self.buy(x)
        return None if order is None else order.cost

    def curve(self, up_to: Amount) -> Curve:
        """The cost of every quantity from 0 on, with its breakpoints, jumps, gaps and envelope.

        Args:
            up_to: The end of the range.

        Raises:
            InputError: For a program, and where the curve has too many breakpoints.
        """
        try:
            return curve_of(self, _quantity(up_to))
        except TariffError as error:
            raise InputError(f"tariff: {error}") from error

    def capacity(self) -> Fraction | None:
        """A bound on x that the tariff itself sets; None if it sets none."""
        most = self._most_listed()
        if self.max_quantity is not None:
            most = Fraction(self.max_quantity) if most is None else min(most, Fraction(self.max_quantity))
        if most is None:
            return None
        if self.multiple is not None:
            most = round_down(most, Fraction(self.multiple))
        return most + self.installed_size if self.installed else most

    def _most_listed(self) -> Fraction | None:
        """Where the price list ends, if it does."""
        if self.packs is not None:
            return _largest_pack(self.packs) if self.choose_one else _all_packs(self.packs)
        if self.points is not None:
            return Fraction(self.points[-1][0])
        return None if self.program is None else self.program.largest_x()


def _largest_pack(packs: tuple[Pack, ...]) -> Fraction:
    largest = Fraction(0)
    for pack in packs:
        count = 1 if pack.max is None or pack.max > 1 else Fraction(pack.max)
        largest = max(largest, Fraction(pack.size) * count)
    return largest


def _all_packs(packs: tuple[Pack, ...]) -> Fraction | None:
    stocks = []
    for pack in packs:
        if pack.max is None:
            return None
        stocks.append(Fraction(pack.size) * Fraction(pack.max))
    return sum(stocks, Fraction(0))


def _quantity(x: Amount) -> Fraction:
    try:
        quantity = exact(x)
    except (ValueError, OverflowError, ZeroDivisionError) as error:
        raise InputError(f"a quantity must be a finite number, got {x}") from error
    if quantity < 0:
        raise InputError(f"a quantity cannot be negative, got {x}")
    return quantity
