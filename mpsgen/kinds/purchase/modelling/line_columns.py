"""The first columns of a purchase's model: what each line buys, and the tariffs that price it.

A line is decided by the units of need that it covers, its share, or else it is counted and decided by what it buys.
`schedule.py` says which lines are counted, and why.
"""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.forms import short, true_bill
from mpsgen.forms.connection import LOAD_COLUMN
from mpsgen.forms.placement import Placed
from mpsgen.kinds.common.lines import Line, line, price
from mpsgen.kinds.purchase.modelling.bounds import Bounds
from mpsgen.kinds.purchase.schedule import BOUGHT, DRAWN, ORDER, SHARE, TAKEN, Schedule
from mpsgen.kinds.purchase.vendor_terms import Charge, Measure
from mpsgen.model.families import Family, Labels, Part, Role, labelled, whole
from mpsgen.model.linear import Linear
from mpsgen.model.model import Builder
from mpsgen.options import Options
from mpsgen.progress import Progress
from mpsgen.tariffs.orders import Order, cheapest_between
from mpsgen.tariffs.rates import unit_prices
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import common_divisor, exact, round_up

_DRAWN = Role("drawn", "d", "{}: units taken from what is installed")
_UNMET = Role("unmet", "u", "{}: need that goes unmet")


class Charged(NamedTuple):
    """A charge on one order, or on all of a vendor's orders if `period` is None.

    Without an order nothing is due, but a tariff may bill for a total of 0. So the model then holds the total at
    `cheapest.quantity`, and takes `cheapest.cost` off the objective.
    """

    vendor: int
    period: int | None
    charge: Charge
    line: Line
    cheapest: Order


@dataclass(frozen=True, eq=False)
class LineColumns:
    """The columns that `add_lines` has added, and the expressions that other rows make of them.

    Attributes:
        lines: The schedule's lines, as they are priced.
        labels: The labels of the lines, and then of the charges.
        quantity: For each line, the column of its share, or of what it buys if it is counted.
        drawn: By counted line with installed stock, the column of what is taken from it.
        unmet: By item and period, the column of the need that goes unmet.
        charges: Each charge, with the column of the total that it prices.
    """

    schedule: Schedule
    bounds: Bounds
    lines: list[Line]
    labels: Labels
    placed: Placed
    quantity: Ints
    drawn: dict[int, int]
    unmet: dict[tuple[int, int], int]
    charges: list[tuple[Charged, int]]

    def decisions(self) -> dict[str, range]:
        families = {
            self.schedule.quantities_name: self.quantity.tolist(),
            self.schedule.draws_name: [*self.drawn.values()],
            "unmet": [*self.unmet.values()],
        }
        return {name: range(columns[0], columns[-1] + 1) for name, columns in families.items() if columns}

    @cached_property
    def most(self) -> Floats:
        """For each line, the bound on its `quantity`, which is also its big-M."""
        return np.array([most.numerator / most.denominator for most in self.bounds.most])

    @cached_property
    def switches(self) -> dict[int, list[int]]:
        """By line, binaries of its own of which one is 1 if it buys anything. Not every tariff and form has them."""
        found: dict[int, list[int]] = {}
        for role in (short.USE, short.PICK, true_bill.OPTION):
            lines, columns = self.placed.with_role(role)
            for each, column in zip(lines.tolist(), columns.tolist(), strict=True):
                if each < len(self.lines) and not self.lines[each].tariff.has_installed:
                    found.setdefault(each, []).append(column)
        return found

    def has_costs_outside_blocks(self) -> bool:
        """Returns whether the cost of some line is not all on the columns of its tariff."""
        return bool(_counted_tariffs_with_installed(self.schedule))

    def unit_price(self, line: int) -> float:
        """Estimates what a unit costs on the line, if it gets as much of the first period's need as it can take."""
        tariff = self.schedule.tariffs[line]
        if (unit_price := tariff.unit_price) is not None and not (tariff.setup_cost or tariff.minimum_order):
            return float(unit_price)
        quantity = min(self.schedule.needs[self.schedule.item[line]].need[0], self.bounds.most[line])
        cost = tariff.cost(quantity) if quantity else None
        return float(max(unit_prices(tariff)) if cost is None else cost / quantity)

    def delivered(self, line: int) -> Linear:
        bought = Linear.of(self.quantity[line])
        return bought + Linear.of(self.drawn[line]) if line in self.drawn else bought

    def spend(self, line: int) -> Linear:
        """Returns what a counted line costs."""
        tariff = self.schedule.tariffs[line]
        cost = Linear(self.placed.cost(line), self.placed.constants[line])
        if not tariff.has_installed:
            return cost
        usage = {self.drawn[line]: float(tariff.usage_rate)} if line in self.drawn and tariff.usage_rate else {}
        return cost + Linear(usage, tariff.installed_price)

    def idle_spend(self, lines: list[int]) -> float:
        """Returns the most that counted lines cost while they buy nothing, such as for installed stock."""
        tariffs = [self.schedule.tariffs[line] for line in lines]
        costly = [tariff for tariff in tariffs if not tariff.is_free_if_unused]
        costs = [cheapest_between(tariff, Fraction(0), Fraction(0)) for tariff in costly]
        installed = sum(tariff.installed_price + tariff.installed_size * tariff.usage_rate for tariff in costly)
        return float(installed + sum(order.cost for order in costs if order))

    def attainable_threshold(self, by: Measure, lines: list[int], threshold: Fraction | Decimal) -> Fraction:
        """Returns the threshold, rounded up to a total that the lines can come to if all are whole at one price.

        A solver's tolerance could otherwise take three units at 333.33 for 1000.
        """
        schedule = self.schedule
        if not all(schedule.item_of(line).whole and schedule.tariffs[line].has_one_price for line in lines):
            return Fraction(threshold)
        if by == "spend":
            step = common_divisor(schedule.tariffs[line].unit_price or Fraction(0) for line in lines)
        else:
            step = common_divisor(schedule.per_unit(line, by) for line in lines)
        return round_up(Fraction(threshold), step) if step else Fraction(threshold)

    def total(self, by: Measure, lines: list[int]) -> Linear:
        if by == "spend":
            return Linear.sum(map(self.spend, lines))
        if by == "quantity":
            return Linear(dict.fromkeys(self.quantity[lines].tolist(), 1.0))
        return Linear({int(self.quantity[line]): float(self.schedule.per_unit(line, by)) for line in lines})


def add_lines(builder: Builder, schedule: Schedule, options: Options, progress: Progress) -> LineColumns:
    """Adds the decisions of a purchase, and every tariff that prices them, those of the charges too."""
    bounds = Bounds(schedule, options.widened)
    lines, charges = _offer_lines(schedule, bounds, options), _charges(schedule, bounds)
    labels = line_labels(schedule, [each.line.name for each in charges])
    placed = price(builder, schedule.purchase, [*lines, *(each.line for each in charges)], labels, options, progress)
    quantity, totals = placed.load_column[: len(schedule)], placed.load_column[len(schedule) :].tolist()
    drawn, unmet = _add_drawn(builder, schedule), _add_unmet(builder, schedule)
    charged = list(zip(charges, totals, strict=True))
    return LineColumns(schedule, bounds, lines, labels, placed, quantity, drawn, unmet, charged)


def _add_drawn(builder: Builder, schedule: Schedule) -> dict[int, int]:
    """Adds the price and the use of what is installed, which the block of a counted line leaves out."""
    if not (tariffs := _counted_tariffs_with_installed(schedule)):
        return {}
    builder.constant = float(exact(builder.constant) + sum(tariff.installed_price for tariff in tariffs))
    drawing = [schedule.tariffs[line] for line in schedule.drawing_lines]
    usage, sizes = [float(each.usage_rate) for each in drawing], [float(each.installed_size) for each in drawing]
    is_whole = [line in schedule.whole_draws for line in schedule.drawing_lines]
    first = builder.add_columns(decision_family(schedule, schedule.draws_name), usage, 0.0, sizes, is_whole)
    return {line: first + number for number, line in enumerate(schedule.drawing_lines)}


def _add_unmet(builder: Builder, schedule: Schedule) -> dict[tuple[int, int], int]:
    places = schedule.unmet_places
    prices = [float(schedule.purchase.items[item].unmet_price or 0) for item, _ in places]
    needs = [float(schedule.needs[item].need[period]) for item, period in places]
    is_whole = [item in schedule.whole_unmet for item, _ in places]
    first = builder.add_columns(decision_family(schedule, "unmet"), prices, 0.0, needs, is_whole)
    return {place: first + number for number, place in enumerate(places)}


def _counted_tariffs_with_installed(schedule: Schedule) -> list[Tariff]:
    pairs = zip(schedule.tariffs, schedule.counted, strict=True)
    return [tariff for tariff, counted in pairs if counted and tariff.has_installed]


def _offer_lines(schedule: Schedule, bounds: Bounds, options: Options) -> list[Line]:
    lines = []
    as_counted: dict[int, Tariff] = {}
    figures = schedule.line_names, schedule.offer, schedule.tariffs, bounds.most, schedule.counted
    for index, (name, offer, tariff, most, counted) in enumerate(zip(*figures, strict=True)):
        resolution = None
        if counted:
            if id(tariff) not in as_counted:
                as_counted[id(tariff)] = tariff.billed_exactly()
            tariff, resolution = as_counted[id(tariff)], bounds.resolution(index)
        form = schedule.purchase.offers[offer].form
        if counted and (form or options.form) == "auto" and schedule.needs[schedule.item[index]].stocked:
            form = "short"  # the rows on stock need its switches
        lines.append(Line(name, ("offers", offer), tariff, form, most, "column", resolution))
    return lines


def _charges(schedule: Schedule, bounds: Bounds) -> list[Charged]:
    purchase, found = schedule.purchase, []
    listed_at = {vendor.name: index for index, vendor in enumerate(purchase.vendors)}
    for index, vendor in enumerate(schedule.vendors):
        for number, charge in enumerate(vendor.charges):
            location = ("vendors", listed_at[vendor.name], "charges", number)
            tariff = purchase.tariff_of(charge)
            cheapest = _cheapest_of(tariff)
            for period, lines in schedule.orders_of(index, charge.over).items():
                most = bounds.total(charge.by, schedule.within(lines, charge.counts))
                name = schedule.dated(f"{vendor.name} {charge.name or f'charge {number + 1}'}", period)
                priced = line(purchase, name, location, charge, max(most, cheapest.quantity), "column")
                found.append(Charged(index, period, charge, priced, cheapest))
    return found


def _cheapest_of(tariff: Tariff) -> Order:
    """Returns the total that costs the least under a charge's tariff, and that cost."""
    if tariff.free_surplus:
        return Order(Fraction(0), tariff.cost(0) or Fraction(0))
    order = cheapest_between(tariff, Fraction(0), tariff.capacity())
    total = order.quantity + tariff.installed_size if order and order.quantity else Fraction(0)
    return Order(total, tariff.cost(total) or Fraction(0))


def line_labels(schedule: Schedule, more: list[str]) -> Labels:
    """Returns the labels of the lines, and then of `more`."""
    stems = [offer.name or f"{offer.vendor}_{offer.item}" for offer in schedule.purchase.offers]
    if schedule.purchase.periods is not None:
        stems = [
            schedule.dated(stems[offer], period) for offer, period in zip(schedule.offer, schedule.period, strict=True)
        ]
    return Labels([*schedule.line_names, *more], [*stems, *more], loose=True)


def decision_family(schedule: Schedule, name: str) -> Family:
    if name == "unmet":
        items = schedule.purchase.items
        labels = [schedule.dated(items[item].name, period) for item, period in schedule.unmet_places]
        return labelled(_UNMET, labels)
    if name in (DRAWN, TAKEN):
        return Family(_DRAWN, (Part(line_labels(schedule, []), np.array(schedule.drawing_lines, np.int64)),))
    if name in (SHARE, ORDER, BOUGHT):
        return Family(LOAD_COLUMN, (whole(line_labels(schedule, [])),))
    raise KeyError(name)
