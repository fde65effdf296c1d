"""Upper bounds on what a line buys and on a vendor's totals. They are the big-Ms of the model.

All proofs go the same way. Among the cheapest plans, take one that buys the fewest units in all. If it had an order
above a bound, that order could be *cut back* to a smaller one, at no higher cost and within all the rules, which
contradicts the choice. So this one plan keeps every bound at once. Each method shows the cut for its bound. A cut never
brings a `max_` limit nearer and never adds a vendor, so the proofs leave those out.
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
_DIGITS = 3  # quotients are rounded up to this many digits: under 1% is lost, and the model's numbers stay plain


class _Incentive(NamedTuple):
    """A term that can make a larger order pay, until a total reaches `at`, which is None if it is unknown.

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
        self._incentives = [_incentives_of(schedule, vendor) for vendor in schedule.vendors]
        self._wanted_and_room = cache(lambda item: _wanted_and_room(schedule.needs[item], schedule.has_shares(item)))
        self._grain = cache(self._grain_of)
        self._cheapest_from = cache(
            lambda line, wanted: cheapest_quantity_from(schedule.tariffs[line], wanted, schedule.item_of(line).whole)
        )
        self._bill_at_most = cache(lambda line: self._dearest(line, self.most[line]))
        self._bill_regardless = cache(self._bill_without_spend_thresholds)
        self._largest_order = [None if v.max_quantity is None else Fraction(v.max_quantity) for v in schedule.vendors]
        self._extra_spend = [_most_extra_spend(schedule, vendor) for vendor in schedule.vendors]
        self.most = [self._most(line, self._incentives_on(line)) for line in range(len(schedule))]
        if widened:
            self.most = [self._widened(line, most) for line, most in enumerate(self.most)]

    def resolution(self, line: int) -> Resolution | None:
        """Returns how finely the line must be billed if overpaying its tariff could reach a threshold, or else None."""
        tariff, whole = self.schedule.tariffs[line], self.schedule.item_of(line).whole
        cannot_overpay = tariff.unit_price is not None and not tariff.setup_cost
        if cannot_overpay or not any(each.by == "spend" for each in self._incentives_on(line)):
            return None
        return Resolution(whole, Fraction(1) if whole else self._grain(self.schedule.item[line]))

    def total(self, by: Measure, lines: Sequence[int]) -> Fraction:
        """Returns the most that these lines of one vendor come to."""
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
        """Returns the sum of the lines' largest bills, or this bound if it is lower:

            spend <= the bills if there were no thresholds on spend + sum over orders and thresholds of (T + B),

        where T is the threshold and B the largest bill of a line. Proof: a line buys more than it would without those
        thresholds only if cutting it back loses one. The lines that count towards that one then bill less than T + B.
        """
        bills = list(map(self._bill_at_most, lines))
        total, incentives = sum(bills, _ZERO), self._incentives[self.schedule.vendor[lines[0]]]
        thresholds = [each.at for each in incentives if each.by == "spend" and each.at is not None]
        allows_any_cut = not any(each.step or each.at is None for each in incentives)
        if self._is_widened or not thresholds or not allows_any_cut:
            return total
        for_thresholds = orders * (sum(thresholds) + len(thresholds) * max(bills))
        if total <= for_thresholds:
            return total
        return min(total, sum(map(self._bill_regardless, lines)) + for_thresholds)

    def _bill_without_spend_thresholds(self, line: int) -> Fraction:
        others = [each for each in self._incentives_on(line) if each.by != "spend"]
        return self._dearest(line, self._most(line, others))

    def _incentives_on(self, line: int) -> list[_Incentive]:
        if not (incentives := self._incentives[self.schedule.vendor[line]]):
            return incentives
        item = self.schedule.item_of(line)
        return [each for each in incentives if item.is_in(each.counts) and (each.by != "weight" or item.weight)]

    def _widened(self, line: int, most: Fraction) -> Fraction:
        """Returns a far wider bound, in which only the tariff's stated capacity still holds."""
        schedule = self.schedule
        tariff, needs = schedule.tariffs[line], schedule.needs[schedule.item[line]]
        if schedule.counted[line]:
            tariff = tariff.of_orders_alone()
        wide = widened_range(tariff, most + needs.usable())
        return Fraction(math.floor(wide)) if schedule.item_of(line).whole else wide

    def _most(self, line: int, incentives: list[_Incentive]) -> Fraction:
        """Returns the least of the limits that the terms state, of what is `_enough`, and of what is `_worthwhile`.

        A line that may deliver no surplus delivers at most the need, since the shares add up to it.
        """
        schedule = self.schedule
        tariff, item = schedule.tariffs[line], schedule.item[line]
        capacity = tariff.capacity()
        if not schedule.counted[line]:
            need = schedule.needs[item].need[0]
            return need if capacity is None or need < capacity else capacity

        wanted, room = self._wanted_and_room(item)[schedule.arrival[line]]
        limits = [room, self._largest_order[schedule.vendor[line]]]
        if capacity is not None:
            limits.append(capacity - tariff.installed_size)
        limits += self._limits_on_surplus(line, wanted, incentives) if schedule.may_exceed(line) else [wanted]
        if (most := min([limit for limit in limits if limit is not None], default=None)) is None:
            cause = "nothing limits how much of it may pay to buy. Give its tariff a max_quantity"
            raise InputError(schedule.purchase.tell(("offers", schedule.offer[line]), cause))
        return Fraction(math.floor(most)) if schedule.item_of(line).whole else most

    def _limits_on_surplus(self, line: int, wanted: Fraction, incentives: list[_Incentive]) -> list[Fraction | None]:
        spend = max((each.at or _ZERO for each in incentives if each.by == "spend"), default=_ZERO)
        worthwhile = self._worthwhile(line, wanted, incentives) if spend else None
        if worthwhile is not None and worthwhile * min(unit_prices(self.schedule.tariffs[line])) <= spend:
            return [worthwhile]  # what is enough reaches the threshold, so it is no help here
        return [worthwhile, self._enough(line, wanted, incentives)]

    def _enough(self, line: int, wanted: Fraction, incentives: list[_Incentive]) -> Fraction | None:
        """Returns the order that any larger one can be cut back to, or None if there is no such order.

        Let E >= `wanted` be so many units that they reach each threshold by themselves, one on spend even at the lowest
        unit price. The bound is the cheapest order of at least E units. Proof: a larger order also has at least E
        units, so it bills no less. After the cut every need and threshold is still met, and neither the bill nor a
        charge nor the stock has grown.
        """
        tariff, spend = self.schedule.tariffs[line], _ZERO
        for by, _, at, _ in incentives:
            if at is None:
                return None
            if by == "spend":
                spend = max(spend, at)
            else:
                wanted = max(wanted, at if by == "quantity" else _round_above(at / self.schedule.per_unit(line, by)))
        rate = min(unit_prices(tariff)) if spend and tariff.has_exact_curve else None
        if rate == 0 or any(each.step for each in incentives):
            return self._enough_in_steps(line, wanted, spend, incentives)
        if rate:
            wanted = max(wanted, _round_above(spend / rate))
        quantity = self._cheapest_from(line, wanted)
        return self._enough_in_steps(line, wanted, spend, incentives) if quantity is None else quantity

    def _enough_in_steps(
        self, line: int, wanted: Fraction, spend: Fraction, incentives: list[_Incentive]
    ) -> Fraction | None:
        """Returns what is enough where units are free or a charge allows only some totals, so that cuts go in steps.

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
            weights = [rate if each.by == "spend" else self.schedule.per_unit(line, each.by) for each in incentives]
            cuts = [each.step / weight for each, weight in zip(incentives, weights, strict=True) if weight]
            enough += (common_multiple([size, step, *cuts]) or 1) + (spend / rate if rate else 0)
        return _round_above(enough + 1)  # the one unit keeps it an order, whose setup may count towards the spend

    def _worthwhile(self, line: int, wanted: Fraction, incentives: list[_Incentive]) -> Fraction | None:
        """Returns the most units whose surplus can pay for itself, or None where the terms are too entangled to tell.

        The bound is  lowest unit price * quantity <= dearest bill for the base + `_most_extra_spend`,  where the base
        is enough for all but the optional thresholds on spend. Proof: cutting a larger order back to the base takes
        more than `_most_extra_spend` off the spend, which saves more than the thresholds that it loses.
        """
        vendor, tariff = self.schedule.vendors[self.schedule.vendor[line]], self.schedule.tariffs[line]
        if (extra := self._extra_spend[self.schedule.vendor[line]]) is None or not tariff.has_exact_curve:
            return None
        obliged = [each for each in incentives if each.by != "spend"]
        obliged.append(_Incentive("spend", None, Fraction(vendor.min_spend)))
        base, rate = self._enough(line, wanted, obliged), min(unit_prices(tariff))
        return None if base is None or not rate else _round_above((self._dearest(line, base) + extra) / rate)

    def _dearest(self, line: int, most: Fraction) -> Fraction:
        try:
            return dearest_bill(self.schedule.tariffs[line], most)
        except TariffError as error:
            raise InputError(self.schedule.purchase.tell(("offers", self.schedule.offer[line]), str(error))) from error

    def _grain_of(self, item: int) -> Fraction:
        """Returns the largest number that divides every quantity that bears on the item."""
        schedule, needs = self.schedule, self.schedule.needs[item]
        quantities = {*needs.need, *needs.least, *needs.most, needs.opening}
        for line in {schedule.offer[line]: line for line in schedule.lines_of_item[item]}.values():
            tariff, vendor = schedule.tariffs[line], schedule.vendors[schedule.vendor[line]]
            quantities |= {*listed_quantities(tariff), Fraction(vendor.max_quantity or 0)}
            quantities |= {each.at for each in self._incentives_on(line) if each.by == "quantity"}
        return common_divisor(quantity for quantity in quantities if quantity) or Fraction(1)


def assured_stock(needs: Needs) -> list[Fraction]:
    """Returns the stock that every plan has before each period, and after the last."""
    assured = [needs.opening]
    for need, least in zip(needs.need, needs.least, strict=True):
        assured.append(max(least, assured[-1] - need))
    return assured


def _wanted_and_room(needs: Needs, has_shares: bool) -> list[tuple[Fraction, Fraction | None]]:
    """Returns, for an arrival in each period, the units that are wanted for all time to come, and the room for it.

    Wanted: with the assured stock, so many meet every later need and least stock, whatever else arrives. Under shares,
    a line may have to be credited with all the need to come while stock lies idle, but never with more.

    Room: in each later period,  assured stock + arrival - the needs in between <= stock <= most stock.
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


def _incentives_of(schedule: Schedule, vendor: Vendor) -> list[_Incentive]:
    highest = {each.term: each for each in thresholds_of(vendor)}
    incentives = [_Incentive(each.by, each.counts, each.at) for each in highest.values()]
    for charge in vendor.charges:
        tariff = schedule.purchase.tariff_of(charge)
        if tariff.free_surplus:  # its cost never falls as the total rises
            continue
        capacity, repeats = tariff.capacity(), repetition_of(tariff, step_of(tariff, whole=False))
        if capacity is None and repeats is not None:
            incentives.append(_Incentive(charge.by, charge.counts, repeats.start + tariff.installed_size, repeats.size))
        else:
            incentives.append(_Incentive(charge.by, charge.counts, capacity))
    return incentives


def _most_extra_spend(schedule: Schedule, vendor: Vendor) -> Fraction | None:
    """Returns the most spend that it can pay to add to an order; None unless the thresholds measure the whole order.

    Let T be the highest threshold, and `kept` what all discounts together leave of a price. An order that stays below T
    forgoes at most (1 - kept) * T + shipping. Adding D to its spend costs at least kept * D. So adding D can pay only
    if  kept * D <= (1 - kept) * T + shipping.
    """
    on_spend = [each for each in thresholds_of(vendor) if each.by == "spend"]
    kept = math.prod(1 - Fraction(max(tier.percent for tier in each.tiers)) / 100 for each in vendor.discounts)
    is_scoped = any(each.counts is not None or schedule.spans_horizon(each.over) for each in on_spend)
    has_exact_charge = not all(schedule.purchase.tariff_of(charge).free_surplus for charge in vendor.charges)
    if not on_spend or not kept or is_scoped or has_exact_charge:
        return None
    shipping = Fraction(vendor.shipping.price if vendor.shipping else 0)
    return ((1 - kept) * max(each.at for each in on_spend) + shipping) / kept


def _round_above(value: Fraction) -> Fraction:
    step = Fraction(10) ** (math.floor(math.log10(value)) + 1 - _DIGITS) if value else Fraction(1)
    return math.ceil(value / step) * step
