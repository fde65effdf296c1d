"""The shape of a tariff's cost, read from its keys. That is far quicker than working out its curve."""

from bisect import bisect_right
from fractions import Fraction
from itertools import pairwise

from mpsgen.tariffs.terms import Terms


def last_break(tariff: Terms) -> Fraction:
    """Returns the largest quantity at which the price list starts something new."""
    listed = [tariff.minimum_order, tariff.multiple or 0, *(tier.from_ for tier in tariff.tiers or ())]
    listed += [quantity for quantity, _ in tariff.points or ()]
    listed += [pack.size * (pack.min + 1) for pack in tariff.packs or ()]
    return Fraction(max(listed))


def listed_quantities(tariff: Terms) -> set[Fraction]:
    """Returns every quantity above 0 that the tariff states. Its cost bends or jumps only at sums of them."""
    numbers = [tariff.min_quantity, tariff.max_quantity, tariff.multiple, tariff.installed_size]
    numbers += [tier.from_ for tier in tariff.tiers or ()] + [quantity for quantity, _ in tariff.points or ()]
    numbers += [pack.size * count for pack in tariff.packs or () for count in (1, pack.min, pack.max or 0)]
    return {Fraction(number) for number in numbers if number}


def short_form_nonzeros(tariff: Terms, up_to: Fraction) -> int:
    """Returns an estimate of the short form's size: one nonzero for each pack in range, and four for each option."""
    if tariff.price is not None:
        return 0
    options = bisect_right(tariff.tiers or (), up_to, key=lambda tier: Fraction(tier.from_))
    options += bisect_right(tariff.points or (), up_to, key=lambda point: Fraction(point[0]))
    packs = sum(pack.size <= up_to for pack in tariff.packs or ())
    return packs + 4 * options + (sum(len(row.terms) for row in tariff.program.rows) if tariff.program else 0)


def falls(tariff: Terms) -> list[Fraction]:
    """Returns the quantities that cost less than a smaller one does, and that may be bought in its place."""
    if not tariff.free_surplus:
        return []
    # Each fall as the quantity where it begins and that where it ends. At a jump, the two are one.
    points = pairwise(tariff.points or ())
    found = [(start, end) for (start, before), (end, cost) in points if cost < before]
    if tariff.discount == "all_units":
        tiers = pairwise(tariff.tiers or ())
        found += [(tier.from_, tier.from_) for before, tier in tiers if tier.price < before.price]
    if (most := tariff.max_quantity) is not None:
        found = [(start, min(end, most)) for start, end in found if start < most or end == most]
    return [Fraction(end) for _, end in found if end > tariff.min_quantity]


def upward_jumps(tariff: Terms, up_to: Fraction | None) -> int:
    """Returns about how often the cost jumps up on the range. 2 stands for any number above 1."""
    if tariff.multiple or tariff.program:
        return 2
    whole = [pack for pack in tariff.packs or () if not pack.divisible]
    singles_fill_in = not tariff.choose_one and any(pack.divisible and pack.max is None for pack in tariff.packs or ())
    if whole and not singles_fill_in:
        is_bought_once = tariff.choose_one or whole[0].max == 1 or whole[0].size >= (up_to or 0)
        return 1 if len(whole) == 1 and is_bought_once else 2
    places = {x0 for (x0, y0), (x1, y1) in pairwise(tariff.points or ()) if x0 == x1 and y0 < y1}
    return min(2, len(places | {0} if tariff.setup or tariff.min_quantity else places))


def rises_with_every_unit(tariff: Terms) -> bool:
    """Whether the cost rises with every unit, and not only in steps."""
    if tariff.usage_price or tariff.price:
        return True
    if tariff.packs is not None:
        return all(pack.divisible for pack in tariff.packs) and any(pack.price for pack in tariff.packs)
    if tariff.points is not None:
        return any(x0 < x1 and y0 < y1 for (x0, y0), (x1, y1) in pairwise(tariff.points))
    return any(tier.price for tier in tariff.tiers or ())
