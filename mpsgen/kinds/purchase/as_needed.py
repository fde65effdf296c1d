"""Orders one item as a buyer without a solver would: what is missing, when it is missing, at the lowest price."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache

from mpsgen.kinds.purchase.description import Item, Purchase
from mpsgen.kinds.purchase.schedule import needs_of
from mpsgen.progress import Deadline
from mpsgen.tariffs.orders import Order, cheapest_order
from mpsgen.tariffs.rates import listed_unit_prices

_ZERO = Fraction(0)
_NOTHING = Order(_ZERO, _ZERO)


@dataclass
class Proposal:
    """Orders for one item.

    Attributes:
        bought: The quantities, by the positions of the offer and of the period in which it is ordered.
        spend: What the tariffs bill for them, by the period in which they are ordered.
        estimate: What the tariffs, holding and unmet need come to, without any vendor's terms.
        leaves_unmet: Some of the need goes unmet, at its price.
    """

    bought: dict[tuple[int, int], Fraction] = field(default_factory=dict)
    spend: dict[int, Fraction] = field(default_factory=dict)
    estimate: Fraction = _ZERO
    leaves_unmet: bool = False


class Buyer:
    """The buyer of one item.

    Attributes:
        offers: The positions of the item's offers.
        offers_of: The same, by vendor.
        forced: The offers that deliver or cost something even if nobody asks, and what each then orders. They have
            installed stock, or packs with a `min`.
    """

    def __init__(
        self, purchase: Purchase, item: Item, offers: Sequence[int], periods: Mapping[str, int], deadline: Deadline
    ) -> None:
        self.purchase, self.item, self.offers, self.deadline = purchase, item, tuple(offers), deadline
        self.offers_of: dict[str, tuple[int, ...]] = {}
        for index in offers:
            vendor = purchase.offers[index].vendor
            self.offers_of[vendor] = (*self.offers_of.get(vendor, ()), index)
        self._proposals: dict[tuple[int, ...], Proposal | None] = {}
        self._periods = periods
        needs = needs_of(item, len(periods), purchase.exact)
        self._need, self._holding, self._least = needs.need, needs.holding, needs.least
        self._missing_in_all = max(0.0, float(sum(self._need) + self._least[-1] - Fraction(item.opening_stock)))
        self._tariffs = {index: purchase.tariff_of(purchase.offers[index]) for index in offers}
        if purchase.exact:
            self._tariffs = {index: tariff.without_surplus() for index, tariff in self._tariffs.items()}
        self._quotes: dict[tuple[int, int, int], Order | None] = {}
        self._lowest_price = cache(self._lowest_price_of)
        self.forced = {
            index: self._list_price(index, _ZERO) or _NOTHING
            for index, tariff in self._tariffs.items()
            if not tariff.is_free_if_unused
        }

    def lower_bound(self, offers: Sequence[int]) -> float:
        """Returns a quick lower bound on the estimate for these offers: all that is missing, at the best price."""
        prices = [self._lowest_price(offer) for offer in offers]
        prices += [] if self.item.unmet_price is None else [float(self.item.unmet_price)]
        return 0.0 if self.forced else self._missing_in_all * min(prices, default=0.0)

    def order_from(self, offers: tuple[int, ...]) -> Proposal | None:
        """Returns what to order from these offers alone, or None if that does not cover the need."""
        if offers not in self._proposals:
            self.deadline.check()
            self._proposals[offers] = self._follow_the_stock(offers)
        return self._proposals[offers]

    def _lowest_price_of(self, offer: int) -> float:
        return min(map(float, listed_unit_prices(self._tariffs[offer])))

    def _list_price(self, offer: int, wanted: Fraction) -> Order | None:
        """Returns the offer's cheapest order for a quantity. Needs often repeat from period to period."""
        key = offer, wanted.numerator, wanted.denominator  # a fraction is slow to hash
        if key not in self._quotes:
            self._quotes[key] = cheapest_order(self._tariffs[offer], wanted)
        return self._quotes[key]

    def _follow_the_stock(self, offers: Sequence[int]) -> Proposal | None:
        proposal, stock = Proposal(), Fraction(self.item.opening_stock)
        arriving, forced = self._arrivals(offers), self._arrivals(list(self.forced))
        for period, need in enumerate(self._need):
            if period in forced:
                for offer, placed in forced[period].items():
                    proposal.bought[offer, placed] = self.forced[offer].quantity
                    stock += self.forced[offer].quantity
                for offer in forced[period]:
                    stock += min(self._tariffs[offer].installed_size, max(_ZERO, need + self._least[period] - stock))
            if period in arriving:
                stock += self._cover(self._wanted_from(period, arriving) - stock, arriving[period], proposal)

            stock -= need
            if (short := self._least[period] - stock) > 0:
                if self.item.unmet_price is None or short > need:
                    return None
                proposal.estimate += short * Fraction(self.item.unmet_price)
                proposal.leaves_unmet = True
                stock += short
            if self._holding[period]:
                proposal.estimate += stock * self._holding[period]
        return proposal

    def _arrivals(self, offers: Sequence[int]) -> dict[int, dict[int, int]]:
        """Returns, for each period, the offers that can arrive in it, and when each must then be ordered."""
        arriving: dict[int, dict[int, int]] = {}
        for index in offers:
            offer = self.purchase.offers[index]
            lead_time = 0 if self.purchase.periods is None else offer.lead_time
            for name in offer.periods or self._periods:
                arriving.setdefault(self._periods[name] + lead_time, {})[index] = self._periods[name]
        return arriving

    def _wanted_from(self, first: int, arriving: Mapping[int, object]) -> Fraction:
        """Returns the stock that lasts from the start of a period until the next one in which something can arrive."""
        used = self._need[first]
        wanted = used + self._least[first]
        for period in range(first + 1, len(self._need)):
            if period in arriving:
                break
            used += self._need[period]
            wanted = max(wanted, used + self._least[period])
        return wanted

    def _cover(self, missing: Fraction, placed: Mapping[int, int], proposal: Proposal) -> Fraction:
        """Adds orders for what is missing, and returns how much they bring.

        The cheapest offer that has all of it gets the order. If none has, the one with the lowest unit price gives
        what it can, and the rest is sought from the others.
        """
        brought, open_offers = _ZERO, list(placed)
        while missing > brought:
            wanted = Fraction(math.ceil(missing - brought)) if self.item.whole else missing - brought
            quotes = {offer: quote for offer in open_offers if (quote := self._quote(offer, wanted))}
            if quotes:
                offer = min(quotes, key=lambda offer: quotes[offer].cost)
            else:
                quotes = {offer: quote for offer in open_offers if (quote := self._largest_quote(offer, wanted))}
                if not quotes:
                    break
                offer = min(quotes, key=lambda offer: quotes[offer].cost / quotes[offer].quantity)
            place = offer, placed[offer]
            proposal.bought[place] = proposal.bought.get(place, _ZERO) + quotes[offer].quantity
            proposal.spend[placed[offer]] = proposal.spend.get(placed[offer], _ZERO) + quotes[offer].cost
            proposal.estimate += quotes[offer].cost
            brought += quotes[offer].quantity
            open_offers.remove(offer)
        return brought

    def _quote(self, offer: int, wanted: Fraction) -> Order | None:
        """Returns what the offer sells, and for how much, beyond what it delivers anyway."""
        if (anyway := self.forced.get(offer)) is None:
            return self._list_price(offer, wanted)
        quote = self._list_price(offer, wanted + anyway.quantity + self._tariffs[offer].installed_size)
        return quote and Order(quote.quantity - anyway.quantity, quote.cost - anyway.cost)

    def _largest_quote(self, offer: int, wanted: Fraction) -> Order | None:
        """Returns the quote for all that the offer has, if that is less than is wanted."""
        tariff = self._tariffs[offer]
        most = (tariff.capacity() or _ZERO) - tariff.installed_size - self.forced.get(offer, _NOTHING).quantity
        most = Fraction(math.floor(most)) if self.item.whole else most
        return self._quote(offer, most) if 0 < most < wanted else None
