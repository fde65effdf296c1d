"""Meets needs by following each order to the periods that it serves, in place of a balance of stock.

In a balance, a fraction of a setup lets a line buy that fraction of all the need to come. With a column for each line
and period that it serves, `serves <= need * ordered` holds for each period, and the relaxation of one item is exact
(the facility-location model of Krarup and Bilde, 1977). That model grows with the square of the periods. Here an order
is followed only while holding a need costs about a setup. Whatever it buys for later joins a plain balance then.

Stock that every plan has is paid for as a constant, and its changes count as need.
"""

import math
from fractions import Fraction

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.kinds.purchase.modelling.balances import by_item_and_period
from mpsgen.kinds.purchase.modelling.bounds import assured_stock
from mpsgen.kinds.purchase.modelling.deals import Deals
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.model.families import Family, Labels, Part, Role
from mpsgen.model.model import Builder, ranges

_SERVES = Role("serves", "w", "{}: units of the order that meet the need of period {}")
_LATER = Role("later", "l", "{}: units of the order that are kept for long")
_OLD = Role("old", "o", "{}: stock from orders long ago, at the end of period {}")

_SERVED = Role("served", "d", "the need for {} is met in period {}")
_SERVING = Role("serving", "j", "{}: what arrives serves the next periods, or is kept for long")
_IF_ORDERED = Role("iforder", "z", "{}: period {} is served only if the order is placed")
_ROOM = Role("room", "m", "{}: the stock fits at the end of period {}")

_HOLDING_PER_SETUP = 1.0  # an order is followed until holding an average need costs this many setups
_MOST_COLUMNS = 500_000
_FEWEST_PERIODS, _MOST_PERIODS = 4, 60  # the cap on how far it is followed lies between these


def items_to_follow(columns: LineColumns) -> list[int]:
    """Those with stock over several periods, and with setups to save by holding it."""
    schedule = columns.schedule
    if len(schedule.periods) == 1:
        return []
    return [item for item, lines in enumerate(schedule.lines_of_item) if any(_setup(schedule, line) for line in lines)]


def _setup(schedule: Schedule, line: int) -> float:
    """The line's own, and a part of its order's: in a good plan, about half of the order's lines share that."""
    vendor = schedule.vendors[schedule.vendor[line]]
    sharing = len(schedule.orders_of(schedule.vendor[line])[schedule.period[line]]) / 2
    fixed = vendor.setup + (vendor.shipping.price if vendor.shipping else 0)
    return float(schedule.tariffs[line].setup_cost) + float(fixed) / max(1.0, sharing)


class Serving:
    """Adds the columns and rows for some items. Its arrays by item go by the position in `items`."""

    def __init__(self, builder: Builder, columns: LineColumns, deals: Deals, items: list[int]) -> None:
        self._builder, self._columns, self._schedule = builder, columns, columns.schedule
        schedule, periods = self._schedule, len(self._schedule.periods)
        self._items = np.array(items)
        self._period_labels = Labels(schedule.periods)
        self._read_figures()

        self._lines = np.array([line for item in items for line in schedule.lines_of_item[item]])
        self._item = np.searchsorted(self._items, np.array(schedule.item)[self._lines])
        self._arrival = np.array(schedule.arrival)[self._lines]
        self._end = np.minimum(self._arrival + self._reach()[self._item], periods)  # the first period not followed
        owner = np.repeat(np.arange(len(self._lines)), self._end - self._arrival)
        period = ranges(self._arrival, self._end - self._arrival)
        is_needed = self._need[self._item[owner], period] > 0
        self._owner, self._period = owner[is_needed], period[is_needed]  # of each `serves` column

        self._add_columns()
        self._add_serving_rows()
        self._add_need_rows()
        self._add_order_rows(deals)
        self._add_room_rows()

    def _read_figures(self) -> None:
        need, room, constant = [], [], Fraction(0)
        for item in self._items.tolist():
            needs = self._schedule.needs[item]
            assured = assured_stock(needs)
            before, after = assured[:-1], assured[1:]
            need.append([own + end - start for own, start, end in zip(needs.need, before, after, strict=True)])
            room.append([math.inf if most is None else most - end for most, end in zip(needs.most, after, strict=True)])
            constant += sum(cost * end for cost, end in zip(needs.holding, after, strict=True) if end)
        self._need: Floats = np.array(need, float)
        self._room: Floats = np.array(room, float)
        self._holding: Floats = np.array([self._schedule.needs[item].holding for item in self._items], float)
        self._builder.constant = float(f"{self._builder.constant + constant:.15g}")

    def _reach(self) -> Ints:
        """By item, the number of periods that an order is followed for."""
        schedule = self._schedule
        lines = [{schedule.offer[line]: line for line in schedule.lines_of_item[item]} for item in self._items]
        setups = np.array([max(_setup(schedule, line) for line in own.values()) for own in lines])
        per_period = np.maximum(self._holding.mean(1) * self._need.mean(1), 1e-12)
        cap = np.clip(_MOST_COLUMNS // len(self._lines), _FEWEST_PERIODS, _MOST_PERIODS)
        return np.asarray(np.minimum(2 + _HOLDING_PER_SETUP * setups / per_period, cap), np.int64)

    def _held(self, lines: Ints, until: Ints) -> Floats:
        """What it costs to hold a unit from the arrival of these of `_lines` to the start of a period."""
        total = np.pad(np.cumsum(self._holding, 1), ((0, 0), (1, 0)))
        costs = total[self._item[lines], until] - total[self._item[lines], self._arrival[lines]]
        distinct, position = np.unique(costs, return_inverse=True)
        return np.array([float(f"{cost:.11g}") for cost in distinct.tolist()])[position]  # without the noise of sums

    def _by_line_and_period(self, role: Role, chosen: Bools | slice) -> Family:
        lines = Part(self._columns.labels, self._lines[self._owner[chosen]])
        return Family(role, (lines, Part(self._period_labels, self._period[chosen])))

    def _add_columns(self) -> None:
        builder, every_line = self._builder, np.arange(len(self._lines))
        first = builder.add_columns(
            self._by_line_and_period(_SERVES, slice(None)), self._held(self._owner, self._period)
        )
        self._serves = first + np.arange(len(self._owner))
        family = Family(_LATER, (Part(self._columns.labels, self._lines),))
        self._later = builder.add_columns(family, self._held(every_line, self._end)) + every_line
        first = builder.add_columns(by_item_and_period(self._schedule, _OLD, self._items), self._holding.ravel())
        self._old = first + np.arange(self._need.size).reshape(self._need.shape)

    def _add_serving_rows(self) -> None:
        """For each line:  bought + drawn = sum of serves + later."""
        builder, columns = self._builder, self._columns
        family = Family(_SERVING, (Part(columns.labels, self._lines),))
        rows = builder.add_rows(family, 0.0, 0.0) + np.arange(len(self._lines))
        builder.add_entries(rows, columns.quantity[self._lines], 1.0)
        is_drawing = np.isin(self._lines, list(columns.drawn))
        builder.add_entries(rows[is_drawing], [columns.drawn[line] for line in self._lines[is_drawing].tolist()], 1.0)
        builder.add_entries(rows[self._owner], self._serves, -1.0)
        builder.add_entries(rows, self._later, -1.0)

    def _add_need_rows(self) -> None:
        """For each item and period:  serves + unmet + old before + later that comes of age - old after = need."""
        builder, need = self._builder, self._need.ravel()
        first = builder.add_rows(by_item_and_period(self._schedule, _SERVED, self._items), need, need)
        rows = first + np.arange(need.size).reshape(self._need.shape)
        builder.add_entries(rows[self._item[self._owner], self._period], self._serves, 1.0)
        row_of = dict(zip(self._items.tolist(), rows, strict=True))
        unmet = {
            row_of[item][period]: column for (item, period), column in self._columns.unmet.items() if item in row_of
        }
        builder.add_entries(list(unmet), list(unmet.values()), 1.0)
        in_time = self._end < len(self._schedule.periods)
        builder.add_entries(rows[self._item[in_time], self._end[in_time]], self._later[in_time], 1.0)
        builder.add_entries(rows[:, 1:].ravel(), self._old[:, :-1].ravel(), 1.0)
        builder.add_entries(rows.ravel(), self._old.ravel(), -1.0)

    def _add_order_rows(self, deals: Deals) -> None:
        """For each line that has binaries, and each period that it serves:  serves <= need * ordered."""
        binaries = [deals.binaries_of(line) for line in self._lines.tolist()]
        counts = np.array([len(own) for own in binaries])
        flat = np.array([column for own in binaries for column in own], np.int64)
        chosen = counts[self._owner] > 0
        owner = self._owner[chosen]
        rows = self._builder.add_rows(self._by_line_and_period(_IF_ORDERED, chosen), upper=0.0) + np.arange(len(owner))
        self._builder.add_entries(rows, self._serves[chosen], 1.0)
        need = self._need[self._item[owner], self._period[chosen]]
        ordered = flat[ranges((np.cumsum(counts) - counts)[owner], counts[owner])]
        self._builder.add_entries(np.repeat(rows, counts[owner]), ordered, -np.repeat(need, counts[owner]))

    def _add_room_rows(self) -> None:
        """Wherever stock is limited:  all that has arrived and is for a later period <= the room."""
        builder, is_limited = self._builder, np.isfinite(self._room)
        family = by_item_and_period(self._schedule, _ROOM, self._items).subset(np.flatnonzero(is_limited))
        rows = np.full(self._room.shape, -1)
        rows[is_limited] = builder.add_rows(family, upper=self._room[is_limited]) + np.arange(is_limited.sum())
        builder.add_entries(rows[is_limited], self._old[is_limited], 1.0)
        every_line = np.arange(len(self._lines))
        for held, lines, until in ((self._serves, self._owner, self._period), (self._later, every_line, self._end)):
            lengths = (until - self._arrival[lines]) * (is_limited.sum(1)[self._item[lines]] > 0)
            crossed = rows[np.repeat(self._item[lines], lengths), ranges(self._arrival[lines], lengths)]
            builder.add_entries(crossed[crossed >= 0], np.repeat(held, lengths)[crossed >= 0], 1.0)
