"""A purchase of one period as the local search sees it: every tariff is a unit price, and every vendor has levels."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.kinds.purchase.vendor_terms import Discount, Vendor


@dataclass(frozen=True, eq=False)
class Market:
    """A purchase as arrays, with no vendor's offer for an item twice.

    Attributes:
        price: By vendor and item, the unit price. Where there is no offer, it is `fallback`.
        most: By vendor and item, the units on offer.
        need: By item.
        fallback: By item, the price of a unit that is not bought.
        capacity: By vendor, the most units in all.
        fixed: By vendor and level, the cost of an order; infinite for a level that the vendor lacks. Level 0 is unused.
        kept: By vendor and level, the part of the spend that is paid.
        threshold: By vendor and level, the least spend.
        most_vendors: How many may be used.
    """

    price: Floats
    most: Floats
    need: Floats
    fallback: Floats
    capacity: Floats
    fixed: Floats
    kept: Floats
    threshold: Floats
    most_vendors: int


def market_of(columns: LineColumns) -> tuple[Market, Ints]:
    """Returns the market, and the line that stands for each vendor and item: the cheapest, or -1 if there is none."""
    schedule = columns.schedule
    need = np.array([max(0, needs.need[0] + needs.least[0] - needs.opening) for needs in schedule.needs], float)
    prices = np.array([columns.unit_price(line) for line in range(len(schedule))])
    line_at = np.full((len(schedule.vendors), len(need)), -1)
    by_price = np.flatnonzero(columns.most > 0)
    by_price = by_price[np.argsort(-prices[by_price], kind="stable")]  # the cheapest is written last, and stays
    line_at[np.array(schedule.vendor)[by_price], np.array(schedule.item)[by_price]] = by_price

    fixed, kept, threshold = _level_table(schedule)
    fallback = _fallback_prices(schedule, need, prices.max(), fixed[np.isfinite(fixed)].max())
    price = np.where(line_at < 0, fallback, prices[line_at])
    most = np.where(line_at < 0, 0, np.minimum(columns.most[line_at], need))
    capacity = np.array([_capacity(schedule, vendor) for vendor in schedule.vendors])
    most_vendors = len(fixed) if schedule.purchase.max_vendors is None else schedule.purchase.max_vendors
    return Market(price, most, need, fallback, capacity, fixed, kept, threshold, most_vendors), line_at


def sees_all_terms(vendor: Vendor) -> bool:
    """Returns whether the vendor has no charge, minimum in units or discount that the market leaves out."""
    has_others = vendor.charges or vendor.min_quantity or vendor.min_share
    return not has_others and all(map(_is_on_all_spend, vendor.discounts))


def _is_on_all_spend(discount: Discount) -> bool:
    return (discount.by, discount.discount, discount.counts, discount.applies_to) == ("spend", "all_units", None, None)


def _fallback_prices(schedule: Schedule, need: Floats, dearest_unit: float, dearest_order: float) -> Floats:
    """Returns each item's `unmet_price`, or else a price that is meant to exceed every way to buy the item."""
    forbidding = 2 * dearest_unit + 1 + 2 * dearest_order / np.maximum(need, need.mean() or 1)
    unmet = np.array([math.nan if i.unmet_price is None else float(i.unmet_price) for i in schedule.purchase.items])
    return np.where(np.isnan(unmet), forbidding, unmet)


def _level_table(schedule: Schedule) -> Floats:
    """Returns the market's `fixed`, `kept` and `threshold`."""
    levels = [[(0.0, 1.0, 0.0), *_levels(vendor)] for vendor in schedule.vendors]
    count = max(map(len, levels))
    return np.array([own + [(math.inf, 1.0, 0.0)] * (count - len(own)) for own in levels]).transpose(2, 0, 1)


def _levels(vendor: Vendor) -> Iterator[tuple[float, float, float]]:
    """Yields the fixed cost, the part of the spend that is paid, and the least spend, for each threshold on spend."""
    discounts = list(filter(_is_on_all_spend, vendor.discounts))
    free_from = vendor.shipping.free_from if vendor.shipping else None
    thresholds = {vendor.min_spend, free_from, *(tier.from_ for each in discounts for tier in each.tiers)}
    for spend in sorted(each for each in thresholds if each is not None and each >= vendor.min_spend):
        shipping = vendor.shipping.price if vendor.shipping and (free_from is None or spend < free_from) else 0
        percents = [max((t.percent for t in each.tiers if t.from_ <= spend), default=0) for each in discounts]
        yield float(vendor.setup + shipping), math.prod(1 - float(each) / 100 for each in percents), float(spend)


def _capacity(schedule: Schedule, vendor: Vendor) -> float:
    by_share = math.inf if vendor.max_share is None else float(vendor.max_share) * float(schedule.total_need)
    return min(by_share, math.inf if vendor.max_quantity is None else float(vendor.max_quantity))
