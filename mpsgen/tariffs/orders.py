"""What to buy for one quantity, worked out from the price list alone.

Plans are repriced here. It shares no code with the curves, bounds and forms on purpose, so that it can audit them.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from mpsgen.tariffs import knapsack
from mpsgen.tariffs.knapsack import Counts
from mpsgen.tariffs.program import Program
from mpsgen.tariffs.terms import Pack, Terms, Tier
from mpsgen.tariffs.values import fraction, round_down, round_up

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Order:
    """A purchase under one tariff.

    Attributes:
        quantity: The units bought, beyond what is installed.
        cost: The whole cost, with the setup, the installed price and the usage price.
        counts: How many are bought of each of the tariff's packs.
        values: The value of each variable of a program.
        tier: The position in the tariff's `tiers` of the highest tier that the quantity reaches. None if nothing is
            bought, or if the tariff has no tiers.
    """

    quantity: Fraction
    cost: Fraction
    counts: tuple[Fraction, ...] = ()
    values: Mapping[str, Fraction] = field(default_factory=dict)
    tier: int | None = None


@dataclass(frozen=True)
class Packs:
    """`count` packs of `size` units, at `price` each."""

    size: Fraction
    count: Fraction
    price: Fraction


class _Wanted(NamedTuple):
    """The quantities from `low` to `high` (None: no end) that are multiples of `step` (None: all)."""

    low: Fraction
    high: Fraction | None
    step: Fraction | None

    def ends_within(self, start: Fraction, end: Fraction | None) -> list[Fraction]:
        """The first and the last of them from `start` to `end`, as far as there are any."""
        first = max(self.low, start)
        last = end if self.high is None else self.high if end is None else min(self.high, end)
        if self.step:
            first = round_up(first, self.step)
            last = None if last is None else round_down(last, self.step)
        if last is None or first == last:
            return [first]
        return [first, last] if first < last else []


def cheapest_order(terms: Terms, x: Fraction, slack: Fraction = _ZERO) -> Order | None:
    """The cheapest order for x, or for any quantity within `slack` of it; None if there is none."""
    low = terms.beyond_installed(max(_ZERO, x - slack) if slack else x)
    high = None if terms.free_surplus else x + slack  # what is installed may stay unused
    order = cheapest_between(terms, low, high)
    if order is None or not (terms.installed or terms.usage_price):
        return order
    return replace(order, cost=order.cost + terms.installed_price + fraction(terms.usage_price) * x)


def nearest_edge(terms: Terms, order: Order, x: Fraction) -> Fraction:
    """The most that an order can supply, or the least if it allows no surplus and that is nearer to x."""
    most = order.quantity + terms.installed_size
    return most if terms.free_surplus else min(most, order.quantity, key=lambda edge: abs(edge - x))


def packs_in(terms: Terms, order: Order) -> tuple[Packs, ...]:
    counts = zip(terms.packs or (), order.counts, strict=True)
    return tuple(Packs(fraction(pack.size), count, fraction(pack.price)) for pack, count in counts if count)


def tier_start(terms: Terms, order: Order) -> Fraction | None:
    """Returns the `from` of the tier that the order is in, if it is in one."""
    return None if order.tier is None or not terms.tiers else fraction(terms.tiers[order.tier].from_)


def cheapest_quantity_from(terms: Terms, least: Fraction, whole: bool) -> Fraction | None:
    """Returns the quantity of the cheapest order of `least` units or more, or None if none is known.

    Where the cost never falls, that is the first quantity on sale, even if it lies beyond the capacity.
    """
    least = Fraction(math.ceil(least)) if whole else least
    never_falls = terms.price is not None or (terms.program is not None and terms.program.is_monotone())
    if not least and (never_falls or terms.tiers):
        return _ZERO
    if never_falls and terms.multiple is None:
        first = max(least, fraction(terms.minimum_order))
        return Fraction(math.ceil(first)) if whole else first
    if whole and terms.program is not None:  # a program takes no multiple
        return None
    if whole:
        terms = terms.model_copy(update={"multiple": Fraction(terms.multiple or 1).numerator})
    order = cheapest_between(terms, least, None)
    return None if order is None else order.quantity


def cheapest_between(terms: Terms, low: Fraction, high: Fraction | None) -> Order | None:
    """The cheapest order of `low` to `high` units; None if there is none. Of equally cheap ones, the smallest.

    Its cost has the setup, but neither the installed price nor the usage price. With `low` equal to `high`, this is
    the bill for exactly that quantity.
    """
    candidates = [] if low else list(_orders(terms, _Wanted(_ZERO, _ZERO, None)))
    if minimum := terms.minimum_order:
        low = max(low, fraction(minimum))
    if terms.max_quantity is not None:
        high = fraction(terms.max_quantity) if high is None else min(high, fraction(terms.max_quantity))
    if high is None or low <= high:
        step = None if terms.multiple is None else fraction(terms.multiple)
        for order in _orders(terms, _Wanted(low, high, step)):
            candidates.append(replace(order, cost=order.cost + fraction(terms.setup)) if terms.setup else order)
    if len(candidates) == 1:
        return candidates[0]
    return min(candidates, key=lambda order: (order.cost, order.quantity), default=None)


def _orders(terms: Terms, wanted: _Wanted) -> Iterator[Order]:
    """Orders of the wanted quantities that include a cheapest one, priced without the modifiers."""
    if terms.price is not None:
        price = fraction(terms.price)
        return (Order(quantity, price * quantity) for quantity in wanted.ends_within(_ZERO, None)[:1])
    if terms.tiers is not None:
        return _in_tiers(terms.tiers, terms.discount == "all_units", wanted)
    if terms.points is not None:
        return _along_points(terms.points, wanted)
    if terms.program is not None:
        return _by_program(terms.program, terms.free_surplus, wanted)
    packs = terms.packs or ()
    mixes = _single_packs(packs, wanted) if terms.choose_one else _mixed_packs(packs, wanted)
    return (Order(knapsack.size_of(packs, counts), knapsack.price_of(packs, counts), counts) for counts in mixes)


def _in_tiers(tiers: Sequence[Tier], all_units: bool, wanted: _Wanted) -> Iterator[Order]:
    """The smallest wanted quantity of each tier, since the cost does not fall within a tier."""
    start = below = _ZERO  # `below` is the incremental cost of `start` units
    for index, tier in enumerate(tiers):
        price = fraction(tier.price)
        end = fraction(tiers[index + 1].from_) if index + 1 < len(tiers) else None
        for quantity in wanted.ends_within(start, end)[:1]:
            if quantity != end:  # which belongs to the next tier
                cost = price * quantity if all_units else below + price * (quantity - start)
                yield Order(quantity, cost, tier=index if quantity else None)
        if end is not None:
            start, below = end, below if all_units else below + price * (end - start)


def _along_points(points: Sequence[tuple[Decimal, Decimal]], wanted: _Wanted) -> Iterator[Order]:
    """The first and the last wanted quantity on each line, since the cost is straight between them."""
    corners = [(fraction(quantity), fraction(cost)) for quantity, cost in points]
    for (start, start_cost), (end, end_cost) in pairwise([corners[0], *corners]):
        for quantity in wanted.ends_within(start, end):
            share = (quantity - start) / (end - start) if start < end else 1
            yield Order(quantity, start_cost + share * (end_cost - start_cost))


def _by_program(program: Program, free_surplus: bool, wanted: _Wanted) -> Iterator[Order]:
    high = wanted.low if free_surplus else wanted.high
    if answer := program.cheapest(float(wanted.low), math.inf if high is None else float(high)):
        quantity = max(wanted.low, answer.x if high is None else min(answer.x, high))
        yield Order(quantity, answer.cost, values=answer.values)


def _mixed_packs(packs: Sequence[Pack], wanted: _Wanted) -> Iterator[Counts]:
    if wanted.step:
        counts = knapsack.cheapest_multiple(packs, wanted.low, wanted.high, wanted.step)
    else:
        counts = knapsack.cheapest_counts(packs, wanted.low, wanted.high)
    if counts is not None:
        yield counts


def _single_packs(packs: Sequence[Pack], wanted: _Wanted) -> Iterator[Counts]:
    """No pack, or one pack at most once. A pack with a `min` leaves no other choice."""
    forced = [index for index, pack in enumerate(packs) if pack.min]
    if not wanted.low and not forced:
        yield (_ZERO,) * len(packs)
    for index in forced or range(len(packs)):
        pack = packs[index]
        size = fraction(pack.size)
        fewest = fraction(pack.min if pack.divisible else 1)
        most = Fraction(1) if pack.max is None else min(fraction(pack.max), Fraction(1))
        for quantity in wanted.ends_within(size * fewest, size * most)[:1]:
            yield tuple(quantity / size if place == index else _ZERO for place in range(len(packs)))
