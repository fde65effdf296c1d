"""How much a line may have to buy, and how large a vendor's totals can get.

Among the cheapest plans, take one that buys the fewest units in all. It keeps every bound here at once, because an
order above any of them could be cut back to a smaller one, at no higher cost and within all the rules. Each method says
why. Cutting an order back never brings a `max_` limit nearer, nor adds a vendor, so those need no word.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from mpsgen.errors import InputError
from mpsgen.forms.true_bill import Resolution
from mpsgen.kinds.common.lines import widened_range
from mpsgen.kinds.purchase.schedule import Needs, Schedule
from mpsgen.kinds.purchase.thresholds import thresholds_of
from mpsgen.kinds.purchase.vendor_terms import Measure, Vendor
from mpsgen.tariffs.orders import cheapest_quantity_from
from mpsgen.tariffs.rates import dearest_bill, unit_prices
from mpsgen.tariffs.repetition import multiple_of, repetition_of, step_of, supply_of
from mpsgen.tariffs.shape import listed_quantities
from mpsgen.tariffs.terms import TariffError
from mpsgen.tariffs.values import common_divisor, common_multiple, rounded_up

_ZERO = Fraction(0)


class _Pull(NamedTuple):
    """A term that can make a larger order pay, until a total reaches `at`; None if there is no telling where.

    Beyond that, the total can be cut by any multiple of `step` at no loss. A step of 0 stands for any amount.
    """

    by: Measure
    counts: tuple[str, ...] | None
    at: Fraction | None
    step: Fraction = _ZERO


class Bounds:
    """`most` has the largest quantity of each line. If `widened`, all bounds are far wider than their proofs need."""

    def __init__(self, schedule: Schedule, widened: bool = False) -> None:
        self.schedule, self._is_widened = schedule, widened
        self._pulls = [_pulls_of(schedule, vendor) for vendor in range(len(schedule.vendors))]
        self._ahead = cache(lambda item: _ahead(schedule.needs[item], schedule.has_shares(item)))
        self._grain = cache(self._grain_of)
        self._cheapest_from: dict[tuple[int, Fraction], Fraction | None] = {}
        self._bill_at_most = cache(lambda line: self._dearest(line, self.most[line]))
        self._bill_regardless = cache(self._bill_without_spend_thresholds)
        self._largest_order = [None if v.max_quantity is None else Fraction(v.max_quantity) for v in schedule.vendors]
        self._stakes = [_stake(schedule, vendor) for vendor in schedule.vendors]
        self.most = [self._most(line, self._pulls_on(line)) for line in range(len(schedule))]
        if widened:
            self.most = [self._widened(line, most) for line, most in enumerate(self.most)]

    def resolution(self, line: int) -> Resolution | None:
        """None unless paying more than the line's tariff asks could reach a threshold."""
        tariff, whole = self.schedule.tariffs[line], self.schedule.item_of(line).whole
        cannot_overpay = tariff.unit_price is not None and not tariff.setup_cost
        if cannot_overpay or not any(pull.by == "spend" for pull in self._pulls_on(line)):
            return None
        return Resolution(whole, Fraction(1) if whole else self._grain(self.schedule.item[line]))

    def total(self, by: Measure, lines: Sequence[int]) -> Fraction:
        """The most that these lines of one vendor come to."""
        if not lines:
            return _ZERO
        schedule = self.schedule
        vendor, orders = schedule.vendors[schedule.vendor[lines[0]]], len({schedule.period[line] for line in lines})
        if by == "spend":
            found, limit = self._spend(lines, orders), vendor.max_spend
        else:
            found = sum((self.most[line] * schedule.per_unit(line, by) for line in lines), _ZERO)
            limit = vendor.max_quantity if by == "quantity" else None
        return rounded_up(found) if limit is None else min(rounded_up(found), orders * Fraction(limit))

    def _spend(self, lines: Sequence[int], orders: int) -> Fraction:
        """spend <= the bills without thresholds on spend + for each order and threshold: threshold + dearest bill

        A line buys more than it would without them only if cutting it back loses a threshold. All the lines that count
        towards that threshold then bill less than the threshold plus that line's bill.
        """
        bills = list(map(self._bill_at_most, lines))
        pulls = self._pulls[self.schedule.vendor[lines[0]]]
        thresholds = [pull.at for pull in pulls if pull.by == "spend" and pull.at is not None]
        if self._is_widened or not thresholds or any(pull.step or pull.at is None for pull in pulls):
            return sum(bills, _ZERO)
        for_thresholds = orders * (sum(thresholds) + len(thresholds) * max(bills))
        if (total := sum(bills, _ZERO)) <= for_thresholds:
            return total
        return min(total, sum(map(self._bill_regardless, lines)) + for_thresholds)

    def _bill_without_spend_thresholds(self, line: int) -> Fraction:
        return self._dearest(line, self._most(line, [pull for pull in self._pulls_on(line) if pull.by != "spend"]))

    def _pulls_on(self, line: int) -> list[_Pull]:
        if not (pulls := self._pulls[self.schedule.vendor[line]]):
            return pulls
        item = self.schedule.item_of(line)
        return [pull for pull in pulls if item.is_in(pull.counts) and (pull.by != "weight" or item.weight)]

    def _widened(self, line: int, most: Fraction) -> Fraction:
        """Only the tariff's capacity, which is stated and not derived, still holds."""
        schedule = self.schedule
        tariff, needs = schedule.tariffs[line], schedule.needs[schedule.item[line]]
        if schedule.counted[line]:
            tariff = tariff.of_orders_alone()
        wide = widened_range(tariff, most + needs.usable())
        return Fraction(math.floor(wide)) if schedule.item_of(line).whole else wide

    def _most(self, line: int, pulls: list[_Pull]) -> Fraction:
        """The least of the limits that the terms state, of what is enough, and of what is worthwhile.

        A line that may deliver no surplus delivers at most the need, since the shares add up to it.
        """
        schedule = self.schedule
        tariff, item = schedule.tariffs[line], schedule.item[line]
        capacity = tariff.capacity()
        if not schedule.counted[line]:
            need = schedule.needs[item].need[0]
            return need if capacity is None or need < capacity else capacity

        wanted, room = self._ahead(item)[schedule.arrival[line]]
        limits = [room, self._largest_order[schedule.vendor[line]]]
        if capacity is not None:
            limits.append(capacity - tariff.installed_size)
        if not schedule.may_exceed(line):
            limits.append(wanted)
        else:
            spend = max((pull.at or _ZERO for pull in pulls if pull.by == "spend"), default=_ZERO)
            worthwhile = self._worthwhile(line, wanted, pulls) if spend else None
            limits.append(worthwhile)
            # What is enough reaches the threshold, so it is no help where so much cannot pay.
            if worthwhile is None or worthwhile * min(unit_prices(tariff)) > spend:
                limits.append(self._enough(line, wanted, pulls))
        if (most := min([limit for limit in limits if limit is not None], default=None)) is None:
            cause = "nothing limits how much of it may pay to buy. Give its tariff a max_quantity"
            raise InputError(schedule.purchase.tell(("offers", schedule.offer[line]), cause))
        return Fraction(math.floor(most)) if schedule.item_of(line).whole else most

    def _enough(self, line: int, wanted: Fraction, pulls: list[_Pull]) -> Fraction | None:
        """The order that any larger one can be cut back to; None if there is no such order.

        It is the cheapest order of at least E units, where E is `wanted`, and reaches each threshold by itself: one on
        spend at the tariff's lowest unit price. A larger order also has at least E units, so it bills no less. After
        the cut every need and threshold is still met, and neither the bill nor a charge nor the stock has grown.
        """
        tariff, whole = self.schedule.tariffs[line], self.schedule.item_of(line).whole
        spend = _ZERO
        for by, _, at, _ in pulls:
            if at is None:
                return None
            if by == "spend":
                spend = max(spend, at)
            else:
                wanted = max(wanted, at if by == "quantity" else _round_above(at / self.schedule.per_unit(line, by)))
        rate = min(unit_prices(tariff)) if spend and tariff.has_exact_curve else None
        if rate == 0 or any(pull.step for pull in pulls):
            return self._enough_in_steps(line, wanted, spend, pulls)
        if rate:
            wanted = max(wanted, _round_above(spend / rate))
        if (line, wanted) not in self._cheapest_from:
            self._cheapest_from[line, wanted] = cheapest_quantity_from(tariff, wanted, whole)
        quantity = self._cheapest_from[line, wanted]
        return self._enough_in_steps(line, wanted, spend, pulls) if quantity is None else quantity

    def _enough_in_steps(self, line: int, wanted: Fraction, spend: Fraction, pulls: list[_Pull]) -> Fraction | None:
        """For units that are free, and charges that allow only some totals: cuts must then keep in step with both.

        For each pack p without a max, let c(p) be the least cut that is a whole number of p, of the tariff's step, and
        of each charge's step. Suppose that an order has more than

            wanted + all packs with a max + the sum over p of (c(p) + spend / unit price of p).

        Then some p has over c(p) + spend / unit price units. Without c(p) of them the order still has what is wanted,
        p alone still reaches the `spend`, and each charge has fallen by whole steps, which never costs more.
        """
        tariff = self.schedule.tariffs[line]
        if (supply := supply_of(tariff, wanted)) is None:
            return None
        step, enough = multiple_of(tariff, self.schedule.item_of(line).whole), supply.limited
        for size, rate in supply.endless:
            weights = [rate if pull.by == "spend" else self.schedule.per_unit(line, pull.by) for pull in pulls]
            cuts = [pull.step / weight for pull, weight in zip(pulls, weights, strict=True) if weight]
            enough += (common_multiple([size, step, *cuts]) or 1) + (spend / rate if rate else 0)
        return _round_above(enough + 1)  # the one unit keeps it an order, whose setup may count towards the spend

    def _worthwhile(self, line: int, wanted: Fraction, pulls: list[_Pull]) -> Fraction | None:
        """Extra units must pay for themselves. None where the terms are too entangled to tell.

        The line can be cut back to a `base` that is enough for all but the optional thresholds on spend. From q units,
        that takes at least  lowest unit price * q - dearest bill for the base  off the spend. If that exceeds the
        vendor's `_stake`, the cut saves more than the thresholds that it loses.
        """
        vendor, tariff = self.schedule.vendors[self.schedule.vendor[line]], self.schedule.tariffs[line]
        if (stake := self._stakes[self.schedule.vendor[line]]) is None or not tariff.has_exact_curve:
            return None
        obliged = [pull for pull in pulls if pull.by != "spend"] + [_Pull("spend", None, Fraction(vendor.min_spend))]
        base, rate = self._enough(line, wanted, obliged), min(unit_prices(tariff))
        return None if base is None or not rate else _round_above((self._dearest(line, base) + stake) / rate)

    def _dearest(self, line: int, most: Fraction) -> Fraction:
        try:
            return dearest_bill(self.schedule.tariffs[line], most)
        except TariffError as error:
            raise InputError(self.schedule.purchase.tell(("offers", self.schedule.offer[line]), str(error))) from error

    def _grain_of(self, item: int) -> Fraction:
        """The largest number that divides every quantity that bears on the item."""
        schedule, needs = self.schedule, self.schedule.needs[item]
        quantities = {*needs.need, *needs.least, *needs.most, needs.opening}
        for line in {schedule.offer[line]: line for line in schedule.lines_of_item[item]}.values():
            tariff, vendor = schedule.tariffs[line], schedule.vendors[schedule.vendor[line]]
            quantities |= {*listed_quantities(tariff), Fraction(vendor.max_quantity or 0)}
            quantities |= {pull.at for pull in self._pulls_on(line) if pull.by == "quantity"}
        return common_divisor(quantity for quantity in quantities if quantity) or Fraction(1)


def assured_stock(needs: Needs) -> list[Fraction]:
    """The stock that every plan has before each period, and after the last."""
    assured = [needs.opening]
    for need, least in zip(needs.need, needs.least, strict=True):
        assured.append(max(least, assured[-1] - need))
    return assured


def _ahead(needs: Needs, has_shares: bool) -> list[tuple[Fraction, Fraction | None]]:
    """For an arrival in each period: the units that would do for all time to come, and the most there is room for.

    With the assured stock, so many meet every later need and least stock, whatever else arrives. Under shares, a line
    may have to be credited with all the need to come, while stock lies idle. No line is credited with more.

    After an arrival, the stock in each later period is at least  assured stock + arrival - the needs in between.
    That must not exceed the most stock, which gives the room.
    """
    found: list[tuple[Fraction, Fraction | None]] = []
    to_come, wanted, room = _ZERO, _ZERO, None
    for period, assured in reversed(list(enumerate(assured_stock(needs)[:-1]))):
        to_come += needs.need[period] if has_shares else _ZERO
        wanted = needs.need[period] + max(wanted, needs.least[period])
        limits = [limit for limit in (room, needs.most[period]) if limit is not None]
        room = needs.need[period] + min(limits) if limits else None
        found.append((max(to_come, wanted - assured), None if room is None else max(_ZERO, room - assured)))
    return found[::-1]


def _pulls_of(schedule: Schedule, vendor: int) -> list[_Pull]:
    highest = {goal.term: goal for goal in thresholds_of(schedule.vendors[vendor])}
    pulls = [_Pull(goal.by, goal.counts, goal.at) for goal in highest.values()]
    for charge in schedule.vendors[vendor].charges:
        tariff = schedule.purchase.tariff_of(charge)
        if tariff.free_surplus:  # its cost never falls as the total rises
            continue
        capacity, repetition = tariff.capacity(), repetition_of(tariff, step_of(tariff, whole=False))
        if capacity is None and repetition is not None:
            pulls.append(_Pull(charge.by, charge.counts, repetition.start + tariff.installed_size, repetition.size))
        else:
            pulls.append(_Pull(charge.by, charge.counts, capacity))
    return pulls


def _stake(schedule: Schedule, vendor: Vendor) -> Fraction | None:
    """The most spend that it can pay to add to an order, if every threshold on spend measures just the whole order.

    Let T be the highest threshold, and `kept` what all discounts together leave of a price. An order that stays below T
    forgoes at most (1 - kept) * T + shipping. Adding D to its spend costs at least kept * D.
    """
    goals = [goal for goal in thresholds_of(vendor) if goal.by == "spend"]
    kept = math.prod(1 - Fraction(max(tier.percent for tier in each.tiers)) / 100 for each in vendor.discounts)
    is_scoped = any(goal.counts is not None or schedule.spans_horizon(goal.over) for goal in goals)
    has_exact_charge = not all(schedule.purchase.tariff_of(charge).free_surplus for charge in vendor.charges)
    if not goals or not kept or is_scoped or has_exact_charge:
        return None
    shipping = Fraction(vendor.shipping.price if vendor.shipping else 0)
    return ((1 - kept) * max(goal.at for goal in goals) + shipping) / kept


def _round_above(value: Fraction) -> Fraction:
    """Up to three significant digits, which keeps the model's numbers plain."""
    step = Fraction(10) ** (math.floor(math.log10(value)) - 2) if value else Fraction(1)
    return math.ceil(value / step) * step
