"""What a buyer would do by hand: each item from its cheapest vendor, or everything from the best single vendor.

The rules only propose orders. What is reported is always the audit's price of them, with every term that applies.
Lower bounds spare both rules the vendors that cannot win.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from mpsgen.errors import CheckError, SolverError, quoted
from mpsgen.kinds.common.plan_fields import ByHand
from mpsgen.kinds.purchase.as_needed import Buyer, Proposal
from mpsgen.kinds.purchase.audit import price_orders
from mpsgen.kinds.purchase.description import Purchase
from mpsgen.kinds.purchase.vendor_terms import Discount, Vendor
from mpsgen.progress import Deadline, OutOfTimeError

_GRACE_SECONDS = 0.15  # the rules get this long even after the time limit, since most purchases need less


def by_hand(purchase: Purchase, deadline: Deadline) -> list[ByHand]:
    timing = "" if purchase.periods is None else ", as needed"
    rules = {f"each item from its cheapest vendor{timing}": _from_the_cheapest}
    if len({offer.vendor for offer in purchase.offers}) > 1:
        rules[f"the best single vendor{timing}"] = _from_one_vendor
    left = deadline.left()
    deadline = Deadline(None if left is None else max(left, _GRACE_SECONDS))

    found, buyers = [], _buyers(purchase, deadline)
    for name, rule in rules.items():
        try:
            cost, detail = rule(purchase, buyers)
            found.append(ByHand(name, cost, detail=detail))
        except (CheckError, SolverError) as error:
            found.append(ByHand(name, None, detail=str(error)))
        except OutOfTimeError:
            found.append(ByHand(name, None, detail="the time limit came before it was priced"))
    return found


def from_the_cheapest_vendors(purchase: Purchase, deadline: Deadline) -> dict[tuple[int, int], Fraction]:
    """Returns what the first rule orders, by offer and period. Raises `CheckError` if it leaves a need uncovered."""
    proposals = [_cheapest_for(buyer) for buyer in _buyers(purchase, deadline)]
    return {place: quantity for each in proposals for place, quantity in each.bought.items() if quantity}


def _buyers(purchase: Purchase, deadline: Deadline) -> list[Buyer]:
    offers: defaultdict[str, list[int]] = defaultdict(list)
    for index, offer in enumerate(purchase.offers):
        offers[offer.item].append(index)
    periods = {name: place for place, name in enumerate(purchase.period_names())}
    return [Buyer(purchase, item, offers[item.name], periods, deadline) for item in purchase.items]


def _from_the_cheapest(purchase: Purchase, buyers: Sequence[Buyer]) -> tuple[Fraction, str]:
    return _audited_cost(purchase, buyers, [_cheapest_for(buyer) for buyer in buyers]), ""


def _cheapest_for(buyer: Buyer) -> Proposal:
    """Returns the orders from the item's cheapest vendor, or from several if none can supply all of it."""
    bounds = {vendor: buyer.lower_bound(offers) for vendor, offers in buyer.offers_of.items()}
    best = buyer.order_from(())
    for vendor in sorted(bounds, key=bounds.__getitem__):
        if best and bounds[vendor] >= best.estimate:
            break
        best = _cheapest([best, buyer.order_from(buyer.offers_of[vendor])])
    if best is None or best.leaves_unmet:
        best = _cheapest([best, buyer.order_from(buyer.offers)])
    if best is None:
        raise CheckError(f"that rule does not cover the need for {quoted(buyer.item.name)}")
    return best


def _from_one_vendor(purchase: Purchase, buyers: Sequence[Buyer]) -> tuple[Fraction, str]:
    """Returns the cost and the name of the best single vendor. Only one that may beat the best so far is audited."""
    vendors = dict.fromkeys(offer.vendor for offer in purchase.offers)
    terms = {name: Vendor(name=name) for name in vendors} | {vendor.name: vendor for vendor in purchase.vendors}
    bounds = {name: sum(buyer.lower_bound(buyer.offers_of.get(name, ())) for buyer in buyers) for name in vendors}
    # A vendor waits under a rough bound on its bill until its turn comes, and then again under a close one.
    waiting = [(bounds[name] * _least_left(terms[name], lambda _: math.inf), name) for name in vendors]
    heapq.heapify(waiting)
    proposed: dict[str, list[Proposal]] = {}
    best: tuple[Fraction, str] | None = None
    while waiting and not (best and waiting[0][0] >= best[0]):
        _, name = heapq.heappop(waiting)
        if name in proposed:
            with suppress(CheckError):
                audited = _audited_cost(purchase, buyers, proposed[name]), name
                best = min(best or audited, audited)
        elif (proposals := _all_from(name, buyers)) is not None:
            proposed[name] = proposals
            heapq.heappush(waiting, (_least_bill(terms[name], buyers, proposals), name))
    if best is None:
        raise CheckError("no vendor can supply everything on its terms")
    return best


def _all_from(vendor: str, buyers: Sequence[Buyer]) -> list[Proposal] | None:
    """Returns each item's orders from the vendor, or None if some need is then neither covered nor allowed unmet."""
    if not all(vendor in buyer.offers_of or buyer.order_from(()) for buyer in buyers):
        return None
    proposals = []
    for buyer in buyers:
        if (proposal := _cheapest([buyer.order_from(()), buyer.order_from(buyer.offers_of.get(vendor, ()))])) is None:
            return None
        proposals.append(proposal)
    return proposals


def _cheapest(proposals: Iterable[Proposal | None]) -> Proposal | None:
    return min(filter(None, proposals), key=lambda proposal: proposal.estimate, default=None)


def _least_bill(vendor: Vendor, buyers: Sequence[Buyer], proposals: Sequence[Proposal]) -> float:
    """Returns a lower bound on the audited cost. It lacks the charges, and takes each discount off all items."""
    estimate = float(sum(proposal.estimate for proposal in proposals))
    if any(buyer.forced for buyer in buyers):  # what is paid whatever is ordered counts towards thresholds too
        return estimate * _least_left(vendor, lambda _: math.inf)

    orders: defaultdict[int, defaultdict[str, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
    for buyer, proposal in zip(buyers, proposals, strict=True):
        for (_, period), quantity in proposal.bought.items():
            orders[period]["quantity"] += quantity
            orders[period]["weight"] += quantity * Fraction(buyer.item.weight or 0)
        for period, spend in proposal.spend.items():
            orders[period]["spend"] += spend
    in_all = {by: sum(order[by] for order in orders.values()) for by in ("quantity", "weight", "spend")}

    def added_by_terms(order: Mapping[str, Fraction]) -> float:
        left = _least_left(vendor, lambda discount: (in_all if discount.over == "horizon" else order)[discount.by])
        shipping, fees = vendor.shipping, vendor.setup
        if shipping and (shipping.free_from is None or order["spend"] < shipping.free_from):
            fees += shipping.price
        return float(fees) - (1 - left) * float(order["spend"])

    return estimate + sum(added_by_terms(order) for order in orders.values())


def _least_left(vendor: Vendor, measured: Callable[[Discount], Fraction | float]) -> float:
    """Returns the part of a bill that is left if the best tier within reach of each discount comes off all of it."""
    left = 1.0
    for discount in vendor.discounts:
        reach = measured(discount)
        left *= 1 - max((float(tier.percent) for tier in discount.tiers if tier.from_ <= reach), default=0) / 100
    return left


def _audited_cost(purchase: Purchase, buyers: Sequence[Buyer], proposals: Sequence[Proposal]) -> Fraction:
    """Audits only the offers that are used or that cost something anyway. The rest would add 0, slowly."""
    buyers[0].deadline.check()
    bought = {place: quantity for proposal in proposals for place, quantity in proposal.bought.items()}
    kept = sorted({offer for offer, _ in bought}.union(*(buyer.forced for buyer in buyers))) or [0]
    renumbered = {old: new for new, old in enumerate(kept)}
    smaller = purchase.model_copy(update={"offers": tuple(purchase.offers[index] for index in kept)})
    orders = {(renumbered[offer], period): quantity for (offer, period), quantity in bought.items()}
    return price_orders(smaller, orders).cost or Fraction(0)
