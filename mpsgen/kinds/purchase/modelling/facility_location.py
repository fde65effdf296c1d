"""The facility-location model of lot sizing (Krarup and Bilde, 1977), in place of a balance of stock.

In a balance, a fraction of a setup lets a line buy that fraction of all the need to come. With a column for each line
and period that it serves,  serves <= need * ordered  holds for each period, and the relaxation of one item is exact.
That model grows with the square of the periods. So a line has these columns only for a window of periods, in which
holding a need costs about a setup. What it buys for later joins a plain balance of old stock when the window ends.

Stock that every plan has is paid for as a constant, and its changes count as need.
"""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.kinds.purchase.modelling.balances import by_item_and_period
from mpsgen.kinds.purchase.modelling.bounds import assured_stock
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.modelling.vendor_binaries import VendorBinaries
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.model.families import Family, Labels, Part, Role
from mpsgen.model.linear import tidy
from mpsgen.model.model import Builder, ranges
from mpsgen.tolerances import NEARLY_FREE

_SERVES = Role("serves", "w", "{}: units of the order that meet the need of period {}")
_LATER = Role("later", "l", "{}: units of the order that are kept for long")
_OLD = Role("old", "o", "{}: stock from orders long ago, at the end of period {}")

_SERVED = Role("served", "d", "the need for {} is met in period {}")
_SERVING = Role("serving", "j", "{}: what arrives serves the next periods, or is kept for long")
_IF_ORDERED = Role("iforder", "z", "{}: period {} is served only if the order is placed")
_ROOM = Role("room", "m", "{}: the stock fits at the end of period {}")

# Longer windows raise the LP bound, and make the model larger. The optimum is the same for any length.
_SHORTEST_WINDOW = 2  # the period of arrival and the next, however dear holding is
_MOST_COLUMNS = 500_000  # the windows of all lines are capped to about this many periods in all,
_LOWEST_CAP, _HIGHEST_CAP = 4, 60  # but the cap on one window stays between these
_LINES_ORDERED = 0.5  # in a good plan, about this part of an order's lines share its fixed cost


def lot_sizing_items(schedule: Schedule) -> list[int]:
    """Returns the items that have stock over several periods, and setups to save by holding it."""
    if len(schedule.periods) == 1:
        return []
    return [item for item, lines in enumerate(schedule.lines_of_item) if any(_setup(schedule, line) for line in lines)]


def add_facility_location(builder: Builder, columns: LineColumns, binaries: VendorBinaries, items: list[int]) -> None:
    """Adds the columns and rows that meet the needs for these items."""
    if items:
        windows = _Windows(columns, items)
        builder.constant = tidy(builder.constant + windows.assured_holding)
        flows = _add_flows(builder, windows)
        _add_line_rows(builder, windows, flows, columns)
        _add_need_rows(builder, windows, flows, columns)
        _add_setup_rows(builder, windows, flows, binaries)
        _add_room_rows(builder, windows, flows)


def _setup(schedule: Schedule, line: int) -> float:
    """Returns the line's own setup, plus its likely part of the order's fixed cost."""
    vendor = schedule.vendors[schedule.vendor[line]]
    sharing = len(schedule.orders_of(schedule.vendor[line])[schedule.period[line]]) * _LINES_ORDERED
    fixed = vendor.setup + (vendor.shipping.price if vendor.shipping else 0)
    return float(schedule.tariffs[line].setup_cost) + float(fixed) / max(1.0, sharing)


class _Windows:
    """Which line may serve which period. Here, items and lines go by their positions in `items` and `lines`.

    Attributes:
        need: By item and period, the need net of the assured stock. `room` is net too, and `holding` is for a unit.
        assured_holding: The cost of holding the assured stock.
        item: For each line, its item. Its window runs from `arrival` to just before `end`.
        owner: For each `serves` column, its line. `period` has the period that it serves.
    """

    def __init__(self, columns: LineColumns, items: list[int]) -> None:
        self.schedule = schedule = columns.schedule
        self.items, self.labels = np.array(items), columns.labels
        self._period_labels = Labels(schedule.periods)
        self.need, self.room, self.assured_holding = _net_of_assured_stock(schedule, items)
        self.holding: Floats = np.array([schedule.needs[item].holding for item in items], float)
        self.lines = np.array([line for item in items for line in schedule.lines_of_item[item]])
        self.item = np.searchsorted(self.items, np.array(schedule.item)[self.lines])
        self.arrival = np.array(schedule.arrival)[self.lines]
        self.end = np.minimum(self.arrival + self._lengths()[self.item], len(schedule.periods))
        owner = np.repeat(np.arange(len(self.lines)), self.end - self.arrival)
        period = ranges(self.arrival, self.end - self.arrival)
        is_needed = self.need[self.item[owner], period] > 0
        self.owner, self.period = owner[is_needed], period[is_needed]

    def _lengths(self) -> Ints:
        """Returns each item's window: the shortest, plus the periods in which holding an average need costs a setup."""
        schedule = self.schedule
        lines = [{schedule.offer[line]: line for line in schedule.lines_of_item[item]} for item in self.items]
        setups = np.array([max(_setup(schedule, line) for line in own.values()) for own in lines])
        per_period = np.maximum(self.holding.mean(1) * self.need.mean(1), NEARLY_FREE)
        cap = np.clip(_MOST_COLUMNS // len(self.lines), _LOWEST_CAP, _HIGHEST_CAP)
        return np.asarray(np.minimum(_SHORTEST_WINDOW + setups / per_period, cap), np.int64)

    def holding_cost(self, lines: Ints, until: Ints) -> Floats:
        """Returns what it costs to hold a unit from each line's arrival to the start of a period."""
        total = np.pad(np.cumsum(self.holding, 1), ((0, 0), (1, 0)))
        costs = total[self.item[lines], until] - total[self.item[lines], self.arrival[lines]]
        distinct, position = np.unique(costs, return_inverse=True)
        return np.array([float(f"{cost:.11g}") for cost in distinct.tolist()])[position]  # without the noise of sums

    def by_line_and_period(self, role: Role, chosen: Bools | slice) -> Family:
        lines = Part(self.labels, self.lines[self.owner[chosen]])
        return Family(role, (lines, Part(self._period_labels, self.period[chosen])))


def _net_of_assured_stock(schedule: Schedule, items: list[int]) -> tuple[Floats, Floats, Fraction]:
    """Returns the need and the room by item and period, beside the stock that every plan has, and that stock's cost."""
    need, room, cost = [], [], Fraction(0)
    for needs in (schedule.needs[item] for item in items):
        assured = assured_stock(needs)
        before, after = assured[:-1], assured[1:]
        need.append([own + end - start for own, start, end in zip(needs.need, before, after, strict=True)])
        room.append([math.inf if most is None else most - end for most, end in zip(needs.most, after, strict=True)])
        cost += sum(holding * end for holding, end in zip(needs.holding, after, strict=True) if end)
    return np.array(need, float), np.array(room, float), cost


class _Flows(NamedTuple):
    serves: Ints  # for each line and period in its window
    later: Ints  # for each line
    old: Ints  # by item and period


def _add_flows(builder: Builder, windows: _Windows) -> _Flows:
    every_line, need = np.arange(len(windows.lines)), windows.need
    family = windows.by_line_and_period(_SERVES, slice(None))
    serves = builder.add_columns(family, windows.holding_cost(windows.owner, windows.period)) + np.arange(len(family))
    family = Family(_LATER, (Part(windows.labels, windows.lines),))
    later = builder.add_columns(family, windows.holding_cost(every_line, windows.end)) + every_line
    first = builder.add_columns(by_item_and_period(windows.schedule, _OLD, windows.items), windows.holding.ravel())
    return _Flows(serves, later, first + np.arange(need.size).reshape(need.shape))


def _add_line_rows(builder: Builder, windows: _Windows, flows: _Flows, columns: LineColumns) -> None:
    """Adds  bought + drawn = sum of serves + later  for each line."""
    lines = windows.lines
    rows = builder.add_rows(Family(_SERVING, (Part(windows.labels, lines),)), 0.0, 0.0) + np.arange(len(lines))
    builder.add_entries(rows, columns.quantity[lines], 1.0)
    is_drawing = np.isin(lines, list(columns.drawn))
    builder.add_entries(rows[is_drawing], [columns.drawn[line] for line in lines[is_drawing].tolist()], 1.0)
    builder.add_entries(rows[windows.owner], flows.serves, -1.0)
    builder.add_entries(rows, flows.later, -1.0)


def _add_need_rows(builder: Builder, windows: _Windows, flows: _Flows, columns: LineColumns) -> None:
    """Adds  serves + unmet + later of the windows that end + old before - old after = need  by item and period."""
    need = windows.need.ravel()
    first = builder.add_rows(by_item_and_period(windows.schedule, _SERVED, windows.items), need, need)
    rows = first + np.arange(need.size).reshape(windows.need.shape)
    builder.add_entries(rows[windows.item[windows.owner], windows.period], flows.serves, 1.0)
    row_of = dict(zip(windows.items.tolist(), rows, strict=True))
    unmet = {row_of[item][period]: column for (item, period), column in columns.unmet.items() if item in row_of}
    builder.add_entries(list(unmet), list(unmet.values()), 1.0)
    in_time = windows.end < len(windows.schedule.periods)
    builder.add_entries(rows[windows.item[in_time], windows.end[in_time]], flows.later[in_time], 1.0)
    builder.add_entries(rows[:, 1:].ravel(), flows.old[:, :-1].ravel(), 1.0)
    builder.add_entries(rows.ravel(), flows.old.ravel(), -1.0)


def _add_setup_rows(builder: Builder, windows: _Windows, flows: _Flows, binaries: VendorBinaries) -> None:
    """Adds  serves <= need * ordered  for each line that has binaries, and each period that it serves."""
    of_line = [binaries.if_delivering(line) for line in windows.lines.tolist()]
    counts = np.array([len(own) for own in of_line])
    flat = np.array([column for own in of_line for column in own], np.int64)
    chosen = counts[windows.owner] > 0
    owner = windows.owner[chosen]
    rows = builder.add_rows(windows.by_line_and_period(_IF_ORDERED, chosen), upper=0.0) + np.arange(len(owner))
    builder.add_entries(rows, flows.serves[chosen], 1.0)
    need = windows.need[windows.item[owner], windows.period[chosen]]
    ordered = flat[ranges((np.cumsum(counts) - counts)[owner], counts[owner])]
    builder.add_entries(np.repeat(rows, counts[owner]), ordered, -np.repeat(need, counts[owner]))


def _add_room_rows(builder: Builder, windows: _Windows, flows: _Flows) -> None:
    """Adds  all that has arrived and is for a later period <= room  wherever stock is limited."""
    is_limited = np.isfinite(windows.room)
    family = by_item_and_period(windows.schedule, _ROOM, windows.items).subset(np.flatnonzero(is_limited))
    rows = np.full(windows.room.shape, -1)
    rows[is_limited] = builder.add_rows(family, upper=windows.room[is_limited]) + np.arange(is_limited.sum())
    builder.add_entries(rows[is_limited], flows.old[is_limited], 1.0)
    every_line = np.arange(len(windows.lines))
    for held, lines, until in ((flows.serves, windows.owner, windows.period), (flows.later, every_line, windows.end)):
        lengths = (until - windows.arrival[lines]) * (is_limited.sum(1)[windows.item[lines]] > 0)
        crossed = rows[np.repeat(windows.item[lines], lengths), ranges(windows.arrival[lines], lengths)]
        builder.add_entries(crossed[crossed >= 0], np.repeat(held, lengths)[crossed >= 0], 1.0)
