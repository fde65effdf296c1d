"""Explains an infeasible purchase: the least need that must go unmet, and the terms that cause it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.common.conflicts import Lifted
from mpsgen.kinds.common.elastic import Elastic, amount
from mpsgen.kinds.common.explain import Restrictions, Shortfalls, explanation
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import Shortfall
from mpsgen.kinds.common.restriction import without
from mpsgen.kinds.purchase.description import Offer, Purchase
from mpsgen.kinds.purchase.formulate import formulate
from mpsgen.kinds.purchase.restrictions import NOBODY, restrictions_of, terms_of_vendor
from mpsgen.kinds.purchase.schedule import Schedule, limits_share
from mpsgen.kinds.purchase.vendor_terms import Vendor
from mpsgen.options import Options
from mpsgen.progress import Deadline, silent
from mpsgen.tariffs.restrictions import limits_on_load
from mpsgen.tariffs.tariff import Tariff

_NOTHING = Tariff(price=Decimal(1), max_quantity=Decimal(0))


def explain(purchase: Purchase, deadline: Deadline) -> Plan:
    terms = _PurchaseRestrictions(_with_an_offer_for_each_item(_without_prices(purchase)))
    return explanation(purchase.name, purchase.kind, terms, deadline)


class _PurchaseRestrictions(Restrictions):
    def __init__(self, purchase: Purchase) -> None:
        self._purchase, self._restrictions = purchase, restrictions_of(purchase)
        self.words = [each.words for each in self._restrictions]

    def elastic(self, lifted: Lifted) -> Elastic:
        """A need falls short as it does under an `unmet_price`, and as late as it can."""
        purchase = without(self._purchase, [self._restrictions[each] for each in lifted])
        optional = tuple(item.model_copy(update={"unmet_price": Decimal(0)}) for item in purchase.items)
        schedule = Schedule(purchase.model_copy(update={"items": optional}))
        formulation = formulate(schedule, Options(), silent)
        unmet = formulation.columns.unmet
        places = {place: column for place, column in unmet.items() if purchase.items[place[0]].unmet_price is None}
        count = len(schedule.periods)
        earliness = np.array([count - period for _, period in places], float) if count > 1 else None
        columns = np.array([*places.values()], np.int64)
        return Elastic(formulation.model, columns, partial(_shortfalls, schedule, places), tie_break=earliness)

    def suspects(self, shortfalls: Shortfalls, deadline: Deadline) -> list[Lifted]:
        """The terms of the vendors and of the whole purchase, and then those of the items that fall short as well."""
        short = {each.name for each in shortfalls}
        records = {("items", index) for index, item in enumerate(self._purchase.items) if item.name in short}
        records |= {("offers", index) for index, offer in enumerate(self._purchase.offers) if offer.item in short}
        numbered = list(enumerate(self._restrictions))
        wide = frozenset(index for index, each in numbered if each.section not in ("items", "offers"))
        return [wide, wide.union(index for index, each in numbered if (each.section, each.position) in records)]

    def parts(self, shortfalls: Shortfalls, deadline: Deadline) -> Iterator[tuple[Restrictions, Shortfalls]]:
        """Small parts are quick to solve, and nothing that is lifted in one can bear on another."""
        for items in _independent_items(self._purchase):
            own = tuple(each for each in shortfalls if each.name in items)
            if shortfalls and not own:
                continue
            deadline.check()
            part = _PurchaseRestrictions(_only(self._purchase, items))
            if own or not part.elastic(frozenset()).is_feasible(deadline, may_fall_short=True):
                yield part, own


def _shortfalls(schedule: Schedule, columns: dict[tuple[int, int], int], values: Floats) -> tuple[Shortfall, ...]:
    """One for each item, from the columns of its unmet need by item and period."""
    found: dict[int, Shortfall] = {}
    for (index, period), column in columns.items():
        if (short := amount(values[column])) <= 0:
            continue
        if index in found:
            found[index] = replace(found[index], short=found[index].short + short)
        else:
            item = schedule.purchase.items[index]
            wanted = item.total_need(len(schedule.periods))
            found[index] = Shortfall(item.name, wanted, short, schedule.period_name(period))
    return tuple(found.values())


def _without_prices(purchase: Purchase) -> Purchase:
    """Without the terms that only change the bill, and without forms, since HiGHS cannot solve them all.

    Each offer is given its name, so that it keeps it in a part of the purchase.
    """
    named = zip(purchase.offer_names(), purchase.offers, strict=True)
    offers = tuple(offer.model_copy(update={"name": name, "form": None}) for name, offer in named)
    vendors = []
    for vendor in purchase.vendors:
        limiting = [charge for charge in vendor.charges if limits_on_load(purchase.tariff_of(charge))]
        charges = tuple(charge.model_copy(update={"form": None}) for charge in limiting)
        changes = {"setup": Decimal(0), "shipping": None, "discounts": (), "charges": charges}
        vendors.append(vendor.model_copy(update=changes))
    return purchase.model_copy(update={"offers": offers, "vendors": tuple(vendors)})


def _with_an_offer_for_each_item(purchase: Purchase) -> Purchase:
    """An item that has none gets an offer of nothing, so that this lack can be lifted like any tariff's limit."""
    offered = {offer.item for offer in purchase.offers}
    lacking = [item.name for item in purchase.items if item.name not in offered]
    offers = [Offer.model_construct(vendor=NOBODY, item=name, tariff=_NOTHING, name=name) for name in lacking]
    vendors = (*purchase.vendors, Vendor.model_construct(name=NOBODY))
    return purchase.model_copy(update={"offers": (*purchase.offers, *offers), "vendors": vendors})


def _independent_items(purchase: Purchase) -> list[set[str]]:
    """The items' names, in groups that no term ties together. A share is one of the need for all items."""
    if purchase.max_vendors is not None or any(map(limits_share, purchase.vendors)):
        return [{item.name for item in purchase.items}]
    sold: defaultdict[str, set[str]] = defaultdict(set)
    for offer in purchase.offers:
        sold[offer.vendor].add(offer.item)
    group_of = {item.name: {item.name} for item in purchase.items}
    for vendor in purchase.vendors:
        if any(terms_of_vendor(purchase, vendor)):
            joined = set[str]()
            for name in sold[vendor.name]:
                if name not in joined:
                    joined |= group_of[name]
            group_of |= dict.fromkeys(joined, joined)
    return list({id(group): group for group in group_of.values()}.values())


def _only(purchase: Purchase, names: set[str]) -> Purchase:
    """The purchase of these items alone. A vendor's `min_share` holds even if it offers none of them."""
    items = tuple(item for item in purchase.items if item.name in names)
    offers = tuple(offer for offer in purchase.offers if offer.item in names)
    selling = {offer.vendor for offer in offers}
    vendors = tuple(vendor for vendor in purchase.vendors if vendor.name in selling or vendor.min_share)
    return purchase.model_copy(update={"items": items, "offers": offers, "vendors": vendors})
