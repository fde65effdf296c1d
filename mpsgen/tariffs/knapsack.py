"""The cheapest packs for one range of quantities, by exact branch and bound."""

import heapq
import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from mpsgen import limits
from mpsgen.errors import SolverError
from mpsgen.tariffs.terms import Pack
from mpsgen.tariffs.values import fraction, round_down, round_up

Counts = tuple[Fraction, ...]

_GAVE_UP = "gave up looking for the cheapest mix of packs: their sizes allow too many near ties"
_ZERO = Fraction(0)
_MOST_SPLITS = 100_000  # only a guard: it turns a search that near ties make endless into an error


def cheapest_counts(packs: Sequence[Pack], low: Fraction, high: Fraction | None) -> Counts | None:
    """How many of each pack make between `low` and `high` units at the least cost; None if none do."""
    if not (forced := sum(fraction(pack.size) * fraction(pack.min) for pack in packs if pack.min)):
        return _Search(packs, low, high).run()
    if high is not None and high < forced:
        return None
    extra = _Search(packs, max(_ZERO, low - forced), None if high is None else high - forced).run()
    return extra and tuple(fraction(pack.min) + count for pack, count in zip(packs, extra, strict=True))


def cheapest_multiple(packs: Sequence[Pack], low: Fraction, high: Fraction | None, step: Fraction) -> Counts | None:
    """As `cheapest_counts`, where the total must be a multiple of `step`.

    Where the cheapest packs for a range come to no multiple, the range is split at their total. The cheapest range is
    always taken next, so the first total that is a multiple is the answer.
    """
    waiting: list[tuple[Fraction, Fraction, Fraction, Fraction, Counts]] = []

    def add_range(first: Fraction, last: Fraction) -> None:
        first, last = round_up(first, step), round_down(last, step)
        if first <= last and (counts := cheapest_counts(packs, first, last)) is not None:
            heapq.heappush(waiting, (price_of(packs, counts), size_of(packs, counts), first, last, counts))

    enough = _largest_useful_total(packs, low, step)
    add_range(low, enough if high is None else min(high, enough))
    for _ in range(_MOST_SPLITS):
        if not waiting:
            return None
        _, total, first, last, counts = heapq.heappop(waiting)
        if total % step == 0:
            return counts
        add_range(first, total)
        add_range(total, last)
    raise SolverError(_GAVE_UP)


def size_of(packs: Sequence[Pack], counts: Counts) -> Fraction:
    return sum((fraction(pack.size) * count for pack, count in zip(packs, counts, strict=True) if count), _ZERO)


def price_of(packs: Sequence[Pack], counts: Counts) -> Fraction:
    return sum((fraction(pack.price) * count for pack, count in zip(packs, counts, strict=True) if count), _ZERO)


def _largest_useful_total(packs: Sequence[Pack], low: Fraction, step: Fraction) -> Fraction:
    """Beyond this total, some kind of pack alone has a whole number of steps to spare."""
    total = low + step
    for pack in packs:
        size = Fraction(pack.size)
        total += size * Fraction(pack.min) + (step if pack.divisible else size * (size / step).denominator)
    return total


class _Filling(NamedTuple):
    """The cheapest way to cover a need if packs could be divided: its cost, and the units taken of each pack."""

    cost: int
    units: dict[int, int]


class _Search:
    """Fixes the count of one whole pack after another, best rate first. The divisible packs cover what is left.

    Packs are known by their position. All numbers are scaled to integers: each pack's `size`, its `stock` (the most
    units of it that can be used) and its `rate` (the price of a unit), the `need`, and the `leeway` by which the total
    may exceed the need.
    """

    def __init__(self, packs: Sequence[Pack], need: Fraction, room: Fraction | None) -> None:
        sizes, prices = [fraction(pack.size) for pack in packs], [fraction(pack.price) for pack in packs]
        stocks = [_stock(pack) for pack in packs]
        quantity_scale = math.lcm(*(value.denominator for value in (*sizes, *stocks, need, room) if value))
        self.need = _scaled(need, quantity_scale)
        self.leeway = None if room is None else _scaled(room, quantity_scale) - self.need
        self.size = [_scaled(size, quantity_scale) for size in sizes]
        self.stock = [
            round_up(self.need, size) if stock is None else _scaled(stock, quantity_scale)
            for size, stock in zip(self.size, stocks, strict=True)
        ]
        cost_scale = math.lcm(*(price.denominator for price in prices)) * math.lcm(*self.size)
        self.rate = [_scaled(price, cost_scale) // size for price, size in zip(prices, self.size, strict=True)]

        by_rate = sorted(range(len(packs)), key=lambda i: (self.rate[i], not packs[i].divisible, -self.size[i]))
        self.whole = [i for i in by_rate if not packs[i].divisible]
        self.divisible = [i for i in by_rate if packs[i].divisible]
        # At depth d the first d whole packs are fixed. `open[d]` has all the other packs, by rate.
        self.open = [by_rate]
        for fixed in self.whole:
            self.open.append([i for i in self.open[-1] if i != fixed])

        self.taken = [0] * len(packs)  # the units of each fixed pack
        self.best_cost: int | None = None
        self.best_units: list[int] = []
        self.least_spent: dict[tuple[int, int], int] = {}  # on the way to each (depth, need) that was visited

    def run(self) -> Counts | None:
        self._visit(0, self.need, 0)
        if self.best_cost is None:
            return None
        return tuple(Fraction(units, size) for units, size in zip(self.best_units, self.size, strict=True))

    def _fill(self, packs: list[int], need: int) -> _Filling | None:
        """None if these packs cannot cover the need."""
        cost, units = 0, {}
        for i in packs:
            if need <= 0:
                break
            units[i] = min(need, self.stock[i])
            cost += units[i] * self.rate[i]
            need -= units[i]
        return _Filling(cost, units) if need <= 0 else None

    def _beaten(self, bound: int) -> bool:
        return self.best_cost is not None and bound >= self.best_cost

    def _visit(self, depth: int, need: int, spent: int) -> None:
        """Looks for the cheapest way on, where the fixed packs cost `spent` and leave `need` to be covered."""
        relaxed = self._fill(self.open[depth], need)
        if relaxed is None or self.least_spent.get((depth, need), math.inf) <= spent:
            return
        self.least_spent[depth, need] = spent
        if len(self.least_spent) > limits.PACK_SEARCH_STEPS:
            raise SolverError(_GAVE_UP)
        if depth < len(self.whole):
            self._branch(depth, need, spent, relaxed)
        elif not self._beaten(spent + relaxed.cost):
            self.best_cost = spent + relaxed.cost
            self.best_units = [relaxed.units.get(i, units) for i, units in enumerate(self.taken)]

    def _branch(self, depth: int, need: int, spent: int, relaxed: _Filling) -> None:
        """Tries counts of the next whole pack, going up and then down from the count that the relaxation has."""
        rest = self.whole[depth:]
        grain = math.gcd(*(self.size[i] for i in rest))
        floor = self._rounded_bound(rest, grain, need, sum(relaxed.units.get(i, 0) for i in rest))
        if floor is None:
            return
        pack, size = rest[0], self.size[rest[0]]
        most_units = min(self.stock[pack], max(0, need + size - 1))
        if self.leeway is not None:
            most_units = min(most_units, need + self.leeway)
        centre = relaxed.units.get(pack, 0) // size
        # Some optimum lies this close to the fractional one: a longer difference holds a part that sums to zero.
        reach = 4 * max(self.size[i] for i in rest) // grain + 4
        upward = range(centre + 1, min(most_units // size, centre + reach) + 1)
        downward = range(centre, max(-1, centre - reach), -1)
        for counts in (upward, downward):
            for count in counts:
                units = count * size
                cost = spent + units * self.rate[pack]
                below = self._fill(self.open[depth + 1], need - units)
                if below is None or self._beaten(cost + below.cost) or self._beaten(spent + floor):
                    break  # the fractional bound is convex in the count, so it only gets worse from here
                self.taken[pack] = units
                self._visit(depth + 1, need - units, cost)
        self.taken[pack] = 0

    def _rounded_bound(self, rest: list[int], grain: int, need: int, fractional: int) -> int | None:
        """A bound on the cost that knows that the whole packs in `rest` come to a multiple of `grain`.

        The relaxation takes `fractional` units of them, so the best such total is one of the two next to that.
        """
        bounds = []
        for total in {round_down(fractional, grain), round_up(fractional, grain)}:
            whole, loose = self._fill(rest, total), self._fill(self.divisible, need - total)
            if whole and loose and (self.leeway is None or total <= need + self.leeway):
                bounds.append(whole.cost + loose.cost)
        return min(bounds, default=None)


def _stock(pack: Pack) -> Fraction | None:
    """Returns the units of a pack that can be had beyond its min, or None if it has no max."""
    return None if pack.max is None else fraction(pack.size) * (fraction(pack.max) - fraction(pack.min))


def _scaled(value: Fraction, scale: int) -> int:
    return value.numerator * (scale // value.denominator)
