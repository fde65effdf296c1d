"""The binaries that say who is ordered from, and the rows that hold the lines to them."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from fractions import Fraction
from typing import TypeVar

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.vendor_terms import Vendor
from mpsgen.model.families import Family, Labels, Part, Role, whole
from mpsgen.model.model import Builder

Key = TypeVar("Key", bound=Hashable)

_VENDOR = Role("vendor", "v", "1 if anything is ordered from vendor {}", integer=True)
_EVER = Role("ever", "r", "1 if anything is ordered from vendor {} in any period", integer=True)
_SOURCE = Role("source", "o", "{}: 1 if this vendor supplies any of this item", integer=True)

DEAL = Role("deal", "v", "{}: nothing is ordered unless its vendor is used")
_SOURCED = Role("sourced", "o", "{}: nothing is ordered unless its vendor is a source of the item")
_IN_ANY = Role("inany", "y", "{}: an order makes its vendor one that is used")
_VENDORS = Role("vendors", "w", "at most max_vendors vendors are used")
_SOURCES = Role("sources", "w", "{} comes from at most its max_vendors vendors")


class Deals:
    """Adds a binary for each order that has a fixed cost or a minimum, or that counts towards a `max_vendors`.

    Attributes:
        used: The binaries' columns, by vendor and period. The period None stands for the whole horizon.
        of_line: For each line, the binary of its order, or -1.
    """

    def __init__(self, builder: Builder, columns: LineColumns) -> None:
        self._builder, self._columns, self._schedule = builder, columns, columns.schedule
        schedule, most = self._schedule, self._schedule.purchase.max_vendors
        sellers = [vendor for vendor, lines in enumerate(schedule.lines_of_vendor) if lines]
        is_limited = most is not None and most < len(sellers)

        # A charge is refunded in full, and charged again if there is an order: see `Charged`.
        refunds: defaultdict[tuple[int, int | None], Fraction] = defaultdict(Fraction)
        for charged, _ in columns.charges:
            if charged.cheapest.cost or charged.cheapest.quantity or self._has_idle_spend(charged.vendor):
                refunds[charged.vendor, charged.period] += charged.cheapest.cost
        if refunds:
            builder.constant = float(f"{builder.constant - sum(refunds.values()):.15g}")

        charging = {vendor for vendor, _ in refunds}
        tracked = [v for v in sellers if is_limited or v in charging or _has_order_terms(schedule.vendors[v])]
        orders = {(vendor, period): lines for vendor in tracked for period, lines in schedule.orders_of(vendor).items()}
        names = [schedule.dated(schedule.vendors[vendor].name, period) for vendor, period in orders]
        costs = [_fixed_cost(schedule.vendors[key[0]]) + refunds.get(key, 0) for key in orders]
        self.used, self.of_line = self._add_binaries(_VENDOR, DEAL, orders, names, costs)

        if len(schedule.periods) == 1:
            self.used |= {(vendor, None): self.used[vendor, 0] for vendor in tracked}
        else:
            self._add_horizon([v for v in tracked if is_limited or (v, None) in refunds], refunds)
        if is_limited:
            row = builder.add_rows(Family(_VENDORS), upper=float(most or 0))
            builder.add_entries(row, [self.used[vendor, None] for vendor in sellers], 1.0)
        self._add_sources()

    def binaries_of(self, line: int) -> list[int]:
        """Binaries that add up to at least 1 if the line delivers anything. There may be none."""
        if line in self._columns.drawn:
            return []
        return self._columns.switches.get(line) or ([int(self.of_line[line])] if self.of_line[line] >= 0 else [])

    def _has_idle_spend(self, vendor: int) -> bool:
        return self._columns.idle_spend(self._schedule.lines_of_vendor[vendor]) > 0

    def _add_binaries(
        self, role: Role, tie: Role, groups: Mapping[Key, list[int]], names: list[str], costs: Sequence[Fraction]
    ) -> tuple[dict[Key, int], Ints]:
        """One binary for each group of lines. Returns their columns by group, and by line."""
        certain = [any(map(self._always_orders, lines)) for lines in groups.values()]
        family = Family(role, (whole(Labels(names, loose=True)),))
        first = self._builder.add_columns(family, np.array(costs, float), np.array(certain, float), 1.0)
        of_line = np.full(len(self._schedule), -1)
        for number, lines in enumerate(groups.values()):
            of_line[lines] = first + number
        self._tie(tie, of_line)
        return {key: first + number for number, key in enumerate(groups)}, of_line

    def _always_orders(self, line: int) -> bool:
        """Whether a share of 0 buys something. A counted line needs no such test: its column is what it buys."""
        tariff = self._schedule.tariffs[line]
        if self._schedule.counted[line] or tariff.is_free_if_unused:
            return False
        order = tariff.buy(0)
        return bool(tariff.forced_quantity or (order and order.quantity))

    def _tie(self, role: Role, binary_of: Ints) -> None:
        """For each line with a binary:  quantity <= installed + room * binary.

        A counted line with switches of its own has the stronger row:  sum of its switches <= binary.
        """
        builder, columns = self._builder, self._columns
        lines = np.flatnonzero(binary_of >= 0)
        installed, room = np.zeros(len(lines)), columns.most[lines]
        for place, line in enumerate(lines.tolist()):
            if (priced := columns.lines[line]).tariff.has_installed:
                size = priced.tariff.installed_size
                installed[place], room[place] = size, (priced.up_to or 0) - size
        lines, installed, room = lines[room > 0], installed[room > 0], room[room > 0]

        rows = builder.add_rows(Family(role, (Part(columns.labels, lines),)), upper=installed) + np.arange(len(lines))
        counted = self._schedule.counted
        is_switched = np.array([counted[line] and line in columns.switches for line in lines.tolist()], bool)
        builder.add_entries(rows[~is_switched], columns.quantity[lines[~is_switched]], 1.0)
        builder.add_entries(rows, binary_of[lines], np.where(is_switched, -1.0, -room))
        switches = [columns.switches[line] for line in lines[is_switched].tolist()]
        counts = np.array([len(own) for own in switches], int)
        builder.add_entries(np.repeat(rows[is_switched], counts), [column for own in switches for column in own], 1.0)

    def _add_horizon(self, vendors: list[int], refunds: Mapping[tuple[int, int | None], Fraction]) -> None:
        """For each order of these vendors:  used <= ever."""
        builder, schedule = self._builder, self._schedule
        names = Labels([schedule.vendors[vendor].name for vendor in vendors], loose=True)
        costs = [float(refunds.get((vendor, None), 0)) for vendor in vendors]
        first = builder.add_columns(Family(_EVER, (whole(names),)), costs, 0.0, 1.0)
        ever = {vendor: first + number for number, vendor in enumerate(vendors)}
        orders = [(vendor, period) for vendor, period in self.used if vendor in ever]
        names = Labels([schedule.dated(schedule.vendors[vendor].name, period) for vendor, period in orders], loose=True)
        rows = builder.add_rows(Family(_IN_ANY, (whole(names),)), upper=0.0) + np.arange(len(orders))
        builder.add_entries(rows, [self.used[order] for order in orders], 1.0)
        builder.add_entries(rows, [ever[vendor] for vendor, _ in orders], -1.0)
        self.used |= {(vendor, None): column for vendor, column in ever.items()}

    def _add_sources(self) -> None:
        """For each item with a `max_vendors`:  sum of its sources <= max_vendors."""
        builder, schedule, items = self._builder, self._schedule, self._schedule.purchase.items
        sources: dict[tuple[int, int], list[int]] = {}
        for index, item in enumerate(items):
            if item.max_vendors is not None:
                own: dict[tuple[int, int], list[int]] = {}
                for line in schedule.lines_of_item[index]:
                    own.setdefault((index, schedule.vendor[line]), []).append(line)
                sources |= own if len(own) > item.max_vendors else {}
        if not sources:
            return
        names = [f"{schedule.vendors[vendor].name}-{items[item].name}" for item, vendor in sources]
        binaries, _ = self._add_binaries(_SOURCE, _SOURCED, sources, names, [Fraction(0)] * len(sources))
        row_of = {item: row for row, item in enumerate(dict.fromkeys(item for item, _ in sources))}
        family = Family(_SOURCES, (whole(Labels([items[item].name for item in row_of], loose=True)),))
        first = builder.add_rows(family, upper=[float(items[item].max_vendors or 0) for item in row_of])
        builder.add_entries([first + row_of[item] for item, _ in sources], list(binaries.values()), 1.0)


def _has_order_terms(vendor: Vendor) -> bool:
    return bool(_fixed_cost(vendor) or vendor.min_quantity or vendor.min_spend)


def _fixed_cost(vendor: Vendor) -> Fraction:
    """Shipping is charged with every order, and taken off again where it is free."""
    is_shipped_free = vendor.shipping is None or vendor.shipping.free_from == 0
    return Fraction(vendor.setup) + Fraction(0 if vendor.shipping is None or is_shipped_free else vendor.shipping.price)
