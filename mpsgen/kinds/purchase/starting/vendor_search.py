"""A local search for the vendors to use, and the threshold to reach with each, in a purchase of one period.

Each vendor is at one *level*: unused, or past one of its thresholds on spend.
Given the levels, the quantities are a small LP. Its duals price the items, and from those prices the gain of moving
one or two vendors to other levels is estimated. The most promising moves are tried. If none helps, the least bad is
made anyway, and, as in a tabu search, no levels are ever tried twice.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Arrays, Floats, Ints
from mpsgen.kinds.purchase.starting.market import Market
from mpsgen.model.relaxation import Relaxation
from mpsgen.progress import Deadline
from mpsgen.tolerances import NEARLY_FREE, ROUNDING

# The first four trade the quality of the start against its time.
_OFFERS_PER_ITEM = 6  # only the cheapest of each item enter the LP, which is solved for every move
_TRIES = 8  # the moves of each sort that are tried from one allocation, while they promise a gain
_OFFERS_PER_FAILURE = 50  # the search ends after a run of failures that grows with the purchase,
_FAILURES = 12, 100  # between these lengths


class Allocation(NamedTuple):
    """The best quantities for some levels. `shadow` has the prices with the duals of capacities and thresholds."""

    levels: Ints
    cost: float
    quantity: Floats
    shadow: Floats


def improving_allocations(market: Market, deadline: Deadline) -> Iterator[Allocation]:
    """Yields ever cheaper allocations. The search starts with the vendors whose first level costs nothing."""
    levels = ((market.fixed[:, 1] == 0) & (market.threshold[:, 1] == 0)).astype(np.int64)
    best = now = _allocate(market, levels if levels.sum() <= market.most_vendors else 0 * levels)
    yield best
    tried = {best.levels.tobytes()}
    patience = np.clip(np.count_nonzero(market.most) // _OFFERS_PER_FAILURE, *_FAILURES)
    failures = 0
    while True:
        neighbours = []
        for levels in _promising(market, now, tried):
            if deadline.has_passed() or failures >= patience:
                return
            tried.add(levels.tobytes())
            neighbours.append(found := _allocate(market, levels))
            failures += 1
            if found.cost < best.cost * (1 - ROUNDING):
                best, failures = found, 0
                yield best
            if found.cost < now.cost:
                break
        if not neighbours:
            return
        now = min(neighbours, key=lambda each: each.cost)


def _allocate(market: Market, levels: Ints) -> Allocation:
    """Returns the best quantities for these levels."""
    vendors, items = market.price.shape
    at_level = np.arange(vendors), levels
    paid = np.where((levels > 0)[:, None] & (market.most > 0), market.price * market.kept[at_level][:, None], np.inf)
    cheapest = np.argsort(paid, axis=0, kind="stable")[:_OFFERS_PER_ITEM]
    vendor, item = cheapest.ravel(), np.tile(np.arange(items), len(cheapest))
    is_offered = np.isfinite(paid[vendor, item])
    vendor, item = vendor[is_offered], item[is_offered]
    relaxation = Relaxation(_allocation_lp(market, market.threshold[at_level], vendor, item, paid[vendor, item]))
    total = relaxation.minimum() + market.fixed[at_level].sum()
    quantity = np.zeros((vendors, items))
    if not np.isfinite(total):
        return Allocation(levels, np.inf, quantity, paid)
    quantity[vendor, item] = relaxation.values()[: len(item)]
    capacity_dual, threshold_dual = np.array(relaxation.highs.getSolution().row_dual)[items:].reshape(2, -1, 1)
    return Allocation(levels, total, quantity, paid - capacity_dual - threshold_dual * market.price)


def _allocation_lp(market: Market, threshold: Floats, vendor: Ints, item: Ints, paid: Floats) -> Arrays:
    """Returns an LP with a column for each of these offers. A unit unbought costs its fallback, and a sum missed 1.

    For each item,  units + unbought = need.  For each vendor,  units <= capacity  and  spend + missed >= threshold.
    """
    vendors, items = market.price.shape
    offers, slacks = np.arange(len(item)), len(item) + np.arange(items + vendors)
    threshold_rows = items + vendors + np.arange(vendors)
    cost = np.concatenate([paid, market.fallback, np.ones(vendors)])
    return Arrays(
        cost=cost,
        lower=np.zeros(len(cost)),
        upper=np.concatenate([market.most[vendor, item], np.full(len(slacks), np.inf)]),
        integer=np.zeros(len(cost), bool),
        row_lower=np.concatenate([market.need, np.full(vendors, -np.inf), threshold]),
        row_upper=np.concatenate([market.need, market.capacity, np.full(vendors, np.inf)]),
        entry_row=np.concatenate([item, items + vendor, threshold_rows[vendor], np.arange(items), threshold_rows]),
        entry_column=np.concatenate([offers, offers, offers, slacks]),
        entry_value=np.concatenate([np.ones(2 * len(item)), market.price[vendor, item], np.ones(len(slacks))]),
        constant=0.0,
    )


def _promising(market: Market, now: Allocation, tried: set[bytes]) -> Iterator[Ints]:
    """Yields moves of one vendor, and then moves that also take another one level down; the best estimates first."""
    alone = _gains(market, now.levels, now.shadow)
    yield from _best_moves(market, [(now.levels, alone)], tried)
    pairs = []
    for lowered in np.flatnonzero(now.levels):
        levels, shadow = now.levels.copy(), now.shadow.copy()
        levels[lowered] -= 1
        shadow[lowered] = market.price[lowered] * market.kept[lowered, levels[lowered]] if levels[lowered] else np.inf
        gains = _gains(market, levels, shadow) + alone[lowered, levels[lowered]]
        gains[lowered] = -np.inf
        pairs.append((levels, gains))
    if pairs:
        yield from _best_moves(market, pairs, tried)


def _best_moves(market: Market, bases: list[tuple[Ints, Floats]], tried: set[bytes]) -> Iterator[Ints]:
    """Yields the best moves not yet tried. `bases` has levels, each with the `_gains` of moving from there."""
    gains, tries = np.array([each for _, each in bases]), 0
    for position in np.argsort(-gains, axis=None, kind="stable"):
        base, vendor, level = np.unravel_index(position, gains.shape)
        gain = gains[base, vendor, level]
        if gain == -np.inf or tries >= (_TRIES if gain > 0 else 1):
            return
        levels = bases[base][0].copy()
        levels[vendor] = level
        if levels.tobytes() not in tried and np.count_nonzero(levels) <= market.most_vendors:
            tries += 1
            yield levels


def _gains(market: Market, levels: Ints, shadow: Floats) -> Floats:
    """Returns, by vendor and level, what moving there would save if all other vendors kept their shadow prices."""
    lowest, second = np.partition(np.vstack([shadow, market.fallback, market.fallback]), 1, axis=0)[:2]
    elsewhere = np.where(shadow == lowest, second, lowest)
    # A vendor takes items in the order of their saving: for each unit under a capacity, and else for each sum spent.
    is_limited = np.isfinite(market.capacity)[:, None]
    by_sum = -elsewhere / np.maximum(market.price, NEARLY_FREE)
    order = np.argsort(np.where(is_limited, market.price - elsewhere, by_sum))
    price, most, elsewhere = (np.take_along_axis(each, order, 1) for each in (market.price, market.most, elsewhere))
    units = np.clip(market.capacity[:, None] - (np.cumsum(most, 1) - most), 0, most)
    spend = units * price
    spent_before = np.cumsum(spend, 1) - spend

    worth = np.zeros(market.fixed.shape)
    for level in range(1, len(worth.T)):
        saving, threshold = units * elsewhere - spend * market.kept[:, [level]], market.threshold[:, [level]]
        to_threshold = np.clip((threshold - spent_before) / np.maximum(spend, NEARLY_FREE), 0, 1)
        missed = np.maximum(0, threshold[:, 0] - spend.sum(1))
        worth[:, level] = np.where(saving > 0, saving, saving * to_threshold).sum(1) - missed - market.fixed[:, level]
    return np.asarray(worth - worth[np.arange(len(levels)), levels][:, None])
