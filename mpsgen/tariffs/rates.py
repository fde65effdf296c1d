"""Simple bounds on what a tariff bills for exactly a quantity."""

import math
from fractions import Fraction
from itertools import pairwise

from mpsgen.tariffs.program import Program
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import TariffError
from mpsgen.tariffs.values import exact, fraction

_ZERO = Fraction(0)


def listed_unit_prices(tariff: Tariff) -> list[Fraction]:
    """Returns the price of a unit in each tier, pack or point. A program has just 0."""
    if tariff.price is not None:
        return [fraction(tariff.price)]
    listed = [fraction(tier.price) for tier in tariff.tiers or ()]
    listed += [fraction(pack.price) / fraction(pack.size) for pack in tariff.packs or ()]
    listed += [fraction(cost) / fraction(quantity) for quantity, cost in tariff.points or () if quantity]
    return listed or [_ZERO]


def unit_prices(tariff: Tariff) -> list[Fraction]:
    """Returns the same with the usage price. No quantity costs less a unit than the lowest of them."""
    listed = listed_unit_prices(tariff)
    return [price + tariff.usage_rate for price in listed] if tariff.usage_price else listed


def dearest_bill(tariff: Tariff, most: Fraction) -> Fraction:
    """Returns a bound on the bill for any quantity up to `most`. Raises `TariffError` for a program without one."""
    if tariff.price is not None:
        goods = Fraction(tariff.price) * most
    elif tariff.tiers is not None:
        starts = [_ZERO, *(Fraction(tier.from_) for tier in tariff.tiers[1:] if tier.from_ <= most)]
        ranges = list(zip(tariff.tiers, pairwise([*starts, most]), strict=False))
        if tariff.discount == "all_units":
            goods = max(Fraction(tier.price) * end for tier, (_, end) in ranges)
        else:
            goods = sum((Fraction(tier.price) * (end - start) for tier, (start, end) in ranges), _ZERO)
    elif tariff.points is not None:
        within = sum(quantity <= most for quantity, _ in tariff.points)
        goods = Fraction(max(cost for _, cost in tariff.points[: within + 1]))
    elif tariff.program is not None:
        goods = _dearest_of_program(tariff.program, most)
    else:
        goods = most * max((Fraction(pack.price) / Fraction(pack.size) for pack in tariff.packs or ()), default=_ZERO)
    if tariff.installed or tariff.usage_price:
        goods += tariff.installed_price + Fraction(tariff.usage_price) * (most + tariff.installed_size)
    return goods + Fraction(tariff.setup) if tariff.setup else goods


def _dearest_of_program(program: Program, most: Fraction) -> Fraction:
    cheapest, at_most = program.cheapest(0, float(most)), program.cheapest(float(most), float(most))
    if cheapest is None or cheapest.cost >= 0:
        if program.is_monotone() and at_most is not None:
            return at_most.cost
        dear_ends = [
            (each.price, each.bounds()[1 if each.price > 0 else 0]) for each in program.variables if each.price
        ]
        if all(math.isfinite(end) for _, end in dear_ends):
            return sum((Fraction(price) * exact(end) for price, end in dear_ends), _ZERO)
    raise TariffError(
        "its vendor has terms on spend, so its program must cost at least 0, and its priced variables need a max"
    )
