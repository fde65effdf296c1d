"""From a solver's floats to exact orders.

A solver that spends exactly 10000 at 3.70 a unit prints a quantity that comes to 9999.9999999. So each value is first
read as the number that it most likely stands for. Then every total that lies within rounding of a need, a limit or a
threshold is put exactly on it, by tiny corrections to the quantities that are free to move. The audit makes no
allowance: a real shortfall stays one.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache
from itertools import chain
from typing import TypeAlias

import numpy as np

from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import meant
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.purchase.billing.corrections import Equation, corrections
from mpsgen.kinds.purchase.billing.invoices import Account
from mpsgen.kinds.purchase.billing.lines import accounts_of, is_idle, priced_line
from mpsgen.kinds.purchase.billing.orders import Orders
from mpsgen.kinds.purchase.schedule import Needs, Schedule, limits_share, measures_orders
from mpsgen.kinds.purchase.thresholds import thresholds_of
from mpsgen.kinds.purchase.vendor_terms import Measure
from mpsgen.tariffs.orders import cheapest_between, cheapest_order, nearest_edge
from mpsgen.tariffs.values import exact, nearest_simple
from mpsgen.tolerances import ACCEPTED_FEASIBILITY, FEASIBILITY

# One decision: ("order", line), ("drawn", line), or ("unmet", position in the schedule's `unmet_places`).
Decision: TypeAlias = tuple[str, int]
# How doubtful an equation is, from 0 to 1, and the equation. A need without stock has -1, to come first.
Ranked: TypeAlias = tuple[Fraction, Equation[Decision]]
_ZERO, _ONE = Fraction(0), Fraction(1)
_TINY_NEED = 0.001  # `meant` rounds to three decimals, which could wipe out an order for so small a need
_INTEGRALITY = 10  # some solvers let an integer be off by this many times what they allow in a row
_CLEAR_OF_ZERO = 100  # a value of this many tolerances is no noise, and can take a correction without turning negative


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
        """Returns how far a total of this size, made of `count` of the solver's values, may be from what was meant."""
        absolute = ACCEPTED_FEASIBILITY * min(1.0, self.precision.unit) * count
        return exact(float(f"{absolute + (FEASIBILITY + self.precision.relative) * float(size):.2g}"))

    def read(self, family: str, values: Iterable[float]) -> None:
        schedule, floats = self.schedule, np.asarray(values, float)
        for position in np.flatnonzero(floats > 0).tolist():
            index = schedule.drawing_lines[position] if family == "drawn" else position
            item, _ = self._place((family, index))
            is_tiny = 0 < max(schedule.needs[item].need) <= _TINY_NEED * min(1.0, self.precision.unit)
            value = meant(float(floats[position]), self.precision, generous=not is_tiny)
            if self._is_whole((family, index)):
                value = self._as_whole(value)
            elif family == "order":
                value = self._as_sold(index, value) if value and schedule.counted[index] else value
            elif abs(value - (most := self._most((family, index)))) <= self.tolerance(most):
                value = most
            if value:
                self.values[family, index] = value

    def _place(self, decision: Decision) -> tuple[int, int]:
        """Returns the item that a decision supplies, and the period in which it does."""
        schedule, (family, index) = self.schedule, decision
        return schedule.unmet_places[index] if family == "unmet" else (schedule.item[index], schedule.arrival[index])

    def _is_whole(self, decision: Decision) -> bool:
        family, index = decision
        if family == "unmet":
            return self.schedule.unmet_places[index][0] in self.schedule.whole_unmet
        if family == "drawn":
            return index in self.schedule.whole_draws
        return self.schedule.item_of(index).whole

    def _as_whole(self, value: Fraction) -> Fraction:
        return Fraction(round(value)) if abs(round(value) - value) <= _INTEGRALITY * self.tolerance(value) else value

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
        """Returns what one more unit adds to the spend, or None if the value is not free to move either way."""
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
        """Puts the totals on their marks. Those that are closest are the surest, so they are settled first."""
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
        """Ranks the values for a correction. Those with the most digits were rounded, so they come first."""
        value = self.values[decision]
        digits = len(f"{float(value):.15e}".partition("e")[0].rstrip("0"))
        return value > _CLEAR_OF_ZERO * self.tolerance(_ZERO), digits, value

    def _near(
        self, terms: dict[Decision, Fraction], total: Fraction, marks: Iterable[Fraction | None], size: Fraction
    ) -> Iterator[Ranked]:
        """Yields the equation that puts a total on the nearest mark, if that is within rounding."""
        missing = min((mark - total for mark in marks if mark is not None), key=abs, default=None)
        if missing == 0:
            yield _ZERO, Equation(terms, _ZERO)
        elif missing is not None and abs(missing) <= (tolerance := self.tolerance(size, len(terms))):
            yield abs(missing) / tolerance, Equation(terms, missing)

    def _sum_near(self, keys: list[Decision], marks: Iterable[Fraction]) -> Iterator[Ranked]:
        total = sum((self.values[key] for key in keys), _ZERO)
        return self._near(dict.fromkeys(keys, _ONE), total, marks, total)

    def _stock_equations(self) -> Iterator[Ranked]:
        arriving: dict[tuple[int, int], list[Decision]] = {}
        for key in self.values:
            arriving.setdefault(self._place(key), []).append(key)
        for item, needs in enumerate(self.schedule.needs):
            yield from self._item_equations(needs, [arriving.get((item, t), []) for t in range(len(needs.need))])

    def _item_equations(self, needs: Needs, arriving: list[list[Decision]]) -> Iterator[Ranked]:
        """Puts each period's stock on its least or most, and what allows no surplus on all that the needs take up."""
        terms: dict[Decision, Fraction] = {}
        stock = size = needs.opening
        for keys, need, least, most in zip(arriving, needs.need, needs.least, needs.most, strict=True):
            arrivals = sum(self.values[key] for key in keys)
            terms = terms | dict.fromkeys(keys, _ONE)
            stock, size = stock + arrivals - need, size + arrivals
            for doubt, equation in self._near(terms, stock, (least, most), size):
                yield doubt if needs.stocked else -_ONE, equation
                if not equation.missing:  # the stock is exact here, so later periods can start afresh
                    terms, size = {}, stock
        if stock:
            used_up = [key for key in chain(*arriving) if key[0] == "unmet" or self.schedule.is_used_up(key[1])]
            yield from self._sum_near(used_up, [needs.usable()])

    def _share_equations(self) -> Iterator[Ranked]:
        for vendor, lines in enumerate(self.schedule.lines_of_vendor):
            if limits_share(self.schedule.vendors[vendor]):
                yield from self._sum_near(self._deliveries(lines), self.schedule.share_range(vendor))

    def _vendor_equations(self) -> Iterator[Ranked]:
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
        """Yields a total's measure, scope and period, with each value at which the bill or what is allowed changes."""
        vendor = account.vendor

        def periods(over: str) -> Iterable[int | None]:
            return [None] if self.schedule.spans_horizon(over) else account.periods()

        for each in thresholds_of(vendor):
            yield from ((each.by, each.counts, period, each.at) for period in periods(each.over))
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
        return {key: self.slope(key) or _ZERO for key in self._deliveries(lines)}

    def _deliveries(self, lines: list[int]) -> list[Decision]:
        return [key for line in lines for key in (("order", line), ("drawn", line)) if key in self.values]
