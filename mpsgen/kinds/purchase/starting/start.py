"""A starting plan for a large purchase: a search chooses the offers, and the model their quantities."""

import math
from collections.abc import Iterator

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.errors import CheckError, SolverError
from mpsgen.kinds.common.start import Decided, Found, InterruptedStart
from mpsgen.kinds.purchase.audit import audit
from mpsgen.kinds.purchase.billing.orders import orders_buying
from mpsgen.kinds.purchase.by_hand import from_the_cheapest_vendors
from mpsgen.kinds.purchase.formulate import PurchaseFormulation
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.schedule import Schedule, measures_orders
from mpsgen.kinds.purchase.starting.diving import dive
from mpsgen.kinds.purchase.starting.vendor_search import Market, improving_allocations
from mpsgen.kinds.purchase.vendor_terms import Discount, Vendor
from mpsgen.model.model import Model
from mpsgen.model.scaling import rescaled
from mpsgen.model.sub_mip import cheapest_solution, with_bounds
from mpsgen.progress import Deadline, OutOfTimeError

_FEWEST_LINES = 300  # below this, solvers find good plans at once
_MOST_CELLS = 2_000_000  # vendors times items
_NODES = 20
_GAP = 1e-4
_NOISE = 1e-8
_SECONDS_AFTER_INTERRUPT = 2


def start(formulation: PurchaseFormulation, deadline: Deadline) -> Found:
    """The search takes at most three quarters of the time that is left, and ends by itself without a limit."""
    if not _has_start(formulation):
        return Found()
    decided, bound = _searched(formulation, deadline)
    if decided is None:
        decided = _by_hand(formulation.columns.schedule, deadline)
    return Found(decided, bound, _is_trusted(formulation))


def _by_hand(schedule: Schedule, deadline: Deadline) -> Decided | None:
    """Each item from its cheapest vendor, as needed; None if that breaks a term."""
    line_at = {place: line for line, place in enumerate(zip(schedule.offer, schedule.period, strict=True))}
    try:
        bought = from_the_cheapest_vendors(schedule.purchase, deadline)
        orders = orders_buying(schedule, {line_at[place]: quantity for place, quantity in bought.items()})
        audit(schedule, orders)
    except (CheckError, SolverError, OutOfTimeError):
        return None
    quantities = np.zeros(len(schedule))
    quantities[list(orders.quantities)] = [float(quantity) for quantity in orders.quantities.values()]
    return {
        schedule.quantities_name: quantities,
        schedule.draws_name: np.array([orders.drawn.get(line, 0) for line in schedule.drawing_lines], float),
        "unmet": np.array([orders.unmet.get(place, 0) for place in schedule.unmet_places], float),
    }


def _searched(formulation: PurchaseFormulation, deadline: Deadline) -> tuple[Decided | None, float | None]:
    """Returns the decisions, if any were found, and a lower bound, if one was proved."""
    if not formulation.lot_sized:
        lines = _lines_after_search(formulation, deadline.share(0.5))
        return _on_these_offers(formulation, lines, deadline.share(0.5)), None
    values, bound = dive(formulation, deadline.share(0.5))
    if values is None:
        return None, None
    if np.allclose(integers := values[formulation.model.integer], np.rint(integers), rtol=0, atol=_NOISE):
        return _decided(formulation, values), bound
    lines = np.flatnonzero(values[formulation.columns.quantity] > _NOISE)
    return _on_these_offers(formulation, lines, deadline.share(0.5)), bound


def _is_trusted(formulation: PurchaseFormulation) -> bool:
    """Whether the search sees the purchase as it is, so that a solver is unlikely to find much better."""
    schedule = formulation.columns.schedule
    if any(item.max_vendors is not None for item in schedule.purchase.items):
        return False
    if formulation.lot_sized:
        has_prices = all(tariff.sells_any_quantity for tariff in schedule.tariffs)
        return has_prices and schedule.purchase.max_vendors is None and not any(map(measures_orders, schedule.vendors))
    return all(tariff.has_one_price for tariff in schedule.tariffs) and not any(
        vendor.charges or vendor.min_quantity or vendor.min_share or not all(map(_is_on_all_spend, vendor.discounts))
        for vendor in schedule.vendors
    )


def _has_start(formulation: PurchaseFormulation) -> bool:
    """Where the vendors have no terms to choose among, each item is a small problem of its own."""
    schedule = formulation.columns.schedule
    has_choice = len(formulation.orders) > 0 or any(vendor.discounts for vendor in schedule.vendors)
    if not has_choice or len(schedule) < _FEWEST_LINES or len(formulation.model.sets.sizes):
        return False
    if len(schedule.periods) > 1:
        return bool(formulation.lot_sized)
    return len(schedule.vendors) * len(schedule.needs) <= _MOST_CELLS


def _is_on_all_spend(discount: Discount) -> bool:
    return (discount.by, discount.discount, discount.counts, discount.applies_to) == ("spend", "all_units", None, None)


def _lines_after_search(formulation: PurchaseFormulation, deadline: Deadline) -> Ints:
    market, line_at = _market(formulation.columns)
    lines = np.zeros(0, np.int64)
    try:
        for allocation in improving_allocations(market, deadline):
            lines = line_at[allocation.quantity > 0]
    except KeyboardInterrupt as interruption:
        if decided := _on_these_offers(formulation, lines, Deadline(_SECONDS_AFTER_INTERRUPT)):
            raise InterruptedStart(decided) from interruption
        raise
    return lines


def _market(columns: LineColumns) -> tuple[Market, Ints]:
    """Also returns the line that stands for each vendor and item: the cheapest, if there are several."""
    schedule = columns.schedule
    need = np.array([max(0, needs.need[0] + needs.least[0] - needs.opening) for needs in schedule.needs], float)
    prices = np.array([columns.unit_price(line) for line in range(len(schedule))])
    line_at = np.full((len(schedule.vendors), len(need)), -1)
    by_price = np.flatnonzero(columns.most > 0)
    by_price = by_price[np.argsort(-prices[by_price], kind="stable")]
    line_at[np.array(schedule.vendor)[by_price], np.array(schedule.item)[by_price]] = by_price
    most = np.where(line_at < 0, 0, np.minimum(columns.most[line_at], need))

    levels = [[(0.0, 1.0, 0.0), *_levels(vendor)] for vendor in schedule.vendors]
    count = max(map(len, levels))
    table = np.array([own + [(math.inf, 1.0, 0.0)] * (count - len(own)) for own in levels])
    fixed, kept, threshold = table.transpose(2, 0, 1)
    # Leaving an item unbought must cost more than any way to buy it, even from a vendor that is used for it alone.
    forbidding = 2 * prices.max() + 1 + 2 * fixed[np.isfinite(fixed)].max() / np.maximum(need, need.mean() or 1)
    unmet = np.array([math.nan if i.unmet_price is None else float(i.unmet_price) for i in schedule.purchase.items])
    fallback = np.where(np.isnan(unmet), forbidding, unmet)
    capacity = np.array([_capacity(schedule, vendor) for vendor in schedule.vendors])
    price = np.where(line_at < 0, fallback, prices[line_at])
    most_vendors = len(levels) if schedule.purchase.max_vendors is None else schedule.purchase.max_vendors
    return Market(price, most, need, fallback, capacity, fixed, kept, threshold, most_vendors), line_at


def _levels(vendor: Vendor) -> Iterator[tuple[float, float, float]]:
    """The fixed cost, the part of the spend that is paid, and the least spend, from each threshold on all spend on."""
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


def _on_these_offers(formulation: PurchaseFormulation, lines: Ints, deadline: Deadline) -> Decided | None:
    """Solves the model with all other lines at 0. If that leaves no plan, their vendors' other lines come in too."""
    schedule = formulation.columns.schedule
    vendors = np.array(schedule.vendor)
    for allowed in (np.isin(np.arange(len(schedule)), lines), np.isin(vendors, vendors[lines])):
        if deadline.has_passed():
            break
        restricted = with_bounds(formulation.model, formulation.columns.quantity[~allowed], 0.0, 0.0)
        if (values := _solved(restricted, deadline)) is not None:
            return _decided(formulation, values)
    return None


def _decided(formulation: PurchaseFormulation, values: Floats) -> Decided:
    return {name: values[columns.start : columns.stop] for name, columns in formulation.decisions.items()}


def _solved(restricted: Model, deadline: Deadline) -> Floats | None:
    scaled = rescaled(restricted)
    values = cheapest_solution(scaled.model, deadline, nodes=_NODES, gap=_GAP)
    return values if values is None or scaled.units is None else values * scaled.units
