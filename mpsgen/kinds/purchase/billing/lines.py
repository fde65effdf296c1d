"""What each line's tariff bills, worked out from the price list alone."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.common.audit import Precision, line_of, priced
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.purchase.billing.invoices import Account
from mpsgen.kinds.purchase.billing.orders import Orders
from mpsgen.kinds.purchase.schedule import Schedule, measures_orders
from mpsgen.tariffs.orders import Order, cheapest_between
from mpsgen.tariffs.values import text

_ZERO = Fraction(0)


def priced_line(schedule: Schedule, line: int, orders: Orders, precision: Precision | None) -> PlanLine:
    """Returns the line with all that it delivers as its load. Raises `CheckError` if its tariff forbids the order."""
    name, tariff = schedule.line_names[line], schedule.tariffs[line]
    offer = schedule.purchase.offers[schedule.offer[line]]
    labels: dict[str, Any] = {
        "vendor": offer.vendor,
        "item": offer.item,
        "offer": schedule.offer_names[schedule.offer[line]],
        "period": schedule.period_name(schedule.period[line]),
        "arrival": schedule.period_name(schedule.arrival[line]),
    }
    if is_idle(schedule, line, orders):
        return PlanLine(name, _ZERO, _ZERO, _ZERO, _ZERO, _ZERO, **labels)
    quantity, drawn = orders.quantities.get(line, _ZERO), orders.drawn.get(line, _ZERO)
    if quantity < 0:
        raise CheckError(f"offer {quoted(name)} has a negative share")
    is_counted = schedule.counted[line]
    if not is_counted and line in schedule.optional_orders and tariff.buys_before_installed:
        # A stored file has a share here, and uses what is installed before it orders.
        is_counted, quantity, drawn = True, tariff.beyond_installed(quantity), min(quantity, tariff.installed_size)
    if is_counted:
        if not 0 <= drawn <= tariff.installed_size:
            raise CheckError(f"{quoted(name)} cannot supply {text(drawn)} from what is installed")
        if drawn % 1 and line in schedule.whole_draws:
            raise CheckError(f"{quoted(name)} draws {text(drawn)} from what is installed, but its item is whole")
        order, load = bill_of(schedule, line, quantity), quantity + drawn
        cost = order.cost + tariff.installed_price + tariff.usage_rate * load
        found = line_of(name, tariff, load, replace(order, cost=cost))
    else:
        need = schedule.needs[schedule.item[line]].need[0]
        rounded = need if precision and 0 < quantity < need else _ZERO
        found = priced(name, tariff, quantity, rounded, precision or Precision())
    return replace(found, **labels)


def bill_of(schedule: Schedule, line: int, quantity: Fraction) -> Order:
    """Returns the cheapest way to buy exactly this quantity on the line."""
    name = quoted(schedule.line_names[line])
    if schedule.item_of(line).whole and quantity % 1:
        raise CheckError(f"{name} buys {text(quantity)}, but its item comes in whole units")
    if quantity < 0 or (order := cheapest_between(schedule.tariffs[line], quantity, quantity)) is None:
        raise CheckError(f"{name} cannot supply {text(quantity)} under its tariff")
    return order


def accounts_of(schedule: Schedule, lines: Mapping[int, PlanLine]) -> dict[int, Account]:
    """Returns, by vendor, the lines on which it sells something. Where its terms measure spend, any cost counts."""
    measuring = [measures_orders(vendor) for vendor in schedule.vendors]
    billed: defaultdict[int, dict[int, PlanLine]] = defaultdict(dict)
    for line, each in lines.items():
        if each.bought or (each.cost and measuring[schedule.vendor[line]]):
            billed[schedule.vendor[line]][line] = each
    return {vendor: Account(schedule, schedule.vendors[vendor], billed[vendor]) for vendor in sorted(billed)}


def is_idle(schedule: Schedule, line: int, orders: Orders) -> bool:
    """Tests quickly that a line delivers nothing and costs nothing, as most do."""
    return not (orders.quantities.get(line) or orders.drawn.get(line)) and schedule.tariffs[line].is_free_if_unused
