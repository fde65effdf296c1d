"""A vendor's invoices, worked out exactly from priced lines."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.purchase.plan import Adjustment, Invoice, Threshold
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.kinds.purchase.thresholds import thresholds_of
from mpsgen.kinds.purchase.vendor_terms import Charge, Discount, Measure, Vendor
from mpsgen.tariffs.orders import cheapest_order, packs_in
from mpsgen.tariffs.values import text

_ZERO = Fraction(0)


class Account:
    """All that one vendor bills. `billed` has the vendor's priced lines, by their positions in the schedule.

    Where a method takes a period, None stands for the whole horizon.
    """

    def __init__(self, schedule: Schedule, vendor: Vendor, billed: Mapping[int, PlanLine]) -> None:
        self.schedule, self.vendor, self.billed = schedule, vendor, billed
        self._by_period: defaultdict[int, list[int]] = defaultdict(list)
        for line in billed:
            self._by_period[schedule.period[line]].append(line)

    def periods(self) -> list[int]:
        """Those in which anything is billed."""
        return sorted(self._by_period)

    def lines(self, period: int | None, scope: tuple[str, ...] | None = None) -> list[int]:
        return self.schedule.within(self.billed if period is None else self._by_period[period], scope)

    def measure(self, by: Measure, period: int | None, scope: tuple[str, ...] | None = None) -> Fraction:
        lines = self.lines(period, scope)
        if by == "spend":
            return sum((self.billed[line].cost for line in lines), _ZERO)
        return sum((self.billed[line].bought * self.schedule.per_unit(line, by) for line in lines), _ZERO)

    def invoices(self) -> list[Invoice]:
        """One for each period, and then one for the terms over the horizon. Raises `CheckError` if a term is broken."""
        owed = {line: priced.cost for line, priced in self.billed.items()}  # what the discounts so far leave
        invoices = [self._order_invoice(period, owed) for period in self.periods()]
        terms: list[Discount | Charge] = [*self.vendor.discounts, *self.vendor.charges]
        if any(self.schedule.spans_horizon(term.over) for term in terms):
            invoices.append(self._invoice(None, owed, _ZERO, _ZERO))
        return invoices

    def _order_invoice(self, period: int, owed: dict[int, Fraction]) -> Invoice:
        vendor = self.vendor
        quantity, spend = self.measure("quantity", period), self.measure("spend", period)
        self._check_limits("quantity", quantity, vendor.min_quantity, vendor.max_quantity, period)
        self._check_limits("spend", spend, vendor.min_spend if quantity else Decimal(0), vendor.max_spend, period)
        shipping = _ZERO
        if quantity and vendor.shipping and (vendor.shipping.free_from is None or spend < vendor.shipping.free_from):
            shipping = Fraction(vendor.shipping.price)
        return self._invoice(period, owed, shipping, Fraction(vendor.setup) if quantity else _ZERO)

    def _check_limits(self, by: Measure, value: Fraction, least: Decimal, most: Decimal | None, period: int) -> None:
        subject = f"the order from {self._order_name(period)} has a {by} of {text(value)}"
        if least and value < least and (value or by == "spend"):
            raise CheckError(f"{subject}, below its min_{by} of {least}")
        if most is not None and value > most:
            raise CheckError(f"{subject}, above its max_{by} of {most}")

    def _order_name(self, period: int | None) -> str:
        name = self.schedule.period_name(period)
        return quoted(self.vendor.name) + ("" if name is None else f" in period {quoted(name)}")

    def _invoice(self, period: int | None, owed: dict[int, Fraction], shipping: Fraction, setup: Fraction) -> Invoice:
        quantity = self.measure("quantity", period)
        subtotal = _ZERO if period is None else self.measure("spend", period)
        discounts = tuple(self._discounts(period, owed))
        due = [charge for charge in self.vendor.charges if quantity and self._is_due(charge.over, period)]
        charges = tuple(self._charge(charge, period) for charge in due)
        total = subtotal - sum(each.amount for each in discounts) + shipping + sum(c.amount for c in charges) + setup
        return Invoice(
            vendor=self.vendor.name,
            period=self.schedule.period_name(period),
            lines=() if period is None else tuple(self.billed[line].name for line in self.lines(period)),
            quantity=quantity,
            subtotal=subtotal,
            discounts=discounts,
            shipping=shipping,
            charges=charges,
            setup=setup,
            total=total,
            thresholds=self._next_thresholds(period),
            horizon=period is None,
        )

    def _is_due(self, over: str, period: int | None) -> bool:
        return self.schedule.spans_horizon(over) == (period is None)

    def _discounts(self, period: int | None, owed: dict[int, Fraction]) -> Iterator[Adjustment]:
        """Takes each discount off what is still `owed` on its lines."""
        taken: list[Discount] = []
        for discount in self.vendor.discounts:
            if not self._is_due(discount.over, period):
                continue
            measured = self.measure(discount.by, period, discount.counts)
            reached = [tier for tier in discount.tiers if tier.from_ <= measured]
            lines = self.lines(period, discount.applies_to)
            if not reached or not lines:
                continue
            if discount.discount == "incremental":
                earlier = [other for other in taken if self.lines(period, other.applies_to) == lines]
                before, after = _left_by(earlier, measured), _left_by([*earlier, discount], measured)
                rate = 1 - after / before if before else _ZERO
                name = f"incremental discount, {text(reached[-1].percent)}% from a spend of {reached[-1].from_}"
                taken.append(discount)
            else:
                rate = Fraction(reached[-1].percent) / 100
                name = f"{text(reached[-1].percent)}% from a {discount.by} of {reached[-1].from_}"
            amount = rate * sum(owed[line] for line in lines)
            for line in lines:
                owed[line] *= 1 - rate
            if amount:
                yield Adjustment(discount.name or name, amount, discount.by, measured, Fraction(reached[-1].percent))

    def _charge(self, charge: Charge, period: int | None) -> Adjustment:
        tariff, measured = self.schedule.purchase.tariff_of(charge), self.measure(charge.by, period, charge.counts)
        name = charge.name or (charge.tariff if isinstance(charge.tariff, str) else f"charge by {charge.by}")
        if (order := cheapest_order(tariff, measured)) is None:
            raise CheckError(
                f"the order from {self._order_name(period)} has a {charge.by} of {text(measured)}, "
                f"which the tariff of {quoted(name)} does not allow"
            )
        return Adjustment(name, order.cost, charge.by, measured, packs=packs_in(tariff, order))

    def _next_thresholds(self, period: int | None) -> tuple[Threshold, ...]:
        first_missed: dict[str, Threshold] = {}
        for goal in thresholds_of(self.vendor, with_incremental=True):
            if goal.term in first_missed or not self._is_due(goal.over, period):
                continue
            if (missing := goal.at - self.measure(goal.by, period, goal.counts)) > 0:
                first_missed[goal.term] = Threshold(goal.name, goal.by, goal.at, missing)
        return tuple(first_missed.values())


def _left_by(discounts: list[Discount], spend: Fraction) -> Fraction:
    """What incremental discounts leave of a spend. They compound on each part of it."""
    starts = {Fraction(tier.from_) for discount in discounts for tier in discount.tiers if tier.from_ < spend}
    left = _ZERO
    for start, end in pairwise(sorted({_ZERO, *starts, spend})):
        part = end - start
        for discount in discounts:
            percents = [Fraction(tier.percent) for tier in discount.tiers if tier.from_ <= start]
            part *= 1 - percents[-1] / 100 if percents else 1
        left += part
    return left
