"""From a solver's floats to exact orders.

A solver that spends exactly 10000 at 3.70 a unit prints a quantity that comes to 9999.9999999. So each value is first
read as the number that it most likely stands for. Then every total that lies within rounding of a need, a limit or a
threshold is put exactly on it, by tiny corrections to the quantities that are free to move. The audit makes no
allowance: a real shortfall stays one.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache
from typing import TypeAlias

import numpy as np

from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import meant
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.purchase.billing.corrections import Equation, corrections
from mpsgen.kinds.purchase.billing.invoices import Account
from mpsgen.kinds.purchase.billing.lines import accounts_of, is_idle, priced_line
from mpsgen.kinds.purchase.billing.orders import Orders
from mpsgen.kinds.purchase.schedule import Schedule, limits_share, measures_orders
from mpsgen.kinds.purchase.thresholds import thresholds_of
from mpsgen.kinds.purchase.vendor_terms import Measure
from mpsgen.tariffs.orders import cheapest_between, cheapest_order, nearest_edge
from mpsgen.tariffs.values import exact, nearest_simple

# One decision: ("order", line), ("drawn", line), or ("unmet", position in the schedule's `unmet_places`).
Decision: TypeAlias = tuple[str, int]
_ZERO, _ONE = Fraction(0), Fraction(1)
_FEASIBILITY = 1.1e-6  # what solvers allow by default


def decode(schedule: Schedule, decided: Decided, precision: Precision) -> Orders:
    reader = _Reader(schedule, precision)
    reader.read("order", decided.get(schedule.quantities_name, ()))
    reader.read("drawn", decided.get(schedule.draws_name, ()))
    reader.read("unmet", decided.get("unmet", ()))
    reader.correct()
    return reader.orders()


class _Reader:
    def __init__(self, schedule: Schedule, precision: Precision) -> None:
        self.schedule, self.precision = schedule, precision
        self.values: dict[Decision, Fraction] = {}
        self.slope = cache(self._slope)

    def orders(self) -> Orders:
        def of(family: str) -> dict[int, Fraction]:
            return {index: value for (name, index), value in self.values.items() if name == family}

        unmet = {self.schedule.unmet_places[index]: value for index, value in of("unmet").items()}
        return Orders(of("order"), of("drawn"), unmet)

    def tolerance(self, size: Fraction, count: int = 1) -> Fraction:
        """How far a total of this size, made of this many of the solver's values, may be from what was meant."""
        absolute = _FEASIBILITY * min(1.0, self.precision.unit) * count
        return exact(float(f"{absolute + (1e-6 + self.precision.relative) * float(size):.2g}"))

    def read(self, family: str, values: Iterable[float]) -> None:
        schedule, floats = self.schedule, np.asarray(values, float)
        for position in np.flatnonzero(floats > 0).tolist():
            index = schedule.drawing_lines[position] if family == "drawn" else position
            item = schedule.unmet_places[index][0] if family == "unmet" else schedule.item[index]
            is_tiny = 0 < max(schedule.needs[item].need) <= 0.001 * min(1.0, self.precision.unit)
            value = meant(float(floats[position]), self.precision, generous=not is_tiny)
            if self._is_whole((family, index)):
                value = self._as_whole(value)
            elif family == "order":
                value = self._as_sold(index, value) if value and schedule.counted[index] else value
            elif abs(value - (most := self._most((family, index)))) <= self.tolerance(most):
                value = most
            if value:
                self.values[family, index] = value

    def _is_whole(self, decision: Decision) -> bool:
        family, index = decision
        if family == "unmet":
            return self.schedule.unmet_places[index][0] in self.schedule.whole_unmet
        if family == "drawn":
            return index in self.schedule.whole_draws
        return self.schedule.item_of(index).whole

    def _as_whole(self, value: Fraction) -> Fraction:
        return Fraction(round(value)) if abs(round(value) - value) <= 10 * self.tolerance(value) else value

    def _most(self, decision: Decision) -> Fraction:
        family, index = decision
        if family == "drawn":
            return self.schedule.tariffs[index].installed_size
        item, period = self.schedule.unmet_places[index]
        return self.schedule.needs[item].need[period]

    def _as_sold(self, line: int, quantity: Fraction) -> Fraction:
        """Moves a quantity that has landed just beside a pack size, or on the dear side of a break, back onto it."""
        tariff, reach = self.schedule.tariffs[line], self.tolerance(quantity)
        is_sold = cheapest_between(tariff, quantity, quantity) is not None
        if is_sold and self.schedule.line_names[line] not in self.precision.at_an_edge:
            return quantity
        near = cheapest_between(tariff, max(_ZERO, quantity - reach), quantity + reach)
        if near is not None and abs(near.quantity - quantity) < reach:
            return near.quantity
        if not is_sold and near is not None:  # the range that is sold starts or ends close by
            return nearest_simple(float(quantity), float(reach))
        return quantity

    def _slope(self, decision: Decision) -> Fraction | None:
        """What one more unit adds to the spend; None if the value is not free to move either way."""
        family, index = decision
        if self._is_whole(decision):
            return None
        if family == "unmet":
            return _ZERO if self.values[decision] < self._most(decision) else None
        tariff, value = self.schedule.tariffs[index], self.values[decision]
        if family == "drawn":
            return tariff.usage_rate if value < self._most(decision) else None
        if not self.schedule.counted[index]:
            return _ZERO
        step = min(self.precision.slack(value), value / 2)
        below, here, above = (cheapest_between(tariff, x, x) for x in (value - step, value, value + step))
        if below is None or here is None or above is None:
            return None
        if tariff.has_exact_curve and here.cost - below.cost != above.cost - here.cost:
            return None
        return (above.cost - below.cost) / (2 * step) + tariff.usage_rate

    def correct(self) -> None:
        """The totals that are closest to their marks are the surest, so they are settled first."""
        ranked = [*self._stock_equations(), *self._share_equations(), *self._vendor_equations()]
        if not any(equation.missing for _, equation in ranked):
            return
        free = [
            Equation({key: factor for key, factor in terms.items() if self.slope(key) is not None}, missing)
            for _, (terms, missing) in sorted(ranked, key=lambda pair: pair[0])
        ]
        for decision, change in corrections(free, self._preference).items():
            self.values[decision] += change

    def _preference(self, decision: Decision) -> tuple[bool, int, Fraction]:
        """Corrections go to the values with the most digits, which are the ones that were rounded."""
        value = self.values[decision]
        digits = len(f"{float(value):.15e}".partition("e")[0].rstrip("0"))
        return value > 100 * self.tolerance(_ZERO), digits, value

    def _near(
        self, terms: dict[Decision, Fraction], total: Fraction, marks: Iterable[Fraction | None], size: Fraction
    ) -> Iterator[tuple[Fraction, Equation[Decision]]]:
        """The equation that puts a total on the nearest mark, if that is within rounding, with how doubtful it is."""
        missing = min((mark - total for mark in marks if mark is not None), key=abs, default=None)
        if missing == 0:
            yield _ZERO, Equation(terms, _ZERO)
        elif missing is not None and abs(missing) <= (tolerance := self.tolerance(size, len(terms))):
            yield abs(missing) / tolerance, Equation(terms, missing)

    def _stock_equations(self) -> Iterator[tuple[Fraction, Equation[Decision]]]:
        schedule = self.schedule
        arriving: dict[tuple[int, int], list[Decision]] = {}
        for family, index in self.values:
            place = (
                schedule.unmet_places[index] if family == "unmet" else (schedule.item[index], schedule.arrival[index])
            )
            arriving.setdefault(place, []).append((family, index))
        for item, needs in enumerate(schedule.needs):
            terms: dict[Decision, Fraction] = {}
            stock = size = needs.opening
            for period, need in enumerate(needs.need):
                arrivals = sum(self.values[key] for key in arriving.get((item, period), ()))
                terms = terms | dict.fromkeys(arriving.get((item, period), ()), _ONE)
                stock, size = stock + arrivals - need, size + arrivals
                for doubt, equation in self._near(terms, stock, (needs.least[period], needs.most[period]), size):
                    yield doubt if needs.stocked else -_ONE, equation
                    if not equation.missing:  # the stock is exact here, so later periods can start afresh
                        terms, size = {}, stock
            if stock:
                own = [key for period in range(len(needs.need)) for key in arriving.get((item, period), ())]
                used_up = [key for key in own if key[0] == "unmet" or schedule.is_used_up(key[1])]
                total = sum((self.values[key] for key in used_up), _ZERO)
                yield from self._near(dict.fromkeys(used_up, _ONE), total, [needs.usable()], total)

    def _share_equations(self) -> Iterator[tuple[Fraction, Equation[Decision]]]:
        for vendor, lines in enumerate(self.schedule.lines_of_vendor):
            if limits_share(self.schedule.vendors[vendor]):
                keys = [key for line in lines for key in (("order", line), ("drawn", line)) if key in self.values]
                total = sum((self.values[key] for key in keys), _ZERO)
                yield from self._near(dict.fromkeys(keys, _ONE), total, self.schedule.share_range(vendor), total)

    def _vendor_equations(self) -> Iterator[tuple[Fraction, Equation[Decision]]]:
        schedule, orders = self.schedule, self.orders()
        pairs = zip(schedule.vendors, schedule.lines_of_vendor, strict=True)
        lines = [line for vendor, own in pairs if measures_orders(vendor) for line in own]
        lines = [line for line in lines if not is_idle(schedule, line, orders)]
        billed = {line: priced_line(schedule, line, orders, self.precision) for line in lines}
        for account in accounts_of(schedule, billed).values():
            for by, scope, period, mark in self._marks(account):
                total = account.measure(by, period, scope)
                if abs(mark - total) <= self.tolerance(total, len(account.billed)):
                    yield from self._near(self._terms(by, account.lines(period, scope)), total, [mark], total)

    def _marks(self, account: Account) -> Iterator[tuple[Measure, tuple[str, ...] | None, int | None, Fraction]]:
        """What a total measures, its scope, its period, and a value at which the bill or what is allowed changes."""
        vendor = account.vendor

        def periods(over: str) -> Iterable[int | None]:
            return [None] if self.schedule.spans_horizon(over) else account.periods()

        for goal in thresholds_of(vendor):
            yield from ((goal.by, goal.counts, period, goal.at) for period in periods(goal.over))
        for period in periods("order"):
            if vendor.max_quantity is not None:
                yield "quantity", None, period, Fraction(vendor.max_quantity)
            if vendor.max_spend is not None:
                yield "spend", None, period, Fraction(vendor.max_spend)
        for charge in vendor.charges:
            tariff = self.schedule.purchase.tariff_of(charge)
            for period in periods(charge.over):
                total = account.measure(charge.by, period, charge.counts)
                reach = self.tolerance(total)
                near = cheapest_order(tariff, total, reach)
                if near is not None and abs((edge := nearest_edge(tariff, near, total)) - total) < reach:
                    yield charge.by, charge.counts, period, edge
                else:  # the edges of a program, and the ends of a range, are taken to be round numbers
                    slack = float(self.precision.slack(total))
                    yield charge.by, charge.counts, period, nearest_simple(float(total), slack)

    def _terms(self, by: Measure, lines: list[int]) -> dict[Decision, Fraction]:
        if by != "spend":
            keys = [("order", line) for line in lines if ("order", line) in self.values]
            return {key: self.schedule.per_unit(key[1], by) for key in keys}
        keys = [key for line in lines for key in (("order", line), ("drawn", line)) if key in self.values]
        return {key: self.slope(key) or _ZERO for key in keys}
