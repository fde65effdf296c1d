"""The rows that meet the needs: through stock, and within the vendors' shares."""

import math
from collections.abc import Collection

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.schedule import Schedule, limits_share
from mpsgen.model.families import Family, Labels, Part, Role
from mpsgen.model.linear import ONE, Linear
from mpsgen.model.model import Builder

_STOCK = Role("stock", "c", "{}: units left over")
_STOCK_IN = Role("stock", "c", "{}: stock at the end of period {}")
_CREDIT = Role("credit", "g", "{}: units that cover a need, which count towards the vendor's share")
_AHEAD = Role("ahead", "h", "{}: stock at the period's start that will cover a need")

_NEED = Role("need", "d", "the need for {} is met")
_NEED_IN = Role("need", "d", "the need for {} is met in period {}")
_NO_SURPLUS = Role("nosurplus", "x", "{}: offers that allow no surplus deliver no more than the need")
_CREDITED = Role("credited", "c", "{}: only units that are delivered can cover a need")
_COVERED = Role("covered", "a", "{}: the need is put down to the lines that cover it")
_MIN_SHARE = Role("minshare", "l", "{} covers at least its min_share")
_MAX_SHARE = Role("maxshare", "m", "{} covers at most its max_share")


def add_stock_balances(builder: Builder, columns: LineColumns, left_out: Collection[int]) -> Ints:
    """Adds  stock before + arrivals + unmet - stock after = need  for each period and each item not `left_out`.

    Returns the column of the stock by item and period, or -1 where there is none.
    """
    schedule, periods = columns.schedule, len(columns.schedule.periods)
    items = np.array([item for item in range(len(schedule.needs)) if item not in left_out], np.int64)
    figures = [schedule.needs[item] for item in items]
    side = np.array([[needs.need[0] - needs.opening, *needs.need[1:]] for needs in figures], float).ravel()
    first_row = builder.add_rows(_family(schedule, _NEED, _NEED_IN, items), side, side)
    rows = np.full((len(schedule.needs), periods), -1)
    rows[items] = first_row + np.arange(len(side)).reshape(-1, periods)

    arrives_in = rows[schedule.item, schedule.arrival]
    for own_rows, supplies in (
        (arrives_in, columns.quantity),
        (arrives_in[list(columns.drawn)], np.array([*columns.drawn.values()], np.int64)),
        (np.array([rows[place] for place in columns.unmet], np.int64), np.array([*columns.unmet.values()], np.int64)),
    ):
        builder.add_entries(own_rows[own_rows >= 0], supplies[own_rows >= 0], 1.0)

    with_surplus = {
        schedule.item[line] for line in np.flatnonzero(schedule.counted).tolist() if schedule.may_exceed(line)
    }
    kept = np.array([item for item in items.tolist() if schedule.needs[item].stocked or item in with_surplus], np.int64)
    figures = [schedule.needs[item] for item in kept]
    first = builder.add_columns(
        _family(schedule, _STOCK, _STOCK_IN, kept),
        [float(cost) for needs in figures for cost in needs.holding],
        [float(least) for needs in figures for least in needs.least],
        [math.inf if most is None else float(most) for needs in figures for most in needs.most],
    )
    stock = np.full(rows.shape, -1)
    stock[kept] = first + np.arange(len(kept) * periods).reshape(-1, periods)
    builder.add_entries(rows[kept].ravel(), stock[kept].ravel(), -1.0)
    builder.add_entries(rows[kept, 1:].ravel(), stock[kept, :-1].ravel(), 1.0)
    return stock


def _family(schedule: Schedule, role: Role, dated_role: Role, items: Ints) -> Family:
    if schedule.purchase.periods is None:
        return Family(role, (Part(_item_labels(schedule), items),))
    return by_item_and_period(schedule, dated_role, items)


def by_item_and_period(schedule: Schedule, role: Role, items: Ints) -> Family:
    """Returns a family with a member for each of the items in each period."""
    count = len(schedule.periods)
    periods = Part(Labels(schedule.periods), np.tile(np.arange(count), len(items)))
    return Family(role, (Part(_item_labels(schedule), np.repeat(items, count)), periods))


def _item_labels(schedule: Schedule) -> Labels:
    return Labels([item.name for item in schedule.purchase.items], loose=True)


def add_shares(builder: Builder, columns: LineColumns) -> None:
    """Adds  least share <= what a vendor covers <= most share,  and the limit on lines that allow no surplus.

    Such a line covers the need with all that it delivers, and any other line with a part, its credit.
    """
    schedule = columns.schedule
    if not any(schedule.counted) and not any(map(limits_share, schedule.vendors)):
        return
    limited = [limits_share(vendor) for vendor in schedule.vendors]
    credits: dict[int, Linear] = {}
    for item, lines in enumerate(schedule.lines_of_item):
        with_surplus = [line for line in lines if schedule.may_exceed(line)]
        if any(limited[schedule.vendor[line]] for line in with_surplus):
            credits |= _add_credits(builder, columns, item)
        used_up = list(filter(schedule.is_used_up, lines))
        if with_surplus and used_up:
            # what the lines that allow no surplus deliver + unmet <= what the needs can take up
            unmet = [_unmet(columns, item, period) for period in range(len(schedule.periods))]
            total = Linear.sum([*map(columns.delivered, used_up), *unmet])
            builder.add_row(
                _NO_SURPLUS, schedule.purchase.items[item].name, total <= ONE * schedule.needs[item].usable()
            )

    for index, (vendor, lines) in enumerate(zip(schedule.vendors, schedule.lines_of_vendor, strict=True)):
        if not limited[index]:
            continue
        covered = Linear.sum(credits.get(line) or columns.delivered(line) for line in lines)
        least, most = schedule.share_range(index)
        if least:
            builder.add_row(_MIN_SHARE, vendor.name, covered >= ONE * least)
        if vendor.max_share is not None and lines:
            builder.add_row(_MAX_SHARE, vendor.name, covered <= ONE * most)


def _add_credits(builder: Builder, columns: LineColumns, item: int) -> dict[int, Linear]:
    """Balances the units that cover a need:  ahead + credits + unmet - ahead next = need.  Returns the credits."""
    schedule, needs = columns.schedule, columns.schedule.needs[item]
    credits: dict[int, Linear] = {}
    arriving: list[list[Linear]] = [[] for _ in needs.need]
    for line in schedule.lines_of_item[item]:
        credits[line] = columns.delivered(line)
        if schedule.may_exceed(line):
            credits[line] = builder.add_column(_CREDIT, schedule.line_names[line])
            builder.add_row(_CREDITED, schedule.line_names[line], credits[line] <= columns.delivered(line))
        arriving[schedule.arrival[line]].append(credits[line])

    labels = [schedule.dated(schedule.purchase.items[item].name, period) for period in range(len(needs.need))]
    opening = builder.add_column(_AHEAD, labels[0], upper=needs.opening) if needs.opening else Linear()
    ahead = [opening, *(builder.add_column(_AHEAD, label) for label in labels[1:]), Linear()]
    for period, need in enumerate(needs.need):
        covering = Linear.sum([ahead[period], *arriving[period], _unmet(columns, item, period)])
        builder.add_row(_COVERED, labels[period], (covering - ahead[period + 1]).equals(ONE * need))
    return credits


def _unmet(columns: LineColumns, item: int, period: int) -> Linear:
    return Linear.of(columns.unmet[item, period]) if (item, period) in columns.unmet else Linear()
