"""What can be asked of a purchase: what if a vendor is left out, there are fewer vendors, or needs change."""

import math
from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.variations import (
    USUAL_SCALES,
    Place,
    Variation,
    Variations,
    left_out,
    refuse_unknown,
    scale_in_words,
    with_scaled,
)
from mpsgen.kinds.purchase.description import Item, Purchase
from mpsgen.reports.amounts import counted

_BEYOND_THE_LIMIT = 2  # this many more vendors than `max_vendors` allows are tried; each costs one more solve


class PurchaseVariations(Variations[Purchase]):
    place_noun = "vendor"

    def without(self, name: str) -> Variation:
        """The vendor's terms go with its offers, a share that it was promised among them.

        An offer stays only to charge the price of what is installed.
        """
        purchase = self.instance
        refuse_unknown("vendor", name, (offer.vendor for offer in purchase.offers))
        offers = tuple(
            left_out(purchase, offer) if offer.vendor == name else offer
            for offer in purchase.offers
            if offer.vendor != name or purchase.tariff_of(offer).installed_price
        )
        # A purchase has at least one offer, so the only vendor keeps one that sells nothing.
        empty = left_out(purchase, purchase.offers[0])
        vendors = tuple(vendor for vendor in purchase.vendors if vendor.name != name)
        changed = purchase.model_copy(update={"offers": offers or (empty,), "vendors": vendors})
        return Variation(f"without {name}", changed)

    def with_max_vendors(self, count: int) -> Variation:
        name = f"at most {counted(count, 'vendor')}"
        return Variation(name, self.instance.model_copy(update={"max_vendors": count}))

    def scaled(self, factor: Decimal) -> Variation:
        items = tuple(with_scaled(item, "need", _scaled_need(item, factor)) for item in self.instance.items)
        return Variation(scale_in_words("needs", factor), self.instance.model_copy(update={"items": items}))

    def usual(self, plan: Plan) -> list[Variation]:
        chosen = [award.vendor for award in sorted(plan.vendors, key=lambda award: -award.cost)]
        counts = [
            # A limit of as many vendors as the best plan uses leaves that plan the best.
            self.with_max_vendors(count)._replace(same_plan=plan.status == "optimal" and count == len(chosen))
            for count in range(1, self._most_vendors_to_try(plan) + 1)
        ]
        return [*map(self.without, chosen), *counts, *map(self.scaled, USUAL_SCALES)]

    def quantities(self, plan: Plan) -> Mapping[Place, Fraction]:
        bought: defaultdict[Place, Fraction] = defaultdict(Fraction)
        for line in plan.lines:
            if line.bought:
                bought[Place(line.vendor or "", line.item)] += line.bought
        for unmet in plan.unmet:
            bought[Place("(unmet)", unmet.item)] += unmet.quantity
        return bought

    def _most_vendors_to_try(self, plan: Plan) -> int:
        """Returns as many as the plan uses, and a few more if it has reached `max_vendors`."""
        limit, used = self.instance.max_vendors, len(plan.vendors)
        if limit is None or (plan.cost is not None and used < limit):
            return used
        return min(limit + _BEYOND_THE_LIMIT, len({offer.vendor for offer in self.instance.offers}))


def _scaled_need(item: Item, factor: Decimal) -> Decimal | tuple[Decimal, ...]:
    """A whole need for an item that is bought in whole units is rounded up, so that it stays whole."""

    def scaled(need: Decimal) -> Decimal:
        return Decimal(math.ceil(need * factor)) if item.whole and not need % 1 else need * factor

    return tuple(map(scaled, item.need)) if isinstance(item.need, tuple) else scaled(item.need)
