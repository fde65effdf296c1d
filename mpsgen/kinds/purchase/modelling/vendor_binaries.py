"""The binaries that say who is ordered from, and the big-M rows that hold the lines to them."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.kinds.purchase.vendor_terms import Vendor
from mpsgen.model.families import Family, Part, Role, labelled
from mpsgen.model.linear import ONE, Linear, tidy
from mpsgen.model.model import Builder

Key = TypeVar("Key", bound=Hashable)
VendorPeriod: TypeAlias = tuple[int, int | None]  # the period None stands for the whole horizon

_VENDOR = Role("vendor", "v", "1 if anything is ordered from vendor {}", integer=True)
_EVER = Role("ever", "r", "1 if anything is ordered from vendor {} in any period", integer=True)
_SOURCE = Role("source", "o", "{}: 1 if this vendor supplies any of this item", integer=True)

_DEAL = Role("deal", "v", "{}: nothing is ordered unless its vendor is used")
_SOURCED = Role("sourced", "o", "{}: nothing is ordered unless its vendor is a source of the item")
_IN_ANY = Role("inany", "y", "{}: an order makes its vendor one that is used")
_VENDORS = Role("vendors", "w", "at most max_vendors vendors are used")
_SOURCES = Role("sources", "w", "{} comes from at most its max_vendors vendors")


class VendorBinaries(NamedTuple):
    """`used` has the binaries' columns by vendor and period. `of_line` has that of each line's order, or -1."""

    columns: LineColumns
    used: dict[VendorPeriod, int]
    of_line: Ints

    def is_used(self, vendor: int, period: int | None) -> Linear:
        """Returns the order's binary, or 1 if it has none."""
        return Linear.of(self.used[vendor, period]) if (vendor, period) in self.used else ONE

    def if_delivering(self, line: int) -> list[int]:
        """Returns binaries that add up to at least 1 if the line delivers anything. There may be none."""
        if line in self.columns.drawn:
            return []
        return self.columns.switches.get(line) or ([int(self.of_line[line])] if self.of_line[line] >= 0 else [])


def add_vendor_binaries(builder: Builder, columns: LineColumns) -> VendorBinaries:
    """Adds a binary for each order that has a fixed cost or a minimum, and  sum of vendors used <= max_vendors."""
    schedule, most = columns.schedule, columns.schedule.purchase.max_vendors
    sellers = [vendor for vendor, lines in enumerate(schedule.lines_of_vendor) if lines]
    is_limited = most is not None and most < len(sellers)
    if refunds := _refunds(columns):
        builder.constant = tidy(builder.constant - sum(refunds.values()))

    charging = {vendor for vendor, _ in refunds}
    tracked = [v for v in sellers if is_limited or v in charging or _has_order_terms(schedule.vendors[v])]
    orders = {(vendor, period): lines for vendor in tracked for period, lines in schedule.orders_of(vendor).items()}
    costs = [_fixed_cost(schedule.vendors[key[0]]) + refunds.get(key, 0) for key in orders]
    used, of_line = _add_binaries(builder, schedule, _by_order(schedule, _VENDOR, list(orders)), orders, costs)
    _add_big_m_rows(builder, columns, _DEAL, of_line)

    if len(schedule.periods) == 1:
        used |= {(vendor, None): used[vendor, 0] for vendor in tracked}
    else:
        ever = {v: refunds.get((v, None), Fraction(0)) for v in tracked if is_limited or (v, None) in refunds}
        used |= _add_horizon_binaries(builder, schedule, ever, used)
    if is_limited:
        row = builder.add_rows(Family(_VENDORS), upper=float(most or 0))
        builder.add_entries(row, [used[vendor, None] for vendor in sellers], 1.0)
    return VendorBinaries(columns, used, of_line)


def add_item_sources(builder: Builder, columns: LineColumns) -> None:
    """Adds a binary for each vendor of an item with a `max_vendors`, and  sum of those binaries <= max_vendors."""
    schedule, items = columns.schedule, columns.schedule.purchase.items
    sources: dict[tuple[int, int], list[int]] = {}
    for index, item in enumerate(items):
        if item.max_vendors is not None:
            own: dict[tuple[int, int], list[int]] = {}
            for line in schedule.lines_of_item[index]:
                own.setdefault((index, schedule.vendor[line]), []).append(line)
            sources |= own if len(own) > item.max_vendors else {}
    if not sources:
        return
    family = labelled(_SOURCE, [f"{schedule.vendors[vendor].name}-{items[item].name}" for item, vendor in sources])
    binaries, of_line = _add_binaries(builder, schedule, family, sources, [Fraction(0)] * len(sources))
    _add_big_m_rows(builder, columns, _SOURCED, of_line)
    row_of = {item: row for row, item in enumerate(dict.fromkeys(item for item, _ in sources))}
    family = labelled(_SOURCES, [items[item].name for item in row_of])
    first = builder.add_rows(family, upper=[float(items[item].max_vendors or 0) for item in row_of])
    builder.add_entries([first + row_of[item] for item, _ in sources], list(binaries.values()), 1.0)


def _refunds(columns: LineColumns) -> dict[VendorPeriod, Fraction]:
    """Returns what the charges cost without an order. That is refunded, and the order's binary charges it again."""
    refunds: defaultdict[VendorPeriod, Fraction] = defaultdict(Fraction)
    for (vendor, period, _, _, cheapest), _ in columns.charges:
        if cheapest.cost or cheapest.quantity or columns.idle_spend(columns.schedule.lines_of_vendor[vendor]) > 0:
            refunds[vendor, period] += cheapest.cost
    return refunds


def _add_binaries(
    builder: Builder, schedule: Schedule, family: Family, groups: Mapping[Key, list[int]], costs: Sequence[Fraction]
) -> tuple[dict[Key, int], Ints]:
    """Adds one binary for each group of lines. Returns their columns by group, and by line."""
    certain = [any(_always_orders(schedule, line) for line in lines) for lines in groups.values()]
    first = builder.add_columns(family, np.array(costs, float), np.array(certain, float), 1.0)
    of_line = np.full(len(schedule), -1)
    for number, lines in enumerate(groups.values()):
        of_line[lines] = first + number
    return {key: first + number for number, key in enumerate(groups)}, of_line


def _add_big_m_rows(builder: Builder, columns: LineColumns, role: Role, binary_of: Ints) -> None:
    """Adds  quantity <= installed + room * binary  for each line with a binary.

    A counted line with switches of its own gets the stronger row:  sum of its switches <= binary.
    """
    lines = np.flatnonzero(binary_of >= 0)
    installed, room = np.zeros(len(lines)), columns.most[lines]
    for place, line in enumerate(lines.tolist()):
        if (priced := columns.lines[line]).tariff.has_installed:
            size = priced.tariff.installed_size
            installed[place], room[place] = size, (priced.up_to or 0) - size
    lines, installed, room = lines[room > 0], installed[room > 0], room[room > 0]

    rows = builder.add_rows(Family(role, (Part(columns.labels, lines),)), upper=installed) + np.arange(len(lines))
    counted = columns.schedule.counted
    is_switched = np.array([counted[line] and line in columns.switches for line in lines.tolist()], bool)
    builder.add_entries(rows[~is_switched], columns.quantity[lines[~is_switched]], 1.0)
    builder.add_entries(rows, binary_of[lines], np.where(is_switched, -1.0, -room))
    switches = [columns.switches[line] for line in lines[is_switched].tolist()]
    counts = np.array([len(own) for own in switches], int)
    builder.add_entries(np.repeat(rows[is_switched], counts), [column for own in switches for column in own], 1.0)


def _add_horizon_binaries(
    builder: Builder, schedule: Schedule, costs: Mapping[int, Fraction], used: Mapping[VendorPeriod, int]
) -> dict[VendorPeriod, int]:
    """Adds and returns a binary `ever` for each vendor in `costs`, with  used <= ever  for each of its orders."""
    family = labelled(_EVER, [schedule.vendors[vendor].name for vendor in costs])
    first = builder.add_columns(family, [float(cost) for cost in costs.values()], 0.0, 1.0)
    ever: dict[VendorPeriod, int] = {(vendor, None): first + number for number, vendor in enumerate(costs)}
    orders = [(vendor, period) for vendor, period in used if vendor in costs]
    rows = builder.add_rows(_by_order(schedule, _IN_ANY, orders), upper=0.0) + np.arange(len(orders))
    builder.add_entries(rows, [used[order] for order in orders], 1.0)
    builder.add_entries(rows, [ever[vendor, None] for vendor, _ in orders], -1.0)
    return ever


def _by_order(schedule: Schedule, role: Role, orders: list[VendorPeriod]) -> Family:
    return labelled(role, [schedule.dated(schedule.vendors[vendor].name, period) for vendor, period in orders])


def _always_orders(schedule: Schedule, line: int) -> bool:
    """Returns whether a share of 0 buys something. A counted line needs no such test: its column is what it buys."""
    tariff = schedule.tariffs[line]
    if schedule.counted[line] or tariff.is_free_if_unused:
        return False
    order = tariff.buy(0)
    return bool(tariff.forced_quantity or (order and order.quantity))


def _has_order_terms(vendor: Vendor) -> bool:
    return bool(_fixed_cost(vendor) or vendor.min_quantity or vendor.min_spend)


def _fixed_cost(vendor: Vendor) -> Fraction:
    """Returns the setup plus the shipping, which is charged with every order and taken off again where it is free."""
    shipping = vendor.shipping.price if vendor.shipping and vendor.shipping.free_from != 0 else 0
    return Fraction(vendor.setup) + Fraction(shipping)
