"""Why a line buys units that no need uses."""

import math
from fractions import Fraction

from mpsgen.kinds.purchase.billing.invoices import Account
from mpsgen.kinds.purchase.thresholds import thresholds_of
from mpsgen.kinds.purchase.vendor_terms import Measure
from mpsgen.tariffs.orders import cheapest_between, cheapest_order
from mpsgen.tariffs.wording import reason_for_surplus

_ZERO = Fraction(0)


def reason_for(account: Account, line: int, extra: Fraction) -> str | None:
    """Asks what would be lost if the line bought no more than it must. None if nothing would."""
    schedule, priced = account.schedule, account.billed[line]
    tariff, wanted = schedule.tariffs[line], priced.bought - extra
    if schedule.counted[line] and (drawn := min(extra, priced.load - priced.bought)):
        # Installed stock that is drawn for no need adds only its usage price to the order.
        of_drawing: dict[Measure, Fraction] = {"quantity": _ZERO, "weight": _ZERO, "spend": drawn * tariff.usage_rate}
        if reason := _in_the_terms(account, line, of_drawing):
            return reason
    if schedule.item_of(line).whole:
        wanted = Fraction(math.ceil(wanted))
        if wanted == priced.bought:
            return "whole units"
    fewer, bought = cheapest_between(tariff, wanted, priced.bought), cheapest_between(tariff, *[priced.bought] * 2)
    if fewer is None or bought is None or fewer.quantity == priced.bought:
        return reason_for_surplus(tariff, wanted, priced.tier)

    dropped = priced.bought - fewer.quantity
    loss: dict[Measure, Fraction] = {
        "quantity": dropped,
        "weight": dropped * schedule.per_unit(line, "weight"),
        "spend": bought.cost - fewer.cost + dropped * tariff.usage_rate,
    }
    return _in_the_terms(account, line, loss) or (None if loss["spend"] else "they cost nothing more")


def _in_the_terms(account: Account, line: int, loss: dict[Measure, Fraction]) -> str | None:
    """`loss` is what each of the vendor's totals would lose."""
    schedule, item = account.schedule, account.schedule.item_of(line)

    def period(over: str) -> int | None:
        return None if schedule.spans_horizon(over) else schedule.period[line]

    held = {}  # the highest tier of each term
    for goal in thresholds_of(account.vendor):
        measured = account.measure(goal.by, period(goal.over), goal.counts)
        if item.is_in(goal.counts) and measured - loss[goal.by] < goal.at <= measured:
            held[goal.term] = goal.words()
    if held:
        return f"to reach {' and '.join(held.values())}"
    for charge in account.vendor.charges:
        if item.is_in(charge.counts):
            tariff = schedule.purchase.tariff_of(charge)
            measured = account.measure(charge.by, period(charge.over), charge.counts)
            paid, smaller = cheapest_order(tariff, measured), cheapest_order(tariff, measured - loss[charge.by])
            if smaller is None or (paid is not None and paid.cost < smaller.cost):
                return f"to suit {charge.name or f'the charge by {charge.by}'}"
    return None
