"""The decisions of a purchase, in exact numbers."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from mpsgen.kinds.purchase.schedule import Schedule

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Orders:
    """All that a planner decides. Whatever is absent is 0.

    Attributes:
        quantities: By line, the quantity bought if the line is counted, and otherwise its share.
        drawn: By counted line, the units taken from its installed stock.
        unmet: By item and period, the need that is left unmet.
    """

    quantities: Mapping[int, Fraction]
    drawn: Mapping[int, Fraction] = field(default_factory=dict)
    unmet: Mapping[tuple[int, int], Fraction] = field(default_factory=dict)

    def delivered(self) -> dict[int, Fraction]:
        """Returns, by line, all that it brings."""
        lines = sorted({*self.quantities, *self.drawn})
        amounts = {line: self.quantities.get(line, _ZERO) + self.drawn.get(line, _ZERO) for line in lines}
        return {line: amount for line, amount in amounts.items() if amount}


def orders_buying(schedule: Schedule, bought: Mapping[int, Fraction]) -> Orders:
    """Decides the rest, given what each line buys: installed stock, unmet need, and shares."""
    quantities, drawn, unmet = dict(bought), {}, {}
    for item, needs in enumerate(schedule.needs):
        arriving = defaultdict(list)
        for line in schedule.lines_of_item[item]:
            if line in bought or schedule.tariffs[line].has_installed:
                arriving[schedule.arrival[line]].append(line)
        stock = needs.opening
        for period, need in enumerate(needs.need):
            lines = arriving[period]
            stock += sum(bought.get(line, _ZERO) for line in lines) - need
            for line in lines:
                taken = min(schedule.tariffs[line].installed_size, max(_ZERO, needs.least[period] - stock))
                stock += taken
                if schedule.counted[line]:
                    drawn[line] = taken
                else:
                    quantities[line] = quantities.get(line, _ZERO) + taken
            for line in () if schedule.purchase.exact else reversed(lines):
                if stock > 0 and not schedule.counted[line] and schedule.tariffs[line].free_surplus:
                    surplus = min(stock, quantities[line])
                    quantities[line] -= surplus
                    stock -= surplus
            if stock < needs.least[period] and schedule.purchase.items[item].unmet_price is not None:
                unmet[item, period] = min(need, needs.least[period] - stock)
                stock += unmet[item, period]
    return Orders(quantities, drawn, unmet)
