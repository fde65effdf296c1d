"""Splits the spend of single lines by discount tier, for the lines that a discount could make the cheapest.

With only a vendor's whole spend split by tier, the LP relaxation earns a top tier on a fraction of its threshold.
Splitting every line prevents that, with `portion <= the bill for the whole need * chosen`, but makes the model several
times as large. The relaxation only buys where the discounted price beats the item's other offers, so those lines and
tiers give nearly all of the gain.
"""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import cache

from mpsgen.arrays import Ints
from mpsgen.kinds.purchase.modelling.draft import Draft, Linear
from mpsgen.kinds.purchase.modelling.line_columns import LineColumns
from mpsgen.model.families import Role
from mpsgen.tariffs.rates import dearest_bill, unit_prices
from mpsgen.tariffs.values import rounded_up, text

_LINE_PORTION = Role("lineportion", "w", "{}: the line's spend in this tier")
_PAST_NEED = Role("pastneed", "y", "{}: units beyond the whole need")

_LINE_SPLIT = Role("linesplit", "j", "{}: the line's spend is split among the tiers")
_LINE_CHOSEN = Role("lineiftier", "b", "{}: only if the tier is chosen, and for no more than the need")
_SURPLUS = Role("pastneeds", "p", "{}: units beyond the need are left over")


class Contenders:
    """Only items without stock take part: with it, no one period's need bounds a line.

    Unless `is_wanted`, no line is split. `count` is the number of those that are.
    """

    def __init__(self, draft: Draft, columns: LineColumns, stock: Ints, is_wanted: bool) -> None:
        self.count = 0
        self._stock, self._is_wanted = stock, is_wanted
        self._draft, self._columns, self._schedule = draft, columns, columns.schedule
        self._past_need: defaultdict[int, list[Linear]] = defaultdict(list)
        self._price = cache(columns.unit_price)
        self._price_to_beat = cache(self._marginal_price)

    def split(
        self, lines: list[int], tiers: Sequence[tuple[Fraction, Fraction, Linear]]
    ) -> tuple[Linear, list[Linear]]:
        """A tier is its start, its rate and its binary. Returns the spend that is not split, and each tier's part."""
        rest: list[Linear] = []
        parts: list[list[Linear]] = [[] for _ in tiers]
        kept = [1 - float(rate) for _, rate, _ in tiers]
        for line in lines:
            if not self._is_wanted or len(tiers) == 1 or not self._contends(line, min(kept)):
                rest.append(self._columns.spend(line))
                continue
            self.count += 1
            name, item = self._schedule.line_names[line], self._schedule.item[line]
            tariff = self._schedule.tariffs[line]
            whole_need = min(self._schedule.needs[item].need[0], self._columns.bounds.most[line])
            bill = rounded_up(dearest_bill(tariff, whole_need))
            for (start, rate, chosen), share, own in zip(tiers, kept, parts, strict=True):
                label = f"{name} from {text(start)}"
                own.append(self._draft.column(_LINE_PORTION, label, cost=-rate))
                if self._contends(line, share):
                    self._draft.at_most(_LINE_CHOSEN, label, own[-1], chosen * bill)
            split = Linear.sum(own[-1] for own in parts)
            if self._columns.bounds.most[line] > whole_need:
                self._past_need[item].append(self._draft.column(_PAST_NEED, name))
                rest.append(self._past_need[item][-1] * rounded_up(max(unit_prices(tariff))))
                split += rest[-1]
            self._draft.equal(_LINE_SPLIT, name, split, self._columns.spend(line))
        return Linear.sum(rest), [Linear.sum(own) for own in parts]

    def limit_surplus(self) -> None:
        """For each item:  what its lines buy beyond the whole need <= what is left over."""
        for item, units in self._past_need.items():
            name = self._schedule.purchase.items[item].name
            self._draft.at_most(_SURPLUS, name, Linear.sum(units), Linear.of(self._stock[item, 0]))

    def _contends(self, line: int, kept: float) -> bool:
        """Whether the line can compete once it pays only this part of its price."""
        tariff, needs = self._schedule.tariffs[line], self._schedule.needs[self._schedule.item[line]]
        if needs.stocked or not needs.need[0] or not tariff.lists_unit_prices or tariff.has_installed:
            return False
        return 0 < self._price(line) * kept < self._price_to_beat(self._schedule.item[line])

    def _marginal_price(self, item: int) -> float:
        """The price of the last unit, if the need is bought from the cheapest lines without any discount."""
        missing = float(self._schedule.needs[item].need[0])
        for line in sorted(self._schedule.lines_of_item[item], key=self._price):
            if (missing := missing - self._columns.most[line]) <= 0:
                return self._price(line)
        return float("inf")
