"""A vendor's discounts, as a choice of one tier each.

The amount that a discount comes off is split into one part for each tier, and only the chosen tier's part may be above
0. Each part earns its tier's percentage. What is left of the parts is the amount that the next discount comes off, so
the model grows with the sum of the tiers, not with their combinations. Lines with the same discounts share parts.
"""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.modelling.tier_disaggregation import Competition, SplitLine, Tier, add_line_portions
from mpsgen.kinds.purchase.modelling.vendor_binaries import VendorBinaries
from mpsgen.kinds.purchase.vendor_terms import Discount
from mpsgen.model.families import Role
from mpsgen.model.linear import ONE, Linear
from mpsgen.model.model import Builder
from mpsgen.tariffs.values import text

_TIER = Role("tier", "t", "{}: 1 if this is the highest tier reached", integer=True)
_PORTION = Role("portion", "p", "{}: the amount that this tier's percentage comes off")

_ONE_TIER = Role("onetier", "u", "{}: an order is in one tier")
_REACHED = Role("reached", "r", "{}: the tier's threshold is reached")
_SPLIT = Role("split", "q", "{}: the amount is split among the tiers")
_CHOSEN = Role("iftier", "k", "{}: only the tier that is chosen has a portion")

_ZERO = Fraction(0)


class _Amount(NamedTuple):
    """What is still owed on some lines. It is their spend until it is `discounted`."""

    lines: list[int]
    owed: Linear
    discounted: bool = False


_Amounts: TypeAlias = dict[frozenset[int], _Amount]  # by the positions of the discounts that apply


def add_discounts(
    builder: Builder, columns: LineColumns, binaries: VendorBinaries, disaggregate: bool
) -> list[SplitLine]:
    """Adds every vendor's discounts. Returns the lines that are split by tier, which only `disaggregate` allows."""
    competition = Competition(columns) if disaggregate else None
    vendors = [vendor for vendor, terms in enumerate(columns.schedule.vendors) if terms.discounts]
    return [each for vendor in vendors for each in _Discounts(builder, binaries, competition, vendor).add_all()]


class _Discounts:
    """The discounts of one vendor. Only the methods with `add` in their names change the model."""

    def __init__(
        self, builder: Builder, binaries: VendorBinaries, competition: Competition | None, vendor: int
    ) -> None:
        self.builder, self.binaries, self.competition, self.vendor = builder, binaries, competition, vendor
        self.columns, self.schedule = binaries.columns, binaries.columns.schedule
        self.discounts = self.schedule.vendors[vendor].discounts
        self.split_lines: list[SplitLine] = []

    def add_all(self) -> list[SplitLine]:
        """Adds the discounts on each order, and then those on the horizon. Percentages commute, which allows that."""
        on_horizon: defaultdict[frozenset[int], list[_Amount]] = defaultdict(list)
        for period, lines in self.schedule.orders_of(self.vendor).items():
            for applying, amount in self._add_due(self._spend_of(lines), period, lines).items():
                on_horizon[frozenset(n for n in applying if self._is_due(n, None))].append(amount)
        amounts = {applying: _joined(parts) for applying, parts in on_horizon.items() if applying}
        self._add_due(amounts, None, self.schedule.lines_of_vendor[self.vendor])
        return self.split_lines

    def _is_due(self, number: int, period: int | None) -> bool:
        return self.schedule.spans_horizon(self.discounts[number].over) == (period is None)

    def _spend_of(self, lines: list[int]) -> _Amounts:
        groups = defaultdict(list)
        for line in lines:
            item = self.schedule.item_of(line)
            groups[frozenset(n for n, each in enumerate(self.discounts) if item.is_in(each.applies_to))].append(line)
        return {key: _Amount(own, self.columns.total("spend", own)) for key, own in groups.items() if key}

    def _add_due(self, amounts: _Amounts, period: int | None, lines: list[int]) -> _Amounts:
        """Adds the discounts that are due, those by spend first for tighter rows. Returns what is then still owed."""
        due = [number for number in range(len(self.discounts)) if self._is_due(number, period)]
        due.sort(key=lambda n: (self.discounts[n].discount != "incremental", self.discounts[n].by != "spend"))
        merged: set[int] = set()
        for number in due:
            discount, applied = self.discounts[number], {key: each for key, each in amounts.items() if number in key}
            if not applied or number in merged:
                continue
            if discount.discount == "incremental":  # those that overlap have the same lines, and compound part by part
                alike = {n for n in next(iter(applied)) if self.discounts[n].discount == "incremental"}
                merged |= alike
                tiers = list(_incremental_tiers([self.discounts[n] for n in alike]))
            else:
                tiers = _all_units_tiers(self.columns, discount, lines)
            amounts = amounts | self._add_discount(number, tiers, applied, period, lines)
        return amounts

    def _add_discount(
        self, number: int, tiers: list[Tier], amounts: _Amounts, period: int | None, lines: list[int]
    ) -> _Amounts:
        """Adds one discount, unless it is out of reach. Returns what is then still owed of the amounts."""
        discount, applied = self.discounts[number], list(amounts.values())
        measured = self.schedule.within(lines, discount.counts)
        most = self.columns.bounds.total(discount.by, measured)
        tiers = [tier for tier in tiers if tier.start <= most]
        if not any(tier.rate for tier in tiers):
            return amounts
        name = f"{self.schedule.vendors[self.vendor].name} {discount.name or f'discount {number + 1}'}"
        name = self.schedule.dated(name, period)
        tiers = self._add_binaries(name, tiers, period, lines)
        if discount.by == "spend" and _is_spend_of(measured, applied):
            portions = self._add_own_thresholds(name, tiers, applied, most)
        else:
            portions = self._add_other_thresholds(name, tiers, applied, self.columns.total(discount.by, measured))
        return {key: _discounted(amounts[key], own, tiers) for key, own in zip(amounts, portions, strict=True)}

    def _add_binaries(self, name: str, tiers: list[Tier], period: int | None, lines: list[int]) -> list[Tier]:
        """Adds the tiers' binaries. They add up to 1, or to the order's binary if there is no spend without that."""
        found = []
        for tier in [Tier(_ZERO, _ZERO), *tiers] if tiers[0].start else tiers:
            label = f"{name} from {text(tier.start)}"
            found.append(tier._replace(label=label, chosen=self.builder.add_column(_TIER, label, cost=-tier.offset)))
        follows_order = (self.vendor, period) in self.binaries.used and not self.columns.idle_spend(lines)
        spending = self.binaries.is_used(self.vendor, period) if follows_order else ONE
        self.builder.add_row(_ONE_TIER, name, Linear.sum(tier.chosen for tier in found).equals(spending))
        return found

    def _add_portions(self, name: str, tiers: list[Tier], owed: Linear, suffix: str) -> list[Linear]:
        portions = [self.builder.add_column(_PORTION, tier.label + suffix, cost=-tier.rate) for tier in tiers]
        self.builder.add_row(_SPLIT, name + suffix, Linear.sum(portions).equals(owed))
        return portions

    def _add_other_thresholds(
        self, name: str, tiers: list[Tier], amounts: list[_Amount], total: Linear
    ) -> list[list[Linear]]:
        """Adds  total >= start * chosen  and  portion <= big-M * chosen.  Returns the portions by amount and tier."""
        if len(tiers) > 1:
            self.builder.add_row(_REACHED, name, total >= Linear.sum(tier.chosen * tier.start for tier in tiers))
        found = []
        for suffix, amount in zip(_suffixes(amounts), amounts, strict=True):
            found.append(self._add_portions(name, tiers, amount.owed, suffix))
            most = self.columns.bounds.total("spend", amount.lines)
            for tier, portion in zip(tiers, found[-1], strict=True):
                self.builder.add_row(_CHOSEN, tier.label + suffix, portion <= tier.chosen * most)
        return found

    def _add_own_thresholds(
        self, name: str, tiers: list[Tier], amounts: list[_Amount], most: Fraction
    ) -> list[list[Linear]]:
        """Adds  start * chosen <= portions <= next start * chosen.  Returns the portions by amount and tier."""
        pairs = zip(_suffixes(amounts), amounts, strict=True)
        found = [self._add_spend_portions(name, tiers, amount.lines, suffix) for suffix, amount in pairs]
        ends = [*(tier.start for tier in tiers[1:]), most]
        for tier, end, portions in zip(tiers, ends, zip(*found, strict=True), strict=True):
            self.builder.add_row(_CHOSEN, tier.label, Linear.sum(portions) <= tier.chosen * end)
            if tier.start:
                self.builder.add_row(_REACHED, tier.label, Linear.sum(portions) >= tier.chosen * tier.start)
        return found

    def _add_spend_portions(self, name: str, tiers: list[Tier], lines: list[int], suffix: str) -> list[Linear]:
        """Returns the lines' spend by tier. Those that the best rate makes the cheapest get portions of their own."""
        split, best_rate = {}, float(max(tier.rate for tier in tiers))
        if (competition := self.competition) and len(tiers) > 1:
            winners = [line for line in lines if competition.may_be_cheapest(line, best_rate)]
            split = {line: add_line_portions(self.builder, competition, line, tiers) for line in winners}
        self.split_lines += split.values()
        rest = Linear.sum(split[line].rest if line in split else self.columns.spend(line) for line in lines)
        shared = self._add_portions(name, tiers, rest, suffix)
        return [Linear.sum(own) for own in zip(shared, *(each.portions for each in split.values()), strict=True)]


def _is_spend_of(lines: list[int], amounts: list[_Amount]) -> bool:
    """Returns whether the amounts add up to the spend of just these lines, so that a threshold on it measures them."""
    return {line for each in amounts for line in each.lines} == set(lines) and not any(a.discounted for a in amounts)


def _discounted(amount: _Amount, portions: list[Linear], tiers: list[Tier]) -> _Amount:
    taken = [portion * tier.rate + tier.chosen * tier.offset for portion, tier in zip(portions, tiers, strict=True)]
    return _Amount(amount.lines, Linear.sum(portions) - Linear.sum(taken), discounted=True)


def _joined(parts: list[_Amount]) -> _Amount:
    lines = [line for each in parts for line in each.lines]
    return _Amount(lines, Linear.sum(each.owed for each in parts), any(each.discounted for each in parts))


def _suffixes(amounts: list[_Amount]) -> list[str]:
    """Returns what tells the amounts' labels apart."""
    return [f", part {number + 1}" for number in range(len(amounts))] if len(amounts) > 1 else [""]


def _all_units_tiers(columns: LineColumns, discount: Discount, lines: list[int]) -> list[Tier]:
    """Returns the discount's tiers. Of those that the lines reach at the same total, only the highest is kept."""
    measured = columns.schedule.within(lines, discount.counts)
    percents = {
        columns.attainable_threshold(discount.by, measured, tier.from_): tier.percent for tier in discount.tiers
    }
    return [Tier(start, Fraction(percent) / 100) for start, percent in percents.items()]


def _incremental_tiers(discounts: list[Discount]) -> Iterator[Tier]:
    """Yields the tiers of several incremental discounts on the same spend, as those of one."""
    tier = Tier(_ZERO, _ZERO)
    for start in sorted({tier.from_ for discount in discounts for tier in discount.tiers}):
        kept = Fraction(1)
        for discount in discounts:
            kept *= 1 - Fraction(next((t.percent for t in reversed(discount.tiers) if t.from_ <= start), 0)) / 100
        taken_so_far = tier.rate * Fraction(start) + tier.offset
        tier = Tier(Fraction(start), 1 - kept, taken_so_far - (1 - kept) * Fraction(start))
        yield tier
