"""A pack list in whole numbers, and what follows from it: how many of each pack are ever needed, and the surplus."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from mpsgen.tariffs.terms import Pack, Terms
from mpsgen.tariffs.units import Units, ratio, scale_for, scale_for_limits
from mpsgen.tariffs.values import round_down, round_up


@dataclass(slots=True)
class ScaledPack:
    """A pack in the units of its list.

    Attributes:
        least: The quantity that the pack's `min` comes to.
        most: The quantity that its `max` comes to, if it has one.
        extra: The most units of it beyond `least` that are ever needed; None if there is no bound.
    """

    size: int
    price: int
    divisible: bool
    least: int = 0
    most: int | None = None
    extra: int | None = None


class PackList(Units):
    """The packs of a tariff, to buy up to `need` units (None: any number).

    In its units all data are whole, and so is the unit price of each divisible pack.

    Attributes:
        items: The packs, in the tariff's order.
        by_rate: The same, cheapest per unit first. Ties go to divisible packs, then to large ones.
        forced: The quantity that the packs' `min` counts come to.
        minimum: The tariff's `min_quantity`.
        maximum: Its `max_quantity`, if it has one.
        multiple: Its `multiple`; 0 if it has none, or if every mix of its packs keeps it anyway.
        keeps_total: Whether packs may be swapped only for others that come to the same quantity.
        target: The largest quantity that the packs must be able to make; None if there is no largest.
        maximum_binds: Whether `maximum` can forbid what would be a cheapest purchase.
    """

    def __init__(self, terms: Terms, need: Fraction | None, compares_packs: bool = True) -> None:
        """Unless it `compares_packs`, each is bounded as if there were no better one."""
        packs = terms.packs or ()
        self.quantity_scale, self.cost_scale = _scales(packs, scale_for_limits(terms, need), ratio(terms.setup)[1])
        self.items, self.forced = [], 0
        for pack in packs:
            item = ScaledPack(self.quantity(pack.size), self.cost(pack.price), pack.divisible)
            if pack.min:
                item.least = _times(item.size, pack.min)
                self.forced += item.least
            if pack.max is not None:
                item.most = _times(item.size, pack.max)
            self.items.append(item)
        self.minimum = self.quantity(terms.min_quantity) if terms.min_quantity else 0
        self.maximum = None if terms.max_quantity is None else self.quantity(terms.max_quantity)
        self.multiple = 0 if terms.multiple is None else self._binding(self.quantity(terms.multiple))
        self.keeps_total = terms.exact or self.multiple > 0
        self.target = self._target(None if need is None else self.fraction(need), terms.exact)
        self.maximum_binds = self._maximum_binds()
        self.by_rate = _by_rate(self.items)
        self._bound_the_packs(compares_packs)

    def _binding(self, multiple: int) -> int:
        return multiple if any(item.divisible or item.size % multiple for item in self.items) else 0

    def _target(self, need: int | None, exact: bool) -> int | None:
        target = need
        if target is not None and not exact:
            target = max(target, self.minimum)
            if self.multiple:
                target = max(target, self.forced) + self._surplus_for_a_multiple()
        if self.maximum is not None:
            target = self.maximum if target is None else min(target, self.maximum)
        return round_down(target, self.multiple) if self.multiple and target else target

    def _surplus_for_a_multiple(self) -> int:
        """A surplus so large that part of it comes to a multiple, and can be left out of the purchase.

        That part is one multiple of the divisible packs, or a pack whose size is a multiple, or some of the other
        packs: where their sums can leave n different remainders, any n of them hold a set that leaves none.
        """
        sizes = [item.size for item in self.items if not item.divisible]
        fitting = [size for size in sizes if size % self.multiple == 0]
        others = [size for size in sizes if size % self.multiple]
        remainders = self.multiple // math.gcd(self.multiple, *others)
        return self.multiple + max(fitting, default=0) + remainders * max(others, default=0)

    def _maximum_binds(self) -> bool:
        if self.maximum is None or self.target is None:
            return False
        # The surplus of a cheapest purchase is always less than one pack.
        largest = max((item.size for item in self.items if not item.divisible), default=0)
        return self.maximum < self.target + largest

    def _bound_the_packs(self, compares_packs: bool) -> None:
        """Sets each pack's `extra`.

        For every quantity up to the need, one cheapest purchase keeps all these bounds at once: each rule swaps packs
        for better ones at no higher cost, or drops packs that are not needed.
        """
        uncovered = None if self.target is None else max(0, self.target - self.forced)
        room = uncovered if self.keeps_total else None if self.maximum is None else self.maximum - self.forced
        same_total = self.keeps_total or self.maximum_binds
        unlimited: list[ScaledPack] = []  # the better packs that have no max
        for item in self.by_rate:
            size = item.size
            # No more of a pack is needed than covers the target, than its max allows, or than there is room for.
            bounds = [] if uncovered is None else [round_up(uncovered, size)]
            if item.most is not None:
                bounds.append(item.most - item.least)
            if room is not None:
                bounds.append(round_up(room, size) if item.divisible else round_down(room, size))
            # Nor as many as a better pack could replace.
            for better in unlimited:
                if better.divisible:
                    bounds.append(0)
                elif not item.divisible:
                    bounds.append(size * (_fewest_replaced(item, better, same_total) - 1))
            item.extra = min(bounds) if bounds else None

            if not compares_packs:
                continue
            if item.most is None:
                unlimited.append(item)
            elif item.divisible and uncovered is not None:  # it is used up before any worse pack is bought
                uncovered = max(0, uncovered - (item.most - item.least))

    def forced_cost(self) -> int:
        return sum(item.least * item.price // item.size for item in self.items)

    def surplus(self, item: ScaledPack) -> Fraction:
        """A bound on the surplus of a cheapest purchase that holds this whole pack (Meyer, section 4).

        The pack is used at least as far as other packs reach for strictly less money.
        """
        budget, reach = item.price, Fraction(0)
        for other in self.by_rate:
            if other is item or other.most is not None or not budget or not other.price:
                continue
            if other.divisible:
                reach += Fraction(budget * other.size, other.price)
                break
            count = min((budget - 1) // other.price, int(item.size - reach) // other.size)
            budget -= count * other.price
            reach += count * other.size
        return max(Fraction(0), item.size - reach) / self.quantity_scale


def _scales(packs: Sequence[Pack], quantity_scale: int, cost_scale: int) -> tuple[int, int]:
    """Multiples of the given scales in which the numbers of these packs are whole too."""
    divisible = []
    for pack in packs:
        quantity_scale = math.lcm(quantity_scale, ratio(pack.size)[1])
        cost_scale = math.lcm(cost_scale, ratio(pack.price)[1])
        if pack.divisible:
            divisible.append(pack)
    if divisible:
        # Their min and max may be fractions of a pack, and their prices are divided by their sizes.
        quantity_scale *= scale_for([count for pack in divisible for count in (pack.min, pack.max)])
        cost_scale *= math.lcm(*[_times(quantity_scale, pack.size) for pack in divisible])
    return quantity_scale, cost_scale


def _times(whole: int, factor: Decimal) -> int:
    top, bottom = ratio(factor)
    return whole * top // bottom


def _by_rate(items: list[ScaledPack]) -> list[ScaledPack]:
    common = math.lcm(*[item.size for item in items])
    return sorted(items, key=lambda item: (item.price * (common // item.size), not item.divisible, -item.size))


def _fewest_replaced(item: ScaledPack, better: ScaledPack, same_total: bool) -> int:
    """The smallest number of `item` that some number of `better` covers at no higher cost."""
    if same_total:
        return better.size // math.gcd(item.size, better.size)
    if not better.price:
        return 1
    # m of the better pack replace n of this one if  size / better size <= m / n <= price / better price.
    return _smallest_denominator(item.size, better.size, item.price, better.price)


def _smallest_denominator(low_top: int, low_bottom: int, high_top: int, high_bottom: int) -> int:
    """Of the fractions from low to high. Follows the continued fractions of the two ends until they differ."""
    earlier, denominator = 1, 0
    while True:
        whole = -(-low_top // low_bottom)
        if whole * high_bottom <= high_top:
            return whole * denominator + earlier
        whole -= 1
        earlier, denominator = denominator, whole * denominator + earlier
        # Take away the whole part and invert, which swaps the ends.
        low_rest, high_rest = low_top - whole * low_bottom, high_top - whole * high_bottom
        low_top, low_bottom, high_top, high_bottom = high_bottom, high_rest, low_bottom, low_rest
