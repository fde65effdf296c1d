"""What keeps a tariff from selling any quantity: in words, and taken away."""

import math
from decimal import Decimal
from fractions import Fraction

from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import text

_Points = tuple[tuple[Decimal, Decimal], ...]


def limits_on_orders(tariff: Tariff) -> str:
    """What keeps some quantity from being bought exactly, or with a surplus; empty if nothing does."""
    capacity = tariff.capacity()
    limits = {
        f"a capacity of {text(capacity or 0)}": capacity is not None,
        f"a minimum order of {tariff.minimum_order}": tariff.minimum_order,
        f"multiples of {tariff.multiple}": tariff.multiple,
        "packs that must be bought": any(pack.min for pack in tariff.packs or ()),
        "whole packs": any(not pack.divisible for pack in tariff.packs or ()),
        "a program": tariff.program,
        "no surplus": tariff.exact,
    }
    return ", ".join(words for words, holds in limits.items() if holds)


def limits_on_load(tariff: Tariff) -> str:
    """The same where a surplus does no harm, so that only what leaves some quantity without a cost counts."""
    return limits_on_orders(simplest_for_loads(tariff))


def simplest_for_loads(tariff: Tariff) -> Tariff:
    """A tariff that allows the same loads, whatever they cost. Where it can, it needs no integers."""
    capacity = tariff.capacity()
    if tariff.program:
        has_gaps = True
    elif tariff.exact:
        has_gaps = bool(limits_on_orders(tariff.model_copy(update={"exact": False})))
    else:  # with a free surplus, whatever order gives the largest load gives every other too
        has_gaps = tariff.cost(capacity or 0) is None
    if has_gaps:
        return tariff
    most = None if capacity is None else Decimal(capacity.numerator) / capacity.denominator
    return Tariff.model_construct(price=Decimal(0), max_quantity=most)


def without_limits(tariff: Tariff, reach: Fraction) -> Tariff:
    """A tariff that sells any quantity at the same prices, since these count towards limits on spend.

    Points go on at their last average price up to `reach`. Where there is no price to keep, a unit costs 1.
    """
    prices: dict[str, object] = {"price": Decimal(1) if tariff.price is None else tariff.price}
    if tariff.packs:
        unlimited = {"divisible": True, "min": Decimal(0), "max": None}
        prices = {"packs": tuple(pack.model_copy(update=unlimited) for pack in tariff.packs)}
    elif tariff.tiers:
        first = tariff.tiers[0].model_copy(update={"from_": Decimal(0)})
        prices = {"tiers": (first, *tariff.tiers[1:]), "discount": tariff.discount}
    elif tariff.points and tariff.points[-1][0]:
        prices = {"points": _extended(tariff.points, reach)}
    fees = {"setup": tariff.setup, "usage_price": tariff.usage_price, "installed": tariff.installed}
    return Tariff.model_construct(None, **prices, **fees)


def _extended(points: _Points, reach: Fraction) -> _Points:
    quantity, cost = points[-1]
    factor = math.ceil(reach / Fraction(quantity))
    return points if factor <= 1 else (*points, (factor * quantity, factor * cost))
