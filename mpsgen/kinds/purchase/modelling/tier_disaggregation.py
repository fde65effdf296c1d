"""Splits the spend of single lines by discount tier, for the lines that a discount could make the cheapest.

With only a vendor's whole spend split by tier, the LP relaxation earns a top tier on a fraction of its threshold:
with 5% off from 1,000, a spend of 100 earns the full 5% by setting the tier's binary to 0.1.
Splitting every line prevents that, with `portion <= the bill for the whole need * chosen`, but makes the model several
times as large. The relaxation only buys where the discounted price beats the item's other offers, so those lines and
tiers give nearly all of the gain. Items with stock take no part, since no one period's need bounds their lines.
"""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from mpsgen.arrays import Ints
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.kinds.purchase.schedule import Schedule
from mpsgen.model.families import Role
from mpsgen.model.linear import ONE, Linear
from mpsgen.model.model import Builder
from mpsgen.tariffs.rates import dearest_bill, unit_prices
from mpsgen.tariffs.values import rounded_up, text

_LINE_PORTION = Role("lineportion", "w", "{}: the line's spend in this tier")
_PAST_NEED = Role("pastneed", "y", "{}: units beyond the whole need")

_LINE_SPLIT = Role("linesplit", "j", "{}: the line's spend is split among the tiers")
_LINE_CHOSEN = Role("lineiftier", "b", "{}: only if the tier is chosen, and for no more than the need")
_SURPLUS = Role("pastneeds", "p", "{}: units beyond the need are left over")


class Tier(NamedTuple):
    """From `start` on, a discount takes off `rate` times its amount, plus `offset`. `chosen` is the tier's binary."""

    start: Fraction
    rate: Fraction
    offset: Fraction = Fraction(0)
    label: str = ""
    chosen: Linear = ONE


class SplitLine(NamedTuple):
    """A line's spend is its `portions`, one a tier, plus `rest`: the most that its units `past_need` may cost."""

    line: int
    portions: list[Linear]
    past_need: Linear | None
    rest: Linear


class Competition:
    """Tells which lines a discount could make the cheapest."""

    def __init__(self, columns: LineColumns) -> None:
        self.columns, self._schedule = columns, columns.schedule
        self._price, self._price_to_beat = cache(columns.unit_price), cache(self._marginal_price)

    def may_be_cheapest(self, line: int, rate: float) -> bool:
        """Returns whether the line beats its item's marginal price once this rate comes off."""
        tariff, needs = self._schedule.tariffs[line], self._schedule.needs[self._schedule.item[line]]
        is_bounded_by_one_need = not needs.stocked and needs.need[0] > 0
        is_billed_by_the_unit = tariff.lists_unit_prices and not tariff.has_installed
        if not (is_bounded_by_one_need and is_billed_by_the_unit):
            return False
        return 0 < self._price(line) * (1 - rate) < self._price_to_beat(self._schedule.item[line])

    def _marginal_price(self, item: int) -> float:
        """Returns the price of the last unit, if the need is bought from the cheapest lines without any discount."""
        missing = float(self._schedule.needs[item].need[0])
        for line in sorted(self._schedule.lines_of_item[item], key=self._price):
            if (missing := missing - self.columns.most[line]) <= 0:
                return self._price(line)
        return float("inf")


def add_line_portions(builder: Builder, competition: Competition, line: int, tiers: Sequence[Tier]) -> SplitLine:
    """Adds  portions + rest = spend,  and  portion <= bill * chosen  for each tier, where it may be cheapest."""
    columns, schedule = competition.columns, competition.columns.schedule
    name, tariff = schedule.line_names[line], schedule.tariffs[line]
    whole_need = min(schedule.needs[schedule.item[line]].need[0], columns.bounds.most[line])
    bill, portions = rounded_up(dearest_bill(tariff, whole_need)), []
    for tier in tiers:
        label = f"{name} from {text(tier.start)}"
        portions.append(builder.add_column(_LINE_PORTION, label, cost=-tier.rate))
        if competition.may_be_cheapest(line, float(tier.rate)):
            builder.add_row(_LINE_CHOSEN, label, portions[-1] <= tier.chosen * bill)
    past_need = builder.add_column(_PAST_NEED, name) if columns.bounds.most[line] > whole_need else None
    rest = past_need * rounded_up(max(unit_prices(tariff))) if past_need else Linear()
    builder.add_row(_LINE_SPLIT, name, Linear.sum([*portions, rest]).equals(columns.spend(line)))
    return SplitLine(line, portions, past_need, rest)


def add_surplus_limits(
    builder: Builder,
    schedule: Schedule,
    split_lines: Sequence[SplitLine],
    stock_columns: Ints,
) -> None:
    """Adds  what the split lines buy beyond the whole need <= what is left over  for each item."""
    past_need = defaultdict(list)
    for each in split_lines:
        if each.past_need:
            past_need[schedule.item[each.line]].append(each.past_need)
    for item, units in past_need.items():
        left_over = Linear.of(stock_columns[item, 0])
        builder.add_row(_SURPLUS, schedule.purchase.items[item].name, Linear.sum(units) <= left_over)
