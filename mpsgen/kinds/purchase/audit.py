"""Checks orders against a purchase, and prices them in exact arithmetic."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.purchase.billing.extras import reason_for
from mpsgen.kinds.purchase.billing.invoices import Account
from mpsgen.kinds.purchase.billing.lines import accounts_of, bill_of, is_idle, priced_line
from mpsgen.kinds.purchase.billing.orders import Orders, orders_buying
from mpsgen.kinds.purchase.billing.shares import credited
from mpsgen.kinds.purchase.description import Purchase
from mpsgen.kinds.purchase.plan import Award, Invoice, StockLevel, Unmet
from mpsgen.kinds.purchase.schedule import Schedule, limits_share
from mpsgen.tariffs.values import text

_ZERO = Fraction(0)


def audit(schedule: Schedule, orders: Orders, precision: Precision | None = None) -> Plan:
    """Returns the plan that the orders make. Raises `CheckError` if they break a rule.

    `precision` is that of the solver that they come from, if they come from one.
    """
    purchase, delivered = schedule.purchase, orders.delivered()
    lines = [priced_line(schedule, line, orders, precision) for line in range(len(schedule))]
    unmet = tuple(_unmet(schedule, orders))
    stock = [_stock_levels(schedule, item, delivered, orders) for item in range(len(purchase.items))]
    active = {line: each for line, each in enumerate(lines) if not is_idle(schedule, line, orders)}
    accounts = accounts_of(schedule, active)
    invoices = [invoice for account in accounts.values() for invoice in account.invoices()]
    awards = tuple(_awards(active.values(), invoices))
    _check_vendor_counts(purchase, active.values(), len(awards))
    _mark_extras(schedule, lines, accounts, _unused(schedule, delivered, stock, precision))

    levels = tuple(level for own in stock for level in own)
    invoiced = {name for invoice in invoices for name in invoice.lines}
    costs = [
        *(invoice.total for invoice in invoices),
        *(line.cost for line in active.values() if line.name not in invoiced),
        *(level.holding for level in levels if level.holding),
        *(each.cost for each in unmet),
    ]
    shows_stock = purchase.periods is not None or any(needs.stocked for needs in schedule.needs)
    return Plan(
        purchase.name,
        purchase.kind,
        cost=sum(costs, _ZERO),
        lines=tuple(lines),
        vendors=awards,
        invoices=tuple(invoices),
        stock=levels if shows_stock else (),
        unmet=unmet,
    )


def price_orders(purchase: Purchase, bought: Mapping[tuple[int, int], Fraction]) -> Plan:
    """Returns the plan that buys these quantities, by offer and period. Raises `CheckError` if none does.

    What they leave of a need is taken from installed stock, and then goes unmet if the item allows that.
    """
    schedule = Schedule(purchase)
    for offer, period in bought:
        if bought[offer, period] and (offer, period) not in schedule.line_at:
            name = quoted(schedule.offer_names[offer])
            raise CheckError(f"offer {name} cannot be ordered in period {quoted(schedule.periods[period])}")
    quantities = {schedule.line_at[pair]: quantity for pair, quantity in bought.items() if quantity}
    for line, quantity in quantities.items():
        if not schedule.counted[line]:  # the audit bills a counted line for exactly its quantity
            bill_of(schedule, line, quantity)
    return audit(schedule, orders_buying(schedule, quantities))


def _unmet(schedule: Schedule, orders: Orders) -> Iterator[Unmet]:
    for (index, period), quantity in sorted(orders.unmet.items()):
        item = schedule.purchase.items[index]
        if not quantity:
            continue
        if item.unmet_price is None or not 0 < quantity <= schedule.needs[index].need[period]:
            raise CheckError(f"{text(quantity)} of the need for {quoted(item.name)} cannot be left unmet")
        if quantity % 1 and index in schedule.whole_unmet:
            raise CheckError(f"{text(quantity)} of the need for {quoted(item.name)} is left unmet, but it is whole")
        yield Unmet(item.name, schedule.period_name(period), quantity, quantity * Fraction(item.unmet_price))


def _stock_levels(schedule: Schedule, item: int, delivered: Mapping[int, Fraction], orders: Orders) -> list[StockLevel]:
    """Follows an item's stock through the periods, and checks it at the end of each."""
    name, needs = schedule.purchase.items[item].name, schedule.needs[item]
    arrivals = [_ZERO] * len(schedule.periods)
    without_surplus = _ZERO
    for line in schedule.lines_of_item[item]:
        if line in delivered:
            arrivals[schedule.arrival[line]] += delivered[line]
            without_surplus += delivered[line] if schedule.is_used_up(line) else _ZERO

    levels, stock = [], needs.opening
    for period, need in enumerate(needs.need):
        unmet, period_name = orders.unmet.get((item, period), _ZERO), schedule.period_name(period)
        subject = quoted(name) + ("" if period_name is None else f" in period {quoted(period_name)}")
        stock += arrivals[period] + unmet - need
        if stock < 0:
            raise CheckError(f"the need for {subject} is not met: {text(need + stock)} of {text(need)}")
        if stock < needs.least[period]:
            raise CheckError(f"the stock of {subject} is {text(stock)}, below the least of {text(needs.least[period])}")
        if needs.stocked and (most := needs.most[period]) is not None and stock > most:
            raise CheckError(f"the stock of {subject} is {text(stock)}, above the most of {text(most)}")
        levels.append(
            StockLevel(name, period_name, need, arrivals[period], unmet, stock, stock * needs.holding[period])
        )
    if without_surplus and (taken := without_surplus + sum(level.unmet for level in levels)) > needs.usable():
        raise CheckError(f"the need for {quoted(name)} is exceeded: {text(taken)} of {text(needs.usable())}")
    return levels


def _awards(lines: Iterable[PlanLine], invoices: Sequence[Invoice]) -> Iterator[Award]:
    ordered = {line.name for line in lines if line.bought}
    by_vendor = defaultdict(list)
    for invoice in invoices:
        by_vendor[invoice.vendor].append(invoice)
    for vendor, own in by_vendor.items():
        if names := tuple(name for invoice in own for name in invoice.lines if name in ordered):
            setup, cost = sum((each.setup for each in own), _ZERO), sum((each.total for each in own), _ZERO)
            yield Award(vendor, setup, cost, names)


def _check_vendor_counts(purchase: Purchase, lines: Iterable[PlanLine], used: int) -> None:
    if purchase.max_vendors is not None and used > purchase.max_vendors:
        raise CheckError(f"{used} vendors are used, but max_vendors is {purchase.max_vendors}")
    vendors_of = defaultdict(set)
    for line in lines:
        if line.bought:
            vendors_of[line.item].add(line.vendor)
    for item in purchase.items:
        if item.max_vendors is not None and (count := len(vendors_of[item.name])) > item.max_vendors:
            cause = f"is bought from {count} vendors, but its max_vendors is {item.max_vendors}"
            raise CheckError(f"{quoted(item.name)} {cause}")


def _unused(
    schedule: Schedule, delivered: Mapping[int, Fraction], stock: list[list[StockLevel]], precision: Precision | None
) -> dict[int, Fraction]:
    """Returns, by line, the units that it delivers to no need. This is also where the vendors' shares are checked.

    Unless shares decide it, a surplus is put down to the last arrivals, and among those to the last offers.
    """
    covering = None
    if any(map(limits_share, schedule.vendors)):
        met = [[level.need - level.unmet for level in levels] for levels in stock]
        # Both the units that a vendor covers and the need that is met come from rounded values.
        slack = _ZERO if precision is None else 2 * precision.slack(schedule.total_need)
        covering = credited(schedule, delivered, met, slack)
    unused = {}
    for item, needs in enumerate(schedule.needs):
        if not (surplus := stock[item][-1].stock - needs.least[-1]):
            continue
        lines = [line for line in schedule.lines_of_item[item] if line in delivered and schedule.may_exceed(line)]
        for line in sorted(lines, key=lambda line: (schedule.is_used_up(line), -schedule.arrival[line], -line)):
            if covering is None or needs.stocked:
                unused[line] = min(surplus, delivered[line])
            else:
                unused[line] = delivered[line] - covering[line]
            surplus -= unused[line]
    return unused


def _mark_extras(
    schedule: Schedule, lines: list[PlanLine], accounts: Mapping[int, Account], unused: Mapping[int, Fraction]
) -> None:
    """Takes the unused units off the lines' loads, and says why any of them are bought."""
    for line, amount in unused.items():
        lines[line] = replace(lines[line], load=lines[line].load - amount, spare=lines[line].spare + amount)
    for account in accounts.values():
        for line, billed in account.billed.items():
            if schedule.counted[line]:
                surplus = unused.get(line, _ZERO)
            else:  # an exact tariff has only installed stock to spare
                surplus = billed.spare if schedule.tariffs[line].free_surplus else _ZERO
            if extra := min(billed.bought, surplus):
                lines[line] = replace(lines[line], extra=extra, reason=reason_for(account, line, extra))
