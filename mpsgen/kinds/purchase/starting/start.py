"""Chooses how a purchase gets its start: by diving over several periods, by local search in one, or not at all."""

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.kinds.common.start import Decided, Found, InterruptedStart
from mpsgen.kinds.purchase.formulate import PurchaseFormulation
from mpsgen.kinds.purchase.schedule import measures_orders
from mpsgen.kinds.purchase.starting.decisions import best_on_lines, bought_by_hand, decisions_in
from mpsgen.kinds.purchase.starting.diving import dive
from mpsgen.kinds.purchase.starting.market import market_of, sees_all_terms
from mpsgen.kinds.purchase.starting.vendor_search import improving_allocations
from mpsgen.progress import Deadline

_FEWEST_LINES = 300  # below this, solvers find good plans at once
_MOST_CELLS = 2_000_000  # vendors times items: each step of the local search works on dense arrays of that size
_TIME_SHARE = 0.5  # each of the two stages may take this part of the time left, so the solver keeps a quarter
_NOISE = 1e-8  # an LP's value is read as whole, or as 0, only if it is far closer than solvers' tolerances ask
_SECONDS_AFTER_INTERRUPT = 2  # a user who has pressed Ctrl-C waits this long for a plan on the best lines so far


def start(formulation: PurchaseFormulation, deadline: Deadline) -> Found:
    """Returns what the search found, or else the plan by hand. Without a time limit, the search ends by itself."""
    if not _has_start(formulation):
        return Found()
    decided, bound = _searched(formulation, deadline)
    if decided is None:
        decided = bought_by_hand(formulation.columns.schedule, deadline)
    return Found(decided, bound, _is_trusted(formulation))


def _searched(formulation: PurchaseFormulation, deadline: Deadline) -> tuple[Decided | None, float | None]:
    """Returns the decisions, if any were found, and a lower bound, if one was proved."""
    if not formulation.lot_sized:
        lines = _lines_after_search(formulation, deadline.share(_TIME_SHARE))
        return best_on_lines(formulation, lines, deadline.share(_TIME_SHARE)), None
    values, bound = dive(formulation, deadline.share(_TIME_SHARE))
    if values is None:
        return None, None
    integers = values[formulation.model.integer]
    if np.allclose(integers, np.rint(integers), rtol=0, atol=_NOISE):
        return decisions_in(formulation, values), bound
    lines = np.flatnonzero(values[formulation.columns.quantity] > _NOISE)
    return best_on_lines(formulation, lines, deadline.share(_TIME_SHARE)), bound


def _is_trusted(formulation: PurchaseFormulation) -> bool:
    """Returns whether the search sees the purchase as it is, so that a solver is unlikely to find much better."""
    schedule = formulation.columns.schedule
    if any(item.max_vendors is not None for item in schedule.purchase.items):
        return False
    if formulation.lot_sized:
        has_prices = all(tariff.sells_any_quantity for tariff in schedule.tariffs)
        return has_prices and schedule.purchase.max_vendors is None and not any(map(measures_orders, schedule.vendors))
    return all(tariff.has_one_price for tariff in schedule.tariffs) and all(map(sees_all_terms, schedule.vendors))


def _has_start(formulation: PurchaseFormulation) -> bool:
    """Returns whether a search applies and can help. Without vendors' terms, each item is a small problem by itself."""
    schedule = formulation.columns.schedule
    has_choice = len(formulation.orders) > 0 or any(vendor.discounts for vendor in schedule.vendors)
    if not has_choice or len(schedule) < _FEWEST_LINES or len(formulation.model.sets.sizes):
        return False
    if len(schedule.periods) > 1:
        return bool(formulation.lot_sized)
    return len(schedule.vendors) * len(schedule.needs) <= _MOST_CELLS


def _lines_after_search(formulation: PurchaseFormulation, deadline: Deadline) -> Ints:
    market, line_at = market_of(formulation.columns)
    lines = np.zeros(0, np.int64)
    try:
        for allocation in improving_allocations(market, deadline):
            lines = line_at[allocation.quantity > 0]
    except KeyboardInterrupt as interruption:
        if decided := best_on_lines(formulation, lines, Deadline(_SECONDS_AFTER_INTERRUPT)):
            raise InterruptedStart(decided) from interruption
        raise
    return lines
