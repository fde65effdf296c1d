"""What to buy for one quantity, worked out from the price list alone.

Plans are repriced here. It shares no code with the curves, bounds and forms on purpose, so that it can audit them.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise

from mpsgen.tariffs.knapsack import cheapest_counts
from mpsgen.tariffs.terms import Terms

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Order:
    """A purchase: the `quantity` bought beyond what is installed, and the whole `cost` under the tariff.

    `counts` has one number for each pack of the tariff; `values` has a program's variables.
    """

    quantity: Fraction
    cost: Fraction
    counts: tuple[Fraction, ...] = ()
    values: Mapping[str, Fraction] = field(default_factory=dict)


def cheapest_order(terms: Terms, x: Fraction, slack: Fraction = _ZERO) -> Order | None:
    """The cheapest order for x, or for any quantity within `slack` of it; None if there is none."""
    low = max(_ZERO, x - slack - terms.installed_size)
    high = None if terms.free_surplus else max(_ZERO, x + slack - terms.installed_size)
    if terms.max_quantity is not None:
        high = Fraction(terms.max_quantity) if high is None else min(high, Fraction(terms.max_quantity))
    candidates = [] if low else list(_orders(terms, _ZERO, _ZERO))
    low = max(low, Fraction(terms.min_quantity))
    if high is None or low <= high:
        setup = Fraction(terms.setup)
        candidates += [replace(order, cost=order.cost + setup) for order in _orders(terms, low, high)]
    if not candidates:
        return None
    best = min(candidates, key=lambda order: (order.cost, order.quantity))
    return replace(best, cost=best.cost + terms.installed_price + Fraction(terms.usage_price) * x)


def _orders(terms: Terms, low: Fraction, high: Fraction | None) -> Iterator[Order]:
    """Orders of `low` to `high` units that include a cheapest one, priced without the modifiers."""
    if terms.program is not None:
        top = low if terms.free_surplus else math.inf if high is None else high
        if answer := terms.program.cheapest(float(low), float(top)):
            yield Order(max(low, min(answer.x, Fraction(top))), answer.cost, values=answer.values)
    elif terms.packs is not None:
        found = _single_packs(terms, low, high) if terms.choose_one else [cheapest_counts(terms.packs, low, high)]
        for counts in (counts for counts in found if counts is not None):
            quantity = sum((Fraction(pack.size) * n for pack, n in zip(terms.packs, counts, strict=True)), _ZERO)
            cost = sum((Fraction(pack.price) * n for pack, n in zip(terms.packs, counts, strict=True)), _ZERO)
            yield Order(quantity, cost, counts)
    else:
        # Between its listed quantities the cost is linear, so an end of the range or one of those is cheapest.
        for quantity, cost in _listed_costs(terms, [low] if high is None else [low, high]):
            if low <= quantity and (high is None or quantity <= high):
                yield Order(quantity, cost)


def _single_packs(terms: Terms, low: Fraction, high: Fraction | None) -> Iterator[tuple[Fraction, ...]]:
    packs = terms.packs or ()
    if not low and not any(pack.min for pack in packs):
        yield (_ZERO,) * len(packs)
    for index, pack in enumerate(packs):
        size = Fraction(pack.size)
        count = max(low / size, Fraction(pack.min)) if pack.divisible else Fraction(1)
        allowed = count <= 1 and (pack.max is None or count <= Fraction(pack.max))
        alone = not any(other.min for place, other in enumerate(packs) if place != index)
        if allowed and alone and low <= size * count and (high is None or size * count <= high):
            yield tuple(count if place == index else _ZERO for place in range(len(packs)))


def _listed_costs(terms: Terms, ends: list[Fraction]) -> Iterator[tuple[Fraction, Fraction]]:
    """(quantity, cost) at `ends` and at every quantity that the tariff lists."""
    if terms.price is not None:
        yield from ((quantity, Fraction(terms.price) * quantity) for quantity in ends)
    points = [(Fraction(quantity), Fraction(cost)) for quantity, cost in terms.points or ()]
    yield from points
    for (q0, c0), (q1, c1) in pairwise(points):
        yield from ((q, c0 + (c1 - c0) * (q - q0) / (q1 - q0)) for q in ends if q0 < q < q1)
    tiers = [(Fraction(tier.from_), Fraction(tier.price)) for tier in terms.tiers or ()]
    below = _ZERO
    for index, (start, price) in enumerate(tiers):
        end = tiers[index + 1][0] if index + 1 < len(tiers) else None
        for quantity in (q for q in (start, *ends) if start <= q and (end is None or q < end)):
            yield quantity, price * quantity if terms.discount == "all_units" else below + price * (quantity - start)
        below += price * ((end or start) - start)
