"""Refuses a purchase that is too large, from an estimate that needs no work for each period."""

from mpsgen import limits
from mpsgen.errors import InputError
from mpsgen.kinds.purchase.description import Offer, Purchase
from mpsgen.tariffs.shape import short_form_nonzeros

ADVICE = (
    "Use fewer and longer periods, list under each offer the periods in which it can be ordered, "
    "or solve groups of items that share no vendor's terms apart. The short form is the smallest"
)


def refuse_if_too_large(purchase: Purchase) -> None:
    periods = len(purchase.period_names())
    orders = [_periods_to_order_in(offer, periods) for offer in purchase.offers]
    subject = f"{len(purchase.offers):,} offers and {len(purchase.items):,} items"
    subject += f" over {periods:,} periods" if periods > 1 else ""
    if (lines := sum(orders) + periods * len(purchase.items)) > limits.PURCHASE_LINES:
        cause = f"{subject} make {lines:,} orders and stock levels, over the limit of {limits.PURCHASE_LINES:,}"
        raise InputError(purchase.tell((), f"{cause}. {ADVICE}"))

    # An order may be for all the need to come, which is half of the total need on average.
    ranges = {item.name: item.total_need(periods) * (periods + 1) / (2 * periods) for item in purchase.items}
    nonzeros = sum(
        count * (1 + short_form_nonzeros(purchase.tariff_of(offer), ranges[offer.item]))  # 1 in the item's balance
        for offer, count in zip(purchase.offers, orders, strict=True)
    )
    if nonzeros > limits.NONZEROS:
        cause = f"{subject} make a model of about {nonzeros:,} nonzeros, over the limit of {limits.NONZEROS:,}"
        raise InputError(purchase.tell((), f"{cause}. {ADVICE}"))


def _periods_to_order_in(offer: Offer, periods: int) -> int:
    in_time = max(0, periods - offer.lead_time)
    return in_time if offer.periods is None else min(in_time, len(offer.periods))
