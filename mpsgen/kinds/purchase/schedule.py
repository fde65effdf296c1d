"""A purchase laid out by period: its lines, and what each item needs. The model and the audit both start from it.

A line is an offer in a period in which it can be ordered. It is decided in one of two ways.

- By its *share* of the need. The tariff then buys at least that, as cheaply as it can, and a surplus is of no account.
- By the quantity *counted* as bought, where the surplus matters: it enters stock, a vendor's terms measure it, or it
  must be whole. The tariff then bills exactly that quantity, and installed stock is drawn on separately. So is a line
  on which buying for no need can pay, if an order has consequences: a share of 0 would not say whether it is placed.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, chain

from mpsgen.kinds.common.description import unique_names
from mpsgen.kinds.purchase.description import Item, Purchase
from mpsgen.kinds.purchase.items_and_offers import by_period
from mpsgen.kinds.purchase.vendor_terms import Measure, Vendor

# What model files call the decisions. Stored files have the first three, which keep their meaning: see `Schedule`.
SHARE, ORDER, DRAWN = "share", "order", "drawn"
BOUGHT, TAKEN = "bought", "taken"

_ZERO, _ONE = Fraction(0), Fraction(1)


@dataclass(frozen=True)
class Needs:
    """An item's figures, with one entry for each period.

    Attributes:
        need: The units needed.
        least: The least stock at the period's end.
        most: The most stock then, if there is a limit.
        holding: The cost of a unit of that stock.
        opening: The stock before the first period.
        stocked: Stock is kept. Otherwise there is one period, and what is left over is only a surplus.
    """

    need: list[Fraction]
    least: list[Fraction]
    most: list[Fraction | None]
    holding: list[Fraction]
    opening: Fraction
    stocked: bool

    def usable(self) -> Fraction:
        """Returns the most units that all periods' needs and least stock can take up."""
        return max(so_far + least for so_far, least in zip(accumulate(self.need), self.least, strict=True))


class Schedule:
    """Items, vendors, offers, periods and lines go by their positions.

    Attributes:
        periods: The periods' names.
        vendors: Every vendor, also those with no entry under `vendors`, in the order of their first offers.
        needs: For each item, its figures.
        offer: For each line, its offer. `item`, `vendor`, `period` and `arrival` are alike.
        tariffs: For each line, its tariff, which buys no surplus if the purchase is exact.
        counted: For each line, whether it is decided by the quantity bought.
        optional_orders: The lines that are counted only because an order has consequences.
        whole_draws: The lines whose installed stock is drawn on in whole units.
        quantities_name: What a model file calls the lines' quantities. `draws_name` is alike.
    """

    def __init__(self, purchase: Purchase, by_first_rules: bool = False) -> None:
        """With `by_first_rules`, decisions mean what they do in stored files that call them `share` or `order`.

        There, the `optional_orders` are not counted, and any part of a unit can be drawn.
        """
        self.purchase = purchase
        self.periods = purchase.period_names()
        self.needs = [needs_of(item, len(self.periods), purchase.exact) for item in purchase.items]
        listed = {vendor.name: vendor for vendor in purchase.vendors}
        names = dict.fromkeys([*(offer.vendor for offer in purchase.offers), *listed])
        self.vendors = [listed.get(name) or Vendor(name=name) for name in names]

        self.offer, self.period, self.arrival = _order_periods(purchase, self.periods)
        offers = [purchase.offers[index] for index in self.offer]
        item_at = {item.name: index for index, item in enumerate(purchase.items)}
        vendor_at = {name: index for index, name in enumerate(names)}
        self.item = [item_at[offer.item] for offer in offers]
        self.vendor = [vendor_at[offer.vendor] for offer in offers]
        self.tariffs = [purchase.tariff_of(offer) for offer in offers]
        if purchase.exact:
            distinct = {id(tariff): tariff for tariff in self.tariffs}
            exact = {key: tariff.without_surplus() for key, tariff in distinct.items()}
            self.tariffs = [exact[id(tariff)] for tariff in self.tariffs]

        by_item = [item.whole or needs.stocked for item, needs in zip(purchase.items, self.needs, strict=True)]
        by_vendor = [measures_orders(vendor) for vendor in self.vendors]
        self.counted = [by_item[item] or by_vendor[vendor] for item, vendor in zip(self.item, self.vendor, strict=True)]
        self._orders: dict[int, dict[int | None, list[int]]] = {}

        self.optional_orders = set(filter(self._is_an_optional_order, range(len(self))))
        newly_counted = set() if by_first_rules else self.optional_orders
        for line in newly_counted:
            self.counted[line] = True
        drawing = [] if by_first_rules else self.drawing_lines
        whole_items = set(filter(self.is_all_whole, {self.item[line] for line in drawing}))
        self.whole_draws = {line for line in drawing if self.item[line] in whole_items}
        if newly_counted or self.whole_draws:
            self.quantities_name, self.draws_name = BOUGHT, TAKEN
        else:
            self.quantities_name, self.draws_name = ORDER if any(self.counted) else SHARE, DRAWN

    def _is_an_optional_order(self, line: int) -> bool:
        """Returns whether the tariff may favour an order that no need asks for, while the terms count against it."""
        if self.counted[line] or not self.tariffs[line].may_reward_an_order:
            return False
        limits = self.purchase.max_vendors, self.item_of(line).max_vendors
        return bool(self.vendors[self.vendor[line]].setup) or any(limit is not None for limit in limits)

    def __len__(self) -> int:
        """Returns the number of lines."""
        return len(self.offer)

    @cached_property
    def offer_names(self) -> list[str]:
        return self.purchase.offer_names()

    @cached_property
    def line_names(self) -> list[str]:
        if self.purchase.periods is None:
            return self.offer_names
        pairs = zip(self.offer, self.period, strict=True)
        return unique_names([(None, self.dated(self.offer_names[offer], period)) for offer, period in pairs])

    @cached_property
    def line_at(self) -> dict[tuple[int, int], int]:
        """The line of each offer and period."""
        return {place: line for line, place in enumerate(zip(self.offer, self.period, strict=True))}

    @cached_property
    def lines_of_item(self) -> list[list[int]]:
        return _grouped(self.item, len(self.needs))

    @cached_property
    def lines_of_vendor(self) -> list[list[int]]:
        return _grouped(self.vendor, len(self.vendors))

    @cached_property
    def drawing_lines(self) -> list[int]:
        """The counted lines that have installed stock."""
        return [line for line, counted in enumerate(self.counted) if counted and self.tariffs[line].installed_size]

    @cached_property
    def unmet_places(self) -> list[tuple[int, int]]:
        """Each item and period whose need may go unmet."""
        optional = [index for index, item in enumerate(self.purchase.items) if item.unmet_price is not None]
        return [(item, period) for item in optional for period, need in enumerate(self.needs[item].need) if need]

    @cached_property
    def total_need(self) -> Fraction:
        return sum((need for needs in self.needs for need in needs.need), _ZERO)

    def share_range(self, vendor: int) -> tuple[Fraction, Fraction]:
        """Returns the fewest and the most units of the need that a vendor may cover, whole if all its items are."""
        terms, total = self.vendors[vendor], self.total_need
        least = Fraction(terms.min_share) * total
        most = total if terms.max_share is None else Fraction(terms.max_share) * total
        if limits_share(terms) and self._sells_only_whole_items(vendor):
            return Fraction(math.ceil(least)), Fraction(math.floor(most)) if most < total else most
        return least, most

    def _sells_only_whole_items(self, vendor: int) -> bool:
        return all(map(self.is_all_whole, {self.item[line] for line in self.lines_of_vendor[vendor]}))

    def has_shares(self, item: int) -> bool:
        """Returns whether it matters whose units cover the item's need."""
        return any(limits_share(self.vendors[self.vendor[line]]) for line in self.lines_of_item[item])

    @cached_property
    def whole_unmet(self) -> set[int]:
        """The items whose need goes unmet in whole units. Only a share could make it pay to leave a part of one."""
        items = {item for item, _ in self.unmet_places} if any(map(limits_share, self.vendors)) else set()
        return set(filter(self.is_all_whole, items))

    def is_all_whole(self, item: int) -> bool:
        """Returns whether the item is whole, and so are all figures of its need and its stock."""
        needs = self.needs[item]
        installed = (self.tariffs[line].installed_size for line in self.lines_of_item[item])
        figures = chain(needs.need, needs.least, needs.most, [needs.opening], installed)
        return self.purchase.items[item].whole and not any(each % 1 for each in figures if each)

    def item_of(self, line: int) -> Item:
        return self.purchase.items[self.item[line]]

    def orders_of(self, vendor: int, over: str = "order") -> dict[int | None, list[int]]:
        """Returns the vendor's lines by period, or all of them under None for a term that spans the horizon."""
        lines = self.lines_of_vendor[vendor]
        if len(self.periods) == 1 or over == "horizon":
            return {None if self.spans_horizon(over) else 0: lines} if lines else {}
        if vendor not in self._orders:
            by_period = _grouped([self.period[line] for line in lines], len(self.periods))
            self._orders[vendor] = {period: [lines[n] for n in own] for period, own in enumerate(by_period) if own}
        return self._orders[vendor]

    def within(self, lines: Iterable[int], scope: tuple[str, ...] | None) -> list[int]:
        """Returns the lines that a `counts` or `applies_to` takes in."""
        return [line for line in lines if scope is None or self.item_of(line).is_in(scope)]

    def may_exceed(self, line: int) -> bool:
        """Returns whether the line may deliver more than the need of its period takes."""
        if not self.counted[line]:
            return False
        return self.needs[self.item[line]].stocked or (not self.purchase.exact and self.tariffs[line].free_surplus)

    def is_used_up(self, line: int) -> bool:
        """Returns whether none of the line's units may be extra, although they may wait in stock."""
        if not self.needs[self.item[line]].stocked:
            return not self.may_exceed(line)
        return not self.purchase.exact and not self.tariffs[line].free_surplus

    def per_unit(self, line: int, by: Measure) -> Fraction:
        """Returns what one unit bought on the line adds to a quantity or a weight."""
        return Fraction(self.item_of(line).weight or 0) if by == "weight" else _ONE

    def spans_horizon(self, over: str) -> bool:
        """Returns whether a term with this `over` takes in several orders."""
        return over == "horizon" and len(self.periods) > 1

    def period_name(self, period: int | None) -> str | None:
        return None if period is None or self.purchase.periods is None else self.periods[period]

    def dated(self, name: str, period: int | None) -> str:
        """Returns a name such as `Acme@Jan`, where the purchase has periods."""
        return name if (suffix := self.period_name(period)) is None else f"{name}@{suffix}"


def measures_orders(vendor: Vendor) -> bool:
    """Returns whether any of the vendor's terms depends on what is really bought from it."""
    has_maximum = vendor.max_quantity is not None or vendor.max_spend is not None
    others = vendor.min_quantity, vendor.min_spend, vendor.shipping, vendor.discounts, vendor.charges
    return has_maximum or any(others)


def limits_share(vendor: Vendor) -> bool:
    return bool(vendor.min_share) or (vendor.max_share is not None and vendor.max_share < 1)


def needs_of(item: Item, periods: int, exact: bool) -> Needs:
    least = by_period(item.min_stock, periods)
    least[-1] = max(least[-1], Fraction(item.closing_stock))
    most: list[Fraction | None] = [None] * periods if item.max_stock is None else [*by_period(item.max_stock, periods)]
    holding, opening = by_period(item.holding, periods), Fraction(item.opening_stock)
    stocked = periods > 1 or item.max_stock is not None or any((least[0], holding[0], opening))
    if exact:
        most[-1] = Fraction(item.closing_stock)
    return Needs(by_period(item.need, periods), least, most, holding, opening, stocked)


def _order_periods(purchase: Purchase, periods: tuple[str, ...]) -> tuple[list[int], list[int], list[int]]:
    """Returns the offer, the period and the arrival of each line. Without periods, a lead time means nothing."""
    count = len(purchase.offers)
    if purchase.periods is None:
        return list(range(count)), [0] * count, [0] * count
    period_at = {name: index for index, name in enumerate(periods)}
    offers, placed, arrivals = [], [], []
    for index, offer in enumerate(purchase.offers):
        for period in sorted({period_at[name] for name in offer.periods or periods}):
            if period + offer.lead_time < len(periods):
                offers.append(index)
                placed.append(period)
                arrivals.append(period + offer.lead_time)
    return offers, placed, arrivals


def _grouped(owners: list[int], count: int) -> list[list[int]]:
    groups: list[list[int]] = [[] for _ in range(count)]
    for line, owner in enumerate(owners):
        groups[owner].append(line)
    return groups
